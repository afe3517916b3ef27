package iga.cli.geometry;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.problem.Geometry;
import iga.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeometryFileTest {
    private static final Path EXAMPLES = Path.of("..", "examples", "geometry").toAbsolutePath();

    /** A sector of radius 5 between (4, -3) and (4, 3): the arc's middle weight is the cosine of half its angle. */
    private static final String SECTOR = """
            # a sector
            2 2 1
            PATCH 1
            1 2
            2 3
            0 0 1 1
            0 0 0 1 1 1
            0 4 0 5 0 4
            0 -3 0 0 0 3
            1 1 0.8 0.8 1 1
            """;

    @TempDir
    Path folder;

    private Geometry read(byte[] bytes) throws IOException {
        return GeometryFile.read(Files.write(folder.resolve("shape.txt"), bytes))
                .patches()
                .get(0);
    }

    private static void assertIsTheSector(Geometry geometry) {
        assertArrayEquals(new double[] {2.5, 0}, geometry.position(0.5, 0.5), 1e-15);
        double[] onArc = geometry.position(1, 0.3);
        assertEquals(5, Math.hypot(onArc[0], onArc[1]), 1e-14);
        assertFalse(geometry.spans(1).isPeriodic());
    }

    @Test
    void readsFilesAsPeopleSaveThem() throws IOException {
        for (String text : List.of(
                SECTOR,
                "\ufeff" + SECTOR.replace("\n", "\r\n"),
                SECTOR.replace(" ", "\t").replace("\n", " \n\n  "),
                SECTOR.replace("2 2 1\nPATCH 1", "2 2").strip(),
                SECTOR.replace("2 2 1", "2 2 1 0 1 # header") + "SUBDOMAIN 1\n1\nboundary 1\n1\n1 2\n",
                SECTOR.replace('#', '%').replace("PATCH 1", "the slice % of a pie"),
                SECTOR.replace(" ", ", "),
                SECTOR.replace("2 2 1\nPATCH 1", "2 1"),
                SECTOR.replace("2 2 1", "2 1 0 1") + "all of it\n1\n",
                "A sector\n" + SECTOR.replace("0.8 0.8", "4/5 0.8"),
                SECTOR.replace("0.8 0.8", "8.0D-01 +.8e0").replace("2 3", "2.0 3.0"))) {
            assertIsTheSector(read(text.getBytes(UTF_8)));
        }
        assertIsTheSector(read(SECTOR.getBytes(UTF_16)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2  | 2 3 1                 | 10 | ends here, before the weights
            2  | 1 1 1                 | 2  | 2 and 2, 2 and 3, or 3 and 3
            2  | 2 2 3                 | 10 | after 1 of the 3 patches
            2  | 2 2 0 0 1             | 2  | number of patches
            4  | 0 2                   | 4  | degree must be between 1 and 30, got 0
            4  | 1.5 2                 | 4  | whole numbers
            5  | 2 2                   | 5  | needs at least 3 control points
            5  | 2000000000 2000000000 | 5  | at most 1000000 control points
            5  | 200 300               | 6  | must be 202 numbers on one line, got 4
            6  | 0 1 0 1               | 6  | must not decrease
            6  | 0 0 0 0               | 6  | must not be empty
            8  | 0 4 0 5 0             | 8  | x coordinates must be 6 numbers on one line, got 5
            9  | 0 -3 0 NaN 0 3        | 9  | finite numbers, got "NaN"
            9  | 0 -3 0 1e999 0 3      | 9  | finite numbers
            10 | 1 1 0,8 0,8 1 1       | 10 | write decimals with a point
            10 | 1 1 0 0.8 1 1         | 10 | weight 3 must be positive
            10 | ''                    | 9  | ends here, before the weights
            11 | 1 1 1 1 1 1           | 11 | more numbers follow the weights
            11 | PATCH 2               | 11 | none follow "PATCH 2"
            11 | INTERFACE 1           | 11 | before the interface's first side
            """)
    void refusesAFaultWithItsLine(int changed, String text, int line, String cause) throws IOException {
        List<String> lines = new ArrayList<>(SECTOR.lines().toList());
        lines.add("");
        lines.set(changed - 1, text);
        Files.write(folder.resolve("shape.txt"), lines);
        Run.of(folder, "solve", "--geometry", "shape.txt").refused("shape.txt:" + line + ":", cause);
    }

    @Test
    void refusesAnEmptyFile() throws IOException {
        Files.writeString(folder.resolve("shape.txt"), "# nothing\n");
        Run.of(folder, "solve", "--geometry", "shape.txt").refused("holds no geometry");
    }

    @Test
    void namesAFileOfAnotherKind() throws IOException {
        Files.write(folder.resolve("ring.mat"), "MATLAB 5.0 MAT-file\0\1IM".getBytes(UTF_8));
        Run.of(folder, "solve", "--geometry", "ring.mat").refused("ring.mat is a MATLAB", "nrbexport");
        Files.writeString(folder.resolve("ring.MAT"), "# Created by Octave\n# name: geo\n# rows: 1\n7\n");
        Run.of(folder, "solve", "--geometry", "ring.MAT").refused("MATLAB or Octave");
        Run.of(folder, "solve", "--geometry", "none.mat").refused("no such file");
    }

    @Test
    void jacobianIsTheDerivativeOfThePosition() {
        Geometry pipe =
                GeometryFile.read(EXAMPLES.resolve("pipe-bend.txt")).patches().get(0);
        double[] at = {0.6, 0.4, 0.3};
        for (int j = 0; j < 3; j++) {
            double[] ahead = at.clone();
            double[] behind = at.clone();
            ahead[j] += 1e-6;
            behind[j] -= 1e-6;
            for (int i = 0; i < 3; i++) {
                double difference = (pipe.position(ahead)[i] - pipe.position(behind)[i]) / 2e-6;
                assertEquals(difference, pipe.jacobian(at)[i][j], 1e-8);
            }
        }
        double[] wall = pipe.position(1, 0.4, 0.3);
        assertEquals(1, Math.hypot(Math.hypot(wall[0], wall[1]) - 3, wall[2]), 1e-14);
        assertTrue(pipe.spans(1).isPeriodic());
        assertEquals(0, pipe.spans(1).continuity(1));
    }

    @Test
    void aGeneralConditionLeavesTheSeamJoined() {
        // The first root of J1', squared, twice; a slit would split the pair.
        double[] values = Run.of(
                        EXAMPLES, "solve --geometry disk.txt --boundary neumann --elements 8 --format csv".split(" "))
                .column("eigenvalue");
        assertArrayEquals(new double[] {0, 3.3899577167, 3.3899577167}, Arrays.copyOf(values, 3), 1e-5);
    }
}
