package iga.api.spi;

import java.util.List;

/**
 * Replaces the assembled mass matrix, as lumping and mass scaling do. K stays as it is, so a box in 2D or 3D is then
 * solved as one problem, and not axis by axis.
 */
public interface MassTreatment extends Plugin {
    /**
     * The matrices of a whole problem, in the unknowns that its boundary conditions leave. The library implements this
     * interface, and may add to it.
     */
    interface Assembled {
        /** {@return K, which has its entries in the same places as M, the diagonal among them} */
        SparseMatrix stiffness();

        /** {@return the consistent M} */
        SparseMatrix mass();

        /**
         * {@return in a new array, the row sums that M had before the boundary conditions took columns away} They are
         * the integrals of the density times each basis function.
         *
         * @throws IllegalArgumentException if the functions of the basis do not add up to 1
         */
        double[] rowSums();

        /**
         * {@return the number of unknowns along each axis, of which the first runs fastest} Unknowns that are no tensor
         * product, such as those of several patches, count as one axis.
         */
        List<Integer> shape();
    }

    /**
     * {@return the matrix to use in place of M: positive definite, of the same size, with entries in any places}
     *
     * @param matrices K and the consistent M
     * @param parameters values for this treatment's {@link #parameters()}
     */
    SparseMatrix mass(Assembled matrices, Parameters parameters);
}
