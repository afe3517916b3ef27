package iga.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.method.Plugins;
import iga.cli.command.Usage;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArgumentsTest {
    private static final Usage SOLVE = Commands.usage("solve", Plugins.installed());

    @Property(seed = "7", tries = 400)
    void theShortCutAgreesWithPicocli(@ForAll("commandLines") List<String> words) {
        Arguments.plain(SOLVE, words)
                .ifPresent(plain -> assertEquals(CommandLines.parse("solve", SOLVE, words), plain));
    }

    @Provide
    Arbitrary<List<String>> commandLines() {
        Arbitrary<String> flags = Arbitraries.of("--domain", "--boundary", "--potential", "--output", "--plugins");
        Arbitrary<String> values = Arbitraries.of(
                "3", "-5:5", "-x^2", "-", "--", "-h", "-V", "--dim", "a=b", "@a", "'a'", "${a}", "", " ");
        Arbitrary<List<String>> pairs = flags.flatMap(flag -> values.map(value -> List.of(flag, value)));
        return Arbitraries.oneOf(pairs, pairs, pairs, values.map(List::of), flags.map(List::of))
                .list()
                .ofMaxSize(3)
                .map(groups -> groups.stream().flatMap(List::stream).toList());
    }

    @Test
    void anOrdinaryCommandLineTakesTheShortCut() {
        assertEquals(
                new Arguments(Map.of("domain", List.of("-5:5"), "boundary", List.of("a", "b")), "well.toml"),
                Arguments.plain(SOLVE, List.of("--domain", "-5:5", "well.toml", "--boundary", "a", "--boundary", "b"))
                        .orElseThrow());
    }

    @ParameterizedTest
    @ValueSource(strings = {"V", "h"})
    void aNegatedConstantIsAFormulaThoughItLooksLikeAFlag(String name, @TempDir Path folder) {
        String solve = "solve --domain 0:pi --modes 1 --format csv --set " + name + "=3 ";
        assertEquals(
                1 - 3,
                Run.of(folder, (solve + "--potential -" + name).split(" ")).column("eigenvalue")[0],
                1e-7);
        Run.of(folder, (solve + "--output -" + name).split(" ")).refused("--output needs a value");
        Run.of(folder, (solve + "--potential --help").split(" ")).refused("--potential needs a value");
    }

    @Test
    void aCaretThatCmdHasRemovedIsNoticed(@TempDir Path folder) {
        String started = "cmd.exe /c \"\"C:\\iga\\bin\\IGA.BAT\" solve --modes 1 --potential ";
        Run.of(folder, Map.of("IGA_CMD_LINE", started + "2^3\""), List.of("solve", "--modes", "1", "--potential", "23"))
                .refused("cmd.exe", "^", "**");
        List<String> whole = List.of("solve", "--modes", "1", "--potential", "2^3");
        for (String line : List.of(started + "\"2^3\"\"", "cmd.exe /k echo ^^^^")) {
            assertTrue(Run.of(folder, Map.of("IGA_CMD_LINE", line), whole)
                    .succeeded()
                    .contains("17.869604"));
        }
    }

    @Test
    void picocliTakesTheRest() {
        List<String> words = List.of("--domain=-5:5", "--potential", "-hypot(x,1)");
        assertTrue(Arguments.plain(SOLVE, words).isEmpty());
        assertEquals(
                Map.of("domain", List.of("-5:5"), "potential", List.of("-hypot(x,1)")),
                Arguments.parse("solve", SOLVE, words).flags());
    }
}
