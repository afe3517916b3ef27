package iga.engine.geometry;

import iga.api.problem.Geometry;
import iga.linalg.Tensors;
import java.util.Arrays;

/**
 * A map's Jacobian matrices on a tensor grid, with their determinants and adjugates. On a surface the unit normal stands
 * as a third column, so that the determinant is the area and a gradient is tangent.
 */
public final class Jacobians {
    /** The cosine between two normals below which a surface has folded back on itself, and is not just creased. */
    private static final double TURNED_ROUND = -0.999;

    private final Geometry geometry;
    private final double[][] grid;
    private final double[][][] matrices;

    /** Row a is det J times the physical gradient of parameter a: a normal, as long as the surface is large. */
    private final double[][][] adjugate;

    private final double[] determinant;

    public Jacobians(Geometry geometry, double[][] grid) {
        this.geometry = geometry;
        this.grid = grid;
        matrices = geometry.jacobians(grid).clone();
        int dimension = matrices.length;
        determinant = new double[matrices[0][0].length];
        if (dimension > grid.length) {
            double[][] normals = normalised(new double[][] {cofactor(0, 2), cofactor(1, 2), cofactor(2, 2)});
            Arrays.setAll(matrices, i -> new double[][] {matrices[i][0], matrices[i][1], normals[i]});
        }
        adjugate = new double[dimension][dimension][];
        for (int a = 0; a < dimension; a++) {
            for (int i = 0; i < dimension; i++) {
                adjugate[a][i] = cofactor(i, a);
            }
        }
        for (int i = 0; i < dimension; i++) {
            Tensors.addProduct(adjugate[0][i], matrices[i][0], determinant, determinant.length);
        }
    }

    private double[] cofactor(int i, int a) {
        double[] cofactor = new double[determinant.length];
        if (matrices.length == 2) {
            Tensors.addScaled(i == a ? 1 : -1, matrices[1 - i][1 - a], cofactor);
            return cofactor;
        }
        double[][] next = matrices[(i + 1) % 3];
        double[][] last = matrices[(i + 2) % 3];
        Tensors.addProduct(next[(a + 2) % 3], last[(a + 1) % 3], cofactor, cofactor.length);
        Tensors.scale(-1, cofactor);
        Tensors.addProduct(next[(a + 1) % 3], last[(a + 2) % 3], cofactor, cofactor.length);
        return cofactor;
    }

    /** Scales each vector to length 1, in place, unless it is zero. */
    private static double[][] normalised(double[][] vectors) {
        for (int n = 0; n < vectors[0].length; n++) {
            double square = 0;
            for (double[] component : vectors) {
                square += component[n] * component[n];
            }
            for (double[] component : vectors) {
                component[n] = square == 0 ? 0 : component[n] / Math.sqrt(square);
            }
        }
        return vectors;
    }

    /** The directions of the physical gradient of a parameter, as [coordinate][point]; zero where the map is singular. */
    double[][] unitNormals(int axis) {
        double[][] normals = Tensors.zeros(matrices.length, determinant.length);
        for (int i = 0; i < normals.length; i++) {
            Tensors.addProduct(adjugate[axis][i], determinant, normals[i], determinant.length);
        }
        return normalised(normals);
    }

    /** Do not change the array. */
    public double[] determinant() {
        return determinant;
    }

    /** The scalar products of two rows of the adjugate. */
    public double[] normalProduct(int a, int b) {
        double[] product = new double[determinant.length];
        for (int i = 0; i < matrices.length; i++) {
            Tensors.addProduct(adjugate[a][i], adjugate[b][i], product, product.length);
        }
        return product;
    }

    /** How fast a point moves with one parameter. */
    public double speed(int axis, int point) {
        double sum = 0;
        for (double[][] row : matrices) {
            sum += row[axis][point] * row[axis][point];
        }
        return Math.sqrt(sum);
    }

