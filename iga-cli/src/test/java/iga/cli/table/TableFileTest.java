package iga.cli.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import iga.cli.Run;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

    /** Each holds 1000 x^2 + 0.5 at -1.5, 0, 1 and 2. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "-1.5,2250.5/0,0.5/1,1000.5/2,4000.5",
                "Messung bei 20 °C;/;/Ort (µm);Energie/-1,5;2.250,5/0;0,5/;/1;1.000,5/2;4.000,5//",
                "Run 7/x\tv/2\t4000.5/1\t1000.5/0\t5E-1/-1.5\t2250.5",
                "\"x\",\"v\"/\"-1.5\",\"2,250.5\"/\"0\",\"0.5\"/\"1\",\"1,000.5\"/\"2\",\"4,000.5\"",
                "# x v/  -1.5D0   2250.5/ 0 .5 % the minimum/ 1 1000.5/ 2 4000.5",
                "x,v,remark/-1.5,2250.5,first/0,0.5,/1,1000.5,checked twice/2,4000.5,"
            })
    void aTableIsReadAsSpreadsheetsSaveIt(String lines) throws IOException {
        assertEquals(250.5, TableFile.read(file(lines), false).applyAsDouble(0.5), 1e-11);
        assertEquals(500.5, TableFile.read(file(lines), true).applyAsDouble(0.5), 1e-11);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x,v/0,1/1,2/1,3/2,4 | v.csv:4: the abscissa 1.0 is repeated from line 3
            x,v/0,1/2,2/1,3 | v.csv:4: the abscissa 1.0 is out of order
            x,v/0,1/1,/2,4 | v.csv:3: a value is missing
            x,v/0,1/1,NaN/2,4 | v.csv:3: a value is missing
            x,v/0,/1,2/2,4 | v.csv:2: a value is missing
            x,v/NaN,1/1,2/2,4 | v.csv:2: a value is missing
            x,v/(1),1/1,2/2,4 | v.csv:2: a value is missing
            x,v/0,1,5/1,2,5 | v.csv:2: a table has two columns, got 3
            0;1.250/1;2.500 | may have decimals or grouped thousands
            0;1,5/1;2.5 | mixes decimal points and decimal commas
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
}
