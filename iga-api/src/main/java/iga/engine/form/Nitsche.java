package iga.engine.form;

import iga.api.problem.Face;
import iga.api.problem.Geometry;
import iga.api.problem.Problem;
import iga.engine.declaration.DeclaredTerm;
import iga.engine.declaration.Formulation;
import iga.engine.declaration.Rows;
import iga.engine.geometry.Jacobians;
import iga.engine.geometry.Pullback;
import iga.linalg.Tensors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An essential condition that no tensor-product space can impose, because it turns along its face: the normal component of
 * a vector on a curved face, or the normal slope of a plate on an edge that the grid lines meet obliquely. Nitsche's
 * method imposes it at the full order.
 *
 * <p>Let g(u) be what must vanish, and z(u) what B becomes when each of its highest derivatives is replaced by g(u) times
 * the matching components of the normal. Then z(v)' C (B u) is the flux that does work on g(v), and K gains the integral
 * over the face of
 *
 * <pre>
 * gamma z(v)' C z(u) - z(v)' C (B u) - z(u)' C (B v)
 * </pre>
 *
 * for each term of K that has the highest derivatives. For a plate, the flux is the bending moment.
 */
final class Nitsche implements Integrand {
    /**
     * With a constant Jacobian and weight, K is positive once gamma exceeds (p + 1)^2 over the element's depth, for each
     * face of the element. The rest of this factor is a margin.
     */
    private static final double STABILITY = 16;

    /** A penalty raised by more than this would drown the energy of the element in its rounding. */
    private static final double MAX_WEAKENING = 1e8;

    /** Grid lines at whose angle the cosine is below this meet at right angles, to rounding. */
    private static final double ORTHOGONAL = 1e-13;

    private final Formulation form;
    private final Face face;
    private final List<DeclaredTerm> terms = new ArrayList<>();
    private final Derivatives derivatives;

    /** The rows that vanish; the slope along the normal if there are none. */
    private final @Nullable Rows fixed;

    /** Each component, or for the slope the gradient. */
    private final Rows traces;

    /** Gamma times the distance across the face in which its parameter changes by 1. */
    private final double penalty;

    /** For elements of some degree and width across the face. */
    Nitsche(Problem patch, Face face, @Nullable Rows fixed, int degree, double width) {
        this.face = face;
        this.fixed = fixed;
        form = Formulation.of(patch.declaration());
        traces = form.allComponents(fixed == null);
        List<Rows> quantities = new ArrayList<>(List.of(traces));
        for (DeclaredTerm term : form.terms()) {
            if (!term.inMass() && term.quantity().order() == form.order()) {
                terms.add(term);
                quantities.add(term.quantity());
            }
        }
        derivatives = new Derivatives(quantities, patch);
        penalty = STABILITY * weakening(patch, width) * (degree + 1) * (degree + 1) / width;
    }

    /** Whether the grid lines that cross an edge of a plate fail to meet it at right angles somewhere. */
    static boolean isOblique(Problem plate, Face face) {
        Geometry map = plate.geometry().orElse(null);
        if (map == null) {
            return false;
        }
        Jacobians jacobians = new Jacobians(map, FacePoints.grid(plate, face, 0));
        double[] products = jacobians.normalProduct(0, 1);
        return IntStream.range(0, products.length)
                .anyMatch(n -> Math.abs(products[n]) > ORTHOGONAL * jacobians.speed(0, n) * jacobians.speed(1, n));
    }

    /** The largest factor, at least 1, by which the energy weighs less inside the elements of the face than on it. */
    private double weakening(Problem patch, double width) {
        // Where |det J| is small, the square of a derivative grows like its inverse to this power, at worst.
        int power = 4 * form.order() - 2;
        Pullback onFace = new Pullback(patch, FacePoints.grid(patch, face, 0));
        double[] volume = onFace.volume();
        double[] strength = strength(onFace);
        double weakening = 1;
        for (double depth : new double[] {width / 4, width / 2, 3 * width / 4}) {
            Pullback inside = new Pullback(patch, FacePoints.grid(patch, face, depth));
            double[] innerVolume = inside.volume();
            double[] innerStrength = strength(inside);
            for (int n = 0; n < volume.length; n++) {
                double ratio = strength[n] / innerStrength[n] * Math.pow(innerVolume[n] / volume[n], power);
                weakening = Math.max(weakening, ratio);
            }
        }
        if (!(weakening <= MAX_WEAKENING)) {
            throw new IllegalArgumentException("face " + face + " cannot be " + patch.boundary(face)
                    + ": the geometry is singular on it, or the stiffness falls too steeply beside it; use a map that is"
                    + " regular there, or more elements");
        }
        return weakening;
    }

