package iga.engine.refine.extrapolation;

import iga.api.method.Modes;
import iga.api.result.Spectrum;
import iga.api.spi.ComputationException;
import iga.api.spi.Mesh;
import iga.engine.refine.acceptance.Acceptance;
import iga.engine.refine.acceptance.Demand;
import iga.engine.refine.acceptance.ErrorEstimate;
import iga.engine.refine.acceptance.EstimatedSpectrum;
import iga.engine.refine.acceptance.LimitException;
import iga.engine.refine.acceptance.Trial;
import iga.engine.refine.acceptance.Verdict;
import iga.engine.solve.plan.Planner;
import iga.engine.solve.separable.SeparableSpectrum;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Meets a tolerance for a problem that separates. Its error is extrapolated from the last three meshes of a
 * {@link MeshSequence}, and each further mesh follows from how far the last one fell short.
 */
public final class SeparableRefinement {
    /** Three meshes' worth of so many values, and their estimates, are held at once. */
    private static final int MAX_MODES = 10_000_000;

    /** Closer meshes would tell a rate badly, and a longer stride could overshoot by far. */
    private static final double MIN_STRIDE = 4.0 / 3;

    private static final double MAX_STRIDE = 2;

    /** However fast the convergence, the last mesh is trusted to be only so many times better than the one before. */
    private static final double TRUSTED_GAIN = 5;

    /** The accuracy that {@link #survey} aims at. */
    private static final double SURVEY_TOLERANCE = 1e-10;

    /** The degree at which it does so. */
    private static final int SURVEY_DEGREE = 8;

    /** Beyond this, rounding leaves too little of a beam for a solve to be worth its time. */
    private static final double MAX_ROUNDING = 1e-4;

    /** Where nothing cancels, 32 digits give an eigenvalue its own digits down to this share of the usual scale. */
    private static final double LEAST_SHARE_OF_SCALE = 1e-12;

    private final Planner planner;
    private final Acceptance acceptance;

    /** Whether the problem is the user's own, and has no eigenvalue that is small by cancellation. */
    private final boolean definite;

    private final Modes wanted;

    /** The modes wanted and their neighbours, whose distance is the scale of an eigenvalue near zero. */
    private final Modes widened;

    private final double tolerance;
    private final double continuum;
    private final Function<Spectrum, Bias> biasOf;

    private SeparableRefinement(
            Planner planner, Modes modes, double continuum, Function<Spectrum, Bias> biasOf, boolean standsIn) {
        this.planner = planner;
        acceptance = new Acceptance(planner);
        definite = !standsIn && acceptance.isDefinite();
        this.continuum = continuum;
        this.biasOf = biasOf;
        tolerance = planner.method().tolerance().orElseThrow();
        wanted = Modes.range(modes.first(), modes.last());
        widened = Modes.range(Math.max(1, modes.first() - 1), modes.last() + 1);
    }

    /** Refines until every estimate meets the tolerance. */
    public static Spectrum solve(Planner planner, Modes modes) {
        requireFewEnough(modes);
        return new SeparableRefinement(planner, modes, Double.POSITIVE_INFINITY, spectrum -> Bias.NONE, false).refine();
    }

    /**
     * The same for a problem that stands in for another.
     *
     * @param continuum where the continuous spectrum begins, which is the neighbour of the last eigenvalue below it
     * @param bias is added to the estimates, and is asked for once the mesh is fine enough
     */
    public static Spectrum solve(Planner planner, Modes modes, double continuum, Function<Spectrum, Bias> bias) {
        requireFewEnough(modes);
        return new SeparableRefinement(planner, modes, continuum, bias, true).refine();
    }

    private Spectrum refine() {
        List<Integer> given = planner.method().degrees().isEmpty()
                ? List.of()
                : planner.given().degrees();
        MeshSequence sequence = new MeshSequence(planner, wanted.last(), tolerance, given);
        require(sequence, sequence.firstParts(2), wanted);
        return acceptance.refine(firstStep(sequence), tolerance);
    }

