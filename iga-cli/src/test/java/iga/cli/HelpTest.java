package iga.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.method.Plugins;
import iga.cli.settings.Option;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class HelpTest {
    @Test
    void linesAreShortAndBreakOnlyAtSpaces() {
        for (String name : Commands.NAMES) {
            String help = Run.of(Path.of(""), name, "--help").succeeded();
            String options = help.substring(0, help.indexOf("\nExamples:"));
            options.lines().forEach(line -> assertTrue(line.length() <= 100, line));
            for (Option option : Commands.usage(name, Plugins.installed()).options()) {
                assertTrue(options.replaceAll("\\s+", " ").contains(option.description()), option.flag());
            }
        }
    }
}
