package iga.engine.refine.extrapolation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.engine.refine.acceptance.ErrorEstimate;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ErrorEstimateTest {
    private static final int[] DOUBLING = {1, 2, 4};

    @Property(tries = 200, seed = "6")
    void coversAnErrorThatFallsAtAnyRate(@ForAll long seed) {
        Random random = new Random(seed);
        double rate = 0.1 * Math.pow(100, random.nextDouble());
        int first = 2 + random.nextInt(5);
        int second = first + 1 + random.nextInt(first);
        int[] parts = {first, second, second + 1 + random.nextInt(second)};
        double[] errors = Arrays.stream(parts)
                .mapToDouble(n -> Math.pow((double) first / n, rate))
                .toArray();
        double estimate = ErrorEstimate.after(errors[0] - errors[1], errors[1] - errors[2], parts, 10, 1);
        assertTrue(estimate >= errors[2] && Double.isFinite(estimate), estimate + " for " + errors[2]);
    }

    @Test
    void isTwiceTheErrorAtFirstOrder() {
        // The errors are 4e-3, 2e-3 and 1e-3.
        assertEquals(2e-3, ErrorEstimate.after(2.0001e-3, 1e-3, DOUBLING, 10, 1), 1e-15);
    }

    @Test
    void changesThatDoNotShrinkGiveNoEstimate() {
        assertEquals(Double.POSITIVE_INFINITY, ErrorEstimate.after(1e-3, 4e-3, DOUBLING, 10, 1));
        assertEquals(Double.POSITIVE_INFINITY, ErrorEstimate.after(1e-3, 1e-3, DOUBLING, 10, 1));
    }

    @Test
    void twoMeshesThatAgreeByChanceAreNotBelieved() {
        // At order 4, errors of 256, 16 and 1 units change by 240 and then by 15.
        assertTrue(ErrorEstimate.after(240e-6, 0, DOUBLING, 4, 1) >= 1e-6);
    }

    @Test
    void aZeroEigenvalueIsMeasuredAgainstTheGapBeyondItsCopies() {
        double[] values = {-1e-15, 2e-15, 50, 80};
        assertEquals(0.5, ErrorEstimate.scale(values, 0), 1e-12);
        assertEquals(50, ErrorEstimate.scale(values, 2));
    }
}
