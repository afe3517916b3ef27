package iga.equation;

import static iga.equation.Spectra.PI_SQUARED;
import static iga.equation.Spectra.SQUARE;
import static iga.equation.Spectra.assertClose;
import static iga.equation.Spectra.assertLowest;
import static iga.equation.Spectra.timesPiSquared;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.Iga;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Boundary;
import iga.api.problem.Coefficient;
import iga.api.problem.Domain;
import iga.api.problem.Face;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.result.Spectrum;
import iga.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixDiffusionTest {
    private static final Coefficient SKEW = Coefficient.matrix(new double[] {2, 1}, new double[] {1, 2});

    @TempDir
    Path folder;

    /** The first and the third value are from a converged Ritz method with polynomials. */
    @Test
    void theSquareHasItsRitzValues() throws IOException {
        Files.writeString(folder.resolve("skew.toml"), "dim = 2\nmodes = 3\ndiffusion = [[2, 1], [1, \"1+1\"]]\n");
        double[] found = Run.of(folder, "solve", "skew.toml", "--format", "csv").column("eigenvalue");
        assertClose(new double[] {37.34785221677, 8 * PI_SQUARED, 107.5668124333}, found, 1e-8);
    }

    /** With L = [[1, 0], [1, 2]], the diffusion L L' on the image of a domain under L has the Laplacian's spectrum. */
    @Test
    void aShearedLShapeHasTheSpectrumOfThePlainOne() {
        double[][] vertices = {{0, 0}, {1, 0}, {1, 1}, {-1, 1}, {-1, -1}, {0, -1}};
        Arrays.stream(vertices).forEach(vertex -> vertex[1] = vertex[0] + 2 * vertex[1]);
        Problem sheared = Problem.on(Domain.polygon(vertices))
                .withDiffusion(Coefficient.matrix(new double[] {1, 1}, new double[] {1, 5}));
        assertLowest(sheared, 9.6397238440219, 15.197251926454, 2 * PI_SQUARED); // Trefethen and Betcke
    }

    /** This is the Laplacian on a periodic strip, in the coordinates x and y + x^2 / 2. */
    @ParameterizedTest
    @ValueSource(strings = {"lanczos", "lobpcg"})
    void eachEntryMayBeAFormula(String solver) {
        double[] found = Run.of(
                        folder,
                        "solve",
                        "--dim",
                        "2",
                        "--diffusion",
                        "[[1, x], [x, 1 + x^2]]",
                        "--boundary",
                        "y=periodic",
                        "--modes",
                        "5",
                        "--solver",
                        solver,
                        "--format",
                        "csv")
                .column("eigenvalue");
        assertClose(timesPiSquared(1, 4, 5, 5, 8), found, 1e-8);
    }

    /** The waves of a periodic cube are exp(2 pi i k . x), with the eigenvalue 4 pi^2 k' A k. */
    @Test
    void aPeriodicCubeHasItsPlaneWaves() {
        Problem cube = Problem.on(Interval.of(0, 1), Interval.of(0, 1), Interval.of(0, 1))
                .withBoundary(Boundary.periodic())
                .withDiffusion(
                        Coefficient.matrix(new double[] {3, 0, 2}, new double[] {0, 4, 0}, new double[] {2, 0, 2.5}));
        assertLowest(
                cube, Method.defaults().withDegree(4).withElements(8), 1e-5, timesPiSquared(0, 6, 6, 10, 10, 12, 12));
    }

    @Test
    void theTermsOnKnotLinesTakeTheFluxOfTheMatrix() {
        Problem problem = SQUARE.withDiffusion(SKEW)
                .withBoundary(Face.X0, Boundary.neumann())
                .withBoundary(Face.X1, Boundary.neumann())
                .withBoundary(Face.Y0, Boundary.periodic())
                .withBoundary(Face.Y1, Boundary.periodic());
        Method plain = Method.defaults().withDegree(4).withElements(16);
        Spectrum galerkin = Iga.solve(problem, plain, Modes.lowest(4));
        // The mode exp(2 pi i (y - x / 2)) has no flux across x = const, and the eigenvalue 4 pi^2 (2 - 1 / 2).
        Spectrum treated = assertLowest(problem, plain.withPenalty("knot-mass"), 1e-6, timesPiSquared(0, 2, 6, 6));
        assertTrue(treated.lambdaMax() < 0.6 * galerkin.lambdaMax());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --diffusion [[1,2*x],[2*x,1]]                | must be positive definite, got [[1.0, 1.9
            --diffusion [[1,1],[1,1]]                    | must be positive definite, got [[1.0, 1.0], [1.0, 1.0]] at x =
            --diffusion [[2,1],[0,2]] --elements 2       | must be symmetric, got [[2.0, 1.0], [0.0, 2.0]] at x =
            --diffusion [[1,0,0],[0,1,0],[0,0,1]]        | must be 2 by 2
            --diffusion [[1,0],[0]]                      | must be square
            --diffusion [1,2]                            | written row by row
            --diffusion [[1,0],[0,1]]*2                  | written row by row
            --density [[1,0],[0,1]]                      | density must be a scalar
            --diffusion [[2,1],[1,2]] --domain -inf:inf  | a diffusion that is a matrix needs a finite one
            """)
    void aBadMatrixIsRefused(String options, String reason) {
        Run.of(folder, ("solve --dim 2 " + options).split(" ", -1)).refused(reason);
    }
}
