package iga.api.method;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Which modes are wanted. They are numbered from 1, in ascending order of eigenvalue, counting multiplicity.
 * They are chosen by their numbers, or by value with {@link #below} and {@link #near}. */
public final class Modes {
    private final long first;
    private final long last;
    private final boolean clipped;

    private final @Nullable ByValue byValue;

    /**
     * A choice of modes by value.
     *
     * @param value an eigenvalue, or a frequency
     * @param nearest how many of the modes nearest to it are wanted; 0 for all that lie below it
     * @param hertz whether the value and the distances from it are frequencies, sqrt(eigenvalue) / (2 pi)
     */
    public record ByValue(double value, long nearest, boolean hertz) {
        /**
         * Refuses a value that is not finite, and a negative count or frequency.
         *
         * @param value the value
         * @param nearest the count
         * @param hertz the unit
         */
        public ByValue {
            if (!Double.isFinite(hertz ? 40 * value * value : value) || (hertz && value < 0) || nearest < 0) {
                throw new IllegalArgumentException(
                        nearest < 0
                                ? "the number of modes must not be negative, got " + nearest
                                : (hertz
                                                ? "a frequency must be finite and not negative"
                                                : "an eigenvalue must be finite")
                                        + ", got " + value);
            }
        }

        /** {@return a phrase such as {@code below 500.0} or {@code the 4 nearest to 440.0 Hz}} */
        @Override
        public String toString() {
            return (nearest == 0 ? "below " : "the " + nearest + " nearest to ") + value + (hertz ? " Hz" : "");
        }
    }

    private Modes(ByValue byValue) {
        this.first = 1;
        this.last = Long.MAX_VALUE;
        this.clipped = true;
        this.byValue = byValue;
    }

    private Modes(long first, long last, boolean clipped) {
        this.byValue = null;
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

    /**
     * {@return all the modes whose eigenvalues are less than a value; there may be none} The result warns of any that
     * lies within its error estimate of the value.
     *
     * @param value finite
     */
    public static Modes below(double value) {
        return new Modes(new ByValue(value, 0, false));
    }

    /**
     * {@return the modes whose eigenvalues are nearest to a value, with their numbers in the whole spectrum} The result
     * warns if there are fewer, or if one that is left out is as near within the error estimates.
     *
     * @param value finite
     * @param count how many, at least 1
     */
    public static Modes near(double value, long count) {
        if (count < 1) {
            throw new IllegalArgumentException("the number of modes must be at least 1, got " + count);
        }
        return new Modes(new ByValue(value, count, false));
    }

    /**
     * {@return this choice by value, with the value taken as a frequency} Nearness is then measured in hertz too.
     *
     * @throws IllegalArgumentException if these modes are chosen by their numbers
     */
    public Modes inHertz() {
        if (byValue == null) {
            throw new IllegalArgumentException("only modes that are chosen by value have a unit, got " + this);
        }
        return new Modes(new ByValue(byValue.value, byValue.nearest, true));
    }

    /** {@return the choice, if it is by value} The numbers are then not known yet, and may be any. */
    public Optional<ByValue> byValue() {
        return Optional.ofNullable(byValue);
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
        return other instanceof Modes that
                && first == that.first
                && last == that.last
                && clipped == that.clipped
                && Objects.equals(byValue, that.byValue);
    }

    @Override
    public int hashCode() {
        return 31 * Long.hashCode(first) + Long.hashCode(last);
    }

    /** {@return {@code all}, {@code first..last} or the choice by value} */
    @Override
    public String toString() {
        return byValue != null ? byValue.toString() : equals(all()) ? "all" : first + ".." + last;
    }
}
