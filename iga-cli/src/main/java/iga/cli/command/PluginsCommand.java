package iga.cli.command;

import iga.api.check.Contracts;
import iga.api.form.NamedCoefficient;
import iga.api.method.Plugins;
import iga.api.spi.BasisFamily;
import iga.api.spi.BoundaryPenalty;
import iga.api.spi.Eigensolver;
import iga.api.spi.Equation;
import iga.api.spi.MassTreatment;
import iga.api.spi.Parameters;
import iga.api.spi.Plugin;
import iga.api.spi.QuadratureRule;
import iga.cli.output.Console;
import iga.cli.problem.ContextOptions;
import iga.cli.settings.Option;
import iga.cli.settings.Settings;
import iga.cli.settings.Values;
import iga.cli.text.Messages;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** {@code iga plugins}: what is installed, where it came from, and whether it keeps its contract. */
public final class PluginsCommand implements Command {
    private static final Option CHECK =
            Option.toggle("check", "Try each plugin on cases with known answers; exit with 1 if one fails.");

    private static final Option ONLY =
            Option.list("only", "NAMES", "List or check only the plugins of these names: my-rule,my-mass.");

    private record Section(String title, Class<? extends Plugin> kind) {}

    private static final List<Section> SECTIONS = List.of(
            new Section("Equations (--equation)", Equation.class),
            new Section("Basis families (--basis)", BasisFamily.class),
            new Section("Quadrature rules (--quadrature)", QuadratureRule.class),
            new Section("Boundary penalties (--penalty)", BoundaryPenalty.class),
            new Section("Mass treatments (--mass)", MassTreatment.class),
            new Section("Eigensolvers (--solver)", Eigensolver.class));

    @Override
    public Usage usage() {
        return new Usage(
                "List the plugins, with their parameters and where each came from.",
                false,
                List.of(CHECK, ONLY, ContextOptions.PLUGINS),
                List.of("iga plugins", "iga plugins --check"));
    }

    @Override
    public int run(Settings settings, Console console) throws IOException {
        Plugins plugins = settings.plugins();
        boolean check = settings.has(CHECK);
        Predicate<Plugin> wanted =
                settings.read(ONLY, text -> named(Values.split(text), plugins)).orElse(plugin -> true);
        int broken = 0;
        for (Section section : SECTIONS) {
            for (Map.Entry<String, List<Plugin>> origin : byOrigin(
                            plugins.all(section.kind()).stream().filter(wanted).toList())
                    .entrySet()) {
                print(console, 0, section.title() + " from " + origin.getKey());
                for (Plugin plugin : origin.getValue()) {
                    if (!check) {
                        describe(console, plugin);
                    } else if (!passes(console, plugin)) {
                        broken++;
                    }
                }
                console.print("\n");
            }
        }
        List<String> failures = plugins.failures();
        failures.forEach(check ? console::report : console::warn);
        if (broken > 0) {
            console.report(broken == 1 ? "1 plugin breaks its contract" : broken + " plugins break their contracts");
        }
        return check && broken + failures.size() > 0 ? 1 : 0;
    }

    private static Predicate<Plugin> named(List<String> names, Plugins plugins) {
        List<String> known = new ArrayList<>();
        SECTIONS.forEach(section -> plugins.all(section.kind()).forEach(plugin -> known.add(plugin.name())));
        for (String name : names) {
            if (!known.contains(name)) {
                throw new IllegalArgumentException(Messages.unknown("plugin", name, known)
                        + plugins.failures().stream()
                                .map(failure -> " " + failure)
                                .collect(Collectors.joining()));
            }
        }
        return plugin -> names.contains(plugin.name());
    }

    /** This command's own jar comes first. */
    private static Map<String, List<Plugin>> byOrigin(List<? extends Plugin> plugins) {
        Map<String, List<Plugin>> byOrigin = new LinkedHashMap<>();
        for (boolean own : new boolean[] {true, false}) {
            for (Plugin plugin : plugins) {
                if ((plugin.getClass().getClassLoader() == Plugin.class.getClassLoader()) == own) {
                    byOrigin.computeIfAbsent(Plugins.origin(plugin), origin -> new ArrayList<>())
                            .add(plugin);
                }
            }
        }
        return byOrigin;
    }

    private static void describe(Console console, Plugin plugin) throws IOException {
        print(console, 1, padded(plugin) + plugin.description());
        for (NamedCoefficient coefficient :
                plugin instanceof Equation equation ? equation.coefficients() : List.<NamedCoefficient>of()) {
            print(console, 10, "--" + coefficient + ": " + coefficient.description());
        }
        for (Map.Entry<String, String> parameter : new TreeMap<>(plugin.parameters()).entrySet()) {
            print(console, 10, parameter.getKey() + ": " + parameter.getValue());
        }
    }

    private static boolean passes(Console console, Plugin plugin) throws IOException {
        List<String> violations = Contracts.violations(plugin, Parameters.none());
        print(console, 1, padded(plugin) + (violations.isEmpty() ? "passed" : "FAILED"));
        for (String violation : violations) {
            print(console, 2, violation);
        }
        return violations.isEmpty();
    }

    private static String padded(Plugin plugin) {
        return String.format("%-15s ", plugin.name());
    }

    private static void print(Console console, int indent, String text) throws IOException {
        console.print("  ".repeat(indent) + Messages.oneLine(text) + "\n");
    }
}
