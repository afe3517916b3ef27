package iga.cli.report;

import com.fasterxml.jackson.core.JsonGenerator;
import iga.api.method.Modes;
import iga.api.problem.Problem;
import iga.api.result.Spectrum;
import iga.api.study.Comparison;
import iga.cli.output.Csv;
import iga.cli.output.Format;
import iga.cli.output.Json;
import iga.cli.output.Numbers;
import iga.cli.output.OutputFile;
import iga.cli.output.Table;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The results of {@code iga compare}.
 *
 * @param entries the methods, on one mesh, the baseline first
 * @param listed the modes whose eigenvalues are listed, as far as the spectra hold them
 * @param given what the user named
 */
public record ComparisonReport(List<Comparison.Entry> entries, List<Modes> listed, Given given) {
    /** A figure of a method, which is NaN where it is undefined, under its names in the table, in CSV and in JSON. */
    private record Quantity(
            String title, String column, String field, int digits, ToDoubleFunction<Comparison.Entry> value) {}

    /** In place of a number of significant digits: two decimals. */
    private static final int PERCENT = 0;

    private static final List<Quantity> QUANTITIES = List.of(
            new Quantity(
                    "lambda_min",
                    "lambda_min",
                    "lambdaMin",
                    15,
                    entry -> entry.spectrum().lambdaMin()),
            new Quantity(
                    "lambda_max",
                    "lambda_max",
                    "lambdaMax",
                    15,
                    entry -> entry.spectrum().lambdaMax()),
            new Quantity(
                    "condition number",
                    "condition_number",
                    "conditionNumber",
                    7,
                    entry -> entry.spectrum().conditionNumber().orElse(Double.NaN)),
            new Quantity(
                    "reduction ratio",
                    "reduction_ratio",
                    "reductionRatio",
                    4,
                    entry -> entry.reductionRatio().orElse(Double.NaN)),
            new Quantity(
                    "reduction, %",
                    "reduction_percentage",
                    "reductionPercentage",
                    PERCENT,
                    entry -> entry.reductionPercentage().orElse(Double.NaN)),
            new Quantity(
                    "critical time step",
                    "critical_time_step",
                    "criticalTimeStep",
                    7,
                    entry -> entry.spectrum().criticalTimeStep().orElse(Double.NaN)),
            new Quantity(
                    "time step gain",
                    "time_step_gain",
                    "timeStepGain",
                    4,
                    entry -> entry.timeStepGain().orElse(Double.NaN)));

    private static final List<String> PLAIN = List.of("bspline", "gauss", "none");

    /** The mass is listed only where some method treats it. */
    private List<String> kinds() {
        boolean treated = entries.stream()
                .anyMatch(entry -> Description.isTreated(entry.spectrum().method()));
        return Description.KINDS.stream()
                .filter(kind -> treated || !kind.equals("mass"))
                .toList();
    }

    private List<String> plugins(Comparison.Entry entry) {
        List<String> all = Description.plugins(entry.spectrum().method());
        return kinds().stream()
                .map(kind -> all.get(Description.KINDS.indexOf(kind)))
                .toList();
    }

    /** Names the degree and the mesh that the methods share. */
    public String mesh() {
        String whole = Description.of(entries.get(0).spectrum().method());
        return whole.substring(0, whole.indexOf(", basis"));
    }

    /** Returns a name for each method: its quadrature and penalty, and whatever else sets it apart. */
    public List<String> labels() {
        List<String> labels = new ArrayList<>();
        for (Comparison.Entry entry : entries) {
            StringJoiner label = new StringJoiner(", ");
            for (int kind = 0; kind < kinds().size(); kind++) {
                String name = plugins(entry).get(kind);
                int place = kind;
                if (kind == 1
                        || kind == 2
                        || entries.stream()
                                .anyMatch(other -> !plugins(other).get(place).equals(name))) {
                    label.add(kinds().get(kind) + " " + name);
                }
            }
            String text = plugins(entry).subList(0, 3).equals(PLAIN)
                            && !Description.isTreated(entry.spectrum().method())
                    ? "plain IGA: " + label
                    : label.toString();
            labels.add(labels.contains(text) ? text + " (the same again)" : text);
        }
        return labels;
    }

