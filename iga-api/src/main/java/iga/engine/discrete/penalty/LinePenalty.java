package iga.engine.discrete.penalty;

import iga.api.problem.Boundary;
import iga.api.problem.Face;
import iga.api.spi.ComputationException;
import iga.api.spi.KnotLine;
import iga.api.spi.LineTerm;
import iga.engine.declaration.Condition;
import iga.engine.declaration.Formulation;
import iga.engine.declaration.Rows;
import iga.engine.form.EquationTerms;
import iga.engine.form.Functional;
import iga.engine.form.Integrand;
import iga.engine.form.Matrix;
import iga.engine.form.Region;
import iga.engine.form.Term;
import iga.engine.geometry.Sides;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Asks a penalty about the lines of a mesh, and turns its answers into terms of the weak form. */
public final class LinePenalty {
    private final EquationTerms equation;
    private final Term stiffness;
    private final Term mass;
    private final String name;
    private final Function<KnotLine, List<LineTerm>> plugin;

    /** The name stands before any complaint about the plugin's answers. */
    public LinePenalty(EquationTerms equation, String name, Function<KnotLine, List<LineTerm>> plugin) {
        if (!equation.isSystem()) {
            equation.requireScalar(name + "a term on the knot lines");
        }
        this.equation = equation;
        stiffness = equation.stiffness();
        mass = equation.mass();
        this.name = name;
        this.plugin = plugin;
    }

    /**
     * The terms on all lines across an axis, but for its interfaces.
     *
     * @param number the axis's number in its patch
     * @param conditions those at its lower and upper end
     */
    public List<Term> across(int number, PlannedAxis axis, List<Boundary> conditions) {
        List<Term> terms = new ArrayList<>();
        Map<Matrix, List<Region.Line>> smooth = new EnumMap<>(Matrix.class);
        int[] spanEnds = axis.spanEnds();
        int last = axis.mesh().elements();
        for (int point = 0; point < (axis.mesh().isPeriodic() ? last : last + 1); point++) {
            boolean face = axis.isFace(point);
            if (face && axis.condition(point > 0).equals(PlannedAxis.INTERFACE)) {
                continue;
            }
            MeshLine line = line(
                    FaceSide.of(axis, spanEnds, point, point == last ? -1 : 1),
                    face ? null : FaceSide.of(axis, spanEnds, point, -1),
                    Arrays.binarySearch(spanEnds, point) < 0);
            for (MeshLine part : face && equation.isSystem() ? byDirections(line, number) : List.of(line)) {
                for (LineTerm term : ask(part)) {
                    if (part.isSmooth()) {
                        addSmooth(part, term, smooth);
                    } else {
                        double beta = face ? conditions.get(point == 0 ? 0 : 1).beta() : 0;
                        Region.Line where = new Region.Line(part.ahead().position(1), 1, functionals(part, term));
                        Region region = new Region(number, List.of(where));
                        terms.addAll(residuals(part, term, region, number, Frame.OWN, beta));
                    }
                }
            }
        }
        smooth.forEach((matrix, lines) -> {
            Term cells = cellTerm(matrix);
            Integrand scale = new LineScale(number, cells, equation.form().components());
            terms.add(new Term(matrix, new Region(number, lines), scale, cells.coefficient(), 1));
        });
        return terms;
    }

    /** A face of a system is a Dirichlet face for the directions that it fixes, and a Neumann face for the others. */
    private List<MeshLine> byDirections(MeshLine line, int axis) {
        Formulation form = equation.form();
        String named = line.condition().orElseThrow();
        Condition condition = form.takesNumber(named) ? null : form.condition(named, OptionalDouble.empty());
        if (condition == null || !condition.terms().isEmpty()) {
            throw new IllegalArgumentException(name + "a term on the knot lines of equation " + form.name()
                    + " cannot go with a " + named + " face");
        }
        Rows fixed = condition.partlyFixed().orElse(null);
        if (fixed == null) {
            return List.of(line.forDirections(
                    line.directions(), condition.holdsValue() ? Boundary.dirichlet() : Boundary.neumann()));
        }
        Face face = Sides.face(axis, line.isUpperFace());
        return List.of(
                line.forDirections(new Directions(form.components(), fixed, face, false), Boundary.dirichlet()),
                line.forDirections(new Directions(form.components(), fixed, face, true), Boundary.neumann()));
    }

