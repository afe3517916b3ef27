package iga.engine.study.wave;

import iga.api.method.Method;
import iga.api.problem.Bounds;
import iga.api.problem.Coefficient;
import iga.api.problem.Coefficient.Piecewise;
import iga.api.problem.Problem;
import iga.api.spi.Workers;
import iga.engine.coefficient.CoefficientEntry;
import iga.engine.coefficient.Role;
import iga.engine.discrete.space.Discretisation;
import iga.engine.study.wave.SamplingError.Enclosure;
import iga.engine.study.wave.SamplingError.Norm;
import iga.linalg.Tensors;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Whether the mesh and the step resolve a wave's data and its motion, and if not, which mesh or step would. */
final class ResolutionCheck {
    /** An estimated relative error above this earns a warning. */
    private static final double TOLERANCE = 0.05;

    /** The mesh or step that is proposed has about this error. */
    private static final double TARGET = 0.01;

    /** The limit for the share of a function, in the norm of the density, that the space cannot hold. */
    private static final double SPACE_TOLERANCE = 0.02;

    private final Dynamics dynamics;
    private final Discretisation space;
    private final Workers workers;
    private final TimeSteps steps;
    private final Method method;

    /** At most one warning for each subject. */
    private final Map<String, String> warnings = new LinkedHashMap<>();

    private final ShortWaves shortWaves;
    private double velocityTime;
    private boolean forced;
    private boolean meshIsTooCoarse;

    /** The method is the one that was asked for, in whose terms a mesh is proposed. */
    ResolutionCheck(Dynamics dynamics, TimeSteps steps, Method method) {
        this.dynamics = dynamics;
        this.steps = steps;
        this.method = method;
        space = dynamics.plainSpace();
        workers = space.workers();
        shortWaves = new ShortWaves(space);
    }

    /** Checks that the quadrature points see the coefficients. A wave follows the mean of 1 / stiffness. */
    void checkCoefficients(Problem problem) {
        for (CoefficientEntry entry : CoefficientEntry.allIn(problem)) {
            UnaryOperator<Bounds> followed =
                    entry.role() == Role.SLOPE_STIFFNESS ? Bounds::reciprocal : UnaryOperator.identity();
            checkSampling("the " + entry.name(), entry.values(), followed, Norm.INTEGRAL);
        }
    }

    /** Checks that the quadrature points see a function of the position. */
    void checkSampling(String name, Coefficient function, Norm norm) {
        checkSampling(name, function, UnaryOperator.identity(), norm);
    }

    private void checkSampling(String name, Coefficient function, UnaryOperator<Bounds> change, Norm norm) {
        if (function.isConstant()) {
            return;
        }
        Enclosure bounds = (lower, upper) -> function.bounds(Arrays.copyOf(lower, 3), Arrays.copyOf(upper, 3))
                .map(change);
        SamplingError error = SamplingError.of(bounds, norm, space, null, workers);
        if (error.exceeds(TOLERANCE)) {
            OptionalInt bisections = error.bisections(true, false, TOLERANCE / 2);
            warnOfMesh(
                    name,
                    name + " has detail that is finer than the mesh; "
                            + (bisections.isPresent()
                                    ? "try " + mesh(1L << bisections.getAsInt())
                                    : "no mesh within reach resolves it, so smooth any jump or widen any peak"));
        }
    }

    /** Checks the relative error of a function's projection onto the space, if any point has seen it. */
    void checkProjection(String name, double missed, boolean seen) {
        if (!seen) {
            warnings.putIfAbsent(name, name + " is 0 at every quadrature point");
        } else if (missed > SPACE_TOLERANCE) {
            double factor = Math.pow(
                    missed / TARGET, 1.0 / (space.patches().get(0).space(0).degree() + 1));
            warnOfMesh(
                    name,
                    "the mesh misses " + Math.round(100 * missed) + "% of " + name
                            + ", which is too sharp for it or does not meet a Dirichlet condition; if it is smooth, try "
                            + mesh((long) Math.ceil(factor)));
        }
    }

