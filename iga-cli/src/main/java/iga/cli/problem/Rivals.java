package iga.cli.problem;

import iga.api.method.Method;
import iga.api.method.Plugins;
import iga.api.spi.BasisFamily;
import iga.api.spi.BoundaryPenalty;
import iga.api.spi.Eigensolver;
import iga.api.spi.MassTreatment;
import iga.api.spi.QuadratureRule;
import iga.cli.settings.Option;
import iga.cli.settings.Settings;
import iga.cli.text.Messages;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The methods that a study sets side by side, from {@code --method}. */
public final class Rivals {
    public static final Option METHOD = Option.repeated(
            "method",
            "PLUGINS",
            "A method, such as \"quadrature=lobatto penalty=none\"; the keys are basis, quadrature, penalty, mass and"
                    + " solver. Repeatable; the first is the baseline. One alone is set against plain IGA.");

    /** The options that choose a plugin. Their names are the keys of a method. */
    public static final List<Option> PLUGINS = List.of(
            MethodOptions.BASIS,
            MethodOptions.QUADRATURE,
            MethodOptions.PENALTY,
            MethodOptions.MASS,
            MethodOptions.SOLVER);

    private Rivals() {}

    /** Returns at least two methods, the baseline first. Each is the base but for its plugins. */
    public static List<Method> read(Settings settings, Method base, Plugins plugins) {
        List<Method> given = settings.readAll(
                        METHOD,
                        texts -> texts.stream()
                                .map(text -> changed(base, text, plugins))
                                .toList())
                .orElse(List.of(base));
        Method plain = base.withBasis("bspline")
                .withQuadrature("gauss")
                .withPenalty("none")
                .withMass("consistent");
        return given.size() > 1 ? given : List.of(plain, given.get(0));
    }

    /** The base with the plugins of {@code key=PLUGIN key=PLUGIN}; a comma may stand for the space. */
    private static Method changed(Method base, String text, Plugins plugins) {
        List<String> keys = PLUGINS.stream().map(Option::name).toList();
        String nextKey = "(?i)[\\s,;]+(?=(" + String.join("|", keys) + ")\\s*=)";
        Set<String> seen = new HashSet<>();
        Method method = base;
        for (String part : text.split(nextKey + "|(?<![\\s,=:])\\s+(?=[\\w-]+\\s*=)", -1)) {
            String[] pair = part.split("=", 2);
            String key = pair[0].strip().toLowerCase(Locale.ROOT);
            if (pair.length < 2) {
                throw new IllegalArgumentException(
                        "a method is written as in \"quadrature=gauss penalty=none\", got " + Messages.quote(text));
            }
            if (!seen.add(key)) {
                throw new IllegalArgumentException(key + " is given twice in " + Messages.quote(text));
            }
            method = switch (key) {
                case "basis" -> method.withBasis(MethodOptions.choice(BasisFamily.class, pair[1], plugins));
                case "quadrature" ->
                    method.withQuadrature(MethodOptions.choice(QuadratureRule.class, pair[1], plugins));
                case "penalty" -> method.withPenalty(MethodOptions.choice(BoundaryPenalty.class, pair[1], plugins));
                case "mass" -> method.withMass(MethodOptions.choice(MassTreatment.class, pair[1], plugins));
                case "solver" -> method.withSolver(MethodOptions.choice(Eigensolver.class, pair[1], plugins));
                default -> throw new IllegalArgumentException(Messages.unknown("key", key, keys));
            };
        }
        return method;
    }
}
