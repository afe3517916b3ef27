package iga.equation;

import iga.api.form.Field;
import iga.api.form.Form;
import iga.api.form.NamedCoefficient;
import iga.api.form.Quantity;
import iga.api.spi.Equation;
import java.util.List;

/** Isotropic elasticity by Lame's constants, in plane strain or in 3D: a vector field, with all that one can ask of a form. */
public final class LameEquation implements Equation {
    private static final NamedCoefficient LAME =
            NamedCoefficient.of("lame", 1, "Lame's first constant.").positive();
    private static final NamedCoefficient SHEAR =
            NamedCoefficient.of("shear", 1, "The shear modulus.").positive();

    @Override
    public String name() {
        return "lame";
    }

    @Override
    public String description() {
        return "the vibration of an isotropic solid of density 1";
    }

    @Override
    public List<NamedCoefficient> coefficients() {
        return List.of(LAME, SHEAR);
    }

    @Override
    public void define(Form form) {
        int axes = form.coordinates();
        Field u = form.field("displacement", axes);
        Quantity strain = u.symmetricGradient();
        form.stiffness(
                strain,
                form.matrix(strain.rows(), values -> shear(values[0], axes, strain.rows()), form.coefficient(SHEAR)));
        form.stiffness(u.divergence(), form.coefficient(LAME));
        form.mass(u.value(), form.constant(1));
        form.condition("clamped", face -> face.fix(u.value()));
        form.condition("free", face -> {});
        form.condition("sliding", face -> face.fix(face.normalComponent(u.value())));
        form.condition("spring", "K", (face, k) -> face.stiffness(face.normalComponent(u.value()), form.constant(k)));
        if (axes == 3) {
            form.defaultTolerance(1e-4);
        }
    }

    private static double[][] shear(double modulus, int axes, int rows) {
        double[][] matrix = new double[rows][rows];
        for (int row = 0; row < rows; row++) {
            matrix[row][row] = row < axes ? 2 * modulus : modulus;
        }
        return matrix;
    }
}
