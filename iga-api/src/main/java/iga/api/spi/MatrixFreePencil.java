package iga.api.spi;

/**
 * The pencil of a problem that does not separate, which can only be applied. The library implements this interface,
 * and may add to it.
 */
public interface MatrixFreePencil extends Pencil {
    /**
     * Applies a symmetric positive definite approximation of the inverse of K, shifted to be definite.
     *
     * @param residual the vector
     * @param result receives the product
     */
    void precondition(double[] residual, double[] result);
}
