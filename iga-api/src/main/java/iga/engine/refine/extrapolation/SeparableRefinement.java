package iga.engine.refine.extrapolation;

import iga.api.method.Modes;
import iga.api.result.Spectrum;
import iga.api.spi.Mesh;
import iga.engine.axis.AxisProblem;
import iga.engine.axis.BeamRounding;
import iga.engine.coefficient.BadValueException;
import iga.engine.solve.plan.Planner;
import iga.engine.solve.separable.SeparableSpectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Meets a tolerance for a problem that separates. The degree and the first meshes are predicted from the wavelength of
 * the highest mode, and each further mesh from how far the last one fell short.
 */
public final class SeparableRefinement {
    /** Three meshes' worth of so many values, and their estimates, are held at once. */
    private static final int MAX_MODES = 10_000_000;

    /** Limits that keep a hopeless refinement to about a minute. */
    private static final double MAX_ELEMENTS = 1 << 18;

    private static final double MAX_PARTS_PER_KNOT = 4;

    private static final double MAX_ELEMENTS_TIMES_MODES = 4e9;

    /** What a solve holds for each element and each of its functions. */
    private static final int BYTES_PER_FUNCTION = 256;

    /** An element must span so many doubles. */
    private static final int MIN_ULPS = 4;

    /** So many meshes without a gain, at the level of rounding, end the refinement. */
    private static final int PATIENCE = 3;

    /** The highest degree at which variable coefficients can be blended, which gains two orders. */
    private static final int BLENDED_DEGREE = 5;

    /** Long waves to many digits take a third of the elements at this degree, and so less time. */
    private static final int HIGH_DEGREE = 8;

    /** With few waves, or a looser tolerance than this, the blended degree is as fast. */
    private static final double MANY_DIGITS = 1e-6;

    /** The parts of the first three meshes. With many waves they lie close, since each solve is then dear. */
    private static final int[] FIRST_PARTS = {2, 3, 4};

    private static final int[] CLOSE_PARTS = {4, 5, 6};

    /** Closer meshes would tell a rate badly, and a longer stride could overshoot by far. */
    private static final double MIN_STRIDE = 4.0 / 3;

    private static final double MAX_STRIDE = 2;

    /** However fast the convergence, the last mesh is trusted to be only so many times better than the one before. */
    private static final double TRUSTED_GAIN = 5;

    /** Elements that hold more of a wave than this, in radians, cannot represent it on the first mesh. */
    private static final double MAX_RADIANS = 1.8;

    /** The accuracy that {@link #survey} aims at. */
    private static final double SURVEY_TOLERANCE = 1e-10;

    /** A beam's first mesh is graded until rounding takes this share of the tolerance, once cut into so many parts. */
    private static final double ROUNDING_SHARE = 0.01;

    private static final int EXPECTED_PARTS = 8;

    /** A section below this share of a beam is far shorter than any wave that a tolerance can reach. */
    private static final double SHORT = 1e-5;

    /** Beyond this, rounding leaves too little of a beam for a solve to be worth its time. */
    private static final double MAX_ROUNDING = 1e-4;

    private final Planner planner;

    /** That of the first axis, which is a beam's only one. */
    private final BeamRounding rounding;

    private final Modes wanted;

    /** The modes wanted and their neighbours, whose distance is the scale of an eigenvalue near zero. */
    private final Modes widened;

    private final double tolerance;
    private final List<Integer> degrees;
    private final List<Mesh> coarsest = new ArrayList<>();
    private final int[] firstParts;
    private boolean manyWaves;
    private boolean smooth = true;

    /** The parts and the eigenvalues of the last three meshes. */
    private final int[] parts = new int[3];

    private final double[][] history = new double[3][];

    private @Nullable SeparableSpectrum latest;

