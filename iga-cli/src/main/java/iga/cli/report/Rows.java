package iga.cli.report;

import iga.api.result.Eigenmodes;
import iga.api.result.Spectrum;
import iga.api.spi.ProgressListener;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Steps through a spectrum's modes in bounded memory. A figure that is not known is NaN. */
final class Rows {
    private static final int BLOCK = 1 << 15;

    private final Spectrum spectrum;
    private final ProgressListener listener;
    private final Eigenmodes.Reader computed;
    private final Eigenmodes.@Nullable Reader closedForm;
    private final boolean estimated;
    private final double[] eigenvalues;
    private final double[] exact;
    private long index;
    private int position;
    private int filled;

    Rows(Spectrum spectrum, ProgressListener listener) {
        this.spectrum = spectrum;
        this.listener = listener;
        this.computed = spectrum.reader();
        this.closedForm = spectrum.exact().map(Eigenmodes::reader).orElse(null);
        this.estimated = spectrum.errorEstimate(spectrum.first()).isPresent();
        this.eigenvalues = block(spectrum);
        this.exact = block(spectrum);
        this.index = spectrum.first() - 1;
    }

    static double[] block(Spectrum spectrum) {
        return new double[(int) Math.min(BLOCK, spectrum.count())];
    }

    /** Returns the names of the columns that have figures. */
    List<String> columns() {
        List<String> columns = new ArrayList<>(List.of("index", "eigenvalue"));
        if (hasExact()) {
            columns.addAll(List.of("exact", "relative_error"));
        }
        if (estimated) {
            columns.add("error_estimate");
        }
        return columns;
    }

    /** Moves to the next mode, if there is one. */
    boolean next() {
        if (index == spectrum.last()) {
            return false;
        }
        index++;
        if (++position >= filled) {
            position = 0;
            filled = computed.read(eigenvalues);
            if (closedForm != null) {
                closedForm.read(exact);
            }
            listener.progress("writing", (double) (index - spectrum.first()) / spectrum.count());
        }
        return true;
    }

    boolean hasExact() {
        return closedForm != null;
    }

    boolean hasEstimate() {
        return estimated;
    }

    long index() {
        return index;
    }

    double eigenvalue() {
        return eigenvalues[position];
    }

    double exact() {
        return hasExact() ? exact[position] : Double.NaN;
    }

    double relativeError() {
        return Math.abs(eigenvalue() - exact()) / (exact() == 0 ? 1 : Math.abs(exact()));
    }

    double errorEstimate() {
        return estimated ? spectrum.errorEstimate(index).orElse(Double.NaN) : Double.NaN;
    }
}
