package iga.api.spi;

import java.util.List;

/**
 * The pencil of a problem that does not separate, which can only be applied. Products use the threads of the
 * computation that made the pencil, and do not depend on their number. The library implements this interface, and may
 * add to it.
 */
public interface MatrixFreePencil extends Pencil {
    /**
     * Multiplies several vectors by both matrices, faster than one by one and with the same result.
     *
     * @param vectors the vectors
     * @param stiffnessProducts for each, an array that receives K x
     * @param massProducts for each, an array that receives M x
     */
    default void applyAll(List<double[]> vectors, List<double[]> stiffnessProducts, List<double[]> massProducts) {
        for (int v = 0; v < vectors.size(); v++) {
            apply(vectors.get(v), stiffnessProducts.get(v), massProducts.get(v));
        }
    }

    /**
     * Applies a symmetric positive definite approximation of the inverse of K - &sigma; M, for some &sigma; a little
     * below the lowest eigenvalue. On several patches it holds an inner iteration, and is then linear and symmetric only
     * to a few percent. It runs on the calling thread, so treat several vectors in parallel.
     *
     * @param residual the vector
     * @param result receives the product; it may be the same array
     */
    void precondition(double[] residual, double[] result);

    /**
     * {@return new arrays that roughly span the lowest eigenvectors, perhaps fewer than asked for} They are the same
     * on every call, are not orthonormal, and have no symmetry that would hide an eigenvector.
     *
     * @param count the most wanted
     */
    default List<double[]> startingVectors(int count) {
        return List.of();
    }
}
