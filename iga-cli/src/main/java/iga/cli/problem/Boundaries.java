package iga.cli.problem;

import iga.api.problem.Boundary;
import iga.api.problem.Face;
import iga.api.problem.Problem;
import iga.cli.formula.Scope;
import iga.cli.settings.Settings;
import iga.cli.settings.Values;
import iga.cli.text.Messages;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads {@code --boundary}. A face's own condition comes before its axis's, and that before the general one. */
final class Boundaries {
    private static final String EVERYWHERE = "all faces";
    private static final List<String> KINDS = List.of("dirichlet", "neumann", "periodic", "robin:BETA", "clamped", "simply-supported", "free", "sliding");

    private Boundaries() {}

    static Problem apply(Settings settings, Problem problem) {
        Scope scope = settings.scope();
        return settings.readAll(ProblemOptions.BOUNDARY, values -> apply(byPlace(values, problem.dimension(), scope), problem))
                .orElse(problem);
    }

    private static Problem apply(Map<String, Boundary> byPlace, Problem walled) {
        Problem problem = byPlace.containsKey(EVERYWHERE) ? walled.withBoundary(byPlace.get(EVERYWHERE)) : walled;
        for (int axis = 0; axis < problem.dimension(); axis++) {
            // The general condition leaves a geometry's seam joined.
            Boundary lower = on(Face.lower(axis), byPlace, problem);
            Boundary upper = on(Face.upper(axis), byPlace, problem);
            if ((lower.kind() == Boundary.Kind.PERIODIC) != (upper.kind() == Boundary.Kind.PERIODIC)) {
                boolean seam = walled.boundary(Face.lower(axis)).kind() == Boundary.Kind.PERIODIC;
                throw new IllegalArgumentException("opposite faces must both be periodic or neither, got "
                        + Face.lower(axis) + "=" + lower + " and " + Face.upper(axis) + "=" + upper
                        + (seam ? "; they are a seam of the geometry, and a slit needs a condition on both" : ""));
            }
            problem = problem.withBoundary(Face.lower(axis), lower).withBoundary(Face.upper(axis), upper);
        }
        return problem;
    }

    private static Boundary on(Face face, Map<String, Boundary> byPlace, Problem general) {
        return byPlace.getOrDefault(face.toString(), byPlace.getOrDefault(axisName(face.axis()), general.boundary(face)));
    }

    static String axisName(int axis) {
        return "xyz".substring(axis, axis + 1);
    }

    private static Map<String, Boundary> byPlace(List<String> values, int dimension, Scope scope) {
        Map<String, Boundary> byPlace = new HashMap<>();
        for (String value : values) {
            for (String item : Values.split(value)) {
                int equals = item.indexOf('=');
                String place = equals < 0 ? EVERYWHERE : place(item.substring(0, equals), dimension);
                Boundary condition = condition(item.substring(equals + 1), scope);
                Boundary earlier = byPlace.put(place, condition);
                if (earlier != null && !earlier.equals(condition)) {
                    throw new IllegalArgumentException("both " + earlier + " and " + condition + " are given for "
                            + place + "; name an axis or a face for each, as in x0=neumann");
                }
            }
        }
        return byPlace;
    }

    private static String place(String text, int dimension) {
        List<String> places = new ArrayList<>();
        for (int axis = 0; axis < dimension; axis++) {
            places.addAll(List.of(
                    axisName(axis),
                    Face.lower(axis).toString(),
                    Face.upper(axis).toString()));
        }
        String place = text.strip().toLowerCase(Locale.ROOT);
        if (!places.contains(place)) {
            throw new IllegalArgumentException("a " + dimension + "D problem has no axis or face "
                    + Messages.quote(place) + ". Available: " + String.join(", ", places) + ".");
        }
        return place;
    }

    private static Boundary condition(String text, Scope scope) {
        String[] parts = text.split(":", 2);
        String kind = parts[0].strip().toLowerCase(Locale.ROOT);
        if (kind.equals("robin")) {
            if (parts.length < 2 || parts[1].isBlank()) {
                throw new IllegalArgumentException("robin needs its coefficient, as in robin:2");
            }
            return Boundary.robin(scope.number(parts[1]));
        }
        Boundary condition = switch (kind) {
            case "dirichlet" -> Boundary.dirichlet();
            case "neumann" -> Boundary.neumann();
            case "periodic" -> Boundary.periodic();
            case "clamped" -> Boundary.clamped();
            case "simply-supported" -> Boundary.simplySupported();
            case "free" -> Boundary.free();
            case "sliding" -> Boundary.sliding();
            default -> throw new IllegalArgumentException(Messages.unknown("boundary condition", kind, KINDS));
        };
        if (parts.length > 1) {
            throw new IllegalArgumentException(kind + " takes no value, got " + Messages.quote(text));
        }
        return condition;
    }
}