    /** One accurate solve with no estimate, to learn where some modes lie. Each step doubles the mesh. */
    public static SeparableSpectrum survey(Planner planner, Modes modes, int step) {
        requireFewEnough(modes);
        MeshSequence sequence = new MeshSequence(
                planner,
                modes.last(),
                SURVEY_TOLERANCE,
                Collections.nCopies(planner.axes().size(), SURVEY_DEGREE));
        Acceptance acceptance = new Acceptance(planner);
        while (true) {
            int parts = sequence.firstParts(2) << step;
            require(sequence, parts, modes);
            SeparableSpectrum survey = sequence.solveOn(parts, modes, null);
            Verdict verdict = acceptance.verdict(survey, sequence.greatestPhase(), Math.sqrt(SURVEY_TOLERANCE));
            if (verdict.demands().isEmpty()) {
                return survey;
            }
            try {
                sequence = sequence.meeting(verdict.demands());
            } catch (LimitException limit) {
                throw new ComputationException(verdict.cause() + ", and " + limit.getMessage(), limit);
            }
        }
    }

    /** Refuses more modes than a tolerance can be met for. */
    public static void requireFewEnough(Modes modes) {
        if (modes.last() - modes.first() >= MAX_MODES || modes.last() == Long.MAX_VALUE) {
            throw new IllegalArgumentException("modes " + modes + " need a given number of elements: a tolerance can be"
                    + " met for at most " + MAX_MODES + " modes");
        }
    }

    private static void require(MeshSequence sequence, int count, Modes modes) {
        if (!sequence.allows(count)) {
            throw new IllegalArgumentException("modes " + Modes.range(modes.first(), modes.last())
                    + " of this problem need a larger mesh than a tolerance may choose; give the number of elements");
        }
    }

    private Step firstStep(MeshSequence sequence) {
        if (sequence.roundingOn(sequence.firstParts(2)) > MAX_ROUNDING) {
            throw new IllegalArgumentException(
                    "the beam has jumps or breaks so close together, or a part so much stiffer"
                            + " than the rest, that rounding would leave few digits; widen the narrowest part");
        }
        Step step = new Step(sequence, sequence.firstParts(0), null);
        return new Step(sequence, sequence.firstParts(2), new Step(sequence, sequence.firstParts(1), step));
    }

    /** A solve on one mesh of a sequence, with the eigenvalues of the two before. */
    private final class Step implements Trial {
        private final MeshSequence sequence;
        private final SeparableSpectrum spectrum;

        /** The parts and the eigenvalues of the last three meshes. */
        private final int[] parts = new int[3];

        private final double[][] history = new double[3][];
        private @Nullable Bias bias;

        /** The greatest part of an estimate that comes from the bias. */
        private double worstBias;

        Step(MeshSequence sequence, int count, @Nullable Step before) {
            this.sequence = sequence;
            spectrum = sequence.solveOn(count, widened, before == null ? null : before.spectrum);
            if (before != null) {
                System.arraycopy(before.parts, 1, parts, 0, 2);
                System.arraycopy(before.history, 1, history, 0, 2);
            }
            parts[2] = count;
            history[2] = spectrum.eigenvalues();
        }

        @Override
        public Spectrum solved() {
            return spectrum;
        }

        @Override
        public List<Mesh> meshes() {
            return spectrum.method().meshes();
        }

        @Override
        public double greatestPhase() {
            return sequence.greatestPhase();
        }

        @Override
        public double leastScale() {
            return IntStream.range(0, history[2].length - 1)
                    .mapToDouble(this::scale)
                    .min()
                    .orElseThrow();
        }

        /** What the error of one of the modes solved for is relative to. */
        private double scale(int j) {
            double size = Math.abs(history[2][j]);
            double belowContinuum = Math.max(size, ErrorEstimate.SHARE_OF_GAP * (continuum - history[2][j]));
            double scale = Math.min(ErrorEstimate.scale(history[2], j), belowContinuum);
            return definite && size > 0 ? Math.max(size, LEAST_SHARE_OF_SCALE * scale) : scale;
        }

