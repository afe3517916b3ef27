package iga.solvers.sparse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.spi.Workers;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FactorTest {
    private static final Workers WORKERS = Workers.of(2);

    static List<GridPencil> pencils() {
        return List.of(
                GridPencil.dirichlet(1),
                GridPencil.dirichlet(200),
                GridPencil.dirichlet(23, 17),
                GridPencil.dirichlet(2, 150),
                GridPencil.dirichlet(7, 8, 9),
                new GridPencil(true, -1, 3, 11, 10));
    }

    @ParameterizedTest
    @MethodSource("pencils")
    void countsTheEigenvaluesBelowAShift(GridPencil pencil) {
        FrontTree tree = new FrontTree(PencilRows.of(pencil), WORKERS);
        assertEquals(0, Factor.of(tree, pencil.exact(0) - 1e-9, false, WORKERS).below());
        for (int count = 1; count <= pencil.size(); count += 1 + count / 3) {
            double shift = pencil.exact(count - 1) + 1e-7;
            if (count == pencil.size() || pencil.exact(count) > shift + 1e-7) {
                assertEquals(count, Factor.of(tree, shift, false, WORKERS).below());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("pencils")
    void solvesForAnyNumberOfLoads(GridPencil pencil) {
        FrontTree tree = new FrontTree(PencilRows.of(pencil), WORKERS);
        Random random = new Random(2);
        for (double shift : new double[] {-2, 1.2345}) {
            for (int count : new int[] {1, 3, 7, 26}) {
                List<double[]> loads = Stream.generate(
                                () -> random.doubles(pencil.size()).toArray())
                        .limit(count)
                        .toList();
                List<double[]> solutions = Factor.of(tree, shift, true, WORKERS).solve(loads);
                assertEquals(count, solutions.size());
                for (int j = 0; j < count; j++) {
                    double[] product = new double[pencil.size()];
                    double[] massProduct = new double[pencil.size()];
                    pencil.apply(solutions.get(j), product, massProduct);
                    for (int i = 0; i < product.length; i++) {
                        product[i] -= shift * massProduct[i];
                    }
                    assertArrayEquals(loads.get(j), product, 1e-7);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("pencils")
    void panelsMultiplyAsTheMatrixDoes(GridPencil pencil) {
        Random random = new Random(3);
        List<double[]> vectors = Stream.generate(
                        () -> random.doubles(pencil.size()).toArray())
                .limit(14)
                .toList();
        List<double[]> products = PencilRows.of(pencil).stiffnessPanels(WORKERS).times(vectors);
        for (int j = 0; j < vectors.size(); j++) {
            double[] expected = new double[pencil.size()];
            pencil.stiffness().multiply(vectors.get(j), expected);
            assertArrayEquals(expected, products.get(j), 1e-11);
        }
    }

    @Test
    void ordersAShuffledGridWithLessFillThanItsBand() {
        int side = 70;
        FrontTree tree = new FrontTree(PencilRows.of(GridPencil.dirichlet(side, side)), WORKERS);
        assertTrue(tree.entries() < 0.9 * side * side * side, () -> tree.entries() + " entries");
    }
}
