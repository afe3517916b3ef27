package iga.engine.operator;

import iga.api.problem.Face;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.spi.Quadrature;
import iga.api.spi.Workers;
import iga.engine.axis.AxisEnd;
import iga.engine.axis.AxisProblem;
import iga.engine.coefficient.Profile;
import iga.engine.coefficient.Role;
import iga.engine.domain.MapSurvey;
import iga.engine.domain.Pullback;
import iga.engine.plan.Plan;
import iga.engine.space.AxisSpace;
import iga.engine.space.AxisTable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The tensor-product space of a coupled problem, tabulated at the quadrature points.
 *
 * @param problem the problem, with the conditions that are imposed on its collapsed faces
 */
public record Discretisation(Problem problem, MapSurvey survey, List<AxisTable> axes, Workers workers) {
    /** Weights whose sizes add up to this on an element, instead of to 1, leave about eleven digits. */
    private static final double MAX_AMPLIFICATION = 1e5;

    private static final int SURVEY_SAMPLES = 64;

    /** The spaces of the axes, or a refusal of end terms that do not hold for this problem. */
    public static List<AxisSpace> spaces(Problem problem, Plan plan) {
        double diffusion =
                problem.diffusion().isConstant() ? problem.diffusion().constantPart() : 1;
        List<Profile> plain = List.of(
                Profile.constant(Role.DIFFUSION, diffusion),
                Profile.constant(Role.POTENTIAL, 0),
                Profile.constant(Role.DENSITY, 1));
        List<AxisSpace> spaces = new ArrayList<>();
        for (int axis = 0; axis < problem.dimension(); axis++) {
            AxisProblem line = AxisProblem.of(problem, axis, plain, List.of(), SURVEY_SAMPLES);
            AxisSpace space = plan.space(line, axis);
            for (int side = 0; side < 2 && !line.isPeriodic(); side++) {
                AxisEnd end = new AxisEnd(line, space.mesh(), space.degree(), side == 1);
                if (!plan.penalty()
                        .plugin()
                        .terms(end, plan.penalty().parameters())
                        .isEmpty()) {
                    throw new IllegalArgumentException(
                            "penalty " + plan.penalty().choice()
                                    + " is defined only for problems that separate; use penalty none or auto");
                }
                for (double[] constraint : space.space().constraints(end)) {
                    requireConstraintHolds(problem, plan, constraint.length - 1, axis, side == 1);
                }
            }
            spaces.add(space);
        }
        return spaces;
    }

    /**
     * On a flat face with constant diffusion, the boundary condition involves one axis alone, and so does L u = 0 where
     * u = 0 and the potential is finite. Any other identity mixes the axes.
     */
    private static void requireConstraintHolds(Problem problem, Plan plan, int order, int axis, boolean upper) {
        if (order > 2 || problem.geometry().isPresent() || !problem.diffusion().isConstant()) {
            throw new IllegalArgumentException("basis " + plan.basis().choice() + " constrains the derivative of order "
                    + order + " on face " + (upper ? Face.upper(axis) : Face.lower(axis))
                    + ", which in a problem that does not separate is right only up to order 2, on a box with"
                    + " constant diffusion; use basis bspline");
        }
        double[][] face = new double[problem.dimension()][];
        for (int other = 0; other < face.length; other++) {
            Interval interval = problem.box().get(other);
            face[other] = other == axis
                    ? new double[] {upper ? interval.end() : interval.start()}
                    : new double[] {interval.start() + 0.3819660112501051 * interval.length()};
        }
        new Pullback(problem, face).potential();
    }

    public static Discretisation of(Problem problem, MapSurvey survey, List<AxisSpace> spaces, Plan plan) {
        List<AxisTable> axes = new ArrayList<>();
        double amplification = 1;
        for (int axis = 0; axis < spaces.size(); axis++) {
            Quadrature rule = plan.rule(axis);
            double sum = 0;
            for (double weight : rule.weights()) {
                sum += Math.abs(weight);
            }
            amplification *= sum;
            for (double node : rule.nodes()) {
                if ((node == 0 || node == 1) && survey.hasSingularPoints()) {
                    throw new IllegalArgumentException(
                            "quadrature " + plan.quadrature().choice() + " has nodes on the"
                                    + " faces, where this geometry is singular; use quadrature gauss or auto");
                }
            }
            axes.add(AxisTable.of(spaces.get(axis), rule));
        }
        if (amplification > MAX_AMPLIFICATION) {
            throw new IllegalArgumentException("quadrature " + plan.quadrature().choice() + " has such large weights at"
                    + " this degree that a problem that does not separate would lose "
                    + Math.round(Math.log10(amplification)) + " digits; use quadrature gauss or a lower degree");
        }
        for (AxisTable axis : axes) {
            if (!axis.matrix(AxisTable.VALUES, axis.weights()).factored().isDefinite()) {
                throw new IllegalArgumentException("the mass matrix M is indefinite or singular with quadrature "
                        + plan.quadrature().choice() + " at degree "
                        + axis.space().degree());
            }
        }
        return new Discretisation(problem, survey, axes, plan.workers());
    }

    public int dimension() {
        return axes.size();
    }

    /** The number of unknowns. */
    public int size() {
        int size = 1;
        for (AxisTable axis : axes) {
            size *= axis.size();
        }
        return size;
    }

    /** The number of rows of a tensor of unknowns after the axes from this one on have had their turn. */
    public int rowsAfter(int axis) {
        return axes.get((axis + dimension() - 1) % dimension()).size();
    }

    /** The same space with other rules, each chosen by its axis's degree. */
    public Discretisation withRules(IntFunction<Quadrature> rule) {
        List<AxisTable> tables = new ArrayList<>();
        for (AxisTable axis : axes) {
            tables.add(AxisTable.of(axis.space(), rule.apply(axis.space().degree())));
        }
        return new Discretisation(problem, survey, tables, workers);
    }

    /** The number of points of rules that have degree + 1 and so many more. */
    public double gaussPoints(int extra) {
        double points = 1;
        for (AxisTable axis : axes) {
            points *= axis.space().mesh().elements() * (axis.space().degree() + 1.0 + extra);
        }
        return points;
    }

    /** The operator at a grid of points inside the domain. */
    public Pullback sample(double[][] grid) {
        Pullback sample = new Pullback(problem, grid);
        sample.requireOrientation(survey.orientation());
        return sample;
    }
}
