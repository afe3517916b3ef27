package iga.coupled;

import static iga.coupled.Shapes.assertClose;
import static iga.coupled.Shapes.example;
import static iga.coupled.Shapes.multilinear;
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
import iga.api.problem.Geometry;
import iga.api.problem.Interval;
import iga.api.problem.Knots;
import iga.api.problem.Problem;
import iga.api.result.Eigenfunction;
import iga.api.result.Spectrum;
import iga.api.spi.Mesh;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Values for disks, sectors and rings are squared roots of Bessel functions, found with SciPy. */
class CurvedDomainTest {
    private static final double[] DISK = {5.783185962946783, 14.681970642123899, 14.681970642123899};
    private static final double[] RING = {11.6071136068049, 17.0847080227273, 25.9535732470527, 37.8920798439424};
    private static final Method FINE = Method.defaults().withDegree(5).withElements(8);
    private static final Geometry UNIT_SQUARE = multilinear(new double[][] {{0, 0}, {1, 0}, {0, 1}, {1, 1}});

    private static Spectrum solve(Problem problem, Method method, int modes) {
        return Iga.solve(problem, method, Modes.lowest(modes));
    }

    @Test
    void ringsMatchGeoPdes() {
        // Computed by GeoPDEs 3.4.2 on the same space.
        Method method = Method.defaults().withDegree(3).withElements(16);
        assertClose(
                new double[] {11.607113628955, 17.084709313020, 25.953603980685, 37.892398060046},
                solve(example("quarter-ring"), method, 4).eigenvalues(),
                1e-13);
        assertClose(
                new double[] {21.4767180490934, 26.9543137331587, 35.823208400823, 47.7620024801847},
                solve(example("thick-ring"), method, 4).eigenvalues(),
                1e-13);
    }

    @Test
    void ringMeetsTheTolerance() {
        Method method = Method.defaults().withTolerance(1e-9);
        assertClose(RING, solve(example("quarter-ring"), method, 4).eigenvalues(), 1e-9);
    }

    @Test
    void iterationsDoNotGrowWithTheMesh() {
        for (String name : List.of("quarter-ring", "disk")) {
            int coarse = solve(
                            example(name),
                            Method.defaults().withSolver("lobpcg").withElements(8),
                            4)
                    .iterations()
                    .orElseThrow();
            int fine = solve(
                            example(name),
                            Method.defaults().withSolver("lobpcg").withElements(32),
                            4)
                    .iterations()
                    .orElseThrow();
            assertTrue(fine <= 1.5 * coarse && fine <= 15, name + " took " + coarse + " and then " + fine);
        }
    }

    @Test
    void turnedAndMirroredBoxKeepsItsSpectrum() {
        // The rows are orthonormal, and their determinant is -1.
        double[][] turn = {{2 / 3.0, 2 / 3.0, -1 / 3.0}, {-1 / 3.0, 2 / 3.0, 2 / 3.0}, {-2 / 3.0, 1 / 3.0, -2 / 3.0}};
        double[][] corners = new double[8][3];
        for (int n = 0; n < 8; n++) {
            for (int i = 0; i < 3; i++) {
                corners[n][i] = 7 + turn[i][0] * (n % 2) + turn[i][1] * 2 * (n / 2 % 2) + turn[i][2] * 3 * (n >> 2);
            }
        }
        Method method = Method.defaults().withDegree(2, 3, 4).withElements(5, 4, 3);
        Spectrum box = solve(
                withEveryKindOfFace(Problem.on(Interval.of(0, 1), Interval.of(0, 2), Interval.of(0, 3))),
                method.withQuadrature("gauss").withPenalty("none"),
                12);
        Spectrum mapped = solve(withEveryKindOfFace(Problem.on(multilinear(corners))), method, 12);
        assertClose(box.eigenvalues(), mapped.eigenvalues(), 1e-12);
        assertEquals(box.lambdaMax(), mapped.lambdaMax(), 1e-9 * box.lambdaMax());
    }

    private static Problem withEveryKindOfFace(Problem problem) {
        return problem.withBoundary(Face.X1, Boundary.robin(2))
                .withBoundary(Face.Y0, Boundary.neumann())
                .withBoundary(Face.Y1, Boundary.robin(-0.5))
                .withBoundary(Face.Z0, Boundary.robin(3));
    }

