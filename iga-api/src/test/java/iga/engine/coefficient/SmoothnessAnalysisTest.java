package iga.engine.coefficient;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.problem.Coefficient;
import iga.api.problem.Interval;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/** The search for jumps, kinks and poles finds those that are there, and no others. */
class SmoothnessAnalysisTest {
    private static final Interval UNIT = Interval.of(0, 1);
    private static final int SAMPLES = 1 << 12;

    private static AxisCoefficient profile(Role role, DoubleUnaryOperator function) {
        return new AxisCoefficient(new CoefficientEntry("f", role, Coefficient.along(0, function)), 0, 0, function);
    }

    private static SmoothnessAnalysis of(Interval interval, DoubleUnaryOperator potential, Double... breaks) {
        List<AxisCoefficient> profiles = List.of(
                AxisCoefficient.constant(Role.SLOPE_STIFFNESS, 1),
                profile(Role.POTENTIAL, potential),
                AxisCoefficient.constant(Role.MASS, 1));
        return new SmoothnessAnalysis(interval, profiles, List.of(breaks), SAMPLES);
    }

    private static double[] rough(Interval interval, DoubleUnaryOperator potential, Double... breaks) {
        return of(interval, potential, breaks).roughPoints().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    @Test
    void aJumpIsFoundWhereverItLiesAndHoweverSmallItIs() {
        Random random = new Random(1);
        for (int trial = 0; trial < 50; trial++) {
            double length = Math.pow(10, random.nextDouble(-9, 9));
            double start = length * 10 * random.nextGaussian();
            double jump = start + length * random.nextDouble(0.001, 0.999);
            double height = Math.pow(10, random.nextDouble(-8, 8));
            DoubleUnaryOperator step =
                    x -> (Math.cos((x - start) / length) + (x < jump ? 0 : height)) / length / length;
            assertArrayEquals(new double[] {jump}, rough(Interval.of(start, start + length), step), 1e-12 * length);
        }
    }

    @Test
    void roundPositionsComeOutExactly() {
        assertArrayEquals(new double[] {0.3, 0.5}, rough(UNIT, x -> (x < 0.3 ? 1 : 2) + Math.abs(x - 0.5)));
        assertArrayEquals(new double[] {0}, rough(Interval.of(-1, 1), Math::signum));
    }

    @Test
    void cuspsAndPolesAreRough() {
        assertArrayEquals(new double[] {0.7}, rough(UNIT, x -> Math.sqrt(Math.abs(x - 0.7))), 1e-12);
        assertArrayEquals(new double[] {0.7}, rough(UNIT, x -> Math.log(Math.abs(x - 0.7) + 1e-300)), 1e-12);
    }

    @Test
    void bothSidesOfAThinLayerAndEveryStepOfAStairAreFound() {
        assertArrayEquals(new double[] {0.4, 0.401}, rough(UNIT, x -> x >= 0.4 && x < 0.401 ? 5 : 0), 1e-14);
        assertEquals(99, rough(UNIT, x -> Math.floor(100 * x)).length);
    }

    @Test
    void aJumpBesideAnotherIsFound() {
        assertArrayEquals(
                new double[] {0.4, 0.400001}, rough(UNIT, x -> (x < 0.4 ? 0 : 1) + (x < 0.400001 ? 0 : 1)), 1e-14);
    }

    @Test
    void aKnownBreakIsNotReportedAgain() {
        assertArrayEquals(new double[] {0.6}, rough(UNIT, x -> (x < 0.3 ? 1 : 2) * (x < 0.6 ? 1 : 3), 0.3));
    }

    @Test
    void fastAndSteepAndNoisyFunctionsAreSmooth() {
        List<DoubleUnaryOperator> functions = List.of(
                x -> Math.sin(300 * x),
                x -> Math.tanh(1000 * (x - 0.5)),
                x -> Math.exp(60 * x),
                x -> (1 - Math.exp(-(x + 0.1) * 1e-5)) * 1e5);
        for (DoubleUnaryOperator function : functions) {
            assertArrayEquals(new double[0], rough(UNIT, function));
            assertTrue(of(UNIT, function).isRegular());
        }
    }

    @Test
    void aSingularEndIsNoRoughPointButHasNoSmoothReach() {
        SmoothnessAnalysis coulomb = of(UNIT, x -> 1 / x);
        assertTrue(coulomb.roughPoints().isEmpty());
        assertEquals(0, coulomb.smoothReach(false));
        assertTrue(coulomb.smoothReach(true) > 0.1);
        assertFalse(coulomb.isRegular());
    }

    @Test
    void theSeriesAtAnEndIsTaylors() {
        double h = 0.1;
        double[] series = of(UNIT, Math::exp).series(profile(Role.POTENTIAL, Math::exp), false, h, 3);
        assertArrayEquals(new double[] {1, h, h * h / 2, h * h * h / 6}, series, 1e-11);
    }

    @Test
    void aPeriodicAxisClosesSmoothlyOnlyIfTheSlopesAgreeToo() {
        assertTrue(of(UNIT, x -> Math.sin(2 * Math.PI * x)).joinsSmoothly());
        assertFalse(of(UNIT, x -> x * (1 - x)).joinsSmoothly());
    }
}
