package iga.solvers.banded;

/** Divides shifts evenly among tasks. Lanes never interact, so the division changes no result. */
record Batches(int shifts, int count) {
    /** Enough that a loop's set-up is small beside its work, and few enough that the rows in use stay in cache. */
    static final int MAX_LANES = Integer.getInteger("lanes", 128);

    /** With fewer, a batch takes no less time. */
    private static final int MIN_LANES = 4;

    static Batches of(int shifts, int threads) {
        int needed = (shifts + MAX_LANES - 1) / MAX_LANES;
        int busy = Math.min(threads, (shifts + MIN_LANES - 1) / MIN_LANES);
        return new Batches(shifts, busy == 0 ? 0 : (needed + busy - 1) / busy * busy);
    }

    int start(int batch) {
        return (int) ((long) shifts * batch / count);
    }

    /** The number of lanes that the largest batch needs. */
    int lanes() {
        return (shifts + count - 1) / count;
    }
}
