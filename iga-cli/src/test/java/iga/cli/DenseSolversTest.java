package iga.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.Iga;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Boundary;
import iga.api.problem.Coefficient;
import iga.api.problem.Face;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.spi.ComputationException;
import iga.api.spi.Mesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The dense solvers' accuracy check, on pencils that the engine assembles. */
class DenseSolversTest {
    private static final Problem ROD = Problem.on(Interval.of(0, 1));

    /** The constant is a basis function here, so nothing in its energy is rounded. */
    @ParameterizedTest
    @ValueSource(strings = {"ejml", "ojalgo", "commons-math"})
    void aZeroEigenvalueOnOneElementIsAccepted(String solver) {
        for (int degree : new int[] {2, 10}) {
            Method method = Method.defaults().withDegree(degree).withElements(1).withSolver(solver);
            assertArrayEquals(
                    new double[] {0},
                    Iga.solve(ROD.withBoundary(Boundary.neumann()), method, Modes.lowest(1))
                            .eigenvalues(),
                    1e-20);
        }
    }

    /** The lowest eigenvalue is near pi squared, and the modes across the strip are 1e14 times as high. */
    @Test
    void aVeryThinStripIsAnErrorAndNotAWrongNumber() {
        Problem strip = Problem.on(Interval.of(0, 1), Interval.of(0, 1e-7))
                .withBoundary(Face.Y0, Boundary.neumann())
                .withBoundary(Face.Y1, Boundary.neumann())
                .withDensity(Coefficient.of((x, y, z) -> 1));
        Method method = Method.defaults().withElements(6).withSolver("ejml");
        String message = assertThrows(ComputationException.class, () -> Iga.solve(strip, method, Modes.lowest(1)))
                .getMessage();
        assertTrue(message.contains("cannot find eigenvalue 1 accurately"), message);
    }

    /** A sliver of 1e-9 makes the largest eigenvalue 1e19, so that rounding swamps the lowest. */
    @ParameterizedTest
    @ValueSource(strings = {"ejml", "ojalgo", "commons-math"})
    void aSliverElementIsAnErrorAndNotAWrongNumber(String solver) {
        Method method = Method.defaults()
                .withDegree(3)
                .withBasis("lagrange")
                .withQuadrature("gauss")
                .withPenalty("none")
                .withSolver(solver);
        Method sliver = method.withMeshes(Mesh.of(0, 0.1, 0.2, 0.4, 0.4 + 1e-9, 0.6, 0.8, 1));
        Method narrow = method.withMeshes(Mesh.of(0, 0.1, 0.2, 0.4, 0.4 + 1e-3, 0.6, 0.8, 1));
        String message = assertThrows(
                        ComputationException.class,
                        () -> Iga.solve(ROD, sliver, Modes.lowest(1)).eigenvalues())
                .getMessage();
        assertTrue(message.contains("solver " + solver + " cannot find eigenvalue 1 accurately"), message);
        assertEquals(Math.PI * Math.PI, Iga.solve(ROD, narrow, Modes.lowest(1)).eigenvalue(1), 1e-4);
    }
}
