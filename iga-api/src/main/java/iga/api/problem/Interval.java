package iga.api.problem;

/**
 * The extent of a box along one axis. An end may be infinite: the second-order equation is then solved under a
 * tolerance, for the eigenvalues below any continuous spectrum.
 *
 * @param start the lower end
 * @param end the upper end
 */
public record Interval(double start, double end) {
    /**
     * Checks the ends.
     *
     * @param start the lower end
     * @param end the upper end
     */
    public Interval {
        if (Double.isNaN(start) || Double.isNaN(end)) {
            throw new IllegalArgumentException("an interval's ends must be numbers, got " + start + ":" + end);
        }
        if (start >= end) {
            throw new IllegalArgumentException("an interval must start below its end, got " + start + ":" + end);
        }
        // The eigenvalues scale as 1 / length^2, and the solvers square them.
        if (end - start < 1e-50 || (end - start > 1e50 && Double.isFinite(start) && Double.isFinite(end))) {
            throw new IllegalArgumentException(
                    "an interval's length must be between 1e-50 and 1e50, got " + start + ":" + end);
        }
    }

    /**
     * {@return the interval between two ends}
     *
     * @param start the lower end
     * @param end the upper end
     */
    public static Interval of(double start, double end) {
        return new Interval(start, end);
    }

    /** {@return the distance between the ends} */
    public double length() {
        return end - start;
    }

    /** {@return whether both ends are finite} */
    public boolean isFinite() {
        return Double.isFinite(length());
    }

    /** {@return the interval as {@code start:end}} */
    @Override
    public String toString() {
        return start + ":" + end;
    }
}
