package iga.cli.export;

import iga.api.problem.Geometry;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.result.Eigenfunction;
import iga.api.result.Spectrum;
import iga.api.spi.Mesh;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A tensor grid in a problem's box, with the first axis running fastest, and where its points lie in the domain. */
public final class Grid {
    private static final int SLAB_POINTS = 1 << 16;

    /** By dimension, the fewest and the most intervals on an axis of the default grid. */
    private static final int[] LEAST_INTERVALS = {200, 64, 32};

    private static final int[] MOST_INTERVALS = {1_000_000, 1000, 100};

    private final Problem problem;
    private final double[][] coordinates;

    /** Makes the grid with these coordinates along each axis. */
    public Grid(Problem problem, double[]... coordinates) {
        this.problem = problem;
        this.coordinates = coordinates.clone();
    }

    /** Returns equally spaced points, faces included: one count for all axes, or one for each. */
    public static Grid uniform(Problem problem, int... points) {
        double[][] coordinates = new double[problem.dimension()][];
        for (int axis = 0; axis < coordinates.length; axis++) {
            Interval extent = problem.box().get(axis);
            coordinates[axis] = points(Mesh.uniform(extent.start(), extent.end(), points[axis % points.length] - 1));
        }
        return new Grid(problem, coordinates);
    }

    /** Returns the points of a solution's mesh, with each element cut into enough parts for a smooth picture. */
    public static Grid fitting(Spectrum spectrum) {
        int dimension = spectrum.problem().dimension();
        double[][] coordinates = new double[dimension][];
        for (int axis = 0; axis < dimension; axis++) {
            Mesh mesh = spectrum.method().meshes().get(axis);
            int elements = mesh.elements();
            int most = MOST_INTERVALS[dimension - 1];
            int parts = Math.max(
                    spectrum.method().degrees().get(axis), (LEAST_INTERVALS[dimension - 1] + elements - 1) / elements);
            coordinates[axis] = points(
                    elements > most
                            ? Mesh.uniform(mesh.point(0), mesh.point(elements), most)
                            : mesh.subdivided(Math.min(parts, most / elements)));
        }
        return new Grid(spectrum.problem(), coordinates);
    }

    private static double[] points(Mesh mesh) {
        return IntStream.rangeClosed(0, mesh.elements())
                .mapToDouble(mesh::point)
                .toArray();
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
        return new Grid(problem, changed);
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
    public double[] point(long index) {
        double[] point = new double[coordinates.length];
        long rest = index;
        for (int axis = 0; axis < point.length; axis++) {
            point[axis] = coordinates[axis][(int) (rest % coordinates[axis].length)];
            rest /= coordinates[axis].length;
        }
        return point;
    }

    /** Returns where each point lies in the physical domain. */
    public double[][] positions() {
        double[][] mapped =
                problem.geometry().map(map -> map.positions(coordinates)).orElse(null);
        double[][] positions = new double[Math.toIntExact(size())][];
        for (int point = 0; point < positions.length; point++) {
            positions[point] = point(point);
            for (int axis = 0; mapped != null && axis < mapped.length; axis++) {
                positions[point][axis] = mapped[axis][point];
            }
        }
        return positions;
    }

    /** Returns a function's value at each point. */
    public double[] values(Eigenfunction function) {
        return function.values(coordinates);
    }

    /** Tells whether the map onto the domain is a mirror image, which turns cells inside out. */
    boolean isMirrored() {
        Optional<Geometry> geometry = problem.geometry();
        if (geometry.isEmpty()) {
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
    Iterable<Grid> slabs(long functions) {
        long most = Math.max(16, SLAB_POINTS / functions);
        return () -> cut(dimension() - 1, most).iterator();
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
