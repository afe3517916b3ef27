package iga.cli.report;

import com.fasterxml.jackson.core.JsonGenerator;
import iga.cli.output.Csv;
import iga.cli.output.Format;
import iga.cli.output.Json;
import iga.cli.output.OutputFile;
import iga.cli.output.Table;
import iga.cli.report.SweepPoint.Solved;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * The results of {@code iga sweep}.
 *
 * @param name the constant's name
 * @param points one for each value, of which at least one is solved
 */
public record SweepReport(String name, List<SweepPoint> points) {
    private static final int INDEX_WIDTH = 7;

    /** Tells whether a constant's column could be mistaken for another. */
    public static boolean isColumn(String name) {
        return Column.header(List.of(Column.values()), "index").contains(name);
    }

    /** Returns the content in a format other than npy. */
    public OutputFile.Content in(Format format) {
        return switch (format) {
            case CSV -> this::writeCsv;
            case JSON -> out -> Json.write(out, this::writeJson);
            default -> this::writeTable;
        };
    }

    /** Returns the points that have results. */
    public List<Solved> solved() {
        return points.stream()
                .filter(Solved.class::isInstance)
                .map(Solved.class::cast)
                .toList();
    }

    /** Describes the problem at the first value that has a result. */
    public String problem() {
        Solved first = solved().get(0);
        return Description.of(first.problem, first.given);
    }

    /** Returns a line for each different failure, with the values at which it happened. */
    public List<String> failures() {
        return grouped(point -> point instanceof SweepPoint.Failed failed ? List.of(message(failed)) : List.of());
    }

    /** Returns a line for each different warning, with the values at which it was given. */
    public List<String> warnings() {
        return grouped(point -> point instanceof Solved solved ? solved.warnings() : List.of());
    }

    private List<String> grouped(Function<SweepPoint, List<String>> messages) {
        Map<String, List<String>> values = new LinkedHashMap<>();
        for (SweepPoint point : points) {
            for (String message : messages.apply(point)) {
                values.computeIfAbsent(message, key -> new ArrayList<>()).add(Description.plain(point.value()));
            }
        }
        List<String> lines = new ArrayList<>();
        values.forEach((message, where) -> lines.add("at " + name + "=" + abridged(where) + ": " + message));
        return lines;
    }

    private static String abridged(List<String> values) {
        int count = values.size();
        return count <= 4
                ? String.join(",", values)
                : values.get(0) + "," + values.get(1) + ",...," + values.get(count - 1) + " (" + count + " values)";
    }

    private static String message(SweepPoint.Failed failed) {
        return String.valueOf(failed.cause().getMessage());
    }

    /** A column that any value has. The closed form, for one, exists only where the potential happens to be constant. */
    private Set<Column> columns() {
        Set<Column> columns = EnumSet.noneOf(Column.class);
        solved().forEach(point -> columns.addAll(point.columns));
        return columns;
    }

    private void writeTable(OutputStream out) throws IOException {
        List<Solved> solved = solved();
        Table.line(out, "problem   " + problem());
        Table.line(out, "method    " + Description.of(solved.get(0).method));
        Table.line(
                out,
                "sweep     " + points.size() + " values of " + name + "; the lines above are those of " + name + "="
                        + Description.plain(solved.get(0).value()));
        Table.line(out, "");
        Set<Column> columns = columns();
        int width = solved.stream()
                .mapToInt(point -> Description.plain(point.value()).length())
                .max()
                .orElseThrow();
        Table table = new Table(out, Column.widths(columns, Math.max(width, name.length()), INDEX_WIDTH));
        table.row(Column.header(columns, name, "index"));
        for (Solved point : solved) {
            for (long mode : point.modes().toArray()) {
                List<String> cells = new ArrayList<>(List.of(Description.plain(point.value()), Long.toString(mode)));
                columns.forEach(column -> cells.add(column.text(point.figure(mode, column))));
                table.row(cells);
            }
        }
    }

    private void writeCsv(OutputStream out) throws IOException {
        Set<Column> columns = columns();
        Csv csv = new Csv(out);
        csv.row(Column.header(columns, name, "index"));
        for (Solved point : solved()) {
            for (long mode : point.modes().toArray()) {
                csv.number(point.value()).integer(mode);
                columns.forEach(column -> csv.number(point.figure(mode, column)));
                csv.endRow();
            }
        }
    }

    private void writeJson(JsonGenerator json) throws IOException {
        json.writeNumberField("schema", SpectrumReport.SCHEMA);
        json.writeStringField("parameter", name);
        json.writeArrayFieldStart("points");
        for (SweepPoint point : points) {
            json.writeStartObject();
            json.writeNumberField("value", point.value());
            json.writeStringField("error", point instanceof SweepPoint.Failed failed ? message(failed) : null);
            if (point instanceof Solved solved) {
                Description.write(json, solved.problem, solved.given);
                Description.write(json, solved.method, solved.problem.dimension(), solved.tolerance);
                json.writeNumberField("unknowns", solved.unknowns);
            }
            json.writeArrayFieldStart("modes");
            if (point instanceof Solved solved) {
                for (long mode : solved.modes().toArray()) {
                    Column.write(json, mode, solved.columns, column -> solved.figure(mode, column));
                }
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