    /** Lets the penalty refuse an axis. Each interface is taken to have the mirror image of this patch behind it. */
    public void requireAccepts(PlannedAxis axis) {
        across(0, axis, List.of(Boundary.neumann(), Boundary.neumann()));
        for (boolean upper : new boolean[] {false, true}) {
            if (axis.condition(upper).equals(PlannedAxis.INTERFACE)) {
                FaceSide flank = FaceSide.atEnd(axis, upper);
                ask(line(flank, flank, false));
            }
        }
    }

    MeshLine line(FaceSide ahead, @Nullable FaceSide behind, boolean smooth) {
        Optional<String> condition =
                behind == null ? Optional.of(ahead.axis().condition(ahead.direction() < 0)) : Optional.empty();
        return new MeshLine(
                ahead,
                behind,
                smooth,
                2 * equation.order(),
                condition,
                Directions.all(equation.form().components()));
    }

    List<LineTerm> ask(MeshLine line) {
        List<LineTerm> terms = plugin.apply(line);
        for (LineTerm term : terms) {
            Optional<String> fault = line.fault(term);
            if (fault.isPresent()) {
                throw new ComputationException(name + "lineTerms() gave a term on " + line + ", but " + fault.get());
            }
            // At degree 1, such a term makes K of a slender or nearly incompressible solid indefinite.
            if (term.stiffnessWeight() < 0 && line.degree() == 1 && equation.isSystem()) {
                throw new IllegalArgumentException(name + "to take stiffness from equation "
                        + equation.form().name() + " needs degree 2 or more");
            }
        }
        return terms;
    }

    /** A term on a face or break, in each matrix in which it has a weight. The frame is that of the side behind. */
    List<Term> residuals(MeshLine line, LineTerm term, Region region, int axis, Frame behind, double beta) {
        List<Term> terms = new ArrayList<>();
        for (Matrix matrix : Matrix.values()) {
            if (weight(term, matrix) != 0) {
                Integrand residual = new LineResidual(
                        axis, line, List.of(Frame.OWN, behind), cellTerm(matrix), stiffness, term, beta);
                terms.add(new Term(matrix, region, residual, null, weight(term, matrix)));
            }
        }
        return terms;
    }

    /** Within one patch, what is read on the two flanks adds up to one functional. */
    private static List<Functional> functionals(MeshLine line, LineTerm term) {
        List<Functional> sums = LineResidual.functionals(line, term, 0);
        if (line.behind() != null) {
            List<Functional> behind = LineResidual.functionals(line, term, 1);
            for (int k = 0; k < sums.size(); k++) {
                sums.set(k, sums.get(k).plus(behind.get(k).parts()));
            }
        }
        return sums;
    }

    /**
     * The coefficients are continuous across a smooth line, so the flux is a multiple of the slope's jump. All such lines
     * of an axis then make one term, and are summed in one pass.
     */
    private void addSmooth(MeshLine line, LineTerm term, Map<Matrix, List<Region.Line>> lines) {
        double ahead = line.width(0);
        double behind = line.width(-1);
        Functional f = new Functional(line.jumps(term, 0)).plus(line.jumps(term, 1));
        if (term.flux() != 0) {
            f = f.plus(line.ahead().jump(0, 1, term.flux() * 2 / (ahead + behind) / (1 / ahead + 1 / behind)));
        }
        for (Matrix matrix : Matrix.values()) {
            if (weight(term, matrix) != 0) {
                double size =
                        Math.pow((ahead + behind) / 2, 1 - 2 * cellTerm(matrix).orderOnAxis());
                double position = line.ahead().axis().mesh().point(line.ahead().point());
                lines.computeIfAbsent(matrix, key -> new ArrayList<>())
                        .add(new Region.Line(position, weight(term, matrix) * size, List.of(f)));
            }
        }
    }

    private static double weight(LineTerm term, Matrix matrix) {
        return matrix == Matrix.STIFFNESS ? term.stiffnessWeight() : term.massWeight();
    }

    private Term cellTerm(Matrix matrix) {
        return matrix == Matrix.STIFFNESS ? stiffness : mass;
    }
}
