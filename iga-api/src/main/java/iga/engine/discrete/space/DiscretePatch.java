package iga.engine.discrete.space;

import iga.api.problem.Problem;
import iga.api.spi.Quadrature;
import iga.api.spi.Workers;
import iga.engine.declaration.Formulation;
import iga.engine.form.Matrix;
import iga.engine.form.Region;
import iga.engine.form.Term;
import iga.engine.geometry.Patch;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A patch with its weak form and its tensor-product space, tabulated at the quadrature points. A function on it is a
 * tensor of coefficients, with one index for each axis's unknowns and the first running fastest. Several
 * components share the space.
 *
 * @param axes the tables at the points of M
 * @param stiffnessAxes those at the points of K, which as a rule are the same
 */
public record DiscretePatch(
        Patch patch, List<Term> terms, List<AxisTable> axes, List<AxisTable> stiffnessAxes, Workers workers) {
    /** Tabulates the spaces of the axes at the points of the rules for each. */
    public static DiscretePatch of(
            Patch patch, List<Term> terms, List<AxisSpace> spaces, List<AxisRules> rules, Workers workers) {
        List<AxisTable> axes = new ArrayList<>();
        List<AxisTable> stiffnessAxes = new ArrayList<>();
        for (int axis = 0; axis < spaces.size(); axis++) {
            int order = AxisTable.SLOPES;
            for (Term term : terms) {
                for (int[] derivative : term.integrand().derivatives(spaces.size(), true)) {
                    order = term.region().axis() == axis ? order : Math.max(order, derivative[axis]);
                }
            }
            AxisRules own = rules.get(axis);
            axes.add(AxisTable.of(spaces.get(axis), own.mass(), order));
            stiffnessAxes.add(own.differ() ? AxisTable.of(spaces.get(axis), own.stiffness(), order) : axes.get(axis));
        }
        return new DiscretePatch(patch, terms, axes, stiffnessAxes, workers);
    }

    /** Whether K is summed with other rules than M. */
    public boolean hasTwoRules() {
        return !axes.equals(stiffnessAxes);
    }

    public Problem problem() {
        return patch.problem();
    }

    public int dimension() {
        return axes.size();
    }

    public AxisSpace space(int axis) {
        return axes.get(axis).space();
    }

    public int components() {
        return Formulation.of(problem().declaration()).components();
    }

    /** The number of coefficients of one component. */
    public int size() {
        int size = 1;
        for (AxisTable axis : axes) {
            size *= axis.size();
        }
        return size;
    }

    /** The number of rows of a tensor of coefficients after the axes from this one on have had their turn. */
    public int rowsAfter(int axis) {
        return axes.get((axis + dimension() - 1) % dimension()).size();
    }

    /** The tables on which a term is summed. The first also stands {@link AxisTable#forComponents for the components}.
     * Sums need two axes, so an interval gets a second one with one point and one function. */
    public List<AxisTable> tables(Term term) {
        Region region = term.region();
        List<AxisTable> tables = new ArrayList<>(term.matrix() == Matrix.STIFFNESS ? stiffnessAxes : axes);
        if (!region.isCells()) {
            tables.set(region.axis(), AxisTable.across(space(region.axis()), region));
        }
        if (components() > 1) {
            tables.set(0, tables.get(0).forComponents(components()));
        }
        if (dimension() == 1) {
            tables.add(AxisTable.ofFunctionals(space(0), 0, 1));
        }
        return tables;
    }

    /** The same space with other terms and other rules, each chosen by its axis's degree. */
    public DiscretePatch with(List<Term> otherTerms, IntFunction<Quadrature> rule) {
        List<AxisSpace> spaces = axes.stream().map(AxisTable::space).toList();
        List<AxisRules> rules = spaces.stream()
                .map(space -> AxisRules.of(rule.apply(space.degree()), space.mesh()))
                .toList();
        return of(patch, otherTerms, spaces, rules, workers);
    }

    /** The number of points of rules that have degree + 1 and so many more. */
    public double gaussPoints(int extra) {
        double points = 1;
        for (AxisTable axis : axes) {
            points *= axis.space().mesh().elements() * (axis.space().degree() + 1.0 + extra);
        }
        return points;
    }
}
