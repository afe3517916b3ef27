package iga.engine.geometry;

import iga.api.problem.Geometry;
import iga.api.spi.Mesh;
import iga.linalg.Tensors;
import iga.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Inverts the map of one patch: finds the parameters of its point that is nearest to a position. */
public final class Locator {
    /** The starting points along an axis: at least so many in all and in each span, unless that gives too many. */
    private static final int LEAST_SEEDS = 6;

    private static final int SEEDS_IN_SPAN = 3;
    private static final double MAX_SEEDS = 20_000;

    /** Beside a seam or a slit the nearest seed may lie on the wrong bank, so several are tried. */
    private static final int STARTS = 4;

    private static final int MAX_STEPS = 60;
    private static final int MAX_HALVINGS = 12;

    /** A step that gains less than this share of the distance ends the search: the position lies outside. */
    private static final double STALLED = 1e-6;

    /** Added to the diagonal of the normal equations, in proportion, to keep them regular where the map is not. */
    private static final double DAMPING = 1e-12;

    /** A point of a patch, and how far it is from the position that was sought. */
    public static final class Nearest {
        private final double[] parameters;
        private final double[] position;
        private final double distance;

        private Nearest(double[] parameters, double[] position, double[] sought) {
            this.parameters = parameters;
            this.position = position;
            distance = Vectors.distance(position, sought);
        }

        public double[] parameters() {
            return parameters;
        }

        public double[] position() {
            return position;
        }

        public double distance() {
            return distance;
        }
    }

    private final Geometry geometry;
    private final double[] lower;
    private final double[] upper;
    private final double[][] seedParameters;
    private final double[][] seeds;

    /** The corners of a box that holds the patch. */
    private final double[] least;

    private final double[] most;

    Locator(Geometry geometry) {
        this.geometry = geometry;
        int dimension = geometry.dimension();
        lower = new double[dimension];
        upper = new double[dimension];
        double[][] grid = new double[dimension][];
        for (int axis = 0; axis < dimension; axis++) {
            Mesh spans = geometry.spans(axis);
            lower[axis] = spans.point(0);
            upper[axis] = spans.point(spans.elements());
            Mesh cells = MapSurvey.cells(spans, LEAST_SEEDS, SEEDS_IN_SPAN, (int) Math.pow(MAX_SEEDS, 1.0 / dimension));
            grid[axis] = new double[cells.elements()];
            Arrays.setAll(grid[axis], cell -> cells.point(cell) + cells.width(cell) / 2);
        }
        seeds = geometry.positions(grid);
        seedParameters = Pullback.coordinates(grid, seeds[0].length);
        least = Vectors.column(seeds, 0);
        most = least.clone();
        for (int i = 0; i < seeds.length; i++) {
            for (double coordinate : seeds[i]) {
                least[i] = Math.min(least[i], coordinate);
                most[i] = Math.max(most[i], coordinate);
            }
        }
        // The seeds are the middles of cells, so the patch reaches beyond them.
        double margin = Vectors.distance(least, most) / 2;
        for (int i = 0; i < seeds.length; i++) {
            least[i] -= margin;
            most[i] += margin;
        }
    }

    /** The lowest corner of a box that holds the patch. Do not change the array. */
    double[] least() {
        return least;
    }

    /** Its highest corner. Do not change the array. */
    double[] most() {
        return most;
    }

    /** About the diameter of the patch. */
    double size() {
        return Vectors.distance(least, most) / 2;
    }

    /** A quick test, which is false only if no point of the patch lies within some distance of a position. */
    boolean mayReach(double[] position, double distance) {
        for (int i = 0; i < position.length; i++) {
            if (!(position[i] >= least[i] - distance && position[i] <= most[i] + distance)) {
                return false;
            }
        }
        return true;
    }

