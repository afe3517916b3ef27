package iga.cli.report;

import com.fasterxml.jackson.core.JsonGenerator;
import iga.api.method.Method;
import iga.api.problem.Problem;
import iga.api.study.Convergence;
import iga.cli.output.Csv;
import iga.cli.output.Format;
import iga.cli.output.Json;
import iga.cli.output.Numbers;
import iga.cli.output.OutputFile;
import iga.cli.output.Table;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The results of {@code iga converge}.
 *
 * @param studies one for each range of modes
 * @param methods the methods as they were asked for, which each mode's rows follow in order
 * @param rivals how many choices of plugins there are among them; each has an equal run of the methods
 * @param given what the user named
 */
public record ConvergenceReport(List<Convergence> studies, List<Method> methods, int rivals, Given given) {
    private static final List<String> QUANTITIES = List.of("eigenvalue", "l2", "h1");

    /** Returns the rows of all the studies. */
    public List<Convergence.Row> rows() {
        return studies.stream().flatMap(study -> study.rows().stream()).toList();
    }

    /** Returns the rows of one choice of plugins, counted from 0. */
    public List<Convergence.Row> rows(int rival) {
        List<Convergence.Row> rows = rows();
        return IntStream.range(0, rows.size())
                .filter(row -> rivalOf(row) == rival)
                .mapToObj(rows::get)
                .toList();
    }

    private int rivalOf(int row) {
        return row % methods.size() / (methods.size() / rivals);
    }

    /** Names the plugins that one choice came to; {@code auto} may pick several over the degrees and meshes. */
    public String plugins(int rival) {
        return String.join(", ", used(rival));
    }

    /** Names those that set it apart from the other choices; none if it is the only one. */
    public String label(int rival) {
        List<String> own = new ArrayList<>(used(rival));
        own.removeIf(plugin ->
                IntStream.range(0, rivals).allMatch(other -> used(other).contains(plugin)));
        return own.isEmpty() && rivals > 1 ? "method " + (rival + 1) : String.join(", ", own);
    }

    /** The mass is listed only where some method treats it. */
    private List<String> used(int rival) {
        boolean treated = rows().stream()
                .anyMatch(row -> Description.isTreated(row.spectrum().method()));
        List<Convergence.Row> rows = rows(rival);
        return IntStream.range(0, Description.KINDS.size())
                .filter(kind -> treated || !Description.KINDS.get(kind).equals("mass"))
                .mapToObj(kind -> rows.stream()
                        .map(row -> Description.plugins(row.spectrum().method()).get(kind))
                        .distinct()
                        .collect(Collectors.joining(" or ", Description.KINDS.get(kind) + " ", "")))
                .toList();
    }

    /** Says what the errors were measured against. */
    public String reference() {
        return studies.stream()
                .map(study -> study.finerSolution()
                        .map(finer -> "a finer solution (" + Description.of(finer.method()) + ")")
                        .orElse("the closed form"))
                .distinct()
                .collect(Collectors.joining(" and "));
    }

    /** Returns the content in a format. */
    public OutputFile.Content in(Format format) {
        return switch (format) {
            case CSV -> this::writeCsv;
            case JSON -> out -> Json.write(out, this::writeJson);
            default -> this::writeTable;
        };
    }

    /** Returns the problem with the conditions that were really imposed. */
    public Problem problem() {
        return studies.get(0).rows().get(0).spectrum().problem();
    }

    private static List<Convergence.Measurement> measurements(Convergence.Row row) {
        return List.of(row.eigenvalueError(), row.l2Error(), row.h1Error());
    }

    private static String level(Convergence.Measurement measurement) {
        return measurement.level().name().toLowerCase(Locale.ROOT);
    }

    private String referenceKind() {
        return studies.get(0).finerSolution().isPresent() ? "finer solution" : "closed form";
    }

    private static String perAxis(List<Integer> values) {
        return values.stream()
                .limit(values.stream().distinct().count() == 1 ? 1 : values.size())
                .map(String::valueOf)
                .collect(Collectors.joining("x"));
    }

