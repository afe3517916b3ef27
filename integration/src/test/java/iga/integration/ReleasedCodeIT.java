package iga.integration;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A program and plugins that were written against the release still compile, and run with today's jars. Where .ci/run
 * supplies the release's iga-api, the classes that run are compiled against that.
 */
class ReleasedCodeIT {
    @TempDir
    Path folder;

    private Path compile(String name) throws IOException {
        Map<String, String> source = Map.of(name, Files.readString(Path.of("src/test/resources/released", name)));
        Path today = Sources.compile(folder, source, "-cp", Built.module("api").toString());
        String release = System.getProperty("iga.released.api");
        return release == null ? today : Sources.compile(folder, source, "-cp", release);
    }

    @Test
    void theProgramPrintsItsClosedForms() throws IOException {
        String path = compile("Program010.java") + File.pathSeparator + Built.RUNNABLE;
        String printed = Outcome.ofJava(folder, Map.of(), List.of("-cp", path, "released.Program010"))
                .succeeded();
        // One hat function on 0:pi has K = 4 / pi and M = pi / 3.
        double[] expected = {3, Math.pow(Math.PI, -0.25), 1 + 1 / 16.0, 2, 12 / (Math.PI * Math.PI) - 1, 1, 4 / 3.0};
        assertArrayEquals(
                expected, printed.lines().mapToDouble(Double::parseDouble).toArray(), 1e-6);
    }

    @Test
    void thePluginsSolveOnAnAxisAndOnACoupledBox() throws IOException {
        Path classes = compile("Plugins010.java");
        Path services = Files.createDirectories(classes.resolve("META-INF/services"));
        Map<String, String> kinds = Map.of(
                "BasisFamily",
                "Basis",
                "QuadratureRule",
                "Rule",
                "BoundaryPenalty",
                "Penalty",
                "Eigensolver",
                "Solver");
        for (Map.Entry<String, String> kind : kinds.entrySet()) {
            Files.writeString(
                    services.resolve("iga.api.spi." + kind.getKey()), "released.Plugins010$" + kind.getValue());
        }
        Sources.pack(classes, folder.resolve("old.jar"));
        String solve = "solve --plugins old.jar --domain 0:pi --degree 5 --elements 10 --modes 1 --format csv"
                + " --basis old --quadrature old --solver old";
        assertEquals(1, Outcome.ofIga(folder, solve + " --penalty old").lowestEigenvalue(), 1e-9);
        assertEquals(
                2,
                Outcome.ofIga(folder, solve + " --dim 2 --potential 1e-30*x*y").lowestEigenvalue(),
                1e-9);
    }
}
