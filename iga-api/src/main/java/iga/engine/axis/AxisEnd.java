package iga.engine.axis;

import iga.api.problem.Boundary;
import iga.api.spi.Mesh;
import iga.api.spi.OperatorEnd;
import iga.engine.coefficient.Profile;
import java.util.ArrayList;
import java.util.List;

/**
 * The operator at one end of an axis. Its identities come from power series in s = (x - end) / h: the coefficient of
 * h^k u^(k) in a functional is that functional's value on s^k / k!.
 */
public final class AxisEnd implements OperatorEnd {
    private final AxisProblem axis;
    private final boolean upper;
    private final int degree;
    private final double h;

    public AxisEnd(AxisProblem axis, Mesh mesh, int degree, boolean upper) {
        this.axis = axis;
        this.upper = upper;
        this.degree = degree;
        this.h = mesh.width(upper ? mesh.elements() - 1 : 0);
    }

    @Override
    public int degree() {
        return degree;
    }

    @Override
    public double elementSize() {
        return h;
    }

    @Override
    public double length() {
        return axis.interval().length();
    }

    @Override
    public double diffusion() {
        return valueOf(axis.diffusion());
    }

    @Override
    public double potential() {
        return valueOf(axis.potential());
    }

    @Override
    public double density() {
        return valueOf(axis.density());
    }

    private double valueOf(Profile profile) {
        requireSmooth();
        return profile.at(axis.end(upper));
    }

    private void requireSmooth() {
        if (!axis.hasConstantCoefficients() && !axis.isSmoothAt(upper, h)) {
            throw new IllegalArgumentException("a penalty or an outlier-free basis needs smooth coefficients, and a"
                    + " positive diffusion and density, at each end, but at "
                    + axis.potential().point(axis.end(upper)) + " they are not; use bspline with penalty none or auto");
        }
    }

    @Override
    public List<double[]> identities() {
        Boundary boundary = axis.boundary(upper);
        boolean dirichlet = boundary.kind() == Boundary.Kind.DIRICHLET;
        List<double[]> identities = new ArrayList<>();
        int lowest = dirichlet ? 2 : 1;
        if (lowest >= degree) {
            return identities;
        }
        requireSmooth();
        double[] kappa = axis.smoothness().series(axis.diffusion(), upper, h, degree);
        double[] potential = axis.smoothness().series(axis.potential(), upper, h, degree);
        double[] rho = axis.smoothness().series(axis.density(), upper, h, degree);
        double robin = (upper ? h : -h) * boundary.beta() / kappa[0];
        for (int order = lowest; order < degree; order += 2) {
            double[] identity = new double[order + 1];
            double factorial = 1;
            for (int k = 0; k <= order; k++) {
                double[] u = new double[degree + 1];
                u[k] = 1 / factorial;
                factorial *= k + 1;
                for (int power = 0; power < order / 2; power++) {
                    u = operate(kappa, potential, rho, u);
                }
                identity[k] = dirichlet ? u[0] : u[1] + robin * u[0];
            }
            for (int k = 0; k <= order; k++) {
                identity[k] /= identity[order];
            }
            identities.add(identity);
        }
        return identities;
    }

    /** The series of L u, scaled so that its leading term is u'' in s. Each use spoils two more terms at the top. */
    private double[] operate(double[] kappa, double[] potential, double[] rho, double[] u) {
        double[] divergence = derivative(product(kappa, derivative(u)));
        double[] reaction = product(potential, u);
        double[] result = new double[u.length];
        for (int m = 0; m < u.length; m++) {
            result[m] = (divergence[m] - h * h * reaction[m]) / kappa[0];
            for (int j = 1; j <= m; j++) {
                result[m] -= rho[j] / rho[0] * result[m - j];
            }
        }
        return result;
    }

    private static double[] derivative(double[] series) {
        double[] result = new double[series.length];
        for (int m = 1; m < series.length; m++) {
            result[m - 1] = m * series[m];
        }
        return result;
    }

    private static double[] product(double[] a, double[] b) {
        double[] result = new double[a.length];
        for (int m = 0; m < a.length; m++) {
            for (int j = 0; j <= m; j++) {
                result[m] += a[j] * b[m - j];
            }
        }
        return result;
    }
}
