package iga.method;

import static iga.method.Reference.mesh;
import static iga.method.Reference.unitBox;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.Iga;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Boundary;
import iga.api.problem.Coefficient;
import iga.api.problem.Face;
import iga.api.problem.Problem;
import iga.api.result.Spectrum;
import iga.api.spi.Mesh;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What auto picks, and that an explicit choice is obeyed or refused. */
class AutoTest {
    private static final Problem LINE = unitBox(1);

    private static String picked(Problem problem, Method method) {
        Method used = Iga.solve(problem, method, Modes.lowest(1)).method();
        return used.quadrature() + " " + used.penalty() + " " + used.solver();
    }

    private static void assertRefused(Problem problem, Method method, String... parts) {
        String message = assertThrows(IllegalArgumentException.class, () -> Iga.solve(problem, method, Modes.lowest(1)))
                .getMessage();
        for (String part : parts) {
            assertTrue(message.contains(part), message);
        }
    }

    @Test
    void theBlendAndThePenaltyAreUsedWhereTheyHold() {
        assertEquals("optimal scale-free banded", picked(LINE, mesh(10, 8)));
        assertEquals("optimal scale-free banded", picked(LINE.withDensity(Math::exp), mesh(5, 10)));
        assertEquals("gauss scale-free banded", picked(LINE.withDensity(Math::exp), mesh(6, 10)));
        assertEquals("gauss scale-free banded", picked(LINE.withDensity(x -> Math.exp(9 * x)), mesh(5, 10)));
        assertEquals("gauss scale-free banded", picked(LINE.withPotential(x -> Math.abs(x - 0.5)), mesh(3, 10)));
        assertEquals("gauss scale-free banded", picked(LINE, mesh(3, 10).withBreaks(0, 0.5)));
        assertEquals("gauss none banded", picked(LINE.withPotential(x -> 1 / x), mesh(3, 10)));
        assertEquals("gauss none banded", picked(LINE.withPotential(Math::sqrt), mesh(3, 10)));
        assertEquals("gauss none banded", picked(LINE.withDensity(x -> x), mesh(3, 10)));
        assertEquals("gauss none banded", picked(LINE, mesh(3, 10).withBasis("lagrange")));
        assertEquals("gauss none banded", picked(LINE, mesh(3, 10).withBasis("bspline:continuity=1")));
        assertEquals("optimal none banded", picked(LINE, mesh(3, 10).withBasis("outlier-free")));
        Problem ring = LINE.withBoundary(Boundary.periodic());
        assertEquals("optimal none banded", picked(ring.withPotential(x -> Math.sin(2 * Math.PI * x)), mesh(3, 10)));
        assertEquals("gauss none banded", picked(ring.withPotential(x -> x * (1 - x)), mesh(3, 10)));
    }

    @Test
    void anExplicitBlendOfHighDegreeWarnsOnlyWithVariableCoefficients() {
        Method blended = mesh(8, 40).withQuadrature("optimal");
        assertEquals(List.of(), Iga.solve(LINE, blended, Modes.lowest(1)).warnings());
        assertEquals(
                1,
                Iga.solve(LINE.withPotential(Math::exp), blended, Modes.lowest(1))
                        .warnings()
                        .size());
    }

    @Test
    void aMeshTooCoarseForARobinEndKeepsItsModeAndWarns() {
        Problem skin = LINE.withBoundary(Face.X0, Boundary.robin(-200));
        assertEquals("optimal none banded", picked(skin, mesh(3, 16)));
        assertEquals("optimal scale-free banded", picked(skin, mesh(3, 400)));
        Spectrum coarse = Iga.solve(skin, mesh(3, 16), Modes.lowest(1));
        assertTrue(coarse.eigenvalue(1) < 0);
        assertTrue(coarse.warnings().get(0).contains("binds a mode of depth 0.005"));
    }

    @Test
    void negativeWeightsWarnOnABasisOfLowContinuity() {
        Method method = mesh(3, 8).withBasis("lagrange").withQuadrature("optimal");
        assertTrue(Iga.solve(LINE, method, Modes.lowest(1)).warnings().get(0).contains("spurious modes"));
    }

    @Test
    void aNullIsRefusedByName() {
        assertEquals(
                "function",
                assertThrows(NullPointerException.class, () -> Coefficient.along(0, null))
                        .getMessage());
        assertEquals(
                "modes",
                assertThrows(NullPointerException.class, () -> Iga.solve(LINE, mesh(3, 8), null))
                        .getMessage());
    }

    @Test
    void whatCannotBeObeyedIsRefusedWithItsCause() {
        assertRefused(LINE.withPotential(x -> 1 / x), mesh(3, 8).withPenalty("scale-free"), "x = 0.0", "smooth");
        Method lobatto = mesh(3, 8).withQuadrature("lobatto");
        assertRefused(LINE.withPotential(x -> 1 / x), lobatto, "potential", "Infinity at x = 0.0");
        assertRefused(LINE.withDensity(x -> x - 0.5), mesh(3, 8), "density", "negative", "x = ");
        assertRefused(LINE.withPotential(x -> Math.sqrt(x - 0.5)), Method.defaults(), "potential", "NaN");
        assertRefused(LINE, mesh(2, 8).withQuadrature("blend:eta=50"), "M is indefinite", "blend:eta=50");
        assertRefused(LINE, mesh(1, 1), "no unknowns");
        assertRefused(LINE, mesh(10, 100_000_000), "memory");
        assertRefused(LINE, mesh(3, 4, 4), "elements", "1D");
        assertRefused(LINE, mesh(3, 4).withBreaks(0, 2), "break", "2.0");
        assertRefused(LINE, mesh(3, 2).withBreaks(0, 0.1, 0.2), "at least 3");
        assertRefused(LINE, Method.defaults().withBreaks(0, 0.3, 0.1 + 0.2), "too near to 0.3");
        assertRefused(LINE, Method.defaults().withMeshes(Mesh.uniform(0, 2, 4)), "must span");
        assertRefused(LINE.withBoundary(Face.X0, Boundary.periodic()), mesh(3, 8), "both faces");
    }
}
