package iga.cli.report;

import iga.api.result.Spectrum;
import java.util.Locale;

/** What a run that missed its tolerance has reached, as it is shown after the error. */
public final class BestValues {
    private static final int MAX_ROWS = 20;

    private BestValues() {}

    /** Returns a few lines with the first eigenvalues and their error estimates. */
    public static String of(Spectrum best) {
        StringBuilder text = new StringBuilder("the best values reached, which --best-effort writes as the result:");
        text.append(String.format(Locale.ROOT, "%n%8s  %-24s%s", "mode", "eigenvalue", "error estimate"));
        for (long mode = best.first(); mode <= best.last() && mode < best.first() + MAX_ROWS; mode++) {
            double estimate = best.errorEstimate(mode).orElse(Double.POSITIVE_INFINITY);
            text.append(String.format(
                    Locale.ROOT,
                    "%n%8d  %-24s%s",
                    mode,
                    best.eigenvalue(mode),
                    Double.isFinite(estimate) ? String.format(Locale.ROOT, "%.1e", estimate) : "unknown"));
        }
        return best.count() > MAX_ROWS
                ? text + String.format(Locale.ROOT, "%n     and %d more", best.count() - MAX_ROWS)
                : text.toString();
    }
}
