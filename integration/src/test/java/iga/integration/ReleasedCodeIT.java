package iga.integration;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Programs and plugins that were written against each release still compile, and run with today's jars. Where .ci/run
 * has built the release, the classes that run are compiled against that.
 */
class ReleasedCodeIT {
    private static final Release FIRST = new Release("748efe6");
    private static final Release SECOND = new Release("cfa29ac");

    @TempDir
    Path folder;

    private Path compile(Release release, String name) throws IOException {
        Map<String, String> source = Map.of(name + ".java", Files.readString(release.source(name + ".java")));
        Path today = Sources.compile(folder, source, "-cp", Built.RUNNABLE.toString());
        Optional<Path> jar = release.built().map(checkout -> checkout.resolve("iga-cli/target/iga.jar"));
        return jar.isEmpty()
                ? today
                : Sources.compile(folder, source, "-cp", jar.get().toString());
    }

    private double[] printedBy(Release release, String program) throws IOException {
        String path = compile(release, program) + File.pathSeparator + Built.RUNNABLE;
        return Outcome.ofJava(folder, Map.of(), List.of("-cp", path, "released." + program))
                .succeeded()
                .lines()
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** Makes old.jar from a source file, given the nested class that provides each interface. */
    private void packPlugins(Release release, String name, Map<String, String> providers) throws IOException {
        Path classes = compile(release, name);
        Path services = Files.createDirectories(classes.resolve("META-INF/services"));
        for (Map.Entry<String, String> kind : providers.entrySet()) {
            Files.writeString(
                    services.resolve("iga.api.spi." + kind.getKey()), "released." + name + "$" + kind.getValue());
        }
        Sources.pack(classes, folder.resolve("old.jar"));
    }

    private double lowest(String options) {
        return Outcome.ofIga(folder, "solve --plugins old.jar --modes 1 --format csv " + options)
                .lowestEigenvalue();
    }

    @Test
    void theFirstProgramPrintsItsClosedForms() throws IOException {
        // One hat function on 0:pi has K = 4 / pi and M = pi / 3.
        double[] expected = {3, Math.pow(Math.PI, -0.25), 1 + 1 / 16.0, 2, 12 / (Math.PI * Math.PI) - 1, 1, 4 / 3.0};
        assertArrayEquals(expected, printedBy(FIRST, "Program010"), 1e-6);
    }

    @Test
    void theSecondProgramPrintsItsClosedForms() throws IOException {
        double besselZero = 2.404825557695773;
        double[] expected = {
            5, 2.5, 2.3, besselZero * besselZero, 5, -0.25, 4, 7, Math.sqrt(2 * Math.PI), 4 - 2 * Math.cos(1), 9
        };
        assertArrayEquals(expected, printedBy(SECOND, "Program"), 1e-6);
    }

    @Test
    void theFirstPluginsSolveOnAnAxisAndOnACoupledBox() throws IOException {
        packPlugins(
                FIRST,
                "Plugins010",
                Map.of(
                        "BasisFamily",
                        "Basis",
                        "QuadratureRule",
                        "Rule",
                        "BoundaryPenalty",
                        "Penalty",
                        "Eigensolver",
                        "Solver"));
        String method = "--domain 0:pi --degree 5 --elements 10 --basis old --quadrature old --solver old";
        assertEquals(1, lowest(method + " --penalty old"), 1e-9);
        assertEquals(2, lowest(method + " --dim 2 --potential 1e-30*x*y"), 1e-9);
    }

    @Test
    void theSecondPluginsChangeTheMatricesAndSolveAssembledOnes() throws IOException {
        packPlugins(
                SECOND,
                "Extensions",
                Map.of("MassTreatment", "Mass", "BoundaryPenalty", "Penalty", "Eigensolver", "Solver"));
        // One hat function on 0:2 has K = 2, M = 2 / 3, the integral 1, and a jump of 2 in its slope.
        String hat = "--domain 0:2 --degree 1 --elements 2 --quadrature gauss";
        assertEquals(2 / 2.0, lowest(hat + " --penalty none --mass old"), 1e-12);
        assertEquals((2 + 4) / (2 / 3.0), lowest(hat + " --penalty old"), 1e-12);
        assertEquals(
                2, lowest("--domain 0:pi --dim 2 --potential 1e-30*x*y --degree 5 --elements 10 --solver old"), 1e-9);
    }
}
