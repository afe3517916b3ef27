package iga.equations;

import iga.api.form.Field;
import iga.api.form.Form;
import iga.api.form.NamedCoefficient;
import iga.api.form.Weight;
import iga.api.spi.Equation;
import java.util.List;

/**
 * Steklov's problem, whose eigenvalue is in a boundary condition, as it is in sloshing: -div(diffusion grad u) +
 * potential u = 0 inside, and n . diffusion grad u = lambda density u on the faces marked {@code steklov}. M is the
 * integral of density u v over those faces alone, so it is singular.
 */
public final class Steklov implements Equation {
    private static final NamedCoefficient DIFFUSION = NamedCoefficient.of(
                    "diffusion", 1, "A formula in x, y, z, or a matrix of them: \"[[2,1],[1,2]]\".")
            .positive()
            .orMatrix();
    private static final NamedCoefficient POTENTIAL = NamedCoefficient.of("potential", 0, "A formula in x, y, z.");
    private static final NamedCoefficient DENSITY =
            NamedCoefficient.of("density", 1, "It weights the steklov faces.").positive();

    @Override
    public String name() {
        return "steklov";
    }

    @Override
    public String description() {
        return "-div(diffusion grad u) + potential u = 0, with the eigenvalue in the flux on the faces: sloshing";
    }

    @Override
    public List<NamedCoefficient> coefficients() {
        return List.of(DIFFUSION, POTENTIAL, DENSITY);
    }

    @Override
    public void define(Form form) {
        if (form.dimension() == 1) {
            throw new IllegalArgumentException(
                    "equation steklov needs a domain in 2D or 3D, since an interval has only two modes");
        }
        Field u = form.field("u", 1);
        Weight density = form.coefficient(DENSITY);
        form.stiffness(u.gradient(), form.coefficient(DIFFUSION));
        form.stiffness(u.value(), form.coefficient(POTENTIAL));
        form.condition("steklov", face -> face.mass(u.value(), density));
        form.condition("dirichlet", face -> face.fix(u.value()));
        form.condition("neumann", face -> {});
        form.condition("robin", "BETA", (face, beta) -> face.stiffness(u.value(), form.constant(beta)));
    }
}
