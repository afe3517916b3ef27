package iga.engine.unbounded;

import iga.api.method.Context;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Boundary;
import iga.api.problem.Problem;
import iga.api.result.Spectrum;
import iga.api.spi.ComputationException;
import iga.api.spi.Mesh;
import iga.engine.axis.AxisProblem;
import iga.engine.refine.extrapolation.Bias;
import iga.engine.refine.extrapolation.SeparableRefinement;
import iga.engine.solve.plan.Defaults;
import iga.engine.solve.plan.Plan;
import iga.engine.solve.plan.Planner;
import iga.engine.solve.separable.SeparableSpectrum;
import iga.engine.unbounded.endpoint.Core;
import iga.engine.unbounded.endpoint.OpenEnd;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Meets a tolerance for a separable problem with open ends. A survey shows how high the modes wanted lie, and how many
 * there are below the continuum. The axes are cut for that height, and the regular problem is refined as any other.
 */
final class OpenSolve {
    /** Cuts aim at this share of the tolerance, which costs little. They are made again if they take ten times more. */
    private static final double SHARE_FOR_CUTS = 1e-3;

    /** Modes are counted with cuts at least this good, since a poor one could lose a mode that is barely bound. */
    private static final double COUNTING_ERROR = 1e-9;

    /** Below a continuum, the survey works up from so many modes by this factor, since there may be few. */
    private static final int FIRST_MODES = 16;

    /** Each round doubles the half waves or reaches the modes, and each step doubles the mesh. */
    private static final int MAX_ROUNDS = 60;

    private final Problem problem;
    private final Method method;
    private final Context context;
    private final double tolerance;
    private final List<OpenAxis> axes = new ArrayList<>();
    private final List<CutAxis> cuts = new ArrayList<>();

    /** The lowest eigenvalue of each axis, and the highest wanted of the box, as the survey found them. */
    private final double[] lowest;

    private double highest;

    OpenSolve(Problem problem, Method method, Modes modes, Context context) {
        this.problem = problem;
        this.method = method;
        this.context = context;
        tolerance = method.tolerance().orElseThrow();
        int dimension = problem.dimension();
        lowest = new double[dimension];
        double halfWaves = halfWaves(Math.min(modes.last(), FIRST_MODES), dimension);
        for (int axis = 0; axis < dimension; axis++) {
            int index = axis;
            axes.add(axes.stream()
                    .filter(earlier -> earlier.poses(problem, index, method.breaks(index)))
                    .findFirst()
                    .orElseGet(() -> new OpenAxis(problem, index, method.breaks(index), halfWaves)));
        }
    }

    /** In a bowl, k half waves in all give about k^dimension / dimension! modes. */
    static double halfWaves(long modes, int dimension) {
        return 1 + Math.pow((dimension == 3 ? 6.0 : dimension) * modes, 1.0 / dimension);
    }

    Spectrum solve(Modes modes) {
        boolean continuum =
                axes.stream().anyMatch(axis -> Double.isFinite(axis.continuum().start()));
        if (!continuum) {
            ModeCount.requireFewEnough(modes);
        }
        long wanted = continuum ? Math.min(modes.last(), FIRST_MODES) : modes.last();
        SeparableSpectrum survey = survey(wanted);
        while (highest < ceiling() && wanted < modes.last()) {
            ModeCount.requireFewEnough(wanted < FIRST_MODES * FIRST_MODES ? Modes.lowest(1) : modes);
            wanted = Math.min(modes.last(), FIRST_MODES * wanted);
            survey = survey(wanted);
        }
        long bound = highest < ceiling() ? wanted : count(wanted);
        List<String> notes = new ArrayList<>();
        axes.forEach(axis -> axis.openEnds().forEach(end -> end.note().ifPresent(notes::add)));
        if (bound < modes.last()) {
            OpenEnd end = axes.get(limitingAxis()).limitingEnd().orElseThrow();
            if (end.isLost()) {
                throw end.tail()
                        .ray
                        .reached(bound == 0 ? "" : "; only the lowest " + bound + " modes die away before that");
            }
            notes.add(ModeCount.warningOrRefusal(modes, shortage(bound, end)));
        }
        for (int axis = 0; axis < axes.size(); axis++) {
            Core core = axes.get(axis).core;
            double reached = bound < modes.last() ? axes.get(axis).ceiling() : highestOn(axis);
            if (core != null && core.searched() < reached) {
                notes.add(ModeCount.unsearched(core.searched()));
            }
        }
        if (bound == 0) {
            return restate(survey, notes, 0);
        }
        for (int axis = 0; axis < axes.size(); axis++) {
            cuts.get(axis).requireDecayed(lowest[axis], highestOn(axis), tolerance);
        }
        Modes range = Modes.range(modes.first(), bound);
        Planner planner = planner(method, CutAxis::problem);
        return RestatedSpectrum.of(
                () -> SeparableRefinement.solve(planner, range, continuumFrom(limitingAxis()), this::bias),
                solved -> restate(solved, notes, bound));
    }