    /** The sum of the traces of the weights, times |det J|. */
    private double[] strength(Pullback points) {
        double[] sum = new double[points.size()];
        for (DeclaredTerm term : terms) {
            double[][] weight = points.values(term.weight(), null);
            for (int entry = 0; entry < weight.length; entry += term.weight().rows() + 1) {
                sum = Derivatives.plus(sum, weight[entry], points.volume());
            }
        }
        return sum;
    }

    @Override
    public int[][] derivatives(int dimension, boolean mapped) {
        return derivatives.orders();
    }

    @Override
    public int component(int derivative) {
        return derivatives.component(derivative);
    }

    @Override
    public double[] entry(Pullback points, int i, int j) {
        Columns columns = points.cached(this, Columns.class, () -> new Columns(points));
        double[] entry = new double[points.size()];
        for (int t = 0; t < terms.size(); t++) {
            double[] held = Derivatives.dot(columns.weightedZ[t][i], columns.z[t][j], entry.length);
            Tensors.addProduct(columns.gamma, held, entry, entry.length);
            Tensors.addScaled(-1, Derivatives.dot(columns.weightedZ[t][i], columns.b[t][j], entry.length), entry);
            Tensors.addScaled(-1, Derivatives.dot(columns.weightedZ[t][j], columns.b[t][i], entry.length), entry);
        }
        Tensors.multiply(points.surface(face.axis()), entry, entry, entry.length);
        return entry;
    }

    /** For each term and derivative, its column of B, of z and of C z. */
    private final class Columns {
        final double[][][][] b = new double[terms.size()][derivatives.size()][][];
        final double[][][][] z = new double[terms.size()][derivatives.size()][][];
        final double[][][][] weightedZ = new double[terms.size()][derivatives.size()][][];
        final double[] gamma;

        Columns(Pullback points) {
            double[] volume = points.volume();
            gamma = points.surface(face.axis());
            Arrays.setAll(gamma, n -> penalty * gamma[n] / volume[n]);
            double[][] normal = points.normal(face);
            double[][] projector =
                    fixed == null ? new double[0][] : FixedDirections.projector(fixed, form.components(), points, face);
            for (int i = 0; i < derivatives.size(); i++) {
                double[][] trace = derivatives.column(i, traces, points, face);
                double[][] g = fixed == null
                        ? new double[][] {Derivatives.dot(normal, trace, points.size())}
                        : Derivatives.weighted(projector, trace);
                for (int t = 0; t < terms.size(); t++) {
                    b[t][i] = derivatives.column(i, terms.get(t).quantity(), points, face);
                    z[t][i] = alongNormal(terms.get(t).quantity(), g, normal, points);
                    weightedZ[t][i] =
                            Derivatives.weighted(points.values(terms.get(t).weight(), face), z[t][i]);
                }
            }
        }

        private double[][] alongNormal(Rows quantity, double[][] g, double[][] normal, Pullback points) {
            double[][] column = new double[quantity.rows()][];
            Arrays.fill(column, Derivatives.ZERO);
            for (int row = 0; row < column.length; row++) {
                for (Rows.Summand summand : quantity.summands(row)) {
                    if (summand.axes().size() == form.order()) {
                        double[] values = g[summand.component()];
                        for (int axis : summand.axes()) {
                            values = Derivatives.plus(Derivatives.ZERO, normal[axis], values);
                        }
                        column[row] = Derivatives.plus(column[row], Derivatives.factor(summand, points, face), values);
                    }
                }
            }
            return column;
        }
    }
}
