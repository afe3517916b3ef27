package iga.engine.discrete.space;

import iga.api.spi.Mesh;
import iga.api.spi.Quadrature;
import iga.engine.form.Region;
import iga.linalg.AxisOperator;
import iga.linalg.SparseRow;
import iga.linalg.SymmetricBand;
import iga.linalg.Tensors;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The derivatives of a function on an axis at some weighted points, each in terms of the unknowns. The points are
 * usually those of a quadrature rule, mapped to each element as in Deng and Calo's equation (10).
 */
public final class AxisTable {
    public static final int VALUES = 0;
    public static final int SLOPES = 1;

    private final AxisSpace space;
    private final int size;
    private final int components;
    private final int pointsPerElement;
    private final double[] points;
    private final double[] weights;

    /** Indexed by the order of the derivative, and the point. */
    private final SparseRow[][] derivatives;

    private AxisTable(AxisSpace space, int count, int pointsPerElement, int highestOrder) {
        this(space, space.size(), 1, count, pointsPerElement, highestOrder);
    }

    private AxisTable(AxisSpace space, int size, int components, int count, int pointsPerElement, int highestOrder) {
        this.components = components;
        this.space = space;
        this.size = size;
        this.pointsPerElement = pointsPerElement;
        points = new double[count];
        weights = new double[count];
        derivatives = new SparseRow[highestOrder + 1][count];
    }

    /** A table at the points of one rule on every element. */
    public static AxisTable of(AxisSpace space, Quadrature rule, int highestOrder) {
        return of(space, Collections.nCopies(space.mesh().elements(), rule), highestOrder);
    }

    /**
     * A table at the points of each element's rule, of the derivatives up to some order. All elements get equally many
     * points: a shorter rule repeats its last node with a weight of 0.
     */
    public static AxisTable of(AxisSpace space, List<Quadrature> rules, int highestOrder) {
        Mesh mesh = space.mesh();
        int each = 1;
        for (Quadrature rule : rules) {
            each = Math.max(each, rule.size());
        }
        AxisTable table = new AxisTable(space, mesh.elements() * each, each, highestOrder);
        for (int e = 0, q = 0; e < mesh.elements(); e++) {
            int own = rules.get(e).size();
            double[] nodes = Arrays.copyOf(rules.get(e).nodes(), each);
            double[] shares = Arrays.copyOf(rules.get(e).weights(), each);
            Arrays.fill(nodes, own, each, own == 0 ? 0.5 : nodes[own - 1]);
            // A node on an inner knot moves into its element by an ulp, as the map and the coefficients may jump there.
            double least = e == 0 ? mesh.point(e) : Math.nextUp(mesh.point(e));
            double most = e == mesh.elements() - 1 ? mesh.point(e + 1) : Math.nextDown(mesh.point(e + 1));
            for (int node = 0; node < nodes.length; node++, q++) {
                table.points[q] = Math.max(least, Math.min(most, mesh.point(e) + mesh.width(e) * nodes[node]));
                table.weights[q] = mesh.width(e) * shares[node];
                table.evaluate(q, e, nodes[node]);
            }
        }
        return table;
    }

    /** A table of values and slopes at any points of the axis, each of weight 1. */
    public static AxisTable at(AxisSpace space, double... points) {
        return at(space, points, SLOPES);
    }

    /** The same with the derivatives up to some order. */
    public static AxisTable at(AxisSpace space, double[] points, int highestOrder) {
        Mesh mesh = space.mesh();
        AxisTable table = new AxisTable(space, points.length, 1, highestOrder);
        for (int q = 0; q < points.length; q++) {
            int e = mesh.elementAt(points[q]);
            double t = points[q] == mesh.point(e + 1) ? 1 : (points[q] - mesh.point(e)) / mesh.width(e);
            table.points[q] = points[q];
            table.weights[q] = 1;
            table.evaluate(q, e, Math.max(0, Math.min(1, t)));
        }
        return table;
    }

    /** A table with a point for each line of a region, in which the lines' functionals stand for the derivatives. */
    public static AxisTable across(AxisSpace space, Region region) {
        List<Region.Line> lines = region.lines();
        AxisTable table =
                new AxisTable(space, lines.size(), 1, lines.get(0).functionals().size() - 1);
        for (int q = 0; q < lines.size(); q++) {
            table.points[q] = lines.get(q).position();
            table.weights[q] = lines.get(q).weight();
            for (int k = 0; k < table.derivatives.length; k++) {
                table.derivatives[k][q] =
                        space.combination(lines.get(q).functionals().get(k));
            }
        }
        return table;
    }

    /** A table of one line, whose unknowns are not those of the space, but the values of so many functionals there. */
    public static AxisTable ofFunctionals(AxisSpace space, double position, int functionals) {
        AxisTable table = new AxisTable(space, functionals, 1, 1, 1, functionals - 1);
        table.points[0] = position;
        table.weights[0] = 1;
        for (int k = 0; k < functionals; k++) {
            table.derivatives[k][0] = SparseRow.EMPTY.plus(k, 1);
        }
        return table;
    }

    /**
     * This table for a function of several components, each in this space. The component runs fastest among the
     * unknowns, and among the derivatives too: derivative k of component c has the number k * count + c. So whatever
     * sums products of derivatives on a tensor grid serves a system as it does a scalar.
     */
    public AxisTable forComponents(int count) {
        AxisTable table = new AxisTable(
                space, size * count, count, points.length, pointsPerElement, derivatives.length * count - 1);
        System.arraycopy(points, 0, table.points, 0, points.length);
        System.arraycopy(weights, 0, table.weights, 0, points.length);
        for (int number = 0; number < table.derivatives.length; number++) {
            for (int q = 0; q < points.length; q++) {
                table.derivatives[number][q] = derivatives[number / count][q].renumbered(count, number % count);
            }
        }
        return table;
    }

