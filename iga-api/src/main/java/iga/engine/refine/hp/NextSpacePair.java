package iga.engine.refine.hp;

import iga.api.spi.Mesh;
import iga.engine.refine.Spacing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** Chooses each mesh, and the degree, from the errors of the one before. It learns how well its predictions hold. */
final class NextSpacePair {
    /** The share of the allowed error that is aimed at. A miss costs a solve, and a margin a few percent of one. */
    private static final double AIM = 0.3;

    /** One step makes a smooth element at most so many times narrower: the errors of a poor mesh tell little. */
    private static final double MAX_NARROWING = 5;

    /** The same at a singular joint whose rate is only guessed. */
    private static final double MAX_GUESSED_NARROWING = 100;

    /** A step that adds fewer unknowns than this share is not worth a solve. */
    private static final double LEAST_GROWTH = 1.15;

    /** A step multiplies the unknowns by at most this, beyond so many that cost next to nothing: it may overshoot. */
    private static final double MAX_GROWTH = 6;

    private static final double CHEAP = 3000;

    /** The shortest step that is tried, as a share of the one predicted. */
    private static final double LEAST_STRIDE = 0.05;

    /** A pace below this shows a rough coefficient. */
    private static final double ROUGH_PACE = 0.3;

    private final Strategy strategy;
    private final long modes;

    /** For the highest eigenvalue, by shared axis: the degree to raise the present one to, if the first one was lower. */
    private final DoubleFunction<List<Integer>> bestDegrees;

    /** The order of convergence that was observed, as a share of that of a smooth mode. */
    private double pace = 1;

    /** The error of the smooth elements before the last step, and the one that it aimed at; 0 if it aimed at none. */
    private double errorBefore;

    private double errorAimedAt;

    NextSpacePair(Strategy strategy, long modes, DoubleFunction<List<Integer>> bestDegrees) {
        this.strategy = strategy;
        this.modes = modes;
        this.bestDegrees = bestDegrees;
    }

    /** The same, with nothing learnt. */
    NextSpacePair afresh() {
        return new NextSpacePair(strategy, modes, bestDegrees);
    }

    /** Whether the coarse mesh can follow any wave of the range, wherever the coefficients allow one. */
    static boolean resolvesWaves(SpacePair resolution, double[][] phases) {
        for (int axis = 0; axis < phases.length; axis++) {
            for (int element = 0; element < phases[axis].length; element++) {
                if (excessPhase(resolution, phases, axis, element) > 1) {
                    return false;
                }
            }
        }
        return true;
    }

    private static double excessPhase(SpacePair resolution, double[][] phases, int axis, int element) {
        AxisMeshes meshes = resolution.axes().get(axis);
        for (int joint : meshes.singularities().keySet()) {
            if (Arrays.stream(meshes.elementsAt(joint)).anyMatch(atJoint -> atJoint == element)) {
                return 0; // a potential may be infinite there
            }
        }
        int elements = meshes.elementsAround(element);
        double effective =
                Strategy.effectiveElements(elements, resolution.degrees().get(axis));
        return phases[axis][element]
                * elements
                / effective
                / resolution.strategy().greatestPhase(resolution.degrees().get(axis));
    }

    /** How many times narrower an element must be to resolve so many times more. */
    private static double narrowingToResolve(double more, SpacePair resolution, int axis, int element) {
        int elements = resolution.axes().get(axis).elementsAround(element);
        int degree = resolution.degrees().get(axis);
        return more <= 1
                ? 1
                : Strategy.elementsFor(more * Strategy.effectiveElements(elements, degree), degree) / elements;
    }

