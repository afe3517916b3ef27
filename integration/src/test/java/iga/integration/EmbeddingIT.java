package iga.integration;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import iga.api.Iga;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** examples/embedding, on the module path and the class path, with parts left out. */
class EmbeddingIT {
    private static final List<String> USUAL = List.of(
            "example-embedding",
            "iga-api",
            "iga-basis",
            "iga-quadrature",
            "iga-penalty",
            "iga-solvers",
            "commons-math3",
            "ejml-core",
            "ejml-ddense");

    @TempDir
    Path folder;

    private Outcome run(boolean modular, String main, List<String> artifacts, String... options) {
        String path = Built.path(artifacts.toArray(String[]::new));
        List<String> arguments = new ArrayList<>(List.of(options));
        arguments.addAll(
                modular
                        ? List.of("-p", path, "-m", "example.embedding/example.embedding." + main)
                        : List.of("-cp", path, "example.embedding." + main));
        return Outcome.ofJava(folder, Map.of(), arguments);
    }

    private Outcome well(boolean modular, String configuration, String... leftOut) throws IOException {
        Files.writeString(folder.resolve("well.properties"), configuration);
        List<String> artifacts = new ArrayList<>(USUAL);
        artifacts.removeAll(List.of(leftOut));
        return run(modular, "Well", artifacts);
    }

