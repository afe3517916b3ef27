package iga.solvers.elimination;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.spi.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The generated kernels and the lanes, against each other and against plain elimination, at awkward sizes. */
class KernelTest {
    private static final Workers ONE = Workers.of(1);

    static IntStream widths() {
        return IntStream.rangeClosed(1, RowKernels.MAX_WIDTH);
    }

    @ParameterizedTest
    @MethodSource("widths")
    void allCountsAgree(int width) {
        for (int size : new int[] {width + 1, RowKernel.ROWS_PER_CALL + 1}) {
            TestPencil pencil = TestPencil.random(size, width, size);
            PreparedPencil prepared = new PreparedPencil(pencil, ONE);
            assertNotNull(prepared.kernel);
            double[] shifts = new Random(width).doubles(13, -1, 1).toArray();
            Inertia[] lanes = new LaneCount(prepared, shifts, 0.7).run(ONE);
            int[] precise = new PreciseLaneCount(pencil, shifts).run(ONE);
            for (int q = 0; q < shifts.length; q++) {
                Inertia single = Inertia.at(prepared, prepared.kernel, shifts[q]);
                assertEquals(PreciseFactor.passing(pencil).countBelow(shifts[q]), single.count());
                assertEquals(single.count(), lanes[q].count());
                assertEquals(single.count(), precise[q]);
                assertEquals(single.logDeterminant(), lanes[q].logDeterminant(), 1e-7);
            }
            assertEquals(pencil.countBelow(shifts[0]), lanes[0].count());
        }
    }

    /** Were the step wrong, bisection would still find every value, and only the time would show it. */
    @ParameterizedTest
    @MethodSource("widths")
    void oneInverseStepFindsTheIndexAndSquaresTheError(int width) {
        TestPencil pencil = TestPencil.random(RowKernel.ROWS_PER_CALL + 7, width, width);
        PreparedPencil prepared = new PreparedPencil(pencil, ONE);
        double exact = bisected(pencil, 40, 4e-15);
        RayleighEstimate found = new InverseStep(prepared, -1, ONE).from(exact + 1e-10);
        assertEquals(40, found.index());
        assertEquals(exact, found.value(), 2e-14);
        assertTrue(found.rounding() < 1e-11 && found.distance() < 1e-7, found::toString);
    }

    private static double bisected(TestPencil pencil, int index, double tolerance) {
        PreciseBisection.Search search = new PreciseBisection.Search(index, 0, tolerance);
        new PreciseBisection(pencil, ONE).run(List.of(search));
        return search.value();
    }

    @Test
    void countsIn32DigitsTellNeighbouringDoublesApart() {
        TestPencil pencil = TestPencil.random(60, 4, 2);
        double value = bisected(pencil, 31, 1e-30);
        double[] shifts = IntStream.rangeClosed(-3, 3)
                .mapToDouble(ulps -> value + ulps * Math.ulp(value))
                .toArray();
        int[] exact = Arrays.stream(shifts).mapToInt(pencil::countBelow).toArray();
        assertEquals(1, exact[6] - exact[0]);
        assertArrayEquals(exact, new PreciseLaneCount(pencil, shifts).run(ONE));
        assertArrayEquals(
                exact,
                Arrays.stream(shifts)
                        .mapToInt(PreciseFactor.passing(pencil)::countBelow)
                        .toArray());
    }

    @Test
    void aZeroPivotIsReportedAndNeverCounted() {
        TestPencil pencil = TestPencil.standard(9, 2, (row, k) -> k == 0 ? 2 : k == 1 ? -1 : 0);
        PreparedPencil prepared = new PreparedPencil(pencil, ONE);
        assertEquals(-1, new LaneCount(prepared, new double[] {1}, 1).run(ONE)[0].count());
        assertEquals(-1, new PreciseLaneCount(pencil, new double[] {1}).run(ONE)[0]);
        assertEquals(-1, Inertia.at(prepared, prepared.kernel, 1).count());
        // Three of the eigenvalues 2 - 2 cos(j pi / 10) lie below 1.
        assertEquals(3, PreciseFactor.passing(pencil).countBelow(1));
    }
}
