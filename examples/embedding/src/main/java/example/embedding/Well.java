package example.embedding;

import iga.api.Iga;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.result.Spectrum;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;

/** The harmonic oscillator's levels 1, 3, 5, ..., found with the plugins that a properties file names. */
public final class Well {
    private Well() {}

    public static void main(String[] arguments) throws IOException {
        Properties configuration = new Properties();
        try (Reader file = Files.newBufferedReader(Path.of(arguments.length > 0 ? arguments[0] : "well.properties"))) {
            configuration.load(file);
        }
        try {
            printLevels(configuration);
        } catch (IllegalArgumentException refusal) {
            System.err.println(refusal.getMessage());
            System.exit(2);
        }
    }

    private static void printLevels(Properties configuration) {
        Problem well = Problem.on(Interval.of(-10, 10)).withPotential(x -> x * x);
        Method method = Method.defaults()
                .withDegree(5)
                .withElements(150)
                .withPenalty(configuration.getProperty("penalty", "auto"))
                .withSolver(configuration.getProperty("solver", "auto"));
        Spectrum levels = Iga.solve(well, method, Modes.lowest(5));

        System.out.println("solved by " + levels.method().solver());
        for (double level : levels.eigenvalues()) {
            System.out.println(level);
        }
        System.out.println("ground state at 0: " + levels.eigenfunction(1).at(0));
    }
}