    @Test
    void skewMapWithAKinkedKnotKeepsItsRate() {
        // The unit square, with the control point in its middle moved.
        Knots knots = Knots.of(1, 0, 0, 0.4, 1, 1);
        double[][] points = {{0, 0}, {0.5, 0}, {1, 0}, {0, 0.5}, {0.6, 0.7}, {1, 0.5}, {0, 1}, {0.5, 1}, {1, 1}};
        Geometry square = Geometry.nurbs(List.of(knots, knots), points, new double[] {1, 1, 1, 1, 1, 1, 1, 1, 1});
        double unit = Math.PI * Math.PI;
        for (String rule : List.of("gauss", "lobatto")) {
            Spectrum spectrum = solve(Problem.on(square), FINE.withQuadrature(rule), 3);
            assertClose(new double[] {2 * unit, 5 * unit, 5 * unit}, spectrum.eigenvalues(), 1e-10);
            assertEquals(23 * 23, spectrum.unknowns());
        }
    }

    @Test
    void diskNeedsNoConditionsOnItsCentreOrSeam() {
        assertClose(DISK, solve(example("disk"), FINE, 3).eigenvalues(), 1e-9);
        assertClose(
                DISK,
                solve(example("disk-from-square"), FINE.withElements(16), 3).eigenvalues(),
                1e-9);
    }

    @Test
    void freeDiskHasAnEigenvalueOfExactlyZero() {
        Spectrum spectrum = solve(example("disk").withBoundary(Boundary.neumann()), FINE, 3);
        assertEquals(0, spectrum.eigenvalue(1));
        assertEquals(3.389957716671889, spectrum.eigenvalue(3), 1e-9);
        assertTrue(spectrum.conditionNumber().isEmpty());
        assertEquals(0, solve(spectrum.problem(), FINE, 1).eigenvalue(1));
    }

    @Test
    void robinConditionUsesThePhysicalLength() {
        // The first root of k J1(k) = 2 J0(k), squared.
        assertEquals(
                2.5582377641316634,
                solve(example("disk").withBoundary(Boundary.robin(2)), FINE, 1).eigenvalue(1),
                1e-10);
    }

    @Test
    void conditionsOnBothFacesOfASeamMakeASlit() {
        Problem slit =
                example("disk").withBoundary(Face.Y0, Boundary.dirichlet()).withBoundary(Face.Y1, Boundary.dirichlet());
        Spectrum spectrum = solve(slit, Method.defaults().withTolerance(1e-2), 1);
        assertHonest(Math.PI * Math.PI, spectrum, 1e-2);
    }

    @Test
    void estimateIsHonestAtAReentrantCorner() {
        for (double tolerance : new double[] {1e-2, 1e-3, 1e-6}) {
            Method method = Method.defaults().withTolerance(tolerance);
            assertHonest(11.394747278578647, solve(example("sector"), method, 1), tolerance);
        }
        // With one side free the mode goes like r^(1/3), and the error like h^(2/3).
        Problem mixed = example("sector").withBoundary(Face.Y0, Boundary.neumann());
        assertHonest(8.425006929499203, solve(mixed, Method.defaults().withTolerance(1e-3), 1), 1e-3);
    }

    private static void assertHonest(double exact, Spectrum spectrum, double tolerance) {
        double estimate = spectrum.errorEstimate(1).orElseThrow();
        assertTrue(estimate <= tolerance);
        assertEquals(exact, spectrum.eigenvalue(1), estimate * exact);
    }

    @Test
    void eigenfunctionIsNormalisedAndHasAPhysicalGradient() {
        // u = J0(k r) / (sqrt(pi) J1(k)); the second parameter 1/4 points along the y axis.
        Eigenfunction mode = solve(example("disk"), FINE.withElements(16, 4), 1).eigenfunction(1);
        assertEquals(1.0867616361312724, mode.at(0, 0.3), 1e-8);
        assertEquals(0.7280539392318345, mode.at(0.5, 0.7), 1e-8);
        double[][] gradient = mode.gradients(new double[] {0.5, 0}, new double[] {0.25});
        assertArrayEquals(new double[] {0, Double.NaN}, gradient[0], 1e-8);
        assertArrayEquals(new double[] {-1.3038753820580695, Double.NaN}, gradient[1], 1e-7);
    }

