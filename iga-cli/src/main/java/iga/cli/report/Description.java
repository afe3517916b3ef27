package iga.cli.report;

import com.fasterxml.jackson.core.JsonGenerator;
import iga.api.form.NamedCoefficient;
import iga.api.method.Method;
import iga.api.problem.Coefficient;
import iga.api.problem.EquationKind;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.spi.Mesh;
import iga.cli.output.Json;
import iga.cli.output.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Says what was solved and how, in a line of text or as JSON, under the names of the options. */
public final class Description {
    /** The kinds of plugin, under the names of their options. */
    static final List<String> KINDS = List.of("basis", "quadrature", "penalty", "mass", "solver");

    private static final int MAX_LISTED_AXES = 3;

    private Description() {}

    /** Describes a problem, with the files and constants that it was given. Defaults are left out. */
    public static String of(Problem problem, Given given) {
        StringJoiner text = new StringJoiner(", ").add(problem.dimension() + "D");
        if (!problem.declaration().name().equals(EquationKind.SECOND_ORDER.toString())) {
            text.add("equation " + problem.declaration().name());
        }
        text.add(domain(problem, given));
        text.add("boundary " + Conditions.line(problem, given));
        for (NamedCoefficient declared : problem.declaration().coefficients()) {
            Coefficient values = problem.coefficient(declared.name());
            if (declared.isNumber()) {
                text.add(declared + " " + plain(values.constantPart()));
            } else if (!values.isConstant()
                    || values.constantPart() != declared.defaultValue().orElse(Double.NaN)) {
                text.add(declared + " " + values);
            }
        }
        given.constants().forEach((name, value) -> text.add("set " + name + "=" + plain(value)));
        given.tables().forEach((name, file) -> text.add("table " + name + "=" + file));
        return text.toString();
    }

    /** Describes the method of a result, which has a degree and a mesh. */
    public static String of(Method method) {
        return "degree " + counts(method.degrees()) + ", elements " + counts(elements(method)) + ", basis "
                + method.basis() + ", quadrature " + method.quadrature() + ", penalty " + method.penalty()
                + (isTreated(method) ? ", mass " + method.mass() : "") + ", solver " + method.solver();
    }

    /** Returns a method's choice of each of the {@link #KINDS}. */
    static List<String> plugins(Method method) {
        return Stream.of(method.basis(), method.quadrature(), method.penalty(), method.mass(), method.solver())
                .map(Object::toString)
                .toList();
    }

    /** Tells whether a result's mass is not the consistent one, which goes without saying. */
    static boolean isTreated(Method method) {
        return !method.mass().name().equals("consistent");
    }

