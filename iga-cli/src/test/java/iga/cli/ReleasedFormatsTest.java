package iga.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Problem files and results of release 0.1.0, which users have on their disks. Later versions may add fields, but must
 * read the files and write all that the results hold, with each CSV column in its place.
 */
class ReleasedFormatsTest {
    static final Path RELEASED = Path.of("src/test/resources/released");

    /** The default tolerance. Eigenvalues on given meshes are held closer by {@link ReleasedEigenvaluesTest}. */
    private static final double AGREEMENT = 1e-8;

    /** A solver may come to need fewer iterations. */
    private static final String SOLVERS_CHOICE = "/iterations";

    /** With a tolerance, the mesh and all that follows from it are the program's to choose. */
    private static final String MESH_CHOICE = SOLVERS_CHOICE
            + "|/method/(?!tolerance).*|/unknowns|/lambdaMax|/conditionNumber|/criticalTimeStep"
            + "|.*/(relativeError|errorEstimate|relative_error|error_estimate)";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            result.json   | solve problem.toml
            result.csv    | solve problem.toml --format csv
            curved.json   | solve --geometry quarter-ring.txt --degree 2 --elements 12 --modes 2 --solver lobpcg --format json
            converge.json | converge --degree 2 --elements 4,8 --modes 1,3 --format json
            converge.csv  | converge --degree 2 --elements 4,8 --modes 1,3 --format csv
            compare.json  | compare --degree 3 --elements 8 --modes 2 --format json
            compare.csv   | compare --degree 3 --elements 8 --modes 2 --format csv
            """)
    void aGivenMeshGivesEveryStoredField(String stored, String command) throws IOException {
        assertHolds(stored, Run.of(RELEASED, command.split(" ")).succeeded(), SOLVERS_CHOICE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            room.json         | solve room.toml --format json
            quantum-well.json | solve quantum-well.toml --format json
            tolerance.csv     | solve --modes 2 --format csv
            """)
    void aToleranceGivesEveryStoredFieldAndTheEigenvalues(String stored, String command) throws IOException {
        assertHolds(stored, Run.of(RELEASED, command.split(" ")).succeeded(), MESH_CHOICE);
    }

    @Test
    void samplesKeepTheirColumns(@TempDir Path folder) throws IOException {
        Run.of(folder, "export --dim 2 --degree 2 --elements 3 --modes 1 --points 3 --samples s.csv".split(" "))
                .succeeded();
        assertHolds("samples.csv", Files.readString(folder.resolve("s.csv")), SOLVERS_CHOICE);
    }

    @Test
    void everyCommandKeepsItsOptions() throws IOException {
        for (String line : Files.readAllLines(RELEASED.resolve("options.txt"))) {
            String[] parts = line.split(": ");
            List<String> missing = new ArrayList<>(List.of(parts[1].split(" ")));
            Commands.named(parts[0]).usage().options().forEach(option -> missing.remove(option.flag()));
            assertEquals(List.of(), missing, parts[0]);
        }
    }

    /** Asserts that the output has every field of the stored file, with the same value unless it matches free. */
    private static void assertHolds(String file, String output, String free) throws IOException {
        String text = Files.readString(RELEASED.resolve(file));
        Map<String, Object> stored = file.endsWith(".csv") ? cells(text) : leaves(text);
        Map<String, Object> actual = file.endsWith(".csv") ? cells(output) : leaves(output);
        assertTrue(stored.size() > 5, file);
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
