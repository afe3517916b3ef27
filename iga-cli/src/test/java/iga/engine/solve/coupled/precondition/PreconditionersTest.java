package iga.engine.solve.coupled.precondition;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.problem.Coefficient;
import iga.api.problem.Domain;
import iga.api.problem.Problem;
import iga.api.spi.Workers;
import iga.engine.Discretised;
import iga.engine.geometry.Topology;
import iga.linalg.Tensors;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What an iteration needs of a preconditioner: symmetry, definiteness, and a quality that the mesh does not spoil. */
class PreconditionersTest {
    private static double[] divided(Preconditioners preconditioners, double[] residual) {
        double[] result = new double[residual.length];
        preconditioners.divideByStiffness(residual, result);
        return result;
    }

    static List<Problem> suited() {
        return List.of(
                Discretised.rectangle(2, 1).withDiffusion(Coefficient.of((x, y, z) -> 2 + Math.sin(3 * x * y))),
                Problem.on(Domain.ellipse(2, 1)),
                Problem.on(Domain.lShape()));
    }

    /** Across interfaces an inner iteration stops at an error of 3%, so there it is only that nearly linear. */
    @ParameterizedTest
    @MethodSource("suited")
    void itIsSymmetricAndPositive(Problem problem) {
        Discretised mesh = Discretised.of(problem, 3, 4);
        Preconditioners preconditioners = mesh.preconditioners();
        double[] u = mesh.noise(1);
        double[] v = mesh.noise(2);
        double square = Tensors.dot(u, divided(preconditioners, u));
        assertTrue(square > 0);
        assertEquals(
                Tensors.dot(u, divided(preconditioners, v)),
                Tensors.dot(v, divided(preconditioners, u)),
                (problem.patches() > 1 ? 0.03 : 1e-10) * square);
    }

    /** Without a preconditioner, four times the elements would take four times the steps. */
    @ParameterizedTest
    @MethodSource("suited")
    void conjugateGradientsTakeHardlyMoreStepsOnAFinerMesh(Problem problem) {
        Discretised coarse = Discretised.of(problem, 2, 6);
        assertTrue(Preconditioners.suit(coarse.planner().topology()));
        int few = steps(coarse);
        int many = steps(Discretised.of(problem, 2, 24));
        assertTrue(many <= 40 && many <= 1.5 * few, few + " and " + many);
    }

    /** The steps in which the residual of K u = b falls to 1e-8. */
    private static int steps(Discretised mesh) {
        Preconditioners preconditioners = mesh.preconditioners();
        double[] residual = mesh.noise(3);
        double enough = 1e-16 * Tensors.dot(residual, residual);
        double[] direction = new double[residual.length];
        double before = 1;
        int steps = 0;
        for (; Tensors.dot(residual, residual) > enough && steps < 500; steps++) {
            double[] gradient = divided(preconditioners, residual);
            double square = Tensors.dot(residual, gradient);
            Tensors.scale(square / before, direction);
            Tensors.addScaled(1, gradient, direction);
            double[] product = Discretised.times(mesh.matrices().stiffness(), direction);
            Tensors.addScaled(-square / Tensors.dot(direction, product), product, residual);
            before = square;
        }
        return steps;
    }

    /** For r = P^-1 u, the rest K u - r is a multiple of M u exactly if P inverts K - sigma M. */
    @Test
    void onARectangleItInvertsAShiftedStiffnessAndTheMass() {
        Discretised mesh = Discretised.of(Discretised.rectangle(2, 1), 3, 7, 4);
        double[] residual = mesh.noise(4);
        double[] u = divided(mesh.preconditioners(), residual);
        double[] rest = Discretised.times(mesh.matrices().stiffness(), u);
        Tensors.addScaled(-1, residual, rest);
        double shift = Tensors.dot(u, rest) / mesh.mass(u);
        assertTrue(shift < 1.25 * Math.PI * Math.PI, "the shift lies below the spectrum: " + shift);
        double[] mass = Discretised.times(mesh.matrices().mass(), u);
        Tensors.addScaled(-shift, mass, rest);
        assertEquals(0, Tensors.largestSize(rest), 1e-10);
        double[] back = new double[u.length];
        mesh.preconditioners().divideByMass(mass, back);
        assertArrayEquals(u, back, 1e-11 * Tensors.largestSize(u));
    }

    @Test
    void theStartingVectorsOfARectangleAreItsModesWithALittleNoise() {
        Discretised mesh = Discretised.of(Discretised.rectangle(2, 1), 5, 10, 6);
        double[] quotients = mesh.preconditioners().modes(0, 4).stream()
                .mapToDouble(mode -> mesh.stiffness(mode) / mesh.mass(mode) / (Math.PI * Math.PI))
                .toArray();
        assertArrayEquals(new double[] {1.25, 2, 3.25, 4.25}, quotients, 1e-2);
    }

    @Test
    void trianglesAreKnownNotToSuit() {
        Domain pentagon = Domain.polygon(new double[][] {{0, 0}, {3, 0}, {4, 2}, {1, 1}, {0, 3}});
        assertFalse(Preconditioners.suit(Topology.of(Problem.on(pentagon))));
    }

    @ParameterizedTest
    @MethodSource("suited")
    void theMassIsInvertedToRounding(Problem problem) {
        Discretised mesh = Discretised.of(problem.withDensity(Coefficient.of((x, y, z) -> 3 + x * y)), 3, 5);
        double[] u = mesh.noise(5);
        double[] found = new double[u.length];
        mesh.preconditioners()
                .inverseOf(mesh.matrices().mass())
                .solve(Discretised.times(mesh.matrices().mass(), u), found);
        assertArrayEquals(u, found, 1e-9);
    }

    @Test
    void anIndefiniteMassIsRefused() {
        MassInverse.Operator identity = (vector, result) -> System.arraycopy(vector, 0, result, 0, vector.length);
        MassInverse.Operator indefinite = (vector, result) -> Arrays.setAll(result, i -> (i - 2.5) * vector[i]);
        assertThrows(
                IllegalArgumentException.class, () -> new MassInverse(6, indefinite, List.of(identity), Workers.of(1)));
    }
}
