package iga.integration;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleDescriptor.Requires;
import java.lang.module.ModuleFinder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The module descriptors and the contents of the built jars. */
class JarsIT {
    private static final String SERVICES = "META-INF/services/";

    private static ModuleDescriptor descriptor(Path jar) {
        return ModuleFinder.of(jar).findAll().iterator().next().descriptor();
    }

    private static Map<String, Set<String>> provided(Path jar) {
        Map<String, Set<String>> provided = new HashMap<>();
        descriptor(jar).provides().forEach(line -> provided.put(line.service(), Set.copyOf(line.providers())));
        return provided;
    }

    private static Map<String, Set<String>> listed(Path jar) throws IOException {
        Map<String, Set<String>> listed = new HashMap<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : zip.stream()
                    .filter(file -> file.getName().startsWith(SERVICES + "iga."))
                    .toList()) {
                String text = new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                listed.put(
                        entry.getName().substring(SERVICES.length()),
                        text.lines().collect(toSet()));
            }
        }
        return listed;
    }

    @Test
    void theApiExportsItsPublicPackagesAndNeedsOnlyTheJdk() {
        ModuleDescriptor api = descriptor(Built.module("api"));
        assertEquals("iga.api", api.name());
        assertEquals(
                Set.of(
                        "iga.api",
                        "iga.api.check",
                        "iga.api.form",
                        "iga.api.method",
                        "iga.api.problem",
                        "iga.api.result",
                        "iga.api.spi",
                        "iga.api.study"),
                api.exports().stream().map(ModuleDescriptor.Exports::toString).collect(toSet()));
        assertEquals(
                Set.of(
                        "iga.api.spi.BasisFamily",
                        "iga.api.spi.BoundaryPenalty",
                        "iga.api.spi.Eigensolver",
                        "iga.api.spi.Equation",
                        "iga.api.spi.MassTreatment",
                        "iga.api.spi.QuadratureRule"),
                api.uses());
        assertEquals(Set.of(), api.opens());
        assertEquals(
                List.of("iga.api.spi.Equation"),
                api.provides().stream().map(ModuleDescriptor.Provides::service).toList());
        for (Requires requires : api.requires()) {
            assertTrue(
                    requires.name().equals("java.base")
                            || requires.modifiers().equals(Set.of(Requires.Modifier.STATIC)),
                    requires.toString());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"basis", "quadrature", "penalty", "equations", "solvers", "cli"})
    void everyOtherModuleRequiresTheApiAloneAndOnlyTheReadersAreExported(String name) {
        ModuleDescriptor module = descriptor(Built.module(name));
        assertEquals("iga." + name, module.name());
        assertFalse(module.isAutomatic() || module.isOpen());
        assertEquals(
                name.equals("cli") ? "[iga.cli.read]" : "[]", module.exports().toString());
        assertEquals(
                List.of("iga.api"),
                module.requires().stream()
                        .map(Requires::name)
                        .filter(other -> other.startsWith("iga."))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "basis, BasisFamily, 3",
        "quadrature, QuadratureRule, 4",
        "penalty, BoundaryPenalty, 5",
        "penalty, MassTreatment, 2",
        "api, Equation, 3",
        "equations, Equation, 4",
        "solvers, Eigensolver, 6"
    })
    void providesAgreesWithTheServicesFiles(String module, String kind, int count) throws IOException {
        Map<String, Set<String>> provided = provided(Built.module(module));
        String service = "iga.api.spi." + kind;
        assertEquals(provided, listed(Built.module(module)));
        assertTrue(listed(Built.RUNNABLE).get(service).containsAll(provided.get(service)));
        assertEquals(count, provided.get(service).size());
    }

    @Test
    void theExamplePluginDeclaresItselfBothWays() throws IOException {
        assertEquals(2, provided(Built.EXAMPLE_PLUGIN).size());
        assertEquals(provided(Built.EXAMPLE_PLUGIN), listed(Built.EXAMPLE_PLUGIN));
    }

    @ParameterizedTest
    @ValueSource(strings = {"api", "basis", "quadrature", "penalty", "equations", "solvers"})
    void aLibraryComesWithSourcesAndJavadoc(String module) throws IOException {
        try (ZipFile sources = new ZipFile(Built.module(module, "-sources").toFile());
                ZipFile javadoc = new ZipFile(Built.module(module, "-javadoc").toFile())) {
            assertNotNull(sources.getEntry("module-info.java"));
            assertNotNull(javadoc.getEntry("iga." + module + "/module-summary.html"));
            assertFalse(javadoc.stream().anyMatch(entry -> entry.getName().contains("iga/engine")));
        }
    }

    @Test
    void theCommandRunsOnTheModulePathToo(@TempDir Path folder) {
        String path = Built.path(
                "iga-cli",
                "iga-api",
                "iga-basis",
                "iga-quadrature",
                "iga-penalty",
                "iga-equations",
                "iga-solvers",
                "commons-math3",
                "picocli",
                "tomlj",
                "jackson-core",
                "parsington",
                "xchart",
                "batik-svggen",
                "batik-awt-util",
                "batik-util",
                "batik-constants");
        Outcome outcome = Outcome.ofJava(
                folder, Map.of(), List.of("-p", path, "-m", "iga.cli/iga.cli.Main", "solve", "--format", "csv"));
        assertEquals(Math.PI * Math.PI, outcome.lowestEigenvalue(), 1e-7);
    }
}