    /** The oscillator's levels are 2n + 1, and its ground state is pi^(-1/4) exp(-x^2 / 2). */
    private static void assertLevels(String solver, Outcome outcome) {
        List<String> lines = outcome.succeeded().lines().toList();
        assertEquals("solved by " + solver, lines.get(0));
        for (int n = 0; n < 5; n++) {
            assertEquals(2 * n + 1, Double.parseDouble(lines.get(n + 1)), 1e-8);
        }
        assertEquals(
                Math.pow(Math.PI, -0.25),
                Math.abs(Double.parseDouble(lines.get(6).split(": ")[1])),
                1e-6);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theApplicationsOwnFileChoosesTheSolver(boolean modular) throws IOException {
        assertLevels("ejml", well(modular, Files.readString(Built.ROOT.resolve("examples/embedding/well.properties"))));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void whatIsLeftOutLeavesTheRestWorking(boolean modular) throws IOException {
        assertLevels("banded", well(modular, "", "iga-penalty", "ejml-core", "ejml-ddense"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void askingForWhatIsMissingNamesTheArtifact(boolean modular) throws IOException {
        well(modular, "penalty=scale-free", "iga-penalty").failed(2, "iga:iga-penalty");
        well(modular, "solver=ojalgo").failed(2, "org.ojalgo:ojalgo");
        well(modular, "solver=ejml", "ejml-core", "ejml-ddense").failed(2, "org.ejml:ejml-ddense");
        well(modular, "", "iga-solvers").failed(2, "iga:iga-solvers");
        well(modular, "", "iga-quadrature").failed(2, "iga:iga-quadrature");
        well(modular, "", "iga-basis").failed(2, "iga:iga-basis");
    }

    /** On the module path the JVM itself names the module that iga.quadrature requires. */
    @Test
    void theOptimalRuleNamesTheLibraryThatItNeeds() throws IOException {
        well(false, "", "commons-math3").failed(2, "org.apache.commons:commons-math3");
    }

    /** That is all of the JDK that embedding.md has jlink put into an image. */
    @Test
    void theDefaultMethodNeedsOnlyJavaBase() throws IOException {
        Files.writeString(folder.resolve("well.properties"), "");
        assertLevels("banded", run(false, "Well", USUAL, "--limit-modules", "java.base"));
    }

    @Test
    void ojalgoWorksOnceItsModuleIsResolved() throws IOException {
        Files.writeString(folder.resolve("well.properties"), "solver=ojalgo");
        List<String> artifacts = new ArrayList<>(USUAL);
        artifacts.add("ojalgo");
        run(true, "Well", artifacts).failed(2, "require its module ojalgo");
        assertLevels("ojalgo", run(true, "Well", artifacts, "--add-modules", "ojalgo"));
    }

    @Test
    void aSolveLoadsNoLibraryThatItDoesNotUse() {
        Outcome outcome = Outcome.ofJava(
                folder,
                Map.of(),
                List.of("-verbose:class", "-jar", Built.RUNNABLE.toString(), "solve", "--elements", "8"));
        Outcome.assertHolds(outcome.succeeded(), "iga.solvers.dense.OjalgoSolver");
        assertEquals(
                List.of(),
                outcome.out()
                        .lines()
                        .filter(line -> line.matches(".* org\\.(ejml|ojalgo|apache.*linear)\\..*"))
                        .toList());
    }

    @Test
    void aModularApplicationLoadsAPluginFromAJar() {
        Outcome outcome = Outcome.ofJava(
                folder,
                Map.of(),
                List.of(
                        "-p",
                        Built.path(USUAL.toArray(String[]::new)),
                        "-m",
                        "example.embedding/example.embedding.Controlled",
                        Built.EXAMPLE_PLUGIN.toString(),
                        "clenshaw-curtis"));
        assertEquals(0, outcome.code(), outcome.err());
        assertEquals(9, Double.parseDouble(outcome.out()), 9e-10);
    }

    /** A triangle with its peak at a has the sine series sqrt(2) sin(k pi a) / ((k pi)^2 a (1 - a)). */
    @Test
    void aPluckedStringHasItsSineSeries() {
        List<String> lines = run(true, "Plucked", USUAL).succeeded().lines().toList();
        for (int k = 1; k <= 5; k++) {
            double exact = Math.sqrt(2) * Math.sin(0.2 * k * Math.PI) / Math.pow(k * Math.PI, 2) / 0.16;
            assertEquals(exact, Double.parseDouble(lines.get(k - 1)), 1e-7);
        }
    }

    @Test
    void aProgramReadsTheCommandsFiles() {
        List<String> arguments = List.of("-cp", Built.RUNNABLE.toString(), "examples/ReadInputs.java");
        // The room's second eigenvalue is (343 pi / 5.2)^2.
        Outcome.assertHolds(
                Outcome.ofJava(Built.ROOT, Map.of(), arguments).succeeded(),
                "modes 1..12 [",
                ", 42941.90",
                "modes 1..3 [");
    }

    @Test
    void splinesAndRulesAreUsableAlone() {
        // The slopes of the cardinal cubic midway between its knots.
        assertEquals(
                "[-0.125, -0.625, 0.625, 0.125]",
                run(true, "Splines", List.of("example-embedding", "iga-api", "iga-basis"))
                        .succeeded()
                        .strip());
        // Half of two-point Gauss and half of the trapezoidal rule.
        assertEquals(
                "[0.25, 0.25, 0.25, 0.25]",
                run(true, "Rules", List.of("example-embedding", "iga-api", "iga-quadrature", "commons-math3"))
                        .succeeded()
                        .strip());
    }

    @Test
    void manyThreadsGetWhatOneGets() throws Exception {
        Problem well = Problem.on(Interval.of(-5, 5)).withPotential(x -> x * x);
        List<Callable<double[]>> solves = new ArrayList<>();
        for (int degree = 2; degree <= 7; degree++) {
            for (String solver : List.of("banded", "ejml", "ojalgo", "commons-math")) {
                Method method =
                        Method.defaults().withDegree(degree).withElements(40).withSolver(solver);
                solves.add(() -> Iga.solve(well, method, Modes.all()).eigenvalues());
            }
        }
        ExecutorService threads = Executors.newFixedThreadPool(8);
        try {
            List<Future<double[]>> together = threads.invokeAll(solves);
            for (int i = 0; i < solves.size(); i++) {
                assertArrayEquals(solves.get(i).call(), together.get(i).get());
            }
        } finally {
            threads.shutdown();
        }
    }
}
