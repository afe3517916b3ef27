package iga.equation;

import static iga.equation.Solids.as;
import static iga.equation.Solids.revolved;
import static iga.equation.Solids.unit;
import static iga.equation.Spectra.PI_SQUARED;
import static iga.equation.Spectra.SQUARE;
import static iga.equation.Spectra.assertClose;
import static iga.equation.Spectra.assertLowest;
import static iga.equation.Spectra.assertRefused;
import static iga.equation.Spectra.timesPiSquared;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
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
import iga.api.result.Eigenfunction;
import iga.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Solids with closed forms. Between sliding faces the modes are plane pressure and shear waves. */
class ElasticityTest {
    private static final Method FINE = Method.defaults().withDegree(8).withElements(4);
    private static final Problem CUBE = Problem.on(Interval.of(0, 1), Interval.of(0, 1), Interval.of(0, 1));
    private static final Problem STRIP = Problem.on(Interval.of(0, 1), Interval.of(0, 0.1));

    /** The squared speed of pressure waves is 2 / (1 - ratio) in plane stress, and 3.5 in plane strain. */
    @ParameterizedTest
    @CsvSource({"plane-stress, 2.857142857142857", "plane-strain, 3.5"})
    void aSlidingSquareHasShearAndPressureWaves(String equation, double pressure) {
        Problem square = unit(as(equation, SQUARE)).withBoundary(Boundary.sliding());
        assertLowest(square, FINE, 1e-8, timesPiSquared(2, pressure, pressure, 5, 5));
    }

    @Test
    void aCubeHasItsOwnDefaultToleranceAndItsPlaneWaves() {
        Problem cube = unit(as("elasticity", CUBE)).withBoundary(Boundary.sliding());
        assertEquals(1e-4, cube.declaration().defaultTolerance().orElseThrow());
        assertTrue(revolved(0, SQUARE).declaration().defaultTolerance().isEmpty());
        assertLowest(cube, Method.defaults().withDegree(5).withElements(1), 1e-4, timesPiSquared(2, 2, 2, 3, 3, 3.5));
    }

    @Test
    void theOutputNamesAToleranceThatIsNotTheUsualOne() {
        Run run = Run.of(Path.of(""), "solve --equation elasticity --shape ball --modes 1 --tolerance 0.1".split(" "));
        assertTrue(run.out().contains("tolerance 0.1; the default of this equation is 0.0001"), run.out() + run.err());
    }

    @Test
    void aSmallBallTurnsFreelyInItsSocket() {
        Problem ball = as("elasticity", Problem.on(Domain.ball(4.7940444045495545e-4)));
        Method coarse = Method.defaults().withDegree(2).withElements(1).withSolver("lanczos");
        assertLowest(ball.withBoundary(Boundary.sliding()), coarse, 0, 0, 0, 0);
    }

    /** The shear waves do not depend on the ratio, and a space that locks would put them far too high. */
    @Test
    void aNearlyIncompressibleSolidDoesNotLock() {
        Problem square = Solids.of(as("plane-strain", SQUARE), 2 * 1.4999, 1)
                .withPoisson(0.4999)
                .withBoundary(Boundary.sliding());
        assertLowest(square, timesPiSquared(2, 5, 5, 8));
    }

    /** A wave along x has the stiffness C11, and one along y has C22. */
    @Test
    void anOrthotropicSheetTakesItsStiffnessInVoigtsOrder() {
        Run run = Run.of(
                Path.of(""),
                ("solve --equation plane-stress --domain 0:1,0:1 --boundary sliding --stiffness [[2,0,0],[0,3,0],[0,0,50]]"
                                + " --degree 8 --elements 2 --modes 3 --format csv")
                        .split(" "));
        // The wave along the diagonal has the lower eigenvalue of Christoffel's matrix [[52, 50], [50, 53]].
        double coupled = (105 - Math.sqrt(1 + 4 * 50 * 50)) / 2;
        assertClose(timesPiSquared(2, coupled, 3), run.column("eigenvalue"), 1e-8);
    }

