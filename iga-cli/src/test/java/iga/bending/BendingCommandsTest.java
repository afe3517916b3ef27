package iga.bending;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.cli.Run;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Refusals, studies, pictures and exports of beams and plates. */
class BendingCommandsTest {
    @TempDir
    Path folder;

    private Run run(String line) {
        return Structures.run(folder, line);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --degree 1                                   | degree must be at least 2
            --basis lagrange                             | basis lagrange is only C0
            --basis bspline:continuity=0                 | is only C0
            --shape l-shape                              | joined only C0
            --dim 3                                      | got a 3D problem
            --shape sphere                               | got a surface
            --domain 0:inf                               | needs a finite one
            --diffusion 2                                | diffusion belongs to equation second-order
            --load 2                                     | load belongs to equation buckling
            --boundary dirichlet                         | dirichlet belongs to equation second-order
            --poisson 0.2                                | belongs to plates
            --dim 2 --poisson 0.7                        | at most 0.5
            --penalty soft --elements 10                 | made for second-order equations
            --rigidity step(x-0.5)                       | is 0 on a part
            --rigidity x^4 --boundary x0=free            | not discrete
            --dim 2 --rigidity x                         | cannot be clamped, only simply-supported
            --boundary x1=free --breaks 0.9999999999     | rounding would leave few digits
            --equation second-order --rigidity 2         | rigidity belongs to equation bending or buckling
            --equation second-order --boundary clamped   | clamped belongs to equation bending or buckling
            --equation buckling --density 2              | density belongs to
            --equation buckling --frequency              | load factors
            --equation buckling --load x-0.5             | must not be negative
            --equation buckling --boundary sliding       | not held against buckling
            --equation buckling --rigidity x --boundary x1=free                        | not held against buckling
            --equation buckling --dim 2 --boundary free --boundary x0=simply-supported | can turn about its support
            """)
    void aRefusalNamesItsCause(String options, String cause) {
        Structures.solve(options).refused(cause);
    }

    /** Two quadrilaterals in one patch, whose shared side is a kink of the map. */
    @Test
    void aPatchThatIsOnlyC0IsRefused() throws IOException {
        Files.write(
                folder.resolve("kinked.txt"),
                List.of(
                        "2 2 1",
                        "PATCH 1",
                        "1 1",
                        "3 2",
                        "0 0 0.5 1 1",
                        "0 0 1 1",
                        "0 1 2 0 1 2",
                        "0 0 1 1 1 2",
                        "1 1 1 1 1 1"));
        run("solve --equation bending --geometry kinked.txt").refused("only C0", "knot 0.5");
    }

    /** The steel strip of the tutorial has f = k^2 / (2 pi L^2) t sqrt(E / (12 rho)). */
    @Test
    void theTutorialsCantileverIsInHertz() {
        double[] hertz = Structures.run(Path.of("../examples"), "solve cantilever.toml --format csv")
                .column("frequency");
        for (int i = 0; i < 3; i++) {
            double square = Math.sqrt(Exact.beam("clamped", "free", i + 1, new Exact.Section(1, 1, 1)));
            double exact = square / (2 * Math.PI * 0.3 * 0.3) * 0.002 * Math.sqrt(210e9 / 12 / 7850);
            assertEquals(exact, hertz[i], 1e-8 * exact);
        }
    }

    @Test
    void convergeSeesTheOrder() {
        Run run = run("converge --equation bending --degree 3 --elements 16,32 --modes 1 --format csv");
        List<String> lines = run.succeeded().lines().toList();
        int column = List.of(lines.get(0).split(",", -1)).indexOf("eigenvalue_rate");
        assertEquals(4, Double.parseDouble(lines.get(2).split(",", -1)[column]), 0.1);
    }

    @Test
    void compareShowsWhatThePenaltyGains() {
        double[] tops = run("compare --equation bending --boundary free --degree 5 --elements 50 --format csv")
                .column("lambda_max");
        assertEquals(95, tops[0] / Math.pow(50 * Math.PI, 4), 1);
        assertEquals(1, tops[1] / Math.pow(50 * Math.PI, 4), 0.02);
    }

    /** A mode has norm 1 in M: sqrt(2) sin(pi x) for a beam, and that over pi for a column. */
    @ParameterizedTest
    @CsvSource({"bending, 1", "buckling, 3.141592653589793"})
    void samplesAreOfTheNormalisedMode(String equation, double divisor) throws IOException {
        run("export --boundary simply-supported --modes 1 --samples u.csv --points 5 --equation " + equation)
                .succeeded();
        double[] values = Files.readAllLines(folder.resolve("u.csv")).stream()
                .skip(1)
                .mapToDouble(line -> divisor * Double.parseDouble(line.split(",", -1)[1]))
                .toArray();
        assertArrayEquals(new double[] {0, 1, Math.sqrt(2), 1, 0}, values, 1e-6);
    }

    /** Mode 5 of a free square has both diagonals as nodal lines, and mode 1 of a clamped one has none. */
    @Test
    void onlyAModeThatChangesSignGetsNodalLines() throws IOException {
        String plate = "solve --equation bending --dim 2 --elements 6 --plot plate.png ";
        run(plate + "--modes 1").succeeded();
        int without = darkPixels();
        run(plate + "--boundary free --modes 5..5").succeeded();
        assertTrue(darkPixels() > without + 1000, darkPixels() + " against " + without);
    }

    private int darkPixels() throws IOException {
        BufferedImage image = ImageIO.read(folder.resolve("plate.png").toFile());
        int count = 0;
        for (int pixel : image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth())) {
            count += (pixel & 0xc0c0c0) == 0 ? 1 : 0;
        }
        return count;
    }
}
