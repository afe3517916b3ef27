package iga.cli.paper;

import iga.api.method.Method;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import java.util.Collections;
import java.util.List;

/**
 * The numbers of the paper's four tables, with the digits that it prints, a row on each line.
 *
 * @param blending the degree, and the optimal eta
 * @param eigenpairs in 1D the degree and the elements, then for modes 1 and 6 the eigenvalue, H1 and L2 errors
 * @param eigenvalues the dimension and the elements, then for degrees 3, 4 and 5 the errors of eigenvalues 1 and 6
 * @param conditioning the dimension and the degree, then plain IGA's lambda_min, each method's lambda_max, each one's
 *     condition number, and the reduction as a ratio and in percent
 */
public record Paper(String blending, String eigenpairs, String eigenvalues, String conditioning) {
    /** Where the numbers come from. */
    static final String CREDIT = "Quanling Deng and Victor M. Calo, “Outlier removal for isogeometric spectral"
            + " approximation with the optimally-blended quadratures”";

    /** The tables of {@link #CREDIT}. */
    public static final Paper PUBLISHED = new Paper("""
            1  1/2
            2  1/3
            3  -3/2
            4  -79/5
            5  -174
            6  -91177/35
            7  -105013/2
            """, """
            3  5     3.52e-7   4.95e-3  1.67e-4   3.05e-1  1.83e1   9.71e-1
            3  10    1.32e-9   5.75e-4  9.25e-6   3.21e-3  1.50     3.38e-2
            3  20    5.09e-12  7.05e-5  5.60e-7   9.57e-6  1.12e-1  1.01e-3
            3  40    1.12e-13  8.77e-6  3.47e-8   3.45e-8  1.20e-2  4.94e-5
            3  rate  8.04      3.05     4.08      7.76     3.54     4.79
            4  5     6.90e-9   5.26e-4  1.80e-5   3.05e-1  1.87e1   9.91e-1
            4  10    6.31e-12  2.91e-5  4.72e-7   7.59e-4  6.38e-1  1.45e-2
            4  20    5.75e-14  1.76e-6  1.41e-8   4.42e-7  1.91e-2  1.75e-4
            4  rate  10.09     4.11     5.16      9.70     4.97     6.23
            5  5     1.13e-10  5.65e-5  1.97e-6   3.06e-1  1.89e1   1.00
            5  10    1.15e-14  1.48e-6  2.43e-8   1.41e-4  2.63e-1  6.17e-3
            5  20    1.27e-14  4.42e-8  3.54e-10  1.72e-8  3.30e-3  3.06e-5
            5  rate  13.26     5.16     6.22      12.04    6.24     7.50
            """, """
            2  3     2.28e-5   1.63e-4  1.32e-6   8.52e-3   6.55e-8   1.30e-7
            2  6     8.05e-8   6.10e-4  1.09e-9   9.03e-5   1.29e-11  1.15e-5
            2  12    3.07e-10  1.94e-6  1.07e-12  6.06e-8   5.21e-14  1.61e-9
            2  24    1.31e-12  7.15e-9  1.35e-14  5.37e-11  9.45e-14  2.86e-13
            2  rate  8.02      8.19     10.12     10.54     7.95      12.8
            3  2     6.78e-4   3.33e-1  1.00e-4   3.33e-1   1.28e-5   3.33e-1
            3  4     2.15e-6   6.03e-4  6.74e-8   8.92e-5   1.79e-9   1.14e-5
            3  8     7.94e-9   1.92e-6  5.96e-11  5.99e-8   5.30e-13  1.59e-9
            3  16    3.06e-11  7.07e-9  3.00e-15  5.30e-11  4.66e-15  3.66e-13
            3  rate  8.13      8.48     11.5      10.82     12.26     13.19
            """, """
            1  3  9.87    1.46e5  9.87e4  1.47e4  1.00e4  1.47  32.17
            1  4  9.87    2.45e5  9.87e4  2.48e4  1.00e4  2.48  59.69
            1  5  9.87    3.93e5  1.00e5  3.98e4  1.02e4  3.92  74.47
            2  3  1.97e1  6.71e4  4.55e4  3.40e3  2.30e3  1.47  32.17
            2  4  1.97e1  1.13e5  4.55e4  5.72e3  2.30e3  2.48  59.69
            2  5  1.97e1  1.81e5  4.57e4  9.17e3  2.31e3  3.96  74.77
            3  3  2.96e1  1.12e4  7.58e3  3.78e2  2.56e2  1.48  32.23
            3  4  2.96e1  1.88e4  7.58e3  6.36e2  2.56e2  2.48  59.72
            3  5  2.96e1  3.02e4  7.59e3  1.02e3  2.56e2  3.98  74.89
            """);

    static List<List<String>> rows(String table) {
        return table.lines().map(line -> List.of(line.strip().split(" +"))).toList();
    }

    /** The paper's own method: its penalty is not this program's default. */
    static Method method(int degree, int elements) {
        return plain(degree, elements).withQuadrature("optimal").withPenalty("deng-calo");
    }

    static Method plain(int degree, int elements) {
        return Method.defaults()
                .withDegree(degree)
                .withElements(elements)
                .withBasis("bspline")
                .withQuadrature("gauss")
                .withPenalty("none");
    }

    /** The Dirichlet Laplacian on the unit interval, square or cube. */
    static Problem problem(int dimension) {
        return Problem.on(Collections.nCopies(dimension, Interval.of(0, 1)).toArray(new Interval[0]));
    }
}
