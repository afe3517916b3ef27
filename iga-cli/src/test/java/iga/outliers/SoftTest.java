package iga.outliers;

import static org.junit.jupiter.api.Assertions.assertEquals;

import iga.api.Iga;
import iga.api.method.Context;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Coefficient;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.result.Spectrum;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SoftTest {
    /** The rate at which a mode's error falls from one mesh to one twice as fine. */
    private static double rate(Problem problem, Method method, int elements, int mode, double exact) {
        double[] errors = new double[2];
        for (int i = 0; i < 2; i++) {
            Spectrum spectrum =
                    Iga.solve(problem, method.withElements(elements << i), Modes.lowest(mode), Context.defaults());
            assertEquals("gauss", spectrum.method().quadrature().name());
            errors[i] = spectrum.eigenvalue(mode) - exact;
        }
        return Math.log(errors[0] / errors[1]) / Math.log(2);
    }

    /**
     * With diffusion (1 + x)^2 the eigenvalues are 1/4 + (j pi / log 2)^2. The meshes are about the finest that rounding
     * allows, since only there would a slightly wrong weight at the ends show as order 2p + 1.
     */
    @ParameterizedTest
    @CsvSource({"1, 512, 1", "2, 128, 4", "3, 64, 4", "4, 32, 4", "5, 16, 4", "6, 8, 4"})
    void aVariableDiffusionGainsTwoOrders(int degree, int elements, int mode) {
        Problem rod = Problem.on(Interval.of(0, 1)).withDiffusion(Coefficient.along(0, x -> (1 + x) * (1 + x)));
        double exact = 0.25 + Math.pow(mode * Math.PI / Math.log(2), 2);
        Method soft = Method.defaults().withDegree(degree).withPenalty("soft");
        assertEquals(2 * degree + 2, rate(rod, soft, elements, mode, exact), 0.25);
    }

    @ParameterizedTest
    @CsvSource({"2, soft", "3, soft", "3, soft+knot-mass"})
    void aMappedPatchGainsTwoOrders(int degree, String penalty) {
        Method soft = Method.defaults().withDegree(degree).withPenalty(penalty);
        assertEquals(2 * degree + 2, rate(Problem.on(Maps.skew()), soft, 16, 4, 8 * Math.PI * Math.PI), 0.25);
    }
}