    private SeparableRefinement(Planner planner, Modes modes, double tolerance, List<Integer> given) {
        this.planner = planner;
        this.tolerance = tolerance;
        wanted = Modes.range(modes.first(), modes.last());
        widened = Modes.range(Math.max(1, modes.first() - 1), modes.last() + 1);
        int dimension = planner.axes().size();
        for (int axis = 0; axis < dimension; axis++) {
            manyWaves |= halfWaves(axis) > AxisMesh.MANY_WAVES;
        }
        int chosen = manyWaves && tolerance < MANY_DIGITS ? HIGH_DEGREE : BLENDED_DEGREE;
        List<Integer> ownDegrees = new ArrayList<>();
        boolean manyKnots = false;
        for (int axis = 0; axis < dimension; axis++) {
            ownDegrees.add(
                    hasLongTable(axis)
                            ? LongTable.degree(
                                    planner.axes().get(axis), planner.equation().order(), chosen)
                            : chosen);
            manyKnots |= hasLongTable(axis);
        }
        degrees = given.isEmpty() ? ownDegrees : given;
        firstParts = manyKnots ? LongTable.PARTS : manyWaves ? CLOSE_PARTS : FIRST_PARTS;
        rounding = new BeamRounding(planner.axes().get(0), degrees.get(0));
        for (int axis = 0; axis < dimension; axis++) {
            AxisMesh first = AxisMesh.of(
                    planner, axis, degrees.get(axis), halfWaves(axis), firstParts[1] * radians(axis), this::leastWidth);
            coarsest.add(first.mesh());
            smooth &= first.smooth();
        }
    }

    private double leastWidth(double x) {
        return EXPECTED_PARTS * rounding.leastWidth(x, ROUNDING_SHARE * Math.max(tolerance, ErrorEstimate.NOISE));
    }

    /** Refines until every estimate meets the tolerance. */
    public static Spectrum solve(Planner planner, Modes modes) {
        return solve(planner, modes, Double.POSITIVE_INFINITY, spectrum -> Bias.NONE);
    }

    /**
     * The same for a problem that stands in for another.
     *
     * @param continuum where the continuous spectrum begins, which is the neighbour of the last eigenvalue below it
     * @param bias is added to the estimates, and is asked for once the mesh is fine enough
     */
    public static Spectrum solve(Planner planner, Modes modes, double continuum, Function<Spectrum, Bias> bias) {
        requireFewEnough(modes);
        List<Integer> given = planner.method().degrees().isEmpty() ? List.of() : planner.givenDegrees();
        return new SeparableRefinement(
                        planner, modes, planner.method().tolerance().orElseThrow(), given)
                .refine(continuum, bias);
    }

    /** One accurate solve with no estimate, to learn where some modes lie. Each step doubles the mesh. */
    public static SeparableSpectrum survey(Planner planner, Modes modes, int step) {
        requireFewEnough(modes);
        SeparableRefinement refinement = new SeparableRefinement(
                planner,
                modes,
                SURVEY_TOLERANCE,
                Collections.nCopies(planner.axes().size(), HIGH_DEGREE));
        int parts = refinement.firstParts[2] << step;
        refinement.require(parts);
        return refinement.solveOn(parts, modes);
    }

    /** Refuses more modes than a tolerance can be met for. */
    public static void requireFewEnough(Modes modes) {
        if (modes.last() - modes.first() >= MAX_MODES || modes.last() == Long.MAX_VALUE) {
            throw new IllegalArgumentException("modes " + modes + " need a given number of elements: a tolerance can be"
                    + " met for at most " + MAX_MODES + " modes");
        }
    }

    private void require(int count) {
        if (!allows(count)) {
            throw new IllegalArgumentException(
                    "modes " + wanted + " of this problem need a larger mesh than a tolerance"
                            + " may choose; give the number of elements");
        }
    }

    private boolean hasLongTable(int axis) {
        return LongTable.isOn(planner.axes().get(axis), halfWaves(axis));
    }

    /** About how many half waves the highest mode has along an axis, by Weyl's law. */
    private double halfWaves(int axis) {
        double share = 1;
        for (AxisProblem other : planner.axes()) {
            share *= planner.axes().get(axis).interval().length()
                    / other.interval().length();
        }
        double modes = (double) wanted.last();
        return Math.min(modes, Math.pow(share * modes, 1.0 / planner.axes().size())) + 1;
    }

