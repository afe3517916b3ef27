package iga.engine.study.projection;

import iga.api.problem.Coefficient;
import iga.api.problem.Geometry;
import iga.api.problem.Problem;
import iga.api.result.Eigenfunction;
import iga.api.spi.Mesh;
import iga.api.spi.Quadrature;
import iga.engine.geometry.Jacobians;
import iga.linalg.Tensors;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Gauss points on cells of every patch of a domain, handed out in blocks small enough to hold many functions on. */
final class Cubature {
    /** The most points along each axis of a block, by dimension: a few thousand in all. */
    private static final int[] BLOCK_POINTS = {2048, 64, 16};

    private final Problem problem;
    private final List<Mesh> cells;
    private final Quadrature gauss;

    /** A tensor grid in one patch, where its points lie as [coordinate][point], and the volume that each stands for. */
    static final class Block {
        final int patch;
        final double[][] grid;
        final double[][] positions;
        final double[] volumes;

        private Block(int patch, double[][] grid, double[][] positions, double[] volumes) {
            this.patch = patch;
            this.grid = grid;
            this.positions = positions;
            this.volumes = volumes;
        }

        double[] values(Eigenfunction function) {
            return function.onPatch(patch).values(grid);
        }

        /** Returns a function's values, each times its point's volume, and refuses one that is not finite. */
        double[] weighted(Coefficient function) {
            double[] weighted = new double[volumes.length];
            double[] x = new double[3];
            for (int n = 0; n < weighted.length; n++) {
                for (int axis = 0; axis < positions.length; axis++) {
                    x[axis] = positions[axis][n];
                }
                double value = function.at(x[0], x[1], x[2]);
                if (!Double.isFinite(value)) {
                    throw new IllegalArgumentException("the function to integrate must be finite, got " + value + " at "
                            + Arrays.toString(Arrays.copyOf(x, positions.length)));
                }
                weighted[n] = value * volumes[n];
            }
            return weighted;
        }
    }

    /** The cells are a mesh for each axis of each patch in turn, and each has so many points along an axis. */
    Cubature(Problem problem, List<Mesh> cells, int points) {
        this.problem = problem;
        this.cells = cells;
        this.gauss = Quadrature.gaussLegendre(points);
    }

    /** Returns the same with each cell halved along each axis. */
    Cubature halved() {
        return new Cubature(
                problem, cells.stream().map(mesh -> mesh.subdivided(2)).toList(), gauss.nodes().length);
    }

    double points() {
        int dimension = problem.dimension();
        double sum = 0;
        for (int first = 0; first < cells.size(); first += dimension) {
            sum += cells.subList(first, first + dimension).stream()
                    .mapToDouble(this::points)
                    .reduce(1, (a, b) -> a * b);
        }
        return sum;
    }

    private int points(Mesh mesh) {
        return Math.multiplyExact(mesh.elements(), gauss.nodes().length);
    }

    void forEach(Consumer<Block> action) {
        for (int patch = 0; patch < problem.patches(); patch++) {
            forEach(patch, new int[0], action);
        }
    }

    /** Visits the blocks whose first axes start at these points. */
    private void forEach(int patch, int[] starts, Consumer<Block> action) {
        int dimension = problem.dimension();
        if (starts.length == dimension) {
            action.accept(block(patch, starts));
            return;
        }
        int[] longer = Arrays.copyOf(starts, starts.length + 1);
        for (int start = 0;
                start < points(cells.get(patch * dimension + starts.length));
                start += BLOCK_POINTS[dimension - 1]) {
            longer[starts.length] = start;
            forEach(patch, longer, action);
        }
    }

    private Block block(int patch, int[] starts) {
        double[] nodes = gauss.nodes();
        double[] weights = gauss.weights();
        double[][] grid = new double[starts.length][];
        double[] volumes = {1};
        for (int axis = 0; axis < grid.length; axis++) {
            Mesh mesh = cells.get(patch * grid.length + axis);
            grid[axis] = new double[Math.min(BLOCK_POINTS[grid.length - 1], points(mesh) - starts[axis])];
            double[] lengths = new double[grid[axis].length];
            for (int i = 0; i < lengths.length; i++) {
                int cell = (starts[axis] + i) / nodes.length;
                int node = (starts[axis] + i) % nodes.length;
                grid[axis][i] = mesh.point(cell) + mesh.width(cell) * nodes[node];
                lengths[i] = mesh.width(cell) * weights[node];
            }
            volumes = Tensors.outer(volumes, lengths);
        }
        Geometry geometry = problem.onPatch(patch).geometry().orElse(null);
        if (geometry == null) {
            return new Block(patch, grid, positions(grid, volumes.length), volumes);
        }
        double[] determinant = new Jacobians(geometry, grid).determinant();
        for (int n = 0; n < volumes.length; n++) {
            volumes[n] *= Math.abs(determinant[n]);
        }
        return new Block(patch, grid, geometry.positions(grid), volumes);
    }

    private static double[][] positions(double[][] grid, int size) {
        double[][] positions = new double[grid.length][size];
        for (int n = 0; n < size; n++) {
            for (int axis = 0, rest = n; axis < grid.length; rest /= grid[axis++].length) {
                positions[axis][n] = grid[axis][rest % grid[axis].length];
            }
        }
        return positions;
    }
}
