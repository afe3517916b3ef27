package iga.api.study;

import static java.util.Objects.requireNonNull;

import iga.api.method.Context;
import iga.api.method.Method;
import iga.api.problem.Bounds;
import iga.api.problem.Coefficient;
import iga.api.problem.Problem;
import iga.api.result.Motion;
import iga.engine.form.EquationTerms;
import iga.engine.study.wave.CentralDifferences;
import iga.engine.study.wave.Source;
import iga.engine.study.wave.WaveSetup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

/**
 * The equation density u<sub>tt</sub> - div(diffusion grad u) + potential u = source, with a problem's coefficients and
 * boundary conditions, to be stepped by central differences. Each {@code with} method gives a changed copy.
 *
 * <pre>{@code
 * Wave plucked = Wave.of(Problem.on(Interval.of(0, 1)), 2)
 *         .withInitial(Coefficient.along(0, x -> x * (1 - x)))
 *         .withProbe(0.5);
 * Motion motion = plucked.start(Method.defaults().withElements(50), Context.defaults());
 * while (motion.advance()) {
 *     System.out.println(motion.time() + " " + motion.probes()[0]);
 * }
 * }</pre>
 *
 * <p>In a solid the equation is density u<sub>tt</sub> - div(stress) = source. Its data are given one component at a time,
 * and the methods that take no component refuse it.
 *
 * <p>{@link Motion#warnings} says if the mesh or the step does not resolve the data or the motion. A plain lambda is only
 * sampled, so a peak or a pulse that fits between the samples goes unnoticed unless the function gives its {@link Bounds}.
 */
public final class Wave {
    /** A source that knows its bounds in space and time, so that no pulse is too short to be noticed. */
    public interface BoundedSource extends DoubleFunction<Coefficient> {
        /**
         * {@return the bounds on a box, if they are known} They must be known on every box or on none.
         *
         * @param lower the least x, y, z and t
         * @param upper the greatest, which may equal them
         */
        Optional<Bounds> bounds(double[] lower, double[] upper);
    }

    private final WaveSetup setup;

    private Wave(WaveSetup setup) {
        this.setup = setup;
    }

    /**
     * {@return a wave that starts at rest and has no source}
     *
     * @param problem a problem with the second-order equation, or a solid, on a finite domain that is no section of a body of revolution
     * @param time how long to run, from time 0
     */
    public static Wave of(Problem problem, double time) {
        EquationTerms equation = EquationTerms.of(problem);
        if (equation.order() > 1 || !(equation.isScalar() || equation.isSystem())) {
            throw new IllegalArgumentException("a wave needs the second-order equation or a solid, got "
                    + (equation.form().revolves()
                            ? "a body of revolution"
                            : problem.declaration().name()));
        }
        if (problem.domain().isEmpty() && problem.box().stream().anyMatch(axis -> Double.isInfinite(axis.length()))) {
            throw new IllegalArgumentException("a wave needs a finite domain, got " + problem.box());
        }
        Coefficient zero = Coefficient.constant(0);
        Source none = new Source(t -> zero, false, t -> 1, null);
        int components = equation.form().components();
        List<Coefficient> atRest = Collections.nCopies(components, zero);
        return new Wave(new WaveSetup(
                problem,
                atRest,
                atRest,
                Collections.nCopies(components, none),
                List.of(),
                positive("time", time),
                OptionalDouble.empty(),
                true));
    }

