package iga.api.method;

import org.jspecify.annotations.Nullable;

/** Which modes are wanted. They are numbered from 1, in ascending order of eigenvalue, counting multiplicity. */
public final class Modes {
    private final long first;
    private final long last;
    private final boolean clipped;

    private Modes(long first, long last, boolean clipped) {
        if (first < 1 || last < first) {
            throw new IllegalArgumentException(
                    "modes are numbered from 1 and a range must not be empty, got " + first + ".." + last);
        }
        this.first = first;
        this.last = last;
        this.clipped = clipped;
    }

    /**
     * {@return the lowest modes; it is an error if there are fewer}
     *
     * @param count how many
     */
    public static Modes lowest(long count) {
        return new Modes(1, count, false);
    }

    /**
     * {@return the lowest modes, or all if there are fewer}
     *
     * @param count the most wanted
     */
    public static Modes atMost(long count) {
        return new Modes(1, count, true);
    }

    /**
     * {@return a range of modes; it is an error if there are fewer}
     *
     * @param first the lowest wanted
     * @param last the highest wanted
     */
    public static Modes range(long first, long last) {
        return new Modes(first, last, false);
    }

    /** {@return every mode of the discrete problem} */
    public static Modes all() {
        return atMost(Long.MAX_VALUE);
    }

    /** {@return the lowest mode wanted} */
    public long first() {
        return first;
    }

    /** {@return the highest mode wanted, if there are that many} */
    public long last() {
        return last;
    }

    /**
     * {@return the range that this comes to in a problem of some size}
     *
     * @param unknowns how many modes there are
     * @throws IllegalArgumentException if the range goes past the last
     */
    public Modes within(long unknowns) {
        if (last > unknowns && !clipped) {
            throw new IllegalArgumentException("modes " + this + " go past the last: this mesh has only " + unknowns
                    + (unknowns == 1 ? " unknown" : " unknowns"));
        }
        return range(first, Math.min(last, unknowns));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Modes that && first == that.first && last == that.last && clipped == that.clipped;
    }

    @Override
    public int hashCode() {
        return 31 * Long.hashCode(first) + Long.hashCode(last);
    }

    /** {@return {@code all} or {@code first..last}} */
    @Override
    public String toString() {
        return equals(all()) ? "all" : first + ".." + last;
    }
}