    /**
     * The resolution that should meet the tolerance, or the longest step towards it that is affordable; none if no step
     * is.
     *
     * @param errors by shared axis and element, in units of the error allowed
     * @param excess the greatest error of a mode in those units, which is at most the sum of the errors
     */
    Optional<SpacePair> after(
            SpacePair last,
            Singularities singularities,
            double[][] errors,
            double excess,
            double[][] phases,
            double highest) {
        double sum = Arrays.stream(errors).flatMapToDouble(Arrays::stream).sum();
        // The further a prediction reaches, the wider its margin.
        double aim = AIM / Math.pow(Math.max(1, excess), 1.0 / 6);
        double level = level(errors, aim * sum / excess);
        learn(smoothSum(last, singularities, errors, Double.POSITIVE_INFINITY));
        // The errors of a mesh that misses waves say nothing of the order of convergence.
        errorAimedAt = resolvesWaves(last, phases) ? smoothSum(last, singularities, errors, level) : 0;
        List<Integer> degrees = degrees(last, excess, bestDegrees.apply(highest));
        boolean raised = IntStream.range(0, errors.length)
                .anyMatch(axis -> degrees.get(axis) > last.degrees().get(axis));
        for (double stride = 1; stride > LEAST_STRIDE; stride *= 0.7) {
            List<AxisMeshes> axes = new ArrayList<>();
            for (int axis = 0; axis < errors.length; axis++) {
                double[] narrowing = new double[errors[axis].length];
                for (int element = 0; element < narrowing.length; element++) {
                    double byError = raised ? 1 : narrowing(last, axis, errors[axis][element], level);
                    // A phase just over the limit is brought well under it, since the eigenvalues will move.
                    double byPhase = excessPhase(last, phases, axis, element);
                    double wanted = Math.max(byError, byPhase > 0.9 ? 1.2 * byPhase : 1);
                    double damped = narrowingToResolve(wanted, last, axis, element);
                    errorAimedAt = damped > MAX_NARROWING ? 0 : errorAimedAt;
                    narrowing[element] = Math.pow(Math.min(MAX_NARROWING, damped), stride);
                }
                axes.add(refined(last, axis, singularities.on(axis), narrowing, errors[axis], level, stride));
            }
            SpacePair next = last.with(axes, degrees);
            if (next.isAffordable(modes)
                    && (stride < LEAST_STRIDE * 2 || next.fineUnknowns() <= MAX_GROWTH * last.fineUnknowns() + CHEAP)) {
                errorAimedAt = stride < 1 || raised || addsLayers(last, next) ? 0 : errorAimedAt;
                boolean worthwhile = stride == 1 || next.fineUnknowns() > LEAST_GROWTH * last.fineUnknowns();
                return worthwhile ? Optional.of(next) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    /** New layers at a joint bring errors of their own, which would be mistaken for slow convergence. */
    private static boolean addsLayers(SpacePair last, SpacePair next) {
        return IntStream.range(0, last.axes().size())
                .anyMatch(axis -> next.axes().get(axis).singularities().keySet().stream()
                        .anyMatch(joint -> last.axes().get(axis).widthAt(joint)
                                > MAX_NARROWING * next.axes().get(axis).widthAt(joint)));
    }

    /** Whether the errors at joints that can be graded no further already exceed the allowance. */
    static boolean isHopeless(SpacePair last, Singularities singularities, double[][] errors) {
        for (int axis = 0; axis < errors.length; axis++) {
            AxisMeshes meshes = last.axes().get(axis);
            for (Map.Entry<Integer, Singularity> joint : singularities.on(axis).entrySet()) {
                double least = AxisMeshes.leastWidth(meshes.spacing(), joint.getValue());
                for (int element : meshes.elementsAt(joint.getKey())) {
                    if (meshes.coarse().width(element) < 1.5 * least && errors[axis][element] > 1) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** The error to which the worst elements must be brought down for all to add up to some target. */
    private static double level(double[][] errors, double target) {
        double[] sorted =
                Arrays.stream(errors).flatMapToDouble(Arrays::stream).sorted().toArray();
        double left = target;
        for (int i = 0; i < sorted.length; left -= sorted[i++]) {
            if (sorted[i] * (sorted.length - i) > left) {
                return left / (sorted.length - i);
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** The sum of the errors away from singular joints, with each cut down to some level. */
    private static double smoothSum(
            SpacePair resolution, Singularities singularities, double[][] errors, double level) {
        double sum = 0;
        for (int axis = 0; axis < errors.length; axis++) {
            double[] smooth = errors[axis].clone();
            for (int joint : singularities.on(axis).keySet()) {
                Arrays.stream(resolution.axes().get(axis).elementsAt(joint)).forEach(element -> smooth[element] = 0);
            }
            sum += Arrays.stream(smooth).map(error -> Math.min(error, level)).sum();
        }
        return sum;
    }

    private void learn(double error) {
        if (errorAimedAt > 0 && errorBefore > 2 * errorAimedAt) {
            double achieved = Math.log(errorBefore / error) / Math.log(errorBefore / errorAimedAt);
            pace = Math.min(1, pace * Math.max(0.5, achieved));
        }
        errorBefore = error;
    }

    private List<Integer> degrees(SpacePair last, double excess, List<Integer> best) {
        if (!strategy.freeDegree()) {
            return last.degrees();
        }
        int most = pace < ROUGH_PACE ? Strategy.ROUGH_DEGREE : Integer.MAX_VALUE;
        // On a mesh that is fine already, each degree gains about two digits.
        int more = (int) Math.ceil(Math.log10(Math.max(1, excess)) / 2);
        return IntStream.range(0, best.size())
                .mapToObj(axis ->
                        Math.min(Math.min(most, best.get(axis)), last.degrees().get(axis) + more))
                .toList();
    }

    /** How many times narrower a smooth element must be for its error to fall to some level. */
    private double narrowing(SpacePair last, int axis, double error, double level) {
        if (error <= level) {
            return 1;
        }
        // The error of a wave that would cost as much in every element of the axis.
        double relative = strategy.tolerance()
                / strategy.safetyFactor()
                * last.axes().get(axis).coarse().elements();
        double order = Math.max(1, pace * last.convergenceOrder(axis));
        double before = Math.min(1, relative * error);
        return Strategy.phase(before, order) / Strategy.phase(before * level / error, order);
    }

    private AxisMeshes refined(
            SpacePair last,
            int axis,
            Map<Integer, Singularity> singular,
            double[] narrowing,
            double[] errors,
            double level,
            double stride) {
        AxisMeshes meshes = last.axes().get(axis);
        Mesh mesh = meshes.coarse();
        Spacing spacing = meshes.spacing();
        for (Map.Entry<Integer, Singularity> entry : singular.entrySet()) {
            Singularity singularity = entry.getValue();
            for (int element : meshes.elementsAt(entry.getKey())) {
                double wanted = Math.pow(errors[element] / level, 1 / singularity.rate());
                if (wanted > 1) {
                    // Less than a halving would not let the rate be measured.
                    double factor = singularity.known() ? wanted : Math.min(MAX_GUESSED_NARROWING, Math.max(4, wanted));
                    spacing = spacing.gradedTo(
                            spacing.joints().point(entry.getKey()),
                            Math.max(
                                    AxisMeshes.leastWidth(spacing, singularity),
                                    mesh.width(element) / Math.pow(factor, stride)),
                            singularity.rate(),
                            last.convergenceOrder(axis));
                }
                narrowing[element] = 1;
            }
        }
        for (int element = 0; element < narrowing.length; element++) {
            if (narrowing[element] > 1) {
                spacing = spacing.atMost(
                        mesh.width(element) / narrowing[element], mesh.point(element), mesh.point(element + 1));
            }
        }
        return new AxisMeshes(spacing, singular);
    }
}
