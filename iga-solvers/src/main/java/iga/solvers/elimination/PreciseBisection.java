package iga.solvers.elimination;

import iga.api.spi.BandedPencil;
import iga.api.spi.ComputationException;
import iga.api.spi.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Pins eigenvalues between two inertia counts in 32 digits. It needs no gap, and is slow. The first counts lie just
 * around a guess, and later ones further out until they enclose the eigenvalue. All eigenvalues take each step
 * together, so that their counts fill SIMD lanes and the members of a cluster share them.
 */
public final class PreciseBisection {
    /** The first counts lie this share of the tolerance from the guess, so that two suffice despite rounding. */
    private static final double FIRST_REACH = 0.9;

    /** The factor by which the counts move outwards. */
    private static final double WIDENING = 8;

    private final BandedPencil pencil;
    private final Workers workers;

    public PreciseBisection(BandedPencil pencil, Workers workers) {
        this.pencil = pencil;
        this.workers = workers;
    }

    /** Narrows each search until it is within its tolerance. */
    public void run(List<Search> searches) {
        List<Search> open = searches;
        while (!open.isEmpty()) {
            workers.report("resolving clusters", 1 - (double) open.size() / searches.size());
            double[] shifts = new double[open.size()];
            int[] shiftOf = new int[open.size()];
            int distinct = 0;
            for (int i = 0; i < shifts.length; i++) {
                double shift = open.get(i).next;
                if (distinct == 0 || shift != shifts[distinct - 1]) {
                    shifts[distinct++] = shift;
                }
                shiftOf[i] = distinct - 1;
            }
            int[] counts = countsBelow(Arrays.copyOf(shifts, distinct));
            List<Search> narrower = new ArrayList<>();
            for (int i = 0; i < shifts.length; i++) {
                if (open.get(i).narrow(counts[shiftOf[i]])) {
                    narrower.add(open.get(i));
                }
            }
            open = narrower;
        }
    }

    private int[] countsBelow(double[] shifts) {
        int[] counts = new int[shifts.length];
        Arrays.fill(counts, -1);
        int batches =
                shifts.length < PreciseLaneCount.LEAST_LANES ? 0 : Lanes.batches(shifts.length, PreciseLaneCount.LANES);
        workers.forEach(batches, batch -> {
            int from = Lanes.batchStart(shifts.length, batch, batches);
            int to = Lanes.batchStart(shifts.length, batch + 1, batches);
            int[] found = new PreciseLaneCount(pencil, Arrays.copyOfRange(shifts, from, to)).run(workers);
            System.arraycopy(found, 0, counts, from, found.length);
        });
        workers.forEach(shifts.length, i -> {
            if (counts[i] < 0) {
                workers.checkInterrupted();
                counts[i] = PreciseFactor.passing(pencil).countBelow(shifts[i]);
            }
        });
        return counts;
    }

    /** The interval that is known to hold one eigenvalue. */
    public static final class Search {
        private final int index;
        private final double guess;
        private final double tolerance;
        private double low = Double.NEGATIVE_INFINITY;
        private double high = Double.POSITIVE_INFINITY;
        private double reach;
        private double next;

        /** The tolerance is half the width of the last interval. */
        public Search(int index, double guess, double tolerance) {
            this.index = index;
            this.guess = guess;
            this.tolerance = tolerance;
            reach = FIRST_REACH * tolerance;
            next = guess - reach;
        }

        /** The eigenvalue, which is the guess itself if that is accurate. */
        public double value() {
            if (!Double.isFinite(high - low)) {
                throw new ComputationException("eigenvalue " + (index + 1) + " lies beyond the range of a double");
            }
            return guess >= low && guess <= high ? guess : low / 2 + high / 2;
        }

        /** Takes in the count at the next shift, and returns whether another is needed. */
        private boolean narrow(int count) {
            low = count <= index ? next : low;
            high = count > index ? next : high;
            while (!isInside(guess - reach) && !isInside(guess + reach) && high - low > 2 * WIDENING * reach) {
                reach *= WIDENING;
            }
            next = isInside(guess - reach)
                    ? guess - reach
                    : isInside(guess + reach) ? guess + reach : low / 2 + high / 2;
            return high - low > 2 * tolerance && isInside(next);
        }

        private boolean isInside(double shift) {
            return shift > low && shift < high;
        }
    }
}
