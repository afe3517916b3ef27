package iga.linalg;

/** Points and directions in the plane or in space. Each array returned is new. */
public final class Vectors {
    private Vectors() {}

    /** Entry n of each row: one point of some positions, or one column of a Jacobian matrix. */
    public static double[] column(double[][] rows, int n) {
        double[] column = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            column[i] = rows[i][n];
        }
        return column;
    }

    /** The vector a + factor b. */
    public static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = a.clone();
        Tensors.addScaled(factor, b, sum);
        return sum;
    }

    public static double length(double[] a) {
        return Math.sqrt(Tensors.dot(a, a));
    }

    public static double distance(double[] a, double[] b) {
        return length(plus(a, -1, b));
    }

    /** The zero vector stays as it is. */
    public static double[] unit(double[] a) {
        double length = length(a);
        return plus(new double[a.length], length > 0 ? 1 / length : 0, a);
    }

    /** The part of a vector that is perpendicular to another, which may be zero. */
    public static double[] perpendicular(double[] a, double[] to) {
        double[] unit = unit(to);
        return plus(a, -Tensors.dot(a, unit), unit);
    }

    /** From 0 to pi, and accurate at both ends, where an arc cosine is not. */
    public static double angle(double[] a, double[] b) {
        double[] u = unit(a);
        double[] v = unit(b);
        return 2 * Math.atan2(distance(u, v), length(plus(u, 1, v)));
    }
}
