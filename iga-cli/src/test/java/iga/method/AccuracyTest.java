package iga.method;

import static iga.method.Reference.assertClose;
import static iga.method.Reference.mesh;
import static iga.method.Reference.unitBox;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import iga.api.Iga;
import iga.api.method.Context;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Boundary;
import iga.api.problem.Coefficient;
import iga.api.problem.Face;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.result.Spectrum;
import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every eigenvalue is within 1e-13 of the exact discrete one, relative to its own size. */
class AccuracyTest {
    private static final double PROMISED = 1e-13;
    private static final Problem MATHIEU = Problem.on(Interval.of(0, Math.PI)).withPotential(x -> 2 * Math.cos(2 * x));

    private static final Map<String, DoubleUnaryOperator> FORMULAS = Map.of(
            "0", x -> 0,
            "1", x -> 1,
            "(1+x)^2", x -> (1 + x) * (1 + x),
            "1/(1+x)^2", x -> 1 / ((1 + x) * (1 + x)),
            "100*x", x -> 100 * x,
            "x^2-2", x -> x * x - 2,
            "exp(x)", Math::exp,
            "2+sin(x)", x -> 2 + Math.sin(x),
            "2*cos(2*x)", x -> 2 * Math.cos(2 * x));

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
    void theWholeOutlierFreeSpectrumIsTheClosedForm(int degree) {
        for (int elements : new int[] {2, 5, 24, 512}) {
            for (String rule : new String[] {"optimal", "gauss"}) {
                Method method = mesh(degree, elements).withBasis("outlier-free").withQuadrature(rule);
                assertClose(
                        new ClosedForm(degree, rule.equals("optimal")).eigenvalues(elements, 1, elements - degree % 2),
                        Iga.solve(unitBox(1), method, Modes.all()).eigenvalues(),
                        PROMISED,
                        rule + " on " + elements);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1, 300000, 1",
        "2, 300000, 100000",
        "5, 300000, 1",
        "10, 300000, 1",
        "5, 30000, 29990",
        "10, 30000, 29990"
    })
    void anyWindowOfAFineMeshIsTheClosedForm(int degree, int elements, int first) {
        Method method = mesh(degree, elements).withBasis("outlier-free");
        assertClose(
                new ClosedForm(degree, true).eigenvalues(elements, first, 3),
                Iga.solve(unitBox(1), method, Modes.range(first, first + 2)).eigenvalues(),
                PROMISED,
                "from mode " + first);
    }

    /** Mathieu's b(1), b(2) and b(3) at q = 1, from Hill's matrix in 40 digits; this mesh adds no error to see. */
    @Test
    void mathieuKeepsItsDigitsOnAFineMesh() {
        for (int elements : new int[] {500, 20_000, 300_000}) {
            assertClose(
                    new double[] {-0.11024881699209517, 3.917024772998471, 9.047739259809376},
                    Iga.solve(MATHIEU, mesh(5, elements), Modes.lowest(3)).eigenvalues(),
                    PROMISED,
                    elements + " elements");
        }
    }

    @Test
    void variableDiffusionKeepsItsDigitsOnAFineMesh() {
        Problem rod = unitBox(1).withDiffusion(FORMULAS.get("(1+x)^2"));
        double wavenumber = Math.PI / Math.log(2);
        assertClose(
                new double[] {0.25 + wavenumber * wavenumber},
                Iga.solve(rod, mesh(4, 100_000), Modes.lowest(1)).eigenvalues(),
                PROMISED,
                "Euler's equation");
    }

    @Test
    void periodicPairsAndZeroKeepTheirDigitsOnAFineMesh() {
        Problem ring = unitBox(1).withBoundary(Boundary.periodic());
        double[] values = Iga.solve(ring, mesh(3, 50_000), Modes.lowest(5)).eigenvalues();
        assertClose(Reference.timesPiSquared(0, 4, 4, 16, 16), values, PROMISED, "ring");
        assertEquals(0, values[0]);
    }

    @Test
    void variableCoefficientsMatchWholeSpectra() {
        Reference.spectra("variable-spectra.csv").forEach((row, expected) -> {
            Problem problem = Problem.on(Interval.of(0, row.get(7).equals("pi") ? Math.PI : 1))
                    .withBoundary(Face.X0, Reference.boundary(row.get(4)))
                    .withBoundary(Face.X1, Reference.boundary(row.get(5)))
                    .withDiffusion(FORMULAS.get(row.get(8)))
                    .withPotential(FORMULAS.get(row.get(9)))
                    .withDensity(FORMULAS.get(row.get(10)));
            assertClose(
                    expected,
                    Iga.solve(problem, Reference.method(row), Modes.all()).eigenvalues(),
                    PROMISED,
                    row);
        });
    }

    /** A deep potential on a coarse mesh makes penalty terms of 1e33. The dense solver shares no code with banded. */
    @ParameterizedTest
    @CsvSource({"8, 2", "9, 5", "10, 4", "10, 70"})
    void modesBesideAHugePenaltyKeepTheirDigits(int degree, int elements) {
        Problem deep = unitBox(1)
                .withPotential(x -> 1e6 * Math.cos(2 * Math.PI * x))
                .withBoundary(Face.X1, Boundary.neumann());
        Method method = mesh(degree, elements).withQuadrature("gauss").withPenalty("scale-free");
        assertClose(
                Iga.solve(deep, method.withSolver("ejml"), Modes.all()).eigenvalues(),
                Iga.solve(deep, method, Modes.all()).eigenvalues(),
                PROMISED,
                "degree " + degree);
    }

    @Test
    void theNumberOfThreadsChangesNoBit() {
        for (Modes modes : new Modes[] {Modes.all(), Modes.lowest(4)}) {
            Method method = mesh(4, modes.equals(Modes.all()) ? 700 : 20_000);
            Spectrum one = Iga.solve(MATHIEU, method, modes, Context.defaults().withThreads(1));
            for (int threads : new int[] {2, 7}) {
                Spectrum many =
                        Iga.solve(MATHIEU, method, modes, Context.defaults().withThreads(threads));
                assertArrayEquals(one.eigenvalues(), many.eigenvalues());
                assertEquals(one.eigenfunction(3).at(1), many.eigenfunction(3).at(1));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"banded", "ejml", "ojalgo", "commons-math"})
    void theScaleOfTheProblemDoesNotMatter(String solver) {
        Method method = mesh(6, 14).withSolver(solver);
        double[] unit = Iga.solve(unitBox(1), method, Modes.all()).eigenvalues();
        for (double length : new double[] {1e-9, 1e6}) {
            Problem scaled = Problem.on(Interval.of(0, length))
                    .withDiffusion(Coefficient.constant(1e-20))
                    .withDensity(Coefficient.constant(1e-20));
            double[] values = Iga.solve(scaled, method, Modes.all()).eigenvalues();
            assertClose(
                    unit, Arrays.stream(values).map(v -> v * length * length).toArray(), 1e-12, length);
        }
    }
}
