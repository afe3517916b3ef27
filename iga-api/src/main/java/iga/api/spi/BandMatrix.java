package iga.api.spi;

/**
 * A symmetric band matrix whose entries are known to about 32 digits, each as a double and a remainder. The doubles
 * alone determine an eigenvalue only to an ulp of the largest one. The library implements this interface, and may add
 * to it.
 */
public interface BandMatrix {
    /** {@return the number of rows} */
    int size();

    /** {@return the number of diagonals above the main one} */
    int bandwidth();

    /**
     * {@return the entry in a row and in column {@code row + offset}, rounded to a double; 0 past the last column}
     *
     * @param row the row
     * @param offset from 0 to {@link #bandwidth}, inclusive
     */
    double entry(int row, int offset);

    /**
     * {@return what rounding took from {@link #entry}}
     *
     * @param row the row
     * @param offset from 0 to {@link #bandwidth}, inclusive
     */
    double remainder(int row, int offset);
}
