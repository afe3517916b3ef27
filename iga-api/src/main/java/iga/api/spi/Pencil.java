package iga.api.spi;

/**
 * The symmetric matrices of K x = &lambda; M x, Deng and Calo's equations (5) and (6). Any thread may use a pencil at any
 * time.
 */
public interface Pencil {
    /** {@return the number of unknowns} */
    int size();

    /**
     * Multiplies a vector by both matrices.
     *
     * @param x the vector
     * @param stiffnessProduct receives K x
     * @param massProduct receives M x
     */
    void apply(double[] x, double[] stiffnessProduct, double[] massProduct);

    /**
     * {@return x'K x / x'M x, as accurately as this pencil can give it} A dense solver leaves an error of an ulp of
     * the largest eigenvalue in every eigenvalue. The quotient of its vector does not have that error.
     *
     * @param x a vector other than zero
     */
    double rayleighQuotient(double[] x);
}
