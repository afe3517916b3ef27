package iga.api.result;

/** A range of modes, numbered from 1 in ascending order of eigenvalue, counting multiplicity. */
public interface Eigenmodes {
    /** Hands over eigenvalues in ascending order, in bounded memory. One reader serves one thread. */
    interface Reader {
        /**
         * {@return how many values were put at the start of the buffer: it is filled unless the range ends first}
         *
         * @param buffer receives the next values
         */
        int read(double[] buffer);
    }

    /** {@return the number of the lowest mode held} */
    long first();

    /** {@return the number of the highest mode held} */
    long last();

    /** {@return how many modes are held} */
    default long count() {
        return last() - first() + 1;
    }

    /**
     * {@return an eigenvalue}
     *
     * @param mode from {@link #first} to {@link #last}
     */
    double eigenvalue(long mode);

    /**
     * {@return sqrt(eigenvalue) / (2 pi), in hertz if the problem is stated in seconds; NaN if the eigenvalue is negative}
     *
     * @param eigenvalue the square of an angular frequency
     */
    static double frequencyOf(double eigenvalue) {
        return Math.sqrt(eigenvalue) / (2 * Math.PI);
    }

    /** {@return a reader of the eigenvalues held, for ranges too long for {@link #eigenvalues}} */
    Reader reader();

    /** {@return the eigenvalues held, ascending} */
    default double[] eigenvalues() {
        if (count() > Math.min(Integer.MAX_VALUE - 8, Runtime.getRuntime().maxMemory() / Double.BYTES)) {
            throw new IllegalArgumentException(count() + " eigenvalues do not fit in an array: use reader()");
        }
        double[] values = new double[(int) count()];
        reader().read(values);
        return values;
    }

    /**
     * {@return an eigenfunction, computed when first asked for} Its norm in the equation's M is 1: that
     * is the integral of density u<sup>2</sup>, or in buckling that of load |grad u|<sup>2</sup>. The sign is fixed: the
     * first sizeable lobe, counted through the components and from the lower ends of the axes, is positive.
     *
     * @param mode from {@link #first} to {@link #last}
     */
    Eigenfunction eigenfunction(long mode);
}
