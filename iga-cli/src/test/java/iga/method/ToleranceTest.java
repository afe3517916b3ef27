package iga.method;

import static iga.method.Reference.unitBox;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.Iga;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Boundary;
import iga.api.problem.Coefficient;
import iga.api.problem.Face;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.result.Spectrum;
import iga.api.result.ToleranceException;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** With a tolerance and no other choice, no true error exceeds it. */
class ToleranceTest {
    /** Known eigenvalues from some mode on, which are themselves uncertain by an absolute amount. */
    record Known(String name, Problem problem, int first, double uncertainty, double... values) {
        @Override
        public String toString() {
            return name;
        }
    }

    private static Problem well(double start, double end, DoubleUnaryOperator potential) {
        return Problem.on(Interval.of(start, end)).withPotential(potential);
    }

    private static double[] each(int count, IntToDoubleFunction value) {
        return IntStream.rangeClosed(1, count).mapToDouble(value).toArray();
    }

    private static double square(double x) {
        return x * x;
    }

    /** From the tests of Matslise and Chebfun, and from MATSLISE 2, but for the closed forms. */
    static List<Known> published() {
        Problem mathieu = well(0, Math.PI, x -> 2 * Math.cos(2 * x));
        Problem coffeyEvans =
                well(-Math.PI / 2, Math.PI / 2, x -> -40 * Math.cos(2 * x) + 400 * square(Math.sin(2 * x)));
        Problem paine = well(0, Math.PI, Math::exp);
        Problem marletta = well(0, 12, x -> 3 * (x - 31) / (4 * (x + 1) * square(x + 4)))
                .withBoundary(Face.X0, Boundary.robin(-5.0 / 8));
        Problem three = well(0, 1, x -> x * x - 2)
                .withDiffusion(x -> square(1 + x))
                .withDensity(Math::exp)
                .withBoundary(Face.X1, Boundary.neumann());
        Problem ring = well(0, 2 * Math.PI, x -> 4 * Math.cos(2 * x)).withBoundary(Boundary.periodic());
        double[] mathieus = {-0.110248816992, 3.917024772998, 9.047739259809, 16.032970081406, 25.020840823290};
        double[] triplet = {
            0, 77.91619567714397, 151.46277834645664, 151.46322365765860, 151.46366898835166, 220.15422983525997
        };
        double[] periodic = {
            -1.513956885056520, -1.390676501225323, 2.379199880488686, 3.672232706497191, 5.172665133358294
        };
        return List.of(
                new Known("Mathieu", mathieu, 1, 5e-13, mathieus),
                new Known("Mathieu 20", mathieu, 20, 5e-13, 400.001253135325),
                new Known("Coffey-Evans", coffeyEvans, 1, 1e-13, triplet),
                new Known("Paine", paine, 1, 1e-11, 4.89666937996706, 10.0451898932525, 16.0192672504925),
                new Known("Paine 50", paine, 50, 1e-10, 2507.0504344089),
                new Known("Paine 500", paine, 500, 1e-9, 250007.047629702),
                new Known("Marletta", marletta, 1, 1e-13, -1.185214104750602, 0.044824295667483, 0.272327486048728),
                new Known("three coefficients", three, 1, 6e-12, 1.1704927599022, 26.8633676464100, 78.5490452641401),
                new Known(
                        "varying density",
                        unitBox(1).withDensity(x -> 1 / square(1 + x)),
                        1,
                        0,
                        each(10, k -> 0.25 + square(k * Math.PI / Math.log(2)))),
                new Known("oscillator", well(-15, 15, x -> x * x), 1, 0, each(50, k -> 2 * k - 1)),
                new Known("periodic Mathieu", ring, 1, 1e-14, periodic));
    }

