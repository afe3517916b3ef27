package iga.singular;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.cli.Run;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each problem of a table gives its known eigenvalues within their estimates, or is refused for the right reason. */
class KnownProblemsTest {
    /** A closed form in doubles, and a formula's constants, are rounded. */
    private static final double ROUNDING = 1e-13;

    static Stream<Arguments> problems() throws IOException {
        try (InputStream table = KnownProblemsTest.class.getResourceAsStream("problems.txt")) {
            return new String(table.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> Arguments.of((Object[]) Arrays.copyOf(line.split(" \\| ", -1), 4)));
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("problems")
    void isRightOrRefused(String name, String options, String expected, String warning, @TempDir Path folder) {
        Run run = Run.of(folder, ("solve --format csv " + options).split(" "));
        if (expected.startsWith("refused: ")) {
            run.refused(expected.substring("refused: ".length()));
            return;
        }
        assertEquals(0, run.code(), name + ": " + run.err());
        assertTrue(warning == null ? run.err().isEmpty() : run.err().contains(warning), name + ": " + run.err());
        Run quiet = new Run(0, run.out(), "");
        List<Double> indices = Arrays.stream(quiet.column("index")).boxed().toList();
        if (expected.equals("none")) {
            assertEquals(List.of(), indices, name);
            return;
        }
        for (String entry : expected.split(" ", -1)) {
            String[] parts = entry.split("=~?", -1);
            int row = indices.indexOf(Double.valueOf(parts[0]));
            BigDecimal known = new BigDecimal(parts[1]);
            double scale = known.signum() == 0 ? 1 : known.abs().doubleValue();
            double allowed = (quiet.column("error_estimate")[row] + ROUNDING) * scale
                    + (entry.contains("~") ? known.ulp().doubleValue() : 0);
            assertEquals(known.doubleValue(), quiet.column("eigenvalue")[row], allowed, name + ", mode " + parts[0]);
        }
    }
}
