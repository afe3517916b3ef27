package iga.cli.problem;

import iga.api.form.NamedCoefficient;
import iga.api.method.Plugins;
import iga.api.problem.EquationKind;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.spi.Equation;
import iga.cli.formula.Scope;
import iga.cli.settings.Option;
import iga.cli.settings.Settings;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.StringJoiner;

/** The options that follow from the equations among the plugins: one for each coefficient that any of them declares. */
public final class EquationOptions {
    static final Option EQUATION =
            Option.single("equation", "NAME", "\"iga plugins\" lists them. Default: second-order.");

    private EquationOptions() {}

    /** Returns a command's options, with those of the coefficients after {@code --boundary} if it has that one. */
    public static List<Option> addedTo(List<Option> options, Plugins plugins) {
        Set<String> taken = new HashSet<>(List.of("help", "version"));
        for (Option option : options) {
            taken.add(option.name());
        }
        List<Option> all = new ArrayList<>();
        for (Option option : options) {
            all.add(option);
            if (option.name().equals(ProblemOptions.BOUNDARY.name())) {
                for (Option coefficient : coefficients(plugins)) {
                    if (!taken.contains(coefficient.name())) {
                        all.add(coefficient);
                    }
                }
            }
        }
        return all;
    }

    /** Equations may declare the same name. The help then gives each of their descriptions once. */
    private static List<Option> coefficients(Plugins plugins) {
        Map<String, Map<String, NamedCoefficient>> byName = new LinkedHashMap<>();
        for (Equation equation : defaultFirst(plugins)) {
            for (NamedCoefficient coefficient : equation.coefficients()) {
                byName.putIfAbsent(coefficient.name(), new LinkedHashMap<>());
                Objects.requireNonNull(byName.get(coefficient.name())).put(equation.name(), coefficient);
            }
        }
        List<Option> options = new ArrayList<>();
        for (Map.Entry<String, Map<String, NamedCoefficient>> entry : byName.entrySet()) {
            options.add(option(entry.getKey(), entry.getValue()));
        }
        return options;
    }

    private static List<Equation> defaultFirst(Plugins plugins) {
        List<Equation> equations = new ArrayList<>();
        for (Equation equation : plugins.all(Equation.class)) {
            equations.add(
                    equation.name().equals(EquationKind.SECOND_ORDER.toString()) ? 0 : equations.size(), equation);
        }
        return equations;
    }

    private static Option option(String name, Map<String, NamedCoefficient> byEquation) {
        Map<String, String> owners = new LinkedHashMap<>();
        boolean number = true;
        for (Map.Entry<String, NamedCoefficient> entry : byEquation.entrySet()) {
            NamedCoefficient declared = entry.getValue();
            OptionalDouble usual = declared.defaultValue();
            String text = declared.description()
                    + (usual.isEmpty()
                            ? ""
                            : " Default: "
                                    + BigDecimal.valueOf(usual.getAsDouble())
                                            .stripTrailingZeros()
                                            .toPlainString() + ".");
            owners.put(text, owners.containsKey(text) ? owners.get(text) + ", " + entry.getKey() : entry.getKey());
            number &= declared.isNumber();
        }
        StringJoiner help = new StringJoiner(" ");
        for (Map.Entry<String, String> entry : owners.entrySet()) {
            help.add("(" + entry.getValue() + ") " + entry.getKey());
        }
        return new Option(name, Option.Kind.COEFFICIENT, number ? "NUMBER" : "FORMULA", help.toString());
    }

    /** Returns the options with the equations and their conditions spelt out, which takes too long for every run. */
    public static List<Option> forHelp(List<Option> options, Plugins plugins) {
        StringJoiner names = new StringJoiner(", ", "One of ", "; " + EQUATION.description());
        StringJoiner conditions = new StringJoiner("; ", " Besides periodic, and with the default first: ", ".");
        for (Equation equation : defaultFirst(plugins)) {
            names.add(equation.name());
            conditionsOf(equation, 2)
                    .or(() -> conditionsOf(equation, 3))
                    .or(() -> conditionsOf(equation, 1))
                    .ifPresent(own -> conditions.add("(" + equation.name() + ") " + String.join(", ", own)));
        }
        Map<String, String> texts = Map.of(
                EQUATION.name(),
                names.toString(),
                ProblemOptions.BOUNDARY.name(),
                ProblemOptions.BOUNDARY.description() + conditions);
        return options.stream()
                .map(option -> new Option(
                        option.name(),
                        option.kind(),
                        option.label(),
                        texts.getOrDefault(option.name(), option.description())))
                .toList();
    }

    /** The conditions in some dimension, if an equation accepts it with its default coefficients. */
    private static Optional<List<String>> conditionsOf(Equation equation, int dimension) {
        Problem box =
                Problem.on(Collections.nCopies(dimension, Interval.of(0, 1)).toArray(new Interval[0]));
        try {
            return Optional.of(box.withEquation(equation).declaration().conditions());
        } catch (RuntimeException refused) {
            return Optional.empty(); // a run that names this equation reports why
        }
    }

    /** Returns a problem with the equation and the coefficients that the settings give. */
    static Problem apply(Settings settings, Problem laplacian) {
        Plugins plugins = settings.plugins();
        Optional<Equation> chosen = settings.read(EQUATION, name -> plugins.find(Equation.class, name));
        Problem start = chosen.isEmpty() ? laplacian : withSharedNumbers(settings, laplacian, chosen.get());
        Problem problem = settings.read(EQUATION, name -> start.withEquation(chosen.orElseThrow()))
                .orElse(start);
        // The equation's own coefficients come in its order. Any other that was given is then refused by the problem.
        Set<String> names = new LinkedHashSet<>();
        for (NamedCoefficient own :
                chosen.map(Equation::coefficients).orElse(problem.declaration().coefficients())) {
            if (!settings.isCoefficient(own.name())) {
                throw settings.refusal(
                        EQUATION, "its coefficient " + own + " has the name of one of the command's own options");
            }
            names.add(own.name());
        }
        for (Option option : coefficients(plugins)) {
            if (settings.isCoefficient(option.name())) {
                names.add(option.name());
            }
        }
        for (String name : names) {
            problem = with(settings, problem, name);
        }
        return problem;
    }

    /** A problem keeps its coefficients when its equation changes, and a number may decide which domains the new one takes. */
    private static Problem withSharedNumbers(Settings settings, Problem laplacian, Equation next) {
        Problem problem = laplacian;
        Equation first =
                settings.plugins().find(Equation.class, laplacian.declaration().name());
        for (NamedCoefficient shared : first.coefficients()) {
            if (shared.isNumber()
                    && next.coefficients().stream().anyMatch(own -> own.name().equals(shared.name()))) {
                problem = with(settings, problem, shared.name());
            }
        }
        return problem;
    }

    /** Returns a problem with one coefficient from the settings, if they give it. */
    private static Problem with(Settings settings, Problem problem, String name) {
        Option option = new Option(name, Option.Kind.COEFFICIENT, "", "");
        if (!settings.has(option)) {
            return problem;
        }
        Scope scope = settings.scope();
        return settings.read(
                        option, text -> problem.with(name, scope.scalarOrMatrix(text, problem.physicalDimension())))
                .orElseThrow();
    }
}
