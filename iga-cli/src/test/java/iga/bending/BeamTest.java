package iga.bending;

import static iga.bending.Structures.assertModes;
import static iga.bending.Structures.eigenvalues;
import static iga.bending.Structures.numbers;
import static iga.bending.Structures.solve;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.Iga;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Boundary;
import iga.api.problem.Coefficient;
import iga.api.problem.EquationKind;
import iga.api.problem.Face;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.result.Spectrum;
import iga.bending.Exact.Section;
import iga.cli.Run;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BeamTest {
    private static final Section UNIFORM = new Section(1, 1, 1);
    private static final Problem BEAM = Problem.on(Interval.of(0, 1)).withEquation(EquationKind.BENDING);
    private static final List<Boundary> SUPPORTS =
            List.of(Boundary.clamped(), Boundary.simplySupported(), Boundary.free(), Boundary.sliding());

    /**
     * The roots of cos k cosh k = 1 and -1, to the fourth power; (k pi)^4; Euler's loads; and Greenhill's column under its
     * own weight, (3 j / 2)^2 with j the first zero of J_(-1/3).
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --boundary clamped                                 | 500.5639017404326 3803.537080497866 14617.63013112234
            --boundary free                                    | 0 0 500.5639017404326 3803.537080497866 14617.63013112234
            --boundary x1=free                                 | 12.36236336832619 485.518818513371 3806.546266391451
            --boundary simply-supported                        | 97.40909103400244 1558.545456544039 7890.136373754197
            --boundary sliding                                 | 0 97.40909103400244
            --boundary periodic                                | 0 1558.545456544039 1558.545456544039
            --boundary free --potential 7                      | 7 7 507.5639017404326
            --equation buckling --boundary simply-supported    | 9.869604401089358
            --equation buckling                                | 39.47841760435743
            --equation buckling --boundary x1=free --load 1-x  | 7.837347438943484
            --equation buckling --boundary x1=free --load step(0.5-x) | 9.869604401089358
            """)
    void knownValuesNeedNoMethod(String options, String values) {
        assertModes(options, 1e-8, numbers(values));
    }

    /** Mode k of a simply supported column has the load (k pi)^2 + foundation / (k pi)^2, so they come out of order. */
    @Test
    void aFoundationShortensTheBuckles() {
        double[] loads = IntStream.rangeClosed(1, 30)
                .mapToDouble(k -> Math.pow(k * Math.PI, 2) + 1e6 / Math.pow(k * Math.PI, 2))
                .sorted()
                .limit(3)
                .toArray();
        assertModes("--equation buckling --boundary simply-supported --potential 1e6", 1e-8, loads);
    }

    @ParameterizedTest
    @CsvSource({
        "clamped, 3, 14617.63013112234",
        "simply-supported, 3, 7890.136373754197",
        "free, 5, 14617.63013112234",
        "sliding, 4, 7890.136373754197"
    })
    void theOrderIsTwiceTheDegreeLessTwo(String support, int mode, double exact) {
        for (int degree = 2; degree <= 5; degree++) {
            for (String penalty : List.of("auto", "none")) {
                String options = "--boundary " + support + " --degree " + degree + " --penalty " + penalty;
                double order = Structures.order(options, degree < 5 ? 64 : 32, mode, exact);
                // The penalty adds an error at the ends, whose order is higher by one.
                double most = 2 * degree - 2 + (penalty.equals("none") ? 0.3 : 1);
                assertTrue(order > 2 * degree - 2.2 && order < most, options + ": " + order);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5, 6, 7, 8, 9, 10})
    void noOutlierIsLeftAtAnyPairOfEnds(int degree) {
        for (Boundary lower : SUPPORTS) {
            for (Boundary upper : SUPPORTS) {
                Problem beam = BEAM.withBoundary(Face.lower(0), lower).withBoundary(Face.upper(0), upper);
                for (int elements : new int[] {20, 101}) {
                    double ratio = top(beam, Method.defaults().withDegree(degree), elements);
                    assertTrue(ratio > 0.8 && ratio < 1.02, beam + " on " + elements + ": " + ratio);
                }
            }
        }
    }

    @Test
    void withoutThePenaltyAFreeBeamHasOutliers() {
        assertEquals(
                95,
                top(
                        BEAM.withBoundary(Boundary.free()),
                        Method.defaults().withDegree(5).withPenalty("none"),
                        100),
                1);
    }

    private static double top(Problem beam, Method method, int elements) {
        return Iga.solve(beam, method.withElements(elements), Modes.range(1, 1)).lambdaMax()
                / Math.pow(Math.PI * elements, 4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --degree 3 --boundary x1=free          | 12.36236336832619
            --degree 4                             | 500.5639017404326 3803.537080497866
            --degree 5 --boundary free             | 0 0 500.5639017404326
            --degree 8 --boundary simply-supported | 97.40909103400244
            """)
    void tenThousandElementsKeepTwelveDigits(String options, String values) {
        assertModes(options + " --elements 10000", 1e-12, numbers(values));
    }

    /** The second section starts at some point, and may be very short, very heavy, very stiff or without mass. */
    @ParameterizedTest
    @CsvSource({
        "0.4, 8, 2, free, 1e-12",
        "0.7, 0.001, 0.1, clamped, 1e-10",
        "0.5, 1e9, 1, free, 1e-8",
        "0.999999, 1, 1e6, free, 1e-8",
        "0.5, 1, 0, simply-supported, 1e-10"
    })
    void aStepIsFoundUnasked(double at, double rigidity, double density, String end, double tolerance) {
        Section[] sections = {new Section(at, 1, 1), new Section(1 - at, rigidity, density)};
        String step = "-1)*step(x-" + at + ")";
        assertModes(
                "--rigidity 1+(" + rigidity + step + " --density 1+(" + density + step + " --boundary x1=" + end
                        + " --tolerance " + tolerance,
                tolerance,
                Exact.beam("clamped", end, 1, sections),
                Exact.beam("clamped", end, 2, sections));
    }

    @Test
    void aBreakAtAStepKeepsTheOrder() {
        double exact = Exact.beam("clamped", "free", 2, new Section(0.4, 1, 1), new Section(0.6, 8, 1));
        String options = "--rigidity 1+7*step(x-0.4) --boundary x1=free --breaks 0.4 --degree 4 --penalty none";
        assertEquals(6, Structures.order(options, 20, 2, exact), 0.2);
    }

    /** Kirchhoff's wedge and cone come first. Each tip is tried at both ends, since doubles are finer near 0. */
    @ParameterizedTest
    @CsvSource({
        "3, 1, free",
        "4, 2, free",
        "1.5, 0.5, free",
        "3.3, 0, free",
        "0, 0.5, free",
        "1.5, 0, simply-supported",
        "0.25, 0, clamped"
    })
    void aTipMatchesItsSeries(double a, double b, String tip) {
        double[] exact = {Exact.tapered(a, b, tip, 1), Exact.tapered(a, b, tip, 2)};
        assertModes("--rigidity x^" + a + " --density x^" + b + " --boundary x0=" + tip, 1e-8, exact);
        assertModes("--rigidity (1-x)^" + a + " --density (1-x)^" + b + " --boundary x1=" + tip, 1e-8, exact);
    }

    @ParameterizedTest
    @CsvSource({"3.3, free", "1.5, simply-supported", "1, simply-supported"})
    void aSupportThatATipCannotBearIsDroppedAloud(double power, String left) {
        Problem beam = BEAM.withRigidity(Coefficient.along(0, x -> Math.pow(x, power)));
        Spectrum spectrum = Iga.solve(beam, Method.defaults(), Modes.range(1, 1));
        assertEquals(Exact.tapered(power, 0, left, 1), spectrum.eigenvalue(1), 1e-8 * spectrum.eigenvalue(1));
        assertEquals(left, spectrum.problem().boundary(Face.lower(0)).toString());
        assertTrue(spectrum.warnings().get(0).endsWith("cannot be clamped and is " + left));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --rigidity x^3 --elements 20                                   | cannot be clamped, only free
            --rigidity x^5 --boundary x0=free --elements 20                | not discrete
            --breaks 0.999999999 --boundary x1=free --elements 20          | rounding in the narrowest elements
            """)
    void aGivenMeshThatMisleadsGetsAWarning(String options, String warning) {
        Run run = solve(options + " --modes 1");
        assertEquals(0, run.code());
        assertTrue(run.err().contains(warning), run.err());
    }

    @Test
    void unitsDoNotMatter() {
        double scale = 4e-17 / 3e-9 / Math.pow(2e-5, 4);
        double found = eigenvalues("--domain 0:2e-5 --rigidity 4e-17 --density 3e-9 --boundary x1=free --modes 1")[0];
        assertEquals(Exact.beam("clamped", "free", 1, UNIFORM), found / scale, 1e-7);
    }
}
