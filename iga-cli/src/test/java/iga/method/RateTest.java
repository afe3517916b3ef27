package iga.method;

import static iga.method.Reference.mesh;
import static iga.method.Reference.unitBox;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.Iga;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Boundary;
import iga.api.problem.Face;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The order of the eigenvalue error, for every kind of end. */
class RateTest {
    private static double error(Problem problem, Method method, int mode, double exact) {
        return Math.abs(Iga.solve(problem, method, Modes.range(mode, mode)).eigenvalue(mode) / exact - 1);
    }

    private static double rate(Problem problem, int degree, int elements, int mode, double exact) {
        Method blended = mesh(degree, elements).withQuadrature("optimal").withPenalty("scale-free");
        return Math.log(error(problem, blended, mode, exact)
                        / error(problem, blended.withElements(2 * elements), mode, exact))
                / Math.log(2);
    }

    /**
     * The error of a wave with t = k h is C t^(2p+2) (1 + O(t^2)), but at high degree the second term dies out only
     * below rounding. So the fit is to 2p+2 where it can be, and always to the rate of the closed form.
     */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
    void constantCoefficientsGainTwoOrders(int degree) {
        int elements = new int[] {240, 160, 100, 70, 50, 36, 26, 20, 17, 15}[degree - 1];
        double exact = 144 * Reference.PI_SQUARED;
        ClosedForm waves = new ClosedForm(degree, true);
        double coarse = waves.eigenvalues(elements, 12, 1)[0] - exact;
        double expected = Math.log(coarse / (waves.eigenvalues(2 * elements, 12, 1)[0] - exact)) / Math.log(2);
        assertTrue(expected > 2 * degree + 1.9, "the closed form's rate is " + expected);
        double[] rates = {
            rate(unitBox(1), degree, elements, 12, exact),
            rate(unitBox(1).withBoundary(Boundary.neumann()), degree, elements, 13, exact),
            rate(unitBox(1).withBoundary(Boundary.periodic()), degree, elements, 12, exact)
        };
        for (double rate : rates) {
            assertEquals(expected, rate, 0.3);
            assertTrue(rate > 2 * degree + 1.9 && (degree > 4 || rate < 2 * degree + 2.3), "rate " + rate);
        }
    }

    /** With u = sin(k x), the condition u' + 3 u = 0 at x = 1 is k cos k + 3 sin k = 0. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void aRobinEndKeepsTheOrderOfGalerkin(int degree) {
        double k = root(t -> t * Math.cos(t) + 3 * Math.sin(t), 4.5 * Math.PI, 5 * Math.PI);
        for (Face face : new Face[] {Face.X0, Face.X1}) {
            double rate = rate(unitBox(1).withBoundary(face, Boundary.robin(3)), degree, 20, 5, k * k);
            assertTrue(rate > 2 * degree - 0.2, "rate " + rate);
        }
    }

    /** Euler's equation -((1+x)^2 u')' = lambda u has the eigenvalues 1/4 + (j pi / ln 2)^2. */
    @ParameterizedTest
    @ValueSource(ints = {3, 5})
    void aVaryingDiffusionKeepsTheOrderOfGalerkin(int degree) {
        Problem rod = unitBox(1).withDiffusion(x -> (1 + x) * (1 + x));
        double k = 3 * Math.PI / Math.log(2);
        double dirichlet = rate(rod, degree, degree == 3 ? 64 : 20, 3, 0.25 + k * k);
        double neumann = rate(rod.withBoundary(Boundary.neumann()), degree, degree == 3 ? 64 : 20, 4, 0.25 + k * k);
        assertTrue(Math.min(dirichlet, neumann) > 2 * degree - 0.3, "rates " + dirichlet + " and " + neumann);
    }

    /** Mathieu's fifth eigenvalue, from Hill's matrix in 40 digits. */
    @Test
    void aPotentialThatIsEvenAboutTheEndsGainsTwoOrders() {
        Problem mathieu = Problem.on(Interval.of(0, Math.PI)).withPotential(x -> 2 * Math.cos(2 * x));
        assertEquals(8, rate(mathieu, 3, 32, 5, 25.020840823289766), 0.2);
        assertEquals(12, rate(mathieu, 5, 24, 5, 25.020840823289766), 0.5);
    }

    /** It leaves an error of order 2p inside, which the changes between three meshes show. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aVaryingDiffusionGainsNothingEvenIfItIsEvenAboutTheEnds(int degree) {
        Problem rod = unitBox(1).withDiffusion(x -> 2 + Math.cos(2 * Math.PI * x));
        Method blended = mesh(degree, 1).withQuadrature("optimal").withPenalty("scale-free");
        double[] values = new double[3];
        for (int i = 0; i < values.length; i++) {
            values[i] = Iga.solve(rod, blended.withElements(32 << i), Modes.lowest(1))
                    .eigenvalue(1);
        }
        assertEquals(2 * degree, Math.log((values[0] - values[1]) / (values[1] - values[2])) / Math.log(2), 0.3);
    }

    @Test
    void lagrangeElementsHaveTheOrderOfGalerkin() {
        Method fem = mesh(3, 8).withBasis("lagrange");
        double ratio = error(unitBox(1), fem, 1, Reference.PI_SQUARED)
                / error(unitBox(1), fem.withElements(16), 1, Reference.PI_SQUARED);
        assertEquals(64, ratio, 1);
    }

    static double root(DoubleUnaryOperator function, double from, double to) {
        double middle = (from + to) / 2;
        if (middle == from || middle == to) {
            return middle;
        }
        boolean left = function.applyAsDouble(from) * function.applyAsDouble(middle) <= 0;
        return left ? root(function, from, middle) : root(function, middle, to);
    }
}
