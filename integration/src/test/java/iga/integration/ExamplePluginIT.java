package iga.integration;

import static iga.integration.Outcome.assertHolds;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** examples/plugin, loaded by iga.jar. */
class ExamplePluginIT {
    private static final String METHOD = " --quadrature clenshaw-curtis:points=12 --penalty staggered:spacing=1";
    private static final double PI_SQUARED = Math.PI * Math.PI;

    @TempDir
    Path folder;

    private Path jar;

    @BeforeEach
    void copyTheJar() throws IOException {
        jar = Files.copy(Built.EXAMPLE_PLUGIN, folder.resolve("example.jar")).toRealPath();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "module-info.class",
                "META-INF/services/iga.api.spi.QuadratureRule META-INF/services/iga.api.spi.BoundaryPenalty"
            })
    void eitherDeclarationIsEnough(String removed) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(jar)) {
            for (String entry : removed.split(" ")) {
                Files.delete(zip.getPath(entry));
            }
        }
        Outcome outcome =
                Outcome.ofIga(folder, "solve --plugins example.jar --degree 5 --elements 20 --format csv" + METHOD);
        outcome.succeeded();
        assertEquals(PI_SQUARED, outcome.lowestEigenvalue(), 1e-11);
    }

    @Test
    void thePenaltyRemovesTheOutliers() {
        // Without a penalty the largest eigenvalue is four times (pi N)^2 at this degree.
        Outcome outcome = Outcome.ofIga(
                folder, "solve --plugins . --degree 5 --elements 100 --modes 103..103 --format csv" + METHOD);
        assertEquals(1.02, outcome.lowestEigenvalue() / (1e4 * PI_SQUARED), 0.02);
    }

    @Test
    void theListSaysWhereEachCameFrom() throws IOException {
        assertHolds(
                Outcome.ofIga(folder, Map.of("IGA_PLUGINS", jar.toString()), "plugins --plugins .")
                        .succeeded(),
                "Quadrature rules (--quadrature) from " + Built.RUNNABLE.toRealPath(),
                "Quadrature rules (--quadrature) from " + jar + "\n  clenshaw-curtis Clenshaw-Curtis",
                "Boundary penalties (--penalty) from " + jar + "\n  staggered ",
                "spacing: half-waves");
    }

    @Test
    void itAndEveryShippedPluginPassTheCheck() {
        String report =
                Outcome.ofIga(folder, "plugins --check --plugins example.jar").succeeded();
        assertEquals(
                27 + 2, report.lines().filter(line -> line.endsWith(" passed")).count(), report);
        assertFalse(report.contains("FAILED"), report);
    }

    @Test
    void itsNamesWorkInAProblemFileButOnlyTheUserLoadsIt() throws IOException {
        String problem = "quadrature = \"clenshaw-curtis\"\npenalty = \"staggered:spacing=3\"\n";
        Files.writeString(folder.resolve("rod.toml"), problem);
        Files.writeString(folder.resolve("loads.toml"), problem + "plugins = \"example.jar\"\n");
        Outcome outcome = Outcome.ofIga(folder, Map.of("IGA_PLUGINS", "example.jar"), "solve rod.toml --format csv");
        assertEquals(PI_SQUARED, outcome.lowestEigenvalue(), 1e-7);
        Outcome.ofIga(folder, Map.of("IGA_PLUGINS", ""), "solve rod.toml")
                .failed(2, "No quadrature rule \"clenshaw-curtis\"");
        Outcome.ofIga(folder, "solve loads.toml").failed(2, "plugins");
    }

    @Test
    void itsNamesWorkInEveryCommand() {
        String options = " --plugins example.jar --degree 3" + METHOD;
        assertHolds(
                Outcome.ofIga(folder, "converge --elements 4,8" + options).succeeded(), "clenshaw-curtis", "staggered");
        assertHolds(
                Outcome.ofIga(folder, "compare --elements 8" + options).succeeded(), "clenshaw-curtis", "staggered");
        Outcome.ofIga(folder, "export --elements 8 --matrices out" + options).succeeded();
        assertTrue(Files.exists(folder.resolve("out/K.mtx")));
    }
}
