package iga.equations;

import iga.api.form.Field;
import iga.api.form.Form;
import iga.api.form.NamedCoefficient;
import iga.api.spi.Equation;
import java.util.List;

/** The section of a long body that vibrates in the plane of that section, so that there is no strain across it. */
public final class PlaneStrain implements Equation {

    @Override
    public String name() {
        return "plane-strain";
    }

    @Override
    public String description() {
        return "the vibration of a long body in the plane of its section";
    }

    @Override
    public List<NamedCoefficient> coefficients() {
        return List.of(Material.YOUNG, Material.POISSON, Material.STIFFNESS, Material.DENSITY);
    }

    @Override
    public void define(Form form) {
        Solid.requirePlane(form, name());
        Field u = form.field("displacement", 2);
        new Solid(u.value(), u.symmetricGradient(), Material.inPlaneStrain(form), form.constant(1)).define(form);
    }
}
