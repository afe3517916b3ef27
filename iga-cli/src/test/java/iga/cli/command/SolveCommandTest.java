package iga.cli.command;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.cli.Main;
import iga.cli.Run;
import iga.cli.output.Console;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
    private static final double PI_SQUARED = Math.PI * Math.PI;

    @TempDir
    Path folder;

    /** The eigenvalues over pi^2 are sums of (k / length)^2, with k whole, half-odd or even as the ends demand. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --dim 3 --modes 7 | 3 6 6 6 9 9 9
            --dim 3 --modes 4..5 | 6 9
            --domain 0:1,-1:1 --modes 3 | 1.25 2 3.25
            --degree 5,6 --elements 20,24 --modes 3 | 2 5 5
            --domain -max(1,0):cos(0) --modes 2.0 | 0.25 1
            --dim 2 --boundary Neumann --modes 6 | 0 1 1 2 4 4
            --boundary x0=dirichlet --boundary neumann --modes 2 | 0.25 2.25
            --dim 2 --boundary y=periodic --modes 4 | 1 4 5 5
            --dim 2 --boundary x=neumann,x1=dirichlet,y0=robin:0 --modes 3 | 0.5 2.5 2.5
            --diffusion 6 --density 2 --potential -2*pi^2 --modes 2 | 2 11
            """)
    void optionsStateTheProblem(String arguments, String multiples) {
        double[] expected = Stream.of(multiples.split(" "))
                .mapToDouble(multiple -> PI_SQUARED * Double.parseDouble(multiple))
                .toArray();
        assertArrayEquals(expected, solve(arguments + " --format csv").column("eigenvalue"), 2e-6);
    }

    @Test
    void aSumOfOneVariableTermsStaysOnTheKroneckerPath() {
        // The oscillator's levels are sqrt(1/2) times 3, 5, 5, 5; no other path could take 64 million unknowns.
        Run run = solve("--dim 3 --domain -9:9 --potential 0.5*(x^2+y^2+z^2) --elements 400 --modes 4 --format csv");
        double[] expected =
                DoubleStream.of(3, 5, 5, 5).map(n -> n * Math.sqrt(0.5)).toArray();
        assertArrayEquals(expected, run.column("eigenvalue"), 1e-8);
    }

    @Test
    void theTableNamesWhatWasUsed() {
        List<String> lines =
                solve("--dim 3 --degree 4 --elements 16").succeeded().lines().toList();
        assertEquals("problem   3D, domain 0:1, boundary dirichlet", lines.get(0));
        assertEquals(
                "method    degree 4, elements 16, basis bspline, quadrature optimal, penalty scale-free, solver banded",
                lines.get(1));
        assertEquals("unknowns  5832", lines.get(2));
        assertEquals(List.of("index", "eigenvalue", "exact", "relative_error"), words(lines.get(4)));
        assertEquals("29.6088132032681", words(lines.get(5)).get(2));
        assertEquals("10", words(lines.get(14)).get(0));
        assertTrue(lines.get(17).startsWith("lambda_max"));
    }

    @Test
    void csvHasTheColumnsThatAreKnown() {
        assertEquals("index,eigenvalue", header("--elements 8 --potential x"));
        assertEquals("index,eigenvalue,error_estimate", header("--potential x"));
        assertEquals("index,eigenvalue,exact,relative_error", header("--elements 8"));
        assertEquals("index,eigenvalue,exact,relative_error,error_estimate", header("--modes 2"));
    }

    @Test
    void modesMayBeAListAndElementsAProduct() {
        Run near = Run.of(folder, "solve --domain 0:pi --modes 1,6..7 --format csv --frequency".split(" "));
        assertArrayEquals(new double[] {1, 6, 7}, near.column("index"));
        assertArrayEquals(new double[] {0.5 / Math.PI, 3 / Math.PI, 3.5 / Math.PI}, near.column("frequency"), 1e-8);
        Run far = Run.of(
                folder, "solve --domain 0:pi --degree 5 --elements 20000 --modes 2,2000 --format csv".split(" "));
        assertArrayEquals(new double[] {4, 4e6}, far.column("eigenvalue"), 1e-4);
        assertTrue(Run.of(folder, "solve", "--elements", "8x4").succeeded().contains("elements 8,4"));
    }

    @Test
    void theDefaultIsTenModesOrAllIfFewer() {
        assertEquals(10, solve("--elements 20 --format csv").column("index").length);
        assertArrayEquals(
                new double[] {1, 2, 3, 4, 5}, solve("--elements 4 --format csv").column("index"));
    }

    @Test
    void aLongSpectrumIsTheSameInNpyAndCsv() throws IOException {
        String problem = "--dim 3 --degree 2 --elements 33 --modes all";
        Run csv = solve(problem + " --format csv");
        assertEquals("", solve(problem + " --output a.NPY").succeeded());
        byte[] bytes = Files.readAllBytes(folder.resolve("a.NPY"));
        String header = "\u0093NUMPY\1\0v\0{'descr': '<f8', 'fortran_order': False, 'shape': (35937,),  }";
        assertEquals(header + " ".repeat(127 - header.length()) + "\n", new String(bytes, 0, 128, ISO_8859_1));
        double[] values = new double[(bytes.length - 128) / Double.BYTES];
        ByteBuffer.wrap(Arrays.copyOfRange(bytes, 128, bytes.length))
                .order(ByteOrder.LITTLE_ENDIAN)
                .asDoubleBuffer()
                .get(values);
        assertArrayEquals(csv.column("eigenvalue"), values);
        assertEquals(35937, csv.column("index")[values.length - 1]);
    }

    @Test
    void anUndefinedFigureIsNull() {
        String json = solve("--boundary neumann --elements 8 --format json").succeeded();
        assertTrue(json.contains("\"conditionNumber\": null"), json);
        assertFalse(json.contains("auto"), json);
    }

    @Test
    void theOutputIsTheSameInAnyLocaleAndOnAnyThreads() {
        Locale locale = Locale.getDefault();
        for (String format : List.of("TABLE", "CSV", "JSON")) {
            String problem = "--elements 50 --potential SIN(PI*x) --boundary DIRICHLET --format " + format;
            String expected = solve(problem + " --threads 1").succeeded();
            try {
                Locale.setDefault(Locale.forLanguageTag("tr-TR"));
                assertEquals(expected, solve(problem + " --threads 3").succeeded());
            } finally {
                Locale.setDefault(locale);
            }
        }
    }

    @Test
    void theFormatFlagOutranksTheEnding() throws IOException {
        solve("--elements 4 --output a.json --format csv").succeeded();
        assertEquals(
                solve("--elements 4 --output - --format csv").succeeded(), Files.readString(folder.resolve("a.json")));
    }

    @Test
    void aFailedRunLeavesTheOldOutputAlone() throws IOException {
        Path old = Files.writeString(folder.resolve("a.csv"), "old");
        Run run = solve("--elements 4 --modes 99 --output a.csv");
        assertEquals(2, run.code());
        Run indefinite = solve("--degree 2 --elements 8 --quadrature blend:eta=1000 --output a.csv");
        assertTrue(indefinite.code() > 0 && indefinite.err().contains("definite"), indefinite.err());
        assertEquals(1, indefinite.err().lines().count());
        assertEquals("old", Files.readString(old));
    }

    @Test
    void aWarningGoesToStandardError() {
        Run run = solve("--degree 7 --elements 16 --potential x --quadrature optimal --format csv");
        assertEquals(0, run.code());
        assertTrue(run.err().startsWith("iga: warning: "), run.err());
        assertTrue(run.out().startsWith("index,"));
    }

    @Test
    void aClosedPipeEndsTheRunQuietly() {
        assertEquals(new Run(0, "", ""), writingFailsWith(new IOException("Broken pipe")));
    }

    @Test
    void runningOutOfMemoryIsOneLine() {
        writingFailsWith(new OutOfMemoryError()).refused("does not fit", "-Xmx");
    }

    @Test
    void aBugIsOneLineToo() {
        Run run = writingFailsWith(new IllegalStateException("planted"));
        assertEquals(1, run.code());
        assertTrue(run.err().matches("iga: internal error: .*planted.*\\R"), run.err());
    }

    @Test
    void helpHasExamples() {
        assertTrue(Run.of(folder, "--help").succeeded().contains("Examples:"));
        assertTrue(solve("--help").succeeded().contains("iga solve --dim 3 --degree 4 --elements 16"));
        assertEquals(solve("--help"), Run.of(folder, "help", "solve"));
        assertTrue(Run.of(folder, "--version").succeeded().startsWith("iga "));
    }

    private Run writingFailsWith(Throwable failure) {
        OutputStream out = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                if (failure instanceof IOException checked) {
                    throw checked;
                }
                if (failure instanceof Error error) {
                    throw error;
                }
                throw (RuntimeException) failure;
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int code = Main.run(
                List.of("solve", "--elements", "4"),
                new Console(out, new PrintStream(err, true, UTF_8), Map.of(), folder, () -> false));
        return new Run(code, "", err.toString(UTF_8));
    }

    private String header(String arguments) {
        return solve(arguments + " --format csv")
                .succeeded()
                .lines()
                .findFirst()
                .orElseThrow();
    }

    private static List<String> words(String line) {
        return List.of(line.strip().split(" +"));
    }

    private Run solve(String arguments) {
        return Run.of(folder, ("solve " + arguments).split(" "));
    }
}