    private void writeTable(OutputStream out) throws IOException {
        Table.line(out, "problem    " + Description.of(problem(), given));
        for (int rival = 0; rival < rivals; rival++) {
            Table.line(out, "method " + (rivals == 1 ? " " : rival + 1) + "   " + plugins(rival));
        }
        Table.line(out, "reference  " + reference());
        Table.line(out, "");
        List<List<String>> lines = new ArrayList<>();
        lines.add(new ArrayList<>(List.of(
                "mode",
                "method",
                "degree",
                "elements",
                "unknowns",
                "eigenvalue",
                "error ",
                "rate",
                "L2 error ",
                "rate",
                "H1 error ",
                "rate")));
        Set<Convergence.Level> levels = new HashSet<>();
        List<Convergence.Row> rows = rows();
        for (int i = 0; i < rows.size(); i++) {
            Convergence.Row row = rows.get(i);
            Method method = methods.get(i % methods.size());
            if (i > 0
                    && methods.size() > 1
                    && (i % (methods.size() / rivals) == 0
                            || !method.degrees()
                                    .equals(methods.get(i % methods.size() - 1).degrees()))) {
                lines.add(List.of());
            }
            List<String> cells = new ArrayList<>(List.of(
                    Long.toString(row.mode()),
                    Integer.toString(rivalOf(i) + 1),
                    perAxis(method.degrees()),
                    perAxis(method.elements()),
                    Long.toString(row.spectrum().unknowns()),
                    Numbers.significant(row.spectrum().eigenvalue(row.mode()), 15)));
            for (Convergence.Measurement measurement : measurements(row)) {
                levels.add(measurement.level());
                cells.add(Numbers.scientific(measurement.error(), 3) + mark(measurement.level()));
                cells.add(
                        measurement.rate().isPresent()
                                ? Numbers.fixed(measurement.rate().getAsDouble(), 2)
                                : "-");
            }
            lines.add(cells);
        }
        if (rivals == 1) {
            lines.stream().filter(cells -> !cells.isEmpty()).forEach(cells -> cells.remove(1));
        }
        Table.write(out, 0, lines);
        if (!levels.equals(Set.of(Convergence.Level.RESOLVED))) {
            Table.line(out, "");
        }
        if (levels.contains(Convergence.Level.ROUNDING)) {
            Table.line(out, "* at rounding level, so it has no rate");
        }
        if (levels.contains(Convergence.Level.REFERENCE)) {
            Table.line(out, "~ too near to the finer solution's own error, so it has no rate");
        }
    }

    private static String mark(Convergence.Level level) {
        return switch (level) {
            case RESOLVED -> " ";
            case ROUNDING -> "*";
            case REFERENCE -> "~";
        };
    }

    private void writeCsv(OutputStream out) throws IOException {
        Csv csv = new Csv(out);
        List<String> header =
                new ArrayList<>(List.of("index", "degree", "elements", "unknowns", "eigenvalue", "reference"));
        QUANTITIES.forEach(name -> header.addAll(List.of(name + "_error", name + "_rate", name + "_level")));
        header.add("measured_against");
        if (rivals > 1) {
            header.add("method");
            header.addAll(Description.KINDS);
        }
        csv.row(header);
        List<Convergence.Row> rows = rows();
        for (int i = 0; i < rows.size(); i++) {
            Convergence.Row row = rows.get(i);
            Method method = methods.get(i % methods.size());
            csv.integer(row.mode()).text(perAxis(method.degrees())).text(perAxis(method.elements()));
            csv.integer(row.spectrum().unknowns())
                    .number(row.spectrum().eigenvalue(row.mode()))
                    .number(row.reference());
            for (Convergence.Measurement measurement : measurements(row)) {
                csv.number(measurement.error())
                        .number(measurement.rate().orElse(Double.NaN))
                        .text(level(measurement));
            }
            csv.text(referenceKind());
            if (rivals > 1) {
                csv.integer(rivalOf(i) + 1);
                Description.plugins(row.spectrum().method()).forEach(csv::text);
            }
            csv.endRow();
        }
    }

    private void writeJson(JsonGenerator json) throws IOException {
        int dimension = problem().dimension();
        json.writeNumberField("schema", 1);
        Description.write(json, problem(), given);
        json.writeStringField("measuredAgainst", referenceKind());
        json.writeArrayFieldStart("rows");
        for (Convergence study : studies) {
            for (Convergence.Row row : study.rows()) {
                json.writeStartObject();
                json.writeNumberField("index", row.mode());
                Description.write(json, row.spectrum().method(), dimension, OptionalDouble.empty());
                json.writeNumberField("unknowns", row.spectrum().unknowns());
                Json.number(json, "eigenvalue", row.spectrum().eigenvalue(row.mode()));
                json.writeObjectFieldStart("reference");
                Json.number(json, "eigenvalue", row.reference());
                if (study.finerSolution().isPresent()) {
                    Description.write(json, study.finerSolution().get().method(), dimension, OptionalDouble.empty());
                }
                json.writeEndObject();
                for (int i = 0; i < QUANTITIES.size(); i++) {
                    Convergence.Measurement measurement = measurements(row).get(i);
                    Json.number(json, QUANTITIES.get(i) + "Error", measurement.error());
                    Json.number(
                            json, QUANTITIES.get(i) + "Rate", measurement.rate().orElse(Double.NaN));
                    json.writeStringField(QUANTITIES.get(i) + "Level", level(measurement));
                }
                json.writeEndObject();
            }
        }
        json.writeEndArray();
    }
}
