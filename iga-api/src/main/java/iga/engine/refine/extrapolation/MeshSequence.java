package iga.engine.refine.extrapolation;

import iga.api.method.Modes;
import iga.api.spi.Mesh;
import iga.engine.axis.AxisProblem;
import iga.engine.axis.BeamRounding;
import iga.engine.refine.Spacing;
import iga.engine.refine.acceptance.Demand;
import iga.engine.refine.acceptance.ErrorEstimate;
import iga.engine.refine.acceptance.LimitException;
import iga.engine.solve.plan.Planner;
import iga.engine.solve.separable.SeparableSpectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The ever finer meshes of a problem that separates: a coarsest one for each axis, whose elements are all cut into so
 * many parts. The degree and those meshes are predicted from the wavelength of the highest mode.
 */
final class MeshSequence {
    /** Limits that keep a hopeless refinement to about a minute. */
    private static final double MAX_ELEMENTS = 1 << 18;

    private static final double MAX_PARTS_PER_KNOT = 4;

    private static final double MAX_ELEMENTS_TIMES_MODES = 4e9;

    /** What a solve holds for each element and each of its functions. */
    private static final int BYTES_PER_FUNCTION = 256;

    /** An element must span so many doubles. */
    private static final int MIN_ULPS = 4;

    /** The highest degree at which variable coefficients can be blended, which gains two orders. */
    private static final int BLENDED_DEGREE = 5;

    /** Long waves to many digits take a third of the elements at this degree, and so less time. */
    private static final int HIGH_DEGREE = 8;

    /** With few waves, or a looser tolerance than this, the blended degree is as fast. */
    private static final double MANY_DIGITS = 1e-6;

    /** The parts of the first three meshes. With many waves they lie close, since each solve is then dear. */
    private static final int[] FIRST_PARTS = {2, 3, 4};

    private static final int[] CLOSE_PARTS = {4, 5, 6};

    /** Elements that hold more of a wave than this, in radians, cannot represent it on the first mesh. */
    private static final double MAX_RADIANS = 1.8;

    /** A beam's first mesh is graded until rounding takes this share of the tolerance, once cut into so many parts. */
    private static final double ROUNDING_SHARE = 0.01;

    private static final int EXPECTED_PARTS = 8;

    /** A section below this share of a beam is far shorter than any wave that a tolerance can reach. */
    private static final double SHORT = 1e-5;

    /** The waves found may be so many times shorter than those for which the second mesh was made. */
    private static final double SHORTER_WAVES = 1.5;

    private final Planner planner;

    /** That of the first axis, which is a beam's only one. */
    private final BeamRounding rounding;

    private final long lastMode;
    private final double tolerance;
    private final List<Integer> degrees;
    private final List<Mesh> coarsest = new ArrayList<>();
    private final int[] firstParts;
    private boolean manyWaves;
    private boolean smooth = true;

    /** The sequence for the modes up to some index. The degrees are chosen unless some are given. */
    MeshSequence(Planner planner, long lastMode, double tolerance, List<Integer> given) {
        this.planner = planner;
        this.lastMode = lastMode;
        this.tolerance = tolerance;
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

    /** A sequence whose first three meshes end with one that meets some demands. */
    private MeshSequence(MeshSequence other, List<Demand> demands) {
        planner = other.planner;
        rounding = other.rounding;
        lastMode = other.lastMode;
        tolerance = other.tolerance;
        degrees = other.degrees;
        firstParts = other.firstParts;
        manyWaves = other.manyWaves;
        smooth = other.smooth;
        coarsest.addAll(other.coarsest);
        for (int axis = 0; axis < coarsest.size(); axis++) {
            Spacing unchanged = new Spacing(coarsest.get(axis), 0);
            Spacing spacing = unchanged;
            for (Demand demand : demands) {
                spacing = demand.axis() == axis
                        ? spacing.atMost(firstParts[1] * demand.width(), demand.from(), demand.to())
                        : spacing;
            }
            coarsest.set(axis, spacing.equals(unchanged) ? coarsest.get(axis) : spacing.mesh());
        }
    }

    MeshSequence meeting(List<Demand> demands) throws LimitException {
        if (demands.stream().anyMatch(demand -> demand.elements() > MAX_ELEMENTS)) {
            throw LimitException.tooLarge();
        }
        MeshSequence finer = new MeshSequence(this, demands);
        if (finer.coarsest.equals(coarsest)) {
            throw new LimitException("elements can be no narrower");
        }
        if (!finer.allows(firstParts[2])) {
            throw LimitException.tooLarge();
        }
        return finer;
    }

    List<Integer> degrees() {
        return degrees;
    }

    /** The parts of one of the first three meshes. */
    int firstParts(int step) {
        return firstParts[step];
    }

    /** Whether modes are smooth on each element, so that errors fall at the full rate of the degree. */
    boolean isSmooth() {
        return smooth;
    }

    boolean hasManyWaves() {
        return manyWaves;
    }

    /** The most of a wave that an element of the third mesh or a later one may hold. */
    double greatestPhase() {
        return SHORTER_WAVES
                * IntStream.range(0, coarsest.size())
                        .mapToDouble(this::radians)
                        .max()
                        .orElseThrow();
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
        double modes = (double) lastMode;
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

    /** The cost of the meshes of so many parts, as a share of the greatest that is allowed. */
    double size(int count) {
        double size = 0;
        for (int axis = 0; axis < coarsest.size(); axis++) {
            double elements = (double) coarsest.get(axis).elements() * count;
            int knots = planner.axes().get(axis).smoothness().knots().size();
            size = Math.max(size, elements / (MAX_ELEMENTS + MAX_PARTS_PER_KNOT * knots));
            size = Math.max(size, elements * halfWaves(axis) / MAX_ELEMENTS_TIMES_MODES);
            size = Math.max(
                    size,
                    BYTES_PER_FUNCTION
                            * elements
                            * (degrees.get(axis) + 1)
                            / Runtime.getRuntime().maxMemory());
        }
        return size;
    }

    boolean allows(int count) {
        for (Mesh mesh : coarsest) {
            for (int e = 0; e < mesh.elements(); e++) {
                if (mesh.width(e) / count < MIN_ULPS * Math.ulp(Math.max(-mesh.point(e), mesh.point(e + 1)))) {
                    return false;
                }
            }
        }
        return size(count) <= 1;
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

    /** The relative error that rounding gives a beam on the mesh of so many parts. */
    double roundingOn(int count) {
        return planner.equation().order() == 1 ? 0 : rounding.on(subdivided(0, count));
    }

    /** Solves on the meshes of so many parts, starting from an earlier solve if there is one. */
    SeparableSpectrum solveOn(int count, Modes modes, @Nullable SeparableSpectrum earlier) {
        List<Mesh> meshes = IntStream.range(0, coarsest.size())
                .mapToObj(axis -> subdivided(axis, count))
                .toList();
        return new SeparableSpectrum(
                planner.problem(), planner.axes(), planner.plan(degrees, meshes, modes), modes, earlier);
    }
}