    private static double positive(String name, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException("the " + name + " must be positive and finite, got " + value);
        }
        return value;
    }

    /**
     * {@return this wave with a displacement at time 0} It is projected onto the space in the norm of the density.
     *
     * @param initial a function of the physical position
     */
    public Wave withInitial(Coefficient initial) {
        return withInitial(onlyComponent(), initial);
    }

    /**
     * {@return this wave with one component of the displacement at time 0}
     *
     * @param component from 0, as in an eigenfunction
     * @param initial a function of the physical position
     */
    public Wave withInitial(int component, Coefficient initial) {
        return with(
                replaced(setup.initial(), component, requireNonNull(initial, "initial")),
                setup.velocity(),
                setup.sources(),
                setup.probes());
    }

    /**
     * {@return this wave with a velocity at time 0}
     *
     * @param velocity a function of the physical position
     */
    public Wave withVelocity(Coefficient velocity) {
        return withVelocity(onlyComponent(), velocity);
    }

    /**
     * {@return this wave with one component of the velocity at time 0}
     *
     * @param component from 0, as in an eigenfunction
     * @param velocity a function of the physical position
     */
    public Wave withVelocity(int component, Coefficient velocity) {
        return with(
                setup.initial(),
                replaced(setup.velocity(), component, requireNonNull(velocity, "velocity")),
                setup.sources(),
                setup.probes());
    }

    /**
     * {@return this wave with a source that keeps its shape} It is integrated once, and costs a step next to nothing.
     *
     * @param shape a function of the physical position
     * @param signal the factor by which it is multiplied at each time; a {@link Coefficient.Piecewise} can give its bounds
     */
    public Wave withSource(Coefficient shape, DoubleUnaryOperator signal) {
        return withSource(onlyComponent(), shape, signal);
    }

    /**
     * {@return this wave with one component of a source that keeps its shape}
     *
     * @param component from 0, as in an eigenfunction
     * @param shape a function of the physical position
     * @param signal the factor by which it is multiplied at each time
     */
    public Wave withSource(int component, Coefficient shape, DoubleUnaryOperator signal) {
        requireNonNull(shape, "shape");
        return with(component, new Source(t -> shape, false, requireNonNull(signal, "signal"), null));
    }

    /**
     * {@return this wave with any source} It is integrated at every step, which costs more than the step itself.
     *
     * @param source the function of the physical position at each time, which may be a {@link BoundedSource}
     */
    public Wave withSource(DoubleFunction<Coefficient> source) {
        return withSource(onlyComponent(), source);
    }

    /**
     * {@return this wave with one component of any source}
     *
     * @param component from 0, as in an eigenfunction
     * @param source the function of the physical position at each time, which may be a {@link BoundedSource}
     */
    public Wave withSource(int component, DoubleFunction<Coefficient> source) {
        return with(
                component,
                new Source(
                        requireNonNull(source, "source"),
                        true,
                        t -> 1,
                        source instanceof BoundedSource bounded ? bounded::bounds : null));
    }

    private Wave with(int component, Source source) {
        return with(setup.initial(), setup.velocity(), replaced(setup.sources(), component, source), setup.probes());
    }

    private int onlyComponent() {
        if (setup.initial().size() > 1) {
            throw new IllegalArgumentException(
                    "this wave has " + setup.initial().size() + " components; say which one is meant");
        }
        return 0;
    }

    private static <T> List<T> replaced(List<T> components, int index, T value) {
        List<T> changed = new ArrayList<>(components);
        changed.set(index, value);
        return List.copyOf(changed);
    }

    /**
     * {@return this wave with one more point at which the displacement is read}
     *
     * @param position x, and y and z as far as the domain has them
     */
    public Wave withProbe(double... position) {
        int dimension = setup.problem().physicalDimension();
        if (position.length != dimension || !Arrays.stream(position).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("a probe in this domain has " + dimension + " finite coordinate"
                    + (dimension == 1 ? "" : "s") + ", got " + Arrays.toString(position));
        }
        List<double[]> probes = new ArrayList<>(setup.probes());
        probes.add(position.clone());
        return with(setup.initial(), setup.velocity(), setup.sources(), List.copyOf(probes));
    }

    /**
     * {@return this wave with another step than 0.9 of the critical one} A step that does not divide the time is
     * shortened until it does.
     *
     * @param step at most the critical step, or {@link #start} refuses it
     */
    public Wave withStep(double step) {
        return withStep(step, true);
    }

    /**
     * {@return this wave with a step that may be above the critical one} This serves to show the instability.
     *
     * @param step any positive step
     */
    public Wave withUncheckedStep(double step) {
        return withStep(step, false);
    }

    private Wave withStep(double step, boolean checked) {
        return new Wave(new WaveSetup(
                setup.problem(),
                setup.initial(),
                setup.velocity(),
                setup.sources(),
                setup.probes(),
                setup.end(),
                OptionalDouble.of(positive("step", step)),
                checked));
    }

    private Wave with(
            List<Coefficient> initial, List<Coefficient> velocity, List<Source> sources, List<double[]> probes) {
        return new Wave(new WaveSetup(
                setup.problem(), initial, velocity, sources, probes, setup.end(), setup.step(), setup.checksStep()));
    }

    /**
     * {@return the wave at time 0, discretised} The penalty {@code auto} here means the best outlier removal that holds,
     * since that gives the longest step.
     *
     * @param method a method with a given mesh
     * @param context the plugins, threads and listener to use
     */
    public Motion start(Method method, Context context) {
        if (method.tolerance().isPresent()) {
            throw new IllegalArgumentException(
                    "a wave needs a given mesh, since a tolerance speaks of eigenvalues alone; give the number of elements");
        }
        return new CentralDifferences(setup, method, requireNonNull(context, "context"));
    }
}