    /** With no lateral contraction, a thickness exp(2 x) makes a horn, whose eigenvalues are 1 + (k pi)^2. */
    @Test
    void theThicknessWeightsBothStiffnessAndMass() {
        Problem horn = as("plane-stress", STRIP)
                .withPoisson(0)
                .with("thickness", Coefficient.along(0, x -> Math.exp(2 * x)))
                .withBoundary(Boundary.sliding());
        assertLowest(horn, FINE, 1e-8, 1 + PI_SQUARED, 1 + 4 * PI_SQUARED);
    }

    /** A wave cos(k x) from a free face to a spring has 3.5 k tan(k) = K. */
    @Test
    void aSpringActsAlongTheNormal() {
        Problem bar = unit(as("plane-strain", STRIP))
                .withBoundary(Boundary.sliding())
                .withBoundary(Face.X0, Boundary.free())
                .withBoundary(Face.X1, Boundary.named("spring", 3.5 * Math.tan(1)));
        assertLowest(bar, FINE, 1e-10, 3.5);
    }

    /** The lowest mode is u = sqrt(20) sin(pi x), up to its sign. Lame's constants are 1.5 and 1. */
    @Test
    void aModeGivesItsStress() {
        Problem bar = unit(as("plane-strain", STRIP)).withBoundary(Boundary.sliding());
        Eigenfunction mode = Iga.solve(bar, FINE, Modes.lowest(1)).eigenfunction(1);
        double strain = mode.component(0).at(0.5, 0) * Math.PI * Math.cos(Math.PI / 4);
        assertEquals(Math.sqrt(20), Math.abs(mode.component(0).at(0.5, 0)), 1e-6);
        double[][] point = {{0.25}, {0.03}};
        assertEquals(3.5 * strain, mode.output("stress_xx", point)[0], 1e-4);
        assertEquals(1.5 * strain, mode.output("stress_yy", point)[0], 1e-4);
        assertEquals(0, mode.output("stress_xy", point)[0], 1e-4);
        assertRefused("stress_xx", () -> mode.output("strain", point));
        assertThrows(IllegalStateException.class, () -> mode.component(0).output("stress_xx", point));
    }

    @Test
    void theCommandWritesTheDisplacementAndTheStress(@TempDir Path folder) throws IOException {
        Run run = Run.of(
                folder,
                "export --equation elasticity --dim 3 --boundary x1=free --degree 2 --elements 1 --modes 1 --points 3 --vtk a.vtu"
                        .split(" "));
        assertEquals(0, run.code(), run.err());
        String file = Files.readString(folder.resolve("a.vtu"));
        assertTrue(file.contains("Vectors=\"mode_1_displacement\"") && file.contains("mode_1_stress_yz"), file);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plane-strain --dim 2 --poisson 0.5                           | below 0.5
            plane-strain --dim 2 --poisson 0.6*x                         | below 0.5
            plane-stress --dim 2 --young 0                               | young must be positive
            plane-stress --dim 2 --stiffness [[1,2,0],[2,1,0],[0,0,1]]   | positive definite
            plane-stress --dim 2 --stiffness [[1,0],[0,1]]               | 3 by 3
            plane-stress --dim 2 --young 2 --stiffness [[1,0,0],[0,1,0],[0,0,1]] | both young and stiffness
            plane-strain --dim 2 --thickness 2                           | thickness does not belong
            plane-strain --dim 2 --azimuthal 1                           | azimuthal belongs to
            plane-strain --dim 2 --boundary spring:-1                    | must not be negative
            plane-stress --dim 3                                         | use elasticity
            elasticity --dim 2                                           | plane-stress or plane-strain
            elasticity --dim 3 --diffusion 2                             | diffusion belongs to
            elasticity --dim 3 --boundary neumann                        | neumann belongs to
            elasticity --dim 3 --azimuthal 0                             | flat domain in 2D
            elasticity --dim 2 --azimuthal 0.5                           | whole number
            elasticity --shape disk --azimuthal 0                        | x >= 0
            elasticity --dim 2 --azimuthal 0 --boundary x0=free          | lies on the axis
            elasticity --dim 2 --azimuthal 0 --boundary x1=axis          | does not lie on the axis
            second-order --domain 0:inf,0:1 --azimuthal 0                | needs a finite one
            """)
    void badInputIsRefusedWithItsCause(String options, String cause) {
        Run run = Run.of(Path.of(""), ("solve --equation " + options).split(" "));
        assertEquals(2, run.code(), run.err());
        assertTrue(run.err().contains(cause), run.err());
    }
}
