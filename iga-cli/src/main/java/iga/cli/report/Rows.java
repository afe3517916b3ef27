package iga.cli.report;

import iga.api.result.Eigenmodes;
import iga.api.result.Spectrum;
import iga.api.spi.ProgressListener;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Steps through the listed modes in bounded memory. A figure that is not known is NaN. */
final class Rows {
    static final int BLOCK = 1 << 15;

    private final Listing listing;
    private final ProgressListener listener;
    private final Iterator<Listing.Part> parts;
    private final List<Column> columns = new ArrayList<>(List.of(Column.EIGENVALUE));
    private Cursor cursor;
    private long done;

    /** The place reached in one spectrum. */
    private static final class Cursor {
        final Spectrum spectrum;
        final Eigenmodes.Reader computed;
        final Eigenmodes.@Nullable Reader closedForm;
        final double[] eigenvalues;
        final double[] exact;
        long first;
        long last;
        long index;
        int position;
        int filled;

        Cursor(Listing.Part part) {
            spectrum = part.spectrum();
            computed = spectrum.reader();
            closedForm = spectrum.exact().map(Eigenmodes::reader).orElse(null);
            eigenvalues = new double[(int) Math.min(BLOCK, spectrum.count())];
            exact = new double[eigenvalues.length];
            Arrays.fill(exact, Double.NaN);
            index = spectrum.first() - 1;
            first = part.first();
            last = part.last();
        }

        void advance() {
            do {
                index++;
                if (++position >= filled) {
                    position = 0;
                    filled = computed.read(eigenvalues);
                    if (closedForm != null) {
                        closedForm.read(exact);
                    }
                }
            } while (index < first);
        }
    }

    Rows(Listing listing, boolean frequency, ProgressListener listener) {
        this.listing = listing;
        this.listener = listener;
        this.parts = listing.parts().iterator();
        this.cursor = new Cursor(parts.next());
        if (cursor.closedForm != null) {
            columns.addAll(List.of(Column.EXACT, Column.RELATIVE_ERROR));
        }
        if (listing.count() > 0 && cursor.spectrum.errorEstimate(cursor.first).isPresent()) {
            columns.add(Column.ERROR_ESTIMATE);
        }
        if (frequency) {
            columns.add(Column.FREQUENCY);
        }
    }

    /** Returns the columns that have figures. */
    List<Column> columns() {
        return columns;
    }

    /** Moves to the next mode, if there is one. */
    boolean next() {
        if (cursor.index >= cursor.last) {
            if (!parts.hasNext()) {
                return false;
            }
            Listing.Part part = parts.next();
            cursor = part.spectrum().equals(cursor.spectrum) ? cursor : new Cursor(part);
            cursor.first = part.first();
            cursor.last = part.last();
        }
        cursor.advance();
        if (done++ % BLOCK == 0) {
            listener.progress("writing", (double) done / listing.count());
        }
        return true;
    }

    long index() {
        return cursor.index;
    }

    double figure(Column column) {
        double eigenvalue = cursor.eigenvalues[cursor.position];
        double exact = cursor.exact[cursor.position];
        return switch (column) {
            case EIGENVALUE -> eigenvalue;
            case EXACT -> exact;
            case RELATIVE_ERROR -> Math.abs(eigenvalue - exact) / (exact == 0 ? 1 : Math.abs(exact));
            case ERROR_ESTIMATE -> cursor.spectrum.errorEstimate(cursor.index).orElse(Double.NaN);
            case FREQUENCY -> Eigenmodes.frequencyOf(eigenvalue);
        };
    }
}
