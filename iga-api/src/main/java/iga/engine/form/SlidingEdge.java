package iga.engine.form;

import iga.api.problem.Face;
import iga.api.problem.Geometry;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.spi.Mesh;
import iga.engine.coefficient.Role;
import iga.engine.geometry.Jacobians;
import iga.engine.geometry.Pullback;
import iga.engine.geometry.Sides;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The condition du/dn = 0 on an edge of a plate that the map's grid lines meet obliquely. The normal slope then mixes
 * the derivatives along both axes, so no space of one axis can impose it. Nitsche's method does, at the full order, by
 * adding to K the integral over the edge of
 *
 * <pre>
 * rigidity (gamma du/dn dv/dn - m(u) dv/dn - m(v) du/dn),    m(u) = u_nn + poisson u_tt
 * </pre>
 *
 * @param penalty gamma times the distance across the edge in which its parameter changes by 1
 */
record SlidingEdge(Face face, double poisson, double penalty) implements Integrand {
    /**
     * With a constant Jacobian and rigidity, K is positive once gamma exceeds (p + 1)^2 over the element's depth, for each
     * edge of the element. The rest of this factor is a margin.
     */
    private static final double STABILITY = 16;

    /** Where |det J| is small, a squared curvature grows like its inverse to this power, at worst. */
    private static final int VOLUME_POWER = 6;

    /** A penalty raised by more than this would drown the bending of the element in its rounding. */
    private static final double MAX_WEAKENING = 1e8;

    /** How far from its ends, as a share of a span, a face is first sampled: a pole there is singular by right. */
    private static final double NEAR_END = 1e-6;

    /** Grid lines at whose angle the cosine is below this meet at right angles, to rounding. */
    private static final double ORTHOGONAL = 1e-13;

    private static final int POINTS_PER_SPAN = 11;

    static Term term(Problem problem, Face face, Mesh mesh, int degree) {
        boolean upper = Sides.isUpper(face);
        double h = mesh.width(upper ? mesh.elements() - 1 : 0);
        // Functional k is the derivative of order k across the face, so that orders mean what they do on the cells.
        Region edge = Region.face(
                face,
                mesh,
                Functional.atEnd(mesh, upper, 1),
                Functional.atEnd(mesh, upper, 0, 1 / h),
                Functional.atEnd(mesh, upper, 0, 0, 1 / (h * h)));
        double penalty = STABILITY * weakening(problem, face, h) * (degree + 1) * (degree + 1) / h;
        Integrand integrand = new SlidingEdge(face, problem.poisson(), penalty);
        return new Term(Matrix.STIFFNESS, edge, integrand, Role.RIGIDITY, 1);
    }

    /** The largest factor, at least 1, by which the energy weighs less inside the elements of a face than on it. */
    private static double weakening(Problem problem, Face face, double h) {
        Pullback onFace = new Pullback(problem, line(problem, face, 0));
        double[] volume = onFace.volume();
        double[] rigidity = onFace.times(Role.RIGIDITY, onFace.volume());
        double weakening = 1;
        for (double depth : new double[] {h / 4, h / 2, 3 * h / 4}) {
            Pullback inside = new Pullback(problem, line(problem, face, depth));
            double[] innerVolume = inside.volume();
            double[] innerRigidity = inside.times(Role.RIGIDITY, inside.volume());
            for (int n = 0; n < volume.length; n++) {
                double ratio = rigidity[n] / innerRigidity[n] * Math.pow(innerVolume[n] / volume[n], VOLUME_POWER);
                weakening = Math.max(weakening, ratio);
            }
        }
        if (!(weakening <= MAX_WEAKENING)) {
            throw new IllegalArgumentException("face " + face + " cannot be sliding: the geometry is singular on it, or"
                    + " the rigidity falls too steeply beside it; use a map that is regular there, or more elements");
        }
        return weakening;
    }

    /** Points along a face, or along the grid line at some depth from it. */
    private static double[][] line(Problem problem, Face face, double depth) {
        Mesh along = problem.geometry().orElseThrow().spans(1 - face.axis()).subdivided(POINTS_PER_SPAN);
        Interval across = problem.box().get(face.axis());
        double[][] grid = new double[2][];
        grid[face.axis()] = new double[] {Sides.isUpper(face) ? across.end() - depth : across.start() + depth};
        grid[1 - face.axis()] = IntStream.range(0, along.elements())
                .boxed()
                .flatMapToDouble(part -> DoubleStream.of(NEAR_END, 1 - NEAR_END)
                        .map(share -> along.point(part) + share * along.width(part)))
                .toArray();
        return grid;
    }

    /** Whether the grid lines that cross a face fail to meet it at right angles somewhere. */
    static boolean isOblique(Problem problem, Face face) {
        Geometry map = problem.geometry().orElse(null);
        if (map == null) {
            return false;
        }
        Jacobians jacobians = new Jacobians(map, line(problem, face, 0));
        double[] products = jacobians.normalProduct(0, 1);
        return IntStream.range(0, products.length)
                .anyMatch(n -> Math.abs(products[n]) > ORTHOGONAL * jacobians.speed(0, n) * jacobians.speed(1, n));
    }

    @Override
    public int[][] derivatives(int dimension, boolean mapped) {
        return Curvatures.ON_MAP;
    }

    @Override
    public double[] entry(Pullback points, int i, int j) {
        double[][] across = points.gradient(face.axis() == 0 ? new int[] {1, 0} : new int[] {0, 1});
        Share u = new Share(points, Curvatures.ON_MAP[i]);
        Share v = new Share(points, Curvatures.ON_MAP[j]);
        double[] entry = points.surface(face.axis());
        for (int n = 0; n < entry.length; n++) {
            double steepness = Math.hypot(across[0][n], across[1][n]);
            double outwards = (Sides.isUpper(face) ? 1 : -1) / steepness;
            double x = outwards * across[0][n];
            double y = outwards * across[1][n];
            entry[n] *= penalty * steepness * u.slope(n, x, y) * v.slope(n, x, y)
                    - u.moment(n, x, y, poisson) * v.slope(n, x, y)
                    - v.moment(n, x, y, poisson) * u.slope(n, x, y);
        }
        return entry;
    }

    /** What one derivative by the parameters adds to the slope and to m, at point n with the unit normal (x, y). */
    private static final class Share {
        private final double[][] gradient;
        private final double[][] hessian;

        Share(Pullback points, int[] orders) {
            gradient = points.gradient(orders);
            hessian = points.hessian(orders);
        }

        double slope(int n, double x, double y) {
            return x * gradient[0][n] + y * gradient[1][n];
        }

        double moment(int n, double x, double y, double poisson) {
            double normal = x * x * hessian[0][n] + y * y * hessian[1][n] + 2 * x * y * hessian[2][n];
            return (1 - poisson) * normal + poisson * (hessian[0][n] + hessian[1][n]);
        }
    }
}
