package iga.engine.solve.separable.kronecker;

import java.util.Arrays;

/** The sums from low up to high, which have the ranks from start up to end. */
record Slab(double low, double high, long start, long end) {
    /** A bucket with more is left to the library's sort, so that clustered sums cannot make insertion quadratic. */
    private static final int MAX_INSERTION = 48;

    /** Whether all its sums are one number; only such a slab can be too large to list. */
    boolean isFlat() {
        return high <= Math.nextUp(low);
    }

    int size() {
        return (int) (end - start);
    }

    /** Lists a slab in order. Its sums are spread almost evenly, so they are dealt into buckets, in linear time. */
    static final class Sorter {
        private double[] unsorted = new double[0];
        private int[] ends = new int[0];
        double[] sorted = new double[0];

        void sort(Sums sums, Slab slab) {
            int size = slab.size();
            if (sorted.length < size) {
                unsorted = new double[size + size / 4];
                sorted = new double[unsorted.length];
                ends = new int[unsorted.length + 2];
            }
            sums.collect(slab.low, slab.high, unsorted);
            double density = Math.min(Double.MAX_VALUE, size / (slab.high - slab.low));
            Arrays.fill(ends, 0, size + 2, 0);
            count(size, slab.low, density);
            boolean crowded = accumulate(size);
            deal(size, slab.low, density);
            for (int bucket = 0, from = 0; crowded && bucket <= size; from = ends[bucket++]) {
                if (ends[bucket] - from > MAX_INSERTION) {
                    Arrays.sort(sorted, from, ends[bucket]);
                }
            }
            insert(size);
        }

        private void count(int size, double low, double density) {
            for (int i = 0; i < size; i++) {
                ends[(int) ((unsorted[i] - low) * density) + 1]++;
            }
        }

        private boolean accumulate(int size) {
            int fullest = 0;
            for (int bucket = 1; bucket <= size + 1; bucket++) {
                fullest = Math.max(fullest, ends[bucket]);
                ends[bucket] += ends[bucket - 1];
            }
            return fullest > MAX_INSERTION;
        }

        private void deal(int size, double low, double density) {
            for (int i = 0; i < size; i++) {
                sorted[ends[(int) ((unsorted[i] - low) * density)]++] = unsorted[i];
            }
        }

        private void insert(int size) {
            for (int i = 1; i < size; i++) {
                double value = sorted[i];
                int j = i;
                for (; j > 0 && sorted[j - 1] > value; j--) {
                    sorted[j] = sorted[j - 1];
                }
                sorted[j] = value;
            }
        }
    }
}
