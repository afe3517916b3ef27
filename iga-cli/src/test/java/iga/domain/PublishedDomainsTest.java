package iga.domain;

import static iga.domain.Patches.PI_SQUARED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.Iga;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Boundary;
import iga.api.problem.Domain;
import iga.api.problem.Problem;
import iga.cli.Run;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Named shapes and polygons at the default tolerance. Round shapes have squared roots of Bessel functions, from SciPy. */
class PublishedDomainsTest {
    private static final double DEFAULT_TOLERANCE = 1e-8;

    @TempDir
    Path folder;

    private Run solve(String... arguments) {
        List<String> all = new ArrayList<>(List.of("solve"));
        all.addAll(List.of(arguments));
        return Run.of(folder, Map.of(), all);
    }

    private void assertSpectrum(String option, String value, String boundary, double... exact) {
        double[] found = solve(option, value, "--boundary", boundary, "--modes", "" + exact.length, "--format", "csv")
                .column("eigenvalue");
        for (int j = 0; j < exact.length; j++) {
            assertEquals(exact[j], found[j], DEFAULT_TOLERANCE * exact[j], value + ", mode " + (j + 1));
        }
    }

    @Test
    void lShapeMatchesBetckeAndTrefethenAndDauge() {
        assertSpectrum(
                "--shape",
                "l-shape",
                "dirichlet",
                9.639723844021946,
                15.197251926454308,
                2 * PI_SQUARED,
                29.521481114144848,
                31.912635957137752,
                41.47450989021491,
                44.94848778135119,
                5 * PI_SQUARED,
                5 * PI_SQUARED,
                56.70960988738507);
        assertSpectrum("--shape", "l-shape", "neumann", 0, 1.47562182408, 3.53403136678);
    }

    @Test
    void bothIsospectralDrumsMatchDriscoll() {
        // SIAM Review 39 (1997).
        double[] drum = {
            2.53794399980,
            3.65550971352,
            5.17555935622,
            6.53755744376,
            7.24807786256,
            9.20929499840,
            10.5969856913,
            11.5413953956,
            12.3370055014,
            13.0536540557
        };
        assertSpectrum("--polygon", "-1,-1 1,-1 1,-3 3,-1 3,1 -1,1 -1,3 -3,1", "dirichlet", drum);
        assertSpectrum("--polygon", "1,1 -1,1 -1,3 -3,3 -3,1 1,-3 1,-1 3,-1", "dirichlet", drum);
    }

