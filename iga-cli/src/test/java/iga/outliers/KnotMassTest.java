package iga.outliers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.Iga;
import iga.api.method.Context;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Boundary;
import iga.api.problem.Coefficient;
import iga.api.problem.Domain;
import iga.api.problem.EquationKind;
import iga.api.problem.Geometry;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.result.Motion;
import iga.api.result.Spectrum;
import iga.api.study.Wave;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KnotMassTest {
    private static final Problem STRING = Problem.on(Interval.of(0, 1));

    private static Method method(int degree, int elements) {
        return Method.defaults().withDegree(degree).withElements(elements).withPenalty("knot-mass");
    }

    private static Spectrum solve(Problem problem, Method method, int modes) {
        return Iga.solve(problem, method, Modes.lowest(modes), Context.defaults());
    }

    private static double gain(Problem problem, Method method) {
        return Math.sqrt(solve(problem, method.withPenalty("none"), 1).lambdaMax()
                / solve(problem, method, 1).lambdaMax());
    }

    private static Boundary boundary(boolean neumann) {
        return neumann ? Boundary.neumann() : Boundary.dirichlet();
    }

    /** The tops on a rod, and the gains on the skew map, come from an independent program in NumPy and SciPy. */
    @ParameterizedTest
    @CsvSource({
        "false, 2, 1.013212, 1",
        "false, 3, 1.020009, 1.24",
        "false, 4, 1.020282, 1.63",
        "false, 5, 2.000010, 1.47",
        "false, 6, 2.500032, 1.60",
        "true, 2, 1.021343, 1.57",
        "true, 3, 1.020028, 2.28",
        "true, 4, 1.021129, 3.13",
        "true, 5, 1.021358, 4.08",
        "true, 6, 1.500096, 4.16"
    })
    void theOutliersComeDownToTheCap(boolean neumann, int degree, double top, double gain) {
        Spectrum rod = solve(STRING.withBoundary(boundary(neumann)), method(degree, 32), 1);
        assertEquals(top, rod.lambdaMax() / Math.pow(32 * Math.PI, 2), 1e-6);
        for (Problem curved : List.of(Problem.on(Maps.skew()), Maps.example("quarter-ring"))) {
            assertEquals(gain, gain(curved.withBoundary(boundary(neumann)), method(degree, 14)), 0.06 * gain);
        }
    }

    /** The map is not orthogonal, so the order would be 3 if the flux left out the derivative along the face. */
    @ParameterizedTest
    @CsvSource({"false, 3", "true, 2", "true, 3", "true, 4"})
    void theLowModesKeepTheirOrder(boolean neumann, int degree) {
        double exact = Maps.squareEigenvalues(boundary(neumann), 4)[3];
        for (Problem square : List.of(Problem.on(Maps.skew()), Problem.on(Maps.cutSquare()))) {
            Problem problem = square.withBoundary(boundary(neumann));
            double coarse = solve(problem, method(degree, 8), 4).eigenvalue(4) - exact;
            double fine = solve(problem, method(degree, 16), 4).eigenvalue(4) - exact;
            assertTrue(Math.log(Math.abs(coarse / fine)) / Math.log(2) > 2 * degree - 0.2, coarse + " then " + fine);
        }
    }

    /** A face gains 2.2 at this degree on a rod. Without the terms on the interface, its outliers would leave 1. */
    @Test
    void interfacesAndThreeDimensionsGainAsMuch() {
        Method cubic = method(3, 6);
        for (Problem problem :
                List.of(Problem.on(Maps.cutSquare()), Problem.on(Maps.cutCube()), Maps.example("thick-ring"))) {
            assertTrue(gain(problem.withBoundary(Boundary.neumann()), cubic) > 2);
        }
        assertEquals(
                3 * Math.PI * Math.PI,
                solve(Problem.on(Maps.cutCube()), cubic, 1).eigenvalue(1),
                1e-4);
    }

    /** A square is the same along either axis, which the products exploit, but its interface with a trapezium is not. */
    @Test
    void theProductsAgreeWithTheMatricesAcrossAnInterface() {
        Geometry square = Maps.multilinear(1, new double[][] {{0, 0}, {1, 0}, {0, 1}, {1, 1}});
        Geometry trapezium = Maps.multilinear(1, new double[][] {{1, 0}, {1.5, 0}, {1, 1}, {3, 1}});
        for (Domain domain : List.of(
                Domain.lShape(), Domain.of(List.of(square, trapezium)), Domain.of(List.of(trapezium, square)))) {
            Spectrum iterated = solve(Problem.on(domain), method(3, 6).withSolver("lobpcg"), 1);
            Spectrum dense =
                    Iga.solve(Problem.on(domain), method(3, 6).withSolver("ejml"), Modes.all(), Context.defaults());
            Motion assembled = Wave.of(Problem.on(domain), 1).start(method(3, 6), Context.defaults());
            assertEquals(1, iterated.eigenvalue(1) / dense.eigenvalue(1), 1e-10);
            assertEquals(1, iterated.criticalTimeStep().orElseThrow() / assembled.criticalStep(), 1e-7);
        }
    }

    /**
     * Both halves have the same speed, so sin(pi x) is a mode: its flux is 0 where the coefficients jump. So is sin(2 pi
     * x), with another amplitude on each side.
     */
    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 4, 1e4})
    void aJumpOfTheCoefficientsBringsNoSpuriousModeAndKeepsTheCap(double contrast) {
        Coefficient step = Coefficient.along(0, x -> x < 0.5 ? 1 : contrast);
        Spectrum rod = solve(
                STRING.withDiffusion(step).withDensity(step), method(4, 40).withBreaks(0, 0.5), 2);
        assertEquals(Math.PI * Math.PI, rod.eigenvalue(1), 1e-10);
        assertEquals(4 * Math.PI * Math.PI, rod.eigenvalue(2), 1e-8);
        assertEquals(1.02, rod.lambdaMax() / Math.pow(40 * Math.PI, 2), 0.005);
        Geometry left = Maps.multilinear(1, new double[][] {{0, 0}, {0.5, 0}, {0, 1}, {0.5, 1}});
        Geometry right = Maps.multilinear(3, new double[][] {{1, 1}, {1, 0}, {0.5, 1}, {0.5, 0}});
        Problem halves =
                Problem.on(Domain.of(List.of(left, right))).withDiffusion(step).withDensity(step);
        assertEquals(2 * Math.PI * Math.PI, solve(halves, method(4, 8), 1).eigenvalue(1), 1e-5);
    }

    /** For large beta the eigenvalues are (j pi)^2 (1 - 4 / beta), to within 12 / beta^2 of their size. */
    @ParameterizedTest
    @ValueSource(doubles = {1e4, 1e8})
    void aStiffRobinFaceBringsNoSpuriousMode(double beta) {
        Spectrum rod = solve(STRING.withBoundary(Boundary.robin(beta)), method(4, 20), 3);
        for (int mode = 1; mode <= 3; mode++) {
            assertEquals(1 - 4 / beta, rod.eigenvalue(mode) / Math.pow(mode * Math.PI, 2), 1e-6);
        }
        assertTrue(rod.lambdaMax() < 2 * Math.pow(20 * Math.PI, 2));
    }

    /** With both coefficients exp(-60 x), the eigenvalues are 900 + (j pi)^2. With density 1 / x, the first is a quarter of the
     * square of J1's first zero. */
    @Test
    void aDensityThatFallsSteeplyFromAFaceBringsNoSpuriousMode() {
        Coefficient steep = Coefficient.along(0, x -> Math.exp(-60 * x));
        assertEquals(
                900 + Math.PI * Math.PI,
                solve(STRING.withDiffusion(steep).withDensity(steep), method(4, 20), 1)
                        .eigenvalue(1),
                1);
        Problem singular = STRING.withDensity(Coefficient.along(0, x -> 1 / x));
        assertEquals(
                Math.pow(3.8317059702075125, 2) / 4,
                solve(singular, method(4, 20), 1).eigenvalue(1),
                1e-6);
    }

    /** Each of these maps takes the unit square onto itself. */
    @Property(seed = "14", tries = 20)
    void noMapBringsASpuriousLowMode(
            @ForAll @DoubleRange(min = -0.12, max = 0.12) double shearX,
            @ForAll @DoubleRange(min = -0.12, max = 0.12) double shearY,
            @ForAll @DoubleRange(min = -0.08, max = 0.08) double stretchX,
            @ForAll @DoubleRange(min = -0.08, max = 0.08) double stretchY,
            @ForAll @IntRange(min = 2, max = 6) int degree,
            @ForAll boolean neumann,
            @ForAll boolean soft) {
        Problem problem =
                Problem.on(Maps.square(shearX, shearY, stretchX, stretchY)).withBoundary(boundary(neumann));
        Spectrum spectrum = solve(problem, method(degree, 12).withPenalty(soft ? "soft+knot-mass" : "knot-mass"), 10);
        double[] exact = Maps.squareEigenvalues(boundary(neumann), 10);
        for (int mode = 1; mode <= exact.length; mode++) {
            assertEquals(exact[mode - 1], spectrum.eigenvalue(mode), 0.02 * exact[mode - 1] + 1e-9);
        }
    }

    @Test
    void whatTheWeightsDoNotCoverIsRefused() {
        assertRefused("up to degree 6", STRING, method(7, 20));
        assertRefused("at least 8 elements", STRING, method(4, 7));
        assertRefused("maximal continuity", STRING, method(3, 20).withBasis("lagrange"));
        assertRefused("second-order equations", STRING.withEquation(EquationKind.BENDING), method(4, 20));
        assertRefused("replaces M", STRING, method(3, 20).withMass("lumped"));
    }

    private static void assertRefused(String expected, Problem problem, Method method) {
        String message = assertThrows(IllegalArgumentException.class, () -> solve(problem, method, 1))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    @Test
    void solveKeepsItsDefaultsOnAGivenMesh() {
        Method auto = Method.defaults().withDegree(4).withElements(8);
        assertEquals(
                "none",
                solve(Maps.example("quarter-ring"), auto, 1).method().penalty().name());
        assertEquals("scale-free", solve(STRING, auto, 1).method().penalty().name());
    }
}
