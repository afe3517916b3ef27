package iga.cli.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.problem.Bounds;
import iga.api.problem.Coefficient;
import iga.api.problem.Interpolant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The bounds of a formula hold every value that it takes, and tell what samples would miss. */
class BoundsTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    static List<String> formulas() {
        List<String> formulas = new ArrayList<>(List.of(
                "x/y",
                "x*x-y",
                "x^3",
                "x^-2",
                "x^1.5+y^-0.5",
                "x^y",
                "(x<y)+(x>=1)",
                "(x==y)|(x!=1)",
                "(-1)^floor(x)"));
        for (String name : Operation.functionNames()) {
            int arguments = Operation.function(name).arguments();
            formulas.add(name + (arguments == 1 ? "(x-y)" : arguments == 2 ? "(x,y)" : "(x>1,y,x*y)"));
        }
        return formulas;
    }

    @ParameterizedTest
    @MethodSource("formulas")
    void everyValueLiesWithinTheBounds(String formula) {
        Coefficient f = Scope.EMPTY.coefficient(formula, 2);
        Random random = new Random(formula.hashCode());
        for (int box = 0; box < 300; box++) {
            double[] lower = {4 * random.nextGaussian(), 2 * random.nextGaussian(), 0};
            double width = Math.pow(10, 1 - 4 * random.nextDouble());
            Bounds bounds = f.bounds(lower, new double[] {lower[0] + width, lower[1] + width, 0})
                    .orElseThrow();
            for (int point = 0; point < 20; point++) {
                double value = f.at(lower[0] + width * random.nextDouble(), lower[1] + width * random.nextDouble(), 0);
                double slack = 1e-14 * Math.abs(value);
                assertTrue(
                        !Double.isFinite(value) || (value >= bounds.low() - slack && value <= bounds.high() + slack),
                        () -> value + " outside " + bounds);
            }
        }
    }

    private static Bounds on(String formula, double from, double to) {
        return Scope.EMPTY
                .coefficient(formula, 1)
                .bounds(new double[] {from, 0, 0}, new double[] {to, 0, 0})
                .orElseThrow();
    }

    @Test
    void aSmallPeakOnASteepSlopeIsDetail() {
        String formula = "100*x^2+1e-3*exp(-((x-0.3)/1e-9)^2)";
        assertEquals(1e-3, on(formula, 0, 1).detail(), 1e-18);
        assertEquals(0, on(formula, 0.4, 1).detail());
        assertEquals(0, on(formula, 0.3 - 1e-9, 0.3 + 1e-9).detail());
    }

    @Test
    void onlyASwitchThatChangesTheValueIsRough() {
        String section = "1+5*(abs(x-0.5)<1e-9)";
        assertFalse(on(section, 0, 1).smooth());
        assertEquals(Bounds.of(6, 6), on(section, 0.5 - 5e-10, 0.5 + 5e-10));
        assertEquals(Bounds.of(1, 1), on(section, 0.6, INFINITY));
    }

    @Test
    void aFarWellShowsOnAnInfiniteInterval() {
        assertEquals(-6, on("-6*sech(x-5e5)^2", 100, INFINITY).low());
        assertEquals(0, on("-6*sech(x-5e5)^2", 6e5, INFINITY).low(), 0);
    }

    @Test
    void aSpikeInOneRowOfATableIsDetail() {
        double[] x = IntStream.rangeClosed(0, 1000).mapToDouble(i -> i / 1000.0).toArray();
        double[] y = IntStream.rangeClosed(0, 1000)
                .mapToDouble(i -> 7 * x[i] + (i == 333 ? 0.01 : 0))
                .toArray();
        assertEquals(0.01, Interpolant.linear(x, y).bounds(0, 1).orElseThrow().detail(), 1e-12);
        assertEquals(0, Interpolant.linear(x, y).bounds(0.5, 1).orElseThrow().detail());
        Interpolant cubic = Interpolant.cubic(x, y);
        Bounds near = cubic.bounds(0.3311, 0.3319).orElseThrow();
        for (double t = 0.3311; t < 0.3319; t += 1e-5) {
            assertTrue(cubic.applyAsDouble(t) >= near.low() && cubic.applyAsDouble(t) <= near.high());
        }
    }

    @Test
    void aLambdaKnowsNoBounds() {
        Coefficient sum = Scope.EMPTY.coefficient("x", 1).plus(Coefficient.along(0, Math::sin));
        assertTrue(sum.bounds(new double[3], new double[] {1, 1, 1}).isEmpty());
    }
}
