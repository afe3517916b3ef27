package iga.engine.discrete.assembly;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import iga.api.problem.Boundary;
import iga.api.problem.Coefficient;
import iga.api.problem.Domain;
import iga.api.problem.EquationKind;
import iga.api.problem.Problem;
import iga.engine.Discretised;
import iga.linalg.Tensors;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** K, M and loads, against integrals of polynomials that are known in closed form. */
class AssemblyTest {
    private static final Problem TRIANGLE = Problem.on(Domain.polygon(new double[][] {{0, 0}, {2, 0}, {0, 1}}));

    /** On the triangle, the integral of x^i y^j is 2^(i + 1) i! j! / (i + j + 2)!. */
    @Test
    void aPolynomialHasItsEnergyUnderVariableCoefficients() {
        Problem plain = TRIANGLE.withBoundary(Boundary.neumann());
        double[] u = Discretised.of(plain, 4, 2).unknownsOf((x, y) -> x * y);
        Discretised weighted = Discretised.of(
                plain.withDiffusion(Coefficient.of((x, y, z) -> 1 + x))
                        .withPotential(Coefficient.of((x, y, z) -> y))
                        .withDensity(Coefficient.of((x, y, z) -> 3 + x)),
                4,
                2);
        double gradient = 8 / 12.0 + 2 / 12.0 + 16 / 20.0 + 4 / 60.0;
        assertEquals(gradient + 8 / 420.0, weighted.stiffness(u), 1e-11);
        assertEquals(3 * 8 / 180.0 + 16 / 420.0, weighted.mass(u), 1e-12);
    }

    @Test
    void aConstantMeasuresTheAreaAndTheRobinBoundary() {
        Discretised ring = Discretised.of(Problem.on(Domain.annulus(1, 2)).withBoundary(Boundary.robin(5)), 6, 3);
        double[] one = new double[ring.space().size()];
        Arrays.fill(one, 1);
        assertEquals(3 * Math.PI, ring.mass(one), 1e-11);
        assertEquals(5 * 6 * Math.PI, ring.stiffness(one), 1e-9);
    }

    /** The one inner node of four bilinear elements of a by b has K = 4/3 (a/b + b/a) and M = 4/9 a b. */
    @Test
    void bilinearElementsHaveTheTextbookEntries() {
        Discretised mesh = Discretised.of(Discretised.rectangle(6, 4), 1, 2);
        assertEquals(4 / 3.0 * (1.5 + 1 / 1.5), mesh.stiffness(new double[] {1}), 1e-14);
        assertEquals(4 / 9.0 * 6, mesh.mass(new double[] {1}), 1e-14);
    }

    /** The density of a plate's energy is uxx^2 + uyy^2 + 2 nu uxx uyy + 2 (1 - nu) uxy^2, and the skew patch has area 2. */
    @Test
    void aQuadraticHasItsBendingEnergy() {
        Problem plate = Problem.on(Domain.polygon(new double[][] {{0, 0}, {2, 0}, {2.5, 1}, {0.5, 1}}))
                .withEquation(EquationKind.BENDING)
                .withBoundary(Boundary.free())
                .withPoisson(0.25);
        Discretised mesh = Discretised.of(plate, 3, 2);
        double[] u = mesh.unknownsOf((x, y) -> x * x + 2 * y * y + 3 * x * y + x);
        assertEquals(2 * (4 + 16 + 0.5 * 8 + 1.5 * 9), mesh.stiffness(u), 1e-8);
    }

    @Test
    void loadsAreIntegralsAgainstAPartitionOfUnity() {
        Discretised mesh = Discretised.of(TRIANGLE.withBoundary(Boundary.neumann()), 3, 2);
        Loads.Integrals integrals = new Loads(mesh.space(), null, true).of("f", Coefficient.of((x, y, z) -> x * y));
        assertEquals(4 / 24.0, Arrays.stream(integrals.loads()).sum(), 1e-14);
        assertEquals(8 / 180.0, integrals.square(), 1e-14);
    }

    /** They take the Kronecker products, the sums at the points, and both at once, in 2D and 3D. */
    static List<Problem> problems() {
        Coefficient coupled = Coefficient.of((x, y, z) -> 2 + Math.sin(x * y + z));
        return List.of(
                Problem.on(Domain.lShape()),
                Problem.on(Domain.lShape()).withDiffusion(coupled).withBoundary(2, Boundary.robin(3)),
                Problem.on(Domain.ellipse(2, 1)).withDensity(coupled),
                Problem.on(Domain.sphere(1)),
                Problem.on(Domain.cylinder(1, 2)).withPotential(coupled),
                Problem.on(Domain.disk(1)).withEquation(EquationKind.BENDING));
    }

    @ParameterizedTest
    @MethodSource("problems")
    void theOperatorMultipliesAsTheAssembledMatricesDo(Problem problem) {
        Discretised mesh = Discretised.of(problem, 3, 2);
        double[] u = mesh.noise(5);
        double[] stiffness = new double[u.length];
        double[] mass = new double[u.length];
        new MatrixFreeOperator(mesh.space()).apply(u, stiffness, mass);
        assertArrayEquals(
                Discretised.times(mesh.matrices().stiffness(), u), stiffness, 1e-12 * Tensors.largestSize(stiffness));
        assertArrayEquals(Discretised.times(mesh.matrices().mass(), u), mass, 1e-12 * Tensors.largestSize(mass));
    }
}
