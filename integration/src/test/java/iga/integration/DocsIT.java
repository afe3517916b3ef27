package iga.integration;

import static iga.integration.Outcome.assertHolds;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The pages for developers show only code that is compiled and commands that work. */
class DocsIT {
    /** A fenced block, after an optional comment that names the file it is from. */
    private static final Pattern BLOCK =
            Pattern.compile("(?:<!-- from (\\S+) -->\n)?```(\\w*)\n(.*?)```", Pattern.DOTALL);

    private static List<MatchResult> blocks(String page) throws IOException {
        return BLOCK.matcher(Files.readString(Built.ROOT.resolve(page)).replace("\r", ""))
                .results()
                .toList();
    }

    private static String squeezed(String code) {
        return code.strip().replaceAll("\\s+", " ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"docs/plugins.md", "docs/embedding.md"})
    void everySnippetIsPartOfAnExample(String page) throws IOException {
        List<MatchResult> snippets = blocks(page).stream()
                .filter(block -> List.of("java", "xml").contains(block.group(2)))
                .toList();
        assertFalse(snippets.isEmpty());
        for (MatchResult snippet : snippets) {
            assertTrue(snippet.group(1) != null, "no source is named for " + snippet.group(3));
            assertHolds(squeezed(Files.readString(Built.ROOT.resolve(snippet.group(1)))), squeezed(snippet.group(3)));
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void thePluginTutorialLeadsFromAnEmptyFolderToAPassingCheck(@TempDir Path folder) throws IOException {
        List<MatchResult> blocks = blocks("docs/plugins.md");
        assertEquals(
                List.of("java", "sh"),
                blocks.subList(0, 2).stream().map(block -> block.group(2)).toList());
        Files.writeString(
                folder.resolve("ClenshawCurtisRule.java"), blocks.get(0).group(3));
        String report = Outcome.of(
                        folder,
                        Map.of("IGA", Built.ROOT.toString()),
                        List.of("sh", "-ec", blocks.get(1).group(3)))
                .succeeded();
        assertHolds(report, "clenshaw-curtis passed", "clenshaw-curtis:points=9", "9.869604");
    }

    /** The recipe prints Mathieu's b1(q), here from Abramowitz and Stegun, table 20.1. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void thePythonRecipeCallsTheCommand(@TempDir Path folder) throws IOException {
        double[] printed = python(folder, "docs/command.md", "json")
                .lines()
                .mapToDouble(line -> Double.parseDouble(line.split(" ")[1]))
                .toArray();
        assertArrayEquals(new double[] {1, -5.79008060, -13.93655248}, printed, 2e-7);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void sciPyReadsTheExportedMatricesAndVectors(@TempDir Path folder) throws IOException {
        String command =
                blocks("docs/exports.md").get(0).group(3).lines().findFirst().orElseThrow();
        Outcome.ofIga(folder, command.substring("./iga ".length())).succeeded();
        assertEquals("True\nTrue\nTrue\n", python(folder, "docs/exports.md", "scipy"));
    }

    /** Runs a page's Python with iga on the path, if Python is there and has a module. */
    private static String python(Path folder, String page, String module) throws IOException {
        assumeTrue(Outcome.of(folder, Map.of(), List.of("sh", "-c", "python3 -c 'import " + module + "'"))
                        .code()
                == 0);
        Path iga = Files.writeString(folder.resolve("iga"), "#!/bin/sh\nexec java -jar \"$IGA_JAR\" \"$@\"\n");
        assertTrue(iga.toFile().setExecutable(true));
        String code = blocks(page).stream()
                .filter(block -> block.group(2).equals("python"))
                .findFirst()
                .orElseThrow()
                .group(3);
        List<String> command = List.of("sh", "-c", "PATH=$PWD:$PATH python3 -c \"$0\"", code);
        return Outcome.of(folder, Map.of("IGA_JAR", Built.RUNNABLE.toString()), command)
                .succeeded();
    }

    @Test
    void aModularPluginCompilesAgainstTheApiAlone(@TempDir Path folder) throws IOException {
        Path sources = Built.ROOT.resolve("examples/plugin/src/main/java");
        Path classes = Sources.compile(
                folder,
                Map.of(
                        "module-info.java", Files.readString(sources.resolve("module-info.java")),
                        "ClenshawCurtisRule.java",
                                Files.readString(sources.resolve("example/plugin/ClenshawCurtisRule.java")),
                        "StaggeredPenalty.java",
                                Files.readString(sources.resolve("example/plugin/StaggeredPenalty.java"))),
                "--module-path",
                Built.module("api").toString());
        Sources.pack(classes, folder.resolve("modular.jar"));
        assertHolds(Outcome.ofIga(folder, "plugins --plugins modular.jar").succeeded(), "staggered", "clenshaw-curtis");
    }
}