    /** Returns a sentence for each method that came to the same plugins as an earlier one. */
    public List<String> repetitions() {
        List<List<String>> all = entries.stream().map(this::plugins).toList();
        return IntStream.range(0, all.size())
                .filter(i -> all.indexOf(all.get(i)) < i)
                .mapToObj(i -> "methods " + (all.indexOf(all.get(i)) + 1) + " and " + (i + 1)
                        + " are the same method on this problem: " + String.join(", ", all.get(i)))
                .toList();
    }

    /** Returns the content in a format. */
    public OutputFile.Content in(Format format) {
        return switch (format) {
            case CSV -> this::writeCsv;
            case JSON -> out -> Json.write(out, this::writeJson);
            default -> this::writeTable;
        };
    }

    private long[] listedModes() {
        long last = entries.stream()
                .mapToLong(entry -> entry.spectrum().last())
                .max()
                .orElseThrow();
        return listed.stream()
                .flatMapToLong(range -> LongStream.rangeClosed(range.first(), Math.min(range.last(), last)))
                .toArray();
    }

    private static double eigenvalue(Comparison.Entry entry, long mode) {
        return mode <= entry.spectrum().last() ? entry.spectrum().eigenvalue(mode) : Double.NaN;
    }

    private List<String> line(String title, Function<Comparison.Entry, String> cell) {
        return Stream.concat(Stream.of(title), entries.stream().map(cell)).toList();
    }

    private static String shown(double value, int digits) {
        if (Double.isNaN(value)) {
            return "undefined";
        }
        return digits == PERCENT ? Numbers.fixed(value, 2) : Numbers.significant(value, digits);
    }

    private void writeTable(OutputStream out) throws IOException {
        Table.line(out, "problem  " + Description.of(entries.get(0).spectrum().problem(), given));
        Table.line(out, "mesh     " + mesh());
        Table.line(out, "");
        List<List<String>> lines = new ArrayList<>();
        lines.add(IntStream.rangeClosed(0, entries.size())
                .mapToObj(i -> i == 0 ? "method" : "" + i)
                .toList());
        kinds().forEach(kind -> lines.add(line(kind, entry -> plugins(entry).get(kinds().indexOf(kind)))));
        lines.add(line("unknowns", entry -> Long.toString(entry.spectrum().unknowns())));
        for (Quantity quantity : QUANTITIES) {
            lines.add(line(quantity.title, entry -> shown(quantity.value.applyAsDouble(entry), quantity.digits)));
        }
        for (long mode : listedModes()) {
            lines.add(line("eigenvalue " + mode, entry -> shown(eigenvalue(entry, mode), 15)));
        }
        Table.write(out, 1, lines);
        for (String repetition : repetitions()) {
            Table.line(out, "");
            Table.line(out, repetition);
        }
    }

    private void writeCsv(OutputStream out) throws IOException {
        List<String> header = new ArrayList<>(kinds());
        header.add("unknowns");
        QUANTITIES.forEach(quantity -> header.add(quantity.column));
        LongStream.of(listedModes()).forEach(mode -> header.add("eigenvalue_" + mode));
        Csv csv = new Csv(out);
        csv.row(header);
        for (Comparison.Entry entry : entries) {
            plugins(entry).forEach(csv::text);
            csv.integer(entry.spectrum().unknowns());
            QUANTITIES.forEach(quantity -> csv.number(quantity.value.applyAsDouble(entry)));
            LongStream.of(listedModes()).forEach(mode -> csv.number(eigenvalue(entry, mode)));
            csv.endRow();
        }
    }

    private void writeJson(JsonGenerator json) throws IOException {
        Problem problem = entries.get(0).spectrum().problem();
        json.writeNumberField("schema", 1);
        Description.write(json, problem, given);
        json.writeArrayFieldStart("methods");
        for (Comparison.Entry entry : entries) {
            Spectrum spectrum = entry.spectrum();
            json.writeStartObject();
            Description.write(json, spectrum.method(), problem.dimension(), OptionalDouble.empty());
            json.writeNumberField("unknowns", spectrum.unknowns());
            for (Quantity quantity : QUANTITIES) {
                Json.number(json, quantity.field, quantity.value.applyAsDouble(entry));
            }
            json.writeArrayFieldStart("modes");
            for (long mode : LongStream.of(listedModes())
                    .filter(held -> held <= spectrum.last())
                    .toArray()) {
                json.writeStartObject();
                json.writeNumberField("index", mode);
                Json.number(json, "eigenvalue", spectrum.eigenvalue(mode));
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