        @Override
        public double size() {
            return sequence.size(parts[2]);
        }

        @Override
        public double excess(double unseen) {
            return result(unseen).worstEstimate() / tolerance;
        }

        @Override
        public Trial meeting(List<Demand> demands) throws LimitException {
            MeshSequence finer = sequence.meeting(demands);
            return LimitException.unlessRefused(() -> firstStep(finer));
        }

        @Override
        public Trial finer(double unseen) throws LimitException {
            double estimate = result(0).worstEstimate();
            if (bias != null && worstBias > tolerance) {
                throw new LimitException(bias.cause());
            }
            if (unseen > tolerance && unseen > estimate) {
                throw new LimitException("no mesh can follow it more closely");
            }
            int next = nextParts(estimate + unseen);
            if (!sequence.allows(next)) {
                throw LimitException.tooLarge();
            }
            if (sequence.roundingOn(next) > Math.max(estimate, ErrorEstimate.NOISE)) {
                throw new LimitException("rounding errors in narrower elements would allow no more");
            }
            return LimitException.unlessRefused(() -> new Step(sequence, next, this));
        }

        /** The parts at which the error, falling at half the rate of the degree, would meet the tolerance. */
        private int nextParts(double estimate) {
            double stride = Math.pow(estimate / tolerance, 1.0 / Collections.min(sequence.degrees()));
            boolean predictable = sequence.isSmooth() && estimate > ErrorEstimate.NOISE;
            return (int) Math.ceil(
                    parts[2] * (predictable ? Math.max(MIN_STRIDE, Math.min(MAX_STRIDE, stride)) : MAX_STRIDE));
        }

        @Override
        public EstimatedSpectrum result(double unseen) {
            int bestRate = 2 * Collections.max(sequence.degrees()) + 2;
            // Where modes are smooth no slow term hides behind the fast one, so if solves are dear half its rate is
            // trusted.
            double trusted = Math.log(TRUSTED_GAIN) / Math.log((double) parts[2] / parts[1]);
            double halfRate = Collections.min(sequence.degrees())
                    + 1.0
                    - planner.equation().order();
            double rate = sequence.isSmooth() && sequence.hasManyWaves() ? Math.max(1, Math.min(halfRate, trusted)) : 1;
            int skipped = (int) (wanted.first() - widened.first());
            double[] estimates = new double[history[2].length - skipped - 1];
            double[] scales = new double[estimates.length];
            double worst = 0;
            double noise = sequence.roundingOn(parts[2]);
            for (int i = 0; i < estimates.length; i++) {
                int j = i + skipped;
                scales[i] = scale(j);
                double earlier = Math.abs(history[1][j] - history[0][j]) / scales[i];
                double last = Math.abs(history[2][j] - history[1][j]) / scales[i];
                estimates[i] = Math.max(earlier, last) < noise
                        ? 2 * noise + ErrorEstimate.ROUNDING
                        : noise + ErrorEstimate.after(earlier, last, parts, bestRate, rate);
                worst = Math.max(worst, estimates[i]);
            }
            // The mode above the range must not be on its way down into it.
            int above = history[2].length - 1;
            double overlap = ErrorEstimate.SAFETY * Math.abs(history[2][above] - history[1][above])
                    - (history[2][above] - history[2][above - 1]);
            int last = estimates.length - 1;
            estimates[last] = Math.max(estimates[last], overlap / scales[last]);
            if (bias == null && worst <= Math.max(tolerance, ErrorEstimate.NOISE)) {
                bias = biasOf.apply(spectrum);
            }
            Bias known = bias == null ? Bias.NONE : bias;
            for (int i = 0; i < estimates.length; i++) {
                double added = known.relative() + known.absolute().applyAsDouble(wanted.first() + i) / scales[i];
                estimates[i] += added + unseen;
                worstBias = Math.max(worstBias, added);
            }
            boolean lowestIsZero = wanted.first() == 1 && Math.abs(history[2][0]) <= estimates[0] * scales[0];
            return new EstimatedSpectrum(spectrum, wanted, estimates, lowestIsZero);
        }
    }
}
