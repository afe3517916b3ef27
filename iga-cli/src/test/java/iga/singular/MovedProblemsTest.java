package iga.singular;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.cosh;
import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.Iga;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Boundary;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.result.Spectrum;
import iga.api.result.ToleranceException;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Where an end lies, which way an axis runs and its units must not matter. Singular problems with closed forms are
 * shifted, mirrored and scaled at random, and no result may be further from the truth than its tolerance.
 */
class MovedProblemsTest {
    private static final double INF = Double.POSITIVE_INFINITY;

    /** More can be asked for with -Dtrials=N. */
    private static final int TRIALS = Integer.getInteger("trials", 40);

    /** A shift costs the distance from an end some digits, so that tolerances below this may fail, if they say so. */
    private static final double ALWAYS_MET = 1e-9;

    /** A problem with at least three eigenvalues, which are given from k = 1 on. */
    private record Known(
            String name,
            double start,
            double end,
            DoubleUnaryOperator diffusion,
            DoubleUnaryOperator potential,
            DoubleUnaryOperator density,
            IntToDoubleFunction eigenvalue) {}

    private static Known well(
            String name, double start, double end, DoubleUnaryOperator potential, IntToDoubleFunction eigenvalue) {
        return new Known(name, start, end, x -> 1, potential, x -> 1, eigenvalue);
    }

    /** Near an end the modes of most behave like the distance to the power nu + 1/2, where nu = 0 is critical. */
    private static List<Known> problems(double nu) {
        double c = nu * nu - 0.25;
        double[] bessel = {2.404825557695773, 5.520078110286311, 8.653727912911013}; // Abramowitz and Stegun
        double[] airy = {2.338107410459767, 4.087949444130971, 5.520559828095551};
        return List.of(
                well("secant well", -PI / 2, PI / 2, x -> c / pow(cos(x), 2), k -> pow(k - 0.5 + nu, 2)),
                well("hydrogen", 0, INF, x -> c / (x * x) - 1 / x, k -> -1 / pow(2 * (k - 0.5 + nu), 2)),
                well("radial oscillator", 0, INF, x -> c / (x * x) + x * x, k -> 4 * k - 2 + 2 * nu),
                well("Airy", 0, INF, x -> x, k -> airy[k - 1]),
                well(
                        "Poeschl-Teller",
                        -INF,
                        INF,
                        x -> -(nu + 3) * (nu + 4) / pow(cosh(x), 2),
                        k -> -pow(nu + 4 - k, 2)),
                well("Morse", -INF, INF, x -> pow(nu + 3, 2) * exp(-x) * (exp(-x) - 2), k -> -pow(nu + 3.5 - k, 2)),
                new Known("Bessel", 0, 1, x -> x, x -> 0, x -> x, k -> pow(bessel[k - 1], 2)),
                new Known(
                        "Legendre",
                        -1,
                        1,
                        x -> 1 - x * x,
                        x -> nu * nu / (1 - x * x),
                        x -> 1,
                        k -> (k + nu) * (k + nu - 1)),
                new Known("Chebyshev", -1, 1, x -> sqrt(1 - x * x), x -> 0, x -> 1 / sqrt(1 - x * x), k -> k * k),
                new Known(
                        "Gegenbauer",
                        -1,
                        1,
                        x -> pow(1 - x * x, nu + 1),
                        x -> 0,
                        x -> pow(1 - x * x, nu),
                        k -> (k - 1) * (k + 2 * nu)),
                new Known(
                        "Laguerre",
                        0,
                        INF,
                        x -> pow(x, nu + 1) * exp(-x),
                        x -> 0,
                        x -> pow(x, nu) * exp(-x),
                        k -> k - 1),
                new Known("Hermite", -INF, INF, x -> exp(-x * x), x -> 0, x -> exp(-x * x), k -> 2 * k - 2));
    }

    static IntStream seeds() {
        return IntStream.range(0, TRIALS);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noResultIsFurtherFromTheTruthThanItsTolerance(int seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        List<Known> problems = problems(new double[] {0, 0, 0.25, 1, 2 * random.nextDouble()}[random.nextInt(5)]);
        Known known = problems.get(seed % problems.size());
        double length = (random.nextBoolean() ? 1 : -1) * pow(10, random.nextDouble(-6, 6));
        double shift = random.nextInt(4) == 0 ? 0 : length * random.nextGaussian() * pow(10, random.nextInt(3));
        double energy = pow(10, random.nextDouble(-6, 6));
        double tolerance = pow(10, -2 - seed / problems.size() * 3 % 10);
        double[] ends = {shift + length * known.start, shift + length * known.end};
        Problem moved = Problem.on(Interval.of(Math.min(ends[0], ends[1]), Math.max(ends[0], ends[1])))
                .withDiffusion(x -> energy * length * length * known.diffusion.applyAsDouble((x - shift) / length))
                .withPotential(x -> energy * known.potential.applyAsDouble((x - shift) / length))
                .withDensity(x -> known.density.applyAsDouble((x - shift) / length))
                .withBoundary(Boundary.dirichlet());
        String trial = known.name + " with lowest eigenvalue " + known.eigenvalue.applyAsDouble(1) + " on "
                + moved.box() + ", length " + length + ", energy " + energy + ", tolerance " + tolerance;
        Spectrum spectrum;
        try {
            spectrum = Iga.solve(moved, Method.defaults().withTolerance(tolerance), Modes.lowest(3));
        } catch (ToleranceException shortfall) {
            assertTrue(tolerance < ALWAYS_MET, trial + ": " + shortfall.getMessage());
            return;
        } catch (RuntimeException refusal) {
            throw new AssertionError(trial + ": " + refusal.getMessage(), refusal);
        }
        for (int k = 1; k <= 3; k++) {
            double exact = known.eigenvalue.applyAsDouble(k);
            // An eigenvalue near zero is measured against a hundredth of the gap.
            double scale = Math.max(Math.abs(exact), k == 1 ? (known.eigenvalue.applyAsDouble(2) - exact) / 100 : 0);
            assertEquals(exact, spectrum.eigenvalue(k) / energy, tolerance * scale, trial + ", mode " + k);
        }
    }
}
