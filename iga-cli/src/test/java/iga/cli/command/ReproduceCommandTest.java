package iga.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.cli.Run;
import iga.cli.output.Console;
import iga.cli.paper.Paper;
import iga.cli.settings.Settings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReproduceCommandTest {
    @TempDir
    Path folder;

    private List<String> verdicts(String table, String verdict) throws IOException {
        return Files.readAllLines(folder.resolve("out/" + table + ".csv")).stream()
                .filter(line -> line.contains("," + verdict + ","))
                .toList();
    }

    /** Which values differ, and why, was found independently with mpmath and SciPy. */
    @Test
    void everyPrintedValueAgreesOrIsExplained() throws IOException {
        String summary = Run.of(folder, "reproduce", "--output", "out").succeeded();
        assertTrue(summary.contains("Of 208 printed values") && summary.contains("0 are unexplained"), summary);
        assertEquals(6, verdicts("table1", "agrees").size());
        assertTrue(verdicts("table1", "misprint").get(0).contains("-105103/2"));
        assertEquals(
                3,
                verdicts("table2", "first penalty term").stream()
                        .filter(line -> line.contains(",eigenvalue "))
                        .count());
        assertTrue(verdicts("table2", "normalisation").get(0).contains("its error is 1.8311e+01"));
        assertEquals(9 * 7, verdicts("table4", "agrees").size());
        assertEquals(
                1 + 101 + 102 + 103,
                Files.readAllLines(folder.resolve("out/figure1.csv")).size());

        String page = Files.readString(folder.resolve("out/index.html"));
        assertEquals(
                3,
                Pattern.compile("<img [^>]*src=\"data:image/png")
                        .matcher(page)
                        .results()
                        .count());
        Pattern.compile("<a href=\"([^\"]*)\"")
                .matcher(page)
                .results()
                .forEach(link -> assertTrue(Files.exists(folder.resolve("out/" + link.group(1)))));
        assertFalse(page.contains("://"));
    }

    @Test
    void aValueThatNothingExplainsIsNamedAndFailsTheRun() throws IOException {
        Paper real = Paper.PUBLISHED;
        Paper altered = new Paper(
                real.blending().replace("-174", "-175"),
                real.eigenpairs().replace("9.71e-1", "9.75e-1"),
                real.eigenvalues().replace("10.54", "10.64"),
                real.conditioning().replace("74.77", "74.78"));
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(
                OutputStream.nullOutputStream(),
                new PrintStream(err, true, StandardCharsets.UTF_8),
                Map.of(),
                folder,
                () -> false);
        assertEquals(
                1,
                new ReproduceCommand(altered).run(Settings.ofFlags(Map.of("output", List.of("out")), folder), console));
        for (String printed : List.of("-175", "9.75e-1", "10.64", "74.78")) {
            assertTrue(err.toString(StandardCharsets.UTF_8).contains("printed " + printed), printed);
        }
        assertEquals(1, verdicts("table4", "unexplained").size());
    }

    @Test
    void theFolderIsCheckedFirst() throws IOException {
        Files.writeString(folder.resolve("taken"), "");
        Run.of(folder, "reproduce", "--output", "taken").refused("it is a file");
        Run.of(folder, "reproduce").refused("--output");
    }
}
