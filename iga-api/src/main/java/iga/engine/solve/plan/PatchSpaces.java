package iga.engine.solve.plan;

import iga.api.problem.Coefficient;
import iga.api.problem.Domain;
import iga.api.problem.Face;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.spi.MassTreatment;
import iga.engine.axis.AxisProblem;
import iga.engine.axis.Support;
import iga.engine.coefficient.AxisCoefficient;
import iga.engine.coefficient.CoefficientEntry;
import iga.engine.coefficient.Role;
import iga.engine.discrete.penalty.InterfaceTerms;
import iga.engine.discrete.penalty.PlannedAxis;
import iga.engine.discrete.space.AxisRules;
import iga.engine.discrete.space.AxisSpace;
import iga.engine.discrete.space.AxisTable;
import iga.engine.discrete.space.DiscretePatch;
import iga.engine.discrete.space.Discretisation;
import iga.engine.discrete.space.DofMap;
import iga.engine.discrete.space.Gluing;
import iga.engine.discrete.space.Poles;
import iga.engine.equation.scalar.ScalarModel;
import iga.engine.form.AxisEnd;
import iga.engine.form.PrincipalPart;
import iga.engine.geometry.Interface;
import iga.engine.geometry.Patch;
import iga.engine.geometry.Pullback;
import iga.engine.geometry.Sides;
import iga.engine.geometry.Topology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** Builds the spaces of a problem that does not separate, and refuses the plugins that would be wrong on them. */
public final class PatchSpaces {
    /** Weights whose sizes add up to this on an element, instead of to 1, leave about eleven digits. */
    private static final double MAX_AMPLIFICATION = 1e5;

    /** Constant coefficients need no closer look than the least that an analysis takes. */
    private static final int SAMPLES = 64;

    /** A share of an axis that is no round number, and so lies on no special line. */
    private static final double ANYWHERE = 0.3819660112501051;

    private PatchSpaces() {}

    public static Discretisation of(Topology topology, Plan plan) {
        List<DiscretePatch> discrete = new ArrayList<>();
        List<PlannedAxis> planned = new ArrayList<>();
        boolean plate = plan.equation().order() > 1 && topology.dimension() == 2;
        for (Patch patch : topology.patches()) {
            int first = discrete.size() * patch.problem().dimension();
            List<AxisProblem> axes = plainAxes(patch.problem());
            Plan.FormOnSpaces form = plan.discretise(
                    plan.equation().onPatch(patch.problem()), axes, first, joinedFaces(topology, discrete.size()));
            planned.addAll(form.axes());
            for (int axis = 0; axis < axes.size(); axis++) {
                requireEndsHold(
                        patch.problem(), plan, axes.get(axis), form.spaces().get(axis), axis);
            }
            requireRulesHold(patch, plan, form.rules());
            List<AxisSpace> spaces = plate ? Poles.bases(patch, form.spaces()) : form.spaces();
            discrete.add(DiscretePatch.of(patch, form.terms(), spaces, form.rules(), plan.workers()));
            discrete.get(discrete.size() - 1).axes().forEach(table -> requireDefinite(table, plan));
        }
        DofMap dofs = plate ? Poles.of(discrete.get(0)) : Gluing.of(topology, discrete);
        Discretisation space = Discretisation.of(discrete, dofs);
        for (Interface joint : Plan.hasLineTerms(plan.penalty()) ? topology.interfaces() : List.<Interface>of()) {
            space = InterfaceTerms.add(space, joint, planned, Plan.linePenalty(plan.equation(), plan.penalty()));
        }
        Plan.Configured<MassTreatment> mass = plan.mass();
        return mass == null ? space : new MassTreating(mass, plan.equation()).onDomain(space);
    }

    static Predicate<Face> joinedFaces(Topology topology, int patch) {
        return face -> topology.isJoined(new Domain.Side(patch, face));
    }

