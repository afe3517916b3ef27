package iga.engine.refine.hp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Tells from the errors at which joints the modes are singular, and at what rate the error falls there. */
final class Singularities {
    /** An element at a joint with so many times the error of the next one is taken for singular. */
    private static final double DOMINANT = 4;

    /** A joint whose error is below this share of the allowance does not matter, whatever its rate. */
    private static final double NEGLIGIBLE = 1e-3;

    /** What is assumed in the first grading of a joint. The next mesh then measures its rate. */
    static final Singularity UNKNOWN = new Singularity(2, Singularity.Source.GUESSED);

    private static final double SLOWEST_RATE = 0.01;

    /** Measured rates are capped here: a faster term may hide a slower one, and layers gain little on it anyway. */
    private static final double FASTEST_RATE = 4;

    /** The margin on the error that a rate predicts at a joint. The predictions were seen to be up to 1.4 times too low. */
    private static final double SAFETY = 3;

    /** The passes of the fixed-point iteration for a rate, which gains about a digit in each. */
    private static final int PASSES = 5;

    private final SpacePair resolution;

    /** By shared axis and coarse element, in units of the error allowed. */
    private final double[][] errors;

    private final List<Map<Integer, Singularity>> found = new ArrayList<>();

    /** Rates are measured against the mesh before, if there is one. */
    Singularities(SpacePair resolution, double[][] errors, @Nullable Singularities before) {
        this.resolution = resolution;
        this.errors = errors;
        for (int axis = 0; axis < errors.length; axis++) {
            Map<Integer, Singularity> onAxis = new TreeMap<>(meshes(axis).singularities());
            for (int joint = 0; joint < meshes(axis).joints(); joint++) {
                Singularity assumed = onAxis.get(joint);
                if (assumed == null && dominates(axis, joint)) {
                    onAxis.put(joint, UNKNOWN);
                } else if (assumed != null && before != null) {
                    onAxis.put(joint, measured(assumed, axis, joint, before));
                }
            }
            found.add(onAxis);
        }
    }

    private AxisMeshes meshes(int axis) {
        return resolution.axes().get(axis);
    }

    private boolean dominates(int axis, int joint) {
        for (int element : meshes(axis).elementsAt(joint)) {
            int next = meshes(axis).behind(joint, element);
            if (next >= 0 && errors[axis][element] > Math.max(NEGLIGIBLE, DOMINANT * errors[axis][next])) {
                return true;
            }
        }
        return false;
    }

    private double errorAt(int axis, int joint) {
        return Arrays.stream(meshes(axis).elementsAt(joint))
                .mapToDouble(element -> errors[axis][element])
                .sum();
    }

    private Singularity measured(Singularity assumed, int axis, int joint, Singularities before) {
        double narrowing = before.meshes(axis).widthAt(joint) / meshes(axis).widthAt(joint);
        if (assumed.source() == Singularity.Source.DERIVED || narrowing < 2 || !(errorAt(axis, joint) > 0)) {
            return assumed;
        }
        // The indicators show only the part of the error that the fine space removes, and that part depends on the
        // rate.
        double rate = UNKNOWN.rate();
        for (int pass = 0; pass < PASSES; pass++) {
            double fall = before.wholeErrorAt(axis, joint, rate) / wholeErrorAt(axis, joint, rate);
            rate = Math.min(FASTEST_RATE, Math.max(SLOWEST_RATE, Math.log(fall) / Math.log(narrowing)));
        }
        return new Singularity(rate, Singularity.Source.MEASURED);
    }

    private double wholeErrorAt(int axis, int joint, double rate) {
        return errorAt(axis, joint) / (1 - Math.pow(finerAt(axis, joint), -rate));
    }

    /**
     * How many times finer the fine space is at a joint. A higher degree acts like a narrower element. In theory the
     * ratio of the degrees counts twice, but only when they are high.
     */
    private double finerAt(int axis, int joint) {
        int degree = resolution.degrees().get(axis);
        double byDegree = (double) resolution.strategy().fineDegree(degree) / degree;
        return Math.max(1.01, byDegree * meshes(axis).narrowing(joint, resolution.fine(axis)));
    }

    /** By the number of the joint. */
    Map<Integer, Singularity> on(int axis) {
        return found.get(axis);
    }

    /**
     * For each element, the error that is left in the fine space for each unit that it gains on the coarse one. At a
     * singular joint that follows from the rate, and from how much finer the fine space is there.
     */
    double[][] cautions(Strategy strategy) {
        double[][] cautions = Indicators.zeros(resolution);
        for (int axis = 0; axis < cautions.length; axis++) {
            Arrays.fill(cautions[axis], strategy.safetyFactor());
            for (Map.Entry<Integer, Singularity> entry : found.get(axis).entrySet()) {
                double rate = entry.getValue().known() ? entry.getValue().rate() : strategy.fearedRate();
                double safetyFactor = SAFETY / (Math.pow(finerAt(axis, entry.getKey()), rate) - 1);
                for (int element : meshes(axis).elementsAt(entry.getKey())) {
                    cautions[axis][element] = Math.max(cautions[axis][element], safetyFactor);
                }
            }
        }
        return cautions;
    }
}
