package iga.api.result;

/**
 * The matrices K and M of a discrete problem, produced entry by entry and never stored. Unknowns are numbered from 0,
 * with the first axis running fastest.
 */
public interface Matrices {
    /** Receives entries. */
    @FunctionalInterface
    interface Visitor {
        /**
         * Takes the entry of each matrix at one place.
         *
         * @param row the row
         * @param column the column, at most the row
         * @param stiffness the entry of K
         * @param mass the entry of M
         */
        void entry(long row, long column, double stiffness, double mass);
    }

    /** {@return the number of rows} */
    long size();

    /** {@return how many places {@link #forEach} visits} */
    long entries();

    /**
     * Visits, in a fixed order, each place of the lower triangle at which K or M can be other than zero.
     *
     * @param visitor receives the entries
     */
    void forEach(Visitor visitor);
}
