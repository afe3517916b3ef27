package iga.equation;

import static iga.equation.Spectra.PI_SQUARED;
import static iga.equation.Spectra.assertClose;
import static iga.equation.Spectra.timesPiSquared;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.method.Plugins;
import iga.api.spi.Equation;
import iga.cli.Run;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.spi.ToolProvider;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An equation of two fields, loaded from a jar, gets its options, a tolerance, exports and pictures from its form alone. */
class OutsideEquationTest {
    @TempDir
    Path folder;

    @TempDir
    static Path build;

    /** A jar cannot bring a class that is installed, so the two equations are compiled into another package. */
    @BeforeAll
    static void writeJar() throws IOException {
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(build.resolve("mine.jar")))) {
            StringBuilder services = new StringBuilder();
            for (String name : List.of("CoupledMembranes", "LameEquation")) {
                String source = Files.readString(Path.of("src/test/java/iga/equation", name + ".java"));
                Path copy = Files.writeString(
                        build.resolve(name + ".java"), source.replace("package iga.equation;", "package outside;"));
                String api = Plugins.origin(Plugins.installed().find(Equation.class, "second-order"));
                assertEquals(
                        0,
                        ToolProvider.findFirst("javac")
                                .orElseThrow()
                                .run(System.out, System.err, "-proc:none", "-cp", api, copy.toString()));
                jar.putNextEntry(new ZipEntry("outside/" + name + ".class"));
                Files.copy(build.resolve(name + ".class"), jar);
                services.append("outside.").append(name).append('\n');
            }
            jar.putNextEntry(new ZipEntry("META-INF/services/" + Equation.class.getName()));
            jar.write(services.toString().getBytes(StandardCharsets.UTF_8));
        }
    }

    private Run run(String words) {
        return Run.of(
                folder,
                Map.of(),
                Stream.concat(
                                Stream.of(words.split(" ", -1)),
                                Stream.of("--plugins", build.resolve("mine.jar").toString()))
                        .toList());
    }

    private static double[] coupled(double coupling, int count, double... laplacian) {
        return Arrays.stream(laplacian)
                .flatMap(m ->
                        DoubleStream.of(-1, 1).map(sign -> 1.5 * m + coupling + sign * Math.hypot(m / 2, coupling)))
                .sorted()
                .limit(count)
                .toArray();
    }

    /** The eigenvalues of the L-shape are Trefethen and Betcke's. */
    @Test
    void itMeetsAToleranceOnAPolygon() throws IOException {
        Files.writeString(folder.resolve("two.toml"), """
                equation = "coupled-membranes"
                polygon = "0,0 1,0 1,1 -1,1 -1,-1 0,-1"
                coupling = 3
                modes = 4
                """);
        double[] expected = coupled(3, 4, 9.6397238440219, 15.197251926454, 2 * PI_SQUARED, 29.521481114);
        assertClose(expected, run("solve two.toml --format csv").column("eigenvalue"), 1e-8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lanczos", "lobpcg", "ejml"})
    void everySolverServesIt(String solver) {
        String square =
                "solve --equation coupled-membranes --dim 2 --degree 6 --elements 5 --format csv --solver " + solver;
        assertClose(
                coupled(5, 4, timesPiSquared(0, 1, 1, 2)),
                run(square + " --modes 4 --coupling 5 --boundary loose").column("eigenvalue"),
                1e-8);
        // Without springs, a held membrane and a free one of twice the tension keep their own spectra.
        assertClose(
                timesPiSquared(0, 2, 2, 2, 4, 5),
                run(square + " --modes 6 --coupling 0 --boundary upper-fixed").column("eigenvalue"),
                1e-7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "lobpcg", "ejml"})
    void itServesAnIntervalToo(String solver) {
        Run run = run("solve --equation coupled-membranes --coupling 3 --modes 4 --format csv --plot m.png --solver "
                + solver);
        assertClose(coupled(3, 4, timesPiSquared(1, 4, 9, 16)), run.column("eigenvalue"), 1e-8);
    }

    @Test
    void itExportsAndPlotsEachField() throws IOException {
        run("export --equation coupled-membranes --polygon 0,0;1,0;0,1 --coupling 3 --modes 1 --points 5 --samples m.csv --vtk m.vtu --plot m.svg")
                .succeeded();
        List<String> lines = Files.readAllLines(folder.resolve("m.csv"));
        assertEquals("x,y,mode_1_upper,mode_1_lower", lines.get(0));
        // The triangle's first mode, of norm 1, times the unit eigenvector of the 2 by 2 matrix.
        double ratio = (5 * PI_SQUARED + 3 - coupled(3, 1, 5 * PI_SQUARED)[0]) / 3;
        for (String line : lines.subList(1, lines.size())) {
            double[] row = Arrays.stream(line.split(",", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            double x = Math.PI * row[0];
            double y = Math.PI * row[1];
            double upper = 2 * (Math.sin(2 * x) * Math.sin(y) + Math.sin(x) * Math.sin(2 * y)) / Math.hypot(1, ratio);
            assertArrayEquals(new double[] {row[0], row[1], upper, ratio * upper}, row, 1e-4);
        }
        assertTrue(Files.readString(folder.resolve("m.vtu")).contains("Name=\"mode_1_lower\""));
        assertEquals(
                2, Files.readString(folder.resolve("m.svg")).split("<image", -1).length - 1, "a panel for each field");
    }

    @Test
    void aVectorIsExportedAsOne() throws IOException {
        run("export --equation lame --dim 2 --elements 2 --modes 1 --samples m.csv --vtk m.vtu")
                .succeeded();
        assertEquals(
                "x,y,mode_1_displacement_x,mode_1_displacement_y",
                Files.readAllLines(folder.resolve("m.csv")).get(0));
        assertTrue(Files.readString(folder.resolve("m.vtu"))
                .contains("Name=\"mode_1_displacement\" NumberOfComponents=\"3\""));
    }

    @Test
    void itsCoefficientsAndConditionsAreInTheHelp() {
        String help = run("sweep --help").succeeded().replaceAll("\\s+", " ");
        assertTrue(
                help.contains(
                        "--coupling FORMULA (coupled-membranes) The stiffness of the springs between the membranes. Default: 1."),
                help);
        assertTrue(help.contains("(lame) clamped, free, sliding, spring:K"), help);
        run("solve --coupling 2").refused("coupling does not belong to equation second-order");
        Run.of(folder, "solve", "--coupling", "2").refused("no option");
        run("plugins --check --only coupled-membranes,lame").succeeded();
    }
}
