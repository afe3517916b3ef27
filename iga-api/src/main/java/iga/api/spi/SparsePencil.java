package iga.api.spi;

/**
 * The assembled pencil of a problem that does not separate, whose entries can be read. Assembly costs time and memory,
 * so a solver is offered this kind only if it refuses a plain {@link MatrixFreePencil} in {@link Eigensolver#admit}.
 * The library implements this interface, and may add to it.
 */
public interface SparsePencil extends MatrixFreePencil {
    /** {@return K} */
    SparseMatrix stiffness();

    /** {@return M, which need not have its entries in the same places as K} */
    SparseMatrix mass();
}
