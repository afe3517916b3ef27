package iga.equation;

import static iga.equation.Spectra.SQUARE;
import static iga.equation.Spectra.assertLowest;
import static iga.equation.Spectra.assertRefused;
import static iga.equation.Spectra.timesPiSquared;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import iga.api.problem.Boundary;
import iga.api.problem.Coefficient;
import iga.api.problem.Domain;
import iga.api.problem.EquationKind;
import iga.api.problem.Face;
import iga.api.problem.Geometry;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.result.Spectrum;
import iga.api.study.Projection;
import java.util.List;
import org.junit.jupiter.api.Test;

class NamedCoefficientsTest {
    /** The strip from x = 0 to 3, cut at x = 1, with its ends held and its long sides free. */
    private static Problem strip() {
        Domain domain = Domain.of(List.of(rectangle(0, 1), rectangle(1, 3)))
                .withBoundaries(List.of(List.of(new Domain.Side(0, Face.X0), new Domain.Side(1, Face.X1))));
        return Problem.on(domain).withBoundary(Boundary.neumann()).withBoundary(1, Boundary.dirichlet());
    }

    private static Geometry rectangle(double from, double to) {
        return Domain.polygon(
                        new double[] {from, 0}, new double[] {to, 0}, new double[] {to, 0.1}, new double[] {from, 0.1})
                .patches()
                .get(0);
    }

    private static Coefficient byPatch(double first, double second) {
        return Coefficient.byPatch(List.of(Coefficient.constant(first), Coefficient.constant(second)));
    }

    /** A wave takes the time 1 across each part, so the wave numbers in the first are the multiples of pi / 2. */
    @Test
    void aCoefficientMayDifferByPatch() {
        double[] expected = timesPiSquared(0.25, 1, 2.25);
        assertLowest(strip().withDiffusion(byPatch(1, 4)), expected);
        Coefficient grain = Coefficient.matrix(new double[] {4, 0}, new double[] {0, 7});
        assertLowest(strip().withDiffusion(Coefficient.byPatch(List.of(Coefficient.constant(1), grain))), expected);
        Spectrum light =
                assertLowest(strip().withDensity(byPatch(0.5, -0.25).plus(Coefficient.constant(0.5))), expected);
        // A mode is its own projection in the norm of the density.
        Coefficient mode = Coefficient.of((x, y, z) -> Math.sin(Math.PI / 2 * (x < 1 ? x : (x + 1) / 2)));
        assertArrayEquals(
                new double[] {Math.sqrt(0.075), 0, 0},
                Projection.of(light, mode).coefficients(),
                1e-5);
    }

    @Test
    void aListMustFitThePatches() {
        assertRefused("given for 2 patches, but the domain has 1", () -> SQUARE.withDensity(byPatch(1, 2)));
        assertRefused("density must be positive", () -> strip().withDensity(byPatch(1, -2)));
    }

    @Test
    void eachSetterTakesWhatItsGetterGives() {
        Coefficient two = Coefficient.constant(2);
        Problem column = Problem.on(Interval.of(0, 1))
                .withEquation(EquationKind.BUCKLING)
                .withBoundary(Boundary.simplySupported())
                .withRigidity(two);
        Problem again = column.withDiffusion(column.diffusion()).withDensity(two);
        assertLowest(again, timesPiSquared(1, 4)); // Euler's loads, rigidity / load times (k pi)^2
        assertRefused("diffusion belongs to equation second-order", () -> column.with("diffusion", two));
    }
}
