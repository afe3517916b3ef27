package iga.method;

import static iga.method.Reference.PI_SQUARED;
import static iga.method.Reference.assertClose;
import static iga.method.Reference.mesh;
import static iga.method.Reference.unitBox;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.Iga;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Problem;
import iga.api.result.Spectrum;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Deng and Calo's problem, against the same discretisations in 60 digits. */
class PaperTest {
    private static Problem box(List<String> row) {
        return unitBox(Integer.parseInt(row.get(0)));
    }

    private static Method papers(List<String> row) {
        return mesh(Integer.parseInt(row.get(1)), Integer.parseInt(row.get(2)))
                .withQuadrature("optimal")
                .withPenalty("deng-calo");
    }

    @Test
    void matchesEveryEigenvalueOfTheErrorTables() {
        List<List<String>> rows = Reference.rows("paper-eigenvalues.csv");
        assertEquals(68, rows.size());
        for (List<String> row : rows) {
            int mode = Integer.parseInt(row.get(3));
            double expected = Double.parseDouble(row.get(4));
            Spectrum spectrum = Iga.solve(box(row), papers(row), Modes.lowest(mode));
            assertEquals(expected, spectrum.eigenvalue(mode), 1e-13 * expected, row::toString);
        }
    }

    @Test
    void matchesTheConditioningTable() {
        List<List<String>> rows = Reference.rows("paper-conditioning.csv");
        assertEquals(9, rows.size());
        for (List<String> row : rows) {
            Method plainMethod = papers(row).withQuadrature("gauss").withPenalty("none");
            Spectrum plain = Iga.solve(box(row), plainMethod, Modes.lowest(1));
            Spectrum blended = Iga.solve(box(row), papers(row), Modes.lowest(1));
            double[] expected = {Double.parseDouble(row.get(3)), Double.parseDouble(row.get(4))};
            assertClose(expected, new double[] {plain.lambdaMax(), blended.lambdaMax()}, 1e-13, row);
            double ratio = blended.conditionNumber().orElseThrow()
                    / plain.conditionNumber().orElseThrow();
            assertEquals(Double.parseDouble(row.get(5)), 100 * (1 - ratio), 5e-5, row::toString);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"banded", "ejml", "ojalgo", "commons-math"})
    void everySolverMatchesWholeSpectra(String solver) {
        Reference.spectra("discrete-spectra.csv").forEach((row, expected) -> {
            Problem problem = unitBox(1).withBoundary(Reference.boundary(row.get(4)));
            Spectrum spectrum = Iga.solve(problem, Reference.method(row).withSolver(solver), Modes.all());
            assertClose(expected, spectrum.eigenvalues(), solver.equals("banded") ? 1e-13 : 1e-11, row);
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5, 6, 7, 8, 9, 10})
    void theDefaultsLeaveNoOutlier(int degree) {
        for (int elements : new int[] {20, 100, 1000}) {
            Spectrum spectrum = Iga.solve(unitBox(1), mesh(degree, elements), Modes.lowest(1));
            double ratio = spectrum.lambdaMax() / (PI_SQUARED * elements * elements);
            assertTrue(ratio > 0.99 && ratio < 1.001, elements + " elements: " + ratio);
        }
    }

    @Test
    void theCubeHasItsMultiplicitiesWhateverTheCount() {
        double[] expected = Reference.timesPiSquared(3, 6, 6, 6, 9, 9, 9, 11, 11, 11, 12, 14, 14, 14, 14, 14, 14);
        for (int count = 1; count <= expected.length; count++) {
            Spectrum cube = Iga.solve(unitBox(3), mesh(5, 32), Modes.lowest(count));
            double[] lowest = Arrays.copyOf(expected, count);
            assertClose(lowest, cube.eigenvalues(), 1e-12, count + " modes");
            assertClose(lowest, cube.exact().orElseThrow().eigenvalues(), 1e-15, count + " exact modes");
        }
    }

    /** Values from GeoPDEs 3.4.2. */
    @Test
    void plainIgaAgreesWithGeoPdes() {
        Method plain = mesh(3, 8).withQuadrature("gauss").withPenalty("none");
        assertClose(
                Reference.timesPiSquared(2.00000025982960, 5.00004032992316, 5.00004032992316, 8.00008040001672),
                Iga.solve(unitBox(2), plain, Modes.lowest(4)).eigenvalues(),
                1e-13,
                "square");
    }
}
