package iga.api.result;

import iga.api.method.Method;
import iga.api.problem.Problem;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** The modes that were asked for, with what is known of the whole discrete problem. */
public interface Spectrum extends Eigenmodes {
    /** {@return the problem that was solved} */
    Problem problem();

    /**
     * {@return what was used: a degree and a mesh for each axis, and each plugin in place of {@code auto}} Solving with
     * it gives this spectrum again, unless a tolerance was met at a singular or infinite end. The meshes then leave out
     * the points that doubles cannot tell from the end, and those where the modes have died away.
     */
    Method method();

    /** {@return the size of the discrete problem} That is its number of modes, less the unknowns that have no mass. */
    long unknowns();

    /** {@return the lowest eigenvalue of the discrete problem, computed when first asked for} */
    double lambdaMin();

    /**
     * {@return the highest eigenvalue of the discrete problem, computed when first asked for} It is infinite if the equation
     * leaves some unknowns without mass, as Steklov's does.
     */
    double lambdaMax();

    /** {@return lambdaMax / lambdaMin, which is undefined unless lambdaMin is positive} Deng and Calo's (23). */
    default OptionalDouble conditionNumber() {
        return lambdaMin() > 0 && Double.isFinite(lambdaMax())
                ? OptionalDouble.of(lambdaMax() / lambdaMin())
                : OptionalDouble.empty();
    }

    /** {@return 2 / sqrt(lambdaMax), the longest stable step of central differences, if lambdaMax is positive} Buckling has no time, and so none. */
    default OptionalDouble criticalTimeStep() {
        return !problem().declaration().hasLoadFactors() && lambdaMax() > 0 && Double.isFinite(lambdaMax())
                ? OptionalDouble.of(2 / Math.sqrt(lambdaMax()))
                : OptionalDouble.empty();
    }

    /**
     * {@return the estimated relative error of an eigenvalue, if the mesh was chosen by a tolerance} It is relative to
     * the eigenvalue's size, or to a hundredth of the distance to the nearest other eigenvalue if that is more, so
     * that zero has an estimate too.
     *
     * @param mode from {@link #first} to {@link #last}
     */
    OptionalDouble errorEstimate(long mode);

    /**
     * {@return the same range of modes of the continuous problem, where they have a closed form} They do for a problem that
     * {@link Problem#isSeparable separates} and has constant coefficients, if each face is Dirichlet, Neumann, periodic,
     * simply supported or sliding. A column on an elastic foundation has none.
     */
    Optional<Eigenmodes> exact();

    /**
     * {@return where the continuous spectrum begins, if there is one and its start is known} An infinite interval or a
     * strongly singular end can bring one. Every mode held lies below it, and there may be none.
     */
    default OptionalDouble continuum() {
        return OptionalDouble.empty();
    }

    /** {@return how many iterations the eigensolver took on the last mesh, if it is an iterative one} */
    default OptionalInt iterations() {
        return OptionalInt.empty();
    }

    /** {@return K and M} */
    Matrices matrices();

    /**
     * {@return a solution v of K v = &lambda; M v for the {@link #matrices}, with v<sup>T</sup> M v = 1} The vectors of
     * different modes are orthogonal in M. Each stands for a positive multiple of its {@link #eigenfunction}.
     *
     * @param mode from {@link #first} to {@link #last}
     */
    default double[] eigenvector(long mode) {
        throw new UnsupportedOperationException(getClass().getName() + " has no eigenvectors");
    }

    /** {@return what a user should know about this result, a sentence each; usually nothing} */
    List<String> warnings();
}
