package iga.engine.equation;

import iga.api.form.Field;
import iga.api.form.Form;
import iga.api.form.NamedCoefficient;
import iga.api.spi.Equation;
import java.util.List;

/**
 * The equation -div(diffusion grad u) + potential u = lambda density u. Its weak form is Deng and Calo's equations (2)
 * and (3), with coefficients:
 *
 * <pre>
 * K(u, v) = integral of grad v . diffusion grad u + potential u v,  plus that of beta u v over each Robin face
 * M(u, v) = integral of density u v
 * </pre>
 */
public final class SecondOrder implements Equation {
    public static final NamedCoefficient DIFFUSION = NamedCoefficient.of(
                    "diffusion", 1, "A formula in x, y, z, or a matrix of them: \"[[2,1],[1,2]]\".")
            .positive()
            .orMatrix();
    public static final NamedCoefficient POTENTIAL = NamedCoefficient.of("potential", 0, "A formula in x, y, z.");
    public static final NamedCoefficient DENSITY =
            NamedCoefficient.of("density", 1, "A formula in x, y, z.").positive();

    @Override
    public String name() {
        return "second-order";
    }

    @Override
    public String description() {
        return "-div(diffusion grad u) + potential u = lambda density u: strings, membranes, rooms, wells";
    }

    @Override
    public List<NamedCoefficient> coefficients() {
        return List.of(DIFFUSION, POTENTIAL, DENSITY);
    }

    @Override
    public void define(Form form) {
        Field u = form.field("u", 1);
        form.stiffness(u.gradient(), form.coefficient(DIFFUSION));
        form.stiffness(u.value(), form.coefficient(POTENTIAL));
        form.mass(u.value(), form.coefficient(DENSITY));
        form.condition("dirichlet", face -> face.fix(u.value()));
        form.condition("neumann", face -> {});
        form.condition("robin", "BETA", (face, beta) -> face.stiffness(u.value(), form.constant(beta)));
    }
}
