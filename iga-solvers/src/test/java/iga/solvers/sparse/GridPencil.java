package iga.solvers.sparse;

import static org.junit.jupiter.api.Assertions.assertEquals;

import iga.api.spi.EigenRequest;
import iga.api.spi.Eigenpairs;
import iga.api.spi.SparseMatrix;
import iga.api.spi.SparsePencil;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Multilinear elements of width 1 on a box, whose eigenvalues are sums of 6 (1 - cos t) / (2 + cos t). The unknowns are
 * shuffled, so that nothing can lean on their order.
 */
public final class GridPencil implements SparsePencil {
    private final SparseMatrix stiffness;
    private final SparseMatrix mass;
    private final double[] eigenvalues;

    /** So many separate copies of a box with so many unknowns along each axis, and a constant potential. */
    public GridPencil(boolean neumann, double potential, int copies, int... sides) {
        int each = IntStream.of(sides).reduce(1, (a, b) -> a * b);
        List<Integer> numbers =
                new ArrayList<>(IntStream.range(0, each * copies).boxed().toList());
        Collections.shuffle(numbers, new Random(1));
        List<TreeMap<Integer, double[]>> rows = new ArrayList<>();
        numbers.forEach(number -> rows.add(new TreeMap<>()));
        eigenvalues = new double[each * copies];
        for (int i = 0; i < eigenvalues.length; i++) {
            eigenvalues[i] = potential + eigenvalue(neumann, sides, i % each);
            for (int j = i / each * each; j < (i / each + 1) * each; j++) {
                double[] entry = entry(neumann, sides, i % each, j % each);
                if (entry[1] != 0 && numbers.get(j) >= numbers.get(i)) {
                    entry[0] += potential * entry[1];
                    rows.get(numbers.get(i)).put(numbers.get(j), entry);
                }
            }
        }
        Arrays.sort(eigenvalues);
        stiffness = matrix(rows, 0);
        mass = matrix(rows, 1);
    }

    public static GridPencil dirichlet(int... sides) {
        return new GridPencil(false, 0, 1, sides);
    }

    private static double eigenvalue(boolean neumann, int[] sides, int index) {
        double sum = 0;
        int rest = index;
        for (int side : sides) {
            double angle = Math.PI * (neumann ? rest % side / (side - 1.0) : (rest % side + 1.0) / (side + 1));
            sum += 12 * Math.pow(Math.sin(angle / 2), 2) / (2 + Math.cos(angle));
            rest /= side;
        }
        return sum;
    }

    /** Both matrices are scaled by 6 for each axis, which makes their entries whole numbers. */
    private static double[] entry(boolean neumann, int[] sides, int row, int column) {
        double[] entry = {0, 1};
        for (int axis = 0, i = row, j = column; axis < sides.length; i /= sides[axis], j /= sides[axis++]) {
            int place = i % sides[axis];
            int distance = Math.abs(place - j % sides[axis]);
            double elements = neumann && (place == 0 || place == sides[axis] - 1) ? 1 : 2;
            double slopes = distance == 0 ? 6 * elements : distance == 1 ? -6 : 0;
            double values = distance == 0 ? 2 * elements : distance == 1 ? 1 : 0;
            entry[0] = entry[0] * values + entry[1] * slopes;
            entry[1] *= values;
        }
        return entry;
    }

    private static SparseMatrix matrix(List<TreeMap<Integer, double[]>> rows, int part) {
        int[] starts = new int[rows.size() + 1];
        for (int row = 0; row < rows.size(); row++) {
            starts[row + 1] = starts[row] + rows.get(row).size();
        }
        return SparseMatrix.of(
                starts,
                rows.stream()
                        .flatMap(row -> row.keySet().stream())
                        .mapToInt(column -> column)
                        .toArray(),
                rows.stream()
                        .flatMap(row -> row.values().stream())
                        .mapToDouble(entry -> entry[part])
                        .toArray());
    }

    public double exact(int index) {
        return eigenvalues[index];
    }

    /** Holds the values asked for to a relative tolerance, and their vectors, if asked for, to the pencil. */
    public void assertSolves(EigenRequest request, Eigenpairs pairs, double tolerance) {
        double[] stiffnessProduct = new double[size()];
        double[] massProduct = new double[size()];
        for (int j = request.first(); j < request.first() + request.count(); j++) {
            assertEquals(exact(j), pairs.value(j), tolerance * Math.abs(exact(j)) + 1e-15, "eigenvalue " + j);
            if (request.vectors()) {
                double[] vector = pairs.vector(j);
                apply(vector, stiffnessProduct, massProduct);
                for (int i = request.first(); i <= j; i++) {
                    assertEquals(i == j ? 1 : 0, dot(pairs.vector(i), massProduct), 1e-9, "vectors " + i + ", " + j);
                }
                for (int i = 0; i < size(); i++) {
                    assertEquals(pairs.value(j) * massProduct[i], stiffnessProduct[i], 1e-8);
                }
            }
        }
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }

    @Override
    public SparseMatrix stiffness() {
        return stiffness;
    }

    @Override
    public SparseMatrix mass() {
        return mass;
    }

    @Override
    public int size() {
        return eigenvalues.length;
    }

    @Override
    public void apply(double[] x, double[] stiffnessProduct, double[] massProduct) {
        stiffness.multiply(x, stiffnessProduct);
        mass.multiply(x, massProduct);
    }

    @Override
    public double rayleighQuotient(double[] x) {
        double[] stiffnessProduct = new double[size()];
        double[] massProduct = new double[size()];
        apply(x, stiffnessProduct, massProduct);
        return dot(x, stiffnessProduct) / dot(x, massProduct);
    }

    /** Jacobi's. */
    @Override
    public void precondition(double[] residual, double[] result) {
        Arrays.setAll(result, i -> residual[i] / stiffness.value(stiffness.rowStart(i)));
    }
}
