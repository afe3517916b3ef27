package iga.hard;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A sample of the generator's problems. All of them get an answer, and it is within the tolerance. */
class HardProblemsTest {
    /**
     * Each family in 2D once, and each in 1D five times. Then slight ribs whose second harmonic matters, a narrow
     * well off the middle of a wide strip, and deep wells beside a cut.
     */
    static LongStream seeds() {
        return LongStream.concat(LongStream.range(0, Generator.FAMILIES.size()), LongStream.of(175, 1279, 88));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theTrueErrorIsWithinTheTolerance(long seed) {
        assertWithinTolerance(Generator.problem(seed));
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(longs = {0, 1, 4, 5})
    void soItIsForRectanglesAndDisksOfASolid(long seed) {
        assertWithinTolerance(SolidGenerator.problem(seed));
    }

    private static void assertWithinTolerance(HardProblem problem) {
        HardProblem.Outcome outcome = problem.solve();
        assertTrue(outcome.excess() <= 1, () -> problem + " should give " + problem.exact() + ": " + outcome);
    }
}
