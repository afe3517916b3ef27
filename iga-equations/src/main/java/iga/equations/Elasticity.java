package iga.equations;

import iga.api.form.Field;
import iga.api.form.Form;
import iga.api.form.NamedCoefficient;
import iga.api.spi.Equation;
import java.util.List;

/** The vibration of an elastic body in 3D, or of a body of revolution on its section. */
public final class Elasticity implements Equation {
    /** Every clamped edge is singular, so that eight digits are out of reach for most bodies. */
    private static final double TOLERANCE = 1e-4;

    @Override
    public String name() {
        return "elasticity";
    }

    @Override
    public String description() {
        return "the vibration of a solid in 3D, or of a solid of revolution";
    }

    @Override
    public List<NamedCoefficient> coefficients() {
        return List.of(
                Material.YOUNG, Material.POISSON, Material.STIFFNESS, Material.DENSITY, SolidOfRevolution.AZIMUTHAL);
    }

    @Override
    public void define(Form form) {
        if (form.isGiven(SolidOfRevolution.AZIMUTHAL)) {
            new SolidOfRevolution(form).define();
            return;
        }
        if (form.dimension() != 3) {
            throw new IllegalArgumentException("equation elasticity needs a domain in 3D, got " + Solid.describe(form)
                    + "; in 2D use plane-stress or plane-strain, or give azimuthal for a body of revolution");
        }
        Field u = form.field("displacement", 3);
        new Solid(u.value(), u.symmetricGradient(), Material.inSpace(form), form.constant(1)).define(form);
        form.defaultTolerance(TOLERANCE);
    }
}
