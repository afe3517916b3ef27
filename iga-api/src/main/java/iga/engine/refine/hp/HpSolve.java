package iga.engine.refine.hp;

import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Problem;
import iga.api.result.Spectrum;
import iga.api.spi.Mesh;
import iga.engine.geometry.Topology;
import iga.engine.refine.MeshLimit;
import iga.engine.refine.acceptance.Acceptance;
import iga.engine.refine.acceptance.Demand;
import iga.engine.refine.acceptance.ErrorEstimate;
import iga.engine.refine.acceptance.EstimatedSpectrum;
import iga.engine.refine.acceptance.LimitException;
import iga.engine.refine.acceptance.Trial;
import iga.engine.solve.coupled.CoupledSpectrum;
import iga.engine.solve.plan.PatchSpaces;
import iga.engine.solve.plan.Plan;
import iga.engine.solve.plan.Planner;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Meets a tolerance by comparing a fine space with a slightly coarser one. Each round:
 *
 * <ol>
 *   <li>solves in the fine space;
 *   <li>projects the modes on the coarse space, which tells its error element by element ({@link Indicators});
 *   <li>if that error is small enough, solves in the coarse space too, and takes a second look at the coefficients.
 *       Those checks see what a projection cannot: the errors of the quadrature, and of rounding;
 *   <li>otherwise refines where the error lies ({@link NextSpacePair}).
 * </ol>
 *
 * {@link Acceptance} runs the rounds. The result is the fine space's, so its true error is usually far below the estimate.
 */
public final class HpSolve {
    /** So many modes above the range are watched, in case a finer mesh would bring one down into it. */
    private static final int GUARD_MODES = 2;

    /** A guard mode may be wrong by this share of its distance from the range. */
    private static final double SHARE_OF_DISTANCE = 0.02;

    /** The share of the tolerance that the eigensolver may use up. */
    private static final double SOLVER_SHARE = 0.01;

    /** Errors that exceed what was measured by more than this factor are not taken to lie where that does. */
    private static final double MAX_SCALING = 30;

    private final Planner planner;
    private final Strategy strategy;
    private final Acceptance acceptance;
    private final Modes wanted;

    /** The modes wanted and their neighbours. */
    private final Modes watched;

    private @Nullable CoupledSpectrum previous;
    private @Nullable Singularities singularities;

    private HpSolve(Planner planner, Strategy strategy, Acceptance acceptance, Modes wanted) {
        this.planner = planner;
        this.wanted = wanted;
        this.strategy = strategy;
        this.acceptance = acceptance;
        watched = Modes.range(
                Math.max(1, wanted.first() - 1), Math.max(wanted.last(), planner.rigidMotions()) + GUARD_MODES);
    }

    public static Spectrum solve(Planner planner, Modes modes) {
        if (modes.last() > MeshLimit.MAX_UNKNOWNS) {
            throw tooMany(modes);
        }
        return new HpSolve(
                        planner,
                        Strategy.of(planner),
                        new Acceptance(planner),
                        Modes.range(modes.first(), modes.last()))
                .refine();
    }

    /** Refuses more patches than any tolerance has room for, before their interfaces and corners are sought. */
    public static void requireFewPatches(Problem problem, Method method) {
        // The fine space has two more functions along an axis than one element of the coarse space has.
        int degree = method.degrees().stream().min(Integer::compare).orElse(2);
        long each = Math.round(Math.pow(degree + 3, problem.dimension()));
        if (method.tolerance().isPresent() && each * problem.patches() > MeshLimit.MAX_UNKNOWNS) {
            throw new IllegalArgumentException(
                    problem.patches() + " patches of at least " + each + " unknowns each need"
                            + " a larger mesh than a tolerance may choose; give the number of elements");
        }
    }

    private static IllegalArgumentException tooMany(Modes modes) {
        return new IllegalArgumentException("modes " + modes + " of this problem need a larger mesh than a tolerance"
                + " may choose; give the number of elements");
    }

    private long count() {
        return watched.last() - watched.first() + 1;
    }

    private EstimatedSpectrum refine() {
        FirstSpacePair first = new FirstSpacePair(planner, strategy, acceptance.subdomains());
        SpacePair resolution = first.forModes(watched.last(), count()).orElseThrow(() -> outOfReach(first));
        NextSpacePair next = new NextSpacePair(strategy, count(), first::bestDegrees);
        return acceptance.refine(new Round(resolution, next), strategy.tolerance());
    }