    /** Closed forms, zeros of J0, Ai and Ai' (Abramowitz and Stegun), and roots of matching conditions. */
    static List<Known> rough() {
        Problem drum = unitBox(1).withDiffusion(x -> x).withDensity(x -> x).withBoundary(Face.X0, Boundary.neumann());
        double cut = 1 / Math.PI;
        Problem layers = unitBox(1).withDiffusion(x -> x < cut ? 1 : 4);
        DoubleUnaryOperator flux = k ->
                Math.cos(k * cut) * Math.sin(k * (1 - cut) / 2) + 2 * Math.sin(k * cut) * Math.cos(k * (1 - cut) / 2);
        double halfWidth = 1e-4;
        Problem slit = well(0, 1, x -> Math.abs(x - 0.3) < halfWidth ? -1e7 : 0);
        double inSlit = RateTest.root(k -> k * Math.tan(k * halfWidth) - Math.sqrt(1e7 - k * k), 1, Math.sqrt(1e7) - 1);
        Problem bell = well(0, 1, x -> -2e8 / square(Math.cosh(1e4 * (x - 0.6))));
        Problem pole = well(0, 12, x -> x * x + 0.75 / (x * x));
        Problem legendre =
                Problem.on(Interval.of(-1, 1)).withDiffusion(x -> 1 - x * x).withBoundary(Boundary.neumann());
        Problem skin = unitBox(1).withBoundary(Face.X0, Boundary.robin(-200));
        Problem horn = Problem.on(Interval.of(1e-6, 1)).withDiffusion(x -> x * x);
        return List.of(
                new Known("mode bound to a Robin end", skin, 1, 0, -40000),
                new Known("nearly vanishing diffusion", horn, 1, 0, 0.25 + square(Math.PI / Math.log(1e6))),
                new Known("hydrogen", well(0, 80, x -> 2 / (x * x) - 2 / x), 1, 0, -0.25, -1.0 / 9),
                new Known("drum", drum, 1, 0, square(2.404825557695773), square(5.520078110286311)),
                new Known("Legendre", legendre, 1, 0, 0, 2, 6, 12),
                new Known("kink", well(-20, 23, Math::abs), 1, 0, 1.018792971647471, 2.338107410459767),
                new Known("jump", layers, 1, 0, square(RateTest.root(flux, 3, 6))),
                new Known("narrow well", slit, 1, 1e-5, inSlit * inSlit - 1e7),
                new Known("narrow smooth well", bell, 1, 0, -1e8),
                new Known("half-integer power", pole, 1, 0, 4, 8, 12),
                new Known("steep wall", well(0, 1, x -> 1e12 + 1e9 * x), 1, 0, 1e12 + 2.338107410459767e6));
    }

    @ParameterizedTest
    @MethodSource({"published", "rough"})
    void noTrueErrorExceedsItsEstimateOrTheTolerance(Known known) {
        Modes modes = Modes.range(known.first, known.first + known.values.length - 1L);
        for (double tolerance : new double[] {1e-4, 1e-6, 1e-9, 1e-11}) {
            Spectrum spectrum = Iga.solve(known.problem, Method.defaults().withTolerance(tolerance), modes);
            assertEquals(List.of(), spectrum.warnings());
            for (int j = 0; j < known.values.length; j++) {
                double scale = known.values[j] == 0 ? known.values[j + 1] / 100 : Math.abs(known.values[j]);
                double estimate = spectrum.errorEstimate(known.first + j).orElseThrow();
                String where = "mode " + (known.first + j) + " at " + tolerance;
                assertTrue(estimate <= tolerance, where);
                double allowed = Math.max(estimate, 1e-12) * scale + known.uncertainty;
                assertEquals(known.values[j], spectrum.eigenvalue(known.first + j), allowed, where);
            }
        }
    }

    @Test
    void aSumOfOneVariableTermsStaysOnTheKroneckerPath() {
        DoubleUnaryOperator parabola = x -> x * x;
        Coefficient bowl = Coefficient.along(0, parabola)
                .plus(Coefficient.along(1, parabola))
                .plus(Coefficient.constant(3));
        Problem oscillator = Problem.on(Interval.of(-9, 9), Interval.of(-9, 9)).withPotential(bowl);
        Spectrum levels = Iga.solve(oscillator, Method.defaults(), Modes.lowest(6));
        Reference.assertClose(new double[] {5, 7, 7, 9, 9, 9}, levels.eigenvalues(), 1e-8, "oscillator");
        assertEquals("banded", levels.method().solver().name());
    }

    @Test
    void aToleranceBelowRoundingFailsAndSaysHowFarItGot() {
        Method tooFine = Method.defaults().withTolerance(1e-16);
        ToleranceException failure =
                assertThrows(ToleranceException.class, () -> Iga.solve(unitBox(1), tooFine, Modes.lowest(2)));
        assertTrue(failure.getMessage().contains("reached an estimated error of"), failure.getMessage());
        assertEquals(Reference.PI_SQUARED, failure.best().eigenvalue(1), 1e-13);
    }

    /** A potential below -1/(4 x^2) has no lowest eigenvalue. */
    @Test
    void aProblemWithNoAnswerIsNotCalledConverged() {
        Problem falling = well(0, 1, x -> -5 / (x * x));
        Method method = Method.defaults().withDegree(1).withTolerance(1e-3);
        Exception refusal =
                assertThrows(IllegalArgumentException.class, () -> Iga.solve(falling, method, Modes.lowest(1)));
        assertTrue(refusal.getMessage().contains("unbounded below"), refusal.getMessage());
    }

    @Test
    void allModesNeedAMesh() {
        assertThrows(IllegalArgumentException.class, () -> Iga.solve(unitBox(1), Method.defaults(), Modes.all()));
    }
}