    /**
     * The angle t by which a wave may turn in an element of the second mesh. Splines mix it with its alias 2 pi - t,
     * which makes the eigenvalue's error (t / (2 pi - t))^order. Low degrees start coarser than that, and refine.
     */
    private double radians(int axis) {
        int degree = Math.max(degrees.get(axis), hasLongTable(axis) ? LongTable.LEAST_DEGREE : BLENDED_DEGREE);
        int order = 2 * (degree + 1 - planner.equation().order());
        double aim = hasLongTable(axis) ? tolerance / LongTable.MARGIN : tolerance;
        double ratio = Math.pow(Math.max(aim, ErrorEstimate.NOISE / 10), 1.0 / order);
        return Math.min(MAX_RADIANS * firstParts[0] / firstParts[1], 2 * Math.PI * ratio / (1 + ratio));
    }

    private Spectrum refine(double continuum, Function<Spectrum, Bias> bias) {
        require(firstParts[2]);
        if (roundingOn(firstParts[2]) > MAX_ROUNDING) {
            throw new IllegalArgumentException(
                    "the beam has jumps or breaks so close together, or a part so much stiffer"
                            + " than the rest, that rounding would leave few digits; widen the narrowest part");
        }
        advance(firstParts[0]);
        advance(firstParts[1]);
        EstimatedSpectrum best = estimate(advance(firstParts[2]), continuum, bias);
        for (int stalled = 0; best.worstEstimate() > tolerance; ) {
            if (stalled >= PATIENCE || best.worstEstimate() <= ErrorEstimate.ROUNDING) {
                throw best.shortfall(tolerance, "rounding errors allow no more");
            }
            int next = nextParts(best.worstEstimate());
            if (!allows(next)) {
                throw best.shortfall(tolerance, "a finer mesh would be too large");
            }
            if (roundingOn(next) > Math.max(best.worstEstimate(), ErrorEstimate.NOISE)) {
                throw best.shortfall(tolerance, "rounding errors in narrower elements would allow no more");
            }
            EstimatedSpectrum finer;
            try {
                finer = estimate(advance(next), continuum, bias);
            } catch (BadValueException atNewPoint) {
                throw atNewPoint;
            } catch (IllegalArgumentException refusal) {
                throw best.shortfall(tolerance, "the next mesh was refused: " + refusal.getMessage());
            }
            // Above rounding, a larger estimate means that the earlier one was too hopeful.
            boolean gained =
                    finer.worstEstimate() < best.worstEstimate() || finer.worstEstimate() > 10 * ErrorEstimate.NOISE;
            best = gained ? finer : best;
            stalled = gained ? 0 : stalled + 1;
        }
        return best;
    }

    /** The parts at which the error, falling at half the rate of the degree, would meet the tolerance. */
    private int nextParts(double estimate) {
        double stride = Math.pow(estimate / tolerance, 1.0 / Collections.min(degrees));
        boolean predictable = smooth && estimate > ErrorEstimate.NOISE;
        return (int)
                Math.ceil(parts[2] * (predictable ? Math.max(MIN_STRIDE, Math.min(MAX_STRIDE, stride)) : MAX_STRIDE));
    }

