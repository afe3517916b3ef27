package iga.cli.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import iga.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rectangle 2 by 1 starts with a long side. If that is Neumann, its lowest eigenvalue is pi^2 (1/4 + 1/4). */
class PolygonsTest {
    private static final double PI_SQUARED = Math.PI * Math.PI;

    @TempDir
    Path folder;

    private Run solve(String polygon) {
        return Run.of(
                folder, "solve", "--polygon", polygon, "--boundary", "1=neumann", "--modes", "1", "--format", "csv");
    }

    /** A tilde stands for a line's end. */
    private Run solveFile(String lines) throws IOException {
        Files.writeString(folder.resolve("outline, first.csv"), lines.replace("~", "\r\n"));
        return solve("outline, first.csv");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0,0 2,0 2,1 0,1",
                "0 0, 2 0, 2 1, 0 1",
                "0 0~2 0~2 1~0 1",
                "[[0, 0],~[2, 0],~[2, 1],~[0, 1]]",
                "sqrt(4),0~0,0~0,1~2,1",
                "POLYGON ((0 0, 2 0, 2 1, 0 1, 0 0))",
                "SRID=3857;multipolygon(((0 0,2 0,~2 1,0 1,0 0)))",
                "POLYGON Z ((0 0 4, 2e0 0 4, 2 1 4, 0 1 4, 0 0 4))",
                "LINESTRING (0 0, 2 0, 2 1, 0 1, 0 0)"
            })
    void aTextIsReadAsAnOptionAndInAFile(String text) throws IOException {
        assertEquals(PI_SQUARED / 2, solve(text.replace('~', '\n')).column("eigenvalue")[0], 1e-7);
        assertEquals(PI_SQUARED / 2, solveFile(text).column("eigenvalue")[0], 1e-7);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0,1~2,1~2,0~0,0",
                "Polygon (in metres)~x;y~0,5;0~2,5;0~2,5;1~0,5;1~",
                "# x y~0.0e+00 0.0e+00~2.0e+00 0.0e+00~2.0e+00 1.0e+00~0.0e+00 1.0e+00",
                ",x,y~0,0.0,0.0~1,2.0,0.0~2,2.0,1.0~3,0.0,1.0",
                "0,1~0.0,0.0~2.0,0.0~2.0,1.0~0.0,1.0",
                "id,x,y~1,0,0~2,2,0~3,2,1~4,0,1",
                "WKT,name~\"POLYGON ((0 0,2 0,2 1,0 1,0 0))\",hall"
            })
    void aFileMayHoldColumns(String lines) throws IOException {
        assertEquals(PI_SQUARED / 2, solveFile(lines).column("eigenvalue")[0], 1e-7);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            POLYGON ((0 0, 4 0, 0 4, 0 0), (1 1, 2 1, 1 2, 1 1))       | more than one ring
            MULTIPOLYGON (((0 0, 1 0, 0 1)), ((5 5, 6 5, 5 6)))        | more than one ring
            POLYGON ((0 0, 1 0, 0 1))~POLYGON ((5 5, 6 5, 5 6))        | more than one ring
            POLYGON Z ((0 0 0, 1 0 0, 0 1 1, 0 0 0))                   | one plane z = constant
            POLYGON ((0 0, 1 0, 0                                      | are not closed
            POLYGON EMPTY                                              | the polygon is empty
            LINESTRING (0 0, 1 0, 0 1)                                 | only if it ends where it starts
            x,y~0,0~1,~0,1                                             | first.csv:3: a value is missing
            0,0,0~1,0,0~0,1,1                                          | first.csv:1: a table has two columns, got 3
            0,1~0.5,0.5~1.5,0.5~0.5,1.5                                | first.csv:1: the row "0,1" may be the header
            0,0~1,1~1,0~0,1                                            | first.csv: the polygon crosses itself
            """)
    void aFaultyFileIsRefused(String lines, String cause) throws IOException {
        solveFile(lines).refused(cause);
    }

    @Test
    void theFileMustExistAndIsNotOverwritten() throws IOException {
        solve("outline.csv").refused("outline.csv: no such file");
        Files.writeString(folder.resolve("outline.csv"), "0,0\n1,0\n0,1\n");
        Run.of(folder, "solve", "--polygon", "outline.csv", "--output", "outline.csv")
                .refused("input");
    }

    /** Its slivers pass within a face's tolerance of each other. A free boundary has the eigenvalue (pi / length)^2. */
    @ParameterizedTest
    @ValueSource(strings = {"0,0 30000,0 100000,0 100000,1 0,1", "0,0 0,1 99999,1 100000,1 100000,0 7,0"})
    void aThinPolygonIsNotRefusedForItsOwnTriangles(String vertices) {
        Run run = Run.of(
                folder,
                "solve",
                "--polygon",
                vertices,
                "--boundary",
                "neumann",
                "--degree",
                "2",
                "--elements",
                "1",
                "--modes",
                "2",
                "--format",
                "csv");
        assertEquals(1, run.column("eigenvalue")[1] * 1e10 / PI_SQUARED, 1e-3);
    }
}
