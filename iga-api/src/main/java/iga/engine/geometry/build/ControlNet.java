package iga.engine.geometry.build;

import iga.linalg.Tensors;
import iga.linalg.Vectors;
import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/**
 * The control points and weights of a NURBS patch, and the precision that they were written with.
 *
 * <p>Files hold each coordinate times its weight, often to seven digits. The control points at the centre of a disk then
 * differ by rounding, and the centre looks like a pinhole, which changes the eigenvalues by several percent. So points
 * of a face that agree to the precision of the data are made equal here, and the engine calls a face collapsed only if it
 * is so in double precision.
 */
public final class ControlNet {
    /** Numbers that all have fewer significant digits than this were chosen, not rounded. */
    private static final int LEAST_ROUNDED_DIGITS = 5;

    /** The digits of a double that survive a division by the weight and a multiplication by it. */
    private static final MathContext SAFE_DIGITS = new MathContext(14);

    /** Points further apart than this share of their size differ at any precision that counts as rounded. */
    private static final double SURELY_APART = 1e-3;

    private final double[][] points;
    private final double[] weights;
    private double size;
    private @Nullable Precision precision;

    /** The most significant digits and the most decimal places that any number has. */
    private record Precision(int digits, int places) {
        Precision with(double value) {
            BigDecimal decimal = new BigDecimal(value, SAFE_DIGITS).stripTrailingZeros();
            return new Precision(Math.max(digits, decimal.precision()), Math.max(places, decimal.scale()));
        }

        /** Half a unit of the last digit, whether the format fixed the digits or the places. */
        double error(double value) {
            if (digits < LEAST_ROUNDED_DIGITS) {
                return 0;
            }
            double leading = Math.floor(Math.log10(Math.abs(value)));
            return 0.5 * Math.pow(10, Math.max(-places, leading + 1 - digits));
        }
    }

    public ControlNet(double[][] points, double[] weights) {
        this.points = new double[points.length][];
        this.weights = weights.clone();
        for (int n = 0; n < points.length; n++) {
            this.points[n] = points[n].clone();
            for (double coordinate : points[n]) {
                size = Math.max(size, Math.abs(coordinate));
            }
        }
    }

    public double[] point(int number) {
        return points[number];
    }

    public double weight(int number) {
        return weights[number];
    }

    /**
     * Whether the layers along an axis are copies of the first, which is flat, moved at right angles to it. They must be
     * so to the rounding of doubles.
     *
     * @param stride the step in the points' numbers along that axis
     * @param shares how far each layer must have come, from 0 to 1
     */
    public boolean isExtruded(int stride, double[] shares) {
        double[] path = Vectors.plus(points[stride * (shares.length - 1)], -1, points[0]);
        double rounding = 8 * Math.ulp(size);
        boolean extruded = Vectors.length(path) > rounding;
        for (int n = 0; n < points.length && extruded; n++) {
            int layer = n / stride % shares.length;
            int base = n - layer * stride;
            double height = Tensors.dot(Vectors.plus(points[base], -1, points[0]), path) / Vectors.length(path);
            extruded = weights[n] == weights[base]
                    && Math.abs(height) <= rounding
                    && Vectors.distance(points[n], Vectors.plus(points[base], shares[layer], path)) <= rounding;
        }
        return extruded;
    }

    /**
     * Makes each face that is collapsed to the precision of the data exactly so.
     *
     * @param counts the number of control points along each axis, the first running fastest
     */
    public void closeCollapsedFaces(int[] counts) {
        int[] strides = {1, counts[0], counts[0] * counts[1]};
        for (int normal = 0; normal < counts.length; normal++) {
            for (int along = 0; along < counts.length; along++) {
                if (along == normal) {
                    continue;
                }
                int across = 3 - normal - along;
                for (int layer : new int[] {0, counts[normal] - 1}) {
                    int[][] rows = new int[across < counts.length ? counts[across] : 1][counts[along]];
                    for (int r = 0; r < rows.length; r++) {
                        for (int k = 0; k < counts[along]; k++) {
                            rows[r][k] = layer * strides[normal] + r * strides[across] + k * strides[along];
                        }
                    }
                    if (differOnlyByRounding(rows)) {
                        close(rows);
                    }
                }
            }
        }
    }

    /** Whether each row is one point. Equal points with equal weights are rounded alike, so those must be equal. */
    private boolean differOnlyByRounding(int[][] rows) {
        for (int[] row : rows) {
            for (int n : row) {
                for (int i = 0; i < points[n].length; i++) {
                    double distance = Math.abs(points[n][i] - points[row[0]][i]);
                    if (distance > 0
                            && (distance > SURELY_APART * size
                                    || weights[n] == weights[row[0]]
                                    || distance > error(n, i) + error(row[0], i))) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private double error(int n, int i) {
        double coordinate = points[n][i];
        Precision known = precision();
        return (known.error(coordinate * weights[n]) + Math.abs(coordinate) * known.error(weights[n])) / weights[n];
    }

    private Precision precision() {
        if (precision == null) {
            Precision found = new Precision(0, 0);
            for (int n = 0; n < points.length; n++) {
                found = found.with(weights[n]);
                for (double coordinate : points[n]) {
                    found = found.with(coordinate * weights[n]);
                }
            }
            precision = found;
        }
        return precision;
    }

    /** The rows describe one curve, whatever the parameter along them, only if their weights are proportional. */
    private void close(int[][] rows) {
        for (int[] row : rows) {
            for (int k = 1; k < row.length; k++) {
                points[row[k]] = points[row[0]];
                double proportional = weights[rows[0][k]] * (weights[row[0]] / weights[rows[0][0]]);
                double excess = Math.abs(weights[row[k]] - proportional);
                // Four rounded weights meet in this comparison.
                if (excess > 4 * Math.ulp(proportional)
                        && excess <= 4 * precision().error(proportional)) {
                    weights[row[k]] = proportional;
                }
            }
        }
    }
}
