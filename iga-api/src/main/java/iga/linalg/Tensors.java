package iga.linalg;

/**
 * Tensors held as rows. The row is the slowest index, and the lane within it counts through the others. A {@link
 * #rotate rotation} makes the slowest index the fastest, so one for each axis brings every axis up in turn, from the
 * last to the first, and ends where it began.
 */
public final class Tensors {
    private Tensors() {}

    public static double[][] zeros(int rows, int lanes) {
        double[][] tensor = new double[rows][];
        for (int row = 0; row < rows; row++) {
            tensor[row] = new double[lanes];
        }
        return tensor;
    }

    public static double[][] split(double[] flat, int rows) {
        double[][] tensor = zeros(rows, flat.length / rows);
        for (int row = 0; row < rows; row++) {
            System.arraycopy(flat, row * tensor[row].length, tensor[row], 0, tensor[row].length);
        }
        return tensor;
    }

    public static void join(double[][] tensor, double[] flat) {
        for (int row = 0; row < tensor.length; row++) {
            System.arraycopy(tensor[row], 0, flat, row * tensor[row].length, tensor[row].length);
        }
    }

    public static double[] joined(double[][] tensor) {
        double[] flat = new double[Math.multiplyExact(tensor.length, tensor[0].length)];
        join(tensor, flat);
        return flat;
    }

    /** The products of each entry of one vector with each of another, whose index runs slower. */
    public static double[] outer(double[] fast, double[] slow) {
        double[] product = new double[Math.multiplyExact(fast.length, slow.length)];
        for (int j = 0; j < slow.length; j++) {
            for (int i = 0; i < fast.length; i++) {
                product[j * fast.length + i] = fast[i] * slow[j];
            }
        }
        return product;
    }

    /** A tensor with a map applied along each axis. */
    public static double[][] mapped(AxisOperator[] maps, double[][] tensor) {
        if (maps.length == 1) {
            return maps[0].times(tensor);
        }
        double[][] rows = tensor;
        for (int axis = maps.length - 1; axis >= 0; axis--) {
            int next = axis == 0 ? maps[maps.length - 1].targets().length : maps[axis - 1].columns();
            rows = maps[axis].timesRotated(rows, next);
        }
        return rows;
    }

    /** A rotated copy, whose slowest index takes so many values. */
    public static double[][] rotated(double[][] tensor, int rows) {
        int rest = tensor[0].length / rows;
        double[][] rotated = zeros(rows, Math.multiplyExact(rest, tensor.length));
        rotate(tensor, tensor.length, rest, rotated);
        return rotated;
    }

    /** Sets to[j][r count + q] = from[q][j rest + r], for q below count and r below rest. */
    public static void rotate(double[][] from, int count, int rest, double[][] to) {
        rotate(from, count, rest, to, 0, count);
    }

    /** Rotates some rows, which stand for those from the first on of a tensor that has a total of so many. */
    public static void rotate(double[][] from, int count, int rest, double[][] to, int first, int total) {
        int q = 0;
        for (; q + 4 <= count; q += 4) {
            for (int j = 0; j < to.length; j++) {
                interleave(from, q, j * rest, rest, to[j], first + q, total);
            }
        }
        for (; q < count; q++) {
            double[] source = from[q];
            for (int j = 0; j < to.length; j++) {
                double[] target = to[j];
                for (int r = 0; r < rest; r++) {
                    target[r * total + first + q] = source[j * rest + r];
                }
            }
        }
    }

    private static void interleave(double[][] from, int q, int start, int rest, double[] target, int first, int count) {
        double[] a = from[q];
        double[] b = from[q + 1];
        double[] c = from[q + 2];
        double[] d = from[q + 3];
        for (int r = start, place = first; r < start + rest; r++, place += count) {
            target[place] = a[r];
            target[place + 1] = b[r];
            target[place + 2] = c[r];
            target[place + 3] = d[r];
        }
    }

    /** The inverse of {@link #rotate}. */
    public static void rotateBack(double[][] from, int count, int rest, double[][] to) {
        int q = 0;
        for (; q + 4 <= count; q += 4) {
            for (int j = 0; j < from.length; j++) {
                deal(from[j], count, to, q, j * rest, rest);
            }
        }
        for (; q < count; q++) {
            double[] target = to[q];
            for (int j = 0; j < from.length; j++) {
                double[] source = from[j];
                for (int r = 0; r < rest; r++) {
                    target[j * rest + r] = source[r * count + q];
                }
            }
        }
    }

    private static void deal(double[] source, int count, double[][] to, int q, int start, int rest) {
        double[] a = to[q];
        double[] b = to[q + 1];
        double[] c = to[q + 2];
        double[] d = to[q + 3];
        for (int r = start, place = q; r < start + rest; r++, place += count) {
            a[r] = source[place];
            b[r] = source[place + 1];
            c[r] = source[place + 2];
            d[r] = source[place + 3];
        }
    }

    /** Summed in stretches, which keeps the rounding of a long sum small, and four ways, which keeps it fast. */
    public static double dot(double[] a, double[] b) {
        double total = 0;
        for (int start = 0; start < a.length; start += 1024) {
            total += dot(a, b, start, Math.min(a.length, start + 1024));
        }
        return total;
    }

    private static double dot(double[] a, double[] b, int from, int to) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = from;
        for (; i + 4 <= to; i += 4) {
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
            third += a[i + 2] * b[i + 2];
            fourth += a[i + 3] * b[i + 3];
        }
        for (; i < to; i++) {
            first += a[i] * b[i];
        }
        return (first + second) + (third + fourth);
    }

    public static void addScaled(double factor, double[] x, double[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * x[i];
        }
    }

    public static void scale(double factor, double[] x) {
        for (int i = 0; i < x.length; i++) {
            x[i] *= factor;
        }
    }

    public static void multiply(double[] a, double[] b, double[] product, int lanes) {
        for (int i = 0; i < lanes; i++) {
            product[i] = a[i] * b[i];
        }
    }

    public static void addProduct(double[] a, double[] b, double[] sum, int lanes) {
        for (int i = 0; i < lanes; i++) {
            sum[i] += a[i] * b[i];
        }
    }

    public static double largestSize(double[] x) {
        double largest = 0;
        for (double entry : x) {
            largest = Math.max(largest, Math.abs(entry));
        }
        return largest;
    }
}
