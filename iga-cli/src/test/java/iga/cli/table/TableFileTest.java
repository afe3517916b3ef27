package iga.cli.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.cli.Run;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableFileTest {
    @TempDir
    Path folder;

    /** Writes a file whose lines are separated by slashes. */
    private Path file(String lines) throws IOException {
        return Files.write(
                folder.resolve("v.csv"), lines.replace("/", "\r\n").getBytes(Charset.forName("windows-1252")));
    }

    private static TableFile read(Path file, boolean linear) {
        return TableFile.read(file, "v", Columns.DEFAULT, linear, Assertions::fail);
    }

    /** Each holds 1000 x^2 + 0.5 at -1.5, 0, 1 and 2. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "-1.5,2250.5/0,0.5/1,1000.5/2,4000.5",
                "Messung bei 20 °C;/;/Ort (µm);Energie/-1,5;2.250,5/0;0,5/;/1;1.000,5/2;4.000,5//",
                "Run 7/x\tv/2\t4000.5/1\t1000.5/0\t5E-1/-1.5\t2250.5",
                "\"x\",\"v\"/\"-1.5\",\"2,250.5\"/\"0\",\"0.5\"/\"1\",\"1,000.5\"/\"2\",\"4,000.5\"",
                "# x v/  -1.5D0   2250.5/ 0 .5 % the minimum/ 1 1000.5/ 2 4000.5",
                "V (eV),x (nm)/2250.5,-1.5/0.5,0/1000.5,1/4000.5,2",
                ",x,v/0,-1.5,2250.5/1,0.0,0.5/2,1.0,1000.5/3,2.0,4000.5",
                ",x,v/7,-1.5,2250.5/2,0.0,0.5/9,1.0,1000.5/0,2.0,4000.5",
                ",v,x/0,2250.5,-1.5/1,0.5,0.0/2,1000.5,1.0/3,4000.5,2.0",
                ",Unnamed: 0,x,v/0,0,-1.5,2250.5/1,1,0.0,0.5/2,2,1.0,1000.5/3,3,2.0,4000.5",
                ",0,1/0,-1.5,2250.5/1,0.0,0.5/2,1.0,1000.5/3,2.0,4000.5",
                "0,1/-1.5,2250.5/0.0,0.5/1.0,1000.5/2.0,4000.5",
                ",0/-1.5,2250.5/0.0,0.5/1.0,1000.5/2.0,4000.5",
                ",v/-1.5,2250.5/0.0,0.5/1.0,1000.5/2.0,4000.5",
                "     x       v/0 -1.5  2250.5/1  0.0     0.5/2  1.0  1000.5/3  2.0  4000.5",
                "\"\";\"x\";\"v\"/\"1\";-1,5;2250,5/\"2\";0;0,5/\"3\";1;1000,5/\"4\";2;4000,5",
                "\"\",\"X\",\"x\",\"v\"/\"1\",1,-1.5,2250.5/\"2\",2,0,0.5/\"3\",3,1,1000.5/\"4\",4,2,4000.5",
                "\"V1\" \"V2\"/\"1\" -1.5 2250.5/\"2\" 0 0.5/\"3\" 1 1000.5/\"4\" 2 4000.5",
                ",x,v/[1],[m],[J]/0,-1.5,2250.5/1,0.0,0.5/2,1.0,1000.5/3,2.0,4000.5",
                "```csv/,x,v/0.0,-1.5,2250.5/1.0,0.0,0.5/2.0,1.0,1000.5/3.0,2.0,4000.5/```",
                "Temperature,20/-1.5,2250.5/0,0.5/1,1000.5/2,4000.5",
                "x,v,remark/-1.5,2250.5,first/0,0.5,/1,1000.5,checked twice/2,4000.5,"
            })
    void aTableIsReadAsSpreadsheetsSaveIt(String lines) throws IOException {
        assertEquals(250.5, read(file(lines), false).applyAsDouble(0.5), 1e-11);
        assertEquals(500.5, read(file(lines), true).applyAsDouble(0.5), 1e-11);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x,v/0,1/1,2/1,3/2,4 | v.csv:4: the abscissa 1.0 is repeated from line 3; write a jump
            x,v/0,1/1,2/1,2/2,4 | repeated from line 3 with the same value; delete one
            x,v/0,1/2,2/1,3 | v.csv:4: the abscissa 1.0 is out of order
            x,v/0,1/1,/2,4 | v.csv:3: a value is missing
            x,v/0,1/1,NaN/2,4 | v.csv:3: a value is missing
            x,v/0,/1,2/2,4 | v.csv:2: a value is missing
            x,v/NaN,1/1,2/2,4 | v.csv:2: a value is missing
            x,v/about 0,1/1,2/2,4 | v.csv:2: a value is missing
            x,v/(1),1/1,2/2,4 | v.csv:2: a value is missing
            x,v/0,1,5/1,2,5 | v.csv:2: a table has two columns, got 3
            x,v,w/0,1,5,ok/1,2,5 | choose the column of the values, as in v=v.csv:column=3
            0;1.250/1;2.500 | may have decimals or grouped thousands
            0;1,5/1;2.5 | mixes decimal points and decimal commas
            ,x,v/0,0.0,1.0/1,1.0,/2,2.0,3.0 | v.csv:3: a value is missing
            ,x,v,w/0,0.0,1.0,2.0/1,1.0,2.0,3.0 | two columns after its row numbers, got 3
            0,0.0,1.0/1,0.5,2.0 | add :abscissa=2 if column 1 does not hold the abscissas
            0,1/0,5/1,6/2,7 | v.csv:1: the row "0,1" may be the header
            ,x/0,0.0/1,1.0 | v.csv:2: a value is missing
            x,v/0,1 | at least two rows
            x,v | no row holds two numbers
            """)
    void aFaultIsRefusedWithItsLine(String lines, String message) throws IOException {
        file(lines);
        Run.of(folder, "solve", "--table", "v=v.csv", "--potential", "v(x)").refused(message);
    }

    @Test
    void aTableIsNeverExtrapolated() throws IOException {
        file("x,v/0,1/0.5,2/0.9,3");
        Run.of(folder, "solve", "--table", "v=v.csv", "--potential", "v(x)").refused("v.csv:4: the table ends at 0.9");
    }

    @Test
    void aTabulatedParabolaGivesTheOscillatorsLevels() throws IOException {
        file(IntStream.rangeClosed(-10, 10).mapToObj(x -> x + "," + x * x).collect(Collectors.joining("/")));
        Run run = Run.of(
                folder, "solve --domain -10:10 --table v=v.csv --potential v(x) --modes 3 --format csv".split(" "));
        assertArrayEquals(new double[] {1, 3, 5}, run.column("eigenvalue"), 1e-8);
    }

    /**
     * Linear between a and b on each interval, the diffusion has the mean reciprocal ln(b / a) / (b - a). The intervals
     * are so short that the mode sees only that mean, to the square of their width.
     */
    @Test
    void aLongRoughDiffusionGivesItsHarmonicMean() throws IOException {
        file(IntStream.rangeClosed(0, 6000)
                .mapToObj(i -> i + "," + (1 + 0.01 * (i % 2)))
                .collect(Collectors.joining("/")));
        Run run =
                Run.of(folder, "solve --table v=v.csv:linear --diffusion v(6000*x) --modes 1 --format csv".split(" "));
        assertEquals(Math.PI * Math.PI * 0.01 / Math.log1p(0.01), run.column("eigenvalue")[0], 1e-9);
    }

    /** The row is a point potential of some strength s at x = 1 / 2, which adds s u^2 = 2 s to first order. */
    @ParameterizedTest
    @ValueSource(strings = {"v(x)", "v(1-x)", "v(2*x^2)*(x<0.7)"})
    void oneRowThatStandsOutBetweenTheSamplesIsNotMissed(String formula) throws IOException {
        file("0,0/0.499999,0/0.5,100/0.500001,0/2,0");
        Run run = Run.of(
                folder, ("solve --table v=v.csv:linear --modes 1 --format csv --potential " + formula).split(" "));
        double strength = formula.contains("^") ? 5e-5 : 1e-4;
        assertEquals(Math.PI * Math.PI + 2 * strength, run.column("eigenvalue")[0], 1e-8);
    }

    @Test
    void aMeshThatIsCoarserThanTheTableIsWarnedOf() throws IOException {
        file("0,0/0.2,1/0.4,0/0.6,1/0.8,0/1,1");
        Run run = Run.of(folder, "solve --table v=v.csv:linear --potential v(x) --elements 4".split(" "));
        assertTrue(run.err().contains("a table has 5 pieces, more than the mesh has elements"), run.err());
    }

    @Test
    void aTableOfOnePolynomialHasNoKnots() throws IOException {
        file(IntStream.rangeClosed(-500, 500)
                .mapToObj(i -> i / 50.0 + "," + i * i / 2500.0)
                .collect(Collectors.joining("/")));
        assertEquals(0, read(folder.resolve("v.csv"), false).knots(-10, 10).length);
        assertArrayEquals(
                new double[] {1, 1.02, 1.04},
                read(folder.resolve("v.csv"), true).knots(1, 1.05));
    }

    /** The chosen column is 7 throughout, and shifts the spectrum by that. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            height,diameter,wall/0,4,7/1,3,7 | :column=3
            Tower 2/;h;D;t;note/;0;4,5;7,0;foot/;1;3,5;7,0; | :column=3:linear
            ,x,w,v/0,-3.0,1.0,7.0/1,0.25,2.0,7.0/2,1.0,3.0,7.0 | :column=4
            ,D,v/0.0,4.0,7.0/1.0,3.0,7.0 | :column=3
            ,v,D/0,7.0,4.0/1,7.0,3.0 | :column=2:abscissa=1
            5,0.0,7/6,1.0,7 | :abscissa=2
            7,5,0.0/7,6,1.0 | :abscissa=3:column=1
            h D t/0  7  0.02/1  7  0.01 | :linear:column=2
            """)
    void aColumnCanBeChosen(String lines, String suffix) throws IOException {
        file(lines);
        Run run = Run.of(folder, ("solve --potential v(x) --modes 1 --format csv --table v=v.csv" + suffix).split(" "));
        assertEquals(Math.PI * Math.PI + 7, run.column("eigenvalue")[0], 1e-7);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0,4,7/1,3,7 | 4 | v.csv:1: there is no column 4
            0,4,7/1,3,7 | 1 | column 1 holds the abscissas
            0,4,7/1,3,7 | wall | chosen by its number
            0,4,7/1,3,7 | 2:column=3 | one column of values
            ,x,v/0,0.0,7.0/1,1.0,7.0 | 2 | column 1 numbers the rows
            ,D,t/0,4,7/10,5,7 | 3 | add :abscissa=2 or :abscissa=1
            0,4,7/1,,7 | 2 | v.csv:2: a value is missing
            0,,7,9/1,3,7,9 | 3 | v.csv:1: a value is missing
            0,4,7/,3,7 | 2 | v.csv:2: line 1 has 3 columns
            0 4 7/1   7 | 2 | v.csv:2: line 1 has 3 columns
            """)
    void aColumnThatIsInDoubtIsRefused(String lines, String column, String message) throws IOException {
        file(lines);
        Run.of(folder, "solve", "--table", "v=v.csv:column=" + column, "--potential", "v(x)")
                .refused(message);
    }

    @Test
    void theRowNumberIsNeverTheAbscissa() throws IOException {
        Path file = file(",x,v/0,0.0,0.0/1,0.25,1.0/2,0.5,2.0");
        Columns third = new Columns(OptionalInt.empty(), OptionalInt.of(3));
        assertEquals(2, TableFile.read(file, "v", third, true, Assertions::fail).applyAsDouble(0.5));
    }

    @Test
    void aFirstRowOfZeroAndOneIsAHeaderDataOrInDoubt() throws IOException {
        String reals =
                IntStream.rangeClosed(1, 12).mapToObj(x -> x / 2.0 + ",5.0").collect(Collectors.joining("/"));
        assertEquals(5, read(file("0,1/" + reals), false).applyAsDouble(0.75), 1e-14);
        assertEquals(1, read(file("0,1/0.5,3/1,4"), false).applyAsDouble(0));
        assertEquals(1, read(file("0,1/1,3/2,4"), false).applyAsDouble(0));
        file("0,1/0.5,1.5/1.5,2.5");
        Run run = Run.of(folder, "solve --table v=v.csv --potential v(x)".split(" "));
        assertEquals(0, run.code());
        assertTrue(run.err().contains("v.csv:1: the row \"0,1\" may be the header"), run.err());
    }
}
