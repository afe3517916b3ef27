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
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The results of {@code iga solve}. Every format streams, so a spectrum of any length can be written.
 *
 * @param spectrum what was found
 * @param given what the user named
 * @param tolerance the tolerance that chose the mesh, if one did
 * @param listener hears how far the writing has got
 */
public record SpectrumReport(
        Spectrum spectrum, Given given, OptionalDouble tolerance, ProgressListener listener) {
    private static final int SCHEMA = 1;
    private static final int VALUE_DIGITS = 15;
    private static final int ERROR_DIGITS = 2;
    private static final int VALUE_WIDTH = 21;
    private static final int ERROR_WIDTH = 14;

    /** Returns the content in a format. The ends of the spectrum, which can take long, are computed now if shown. */
    public OutputFile.Content in(Format format) {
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
        return List.of(
                List.of("lambda_min", figure(OptionalDouble.of(spectrum.lambdaMin()))),
                List.of("lambda_max", figure(OptionalDouble.of(spectrum.lambdaMax()))),
                List.of("condition number", figure(spectrum.conditionNumber())),
                List.of("critical time step", figure(spectrum.criticalTimeStep())));
    }

    private static String figure(OptionalDouble value) {
        return value.isPresent() ? Numbers.significant(value.getAsDouble(), VALUE_DIGITS) : "undefined";
    }

    private void writeTable(OutputStream out, List<List<String>> extremes) throws IOException {
        Table.line(out, "problem   " + Description.of(spectrum.problem(), given));
        Table.line(out, "method    " + Description.of(spectrum.method()));
        Table.line(out, "unknowns  " + spectrum.unknowns());
        if (spectrum.iterations().isPresent()) {
            Table.line(out, "solved in " + spectrum.iterations().getAsInt() + " iterations");
        }
        Table.line(out, "");
        Rows rows = new Rows(spectrum, listener);
        int indexWidth =
                Math.max("index".length(), Long.toString(spectrum.last()).length());
        Table table = new Table(
                out, indexWidth, VALUE_WIDTH, rows.hasExact() ? VALUE_WIDTH : ERROR_WIDTH, ERROR_WIDTH, ERROR_WIDTH);
        table.row(rows.columns());
        while (rows.next()) {
            List<String> cells = new ArrayList<>();
            cells.add(Long.toString(rows.index()));
            cells.add(Numbers.significant(rows.eigenvalue(), VALUE_DIGITS));
            if (rows.hasExact()) {
                cells.add(Numbers.significant(rows.exact(), VALUE_DIGITS));
                cells.add(Numbers.scientific(rows.relativeError(), ERROR_DIGITS));
            }
            if (rows.hasEstimate()) {
                cells.add(Numbers.scientific(rows.errorEstimate(), ERROR_DIGITS));
            }
            table.row(cells);
        }
        if (!extremes.isEmpty()) {
            Table.line(out, "");
            Table.write(out, 2, extremes);
        }
    }

    private void writeCsv(OutputStream out) throws IOException {
        Rows rows = new Rows(spectrum, listener);
        Csv csv = new Csv(out);
        csv.row(rows.columns());
        while (rows.next()) {
            csv.integer(rows.index()).number(rows.eigenvalue());
            if (rows.hasExact()) {
                csv.number(rows.exact()).number(rows.relativeError());
            }
            if (rows.hasEstimate()) {
                csv.number(rows.errorEstimate());
            }
            csv.endRow();
        }
    }

    private void writeJson(JsonGenerator json, double lambdaMin, double lambdaMax) throws IOException {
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
        json.writeArrayFieldStart("modes");
        Rows rows = new Rows(spectrum, listener);
        while (rows.next()) {
            json.writeStartObject();
            json.writeNumberField("index", rows.index());
            Json.number(json, "eigenvalue", rows.eigenvalue());
            Json.number(json, "exact", rows.exact());
            Json.number(json, "relativeError", rows.relativeError());
            Json.number(json, "errorEstimate", rows.errorEstimate());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeNpy(OutputStream out) throws IOException {
        Npy npy = new Npy(out, spectrum.count());
        Eigenmodes.Reader reader = spectrum.reader();
        double[] block = Rows.block(spectrum);
        for (long done = 0; done < spectrum.count(); done += block.length) {
            npy.write(block, reader.read(block));
            listener.progress("writing", (double) done / spectrum.count());
        }
    }
}