    /** Turns derivatives by the parameters into the physical gradient. */
    public double[][] gradient(double[][] derivatives) {
        double[][] gradient = Tensors.zeros(matrices.length, determinant.length);
        for (int i = 0; i < gradient.length; i++) {
            for (int a = 0; a < grid.length; a++) {
                Tensors.addProduct(adjugate[a][i], derivatives[a], gradient[i], determinant.length);
            }
            for (int n = 0; n < determinant.length; n++) {
                gradient[i][n] /= determinant[n];
            }
        }
        return gradient;
    }

    /**
     * The share of one derivative by the parameters in u_xx, u_yy and u_xy on a flat patch. With F the map and g(a) the
     * gradient of parameter a, the Hessian is the sum over a and b of (u_ab - F_ab . grad u) g(a) g(b)'.
     */
    double[][] hessian(int[] orders) {
        if (orders[0] + orders[1] == 2) {
            return dyad(orders[0] > 0 ? 0 : 1, orders[1] > 0 ? 1 : 0);
        }
        double[][] normal = adjugate[orders[1]];
        double[][] hessian = Tensors.zeros(3, determinant.length);
        for (int pair = 0; pair < 3; pair++) {
            int a = pair / 2;
            int b = pair - a;
            double[][] bend = geometry.secondDerivatives(a, b, grid);
            double[][] dyad = dyad(a, b);
            for (int n = 0; n < determinant.length; n++) {
                double christoffel = (bend[0][n] * normal[0][n] + bend[1][n] * normal[1][n]) / determinant[n];
                for (int entry = 0; entry < 3; entry++) {
                    hessian[entry][n] -= christoffel * dyad[entry][n];
                }
            }
        }
        return hessian;
    }

    /** The entries xx, yy and xy of g(a) g(b)', plus those of its transpose if a and b differ. */
    private double[][] dyad(int a, int b) {
        double[][] dyad = Tensors.zeros(3, determinant.length);
        for (int n = 0; n < determinant.length; n++) {
            double scale = (a == b ? 1 : 2) / (determinant[n] * determinant[n]);
            dyad[0][n] = scale * adjugate[a][0][n] * adjugate[b][0][n];
            dyad[1][n] = scale * adjugate[a][1][n] * adjugate[b][1][n];
            dyad[2][n] = scale * (adjugate[a][0][n] * adjugate[b][1][n] + adjugate[a][1][n] * adjugate[b][0][n]) / 2;
        }
        return dyad;
    }

    /** Refuses a surface whose normal turns right round between two neighbouring points, both with more than some area. */
    void requireUnfoldedSurface(double leastArea) {
        for (int axis = 0; axis < grid.length && grid.length < matrices.length; axis++) {
            int stride = axis == 0 ? 1 : grid[0].length;
            for (int n = 0; n < determinant.length; n++) {
                // A fold that runs through a point shows between the points on either side of it.
                int back = n >= stride && determinant[n - stride] > leastArea ? 1 : 2;
                int m = n - back * stride;
                if (n / stride % grid[axis].length < back || Math.min(determinant[n], determinant[m]) <= leastArea) {
                    continue;
                }
                double cosine = 0;
                for (double[][] row : matrices) {
                    cosine += row[2][n] * row[2][m];
                }
                if (cosine < TURNED_ROUND) {
                    throw new IllegalArgumentException("the geometry is folded: its normal turns round at "
                            + Pullback.describe(geometry.positions(grid), n));
                }
            }
        }
    }

    /** Refuses a map unless sign times its determinant exceeds -slack at every point. */
    public void requireOrientation(double sign, double slack) {
        for (int n = 0; n < determinant.length; n++) {
            if (!(sign * determinant[n] > -slack) || Double.isInfinite(determinant[n])) {
                String fault = !Double.isFinite(determinant[n])
                        ? "has a Jacobian determinant of " + determinant[n]
                        : determinant[n] == 0
                                ? "is degenerate: its Jacobian determinant is 0"
                                : "is folded: its Jacobian determinant changes sign, and is " + determinant[n];
                throw new IllegalArgumentException(
                        "the geometry " + fault + " at " + Pullback.describe(geometry.positions(grid), n));
            }
        }
    }
}