    /** Names the tightest tolerance whose first mesh is affordable, and for a best effort solves to that. */
    private RuntimeException outOfReach(FirstSpacePair first) {
        for (int digits = (int) Math.ceil(-Math.log10(strategy.tolerance())) - 1; digits >= 1; digits--) {
            Strategy looser = strategy.withTolerance(Math.pow(10, -digits));
            if (first.withTolerance(looser.tolerance())
                    .forModes(watched.last(), count())
                    .isEmpty()) {
                continue;
            }
            String message = String.format(
                    Locale.ROOT,
                    "tolerance %.1e needs a larger mesh for modes %s of this problem than a tolerance may choose;"
                            + " try tolerance 1e-%d or fewer modes, or give the number of elements",
                    strategy.tolerance(),
                    wanted,
                    digits);
            return planner.method().isBestEffort()
                    ? new HpSolve(planner, looser, acceptance, wanted)
                            .refine()
                            .shortfall(strategy.tolerance(), "a mesh for that tolerance would be too large")
                    : new IllegalArgumentException(message);
        }
        return tooMany(wanted);
    }

    private CoupledSpectrum solve(Plan plan) {
        previous = CoupledSpectrum.solve(planner, plan, watched, SOLVER_SHARE * strategy.tolerance(), previous);
        return previous;
    }

    /** One solve in a fine space, and what is known of its error. Modes are counted from the first that is watched. */
    private final class Round implements Trial {
        private final NextSpacePair next;
        private final SpacePair resolution;
        private final Plan coarsePlan;
        private final CoupledSpectrum fine;
        private final Indicators indicators;
        private final Singularities joints;
        private final double[][] cautions;

        /** For each mode: its eigenvalue, what its error is relative to, and the error that it is allowed. */
        private final double[] values;

        private final double[] scales;
        private final double[] allowed;

        /** The error of each mode that the indicators show, and what the checks have added to it. */
        private final double[] shown;

        private final double[] hidden;
        /** The second look at the coefficients, once the checks have been made. */
        private @Nullable Resampling resampling;

        Round(SpacePair resolution, NextSpacePair next) {
            this.next = next;
            this.resolution = resolution;
            fine = solve(resolution.finePlan(planner, watched));
            coarsePlan = resolution.coarsePlan(planner, watched);
            Topology topology = planner.topology();
            indicators = new Indicators(
                    topology, coarsePlan.equation(), resolution, fine, PatchSpaces.of(topology, coarsePlan));
            values = fine.eigenvalues();
            scales = IntStream.range(0, values.length)
                    .mapToDouble(mode -> ErrorEstimate.scale(values, mode))
                    .toArray();
            allowed = IntStream.range(0, values.length)
                    .mapToDouble(this::allowance)
                    .toArray();
            joints = new Singularities(resolution, indicators.worst(allowed), singularities);
            singularities = joints;
            cautions = joints.cautions(strategy);
            shown = IntStream.range(0, values.length)
                    .mapToDouble(mode -> indicators.total(mode, cautions))
                    .toArray();
            hidden = new double[values.length];
        }

        private double allowance(int mode) {
            double distance = Math.max(
                    fine.eigenvalue(wanted.first()) - values[mode], values[mode] - fine.eigenvalue(wanted.last()));
            return strategy.tolerance() * scales[mode] + SHARE_OF_DISTANCE * Math.max(0, distance);
        }

        private double error(int mode, double unseen) {
            double floor = Math.max(ErrorEstimate.ROUNDING, SOLVER_SHARE * strategy.tolerance());
            return shown[mode] + hidden[mode] + (floor + unseen) * scales[mode];
        }

        private double knownExcess(double unseen) {
            return IntStream.range(0, values.length)
                    .mapToDouble(mode -> error(mode, unseen) / allowed[mode])
                    .max()
                    .orElseThrow();
        }

        private boolean resolvesWaves() {
            return NextSpacePair.resolvesWaves(resolution, indicators.phases());
        }

        @Override
        public Spectrum solved() {
            return fine;
        }

        @Override
        public List<Mesh> meshes() {
            return coarsePlan.meshes();
        }

