package iga.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.cli.output.Console;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** One run of the command in this process, with what it printed. */
public record Run(int code, String out, String err) {
    /** Runs the command with a folder as its working directory. */
    public static Run of(Path folder, String... arguments) {
        return of(folder, Map.of(), List.of(arguments));
    }

    /** Runs the command with a working directory and environment variables. */
    public static Run of(Path folder, Map<String, String> environment, List<String> arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int code = Main.run(
                arguments, new Console(out, new PrintStream(err, true, UTF_8), environment, folder, () -> false));
        return new Run(code, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Asserts exit code 0 and an empty stderr, and returns stdout. */
    public String succeeded() {
        assertEquals("", err);
        assertEquals(0, code);
        return out;
    }

    /** Asserts exit code 2, an empty stdout, and one line on stderr that holds all the parts. */
    public void refused(String... parts) {
        assertEquals(2, code, err);
        assertEquals("", out);
        assertEquals(1, err.lines().count(), err);
        for (String part : parts) {
            assertTrue(err.contains(part), "expected \"" + part + "\" in: " + err);
        }
    }

    /** Returns a column of numbers from a successful run that wrote csv. */
    public double[] column(String name) {
        List<String> lines = succeeded().lines().toList();
        int column = List.of(lines.get(0).split(",", -1)).indexOf(name);
        assertTrue(column >= 0, "no column " + name + " in " + lines.get(0));
        return lines.stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[column]))
                .toArray();
    }
}