    /** Writes the field {@code problem}. */
    public static void write(JsonGenerator json, Problem problem, Given given) throws IOException {
        json.writeObjectFieldStart("problem");
        json.writeStringField("equation", problem.declaration().name());
        json.writeNumberField("dim", problem.dimension());
        json.writeFieldName("domain");
        if (problem.domain().isPresent()) {
            json.writeNull();
        } else {
            json.writeStartArray();
            for (Interval interval : problem.box()) {
                json.writeStartArray();
                for (double end : new double[] {interval.start(), interval.end()}) {
                    if (Double.isFinite(end)) {
                        json.writeNumber(end);
                    } else {
                        json.writeString(plain(end));
                    }
                }
                json.writeEndArray();
            }
            json.writeEndArray();
        }
        json.writeStringField("geometry", given.geometry());
        json.writeStringField("shape", given.shape());
        json.writeStringField("polygon", given.polygon());
        json.writeNumberField("patches", problem.patches());
        json.writeObjectFieldStart("boundary");
        for (Map.Entry<String, String> face : Conditions.byPlace(problem, given).entrySet()) {
            json.writeStringField(face.getKey(), face.getValue());
        }
        json.writeEndObject();
        for (NamedCoefficient declared : problem.declaration().coefficients()) {
            Coefficient values = problem.coefficient(declared.name());
            if (declared.isNumber()) {
                json.writeNumberField(declared.name(), values.constantPart());
            } else {
                json.writeStringField(declared.name(), formula(values));
            }
        }
        json.writeObjectFieldStart("set");
        for (Map.Entry<String, Double> constant : given.constants().entrySet()) {
            json.writeNumberField(constant.getKey(), constant.getValue());
        }
        json.writeEndObject();
        json.writeObjectFieldStart("table");
        for (Map.Entry<String, String> table : given.tables().entrySet()) {
            json.writeStringField(table.getKey(), table.getValue());
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    /** Writes the field {@code method} of a result, with the tolerance that chose its mesh if one did. */
    public static void write(JsonGenerator json, Method method, int dimension, OptionalDouble tolerance)
            throws IOException {
        int axes = Math.max(dimension, method.meshes().size()); // those of each patch in turn
        json.writeObjectFieldStart("method");
        writePerAxis(json, "degree", method.degrees(), axes);
        writePerAxis(json, "elements", elements(method), axes);
        json.writeArrayFieldStart("breaks");
        for (int axis = 0; axis < axes; axis++) {
            json.writeStartArray();
            Mesh mesh = method.meshes().get(axis);
            for (int point = 1; point < mesh.elements(); point++) {
                if (mesh.continuity(point) != Mesh.SMOOTH) {
                    json.writeNumber(mesh.point(point));
                }
            }
            json.writeEndArray();
        }
        json.writeEndArray();
        Json.number(json, "tolerance", tolerance.orElse(Double.NaN));
        json.writeStringField("basis", method.basis().toString());
        json.writeStringField("quadrature", method.quadrature().toString());
        json.writeStringField("penalty", method.penalty().toString());
        json.writeStringField("mass", method.mass().toString());
        json.writeStringField("solver", method.solver().toString());
        json.writeEndObject();
    }

    private static void writePerAxis(JsonGenerator json, String name, List<Integer> values, int dimension)
            throws IOException {
        json.writeArrayFieldStart(name);
        for (int axis = 0; axis < dimension; axis++) {
            json.writeNumber(values.get(axis % values.size()));
        }
        json.writeEndArray();
    }

    private static List<Integer> elements(Method method) {
        List<Integer> elements = new ArrayList<>();
        for (Mesh mesh : method.meshes()) {
            elements.add(mesh.elements());
        }
        return elements;
    }

    private static String domain(Problem problem, Given given) {
        if (problem.domain().isEmpty()) {
            return "domain "
                    + perAxis(problem.box().stream()
                            .map(axis -> plain(axis.start()) + ":" + plain(axis.end()))
                            .toList());
        }
        String source = given.shape() != null
                ? "shape " + given.shape()
                : given.polygon() != null ? "polygon " + given.polygon() : "geometry " + given.geometry();
        return problem.patches() == 1 ? source : source + ", " + problem.patches() + " patches";
    }

    private static String formula(Coefficient coefficient) {
        String text = coefficient.toString();
        return text.equals("0.0") || text.equals("1.0") ? text.substring(0, 1) : text;
    }

    static String plain(double value) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "inf" : "-inf";
        }
        return value == (int) value ? Integer.toString((int) value) : Numbers.shortest(value);
    }

    /** The axes of several patches are too many to list, so their range stands for them. */
    private static String counts(List<Integer> values) {
        boolean many = values.size() > MAX_LISTED_AXES && !allEqual(values);
        return many ? Collections.min(values) + " to " + Collections.max(values) : perAxis(values);
    }

    private static String perAxis(List<?> values) {
        StringJoiner text = new StringJoiner(",");
        for (Object value : allEqual(values) ? values.subList(0, 1) : values) {
            text.add(value.toString());
        }
        return text.toString();
    }

    private static boolean allEqual(List<?> values) {
        return Collections.frequency(values, values.get(0)) == values.size();
    }
}