    /** The nearest point, or the first one found within a distance that is near enough. */
    Nearest nearest(double[] position, double nearEnough) {
        double[] squares = new double[seeds[0].length];
        for (int i = 0; i < seeds.length; i++) {
            for (int n = 0; n < squares.length; n++) {
                squares[n] += (seeds[i][n] - position[i]) * (seeds[i][n] - position[i]);
            }
        }
        Nearest best = descend(takeLeast(squares), position);
        for (int start = 1; start < STARTS && best.distance > nearEnough; start++) {
            Nearest next = descend(takeLeast(squares), position);
            best = next.distance < best.distance ? next : best;
        }
        return best;
    }

    private static int takeLeast(double[] values) {
        int least = 0;
        for (int n = 1; n < values.length; n++) {
            least = values[n] < values[least] ? n : least;
        }
        values[least] = Double.POSITIVE_INFINITY;
        return least;
    }

    /** The method of Gauss and Newton, kept inside the parametric box, with steps halved until they gain. */
    private Nearest descend(int seed, double[] sought) {
        Nearest at = new Nearest(Vectors.column(seedParameters, seed), Vectors.column(seeds, seed), sought);
        double rounding = 2 * Math.ulp(Math.max(size(), Tensors.largestSize(sought)));
        for (int count = 0; count < MAX_STEPS && at.distance > rounding; count++) {
            double[] step = step(at, sought);
            double before = at.distance;
            for (int halving = 0; halving < MAX_HALVINGS && at.distance >= before; halving++) {
                double[] moved = Vectors.plus(at.parameters, Math.scalb(1.0, -halving), step);
                Arrays.setAll(moved, axis -> Math.max(lower[axis], Math.min(upper[axis], moved[axis])));
                Nearest trial = new Nearest(moved, geometry.position(moved), sought);
                if (Vectors.distance(trial.position, at.position) <= STALLED * before) {
                    break;
                }
                at = trial.distance < before ? trial : at;
            }
            if (at.distance >= (1 - STALLED) * before) {
                break;
            }
        }
        return at;
    }

    /** The least-squares step along the axes that are not held by a face of the box, by Gauss-Jordan elimination. */
    private double[] step(Nearest at, double[] sought) {
        double[][] jacobian = geometry.jacobian(at.parameters);
        double[] residual = Vectors.plus(sought, -1, at.position);
        List<Integer> free = new ArrayList<>();
        for (int axis = 0; axis < lower.length; axis++) {
            double pull = Tensors.dot(Vectors.column(jacobian, axis), residual);
            if (pull > 0 ? at.parameters[axis] < upper[axis] : pull < 0 && at.parameters[axis] > lower[axis]) {
                free.add(axis);
            }
        }
        int size = free.size();
        double[][] system = new double[size][size + 1];
        for (int r = 0; r < size; r++) {
            double[] tangent = Vectors.column(jacobian, free.get(r));
            for (int c = 0; c <= size; c++) {
                system[r][c] = Tensors.dot(tangent, c < size ? Vectors.column(jacobian, free.get(c)) : residual);
            }
            system[r][r] *= 1 + DAMPING;
        }
        for (int pivot = 0; pivot < size; pivot++) {
            for (int r = 0; r < size; r++) {
                if (r != pivot) {
                    Tensors.addScaled(-system[r][pivot] / system[pivot][pivot], system[pivot], system[r]);
                }
            }
        }
        double[] step = new double[lower.length];
        for (int r = 0; r < size; r++) {
            double length = system[r][size] / system[r][r];
            step[free.get(r)] = Double.isFinite(length) ? length : 0;
        }
        return step;
    }

    /** About how far a point lies inside the patch: the distance to its nearest face, along that face's normal. */
    double depth(Nearest point) {
        double[][] grid = new double[lower.length][];
        Arrays.setAll(grid, axis -> new double[] {point.parameters[axis]});
        Jacobians jacobians = new Jacobians(geometry, grid);
        double depth = Double.POSITIVE_INFINITY;
        for (int axis = 0; axis < lower.length; axis++) {
            double room = Math.min(point.parameters[axis] - lower[axis], upper[axis] - point.parameters[axis]);
            double area = Math.sqrt(jacobians.normalProduct(axis, axis)[0]);
            depth = Math.min(depth, area > 0 ? room * Math.abs(jacobians.determinant()[0]) / area : 0);
        }
        return depth;
    }
}