    /** Checks that the quadrature points and the steps see a source. */
    void checkSource(Source source) {
        forced |= !source.isNone();
        if (source.bounds() != null) {
            checkSteps(SamplingError.of(source.bounds()::apply, Norm.INTEGRAL, space, steps, workers), true);
        } else if (!source.varies()) {
            checkSampling("the source", source.shape().apply(0), Norm.INTEGRAL);
            if (source.signal() instanceof Piecewise signal) {
                Enclosure bounds = (lower, upper) -> signal.bounds(lower[3], upper[3]);
                checkSteps(SamplingError.of(bounds, Norm.INTEGRAL, null, steps, workers), false);
            }
        }
    }

    /** Proposes a shorter step if that is enough, else a finer mesh, else both. */
    private void checkSteps(SamplingError error, boolean variesInSpace) {
        if (!error.exceeds(TOLERANCE)) {
            return;
        }
        String subject = "the source in time";
        OptionalInt inTime = error.bisections(false, true, TOLERANCE / 2);
        if (inTime.isPresent() || !variesInSpace) {
            warnings.put(
                    subject,
                    "the source changes faster than the steps can follow; "
                            + (inTime.isPresent()
                                    ? "try " + halvedStep(inTime.getAsInt())
                                    : "no step within reach resolves it, so lengthen any pulse"));
            return;
        }
        OptionalInt inSpace = error.bisections(true, false, TOLERANCE / 2);
        OptionalInt finer = inSpace.isPresent() ? inSpace : error.bisections(true, true, TOLERANCE / 2);
        String advice = finer.isEmpty()
                ? "no mesh or step within reach resolves it, so widen any peak and lengthen any pulse"
                : "try " + mesh(1L << finer.getAsInt())
                        + (inSpace.isPresent() ? "" : " and at most " + halvedStep(finer.getAsInt()));
        warnOfMesh(subject, "the source has detail that is finer than the mesh or the step; " + advice);
    }

    /**
     * Sees the motion after each step, and at time 0. Waves that are too short for the mesh come and go, so they are
     * looked for whenever the time has doubled, and at eighths of the whole.
     *
     * @param velocity gives a new array
     */
    void checkMotion(long step, double[] displacement, Supplier<double[]> velocity) {
        boolean last = step == steps.count();
        // A free motion keeps its frequencies.
        if (step == 0 || (last && forced)) {
            checkPhase(displacement, velocity.get());
        }
        if (last || Long.bitCount(step) <= 1 || step % (steps.count() / 8 + 1) == 0) {
            double[] amplitude = velocity.get();
            Tensors.scale(velocityTime, amplitude);
            shortWaves.add(List.of(displacement, amplitude));
        }
        if (last && !meshIsTooCoarse && shortWaves.share() > SPACE_TOLERANCE) {
            warnOfMesh("waves", "the motion has waves of a few elements, too short for the mesh; try " + mesh(4));
        }
    }

    private void checkPhase(double[] displacement, double[] velocity) {
        PhaseError phase = new PhaseError(dynamics, displacement, velocity, steps);
        double error = phase.at(steps.length());
        if (error > TOLERANCE) {
            warnings.put(
                    "phase",
                    "the step is too long for the frequencies in this motion, which by the end may be "
                            + (error < 1 ? "off by " + Math.round(100 * error) + "%" : "wholly out of phase") + "; try "
                            + step(step -> phase.at(step) <= TARGET));
        }
        velocityTime = phase.velocityTime();
    }

    private void warnOfMesh(String subject, String warning) {
        meshIsTooCoarse = true;
        warnings.putIfAbsent(subject, warning);
    }

    private String mesh(long factor) {
        return method.elements().isEmpty()
                ? factor + " times as many elements along each axis"
                : method.elements().stream()
                                .map(count -> Long.toString(count * factor))
                                .collect(Collectors.joining("x"))
                        + " elements";
    }

    private String halvedStep(int times) {
        return step(step -> step <= Math.scalb(steps.length(), -times));
    }

    /** The longest step that will do among 5, 2 and 1 times a power of ten, which divide most times. */
    private String step(DoublePredicate suffices) {
        for (int exponent = (int) Math.floor(Math.log10(steps.length())); ; exponent--) {
            for (int digit : new int[] {5, 2, 1}) {
                BigDecimal step = BigDecimal.valueOf(digit, -exponent);
                if (step.doubleValue() < steps.length()
                        && (step.doubleValue() == 0 || suffices.test(step.doubleValue()))) {
                    return "a step of " + step;
                }
            }
        }
    }

    List<String> warnings() {
        return new ArrayList<>(warnings.values());
    }
}