    private void cut() {
        cuts.clear();
        for (OpenAxis axis : axes) {
            int first = axes.indexOf(axis);
            cuts.add(
                    first < cuts.size()
                            ? cuts.get(first)
                            : axis.cut(Math.min(COUNTING_ERROR, SHARE_FOR_CUTS * tolerance)));
        }
    }

    private Planner planner(Method base, Function<CutAxis, AxisProblem> version) {
        List<AxisProblem> prepared = cuts.stream().map(version).toList();
        List<Boundary> conditions = new ArrayList<>();
        Method moved = base;
        for (int axis = 0; axis < axes.size(); axis++) {
            conditions.addAll(
                    List.of(prepared.get(axis).lower(), prepared.get(axis).upper()));
            moved = moved.withBreaks(axis, cuts.get(axis).breaks());
        }
        Problem regular = Boxes.moved(
                problem, prepared.stream().map(AxisProblem::interval).toList(), conditions);
        return new Planner(regular, moved, context, prepared);
    }

    /** Gauss rules make each eigenvalue an upper bound, and no penalty parks a mode among them. */
    private SeparableSpectrum survey(Modes modes, int step) {
        Method plain = Method.defaults()
                .withQuadrature(Defaults.GAUSS)
                .withPenalty(Defaults.NO_PENALTY)
                .withSolver(method.solver());
        SeparableSpectrum survey = SeparableRefinement.survey(planner(plain, CutAxis::problem), modes, step);
        highest = survey.eigenvalue(modes.last());
        for (int axis = 0; axis < axes.size(); axis++) {
            lowest[axis] = survey.lowestOn(axis);
            if (cuts.get(axis).isRunaway(lowest[axis])) {
                throw new IllegalArgumentException(
                        "the operator is unbounded below, or its lowest eigenvalue is too low to compute: near a"
                                + " singular end, or where the density is zero, the potential is more negative than the diffusion can bear");
            }
            axes.get(axis).lowerTo(lowest[axis]);
        }
        return survey;
    }

    /** Cuts anew until a mode lies below the ceiling, or the ceiling can rise no more. */
    private SeparableSpectrum survey(long mode) {
        boolean recut = false;
        boolean stale = cuts.isEmpty();
        for (OpenAxis axis : axes) {
            stale |= axis.expect(halfWaves(mode, axes.size()));
        }
        if (stale) {
            cut();
        }
        for (int round = 0; round < MAX_ROUNDS; round++) {
            SeparableSpectrum survey = survey(Modes.range(mode, mode), 0);
            boolean raised = false;
            for (OpenAxis axis : new LinkedHashSet<>(axes)) {
                int index = axes.indexOf(axis);
                boolean binds = ceilingFrom(index) <= highest && ceilingFrom(index) <= exhaustedCeiling();
                if (binds && !axis.isExhausted()) {
                    axis.raise(Math.min(highest, exhaustedCeiling()) - others(index));
                    raised = true;
                }
            }
            if (!raised && (recut || highest >= ceiling() || cutError() <= 10 * SHARE_FOR_CUTS * tolerance)) {
                return survey;
            }
            recut = !raised;
            cut();
        }
        throw new ComputationException("no place to cut the open ends was found for mode " + mode);
    }

    /** How many modes lie below the ceiling, given one that does not. Two meshes must agree. */
    private long count(long beyond) {
        long before = -1;
        for (int step = 0; step <= ModeCount.MAX_STEPS; step++) {
            double[] values = survey(Modes.lowest(beyond), step).eigenvalues();
            int count = (int)
                    Arrays.stream(values).filter(value -> value < ceiling()).count();
            highest = values[Math.max(0, count - 1)];
            if (count == before) {
                return count;
            }
            before = count;
        }
        throw ModeCount.unsteady();
    }

