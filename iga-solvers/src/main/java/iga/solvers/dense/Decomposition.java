package iga.solvers.dense;

/** The one step that a library supplies. Each implementation is the only class that names its library. */
interface Decomposition {
    /**
     * All eigenvectors of K x = lambda M x, one to a row, M-orthonormal, in any order. The matrices are finite, exactly
     * symmetric and of about unit size, and may be overwritten.
     */
    double[][] eigenvectors(double[][] stiffness, double[][] mass);
}
