package iga.api.study;

import iga.api.method.Context;
import iga.api.problem.Coefficient;
import iga.api.problem.Problem;
import iga.api.result.Spectrum;
import iga.engine.equation.scalar.ScalarModel;
import iga.engine.result.Summary;
import iga.engine.study.projection.ModeIntegrals;
import iga.linalg.Lazy;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A function f set against the modes u<sub>k</sub> of a spectrum: the load on each mode, and the combination of the modes
 * that is nearest to f. Arrays have an entry for each mode held, from {@link Spectrum#first} on.
 *
 * <pre>{@code
 * Projection pluck = Projection.of(string, Coefficient.along(0, x -> Math.min(x / 0.2, (1 - x) / 0.8)));
 * double[] amplitudes = pluck.coefficients();
 * }</pre>
 *
 * <p>In 1D the quadrature finds the jumps and kinks of f. In 2D and 3D it refines the mesh evenly, so a rough f gives few
 * digits unless it is rough only along mesh lines; {@link #errorEstimate} tells.
 */
public final class Projection {
    /** The normal equations are dense, and take about a minute at this size. */
    private static final int MAX_MODES = 2000;

    private final ModeIntegrals.Integrals integrals;
    private final ModeIntegrals.Integrals loads;
    private final Lazy<double[]> coefficients;

    private Projection(Spectrum spectrum, Coefficient function, Context context) {
        Problem problem = spectrum.problem();
        // In buckling the load stands where the density does, but it weighs the slopes.
        boolean weighted = !problem.declaration().hasLoadFactors();
        Coefficient density = weighted ? problem.density() : Coefficient.constant(1);
        List<Coefficient> densities = IntStream.range(0, problem.patches())
                .mapToObj(patch -> weighted ? problem.onPatch(patch).density() : density)
                .toList();
        ModeIntegrals modes = new ModeIntegrals(spectrum, context.workers());
        integrals = modes.of(patch -> function);
        loads = density.isConstant()
                ? new ModeIntegrals.Integrals(
                        integrals.values().stream()
                                .map(value -> value * density.constantPart())
                                .toList(),
                        0)
                : modes.of(patch ->
                        Coefficient.of((x, y, z) -> densities.get(patch).at(x, y, z) * function.at(x, y, z)));
        coefficients = new Lazy<>(() -> modes.solveGram(densities::get, loads.values()));
    }

    /**
     * {@return a function against the modes of a spectrum, computed on every processor}
     *
     * @param spectrum holds at most 2000 modes
     * @param function f, of the physical position
     */
    public static Projection of(Spectrum spectrum, Coefficient function) {
        return of(spectrum, function, Context.defaults());
    }

    /**
     * {@return a function against the modes of a spectrum}
     *
     * @param spectrum holds at most 2000 modes
     * @param function f, of the physical position
     * @param context the threads to use
     */
    public static Projection of(Spectrum spectrum, Coefficient function, Context context) {
        if (!ScalarModel.hasItsEquation(spectrum.problem())) {
            throw new IllegalArgumentException(
                    "a projection is weighted by the density of a membrane, beam or plate, and is not defined for "
                            + ScalarModel.exception(spectrum.problem()));
        }
        if (spectrum.count() > MAX_MODES) {
            throw new IllegalArgumentException(
                    "a projection takes at most " + MAX_MODES + " modes, got " + spectrum.count());
        }
        for (int axis = spectrum.problem().physicalDimension(); axis < 3; axis++) {
            if (function.partAlong(axis).isPresent()) {
                throw new IllegalArgumentException("the function " + function + " depends on " + "xyz".charAt(axis)
                        + ", but the problem is " + spectrum.problem().dimension() + "D");
            }
        }
        return new Projection(spectrum, function, context);
    }

    /** {@return the integral of f u<sub>k</sub> over the domain, without the density, for each mode} */
    public double[] integrals() {
        return integrals.values().stream().mapToDouble(Double::doubleValue).toArray();
    }

    /**
     * {@return the c<sub>k</sub> that minimise the integral of density (f - &Sigma; c<sub>k</sub> u<sub>k</sub>)<sup>2</sup>}
     * In buckling the density is 1. The normal equations are solved, when first asked for, because discrete modes are
     * orthogonal in the mass matrix, which a blended rule or a penalty sets apart from that integral.
     */
    public double[] coefficients() {
        return coefficients.get().clone();
    }

    /** {@return how much the last refinement of the quadrature changed an integral, relative to the integrands' size} */
    public double errorEstimate() {
        return Math.max(integrals.errorEstimate(), loads.errorEstimate());
    }

    @Override
    public String toString() {
        return "projection with the integrals "
                + Summary.numbers(
                        integrals.values().size(), i -> integrals.values().get((int) i));
    }
}
