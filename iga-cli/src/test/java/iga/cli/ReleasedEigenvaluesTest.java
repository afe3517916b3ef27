package iga.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A given mesh and method define one discrete problem, so its eigenvalues must stay those that each release printed.
 * Whether they are right is the business of other tests.
 */
class ReleasedEigenvaluesTest {
    /** Leaves room for another order of summation, and none for another rule, penalty or space. */
    private static final double AGREEMENT = 1e-11;

    static Stream<Arguments> cases() throws IOException {
        return ReleasedFormatsTest.lines("eigenvalues.txt", " \\| ");
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("cases")
    void aGivenMeshKeepsItsEigenvalues(Path release, String options, String printed) {
        double[] stored = Arrays.stream(printed.split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        Run run = Run.of(release, ("solve " + options + " --format csv").split(" "));
        assertEquals(0, run.code(), run.err());
        // A later version may have more to warn of.
        double[] computed = new Run(0, run.out(), "").column("eigenvalue");
        assertEquals(stored.length, computed.length, options);
        for (int i = 0; i < stored.length; i++) {
            assertEquals(stored[i], computed[i], AGREEMENT * Math.max(Math.abs(stored[i]), 1), options);
        }
    }
}