    @Test
    void ballAndSphereHaveTheirMultiplicities() {
        double second = 20.1907285564266;
        assertSpectrum("--shape", "ball", "dirichlet", PI_SQUARED, second, second, second);
        double[] found = solve("--shape", "sphere:radius=2", "--modes", "9", "--format", "csv")
                .column("eigenvalue");
        for (int j = 0; j < found.length; j++) {
            int l = (int) Math.sqrt(j);
            assertEquals(l * (l + 1) / 4.0, found[j], DEFAULT_TOLERANCE * found[j]);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            disk:radius=2                 | dirichlet | 1.445796490736696
            ellipse:a=1,b=1               | dirichlet | 5.783185962946783
            annulus                       | dirichlet | 9.7533221247507
            annulus                       | 1=neumann | 3.2184751263931
            annulus:inner=5e-7,outer=1    | dirichlet | 6.33539496815
            sector                        | dirichlet | 11.394747278579
            sector:angle=2*pi             | dirichlet | 9.869604401089358
            sector:angle=pi/2             | 3=neumann | 14.681970642123899
            cylinder:height=2             | 3=neumann | 6.4000362380149
            """)
    void roundShapesHaveTheirLowestBesselRoot(String shape, String boundary, double lowest) {
        assertSpectrum("--shape", shape, boundary, lowest);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0,0 1,0 0,1                   | dirichlet | 5
            0,1 1,0 0,0                   | 1=neumann | 2
            0,0 1,0 0,1 0,0               | 1=neumann,3=neumann | 1
            0,0 1,0 1/2,sqrt(3)/2         | dirichlet | 5.333333333333333
            (0,0), (1,0), (2,0), (2,1), (0,1) | 3=neumann | 1.0625
            """)
    void polygonsNumberTheirSidesFromEachVertex(String vertices, String boundary, double inPiSquared) {
        assertSpectrum("--polygon", vertices, boundary, inPiSquared * PI_SQUARED);
    }

    @Test
    void aPolygonIsTheSameEitherWayRound() {
        Random random = new Random(3);
        for (int sides = 5; sides <= 7; sides++) {
            double[][] vertices = new double[sides][];
            double[][] reversed = new double[sides][];
            for (int k = 0; k < sides; k++) {
                double angle = 2 * Math.PI * (k + random.nextDouble(0.8)) / sides;
                double radius = random.nextDouble(0.3, 1.5);
                vertices[k] = new double[] {radius * Math.cos(angle), radius * Math.sin(angle)};
                reversed[sides - 1 - k] = vertices[k];
            }
            Problem forth = Problem.on(Domain.polygon(vertices)).withBoundary(1, Boundary.neumann());
            Problem back = Problem.on(Domain.polygon(reversed)).withBoundary(sides - 1, Boundary.neumann());
            Patches.assertMeets(
                    back,
                    1e-4,
                    Iga.solve(forth, Method.defaults().withTolerance(1e-6), Modes.lowest(2))
                            .eigenvalues());
        }
    }

    @Test
    void theExampleRoofUnfoldsIntoARectangle() {
        String roof = Path.of("../examples/geometry/roof.xml").toAbsolutePath().toString();
        assertSpectrum("--geometry", roof, "2=neumann", PI_SQUARED / 100, PI_SQUARED / 100 + PI_SQUARED / 64);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --polygon | 0,0 1,1 1,0 0,1         | sides 1 and 3 meet at x = 0.5, y = 0.5
            --polygon | 0,0 2,0 2,2 1,0 0,2     | vertex 4 at x = 1.0, y = 0.0 lies on side 1
            --polygon | 0,0 1,0 2,0             | touches itself
            --polygon | 0,0 1,0 1,0 0,1         | side 2 of the polygon has no length
            --polygon | 0,0 1,0                 | between 3 and 1000 vertices, got 2
            --polygon | 0 0 1 0 0 1             | vertex 1 must be written x,y
            --shape   | disc                    | Did you mean disk?
            --shape   | disk:2                  | as in disk:radius=2
            --shape   | annulus:inner=2,outer=1 | inner must be less than outer
            --shape   | sector:angle=270        | angle must be in radians
            """)
    void whatBoundsNoDomainIsRefused(String option, String value, String cause) {
        solve(option, value).refused(cause);
    }

    /** The unit disk in polar form, less a hole, written with so many decimals. Its centre is off the origin. */
    private String ring(double hole, int decimals) throws IOException {
        StringBuilder text = new StringBuilder("2 2\n1 2\n2 9\n0 0 1 1\n0 0 0 .25 .25 .5 .5 .75 .75 1 1 1\n");
        for (int row = 0; row < 3; row++) {
            for (int n = 0; n < 18; n++) {
                double weight = n / 2 % 2 == 0 ? 1 : Math.sqrt(0.5);
                double angle = n / 2 * Math.PI / 4 - row * Math.PI / 2;
                double weighted = row == 2 ? weight : 0.3 * weight + (n % 2 == 0 ? hole : 1) * Math.cos(angle);
                text.append(BigDecimal.valueOf(weighted).setScale(decimals, RoundingMode.HALF_EVEN))
                        .append(' ');
            }
            text.append('\n');
        }
        return Files.writeString(folder.resolve("ring.txt"), text).toString();
    }

    @Test
    void aFaceIsCollapsedOnlyToThePrecisionOfItsFile() throws IOException {
        String pinhole = solve("--geometry", ring(5e-7, 16), "--modes", "1", "--tolerance", "1e-6")
                .succeeded();
        assertTrue(pinhole.contains(" 6.33539"), pinhole);
        String disk = solve("--geometry", ring(0, 7), "--modes", "1", "--tolerance", "1e-6")
                .succeeded();
        assertTrue(disk.contains(" 5.78318"), disk);
        assertFalse(disk.contains("x0=dirichlet"), disk);
    }
}
