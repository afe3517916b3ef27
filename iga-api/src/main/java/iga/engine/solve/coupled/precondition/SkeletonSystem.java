package iga.engine.solve.coupled.precondition;

import iga.linalg.Tensors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The glued fit of all patches in their modal bases, and its solution. An unknown inside a patch meets only those on the
 * patch's faces, so it is eliminated at once. The skeleton of faces, edges and vertices is left, and is solved by conjugate
 * gradients. Their preconditioner extends each vertex to the edges and each edge to the faces with little energy, and is
 * diagonal in that basis. A step costs about 25 operations for each unknown, far less than a product with K.
 */
final class SkeletonSystem {
    /** The error that is left, in the energy. The fit itself is seldom nearer to K than this. */
    private static final double ACCURACY = 0.03;

    /** The steps grow with the number of patches across the domain, and with the logarithm of the finest element. */
    private static final int MAX_STEPS = 300;

    /** The unknowns of the skeleton are numbered before those inside the patches. */
    private final int skeleton;

    /** By the level of a row, its entries in the columns of the level below. The last level is inside the patches. */
    private final List<Couplings> downwards = new ArrayList<>();

    /** The entries between opposite ends of an axis. */
    private final Couplings across = new Couplings();

    private final double[] diagonal;

    /** The diagonal without the slopes that leave an unknown's own edge or face. */
    private final double[] tangential;

    /** About the energy of each function of the skeleton once it is extended. */
    private final double[] energies;

    SkeletonSystem(int dimension, int size, int skeleton) {
        this.skeleton = skeleton;
        diagonal = new double[skeleton];
        energies = new double[skeleton];
        tangential = new double[size];
        for (int level = 0; level <= dimension; level++) {
            downwards.add(new Couplings());
        }
    }

    Couplings startRow(int unknown, int level) {
        downwards.get(level).startRow(unknown);
        return downwards.get(level);
    }

    void addAcross(int unknown, int opposite, double entry) {
        across.startRow(unknown);
        across.add(opposite, entry);
    }

    void addDiagonals(int unknown, double whole, double tangentialPart, double energy) {
        tangential[unknown] += tangentialPart;
        if (unknown < skeleton) {
            diagonal[unknown] += whole;
            energies[unknown] += energy;
        }
    }

    /** Solves in place. */
    void solve(double[] vector) {
        Couplings inside = downwards.get(downwards.size() - 1);
        inside.condense(tangential, vector);
        System.arraycopy(conjugateGradients(Arrays.copyOf(vector, skeleton)), 0, vector, 0, skeleton);
        for (int unknown = skeleton; unknown < vector.length; unknown++) {
            vector[unknown] /= tangential[unknown];
        }
        inside.extend(tangential, vector);
    }

    private double[] conjugateGradients(double[] residual) {
        double[] solution = new double[skeleton];
        double[] direction = preconditioned(residual);
        double square = Tensors.dot(residual, direction);
        double gained = 0;
        for (int step = 0; step < MAX_STEPS && square > ACCURACY * ACCURACY * gained; step++) {
            double[] product = complementTimes(direction);
            double length = square / Tensors.dot(direction, product);
            if (!(length > 0 && Double.isFinite(length))) {
                return step == 0 ? direction : solution;
            }
            Tensors.addScaled(length, direction, solution);
            Tensors.addScaled(-length, product, residual);
            gained += length * square;
            double[] next = preconditioned(residual);
            double before = square;
            square = Tensors.dot(residual, next);
            Tensors.addScaled(square / before, direction, next);
            direction = next;
        }
        return solution;
    }

    /** The Schur complement on the skeleton, times a vector. */
    private double[] complementTimes(double[] x) {
        double[] product = new double[skeleton];
        Tensors.multiply(diagonal, x, product, skeleton);
        across.addSymmetric(x, product);
        int inside = downwards.size() - 1;
        for (int level = 1; level < inside; level++) {
            downwards.get(level).addSymmetric(x, product);
        }
        downwards.get(inside).subtractEliminated(tangential, x, product);
        return product;
    }

    private double[] preconditioned(double[] residual) {
        double[] result = residual.clone();
        for (int level = downwards.size() - 2; level > 0; level--) {
            downwards.get(level).condense(tangential, result);
        }
        for (int unknown = 0; unknown < skeleton; unknown++) {
            result[unknown] /= energies[unknown];
        }
        for (int level = 1; level < downwards.size() - 1; level++) {
            downwards.get(level).extend(tangential, result);
        }
        return result;
    }
}
