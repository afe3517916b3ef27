package iga.cli.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.method.Context;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Boundary;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.result.Spectrum;
import iga.api.study.Comparison;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    private static final Problem STRING = Problem.on(Interval.of(0, 1));

    private static Comparison compare(Problem problem, int degree, int elements) {
        Method method = Method.defaults().withDegree(degree).withElements(elements);
        return Comparison.of(
                problem,
                List.of(method.withQuadrature("gauss").withPenalty("none"), method),
                Modes.lowest(1),
                Context.defaults());
    }

    /** The largest eigenvalues were computed independently in 60-digit arithmetic with mpmath. */
    @Test
    void ratiosFollowFromTheEndsOfTheSpectra() {
        Comparison.Entry entry = compare(STRING, 4, 100).entries().get(1);
        double ratio = 244903.896424565364 / 98714.5988931241932;
        assertEquals(ratio, entry.reductionRatio().orElseThrow(), 1e-11);
        assertEquals(59.6925, entry.reductionPercentage().orElseThrow(), 1e-4);
        assertEquals(Math.sqrt(ratio), entry.timeStepGain().orElseThrow(), 1e-11);
    }

    @Test
    void aZeroEigenvalueLeavesTheReductionUndefined() {
        Comparison comparison = compare(STRING.withBoundary(Boundary.neumann()), 3, 20);
        assertTrue(comparison.entries().get(1).reductionPercentage().isEmpty());
        assertTrue(comparison.entries().get(1).timeStepGain().orElseThrow() > 1);
        comparison.forEachError((entry, mode, error) -> assertEquals(0, error, mode == 1 ? 1e-11 : 10));
    }

    /** Linear elements have the eigenvalues 6 N^2 (1 - cos t) / (2 + cos t), with t = j pi / N. */
    @Test
    void errorsCoverTheWholeSpectrumAgainstEitherReference() {
        for (Problem problem : List.of(STRING, STRING.withPotential(x -> 0))) {
            List<Double> errors = new ArrayList<>();
            Optional<Spectrum> finer = compare(problem, 1, 20).forEachError((entry, mode, error) -> errors.add(error));
            assertEquals(problem.potential().isConstant(), finer.isEmpty());
            assertEquals(2 * 19, errors.size());
            for (int j = 1; j <= 19; j++) {
                double t = j * Math.PI / 20;
                assertEquals(6 * (1 - Math.cos(t)) / (2 + Math.cos(t)) / (t * t) - 1, errors.get(j - 1), 2e-5);
            }
        }
    }
}
