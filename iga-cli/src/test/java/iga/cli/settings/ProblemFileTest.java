package iga.cli.settings;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, a semicolon stands for a line end. */
class ProblemFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            degree = 4 | --degree 4
            degree = 4.0 | --degree 4
            degree = " 4 " | --degree 4
            DEGREE=4 # four | --degree 4
            degree = [2, 3.0, "4"] | --degree 2,3,4
            domain = "0:pi" | --domain 0:pi
            domain = [-1, "pi"] | --domain -1:pi
            domain = ["0:1", "0:2"] | --domain 0:1,0:2
            domain = [[0, 1], [0, 2e0]] | --domain 0:1,0:2
            boundary = ["Neumann", "X0 = Robin : 1/2"] | --boundary neumann --boundary x0=robin:0.5
            dim = 2;[boundary];y = "periodic" | --dim 2 --boundary y=periodic
            breaks = [0.25, "1/2"] | --breaks 0.25,0.5
            breaks = [];modes = "ALL" | --modes all
            dim = 2;breaks = {y = [0.25, 0.5]} | --dim 2 --breaks y=0.25,0.5
            dim = 2;breaks = ["y=0.25", 0.5] | --dim 2 --breaks x=0.5,y=0.25,0.5
            potential = -2;density = "1+x";diffusion = 2.5 | --potential -2 --density 1+x --diffusion 2.5
            Solver = "EJML";threads = 1 | --solver ejml
            basis = "lagrange";quadrature = "Gauss:Points=6" | --basis lagrange --quadrature gauss:points=6
            modes = [1, 3] | --modes 1,3
            modes = [3] | --modes 3..3
            degree = "2x3" | --degree 2,3
            potential = "a*b*x";[set];b = "2*a";a = 1.5 | --potential a*b*x --set b=2*a,a=3/2
            frequency = true | --frequency
            penalty = "none";modes = "2..3" | --penalty none --modes 2..3
            """)
    void aKeyMeansWhatItsFlagMeans(String toml, String flags) throws IOException {
        assertEquals(
                Run.of(folder, ("solve --elements 4 --format json " + flags).split(" "))
                        .succeeded(),
                solve("elements = 4;format = 'JSON';" + toml).succeeded());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            dim = 1;;degre = 3 | a.toml:3: no key "degre". Did you mean degree?
            dimension = 2 | Did you mean dim?
            dim = 1;degree = 0 | a.toml:2: degree: degree must be between 1 and 10, got 0
            degree = 2.5 | a.toml:1: degree: expected a whole number
            degree = true | a.toml:1: degree: expected a number or a text
            degree = [] | the array is empty
            degree = 3;Degree = 4 | a.toml:2: degree is also given on line 1
            degree = 3;degree = 4 | a.toml:2: not valid TOML
            potential = [6, 9] | got an array
            domain = [0, 1, 2] | an interval is written a:b
            domain = [[0, 1, 2]] | its two ends
            potential = "" | a.toml:1: potential: the value is empty
            #;potential = "2x" | a.toml:2: potential: an operator is missing at position 2
            #;solver = "lapack" | a.toml:2: solver:
            elements = 4;tolerance = 1e-6 | not both
            domain = 0:pi | in straight quotes
            solver = “ejml” | in straight quotes
            tolerance = 0,001 | a decimal with a point
            degree: 3 | key = value
            degree =\u00a03 | no-break space
            output = "C:\\data.csv" | single quotes
            output = "results\\table.csv" | single quotes
            [problem];degree = 3 | a.toml:1: no section "problem"
            plugins = "a.jar" | cannot load code
            output = "a.toml" | would overwrite the input
            `# nothing` | sets no key
            """)
    void aMistakeIsRefusedWithItsPlace(String toml, String message) throws IOException {
        solve(toml).refused(message);
    }

    @Test
    void theLimitsAreKept() throws IOException {
        solve("#".repeat(256 << 10) + ";dim = 1").refused("larger than the limit of 256 KiB");
        solve("domain = " + "[".repeat(10_000)).refused("too deep");
    }

    @Test
    void flagsOverrideKeysAndTheirAlternatives() throws IOException {
        String json = solve("degree = 0;tolerance = 1e-3;geometry = 'missing'", "--degree 2 --elements 7 --domain 0:2")
                .succeeded();
        assertTrue(json.contains("domain 0:2, boundary dirichlet\nmethod    degree 2, elements 7,"), json);
        assertTrue(solve("elements = 2", "--tolerance 1e-3").succeeded().contains("error_estimate"));
    }

    @Test
    void anyKindOfDomainReplacesTheFiles() throws IOException {
        assertTrue(
                solve("domain = '0:2';elements = 4", "--shape disk").succeeded().contains("2D, shape disk"));
        assertTrue(
                solve("shape = 'disk';elements = 4", "--domain 0:2").succeeded().contains("1D, domain 0:2"));
    }

    @Test
    void aPolygonMayBeAnArrayOfVertices() throws IOException {
        Run square = solve("polygon = [[0, 0], ['pi', 0], ['pi', '2 * pi / 2'], '0, pi'];modes = 1;format = 'csv'");
        assertEquals(2, square.column("eigenvalue")[0], 2e-8);
        solve("polygon = [[0, 0], [1, 0, 0], [0, 1]]").refused("a.toml:1: polygon: vertex 2");
    }

    @Test
    void aPathInTheFileIsRelativeToItAndOneInAFlagIsNot() throws IOException {
        Path inner = Files.createDirectory(folder.resolve("a b"));
        Files.writeString(inner.resolve("a.toml"), "elements = 4\r\noutput = 'a.csv'\r\n", UTF_16);
        Run.of(folder, "solve", "a b/a.toml").succeeded();
        Run.of(folder, "solve", "a b/a.toml", "--output", "b.csv").succeeded();
        assertTrue(Files.readString(inner.resolve("a.csv")).startsWith("index,eigenvalue"));
        assertEquals(-1, Files.mismatch(inner.resolve("a.csv"), folder.resolve("b.csv")));
    }

    private Run solve(String toml, String... flags) throws IOException {
        Files.writeString(folder.resolve("a.toml"), toml.replace(';', '\n'));
        List<String> arguments = new ArrayList<>(List.of("solve", "a.toml"));
        for (String words : flags) {
            arguments.addAll(List.of(words.split(" ")));
        }
        return Run.of(folder, Map.of(), arguments);
    }
}
