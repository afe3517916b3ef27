package iga.cli.report;

import com.fasterxml.jackson.core.JsonGenerator;
import iga.api.method.Choice;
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
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The results of {@code iga converge}.
 *
 * @param studies one for each range of modes
 * @param methods the methods as they were asked for, which each mode's rows follow in order
 * @param given what the user named
 */
public record ConvergenceReport(
        List<Convergence> studies,
        List<Method> methods,
        Given given) {
    private static final List<String> QUANTITIES = List.of("eigenvalue", "l2", "h1");

    /** Returns the rows of all the studies. */
    public List<Convergence.Row> rows() {
        return studies.stream().flatMap(study -> study.rows().stream()).toList();
    }

    /** Names the plugins that were used; {@code auto} may pick several over the degrees and meshes. */
    public String plugins() {
        return "basis " + used(Method::basis) + ", quadrature " + used(Method::quadrature) + ", penalty "
                + used(Method::penalty) + ", solver " + used(Method::solver);
    }

    private String used(Function<Method, Choice<?>> choice) {
        return rows().stream()
                .map(row -> choice.apply(row.spectrum().method()).toString())
                .distinct()
                .collect(Collectors.joining(" or "));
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

    private Problem problem() {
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
        Table.line(out, "method     " + plugins());
        Table.line(out, "reference  " + reference());
        Table.line(out, "");
        List<List<String>> lines = new ArrayList<>();
        lines.add(List.of(
                "mode",
                "degree",
                "elements",
                "unknowns",
                "eigenvalue",
                "error ",
                "rate",
                "L2 error ",
                "rate",
                "H1 error ",
                "rate"));
        Set<Convergence.Level> levels = new HashSet<>();
        List<Convergence.Row> rows = rows();
        for (int i = 0; i < rows.size(); i++) {
            Convergence.Row row = rows.get(i);
            Method method = methods.get(i % methods.size());
            if (i > 0
                    && methods.size() > 1
                    && (i % methods.size() == 0
                            || !method.degrees()
                                    .equals(methods.get(i % methods.size() - 1).degrees()))) {
                lines.add(List.of());
            }
            List<String> cells = new ArrayList<>(List.of(
                    Long.toString(row.mode()),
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
            csv.text(referenceKind()).endRow();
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