    private boolean allows(int count) {
        for (int axis = 0; axis < coarsest.size(); axis++) {
            Mesh mesh = coarsest.get(axis);
            double elements = (double) mesh.elements() * count;
            if (elements
                            > MAX_ELEMENTS
                                    + MAX_PARTS_PER_KNOT
                                            * planner.axes()
                                                    .get(axis)
                                                    .smoothness()
                                                    .knots()
                                                    .size()
                    || elements * halfWaves(axis) > MAX_ELEMENTS_TIMES_MODES
                    || BYTES_PER_FUNCTION * elements * (degrees.get(axis) + 1)
                            > Runtime.getRuntime().maxMemory()) {
                return false;
            }
            for (int e = 0; e < mesh.elements(); e++) {
                if (mesh.width(e) / count < MIN_ULPS * Math.ulp(Math.max(-mesh.point(e), mesh.point(e + 1)))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** A very short section of a beam with one rigidity bends like a cubic. Cutting it would add only rounding. */
    private Mesh subdivided(int axis, int count) {
        Mesh mesh = coarsest.get(axis);
        if (planner.equation().order() == 1) {
            return mesh.subdivided(count);
        }
        AxisProblem beam = planner.axes().get(axis);
        double[] points = new double[mesh.elements() + 1];
        int[] continuities = new int[points.length];
        int[] counts = new int[mesh.elements()];
        Arrays.setAll(points, mesh::point);
        Arrays.setAll(continuities, mesh::continuity);
        Arrays.setAll(
                counts,
                e -> mesh.width(e)
                                        < Math.min(
                                                SHORT * beam.interval().length(),
                                                leastWidth(points[e] + mesh.width(e) / 2))
                                && beam.isUniformBetween(points[e], points[e + 1])
                        ? 1
                        : count);
        if (Arrays.stream(counts).allMatch(parts -> parts == count)) {
            return mesh.subdivided(count);
        }
        Mesh finer = Mesh.ofSegments(points, counts, continuities);
        return mesh.isPeriodic() ? finer.periodic() : finer;
    }

    private double roundingOn(int count) {
        return planner.equation().order() == 1 ? 0 : rounding.on(subdivided(0, count));
    }

    private SeparableSpectrum solveOn(int count, Modes modes) {
        List<Mesh> meshes = new ArrayList<>();
        for (int axis = 0; axis < coarsest.size(); axis++) {
            meshes.add(subdivided(axis, count));
        }
        latest = new SeparableSpectrum(
                planner.problem(), planner.axes(), planner.plan(degrees, meshes, modes), modes, latest);
        return latest;
    }

    private Spectrum advance(int count) {
        Spectrum spectrum = solveOn(count, widened);
        System.arraycopy(parts, 1, parts, 0, 2);
        System.arraycopy(history, 1, history, 0, 2);
        parts[2] = count;
        history[2] = spectrum.eigenvalues();
        return spectrum;
    }

    private EstimatedSpectrum estimate(Spectrum spectrum, double continuum, Function<Spectrum, Bias> biasOf) {
        int bestRate = 2 * Collections.max(degrees) + 2;
        // Where modes are smooth no slow term hides behind the fast one, so if solves are dear half its rate is
        // trusted.
        double trusted = Math.log(TRUSTED_GAIN) / Math.log((double) parts[2] / parts[1]);
        double halfRate = Collections.min(degrees) + 1.0 - planner.equation().order();
        double rate = smooth && manyWaves ? Math.max(1, Math.min(halfRate, trusted)) : 1;
        int skipped = (int) (wanted.first() - widened.first());
        double[] estimates = new double[history[2].length - skipped - 1];
        double[] scales = new double[estimates.length];
        double worst = 0;
        double noise = roundingOn(parts[2]);
        for (int i = 0; i < estimates.length; i++) {
            int j = i + skipped;
            double belowContinuum =
                    Math.max(Math.abs(history[2][j]), ErrorEstimate.SHARE_OF_GAP * (continuum - history[2][j]));
            scales[i] = Math.min(ErrorEstimate.scale(history[2], j), belowContinuum);
            double earlier = Math.abs(history[1][j] - history[0][j]) / scales[i];
            double last = Math.abs(history[2][j] - history[1][j]) / scales[i];
            estimates[i] = Math.max(earlier, last) < noise
                    ? 2 * noise + ErrorEstimate.ROUNDING
                    : noise + ErrorEstimate.after(earlier, last, parts, bestRate, rate);
            worst = Math.max(worst, estimates[i]);
        }
        Bias bias = worst <= Math.max(tolerance, ErrorEstimate.NOISE) ? biasOf.apply(spectrum) : Bias.NONE;
        boolean hopeless = false;
        for (int i = 0; i < estimates.length; i++) {
            double added = bias.relative() + bias.absolute().applyAsDouble(wanted.first() + i) / scales[i];
            estimates[i] += added;
            hopeless |= added > tolerance;
        }
        boolean lowestIsZero = wanted.first() == 1 && Math.abs(history[2][0]) <= estimates[0] * scales[0];
        EstimatedSpectrum estimated = new EstimatedSpectrum(spectrum, wanted, estimates, lowestIsZero);
        if (hopeless) {
            throw estimated.shortfall(tolerance, bias.cause());
        }
        return estimated;
    }
}
