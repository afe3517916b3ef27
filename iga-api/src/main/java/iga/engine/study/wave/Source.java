package iga.engine.study.wave;

import iga.api.problem.Bounds;
import iga.api.problem.Coefficient;
import iga.engine.discrete.assembly.Loads;
import iga.engine.discrete.space.Discretisation;
import iga.linalg.Tensors;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One component of the right-hand side of a wave equation.
 *
 * @param shape the function of position at each time
 * @param varies whether that function changes with the time; if not, it is integrated only once
 * @param signal a factor that depends on the time alone
 * @param bounds those of a shape that varies on a box in x, y, z and t, if it can tell them
 */
public record Source(
        DoubleFunction<Coefficient> shape,
        boolean varies,
        DoubleUnaryOperator signal,
        @Nullable BiFunction<double[], double[], Optional<Bounds>> bounds) {
    /** Adds the loads at a time to a vector. */
    interface Forcing {
        void addTo(double[] forces, double time);
    }

    boolean isNone() {
        return !varies && WaveSetup.isZero(shape.apply(0));
    }

    /** The sources of all components together. */
    static Forcing on(List<Source> sources, Discretisation space) {
        List<Forcing> parts =
                sources.stream().map(source -> source.on(space.scalar())).toList();
        if (parts.size() == 1 || sources.stream().allMatch(Source::isNone)) {
            return parts.get(0);
        }
        return (forces, time) -> {
            double[][] loads = Tensors.zeros(parts.size(), space.scalar().size());
            for (int component = 0; component < loads.length; component++) {
                parts.get(component).addTo(loads[component], time);
            }
            Tensors.addScaled(1, space.components().join(loads), forces);
        };
    }

    private Forcing on(Discretisation space) {
        if (isNone()) {
            return (forces, time) -> {};
        }
        Loads loads = new Loads(space, null, varies);
        double[] fixed =
                varies ? new double[0] : loads.of("the source", shape.apply(0)).loads();
        return (forces, time) -> {
            double factor = signal.applyAsDouble(time);
            if (!Double.isFinite(factor)) {
                throw new IllegalArgumentException("the source must be finite, got " + factor + " at t = " + time);
            }
            Tensors.addScaled(
                    factor,
                    varies
                            ? loads.of("the source at t = " + time, shape.apply(time))
                                    .loads()
                            : fixed,
                    forces);
        };
    }
}
