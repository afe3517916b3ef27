package iga.singular;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.cli.Run;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Coupled problems on infinite axes whose modes lie far apart, run along a valley, or are too many to count. */
class ValleysAndFarWellsTest {
    private static final String PLANE = "--domain -inf:inf,-inf:inf ";
    private static final double TOLERANCE = 1e-4;

    private static Run solve(String options) {
        return Run.of(Path.of(""), ("solve " + options + " --format csv --tolerance " + TOLERANCE).split(" "));
    }

    /** Of a run that may warn. */
    private static double[] eigenvalues(String options) {
        Run run = solve(options);
        assertEquals(0, run.code(), run.err());
        return new Run(0, run.out(), "").column("eigenvalue");
    }

    /**
     * A bowl w^2 r^2 has its lowest level at w for each axis. A well -l (l + 1) k^2 sech^2 (k x) has it at -(l k)^2. The
     * last row is a sum of two such wells, turned by 45 degrees.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -inf:inf,-inf:inf | min(0.01*(x^2+y^2),16*((x+2000)^2+(y-900)^2)-7.9) | 0.1 0.2
            -inf:inf,-inf:inf | -6*sech((x-y)/sqrt(2))^2-2*sech((x+y)/sqrt(2))^2 | -5
            """)
    void findsTheLowestModeOfEveryWell(String domain, String potential, String exact) {
        double[] expected =
                Arrays.stream(exact.split(" ")).mapToDouble(Double::parseDouble).toArray();
        double[] values =
                eigenvalues("--domain " + domain + " --potential " + potential + " --modes " + expected.length);
        assertEquals(expected.length, values.length);
        for (int i = 0; i < values.length; i++) {
            assertEquals(expected[i], values[i], TOLERANCE * Math.abs(expected[i]));
        }
    }

    /**
     * Across the valley, -2 u'' + V u has its lowest eigenvalue where the continuous spectrum begins: at sqrt(2) for the
     * bowl, and at sqrt(3) - 2 for sech^2. The level that is named must lie between the bottom and that.
     */
    @ParameterizedTest
    @CsvSource({"(x-y)^2, 0, 1.4142", "-sech(x-y)^2, -1, -0.268", "-sech(x-3*y+40)^2, -1, -0.084"})
    void anObliqueValleyIsNamed(String potential, double bottom, double continuum) {
        Run run = solve(PLANE + "--potential " + potential + " --modes 1");
        run.refused("a valley of the potential runs towards");
        Matcher level = Pattern.compile("no eigenvalues lie below (\\S+),").matcher(run.err());
        assertTrue(level.find(), run.err());
        double named = Double.parseDouble(level.group(1));
        assertTrue(bottom < named && named < continuum, run.err());
    }

    /** The distant well has l = 0.05 and k = 10, so its mode reaches twenty times as far as it does. */
    @Test
    void countsTheModeOfANarrowShallowWell() {
        double[] values =
                eigenvalues("--domain -inf:inf,0:pi --potential (-6*sech(x)^2-5.25*sech(10*(x-700))^2)*(y<4)-2");
        // Across the strip, one half wave adds 1 and two add 4.
        assertArrayEquals(new double[] {-5, -2, -2, -1.25}, values, 5 * TOLERANCE);
    }

    /** A Coulomb tail binds infinitely many modes. */
    @Test
    void countingStopsAtTheGreatestMesh() {
        solve(PLANE + "--potential -1/sqrt(1+x^2+y^2) --modes all")
                .refused("needs a larger mesh than a tolerance may choose; there are at least");
    }

    @Test
    void tooManyModesOfABowlAreRefusedBeforeAnySolve() {
        solve(PLANE + "--potential x^2+y^2+x*y --modes 20000")
                .refused("needs a larger mesh than a tolerance may choose");
    }
}
