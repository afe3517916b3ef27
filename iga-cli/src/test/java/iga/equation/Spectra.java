package iga.equation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.Iga;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.result.Spectrum;
import java.util.Arrays;
import org.junit.jupiter.api.function.Executable;

/** What the tests of the equations share. */
final class Spectra {
    static final double PI_SQUARED = Math.PI * Math.PI;
    static final Problem SQUARE = Problem.on(Interval.of(0, 1), Interval.of(0, 1));

    private Spectra() {}

    /** Solves for as many modes as are expected. A zero must be exact. */
    static Spectrum assertLowest(Problem problem, Method method, double relativeError, double... expected) {
        Spectrum spectrum = Iga.solve(problem, method, Modes.lowest(expected.length));
        assertClose(expected, spectrum.eigenvalues(), relativeError);
        return spectrum;
    }

    static Spectrum assertLowest(Problem problem, double... expected) {
        return assertLowest(problem, Method.defaults(), 1e-8, expected);
    }

    static void assertClose(double[] expected, double[] found, double relativeError) {
        assertEquals(expected.length, found.length);
        for (int i = 0; i < expected.length; i++) {
            assertEquals(expected[i], found[i], relativeError * Math.abs(expected[i]), "mode " + (i + 1));
        }
    }

    static double[] timesPiSquared(double... multiples) {
        return Arrays.stream(multiples).map(multiple -> multiple * PI_SQUARED).toArray();
    }

    static void assertRefused(String part, Executable action) {
        String message = String.valueOf(
                assertThrows(IllegalArgumentException.class, action).getMessage());
        assertTrue(message.contains(part), message);
    }
}
