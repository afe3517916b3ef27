package iga.domain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.Iga;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Geometry;
import iga.api.problem.Knots;
import iga.api.problem.Problem;
import iga.api.result.Spectrum;
import java.util.Arrays;
import java.util.Collections;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.function.Executable;

/** Simple patches, and the checks that the tests of domains share. */
final class Patches {
    static final double PI_SQUARED = Math.PI * Math.PI;

    private Patches() {}

    /** The multilinear patch with these corners, the first direction running fastest. */
    static Geometry multilinear(double[]... corners) {
        return Geometry.nurbs(
                Collections.nCopies(corners.length == 4 ? 2 : 3, Knots.of(1, 0, 0, 1, 1)),
                corners,
                DoubleStream.generate(() -> 1).limit(corners.length).toArray());
    }

    /** The rectangle or brick whose sides are given as x0, x1, y0, y1 and so on. */
    static Geometry box(double... sides) {
        double[][] corners = new double[1 << sides.length / 2][sides.length / 2];
        for (int n = 0; n < corners.length; n++) {
            int corner = n;
            Arrays.setAll(corners[n], axis -> sides[2 * axis + (corner >> axis & 1)]);
        }
        return multilinear(corners);
    }

    /** Solves for the lowest modes with a tolerance, and checks that they are within it. */
    static Spectrum assertMeets(Problem problem, double tolerance, double... exact) {
        Spectrum spectrum = Iga.solve(problem, Method.defaults().withTolerance(tolerance), Modes.lowest(exact.length));
        for (int j = 0; j < exact.length; j++) {
            assertEquals(exact[j], spectrum.eigenvalue(j + 1), tolerance * exact[j], "mode " + (j + 1));
        }
        return spectrum;
    }

    static void assertRefused(Executable action, String... parts) {
        String message = assertThrows(IllegalArgumentException.class, action).getMessage();
        for (String part : parts) {
            assertTrue(message.contains(part), "expected \"" + part + "\" in: " + message);
        }
    }
}
