package iga.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import iga.api.method.Plugins;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Problem files and results of each release, which users have on their disks. Later versions may add fields, but must
 * read the files and write all that the results hold, with each CSV column in its place.
 */
class ReleasedFormatsTest {
    private static final Path RELEASED = Path.of("src/test/resources/released");

    /** The default tolerance. Eigenvalues on given meshes are held closer by {@link ReleasedEigenvaluesTest}. */
    private static final double AGREEMENT = 1e-8;

    /** A solver may come to need fewer iterations. */
    private static final String SOLVERS_CHOICE = "/iterations";

    /** With a tolerance, the mesh and all that follows from it are the program's to choose. */
    private static final String MESH_CHOICE = SOLVERS_CHOICE
            + "|/method/(?!tolerance).*|/unknowns|/lambdaMax|/conditionNumber|/criticalTimeStep"
            + "|.*/(relativeError|errorEstimate|relative_error|error_estimate)";

    /** For each line of a list that every release's folder has: that folder, and the parts of the line. */
    static Stream<Arguments> lines(String list, String separator) throws IOException {
        List<Arguments> lines = new ArrayList<>();
        for (String release : new TreeSet<>(List.of(RELEASED.toFile().list()))) {
            Path folder = RELEASED.resolve(release);
            Files.readAllLines(folder.resolve(list)).stream()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> Stream.concat(Stream.of(folder), Stream.of(line.split(separator))))
                    .forEach(parts -> lines.add(Arguments.of(parts.toArray())));
        }
        return lines.stream();
    }

    static Stream<Arguments> results() throws IOException {
        return lines("results.txt", " +\\| ");
    }

    static Stream<Arguments> options() throws IOException {
        return lines("options.txt", ": ");
    }

    @ParameterizedTest
    @MethodSource("results")
    void aCommandGivesEveryStoredField(Path release, String stored, String mesh, String command, @TempDir Path folder)
            throws IOException {
        Path file = folder.resolve(stored);
        Run run = Run.of(
                release,
                Stream.of(command.split(" "))
                        .map(word -> word.equals("OUTPUT") ? file.toString() : word)
                        .toArray(String[]::new));
        // A later version may have more to warn of.
        assertEquals(0, run.code(), run.err());
        assertHolds(
                release.resolve(stored),
                command.contains("OUTPUT") ? Files.readString(file) : run.out(),
                mesh.equals("tolerance") ? MESH_CHOICE : SOLVERS_CHOICE);
    }

    @ParameterizedTest
    @MethodSource("options")
    void aCommandKeepsItsOptions(Path release, String command, String flags) {
        List<String> missing = new ArrayList<>(List.of(flags.split(" ")));
        Commands.usage(command, Plugins.installed()).options().forEach(option -> missing.remove(option.flag()));
        assertEquals(List.of(), missing, release.toString());
    }

    /** Asserts that the output has every field of the stored file, with the same value unless it matches free. */
    private static void assertHolds(Path file, String output, String free) throws IOException {
        String text = Files.readString(file);
        boolean csv = file.toString().endsWith(".csv");
        Map<String, Object> stored = csv ? cells(text) : leaves(text);
        Map<String, Object> actual = csv ? cells(output) : leaves(output);
        assertTrue(stored.size() > 5, file.toString());
        stored.forEach((path, value) -> {
            assertTrue(actual.containsKey(path), "no field " + path);
            if (path.matches(free)) {
                return;
            }
            if (value instanceof Double number && actual.get(path) instanceof Double computed) {
                assertEquals(number, computed, AGREEMENT * Math.max(Math.abs(number), 1e-4), path);
            } else {
                assertEquals(value, actual.get(path), path);
            }
        });
    }

    /** Each cell by its row, the place of its column and the name of its column. */
    private static Map<String, Object> cells(String csv) {
        List<String[]> rows = csv.lines().map(line -> line.split(",", -1)).toList();
        Map<String, Object> cells = new LinkedHashMap<>(Map.of("rows", rows.size()));
        for (int row = 1; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(0).length; column++) {
                String cell = rows.get(row)[column];
                cells.put(
                        "/" + row + "/" + column + "/" + rows.get(0)[column],
                        cell.matches("-?\\d+\\.\\d.*") ? (Object) Double.valueOf(cell) : cell);
            }
        }
        return cells;
    }

    private static Map<String, Object> leaves(String json) throws IOException {
        Map<String, Object> leaves = new LinkedHashMap<>();
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isScalarValue()) {
                    leaves.put(
                            parser.getParsingContext().pathAsPointer().toString(),
                            token == JsonToken.VALUE_NUMBER_FLOAT
                                    ? (Object) parser.getDoubleValue()
                                    : token + " " + parser.getText());
                }
            }
        }
        return leaves;
    }
}
