package iga.cli.export;

import iga.api.problem.Geometry;
import iga.api.problem.Problem;
import iga.api.result.Eigenfunction;
import iga.api.spi.Mesh;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A tensor grid in a problem's box or in one of its patches, with the first axis running fastest, and where its points lie in the domain. */
public final class Grid {
    private static final int SLAB_POINTS = 1 << 16;

    private final Problem problem;
    private final int patch;
    private final double[][] coordinates;

    /** The problem is that on the patch alone. */
    private Grid(Problem problem, int patch, double[][] coordinates) {
        this.problem = problem;
        this.patch = patch;
        this.coordinates = coordinates;
    }

    /** Returns the grid of a patch that has the points of some mesh along each axis. */
    static Grid of(Problem whole, int patch, IntFunction<Mesh> meshOfAxis) {
        double[][] coordinates = new double[whole.dimension()][];
        for (int axis = 0; axis < coordinates.length; axis++) {
            Mesh mesh = meshOfAxis.apply(axis);
            coordinates[axis] = IntStream.rangeClosed(0, mesh.elements())
                    .mapToDouble(mesh::point)
                    .toArray();
        }
        return new Grid(whole.onPatch(patch), patch, coordinates);
    }

    /** Returns 1, 2 or 3. */
    public int dimension() {
        return coordinates.length;
    }

    /** Returns the coordinates along an axis. */
    public double[] along(int axis) {
        return coordinates[axis];
    }

    /** Returns this grid with other coordinates along one axis. */
    public Grid with(int axis, double... along) {
        double[][] changed = coordinates.clone();
        changed[axis] = along;
        return new Grid(problem, patch, changed);
    }

    /** Returns the number of points. */
    public long size() {
        long size = 1;
        for (double[] along : coordinates) {
            size *= along.length;
        }
        return size;
    }

    /** Returns a point's coordinates in the box. */
    private double[] point(long index) {
        double[] point = new double[coordinates.length];
        long rest = index;
        for (int axis = 0; axis < point.length; axis++) {
            point[axis] = coordinates[axis][(int) (rest % coordinates[axis].length)];
            rest /= coordinates[axis].length;
        }
        return point;
    }

    /** Returns the number of cells between the points. */
    long cells() {
        long cells = 1;
        for (double[] along : coordinates) {
            cells *= along.length - 1;
        }
        return cells;
    }

    /** Returns where each point lies in the physical domain. */
    public double[][] positions() {
        double[][] mapped =
                problem.geometry().map(map -> map.positions(coordinates)).orElse(null);
        double[][] positions = new double[Math.toIntExact(size())][];
        for (int point = 0; point < positions.length; point++) {
            positions[point] = mapped == null ? point(point) : new double[mapped.length];
            for (int axis = 0; mapped != null && axis < mapped.length; axis++) {
                positions[point][axis] = mapped[axis][point];
            }
        }
        return positions;
    }

    /** Returns a function's value at each point. */
    public double[] values(Eigenfunction function) {
        return function.onPatch(patch).values(coordinates);
    }

    /** Returns one of the outputs of a mode's equation at each point. */
    double[] output(Eigenfunction mode, String name) {
        return mode.onPatch(patch).output(name, coordinates);
    }

    /** Tells whether the map onto the domain is a mirror image, which turns cells inside out. */
    boolean isMirrored() {
        Optional<Geometry> geometry = problem.geometry();
        if (geometry.isEmpty() || problem.physicalDimension() > dimension()) {
            return false;
        }
        double[] inside = problem.box().stream()
                .mapToDouble(extent -> extent.start() + 0.382 * extent.length())
                .toArray();
        double[][] a = geometry.get().jacobian(inside);
        double determinant = a.length == 2 ? a[0][0] * a[1][1] - a[0][1] * a[1][0] : 0;
        for (int j = 0; j < 3 && a.length == 3; j++) {
            determinant += a[0][j] * (a[1][(j + 1) % 3] * a[2][(j + 2) % 3] - a[1][(j + 2) % 3] * a[2][(j + 1) % 3]);
        }
        return determinant < 0;
    }

    /** Cuts the grid, in the order of its points, into pieces on which so many functions fit in memory together. */
    Stream<Grid> slabs(long functions) {
        return cut(dimension() - 1, Math.max(16, SLAB_POINTS / functions));
    }

    private Stream<Grid> cut(int axis, long most) {
        double[] along = coordinates[axis];
        long layer = size() / along.length;
        int thickness = (int) Math.max(1, most / layer);
        Stream<Grid> pieces = IntStream.iterate(0, from -> from < along.length, from -> from + thickness)
                .mapToObj(from ->
                        with(axis, Arrays.copyOfRange(along, from, Math.min(along.length, from + thickness))));
        return layer <= most ? pieces : pieces.flatMap(piece -> piece.cut(axis - 1, most));
    }
}