    /**
     * A table with one point for each unknown, and not p + 1 for each element, which gives the same {@link #matrix} of
     * each order. So it serves for integrals whose coefficients are constant along the axis and pair only equal orders.
     * Its rows are R of the weighted table's QR decomposition, which keeps the digits that Cholesky's factor of the
     * matrix would lose on a graded mesh. No weight may be negative.
     */
    public AxisTable condensed() {
        AxisTable table = new AxisTable(space, size, components, size, 1, highestOrder());
        Arrays.fill(table.points, points[points.length / 2]);
        Arrays.fill(table.weights, 1);
        List<Integer> sorted = IntStream.range(0, points.length)
                .filter(q -> lowestUnknown(q) < size)
                .boxed()
                .sorted(Comparator.comparingInt(this::lowestUnknown))
                .toList();
        for (int order = 0; order < derivatives.length; order++) {
            double[][] triangle = Tensors.zeros(size, bandwidth() + 1);
            for (int q : sorted) {
                rotateInto(triangle, derivatives[order][q], Math.sqrt(weights[q]), lowestUnknown(q));
            }
            for (int row = 0; row < size; row++) {
                table.derivatives[order][row] = SparseRow.EMPTY;
                for (int k = 0; k < triangle[row].length && row + k < size; k++) {
                    table.derivatives[order][row] = table.derivatives[order][row].plus(row + k, triangle[row][k]);
                }
            }
        }
        return table;
    }

    /** Givens' rotations add a row to a triangular band, whose rows start at the diagonal. Rows must come by their first unknown. */
    private static void rotateInto(double[][] triangle, SparseRow combination, double factor, int first) {
        double[] row = new double[triangle[0].length];
        for (int term = 0; term < combination.size(); term++) {
            row[combination.unknown(term) - first] = factor * combination.weight(term);
        }
        for (int lead = 0; lead < row.length; lead++) {
            if (row[lead] != 0) {
                double[] pivot = triangle[first + lead];
                double length = Math.hypot(pivot[0], row[lead]);
                double cosine = pivot[0] / length;
                double sine = row[lead] / length;
                for (int k = 0; lead + k < row.length; k++) {
                    double above = pivot[k];
                    pivot[k] = cosine * above + sine * row[lead + k];
                    row[lead + k] = cosine * row[lead + k] - sine * above;
                }
            }
        }
    }

    private void evaluate(int q, int element, double t) {
        double[][] byLocalCoordinate = space.space().evaluate(element, t, highestOrder());
        double scale = 1;
        for (int order = 0; order < derivatives.length; order++) {
            double[] values = byLocalCoordinate[order].clone();
            Tensors.scale(scale, values);
            derivatives[order][q] = space.onElement(element, values);
            scale /= space.mesh().width(element);
        }
    }

    public AxisSpace space() {
        return space;
    }

    /** The number of unknowns. */
    public int size() {
        return size;
    }

    public int highestOrder() {
        return derivatives.length - 1;
    }

    public int pointsPerElement() {
        return pointsPerElement;
    }

    /** Do not change the array. */
    public double[] points() {
        return points;
    }

    /** The positions of some of the points. */
    public double[] points(int[] numbers) {
        double[] chosen = new double[numbers.length];
        for (int i = 0; i < numbers.length; i++) {
            chosen[i] = points[numbers[i]];
        }
        return chosen;
    }

    /** Do not change the array. */
    public double[] weights() {
        return weights;
    }

    public SparseRow derivative(int order, int point) {
        return derivatives[order][point];
    }

    /** Takes the unknowns to a derivative at all points. */
    public AxisOperator map(int order) {
        return map(order, 0, points.length);
    }

    public AxisOperator map(int order, int fromPoint, int toPoint) {
        return SparseRow.asRowMap(size(), Arrays.copyOfRange(derivatives[order], fromPoint, toPoint));
    }

    /** The sums over the points of a factor times the same derivative of u and v. The factors must include any weights. */
    public SymmetricBand matrix(int order, double[] factors) {
        SymmetricBand matrix = new SymmetricBand(size(), (space.bandwidth() + 1) * components - 1);
        for (int q = 0; q < points.length; q++) {
            matrix.addOuter(factors[q], derivatives[order][q]);
        }
        return matrix;
    }

    /** The greatest distance between two unknowns that meet at a point. */
    public int bandwidth() {
        int widest = 0;
        for (int q = 0; q < points.length; q++) {
            widest = Math.max(widest, highestUnknown(q) - Math.min(size(), lowestUnknown(q)));
        }
        return widest;
    }

    public int lowestUnknown(int point) {
        int lowest = Integer.MAX_VALUE;
        for (SparseRow[] derivative : derivatives) {
            lowest = Math.min(lowest, derivative[point].lowest());
        }
        return lowest;
    }

    public int highestUnknown(int point) {
        int highest = -1;
        for (SparseRow[] derivative : derivatives) {
            highest = Math.max(highest, derivative[point].highest());
        }
        return highest;
    }

    /** For each unknown, the point at which its function is largest. */
    public int[] peaks() {
        int[] peaks = new int[size()];
        double[] heights = new double[size()];
        for (int q = 0; q < points.length; q++) {
            SparseRow value = derivatives[VALUES][q];
            for (int t = 0; t < value.size(); t++) {
                if (Math.abs(value.weight(t)) > heights[value.unknown(t)]) {
                    heights[value.unknown(t)] = Math.abs(value.weight(t));
                    peaks[value.unknown(t)] = q;
                }
            }
        }
        return peaks;
    }
}
