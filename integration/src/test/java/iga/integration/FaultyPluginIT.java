package iga.integration;

import static iga.integration.Outcome.assertHolds;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.method.Choice;
import iga.api.method.Plugins;
import iga.api.spi.Parameters;
import iga.api.spi.QuadratureRule;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plugins that fail to load, repeat a name, throw or return NaN. */
class FaultyPluginIT {
    private static final String SOUND = "return Quadrature.gaussLegendre(degree + 1);";
    private static final String SERVICES = "META-INF/services/iga.api.spi.QuadratureRule";

    @TempDir
    Path folder;

    @BeforeEach
    void resolveLinks() throws IOException {
        folder = folder.toRealPath();
    }

    private Path classes(String name, String members, String body) throws IOException {
        String source = """
                package trial;
                import iga.api.spi.*;
                public class Rule implements QuadratureRule {
                    %s
                    public String name() { return "%s"; }
                    public String description() { return "on trial"; }
                    public Quadrature quadrature(int degree, Parameters parameters) { %s }
                }
                class Helper {}
                """.formatted(members, name, body);
        Path classes = Sources.compile(
                folder, Map.of("Rule.java", source), "-cp", Built.module("api").toString());
        Files.createDirectories(classes.resolve(SERVICES).getParent());
        Files.writeString(classes.resolve(SERVICES), "trial.Rule\n");
        return classes;
    }

    private Path jar(String file, String name, String members, String body) throws IOException {
        return Sources.pack(classes(name, members, body), folder.resolve(file));
    }

    private static String refusal(Plugins plugins, String choice) {
        return assertThrows(
                        IllegalArgumentException.class, () -> plugins.find(QuadratureRule.class, Choice.parse(choice)))
                .getMessage();
    }

    @Test
    void anUnknownNameOrKeyGetsASuggestion() {
        Outcome.ofIga(folder, "solve --quadrature gaus")
                .failed(
                        2,
                        "No quadrature rule \"gaus\". Did you mean gauss? Available: blend, gauss, lobatto, optimal.");
        assertHolds(refusal(Plugins.installed(), "simpson"), "\"simpson\". Available: blend");
        assertHolds(refusal(Plugins.installed(), "gauss:point=3"), "no parameter \"point\". Did you mean points?");
    }

    @Test
    void thoseThatFailToLoadLeaveTheOthersWorking() throws IOException {
        jar("many/sound.jar", "sound", "", SOUND);
        jar("many/constructor.jar", "a", "public Rule() { throw new IllegalStateException(\"no licence\"); }", SOUND);
        jar("many/initialiser.jar", "b", "static int zero; static int one = 1 / zero;", SOUND);
        jar("many/hidden.jar", "c", "private Rule() {}", SOUND);
        jar("many/name.jar", "My Rule", "", SOUND);
        Path future = classes("d", "", SOUND);
        byte[] bytes = Files.readAllBytes(future.resolve("trial/Rule.class"));
        bytes[7] = 127;
        Files.write(future.resolve("trial/Rule.class"), bytes);
        Sources.pack(future, folder.resolve("many/future.jar"));
        Path misspelt = classes("e", "", SOUND);
        Files.writeString(misspelt.resolve(SERVICES), "trial.Rool\n");
        Sources.pack(misspelt, folder.resolve("many/misspelt.jar"));
        Files.writeString(folder.resolve("many/truncated.jar"), "PK");

        Outcome outcome = Outcome.ofIga(folder, "solve --plugins many --quadrature sound --format csv");
        assertEquals(Math.PI * Math.PI, outcome.lowestEigenvalue(), 1e-7);
        assertEquals(7, outcome.err().lines().count(), outcome.err());
        assertHolds(
                outcome.err(),
                "trial.Rule from " + folder.resolve("many/constructor.jar") + " failed to load: no licence",
                "initialiser.jar failed to load: java.lang.ArithmeticException",
                "hidden.jar failed to load: it must be a public class",
                "name.jar failed to load: name() must be lower-case",
                "future.jar failed to load: java.lang.UnsupportedClassVersionError",
                "misspelt.jar failed to load: java.lang.ClassNotFoundException: trial.Rool",
                "truncated.jar failed to load");
    }

