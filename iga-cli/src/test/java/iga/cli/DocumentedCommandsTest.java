package iga.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import iga.api.method.Plugins;
import iga.cli.settings.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands and problem files that the README, the docs and solve's help show, beside the examples. */
class DocumentedCommandsTest {
    private static final Path ROOT = Path.of("..");
    private static final Pattern COMMAND = Pattern.compile("(?m)^\\s*(?:\\w+=\\S+ )*\\./iga (.*)$");
    private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*\"|'[^']*'|[^\\s\"'])+");

    @TempDir
    Path folder;

    @BeforeEach
    void copyTheExamples() throws IOException {
        Path examples = ROOT.resolve("examples");
        try (Stream<Path> files = Files.walk(examples, 2)) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve("examples").resolve(examples.relativize(file)));
            }
        }
    }

    @TestFactory
    List<DynamicTest> everyCommandSucceeds() throws IOException {
        List<String> commands = new ArrayList<>();
        for (String block : blocks("sh")) {
            COMMAND.matcher(block.replace("\\\n", " ")).results().forEach(match -> commands.add(match.group(1)));
        }
        assertFalse(commands.isEmpty());
        for (String example : Commands.named("solve").usage().examples()) {
            commands.add(example.substring("iga ".length()));
        }
        // A command that loads the reader's own jar belongs to the tests that build such a jar.
        return commands.stream()
                .map(DocumentedCommandsTest::words)
                .distinct()
                .filter(words -> !words.contains("--plugins"))
                .map(words -> dynamicTest(String.join(" ", words), () -> assertSucceeds(words)))
                .toList();
    }

    @Test
    void everyProblemFileIsSolved() throws IOException {
        List<String> files = blocks("toml");
        assertFalse(files.isEmpty());
        for (String text : files) {
            Files.writeString(folder.resolve("shown.toml"), text);
            assertSucceeds(List.of("solve", "shown.toml"));
        }
    }

    @Test
    void everyOptionOfSolveIsDocumented() throws IOException {
        String page = Files.readString(ROOT.resolve("docs/command.md"));
        for (Option option : Commands.usage("solve", Plugins.installed()).options()) {
            assertTrue(page.contains("`" + option.flag() + "`"), option.flag());
        }
    }

    private void assertSucceeds(List<String> words) {
        Run run = Run.of(folder, Map.of(), words);
        assertEquals(0, run.code(), String.join(" ", words) + ": " + run.err());
    }

    /** The page on performance is left out: its commands are long runs. */
    private static List<String> blocks(String language) throws IOException {
        Pattern block = Pattern.compile("(?ms)^ *```" + language + "\\n(.*?)^ *```");
        List<String> blocks = new ArrayList<>();
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            for (Path page : Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted())
                    .filter(page -> page.toString().endsWith(".md") && !page.endsWith("performance.md"))
                    .toList()) {
                block.matcher(Files.readString(page).replace("\r\n", "\n"))
                        .results()
                        .forEach(match -> blocks.add(match.group(1)));
            }
        }
        return blocks;
    }

    /** Splits a line as a shell would, up to its first comment, pipe or redirection. */
    private static List<String> words(String line) {
        return WORD.matcher(line)
                .results()
                .map(MatchResult::group)
                .takeWhile(word -> !word.matches("([#|>&;]|2>).*"))
                .map(word -> word.replaceAll("[\"']", ""))
                .toList();
    }
}