        /** The few elements of a short segment hold more of a wave than those of a long one. */
        @Override
        public double greatestPhase() {
            int degree = Collections.max(resolution.degrees());
            return strategy.greatestPhase(degree) * Strategy.effectiveElements(1, degree);
        }

        @Override
        public double leastScale() {
            return Arrays.stream(scales).min().orElseThrow();
        }

        @Override
        public double size() {
            return resolution.size(count());
        }

        @Override
        public double excess(double unseen) {
            if (!resolvesWaves()) {
                return Double.POSITIVE_INFINITY;
            }
            if (knownExcess(unseen) <= 1) {
                check();
            }
            return knownExcess(unseen);
        }

        @Override
        public Trial meeting(List<Demand> demands) throws LimitException {
            SpacePair finer = resolution.meeting(demands);
            if (!finer.isAffordable(count())) {
                throw LimitException.tooLarge();
            }
            singularities = null; // the errors of a blind mesh tell no rate
            return LimitException.unlessRefused(() -> new Round(finer, next.afresh()));
        }

        private void check() {
            if (resampling != null) {
                return;
            }
            double[] coarse = solve(coarsePlan).eigenvalues();
            previous = fine;
            resampling = new Resampling(planner, resolution, fine);
            for (int mode = 0; mode < values.length; mode++) {
                // The coarse eigenvalue should lie above the fine one by the sum of the indicators, or by a little
                // less.
                double change = coarse[mode] - values[mode];
                double unexplained = Math.max(-change, change - indicators.total(mode));
                double safetyFactor =
                        Math.max(strategy.safetyFactor(), shown[mode] / (indicators.total(mode) + Double.MIN_NORMAL));
                hidden[mode] = safetyFactor * Math.max(0, unexplained) + ErrorEstimate.SAFETY * resampling.error(mode);
            }
        }

        /**
         * A hidden error is put where the coefficients' integrals are off, if they can account for it. Otherwise it goes
         * where the indicators are, if they can, and else everywhere.
         */
        @Override
        public Trial finer(double unseen) throws LimitException {
            double[][] shares = resampling == null ? Indicators.zeros(resolution) : resampling.shares();
            boolean located =
                    Arrays.stream(shares).flatMapToDouble(Arrays::stream).sum() > 0;
            double[] units = allowed.clone();
            double inIntegrals = 0;
            double everywhere = 0;
            for (int mode = 0; mode < values.length; mode++) {
                double more = hidden[mode] + unseen * scales[mode];
                if (resampling != null
                        && located
                        && more < MAX_SCALING * strategy.safetyFactor() * resampling.error(mode)) {
                    inIntegrals = Math.max(inIntegrals, more / allowed[mode]);
                } else if (more < MAX_SCALING * shown[mode]) {
                    units[mode] /= 1 + more / shown[mode];
                } else {
                    everywhere = Math.max(everywhere, more / allowed[mode]);
                }
            }
            double[][] errors = indicators.worst(units);
            for (int axis = 0; axis < errors.length; axis++) {
                for (int element = 0; element < errors[axis].length; element++) {
                    errors[axis][element] *= cautions[axis][element];
                    errors[axis][element] += inIntegrals * shares[axis][element];
                    errors[axis][element] += everywhere / errors.length / errors[axis].length;
                }
            }
            if (resolvesWaves() && NextSpacePair.isHopeless(resolution, joints, errors)) {
                throw new LimitException(
                        "the modes are too singular at a point for elements as narrow as doubles allow");
            }
            SpacePair finer = next.after(
                            resolution,
                            joints,
                            errors,
                            knownExcess(unseen),
                            indicators.phases(),
                            values[values.length - 1])
                    .orElseThrow(LimitException::tooLarge);
            return LimitException.unlessRefused(() -> new Round(finer, next));
        }

        @Override
        public EstimatedSpectrum result(double unseen) {
            if (Double.isFinite(unseen)) {
                check();
            }
            int skipped = (int) (wanted.first() - watched.first());
            double[] estimates = new double[(int) (wanted.last() - wanted.first() + 1)];
            Arrays.setAll(
                    estimates,
                    i -> resolvesWaves() ? error(i + skipped, unseen) / scales[i + skipped] : Double.POSITIVE_INFINITY);
            return new EstimatedSpectrum(
                    fine, wanted, estimates, wanted.first() == 1 && Math.abs(values[0]) <= error(0, unseen));
        }
    }
}
