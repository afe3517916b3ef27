package iga.cli.problem;

import iga.api.problem.Boundary;
import iga.api.problem.Domain;
import iga.api.problem.Face;
import iga.api.problem.Problem;
import iga.cli.formula.Scope;
import iga.cli.settings.Settings;
import iga.cli.settings.Values;
import iga.cli.text.Messages;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads {@code --boundary}. A face's own condition comes before its axis's, that before a numbered boundary's, and that before the general one. */
final class Boundaries {
    private static final String EVERYWHERE = "all faces";

    /** The problem refuses these with the name of the equation that has them. */
    private static final List<String> CLASSICAL =
            List.of("dirichlet", "neumann", "robin", "clamped", "simply-supported", "free", "sliding");

    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

    private static final int MAX_NAMES_LISTED = 12;

    private Boundaries() {}

    static Problem apply(Settings settings, Problem problem) {
        Scope scope = settings.scope();
        return settings.readAll(ProblemOptions.BOUNDARY, values -> apply(byPlace(values, problem, scope), problem))
                .orElse(problem);
    }

    private static Problem apply(Map<String, Boundary> byPlace, Problem walled) {
        Problem problem = byPlace.containsKey(EVERYWHERE) ? walled.withBoundary(byPlace.get(EVERYWHERE)) : walled;
        problem = applyNumbered(byPlace, problem);
        for (int axis = 0; axis < problem.dimension() && problem.patches() == 1; axis++) {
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

    /** Boundaries of a file may overlap, and must then agree. */
    private static Problem applyNumbered(Map<String, Boundary> byPlace, Problem general) {
        Problem problem = general;
        Map<Domain.Side, String> setBy = new HashMap<>();
        for (Map.Entry<String, Boundary> given : byPlace.entrySet()) {
            if (NUMBER.matcher(given.getKey()).matches()) {
                int number = Integer.parseInt(given.getKey());
                problem = problem.withBoundary(number, given.getValue());
                for (Domain.Side side :
                        problem.domain().orElseThrow().boundaries().get(number - 1)) {
                    String earlier = setBy.put(side, given.getKey());
                    if (earlier != null && !given.getValue().equals(byPlace.get(earlier))) {
                        throw new IllegalArgumentException(side + " belongs to both boundaries " + earlier + " and "
                                + number + ", which are given different conditions");
                    }
                }
            }
        }
        return problem;
    }

    private static Boundary on(Face face, Map<String, Boundary> byPlace, Problem general) {
        return byPlace.getOrDefault(
                face.toString(), byPlace.getOrDefault(axisName(face.axis()), general.boundary(face)));
    }

    static String axisName(int axis) {
        return "xyz".substring(axis, axis + 1);
    }

    private static Map<String, Boundary> byPlace(List<String> values, Problem problem, Scope scope) {
        Map<String, Boundary> byPlace = new LinkedHashMap<>();
        for (String value : values) {
            for (String item : Values.split(value)) {
                int equals = item.indexOf('=');
                List<String> places = equals < 0 ? List.of(EVERYWHERE) : places(item.substring(0, equals), problem);
                Boundary condition = condition(item.substring(equals + 1), problem, scope);
                for (String place : places) {
                    Boundary earlier = byPlace.put(place, condition);
                    if (earlier != null && !earlier.equals(condition)) {
                        throw new IllegalArgumentException("both " + earlier + " and " + condition + " are given for "
                                + place + "; name an axis or a face for each, as in x0=neumann");
                    }
                }
            }
        }
        return byPlace;
    }

    /** A file may name a boundary by a number, which then goes before the boundary in that position. */
    private static List<String> places(String text, Problem problem) {
        String place = text.strip().toLowerCase(Locale.ROOT);
        Map<String, List<Integer>> names =
                problem.domain().map(Domain::boundaryNames).orElse(Map.of());
        if (NUMBER.matcher(place).matches() && !names.containsKey(place)) {
            return List.of(Integer.toString(Integer.parseInt(place)));
        }
        List<String> faces = new ArrayList<>();
        for (int axis = 0; axis < problem.dimension() && problem.patches() == 1; axis++) {
            faces.addAll(List.of(
                    axisName(axis),
                    Face.lower(axis).toString(),
                    Face.upper(axis).toString()));
        }
        if (faces.contains(place)) {
            return List.of(place);
        }
        List<String> spelt = names.containsKey(text.strip())
                ? List.of(text.strip())
                : names.keySet().stream().filter(place::equalsIgnoreCase).toList();
        if (spelt.size() == 1) {
            return names.getOrDefault(spelt.get(0), List.of()).stream()
                    .map(String::valueOf)
                    .toList();
        }
        if (!names.isEmpty()) {
            faces.addAll(names.keySet().stream().limit(MAX_NAMES_LISTED).toList());
            throw new IllegalArgumentException("the domain has no boundary named " + Messages.quote(text.strip())
                    + ". Available: " + String.join(", ", faces) + (names.size() > MAX_NAMES_LISTED ? ", ..." : "")
                    + ", or a number from 1 to "
                    + problem.domain().orElseThrow().boundaries().size() + ".");
        }
        if (problem.patches() > 1) {
            int numbered = problem.domain().orElseThrow().boundaries().size();
            throw new IllegalArgumentException("a domain of " + problem.patches() + " patches has no axis or face "
                    + Messages.quote(place)
                    + (numbered == 0
                            ? ", and this one has no numbered boundaries; give one condition for all"
                            : "; name a boundary by its number, from 1 to " + numbered + ", as in 1=neumann"));
        }
        throw new IllegalArgumentException("a " + problem.dimension() + "D problem has no axis or face "
                + Messages.quote(place) + ". Available: " + String.join(", ", faces) + ".");
    }

    private static Boundary condition(String text, Problem problem, Scope scope) {
        String[] parts = text.split(":", 2);
        String name = parts[0].strip().toLowerCase(Locale.ROOT);
        List<String> known = new ArrayList<>(problem.declaration().conditions());
        known.add(Boundary.periodic().name());
        String written = known.stream()
                .filter(own -> own.equals(name) || own.startsWith(name + ":"))
                .findFirst()
                .orElse("");
        if (written.isEmpty() && !CLASSICAL.contains(name)) {
            throw new IllegalArgumentException(Messages.unknown("boundary condition", name, known));
        }
        if (written.equals(name) && parts.length > 1) {
            throw new IllegalArgumentException(name + " takes no value, got " + Messages.quote(text));
        }
        return parts.length < 2 || parts[1].isBlank()
                ? Boundary.named(name)
                : Boundary.named(name, scope.number(parts[1]));
    }
}
