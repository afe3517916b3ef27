package iga.cli.report;

import com.fasterxml.jackson.core.JsonGenerator;
import iga.api.result.Eigenmodes;
import iga.api.result.Spectrum;
import iga.api.spi.ProgressListener;
import iga.cli.output.Csv;
import iga.cli.output.Format;
import iga.cli.output.Json;
import iga.cli.output.Npy;
import iga.cli.output.Numbers;
import iga.cli.output.OutputFile;
import iga.cli.output.Table;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The results of {@code iga solve}. Every format streams, so a spectrum of any length can be written.
 *
 * @param listing what was found
 * @param given what the user named
 * @param tolerance the tolerance that chose the mesh, if one did
 * @param frequency whether to add that column
 * @param listener hears how far the writing has got
 */
public record SpectrumReport(
        Listing listing, Given given, OptionalDouble tolerance, boolean frequency, ProgressListener listener) {
    static final int SCHEMA = 1;

    /** Returns the content in a format. The ends of the spectrum, which can take long, are computed now if shown. */
    public OutputFile.Content in(Format format) {
        Spectrum spectrum = listing.spectrum();
        return switch (format) {
            case TABLE -> {
                List<List<String>> extremes = spectrum.problem().isSeparable() ? extremes() : List.of();
                yield out -> writeTable(out, extremes);
            }
            case CSV -> this::writeCsv;
            case JSON -> {
                double lambdaMin = spectrum.lambdaMin();
                double lambdaMax = spectrum.lambdaMax();
                yield out -> Json.write(out, json -> writeJson(json, lambdaMin, lambdaMax));
            }
            case NPY -> this::writeNpy;
        };
    }

    private List<List<String>> extremes() {
        Spectrum spectrum = listing.spectrum();
        return List.of(
                List.of("lambda_min", figure(OptionalDouble.of(spectrum.lambdaMin()))),
                List.of("lambda_max", figure(OptionalDouble.of(spectrum.lambdaMax()))),
                List.of("condition number", figure(spectrum.conditionNumber())),
                List.of("critical time step", figure(spectrum.criticalTimeStep())));
    }

    private static String figure(OptionalDouble value) {
        return value.isPresent() ? Numbers.significant(value.getAsDouble(), Column.VALUE_DIGITS) : "undefined";
    }

    private static String decimal(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toString();
    }

    private void writeTable(OutputStream out, List<List<String>> extremes) throws IOException {
        Spectrum spectrum = listing.spectrum();
        Table.line(out, "problem   " + Description.of(spectrum.problem(), given));
        Table.line(out, "method    " + Description.of(spectrum.method()));
        Table.line(out, "unknowns  " + spectrum.unknowns());
        OptionalDouble usual = spectrum.problem().declaration().defaultTolerance();
        if (tolerance.isPresent() && usual.isPresent()) {
            Table.line(
                    out,
                    "tolerance " + decimal(tolerance.getAsDouble()) + "; the default of this equation is "
                            + decimal(usual.getAsDouble()));
        }
        if (spectrum.continuum().isPresent()) {
            Table.line(out, "continuum from " + figure(spectrum.continuum()));
        }
        if (spectrum.iterations().isPresent()) {
            Table.line(out, "solved in " + spectrum.iterations().getAsInt() + " iterations");
        }
        Table.line(out, "");
        Rows rows = rows();
        int indexWidth =
                Math.max("index".length(), Long.toString(spectrum.last()).length());
        Table table = new Table(out, Column.widths(rows.columns(), indexWidth));
        table.row(Column.header(rows.columns(), "index"));
        while (rows.next()) {
            List<String> cells = new ArrayList<>(List.of(Long.toString(rows.index())));
            rows.columns().forEach(column -> cells.add(column.text(rows.figure(column))));
            table.row(cells);
        }
        if (!extremes.isEmpty()) {
            Table.line(out, "");
            Table.write(out, 2, extremes);
        }
    }

    private void writeCsv(OutputStream out) throws IOException {
        Rows rows = rows();
        Csv csv = new Csv(out);
        csv.row(Column.header(rows.columns(), "index"));
        while (rows.next()) {
            csv.integer(rows.index());
            for (Column column : rows.columns()) {
                csv.number(rows.figure(column));
            }
            csv.endRow();
        }
    }

    private void writeJson(JsonGenerator json, double lambdaMin, double lambdaMax) throws IOException {
        Spectrum spectrum = listing.spectrum();
        json.writeNumberField("schema", SCHEMA);
        Description.write(json, spectrum.problem(), given);
        Description.write(json, spectrum.method(), spectrum.problem().dimension(), tolerance);
        json.writeNumberField("unknowns", spectrum.unknowns());
        if (spectrum.iterations().isPresent()) {
            json.writeNumberField("iterations", spectrum.iterations().getAsInt());
        }
        Json.number(json, "lambdaMin", lambdaMin);
        Json.number(json, "lambdaMax", lambdaMax);
        Json.number(json, "conditionNumber", spectrum.conditionNumber().orElse(Double.NaN));
        Json.number(json, "criticalTimeStep", spectrum.criticalTimeStep().orElse(Double.NaN));
        Json.number(json, "continuum", spectrum.continuum().orElse(Double.NaN));
        json.writeArrayFieldStart("warnings");
        for (String warning : listing.warnings()) {
            json.writeString(warning);
        }
        for (String warning : given.warnings()) {
            json.writeString(warning);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("modes");
        Rows rows = rows();
        while (rows.next()) {
            Column.write(json, rows.index(), rows.columns(), rows::figure);
        }
        json.writeEndArray();
    }

    /** Rows would also work out the closed form, which doubles the time of a long spectrum. */
    private void writeNpy(OutputStream out) throws IOException {
        Npy npy = new Npy(out, listing.count());
        if (listing.parts().size() > 1) {
            for (long mode : listing.modes()) {
                npy.write(new double[] {listing.eigenvalue(mode)}, 1);
            }
            return;
        }
        Eigenmodes.Reader reader = listing.spectrum().reader();
        double[] block = new double[(int) Math.min(Rows.BLOCK, listing.count())];
        for (long done = 0; done < listing.count(); done += block.length) {
            npy.write(block, reader.read(block));
            listener.progress("writing", (double) done / listing.count());
        }
    }

    private Rows rows() {
        return new Rows(listing, frequency, listener);
    }
}
