package iga.cli.geometry;

import iga.api.problem.Domain;
import iga.cli.formula.Scope;
import iga.cli.settings.Values;
import iga.cli.text.Messages;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** Reads {@code --shape}. Each number may be a formula. */
public final class Shapes {
    /** A named shape, whose parameters are listed with their defaults in the order that it takes them. */
    private record Shape(String name, List<String> keys, List<Double> defaults, Function<List<Double>, Domain> build) {}

    private static final List<String> RADIUS = List.of("radius");
    private static final List<Double> ONE = List.of(1.0);

    private static final List<Shape> ALL = List.of(
            new Shape("disk", RADIUS, ONE, v -> Domain.disk(v.get(0))),
            new Shape("ellipse", List.of("a", "b"), List.of(2.0, 1.0), v -> Domain.ellipse(v.get(0), v.get(1))),
            new Shape("annulus", List.of("inner", "outer"), List.of(1.0, 2.0), v -> Domain.annulus(v.get(0), v.get(1))),
            new Shape(
                    "sector",
                    List.of("radius", "angle"),
                    List.of(1.0, 3 * Math.PI / 2),
                    v -> Domain.sector(v.get(0), v.get(1))),
            new Shape("l-shape", List.of(), List.of(), v -> Domain.lShape()),
            new Shape("ball", RADIUS, ONE, v -> Domain.ball(v.get(0))),
            new Shape("sphere", RADIUS, ONE, v -> Domain.sphere(v.get(0))),
            new Shape(
                    "cylinder",
                    List.of("radius", "height"),
                    List.of(1.0, 1.0),
                    v -> Domain.cylinder(v.get(0), v.get(1))));

    private Shapes() {}

    /** Reads a name with any of its parameters, as in {@code annulus:inner=1,outer=2}. */
    public static Domain named(String text, Scope scope) {
        String[] parts = text.split(":", 2);
        String name = parts[0].strip().toLowerCase(Locale.ROOT);
        Shape shape = ALL.stream()
                .filter(candidate -> candidate.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(Messages.unknown(
                        "shape", name, ALL.stream().map(Shape::name).toList())));
        Map<String, Double> given = new LinkedHashMap<>();
        for (String item : parts.length > 1 ? Values.split(parts[1]) : List.<String>of()) {
            String[] pair = item.split("=", 2);
            String key = pair[0].strip().toLowerCase(Locale.ROOT);
            if (shape.keys.isEmpty()) {
                throw new IllegalArgumentException(name + " takes no parameters, got " + Messages.quote(parts[1]));
            }
            if (pair.length < 2) {
                throw new IllegalArgumentException("a shape's parameters are named, as in " + name + ":"
                        + shape.keys.get(0) + "=2, got " + Messages.quote(item));
            }
            if (!shape.keys.contains(key)) {
                throw new IllegalArgumentException(Messages.unknown("parameter of " + name, key, shape.keys));
            }
            if (given.put(key, scope.number(pair[1])) != null) {
                throw new IllegalArgumentException(key + " is given twice");
            }
        }
        List<Double> values = new ArrayList<>();
        for (int k = 0; k < shape.keys.size(); k++) {
            values.add(given.getOrDefault(shape.keys.get(k), shape.defaults.get(k)));
        }
        return shape.build.apply(values);
    }
}