    @Test
    void coefficientsAreFunctionsOfThePhysicalPosition() {
        // The oscillator's levels, 2 (nx + ny + 1) sqrt(900), to within the wall's effect of about 1e-11.
        Problem well = example("disk").withPotential(Coefficient.of((x, y, z) -> 900 * (x * x + y * y)));
        assertClose(
                new double[] {60, 120, 120},
                solve(well, FINE.withElements(24, 8), 3).eigenvalues(),
                1e-8);
    }

    /** A piece of the ring between radii 1 and 2, whose Jacobian can be the wrong way round. */
    private record Polar(double angle, boolean transposed) implements Geometry {
        @Override
        public int dimension() {
            return 2;
        }

        @Override
        public Mesh spans(int axis) {
            return axis == 0 ? Mesh.of(1, 2) : Mesh.of(0, angle);
        }

        @Override
        public double[] position(double... at) {
            return new double[] {at[0] * Math.sin(at[1]), at[0] * Math.cos(at[1])};
        }

        @Override
        public double[][] jacobian(double... at) {
            double sin = Math.sin(at[1]);
            double cos = Math.cos(at[1]);
            return transposed
                    ? new double[][] {{sin, cos}, {at[0] * cos, -at[0] * sin}}
                    : new double[][] {{sin, at[0] * cos}, {cos, -at[0] * sin}};
        }
    }

    @Test
    void anyMapCanBeAGeometry() {
        Problem problem =
                Problem.on(new Polar(Math.PI / 2, false)).withDensity(Coefficient.of((x, y, z) -> x * y > 0 ? 1 : -1));
        assertClose(RING, solve(problem, FINE.withElements(24), 4).eigenvalues(), 1e-10);
    }

    @Test
    void aMapThatContradictsItselfIsRefused() {
        String transposed = assertThrows(IllegalArgumentException.class, () -> Problem.on(new Polar(1, true)))
                .getMessage();
        assertTrue(transposed.contains("entry [1][0] of the geometry's Jacobian"), transposed);
        String closed = assertThrows(IllegalArgumentException.class, () -> Problem.on(new Polar(2 * Math.PI, false)))
                .getMessage();
        assertTrue(closed.contains("meet, so its spans must be periodic"), closed);
    }

    /** To first order, the well lowers 2 pi^2 by its integral times u^2; the second order is below 1e-3. */
    @Test
    void estimateIsHonestAtAWellThatCoarseMeshesMiss() {
        double width = 0.002;
        Coefficient well =
                Coefficient.of((x, y, z) -> -1000 * Math.exp(-Math.pow(Math.hypot(x - 0.43, y - 0.61) / width, 2)));
        double mode = 2 * Math.sin(0.43 * Math.PI) * Math.sin(0.61 * Math.PI);
        double expected = 2 * Math.PI * Math.PI - 1000 * Math.PI * width * width * mode * mode;
        Spectrum spectrum = solve(
                Problem.on(UNIT_SQUARE).withPotential(well), Method.defaults().withTolerance(1e-3), 1);
        assertEquals(expected, spectrum.eigenvalue(1), 1e-3 * expected);
    }

    /** The root of 10^(1/2) tan(0.26 k) + tan(0.74 k / 10^(1/2)), squared, found with mpmath. */
    @Test
    void estimateIsHonestAtAJumpInsideElements() {
        Problem layers = Problem.on(UNIT_SQUARE)
                .withDiffusion(Coefficient.of((x, y, z) -> x < 0.26 ? 1 : 10))
                .withBoundary(Face.Y0, Boundary.neumann())
                .withBoundary(Face.Y1, Boundary.neumann());
        assertHonest(42.73817027390108, solve(layers, Method.defaults().withTolerance(3e-2), 1), 3e-2);
    }

    @Test
    void foldedAndFlatMapsAreRefused() {
        // The fold of the second is too near a corner for any quadrature point of this mesh.
        assertRefused("folded", multilinear(new double[][] {{0, 0}, {1, 0}, {1, 1}, {0, 1}}));
        assertRefused("folded", multilinear(new double[][] {{0, 0}, {1, 0}, {0, 1}, {0.49, 0.49}}));
        assertRefused("degenerate", multilinear(new double[][] {{0, 0}, {1, 0}, {2, 0}, {3, 0}}));
    }

    private static void assertRefused(String cause, Geometry geometry) {
        String message = assertThrows(
                        IllegalArgumentException.class, () -> solve(Problem.on(geometry), FINE.withElements(1), 1))
                .getMessage();
        assertTrue(message.contains(cause) && message.contains("x = "), message);
    }
}
