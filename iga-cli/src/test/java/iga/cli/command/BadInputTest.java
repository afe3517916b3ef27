package iga.cli.command;

import iga.cli.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad input gets one line on stderr that names the cause, and exit code 2. */
class BadInputTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --degree 0 | degree must be between 1 and 10, got 0
            --degree 11 | degree must be between 1 and 10, got 11
            --degree 2.5 | --degree: expected a whole number, got "2.5"
            --degree 3, | empty item
            --degree 3 --degree 4 | only once
            --degree | Missing required parameter
            --degree --elements 4 | --degree needs a value
            --elements 0 | elements must be at least 1, got 0
            --elements -4 | elements must be at least 1, got -4
            --elements 1.000 | ambiguous
            --elements 99999999999 | at most 2147483647
            --elements 1e999999999 | whole number
            --elements 4,4,4,4 | at most 3
            --elements 8 --tolerance 1e-6 | not both
            --dim 4 | must be 1, 2 or 3, got 4
            --dim 2 --elements 4,4,4 | each axis of a 2D problem, got 3
            --domain 0:1,0:1 --degree 2,3,4 | each axis of a 2D problem, got 3
            --domain 1:0 | must start below its end
            --domain 1:1 | must start below its end
            --domain 0,1 | written a:b
            --domain 0:1/0 | must be finite
            --domain 0:x | a constant is needed
            --domain 0:1 --geometry disk.txt | not both
            --geometry missing.txt | no such file
            --boundary neuman | Did you mean neumann?
            --boundary robin | robin needs its coefficient
            --boundary neumann:1 | takes no value
            --boundary y=periodic | Available: x, x0, x1.
            --boundary x0=periodic | both be periodic or neither
            --boundary neumann,periodic | both neumann and periodic
            --potential 1/2x | position 4
            --potential y | uses y
            --potential 0/0 | must be finite, got NaN
            --potential= | the value is empty
            --diffusion 0 | diffusion must be positive
            --density -1 | density must be positive
            --breaks 1 | strictly inside
            --breaks y=0.5 | no axis "y"
            --tolerance 0 | tolerance must be
            --modes 0 | at least 1, got 0
            --modes 9..6 | 9..6
            --modes 6-9 | a range such as 6..9
            --threads 0 | got 0
            --format xml | Available: table, csv, json, npy.
            --output missing/a.csv | there is no folder
            --output results/ | name a file
            --output . | it is a folder
            --plugins missing.jar | missing.jar
            --quadrature gaus | Did you mean gauss?
            --quadrature gauss:point=3 | points
            --basis nurbs | bspline
            --penalty strong | scale-free
            --solver lapack | ojalgo
            --degre 3 | Did you mean --degree?
            --frobnicate | Available: --equation, --dim
            missing.toml | no such file
            a.toml b.toml | unexpected argument "b.toml"
            """)
    void optionsAreChecked(String arguments, String message) {
        Run.of(folder, ("solve " + arguments).split(" ")).refused(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --degree 1 --elements 1 | unknown
            --degree 2 --elements 4 --modes 5 | past the last
            --degree 2 --elements 4 --modes 4..5 | past the last
            --degree 10 --elements 2000000000 | got 2000000000
            --dim 3 --elements 100000 --potential x*y | heap
            --elements 200000 --solver ejml | ejml
            --elements 200000 --solver ojalgo | ojalgo
            --elements 200000 --solver commons-math | commons-math
            --elements 8 --quadrature gauss:points=many | points
            --elements 8 --potential sqrt(x-0.5) | sqrt(x-0.5)
            --elements 8 --potential exp(1000*x) | exp(1000*x)
            --elements 8 --diffusion x-0.5 | x-0.5
            --elements 8 --density cos(4*x) | cos(4*x)
            """)
    void theLibraryRefusesTheRest(String arguments, String message) {
        Run.of(folder, ("solve " + arguments).split(" ")).refused(message);
    }

    @Test
    void halfASlitIsBlamedOnASeamOnlyWhereThereIsOne() {
        Path shapes = Path.of("..", "examples", "geometry").toAbsolutePath();
        Run.of(shapes, "solve", "--geometry", "disk.txt", "--boundary", "y0=dirichlet")
                .refused("they are a seam");
        Run.of(shapes, "solve", "--geometry", "quarter-ring.txt", "--boundary", "periodic,y0=dirichlet")
                .refused("y1=periodic" + System.lineSeparator());
    }

    @Test
    void aCommandIsNeeded() {
        Run.of(folder).refused("name a command: solve");
        Run.of(folder, "--degree", "3").refused("name a command before");
        Run.of(folder, "solve", "").refused("the name of the problem file is empty");
        Run.of(folder, "slove").refused("Did you mean solve?");
    }

    @Test
    void aWrongPluginPathNamesTheVariable() {
        Run.of(folder, Map.of("IGA_PLUGINS", "missing"), List.of("solve")).refused("IGA_PLUGINS", "missing");
    }

    @Test
    void aMessageStaysOnOneLineWithNoControlCodes() {
        Run.of(folder, "solve", "--format", "a\nb\033[2J").refused("\"a b?[2J\"");
    }
}
