package iga.engine.solve.separable.kronecker;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.result.Eigenmodes;
import iga.api.spi.Workers;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SortedSumsTest {
    /** Whole numbers, so that sums are exact; a small range gives ties, and a power crowds the low end. */
    private static double[][] axes(Random random, int dimension) {
        int range = 1 << random.nextInt(12);
        int power = 1 + random.nextInt(3);
        double[][] axes = new double[dimension][];
        Arrays.setAll(
                axes,
                axis -> random.ints(1 + random.nextInt(dimension == 2 ? 200 : 35), 0, range)
                        .mapToDouble(k -> Math.pow(k, power) - 3)
                        .sorted()
                        .toArray());
        return axes;
    }

    private static double[] formed(double[][] axes) {
        double[] sums = {0};
        for (double[] axis : axes) {
            sums = DoubleStream.of(sums)
                    .flatMap(sum -> DoubleStream.of(axis).map(term -> sum + term))
                    .toArray();
        }
        Arrays.sort(sums);
        return sums;
    }

    @Property(tries = 150, seed = "11")
    void anyWindowEqualsThatOfTheFormedSum(@ForAll long seed, @ForAll @IntRange(min = 2, max = 3) int dimension) {
        Random random = new Random(seed);
        double[][] axes = axes(random, dimension);
        double[] all = formed(axes);
        int start = random.nextInt(all.length);
        int end = start + 1 + random.nextInt(all.length - start);
        SortedSums sums = new SortedSums(axes, 1, Workers.of(1 + random.nextInt(3)));
        Eigenmodes.Reader reader = sums.reader(start, end);
        double[] buffer = new double[1 + random.nextInt(3000)];
        for (int at = start; at < end; at += buffer.length) {
            int read = reader.read(buffer);
            assertArrayEquals(
                    Arrays.copyOfRange(all, at, Math.min(end, at + buffer.length)), Arrays.copyOf(buffer, read));
        }
        assertEquals(0, reader.read(buffer));
        Set<String> seen = new HashSet<>();
        for (int rank = start; rank < Math.min(end, start + 50); rank++) {
            int[] indices = sums.indices(rank);
            double[] terms = new double[dimension];
            Arrays.setAll(terms, axis -> axes[axis][indices[axis]]);
            assertEquals(all[rank], sums.get(rank));
            assertEquals(all[rank], DoubleStream.of(terms).sum());
            assertTrue(seen.add(Arrays.toString(indices)));
        }
    }

    @Test
    void theOrderOfTheTermsChangesNoBit() {
        double[] axis = {0.1, 0.2, 0.3};
        double[] values = new double[27];
        new SortedSums(new double[][] {axis, axis, axis}, 27, Workers.of(1))
                .reader(0, 27)
                .read(values);
        assertTrue(DoubleStream.of(values).distinct().count() <= 10, "27 ordered triples are 10 unordered ones");
        assertEquals(SortedSums.sum(new double[] {0.1, 0.2, 0.3}), SortedSums.sum(new double[] {0.3, 0.2, 0.1}));
    }
}
