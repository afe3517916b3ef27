package iga.penalty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Derives the weights of {@link KnotMassPenalty} at one kind of end, on a rod of unit elements.
 *
 * <p>Let the rows of F be what a true mode leaves at zero: the slope at a Neumann end, and the first few jumps of the
 * p-th derivative. M is to gain F' A F, so that no eigenvalue exceeds cap pi^2. That is to say that B + F' A F has no
 * negative eigenvalue, with B = M - K / (cap pi^2). B itself has one for each outlier.
 *
 * <p>The Schur complement X = -F inv(B) F' has as many positive eigenvalues. For any positive definite C, let X v = e C v
 * with v' C v = 1, and let A be the sum of v v' / e over the positive e. This A puts each outlier exactly on the cap, and
 * has the least trace(A C) of all that reach it. So C is chosen to measure harm: what the discrete smooth waves leave in
 * F, relative to the error that they have anyway. The rows of weights are the v / sqrt(e).
 *
 * @param jumps how many jumps F has
 * @param cap a lower one costs the low modes accuracy: 1.02 at Dirichlet degree 5 puts errors of 7% among the lowest tenth
 * @param caution the share of F inv(M) F' in C, which keeps the weights small where smooth waves say little
 */
record KnotMassDerivation(int degree, String condition, int jumps, double cap, double caution) {
    /** The choices behind the weights that are shipped. Degree 2 has no outlier at a Dirichlet end. */
    static final List<KnotMassDerivation> SHIPPED = List.of(
            new KnotMassDerivation(2, "dirichlet", 1, 1.02, 0.1),
            new KnotMassDerivation(3, "dirichlet", 2, 1.02, 0.1),
            new KnotMassDerivation(4, "dirichlet", 2, 1.02, 100),
            new KnotMassDerivation(5, "dirichlet", 4, 2, 3),
            new KnotMassDerivation(6, "dirichlet", 4, 2.5, 3),
            new KnotMassDerivation(2, "neumann", 0, 1.02, 0.1),
            new KnotMassDerivation(3, "neumann", 0, 1.02, 0.1),
            new KnotMassDerivation(4, "neumann", 2, 1.02, 3),
            new KnotMassDerivation(5, "neumann", 4, 1.02, 100),
            new KnotMassDerivation(6, "neumann", 5, 1.5, 3));

    /** The smooth waves have the numbers 0.1, 0.2, ... 1, which is up to a third of the mesh's highest. */
    private static final int WAVES = 10;

    /** A row for each outlier: the weight of the slope, at a Neumann end, and then those of the jumps. */
    List<double[]> rows() {
        UnitSplines splines = new UnitSplines(degree);
        RealMatrix whole = functionals(splines);
        int first = hasSlope() ? 0 : 1;
        int last = splines.size - 1 - first;
        RealMatrix functionals = whole.getSubMatrix(0, whole.getRowDimension() - 1, first, last);
        RealMatrix mass = splines.mass.getSubMatrix(first, last, first, last);
        RealMatrix stiffness = splines.stiffness.getSubMatrix(first, last, first, last);
        RealMatrix slack = mass.subtract(stiffness.scalarMultiply(1 / (cap * Math.PI * Math.PI)));
        RealMatrix schur = between(functionals, slack).scalarMultiply(-1);
        RealMatrix harm = between(functionals, mass).scalarMultiply(caution).add(leftBySmoothWaves(splines, whole));

        RealMatrix inverseRoot = MatrixUtils.inverse(new CholeskyDecomposition(harm).getL());
        EigenDecomposition pairs =
                new EigenDecomposition(symmetric(inverseRoot.multiply(schur).multiply(inverseRoot.transpose())));
        List<double[]> rows = new ArrayList<>();
        for (int i = outliers(slack) - 1; i >= 0; i--) {
            RealVector row = inverseRoot.preMultiply(pairs.getEigenvector(i));
            rows.add(row.mapMultiply(Math.signum(row.getEntry(0)) / Math.sqrt(pairs.getRealEigenvalue(i)))
                    .toArray());
        }
        return rows;
    }

    boolean hasSlope() {
        return condition.equals("neumann");
    }

    private RealMatrix functionals(UnitSplines splines) {
        List<double[]> rows = new ArrayList<>();
        if (hasSlope()) {
            rows.add(splines.derivatives(1, 0).toArray());
        }
        for (int knot = 1; knot <= jumps; knot++) {
            rows.add(splines.jumps(knot).toArray());
        }
        return MatrixUtils.createRealMatrix(rows.toArray(double[][]::new));
    }

    /** Each of the rod's two ends has half of them. */
    private static int outliers(RealMatrix slack) {
        double[] eigenvalues = new EigenDecomposition(symmetric(slack)).getRealEigenvalues();
        return (int) Arrays.stream(eigenvalues).filter(value -> value < 0).count() / 2;
    }

    /** The mean of r r' over sines and cosines, where r is what Galerkin's error leaves in F, over that error's energy. */
    private RealMatrix leftBySmoothWaves(UnitSplines splines, RealMatrix functionals) {
        RealMatrix sum = MatrixUtils.createRealMatrix(functionals.getRowDimension(), functionals.getRowDimension());
        double softness = SoftDerivation.softness(splines);
        for (int wave = 1; wave <= WAVES; wave++) {
            double number = (double) wave / WAVES;
            for (double phase : new double[] {0, Math.PI / 2}) {
                RealVector left =
                        functionals.operate(splines.withSlopeNearest(x -> number * Math.cos(number * x + phase)));
                if (hasSlope()) {
                    left.addToEntry(0, -number * Math.cos(phase));
                }
                sum = sum.add(
                        left.outerProduct(left).scalarMultiply(1 / (softness * Math.pow(number, 2 * degree) * WAVES)));
            }
        }
        return sum;
    }

    /** F inv(matrix) F'. */
    private static RealMatrix between(RealMatrix functionals, RealMatrix matrix) {
        return symmetric(
                functionals.multiply(new LUDecomposition(matrix).getSolver().solve(functionals.transpose())));
    }

    private static RealMatrix symmetric(RealMatrix matrix) {
        return matrix.add(matrix.transpose()).scalarMultiply(0.5);
    }
}
