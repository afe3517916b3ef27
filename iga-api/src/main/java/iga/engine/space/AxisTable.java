package iga.engine.space;

import iga.api.spi.Mesh;
import iga.api.spi.Quadrature;
import iga.engine.algebra.Combination;
import iga.engine.algebra.LineMatrix;
import iga.engine.algebra.RowMap;
import java.util.Arrays;

/** The values and slopes of an axis's unknowns at some weighted points, usually those of a quadrature rule. */
public final class AxisTable {
    public static final int VALUES = 0;
    public static final int SLOPES = 1;

    private final AxisSpace space;
    private final int pointsPerElement;
    private final double[] points;
    private final double[] weights;

    /** For each point, the unknowns of its element. */
    private final int[][] unknowns;

    /** Indexed by the order of the derivative, the point, and the place in {@link #unknowns}. */
    private final double[][][] derivatives;

    private AxisTable(AxisSpace space, int count, int pointsPerElement) {
        this.space = space;
        this.pointsPerElement = pointsPerElement;
        points = new double[count];
        weights = new double[count];
        unknowns = new int[count][];
        derivatives = new double[2][count][];
    }

    public static AxisTable of(AxisSpace space, Quadrature rule) {
        Mesh mesh = space.mesh();
        double[] nodes = rule.nodes();
        double[] shares = rule.weights();
        AxisTable table = new AxisTable(space, mesh.elements() * nodes.length, nodes.length);
        for (int e = 0, q = 0; e < mesh.elements(); e++) {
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

    /** A table of any points of the axis, each of weight 1. */
    public static AxisTable at(AxisSpace space, double... points) {
        Mesh mesh = space.mesh();
        AxisTable table = new AxisTable(space, points.length, 1);
        for (int q = 0; q < points.length; q++) {
            int e = mesh.elementAt(points[q]);
            double t = points[q] == mesh.point(e + 1) ? 1 : (points[q] - mesh.point(e)) / mesh.width(e);
            table.points[q] = points[q];
            table.weights[q] = 1;
            table.evaluate(q, e, Math.max(0, Math.min(1, t)));
        }
        return table;
    }

    private void evaluate(int q, int element, double t) {
        double[][] functions = space.space().evaluate(element, t, 1);
        int most = 2 * space.degree() + 2;
        int[] found = new int[most];
        double[][] sums = {new double[most], new double[most]};
        int count = 0;
        for (int i = 0; i <= space.degree(); i++) {
            Combination coefficient = space.coefficient(space.space().firstFunction(element) + i);
            for (int term = 0; term < coefficient.size(); term++) {
                int place = 0;
                while (place < count && found[place] != coefficient.unknown(term)) {
                    place++;
                }
                if (place == found.length) {
                    found = Arrays.copyOf(found, 2 * place);
                    sums[VALUES] = Arrays.copyOf(sums[VALUES], 2 * place);
                    sums[SLOPES] = Arrays.copyOf(sums[SLOPES], 2 * place);
                }
                count = Math.max(count, place + 1);
                found[place] = coefficient.unknown(term);
                sums[VALUES][place] += coefficient.weight(term) * functions[0][i];
                sums[SLOPES][place] += coefficient.weight(term)
                        * functions[1][i]
                        / space.mesh().width(element);
            }
        }
        unknowns[q] = Arrays.copyOf(found, count);
        derivatives[VALUES][q] = Arrays.copyOf(sums[VALUES], count);
        derivatives[SLOPES][q] = Arrays.copyOf(sums[SLOPES], count);
    }

    public AxisSpace space() {
        return space;
    }

    /** The number of unknowns. */
    public int size() {
        return space.size();
    }

    public int pointsPerElement() {
        return pointsPerElement;
    }

    /** Do not change the array. */
    public double[] points() {
        return points;
    }

    /** Do not change the array. */
    public double[] weights() {
        return weights;
    }

    /** The unknowns of a point's element. Do not change the array. */
    public int[] unknownsAt(int point) {
        return unknowns[point];
    }

    /** Takes the unknowns to the values or the slopes at all points. */
    public RowMap map(int order) {
        return map(order, 0, points.length);
    }

    public RowMap map(int order, int fromPoint, int toPoint) {
        return RowMap.of(
                size(),
                Arrays.copyOfRange(unknowns, fromPoint, toPoint),
                Arrays.copyOfRange(derivatives[order], fromPoint, toPoint));
    }

    /** The sums over the points of factor u v, or of factor u' v'. The factors must include any weights. */
    public LineMatrix matrix(int order, double[] factors) {
        LineMatrix matrix = new LineMatrix(size(), space.bandwidth());
        for (int q = 0; q < points.length; q++) {
            matrix.addOuter(factors[q], unknowns[q], derivatives[order][q]);
        }
        return matrix;
    }

    /** For each unknown, the point at which its function is largest. */
    public int[] peaks() {
        int[] peaks = new int[size()];
        double[] heights = new double[size()];
        for (int q = 0; q < points.length; q++) {
            for (int t = 0; t < unknowns[q].length; t++) {
                double height = Math.abs(derivatives[VALUES][q][t]);
                if (height > heights[unknowns[q][t]]) {
                    heights[unknowns[q][t]] = height;
                    peaks[unknowns[q][t]] = q;
                }
            }
        }
        return peaks;
    }

    /** The positions of some of the points. */
    public double[] points(int[] numbers) {
        double[] chosen = new double[numbers.length];
        for (int i = 0; i < numbers.length; i++) {
            chosen[i] = points[numbers[i]];
        }
        return chosen;
    }
}
