package iga.engine.result;

/**
 * The one rule for when a computed eigenvalue is reported as 0: it belongs to one of the motions of no energy, or it is
 * smaller beside its neighbours than the rounding of the arithmetic that found it.
 */
public enum ZeroEigenvalue {
    /** The matrices, or the sums of the axes' eigenvalues, are in doubles. */
    IN_DOUBLES(3e-14),

    /** The bands of an axis hold 32 digits, so only the eigenvalues themselves are rounded. */
    ON_BANDS(1e-15);

    private final double rounding;

    ZeroEigenvalue(double rounding) {
        this.rounding = rounding;
    }

    /**
     * The value to report.
     *
     * @param index counted from 0
     * @param neighbour the size of the nearby eigenvalues
     */
    public double apply(double value, int index, int rigidMotions, double neighbour) {
        return index < rigidMotions || Math.abs(value) <= rounding * neighbour ? 0 : value;
    }
}
