package iga.method;

import static org.junit.jupiter.api.Assertions.assertEquals;

import iga.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * K and M of a spread of problems stay what they were at commit cfa29ac. Each matrix is reduced to two sums over its
 * lower triangle: that of the entries' sizes, and that of the entries times a weight that differs from place to place.
 * Each entry is divided by the roots of its two diagonal entries in the second sum, so that a large penalty hides nothing.
 */
class PinnedMatricesTest {
    /** The rounding of an entry, times the few thousand entries of a sum. */
    private static final double ROUNDING = 1e-11;

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "pinned-matrices.txt", delimiter = '|')
    void theMatricesAreUnchanged(
            String options,
            double stiffnessSize,
            double stiffnessSum,
            double massSize,
            double massSum,
            @TempDir Path folder)
            throws IOException {
        List<String> arguments = new ArrayList<>(List.of("export", "--modes", "1", "--matrices", "pencil"));
        arguments.addAll(List.of(options.split(" ", -1)));
        Run run = Run.of(folder, Map.of(), arguments);
        assertEquals(0, run.code(), run.err());
        assertSums(stiffnessSize, stiffnessSum, folder.resolve("pencil/K.mtx"));
        assertSums(massSize, massSum, folder.resolve("pencil/M.mtx"));
    }

    private static void assertSums(double expectedSize, double expectedSum, Path file) throws IOException {
        List<String[]> lines = Files.readAllLines(file).stream()
                .filter(line -> !line.startsWith("%"))
                .map(line -> line.split(" ", -1))
                .toList();
        List<String[]> entries = lines.subList(1, lines.size());
        double[] roots = new double[Integer.parseInt(lines.get(0)[0]) + 1];
        for (String[] entry : entries) {
            if (entry[0].equals(entry[1])) {
                roots[Integer.parseInt(entry[0])] = Math.sqrt(Math.abs(Double.parseDouble(entry[2])));
            }
        }
        double size = 0;
        double sum = 0;
        for (String[] entry : entries) {
            int row = Integer.parseInt(entry[0]);
            int column = Integer.parseInt(entry[1]);
            double value = Double.parseDouble(entry[2]);
            size += Math.abs(value);
            sum += value / roots[row] / roots[column] * Math.sin(1.3 * row + 0.7 * column);
        }
        assertEquals(expectedSize, size, ROUNDING * expectedSize, file.toString());
        assertEquals(expectedSum, sum, ROUNDING, file.toString());
    }
}
