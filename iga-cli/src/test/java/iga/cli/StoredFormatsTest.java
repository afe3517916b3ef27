package iga.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

/**
 * A problem file and a result of schema 1, which users have on their disks. Later versions may add fields, but must
 * read the one and write all that the other holds. The stored eigenvalues are the closed form for linear elements,
 * (6 / h^2) (1 - cos t) / (2 + cos t) with t = k pi h / length, summed over both axes and scaled by the coefficients.
 */
class StoredFormatsTest {
    private static final Path STORED = Path.of("src/test/resources/schema-1");

    @Test
    void theStoredProblemStillGivesTheStoredResult() throws IOException {
        Map<String, Object> actual =
                leaves(Run.of(STORED, "solve", "problem.toml").succeeded());
        Map<String, Object> stored = leaves(Files.readString(STORED.resolve("result.json")));
        assertTrue(stored.containsKey("/modes/2/eigenvalue"));
        stored.forEach((path, value) -> {
            if (value instanceof Double number && actual.get(path) instanceof Double computed) {
                assertEquals(number, computed, 1e-12 * Math.abs(number), path);
            } else {
                assertEquals(value, actual.get(path), path);
            }
        });
    }

    private static Map<String, Object> leaves(String json) throws IOException {
        Map<String, Object> leaves = new HashMap<>();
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
