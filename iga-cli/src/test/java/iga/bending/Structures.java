package iga.bending;

import static org.junit.jupiter.api.Assertions.assertEquals;

import iga.cli.Run;
import java.nio.file.Path;
import java.util.Arrays;

/** Runs the command on beams and plates. In a line of options, an underscore stands for a space within a value. */
final class Structures {
    private Structures() {}

    static Run run(Path folder, String line) {
        return Run.of(
                folder,
                Arrays.stream(line.split(" +"))
                        .map(word -> word.replace('_', ' '))
                        .toArray(String[]::new));
    }

    /** Solves for bending, unless the options name an equation. */
    static Run solve(String options) {
        String equation = options.contains("--equation") ? "" : "--equation bending ";
        return run(Path.of(".."), "solve --format csv " + equation + options);
    }

    static double[] eigenvalues(String options) {
        return solve(options).column("eigenvalue");
    }

    /** Solves for as many modes as are expected. A zero must be exact. */
    static void assertModes(String options, double tolerance, double... expected) {
        double[] found = eigenvalues(options + " --modes " + expected.length);
        for (int i = 0; i < expected.length; i++) {
            assertEquals(expected[i], found[i], tolerance * expected[i], "mode " + (i + 1) + " of " + options);
        }
    }

    static double[] numbers(String list) {
        return Arrays.stream(list.split(" +")).mapToDouble(Double::parseDouble).toArray();
    }

    /** The order at which the error of a mode falls from so many elements to twice as many. */
    static double order(String options, int elements, int mode, double exact) {
        String ending = " --modes " + mode + ".." + mode + " --elements ";
        double coarse = eigenvalues(options + ending + elements)[0] - exact;
        double fine = eigenvalues(options + ending + 2 * elements)[0] - exact;
        return Math.log(coarse / fine) / Math.log(2);
    }
}
