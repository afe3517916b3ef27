package iga.equations;

import iga.api.form.Field;
import iga.api.form.Form;
import iga.api.form.NamedCoefficient;
import iga.api.spi.Equation;
import java.util.List;

/** A thin sheet that vibrates in its own plane, so that there is no stress across it. */
public final class PlaneStress implements Equation {
    private static final NamedCoefficient THICKNESS =
            NamedCoefficient.of("thickness", 1, "A formula in x, y.").positive();

    @Override
    public String name() {
        return "plane-stress";
    }

    @Override
    public String description() {
        return "the vibration of a thin sheet in its own plane";
    }

    @Override
    public List<NamedCoefficient> coefficients() {
        return List.of(Material.YOUNG, Material.POISSON, Material.STIFFNESS, Material.DENSITY, THICKNESS);
    }

    @Override
    public void define(Form form) {
        Solid.requirePlane(form, name());
        Field u = form.field("displacement", 2);
        new Solid(u.value(), u.symmetricGradient(), Material.inPlaneStress(form), form.coefficient(THICKNESS))
                .define(form);
    }
}
