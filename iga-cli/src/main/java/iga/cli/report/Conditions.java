package iga.cli.report;

import iga.api.problem.Boundary;
import iga.api.problem.Domain;
import iga.api.problem.Domain.Side;
import iga.api.problem.Face;
import iga.api.problem.Problem;
import iga.cli.text.Messages;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** The boundary conditions of a problem, under the names that {@code --boundary} takes for their places. */
final class Conditions {
    /** The place of the faces that no numbered boundary holds. */
    private static final String ELSEWHERE = "other";

    private Conditions() {}

    /** The faces of a box or a single patch; or the numbered boundaries of several patches. */
    static Map<String, String> byPlace(Problem problem, Given given) {
        if (problem.patches() == 1) {
            Map<String, String> faces = new LinkedHashMap<>();
            sides(problem).forEach(side -> faces.put(side.face().toString(), name(problem.boundary(side))));
            return faces;
        }
        Map<String, String> places = numbered(problem);
        if (given.geometry() != null) {
            unlisted(problem).stream()
                    .map(problem::boundary)
                    .filter(condition -> condition.kind() != Boundary.Kind.PERIODIC)
                    .findFirst()
                    .ifPresent(condition -> places.put(ELSEWHERE, name(condition)));
        }
        return places;
    }

    /** One word if it holds everywhere. The centre and the seam of a named shape are left out unless they are held. */
    static String line(Problem problem, Given given) {
        Map<String, String> places = byPlace(problem, given);
        if (problem.patches() == 1 && problem.domain().isPresent() && given.geometry() == null) {
            places = numbered(problem);
            for (Side side : unlisted(problem)) {
                Boundary condition = problem.boundary(side);
                if (condition.kind() == Boundary.Kind.DIRICHLET
                        || condition.number().isPresent()) {
                    places.put(side.face().toString(), name(condition));
                }
            }
        }
        if (Set.copyOf(places.values()).size() <= 1) {
            return places.values().stream().findFirst().orElse("none");
        }
        StringJoiner each = new StringJoiner(" ");
        places.forEach((place, condition) -> each.add(place + "=" + condition));
        return each + legend(problem);
    }

    /** Says which numbers the names of a file's boundaries stand for. */
    private static String legend(Problem problem) {
        StringJoiner legend = new StringJoiner(", ", " (", ")").setEmptyValue("");
        if (problem.patches() > 1) {
            problem.domain()
                    .orElseThrow()
                    .boundaryNames()
                    .forEach((name, numbers) ->
                            numbers.forEach(number -> legend.add(number + " is " + Messages.oneLine(name))));
        }
        return legend.toString();
    }

    private static Map<String, String> numbered(Problem problem) {
        Map<String, String> places = new LinkedHashMap<>();
        List<List<Side>> boundaries = problem.domain().orElseThrow().boundaries();
        for (int index = 0; index < boundaries.size(); index++) {
            if (!boundaries.get(index).isEmpty()) {
                places.put(
                        Integer.toString(index + 1),
                        name(problem.boundary(boundaries.get(index).get(0))));
            }
        }
        return places;
    }

    /** The faces that the domain lists neither in a boundary nor in an interface. */
    private static Set<Side> unlisted(Problem problem) {
        Domain domain = problem.domain().orElseThrow();
        Set<Side> sides = sides(problem);
        domain.boundaries().forEach(listed -> listed.forEach(sides::remove));
        domain.interfaces().forEach(listed -> listed.forEach(sides::remove));
        return sides;
    }

    private static Set<Side> sides(Problem problem) {
        Set<Side> sides = new LinkedHashSet<>();
        for (int patch = 0; patch < problem.patches(); patch++) {
            for (Face face : List.of(Face.values()).subList(0, 2 * problem.dimension())) {
                sides.add(new Side(patch, face));
            }
        }
        return sides;
    }

    private static String name(Boundary condition) {
        return condition.number().isPresent()
                ? condition.name() + ":" + Description.plain(condition.number().getAsDouble())
                : condition.name();
    }
}
