package iga.cli.report;

import iga.api.method.Method;
import iga.api.problem.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.LongStream;

/** What a sweep found at one value of its constant. It keeps the figures alone, so that the spectrum can be freed. */
public sealed interface SweepPoint {
    /** Returns the constant's value. */
    double value();

    /**
     * A value at which there is no result.
     *
     * @param value the constant's value
     * @param cause why
     */
    record Failed(double value, RuntimeException cause) implements SweepPoint {}

    /** The listed modes at one value. */
    final class Solved implements SweepPoint {
        final Problem problem;
        final Given given;
        final Method method;
        final OptionalDouble tolerance;
        final long unknowns;
        final List<Column> columns;
        private final double value;
        private final long[] modes;
        private final double[][] figures;
        private final List<String> warnings;

        /** Copies the figures of a listing. */
        public Solved(double value, Listing listing, Given given, OptionalDouble tolerance, boolean frequency) {
            this.value = value;
            this.problem = listing.spectrum().problem();
            this.given = given;
            this.method = listing.spectrum().method();
            this.tolerance = tolerance;
            this.unknowns = listing.spectrum().unknowns();
            this.modes = listing.modes();
            this.warnings = listing.warnings();
            Rows rows = new Rows(listing, frequency, (stage, fraction) -> {});
            this.columns = rows.columns();
            this.figures = new double[columns.size()][modes.length];
            for (int row = 0; rows.next(); row++) {
                for (int column = 0; column < figures.length; column++) {
                    figures[column][row] = rows.figure(columns.get(column));
                }
            }
        }

        @Override
        public double value() {
            return value;
        }

        /** Returns the numbers of the modes, ascending. */
        public LongStream modes() {
            return Arrays.stream(modes);
        }

        /** Returns a mode's eigenvalue, or NaN if it is not listed. */
        public double eigenvalue(long mode) {
            return figure(mode, Column.EIGENVALUE);
        }

        /** Returns the warnings of the solve. */
        public List<String> warnings() {
            return warnings;
        }

        double figure(long mode, Column column) {
            int row = Arrays.binarySearch(modes, mode);
            int place = columns.indexOf(column);
            return row < 0 || place < 0 ? Double.NaN : figures[place][row];
        }
    }
}
