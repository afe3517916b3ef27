package iga.cli.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.cli.Run;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyCommandsTest {
    private static final Path GEOMETRIES = Path.of("../examples/geometry").toAbsolutePath();

    @TempDir
    Path folder;

    private Run run(String line, String... more) {
        return Run.of(
                folder,
                Stream.concat(Stream.of(line.split(" ")), Stream.of(more)).toArray(String[]::new));
    }

    /** The errors were computed independently in 60-digit arithmetic with mpmath. */
    @Test
    void convergeRunsEachDegreeOnEachMeshForTheListedModes() {
        Run run = run("converge --degree 3,4 --elements 5,10 --modes 1,6 --format csv");
        double[] expected = {3.5156e-7, 1.3236e-9, 6.9002e-9, 6.3252e-12, 0.30523, 3.2141e-3, 0.30542, 7.5851e-4};
        double[] errors = run.column("eigenvalue_error");
        assertEquals(expected.length, errors.length);
        for (int i = 0; i < errors.length; i++) {
            assertEquals(1, errors[i] / expected[i], 1e-3);
        }
    }

    @Test
    void convergeSaysWhatItMeasuredAgainstAndMarksRounding() {
        String table = run("converge --degree 6 --elements 8,64 --potential x").succeeded();
        assertTrue(table.contains("a finer solution (degree 8, elements 256"), table);
        assertTrue(table.contains("* at rounding level"), table);
        String json = run("converge --degree 6 --elements 8,64 --format json").succeeded();
        assertTrue(json.contains("\"measuredAgainst\": \"closed form\""), json);
        assertTrue(json.contains("\"eigenvalueRate\": null"), json);
    }

    /** The disk's second eigenvalue, which repeats, is the square of J1's first zero. */
    @Test
    void convergeWorksOnACurvedDomain() {
        Run run = run(
                "converge --elements 2,4 --modes 2..2 --format csv --geometry",
                GEOMETRIES.resolve("disk.txt").toString());
        double lambda = Math.pow(3.8317059702075125, 2);
        assertEquals(lambda, run.column("reference")[1], 1e-7);
        // With exact integrals, (lambda_h - lambda) + lambda |e|^2 = |grad e|^2.
        double energy = run.column("eigenvalue")[1] - lambda + lambda * Math.pow(run.column("l2_error")[1], 2);
        assertEquals(Math.sqrt(energy), run.column("h1_error")[1], 1e-2 * Math.sqrt(energy));
    }

    @Test
    void aProblemFilesMeshIsTheFinestOfTheStudy() throws IOException {
        Files.writeString(folder.resolve("box.toml"), "domain = \"0:2,0:1\"\ndegree = [2, 3]\nelements = [16, 8]\n");
        assertArrayEquals(
                new double[] {4 * 3, 8 * 5, 16 * 9},
                run("converge box.toml --format csv").column("unknowns"));
        assertArrayEquals(
                new double[] {4 * 5, 8 * 9},
                run("converge box.toml --elements 4,8 --format csv").column("unknowns"));
    }

    @Test
    void convergeSetsAMethodAgainstPlainIga() throws IOException {
        String line = "converge --degree 2 --elements 32,64 --diffusion (1+x)^2 --method penalty=soft";
        List<String[]> rows = run(line + " --format csv")
                .succeeded()
                .lines()
                .map(row -> row.split(",", -1))
                .toList();
        List<String> header = List.of(rows.get(0));
        assertEquals(
                List.of("penalty", "none", "none", "soft", "soft"),
                rows.stream().map(row -> row[header.indexOf("penalty")]).toList());
        int rate = header.indexOf("eigenvalue_rate");
        assertEquals(4, Double.parseDouble(rows.get(2)[rate]), 0.2);
        assertEquals("", rows.get(3)[rate]);
        assertEquals(6, Double.parseDouble(rows.get(4)[rate]), 0.2);
        Run lumped = run(line + " --method mass=lumped");
        assertTrue(lumped.out().contains("method 2   basis bspline, quadrature gauss, penalty none, mass lumped"));
        assertTrue(lumped.err().contains("spurious modes"), lumped.err());
        BufferedImage image = picture(line);
        assertTrue(count(image, 0xD55E00) > 1000 && count(image, 0x0072B2) > 1000);
    }

    @Test
    void anAuthorCanCheckSomePluginsAlone() {
        String report = run("plugins --check --only gauss,none").succeeded();
        assertEquals(2, report.lines().filter(line -> line.endsWith(" passed")).count(), report);
        run("plugins --only gaus").refused("--only", "Did you mean gauss");
    }

    @Test
    void convergeRefusesBadLists() {
        run("converge --elements 16,8").refused("--elements", "coarse to fine");
        run("converge --elements 8,8").refused("8 is listed twice");
        run("converge --elements 8x4").refused("1D problem");
        run("converge --degree 3,11").refused("--degree", "11");
        run("converge --modes 6,1").refused("must ascend");
        run("converge --tolerance 1e-6").refused("--tolerance", "--elements");
    }

    /** The percentage is the one in table 4 of Deng and Calo's paper. */
    @Test
    void compareSetsPlainIgaAgainstTheChosenMethod() {
        for (String choice : List.of("--penalty deng-calo", "--method penalty=deng-calo")) {
            Run run = run("compare --degree 5 --format csv " + choice);
            assertArrayEquals(new double[] {0, 74.47}, run.column("reduction_percentage"), 0.005);
        }
    }

    @Test
    void compareTakesAnyPluginsWithTheirParameters() {
        String csv = run(
                        "compare --elements 10 --modes 2..3 --format csv --method",
                        "basis=lagrange quadrature=gauss penalty=none",
                        "--method",
                        "quadrature=blend:eta=-3/2,penalty=deng-calo:eta-a=2,terms=1")
                .succeeded();
        assertTrue(csv.contains(",eigenvalue_2,eigenvalue_3\nlagrange,gauss,none,banded,29,"), csv);
        assertTrue(csv.contains("\nbspline,blend:eta=-3/2,\"deng-calo:eta-a=2,terms=1\",banded,11,"), csv);
        run("compare --method gauss").refused("--method", "quadrature=gauss");
        run("compare --method", "quadrature=gauss penalti=none").refused("Did you mean penalty");
        run("compare --modes 20000").refused("--modes", "at most 10000");
    }

    @Test
    void compareSaysWhenAutoIsPlainIga() {
        assertTrue(run("compare --dim 2 --potential x*y --degree 1").succeeded().contains("are the same method"));
        assertTrue(run("compare --dim 2 --potential x*y").succeeded().contains("knot-mass"));
        assertFalse(run("compare --dim 2").succeeded().contains("are the same method"));
    }

    private BufferedImage picture(String line, String... more) throws IOException {
        run(line.replaceFirst(" ", " --plot picture.png "), more).succeeded();
        return ImageIO.read(folder.resolve("picture.png").toFile());
    }

    private static long count(BufferedImage image, int rgb) {
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        return IntStream.of(pixels).filter(pixel -> (pixel & 0xFFFFFF) == rgb).count();
    }

    @Test
    void curvesAreDrawnInTheirColoursEvenWhereAnErrorIsZero() throws IOException {
        for (String line : List.of("solve --modes 2", "converge --modes 2", "compare --elements 40")) {
            BufferedImage image = picture(line + " --boundary neumann");
            assertTrue(count(image, 0xD55E00) > 1000 && count(image, 0x0072B2) > 1000, line);
        }
    }

    /** A constant mode paints the whole domain in one colour, so its area can be counted. */
    @Test
    void heatMapsShowThePhysicalDomainToScale() throws IOException {
        String constant = "solve --boundary neumann --modes 1 --elements 2 ";
        double square = count(picture(constant + "--domain 0:2,0:2"), 0xB2182B);
        double ring = count(
                picture(
                        constant + "--geometry",
                        GEOMETRIES.resolve("quarter-ring.txt").toString()),
                0xB2182B);
        assertEquals(3 * Math.PI / 16, ring / square, 0.02);
        // A constant mode is shown in one slice, not in three alike.
        double cube = count(picture(constant + "--dim 3"), 0xB2182B);
        double thickRing = count(
                picture(
                        constant + "--geometry",
                        GEOMETRIES.resolve("thick-ring.txt").toString()),
                0xB2182B);
        assertTrue(cube > 300 * 300);
        assertEquals(3 * Math.PI / 16, thickRing / cube, 0.02);
        assertEquals(0.75, count(picture(constant + "--shape l-shape"), 0xB2182B) / square, 0.02);
    }

    @Test
    void aPictureIsCheckedBeforeTheWorkAndNeverCutInSilence() {
        run("solve --plot modes.pdf").refused("--plot", ".png");
        run("compare --plot missing/a.png").refused("--plot", "no folder");
        run("converge --plot a.png --output a.png").refused("also the file of --output");
        assertTrue(run("solve --modes 13 --plot a.png").err().contains("the first 12 of 13 modes"));
    }
}