    @Test
    void oneThatFailsOnTheClassPathIsNamedWithItsJar() throws IOException {
        Path jar = jar("broken.jar", "a", "public Rule() { throw new IllegalStateException(\"no licence\"); }", SOUND);
        Outcome outcome = Outcome.ofJava(
                folder, Map.of(), List.of("-cp", jar + File.pathSeparator + Built.RUNNABLE, "iga.cli.Main", "plugins"));
        outcome.failed(0, "quadrature rule trial.Rule from " + jar + " failed to load: no licence");
        assertHolds(outcome.out(), "optimal");
    }

    @Test
    void aRepeatedNameIsRefusedWithBothJars() throws IOException {
        Path first = jar("twins/first.jar", "twin", "", SOUND);
        Path second = jar("twins/second.jar", "twin", "", SOUND);
        Plugins plugins = Plugins.installed().with(folder.resolve("twins")).with(jar("mine.jar", "gauss", "", SOUND));
        assertHolds(refusal(plugins, "twin"), "named \"twin\"", first.toString(), second.toString());
        assertHolds(refusal(plugins, "gauss"), "iga-quadrature", "mine.jar");
        assertEquals(2, plugins.failures().size());
        assertEquals(
                "lobatto",
                plugins.find(QuadratureRule.class, Choice.parse("lobatto")).name());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1|at trial.Rule.quadrature(Rule.java:7)|throw new UnsupportedOperationException();",
                "1|weight NaN|return Quadrature.of(new double[] {0.5}, new double[] {0.0 / 0}, 1);",
                "1|returned null|return null;",
                "1|StackOverflowError|return quadrature(degree, parameters);",
                "1|states exactness 3|return Quadrature.of(new double[] {0, 1}, new double[] {0.5, 0.5}, 3);",
                "2|degree must be even|throw new IllegalArgumentException(\"degree must be even\");"
            })
    void aFaultInUseIsNamedWithItsJar(int code, String expected, String body) throws IOException {
        Path jar = jar("faulty.jar", "faulty", "", body);
        Outcome.ofIga(folder, "solve --plugins faulty.jar --quadrature faulty --elements 8")
                .failed(code, "quadrature rule faulty from " + jar, expected);
    }

    @Test
    void theCheckFailsAndSaysWhy() throws IOException {
        jar("faulty.jar", "faulty", "", "return Quadrature.of(new double[] {0.5}, new double[] {2}, 1);");
        Outcome outcome = Outcome.ofIga(folder, "plugins --check --plugins faulty.jar");
        outcome.failed(1, "1 plugin breaks its contract");
        assertHolds(outcome.out(), "FAILED\n    at degree 1: quadrature() has weights that sum to 2.0");
    }

    @Test
    void aPluginMayUseALibraryInItsFolder() throws IOException {
        Path classes = classes("needy", "Object helper = new Helper();", SOUND);
        Path library = Files.createDirectories(folder.resolve("library/trial"));
        Files.move(classes.resolve("trial/Helper.class"), library.resolve("Helper.class"));
        Path jar = Sources.pack(classes, folder.resolve("both/needy.jar"));
        Sources.pack(library.getParent(), folder.resolve("both/library.jar"));

        assertEquals(List.of(), Plugins.installed().with(jar.getParent()).failures());
        assertHolds(refusal(Plugins.installed().with(jar), "needy"), "needy.jar failed to load", "trial.Helper");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aServicesFileMayComeFromWindows(String charset) throws IOException {
        Path classes = classes("windows", "", SOUND);
        Files.write(classes.resolve(SERVICES), "\uFEFF trial.Rule\t# mine\r\n\r\n".getBytes(charset));
        Path jar = Sources.pack(classes, folder.resolve("with spaces/WINDOWS.JAR"));
        QuadratureRule rule =
                Plugins.installed().with(jar.getParent()).find(QuadratureRule.class, Choice.parse("windows"));
        assertEquals(4, rule.quadrature(3, Parameters.none()).size());
        assertEquals(jar.toString(), Plugins.origin(rule));
    }

    @Test
    void aPlaceWithoutPluginsIsNotPassedOverInSilence() throws IOException {
        Path classes = classes("undeclared", "", SOUND);
        Files.delete(classes.resolve(SERVICES));
        Path jar = Sources.pack(classes, folder.resolve("undeclared.jar"));
        assertTrue(Plugins.installed().with(jar).failures().get(0).startsWith(jar + " holds no plugin"));
        assertThrows(IllegalArgumentException.class, () -> Plugins.installed().with(folder.resolve("absent.jar")));
        assertThrows(IllegalArgumentException.class, () -> Plugins.installed().with(Path.of("")));
    }
}
