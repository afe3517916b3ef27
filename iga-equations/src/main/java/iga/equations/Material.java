package iga.equations;

import iga.api.form.Form;
import iga.api.form.NamedCoefficient;
import iga.api.form.Weight;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Hooke's law: the matrix that takes the strain to the stress, both in Voigt's order and with engineering shears. */
final class Material {
    static final NamedCoefficient YOUNG = NamedCoefficient.of("young", 1, "Young's modulus, a formula in x, y, z.")
            .positive();
    static final NamedCoefficient POISSON = NamedCoefficient.of(
                    "poisson", 0.3, "Poisson's ratio, a formula in x, y, z.")
            .between(-1, 0.5, false);
    static final NamedCoefficient STIFFNESS = NamedCoefficient.optional(
                    "stiffness",
                    "Instead of --young and --poisson, a matrix in Voigt's order: xx, yy, xy in 2D, and xx, yy, zz, yz,"
                            + " xz, xy in 3D.")
            .positive()
            .asMatrix();
    static final NamedCoefficient DENSITY =
            NamedCoefficient.of("density", 1, "A formula in x, y, z.").positive();

    private Material() {}

    /** The law of a body in 3D. */
    static Weight inSpace(Form form) {
        return law(form, 3, 6, Material::lame);
    }

    /** The law where there is no strain across the plane. */
    static Weight inPlaneStrain(Form form) {
        return law(form, 2, 3, Material::lame);
    }

    /** The law where there is no stress across the plane, which turns lambda into 2 lambda mu / (lambda + 2 mu). */
    static Weight inPlaneStress(Form form) {
        return law(form, 2, 3, poisson -> poisson / (1 - poisson * poisson));
    }

    /** Lame's first constant, lambda, over Young's modulus. */
    private static double lame(double poisson) {
        return poisson / ((1 + poisson) * (1 - 2 * poisson));
    }

    private static Weight law(Form form, int axes, int rows, DoubleUnaryOperator lame) {
        if (!form.isGiven(STIFFNESS)) {
            // Young's modulus is a factor of its own, so that the matrix is constant wherever the ratio is.
            return form.coefficient(YOUNG)
                    .times(form.matrix(
                            rows,
                            ratio -> isotropic(lame.applyAsDouble(ratio[0]), 0.5 / (1 + ratio[0]), axes, rows),
                            form.coefficient(POISSON)));
        }
        for (NamedCoefficient isotropic : List.of(YOUNG, POISSON)) {
            if (form.isGiven(isotropic)) {
                throw new IllegalArgumentException(
                        "give either young and poisson or stiffness, got both " + isotropic + " and stiffness");
            }
        }
        return form.coefficient(STIFFNESS);
    }

    /** The stress is lambda tr(strain) I + 2 mu strain. */
    private static double[][] isotropic(double lambda, double mu, int axes, int rows) {
        double[][] matrix = new double[rows][rows];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < axes && row < axes; column++) {
                matrix[row][column] = lambda;
            }
            matrix[row][row] += row < axes ? 2 * mu : mu;
        }
        return matrix;
    }
}
