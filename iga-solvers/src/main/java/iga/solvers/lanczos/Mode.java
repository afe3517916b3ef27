package iga.solvers.lanczos;

import iga.solvers.block.Blocks;

/** An eigenvalue, its M-normal vector, and the 2-norm of K x - &lambda; M x over that of M x. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too long to copy.
record Mode(double value, double[] vector, double residual) {
    /** Overwrites K x. */
    static Mode of(double value, double[] vector, double[] stiffnessProduct, double[] massProduct) {
        Blocks.subtract(stiffnessProduct, value, massProduct, stiffnessProduct);
        return new Mode(value, vector, Blocks.norm(stiffnessProduct) / Blocks.norm(massProduct));
    }

    Mode withoutVector() {
        return new Mode(value, new double[0], residual);
    }
}