    /** What the other axes add, at the least, to an eigenvalue of one. */
    private double others(int axis) {
        double sum = 0;
        for (int other = 0; other < lowest.length; other++) {
            sum += other == axis
                    ? 0
                    : Math.min(lowest[other], axes.get(other).continuum().start());
        }
        return sum;
    }

    private double highestOn(int axis) {
        return highest - others(axis);
    }

    private double ceilingFrom(int axis) {
        return axes.get(axis).ceiling() + others(axis);
    }

    /** The eigenvalues of the box below this are all there, and the cuts are good for them. */
    private double ceiling() {
        return IntStream.range(0, axes.size())
                .mapToDouble(this::ceilingFrom)
                .min()
                .orElseThrow();
    }

    /** The least ceiling that cannot be raised. */
    private double exhaustedCeiling() {
        return IntStream.range(0, axes.size())
                .filter(axis -> axes.get(axis).isExhausted())
                .mapToDouble(this::ceilingFrom)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private double continuumFrom(int axis) {
        return axes.get(axis).continuum().start() + others(axis);
    }

    private int limitingAxis() {
        return IntStream.range(0, axes.size())
                .boxed()
                .min(Comparator.comparingDouble(this::continuumFrom))
                .orElseThrow();
    }

    private String shortage(long bound, OpenEnd end) {
        double start = continuumFrom(limitingAxis());
        if (!end.tail().continuum().sharp()) {
            return ModeCount.belowLevel(bound, ceiling(), "the coefficients keep oscillating towards " + end.place());
        }
        boolean more = end.tail()
                        .ray
                        .phase(end.tail().continuum().start()
                                - end.tail().continuum().margin() / FIRST_MODES)
                > end.tail().ray.phase(axes.get(limitingAxis()).ceiling()) + 1;
        return ModeCount.belowContinuum(bound, start)
                + (more ? ", but for those that are too near to it to compute" : "");
    }

    private double cutError() {
        double sum = 0;
        for (int axis = 0; axis < axes.size(); axis++) {
            sum += cuts.get(axis).error(lowest[axis], highestOn(axis));
        }
        return sum;
    }

    /** The error of the cuts, and that of the germs, which a second solve with distorted ones shows. */
    private Bias bias(Spectrum solved) {
        double cutError = cutError();
        String cause = cutError > tolerance / 2
                ? "the modes die away too slowly for an end to be cut off more exactly"
                : "rounding leaves too few digits of the coefficients near a singular end or a distant well";
        double relative = cutError
                + IntStream.range(0, axes.size())
                        .mapToDouble(axis -> cuts.get(axis).roundingError(lowest[axis], highestOn(axis)))
                        .sum();
        if (cuts.stream().noneMatch(CutAxis::hasFits)) {
            return new Bias(relative, mode -> 0, cause);
        }
        Modes modes = Modes.range(solved.first(), solved.last());
        Planner planner = planner(method, CutAxis::distorted);
        Plan plan = planner.plan(solved.method().degrees(), solved.method().meshes(), modes);
        Spectrum distorted = new SeparableSpectrum(planner.problem(), planner.axes(), plan, modes);
        return new Bias(relative, mode -> Math.abs(distorted.eigenvalue(mode) - solved.eigenvalue(mode)), cause);
    }

    private Spectrum restate(Spectrum solved, List<String> notes, long last) {
        Problem effective = problem;
        Mesh[] meshes = new Mesh[axes.size()];
        for (int axis = 0; axis < axes.size(); axis++) {
            meshes[axis] = cuts.get(axis).inX(solved.method().meshes().get(axis), highestOn(axis));
            for (int side = 0; side < 2; side++) {
                OpenEnd end = axes.get(axis).ends.get(side);
                effective = end == null ? effective : effective.withBoundary(Boxes.face(axis, side), end.condition());
            }
        }
        OpenAxis limiting = axes.get(limitingAxis());
        boolean known = limiting.continuum().sharp()
                && limiting.limitingEnd().filter(OpenEnd::isLost).isEmpty();
        return new RestatedSpectrum(
                solved,
                effective,
                solved.method().withMeshes(meshes),
                notes,
                shape -> new CutEigenfunction(
                        shape,
                        cuts.stream()
                                .<DoubleFunction<MappedPoint>>map(cut -> cut::reading)
                                .toList()),
                last,
                known ? continuumFrom(limitingAxis()) : Double.POSITIVE_INFINITY);
    }
}
