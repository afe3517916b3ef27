package iga.equation;

import static iga.equation.Solids.as;
import static iga.equation.Solids.revolved;
import static iga.equation.Solids.unit;
import static iga.equation.Spectra.PI_SQUARED;
import static iga.equation.Spectra.SQUARE;
import static iga.equation.Spectra.assertClose;
import static iga.equation.Spectra.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.Iga;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Boundary;
import iga.api.problem.Domain;
import iga.api.problem.Problem;
import iga.api.result.Spectrum;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The penalties on knot lines, which act on a solid through its traction and its acoustic tensor. */
class SolidOutliersTest {
    private static final Problem SOLID = unit(as("plane-strain", SQUARE));
    private static final Problem FREE = SOLID.withBoundary(Boundary.free());

    private static Spectrum solve(Problem problem, int degree, int elements, String penalty, int modes) {
        Method method =
                Method.defaults().withDegree(degree).withElements(elements).withPenalty(penalty);
        return Iga.solve(problem, method, Modes.lowest(modes));
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"2, 1.5", "3, 2.2", "4, 3.0", "5, 3.8"})
    void knotMassLengthensTheStepOfAFreeSquareAndKeepsItsLowModes(int degree, double gain) {
        Spectrum plain = solve(FREE, degree, 16, "none", 30);
        Spectrum treated = solve(FREE, degree, 16, "knot-mass", 30);
        assertTrue(plain.lambdaMax() > gain * gain * treated.lambdaMax());
        Spectrum fine = solve(FREE, 8, 16, "none", 30);
        for (int mode = 4; mode <= 30; mode++) {
            double exact = fine.eigenvalue(mode);
            assertTrue(
                    Math.abs(treated.eigenvalue(mode) - exact) < 1.3 * (plain.eigenvalue(mode) - exact),
                    "mode " + mode);
        }
    }

    /** A flux that left out the slopes along the face, or a wrong side of an interface, would change the low modes. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void knotMassKeepsTheLowModesOfMappedPatches(boolean several) {
        Domain domain = several ? Domain.lShape() : Domain.annulus(1, 2);
        Problem body = as("plane-stress", Problem.on(domain)).withBoundary(Boundary.free());
        Spectrum plain = solve(body, 3, 6, "none", 5);
        Spectrum treated = solve(body, 3, 6, "knot-mass", 5);
        assertClose(plain.eigenvalues(), treated.eigenvalues(), 1e-4);
        assertTrue(plain.lambdaMax() > 4 * treated.lambdaMax());
    }

    /** The fourth mode of a sliding square is a shear wave, with the eigenvalue 5 pi^2. */
    @ParameterizedTest
    @CsvSource({"soft, 2, 6", "soft, 3, 8", "knot-mass, 2, 4", "knot-mass, 3, 6"})
    void aSmoothModeHasTheOrderOfAScalarOne(String penalty, int degree, double order) {
        Problem sliding = SOLID.withBoundary(Boundary.sliding());
        double coarse = solve(sliding, degree, 8, penalty, 4).eigenvalue(4) - 5 * PI_SQUARED;
        double fine = solve(sliding, degree, 16, penalty, 4).eigenvalue(4) - 5 * PI_SQUARED;
        assertEquals(order, Math.log(coarse / fine) / Math.log(2), 0.3);
    }

    @Test
    void whatIsNotKnownToHoldIsRefused() {
        assertRefused(
                "spring face", () -> solve(SOLID.withBoundary(Boundary.named("spring", 1)), 2, 4, "knot-mass", 1));
        assertRefused("degree 2 or more", () -> solve(FREE, 1, 4, "soft", 1));
        assertRefused("body of revolution", () -> solve(revolved(0, SQUARE), 2, 4, "knot-mass", 1));
    }
}