    /** Each axis with its end conditions and a constant diffusion: all that a basis may ask about, by the rule below. */
    private static List<AxisProblem> plainAxes(Problem problem) {
        Coefficient leading = CoefficientEntry.allIn(problem).stream()
                .filter(entry -> entry.role().isPrincipal())
                .map(CoefficientEntry::values)
                .findFirst()
                .orElse(Coefficient.constant(1));
        double diffusion = leading.isConstant() && ScalarModel.describes(problem) ? leading.constantPart() : 1;
        List<AxisCoefficient> plain = List.of(
                AxisCoefficient.constant(Role.SLOPE_STIFFNESS, diffusion),
                AxisCoefficient.constant(Role.POTENTIAL, 0),
                AxisCoefficient.constant(Role.MASS, 1));
        List<AxisProblem> axes = new ArrayList<>();
        for (int axis = 0; axis < problem.dimension(); axis++) {
            axes.add(AxisProblem.of(problem, axis, plain, List.of(), SAMPLES));
        }
        return axes;
    }

    private static void requireEndsHold(Problem problem, Plan plan, AxisProblem line, AxisSpace space, int axis) {
        for (int side = 0; side < 2 && !line.isPeriodic(); side++) {
            AxisEnd end = new AxisEnd(plan.equation(), line, space.mesh(), space.degree(), side == 1);
            if (!plan.penaltyTerms(end).isEmpty()) {
                throw new IllegalArgumentException("penalty " + plan.penalty().choice()
                        + " is defined only for problems that separate; use penalty knot-mass, none or auto");
            }
            for (double[] constraint : space.space().constraints(end)) {
                requireConstraintHolds(problem, plan, constraint.length - 1, axis, side == 1);
            }
        }
    }

    /**
     * On a flat face with constant diffusion, the boundary condition involves one axis alone, and so does L u = 0 where
     * u = 0 and the potential is finite. Any other identity mixes the axes.
     */
    private static void requireConstraintHolds(Problem problem, Plan plan, int order, int axis, boolean upper) {
        Face side = Sides.face(axis, upper);
        if (!ScalarModel.describes(problem)) {
            throw new IllegalArgumentException("basis " + plan.basis().choice() + " constrains face " + side
                    + ", which is not known to be right for " + ScalarModel.exception(problem) + "; use basis bspline");
        }
        if (plan.equation().order() > 1 && Support.of(problem.boundary(side)) != Support.SIMPLY_SUPPORTED) {
            throw new IllegalArgumentException("basis " + plan.basis().choice() + " constrains face " + side + " as it"
                    + " would the end of a beam, which is wrong on a " + problem.boundary(side)
                    + " edge of a plate; use basis bspline");
        }
        if (order > 2
                || problem.geometry().isPresent()
                || !plan.equation().stiffness().isConstantIn(problem)) {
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
                    : new double[] {interval.start() + ANYWHERE * interval.length()};
        }
        new PrincipalPart(plan.equation().cellTerms(), 0)
                .potential(new Pullback(problem, face)); // refuses one that is not finite
    }

    private static void requireRulesHold(Patch patch, Plan plan, List<AxisRules> axes) {
        double amplification = 1;
        for (AxisRules rules : axes) {
            amplification *= rules.distinct().stream()
                    .mapToDouble(Warnings::amplification)
                    .max()
                    .orElse(1);
            boolean onFaces = rules.distinct().stream()
                    .flatMapToDouble(rule -> Arrays.stream(rule.nodes()))
                    .anyMatch(node -> node == 0 || node == 1);
            if (onFaces && patch.hasSingularPoints()) {
                throw new IllegalArgumentException(
                        "quadrature " + plan.quadrature().choice()
                                + " has nodes on the faces, where this geometry is singular; use quadrature gauss or auto");
            }
        }
        if (amplification > MAX_AMPLIFICATION) {
            throw new IllegalArgumentException("quadrature " + plan.quadrature().choice() + " has such large weights at"
                    + " this degree that a problem that does not separate would lose "
                    + Math.round(Math.log10(amplification)) + " digits; use quadrature gauss or a lower degree");
        }
    }

    private static void requireDefinite(AxisTable axis, Plan plan) {
        if (!axis.matrix(AxisTable.VALUES, axis.weights()).factored().isDefinite()) {
            throw new IllegalArgumentException("the mass matrix M is indefinite or singular with quadrature "
                    + plan.quadrature().choice() + " at degree " + axis.space().degree());
        }
    }
}
