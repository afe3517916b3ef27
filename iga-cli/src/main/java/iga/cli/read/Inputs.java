package iga.cli.read;

import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.method.Plugins;
import iga.api.problem.Coefficient;
import iga.api.problem.Domain;
import iga.api.problem.Problem;
import iga.cli.Commands;
import iga.cli.formula.Scope;
import iga.cli.geometry.GeometryFile;
import iga.cli.problem.MethodOptions;
import iga.cli.problem.ProblemOptions;
import iga.cli.settings.Option;
import iga.cli.settings.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Reads what the {@code iga} command reads, with the same rules and limits. Any number of threads may do so at once.
 * Whatever is refused is an {@link IllegalArgumentException} that names the file and the line, or the place in the formula.
 *
 * <pre>{@code
 * Problem drum = Problem.on(Inputs.geometry(Path.of("disk.txt"))).withDensity(Inputs.formula("1 + x*y", 2));
 * }</pre>
 */
public final class Inputs {
    private Inputs() {}

    /**
     * {@return the coefficient that a formula gives} It is separable if the formula is written as a sum of terms in one
     * variable each. A matrix is written {@code [[a, b], [b, c]]}.
     *
     * @param text the formula
     * @param dimension how many of x, y and z it may use
     */
    public static Coefficient formula(String text, int dimension) {
        return formula(text, dimension, Map.of());
    }

    /**
     * {@return the coefficient that a formula with named constants gives}
     *
     * @param text the formula
     * @param dimension how many of x, y and z it may use
     * @param constants the value of each name
     */
    public static Coefficient formula(String text, int dimension, Map<String, Double> constants) {
        if (dimension < 0 || dimension > 3) {
            throw new IllegalArgumentException("a formula has 0 to 3 variables, got " + dimension);
        }
        Scope scope = Scope.EMPTY;
        for (Map.Entry<String, Double> constant : constants.entrySet()) {
            scope = scope.with(constant.getKey(), constant.getValue());
        }
        return scope.scalarOrMatrix(text, dimension);
    }

    /**
     * {@return the domain in a geometry file, with its numbered boundaries}
     *
     * @param file in any format that {@code --geometry} takes
     */
    public static Domain geometry(Path file) {
        return GeometryFile.read(file);
    }

    /**
     * {@return what a problem file asks to solve, with the installed plugins}
     *
     * @param file the TOML file
     */
    public static Task problemFile(Path file) {
        return problemFile(file, Plugins.installed());
    }

    /**
     * {@return what a problem file asks to solve} Keys that only say what a command should do with the result, such as
     * {@code output} and {@code plot}, are allowed and have no effect: nothing is written.
     *
     * @param file the TOML file
     * @param plugins those that the file may name
     */
    public static Task problemFile(Path file, Plugins plugins) {
        List<Option> options = Commands.usage("solve", plugins).options();
        Settings settings = Settings.of(Map.of(), Path.of(""), file, options, () -> Commands.keys(plugins))
                .with(options, plugins);
        Problem problem = ProblemOptions.read(settings);
        return new Task(
                problem,
                MethodOptions.read(settings, problem, plugins),
                MethodOptions.modes(settings).span());
    }

    /**
     * The arguments of {@code Iga.solve} that a problem file holds.
     *
     * @param problem what to solve
     * @param method how
     * @param modes which modes; for a list, all from its lowest to its highest
     */
    public record Task(Problem problem, Method method, Modes modes) {}
}
