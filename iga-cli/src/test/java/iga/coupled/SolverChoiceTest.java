package iga.coupled;

import static iga.coupled.Shapes.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import iga.api.Iga;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Coefficient;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.result.Spectrum;
import iga.api.spi.ComputationException;
import iga.cli.Run;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What auto picks for a problem that does not separate, and what lanczos does with it. */
class SolverChoiceTest {
    private static final Method PLAIN =
            Method.defaults().withQuadrature("gauss").withPenalty("none");

    private static String solver(Problem problem, Method method, Modes modes) {
        return Iga.solve(problem, method, modes).method().solver().name();
    }

    @Test
    void iteratesOnASolidOfHighDegreeAndFactorsAPlaneDomain() {
        Method solid = PLAIN.withDegree(7).withElements(7, 9, 7);
        assertEquals("lobpcg", solver(Shapes.example("thick-ring"), solid, Modes.lowest(10)));
        Method plane = PLAIN.withDegree(6).withElements(20);
        assertEquals("lanczos", solver(Shapes.example("quarter-ring"), plane, Modes.lowest(30)));
    }

    @Test
    void factorsOnceAnIterationStallsUnlessThatWasAskedFor() {
        Interval unit = Interval.of(0, 1);
        Problem cube = Problem.on(unit, unit, unit);
        Method method = PLAIN.withDegree(3).withElements(11);
        Modes modes = Modes.lowest(2);
        assertEquals("lobpcg", solver(cube.withPotential(Coefficient.of((x, y, z) -> x * y + z)), method, modes));
        Problem walled = cube.withPotential(Coefficient.of((x, y, z) -> Math.hypot(x - 0.5, y - z) > 0.3 ? 1e8 : 0));
        Spectrum spectrum = Iga.solve(walled, method, modes);
        assertEquals("lanczos", spectrum.method().solver().name());
        assertArrayEquals(Iga.solve(walled, spectrum.method(), modes).eigenvalues(), spectrum.eigenvalues());
        assertThrows(
                ComputationException.class, () -> Iga.solve(walled, method.withSolver("lobpcg:iterations=20"), modes));
    }

    /** The potential is a sum, so the Kronecker sums of two banded spectra are an independent answer. */
    @ParameterizedTest
    @CsvSource({"1, 560", "700, 705"})
    void findsModesBeyondThe500th(int first, int last) {
        Problem box = Problem.on(Interval.of(0, 1), Interval.of(0, 1));
        Coefficient sum = Coefficient.along(0, x -> 300 * x).plus(Coefficient.along(1, y -> 300 * y));
        Method method = PLAIN.withDegree(2).withElements(28);
        Modes modes = Modes.range(first, last);
        Spectrum hidden = Iga.solve(box.withPotential(Coefficient.of(sum::at)), method, modes);
        assertEquals("lanczos", hidden.method().solver().name());
        assertClose(Iga.solve(box.withPotential(sum), method, modes).eigenvalues(), hidden.eigenvalues(), 1e-12);
    }

    /**
     * A weak spring lifts the three rigid motions of a free plate to its own stiffness, far below the rounding of the
     * assembled K, and leaves them as a triple eigenvalue.
     */
    @ParameterizedTest
    @CsvSource({"'0:1,0:1', 3, 24", "'0:1,0:1', 1, 24", "'0:1,0:30', 2, 12"})
    void provesAClusterNearZero(String domain, int modes, int elements) {
        String command = "solve --equation bending --boundary free --potential 1e-8 --degree 6 --format csv --domain "
                + domain + " --modes " + modes + " --elements " + elements;
        double[] expected = new double[modes];
        Arrays.fill(expected, 1e-8);
        assertArrayEquals(expected, Run.of(Path.of("."), command.split(" ")).column("eigenvalue"), 1e-13);
    }
}
