package iga.engine.discrete.space;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.problem.Boundary;
import iga.api.problem.Domain;
import iga.api.problem.Geometry;
import iga.api.problem.Knots;
import iga.api.problem.Problem;
import iga.engine.Discretised;
import iga.linalg.SparseRow;
import iga.linalg.Tensors;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The spaces of patches, against counts and values that follow from the theory of splines. */
class DiscretisationTest {
    private static final Problem L_SHAPE = Problem.on(Domain.lShape());

    private static double value(Discretisation space, double[] unknowns, int patch, double... parameters) {
        SparseRow[] factors = new SparseRow[parameters.length];
        Arrays.setAll(
                factors,
                axis -> AxisTable.at(space.patches().get(patch).space(axis), parameters[axis])
                        .derivative(AxisTable.VALUES, 0));
        SparseRow row = space.product(patch, 0, factors);
        double value = 0;
        for (int term = 0; term < row.size(); term++) {
            value += row.weight(term) * unknowns[row.unknown(term)];
        }
        return value;
    }

    /** An axis has n = elements + degree B-splines. The L's three squares share two rows of n, and Dirichlet leaves n - 2. */
    @ParameterizedTest
    @CsvSource({"1, 2", "2, 3", "5, 4"})
    void theDimensionIsThatOfTheGluedSplines(int degree, int elements) {
        int n = elements + degree;
        assertEquals(
                3 * n * n - 2 * n,
                Discretised.of(L_SHAPE.withBoundary(Boundary.neumann()), degree, elements)
                        .space()
                        .size());
        assertEquals(
                3 * (n - 2) * (n - 2) + 2 * (n - 2),
                Discretised.of(L_SHAPE, degree, elements).space().size());
    }

    /** The second square is turned by a right angle, so its side y0 meets the first one's x1 backwards. */
    @Test
    void anyFunctionIsContinuousAcrossAnInterfaceAndZeroOnADirichletFace() {
        List<Knots> linear = List.of(Knots.of(1, 0, 0, 1, 1), Knots.of(1, 0, 0, 1, 1));
        double[] weights = {1, 1, 1, 1};
        Domain squares = Domain.of(List.of(
                Geometry.nurbs(linear, new double[][] {{0, 0}, {1, 0}, {0, 1}, {1, 1}}, weights),
                Geometry.nurbs(linear, new double[][] {{1, 1}, {1, 0}, {2, 1}, {2, 0}}, weights)));
        Discretised mesh = Discretised.of(Problem.on(squares), 3, 4);
        double[] u = mesh.noise(1);
        for (double y : new double[] {0.1, 0.37, 0.8}) {
            double left = value(mesh.space(), u, 0, 1, y);
            assertTrue(Math.abs(left) > 1e-3);
            assertEquals(left, value(mesh.space(), u, 1, 1 - y, 0), 1e-14);
            assertEquals(0, value(mesh.space(), u, 0, 0, y), 1e-15);
            assertEquals(0, value(mesh.space(), u, 1, y, 1), 1e-15);
        }
    }

    @Test
    void aSeamIsJoined() {
        Discretised ring = Discretised.of(Problem.on(Domain.annulus(1, 2)), 3, 2);
        double[] u = ring.noise(2);
        double radius = ring.planner().problem().box().get(0).start()
                + 0.4 * ring.planner().problem().box().get(0).length();
        assertEquals(value(ring.space(), u, 0, radius, 0), value(ring.space(), u, 0, radius, 1), 1e-14);
    }

    @Test
    void addingLoadsIsTheTransposeOfRestricting() {
        Discretised mesh = Discretised.of(L_SHAPE, 2, 3);
        DofMap dofs = mesh.space().dofs();
        double[] u = mesh.noise(3);
        for (int patch = 0; patch < 3; patch++) {
            double[] coefficients = dofs.restrict(patch, u);
            double[] loads = new Random(patch).doubles(coefficients.length).toArray();
            double[] sums = new double[u.length];
            dofs.addLoads(patch, loads, sums);
            assertEquals(Tensors.dot(coefficients, loads), Tensors.dot(u, sums), 1e-13);
        }
    }

    /** The integral of a B-spline is its support over degree + 1, and that of its slope is the change across the axis. */
    @Test
    void aTableIntegratesTheBsplinesAndTheirSlopes() {
        AxisTable table = Discretised.of(Discretised.rectangle(1, 1).withBoundary(Boundary.neumann()), 2, 4)
                .space()
                .patches()
                .get(0)
                .axes()
                .get(0);
        double[][] integrals = new double[2][table.size()];
        for (int order = 0; order < 2; order++) {
            for (int q = 0; q < table.points().length; q++) {
                SparseRow row = table.derivative(order, q);
                for (int term = 0; term < row.size(); term++) {
                    integrals[order][row.unknown(term)] += table.weights()[q] * row.weight(term);
                }
            }
        }
        assertArrayEquals(new double[] {1 / 12.0, 1 / 6.0, 0.25, 0.25, 1 / 6.0, 1 / 12.0}, integrals[0], 1e-15);
        assertArrayEquals(new double[] {-1, 0, 0, 0, 0, 1}, integrals[1], 1e-14);
    }

    @Test
    void aTransferToASpaceThatHoldsTheFunctionKeepsIt() {
        Discretised coarse = Discretised.of(L_SHAPE, 3, 2);
        Discretised fine = Discretised.of(L_SHAPE, 3, 6);
        double[] u = coarse.noise(4);
        double[] carried = new Transfer(coarse.space(), fine.space()).carry(u);
        for (int patch = 0; patch < 3; patch++) {
            assertEquals(
                    value(coarse.space(), u, patch, 0.3, 0.9), value(fine.space(), carried, patch, 0.3, 0.9), 1e-9);
        }
        assertEquals(coarse.stiffness(u), fine.stiffness(carried), 1e-7);
    }
}
