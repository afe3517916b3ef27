package iga.engine.solve.separable.kronecker;

import iga.api.result.Eigenmodes;
import iga.api.spi.Workers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** All sums of one term from each of two or three ascending lists, by rank from 0, listed a slab at a time. */
public final class SortedSums {
    private static final int MIN_SLAB = 1 << 10;

    /** Small enough to be sorted in cache. */
    private static final int FAST_SLAB = 1 << 18;

    private static final int MAX_SLAB = 1 << 21;

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Listed(Slab slab, double[] values) {}

    private final Sums sums;
    private final int dimension;
    private final int capacity;
    private final Workers workers;
    private volatile @Nullable Listed lastListed;

    /** Prepares for about so many ranks to be read. */
    public SortedSums(double[][] axes, long wanted, Workers workers) {
        sums = new Sums(axes);
        dimension = axes.length;
        this.workers = workers;
        long affordable = Runtime.getRuntime().maxMemory() / 128 / workers.threads();
        long efficient = Math.min(Math.min(MAX_SLAB, affordable), Math.max(FAST_SLAB, 2 * sums.staircase()));
        capacity = (int) Math.max(MIN_SLAB, Math.min(wanted, efficient));
    }

    /** The sum of one term from each axis, rounded as it is in the list. */
    public static double sum(double[] terms) {
        return Sums.sum(terms[0], terms.length > 1 ? terms[1] : 0, terms.length > 2 ? terms[2] : 0);
    }

    public long countBelow(double bound) {
        return sums.countBelow(bound);
    }

    public double get(long rank) {
        Listed listed = lastListed;
        if (listed == null || rank < listed.slab.start() || rank >= listed.slab.end()) {
            Slab slab = around(rank);
            if (slab.isFlat()) {
                return slab.low() + 0.0;
            }
            Slab.Sorter sorter = new Slab.Sorter();
            sorter.sort(sums, slab);
            listed = new Listed(slab, sorter.sorted);
            lastListed = listed;
        }
        return listed.values[(int) (rank - listed.slab.start())];
    }

    /** The index on each axis of the terms of a sum. */
    public int[] indices(long rank) {
        double value = get(rank);
        return Arrays.copyOf(sums.indicesOf(value, rank - sums.countBelow(value)), dimension);
    }

    private Slab around(long rank) {
        Slab slab = new Slab(sums.least(), Math.nextUp(sums.greatest()), 0, sums.size());
        while (slab.end() - slab.start() > capacity && !slab.isFlat()) {
            slab = cut(slab, 0.5, rank);
        }
        return slab;
    }

    /** The part that holds a rank, after a cut at some fraction of the width. */
    private Slab cut(Slab slab, double fraction, long rank) {
        workers.checkInterrupted();
        double guess = slab.low() + fraction * (slab.high() - slab.low());
        double bound = Math.min(Math.nextDown(slab.high()), Math.max(Math.nextUp(slab.low()), guess));
        long below = sums.countBelow(bound);
        return rank < below
                ? new Slab(slab.low(), bound, slab.start(), below)
                : new Slab(bound, slab.high(), below, slab.end());
    }

    /** The next slab. Sums lie about as densely in it as in the one before, which mostly makes one count enough. */
    private Slab after(Slab before) {
        Slab slab = new Slab(before.high(), Math.nextUp(sums.greatest()), before.end(), sums.size());
        double width = (before.high() - before.low()) * Math.min(4, 0.85 * capacity / (before.end() - before.start()));
        double fraction = Math.min(0.5, width / (slab.high() - slab.low()));
        while (slab.end() - slab.start() > capacity && !slab.isFlat()) {
            slab = cut(slab, fraction, slab.start());
            fraction = 0.6;
        }
        return slab;
    }

    /** A reader of the ranks from start up to end, which sorts one slab on each thread at a time. */
    public Eigenmodes.Reader reader(long start, long end) {
        return new SlabReader(start, end);
    }

    private final class SlabReader implements Eigenmodes.Reader {
        private final long start;
        private final long end;
        private final Slab[] slabs = new Slab[Math.min(workers.threads(), 64)];
        private final Slab.Sorter[] sorters = new Slab.Sorter[slabs.length];
        private int ready;
        private int current;
        private long next;

        SlabReader(long start, long end) {
            this.start = start;
            this.end = end;
            next = start;
            for (int i = 0; i < sorters.length; i++) {
                sorters[i] = new Slab.Sorter();
            }
        }

        @Override
        public int read(double[] buffer) {
            int filled = 0;
            while (filled < buffer.length && next < end) {
                if (current == ready) {
                    refill();
                }
                Slab slab = slabs[current];
                int count = (int) Math.min(buffer.length - filled, Math.min(end, slab.end()) - next);
                if (slab.isFlat()) {
                    Arrays.fill(buffer, filled, filled + count, slab.low() + 0.0);
                } else {
                    System.arraycopy(sorters[current].sorted, (int) (next - slab.start()), buffer, filled, count);
                }
                filled += count;
                next += count;
                current += next == slab.end() ? 1 : 0;
            }
            return filled;
        }

        private void refill() {
            workers.report("sorting eigenvalues", (double) (next - start) / (end - start));
            slabs[0] = ready == 0 ? around(next) : after(slabs[ready - 1]);
            for (ready = 1; ready < slabs.length && slabs[ready - 1].end() < end; ready++) {
                slabs[ready] = after(slabs[ready - 1]);
            }
            current = 0;
            workers.forEach(ready, i -> {
                if (!slabs[i].isFlat()) {
                    sorters[i].sort(sums, slabs[i]);
                }
            });
        }
    }
}
