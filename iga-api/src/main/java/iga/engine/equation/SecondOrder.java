package iga.engine.equation;

import iga.api.form.Field;
import iga.api.form.Form;
import iga.api.form.NamedCoefficient;
import iga.api.form.Weight;
import iga.api.spi.Equation;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The equation -div(diffusion grad u) + potential u = lambda density u. Its weak form is Deng and Calo's equations (2)
 * and (3), with coefficients:
 *
 * <pre>
 * K(u, v) = integral of grad v . diffusion grad u + potential u v,  plus that of beta u v over each Robin face
 * M(u, v) = integral of density u v
 * </pre>
 *
 * On the section of a body of revolution, with u(x, y) cos(m theta) for the mode, each integrand is multiplied by the
 * radius x, and the potential gains diffusion (m / x)^2.
 */
public final class SecondOrder implements Equation {
    public static final NamedCoefficient DIFFUSION = NamedCoefficient.of(
                    "diffusion", 1, "A formula in x, y, z, or a matrix of them: \"[[2,1],[1,2]]\".")
            .positive()
            .orMatrix();
    public static final NamedCoefficient POTENTIAL = NamedCoefficient.of("potential", 0, "A formula in x, y, z.");
    public static final NamedCoefficient DENSITY =
            NamedCoefficient.of("density", 1, "A formula in x, y, z.").positive();
    private static final NamedCoefficient AZIMUTHAL = NamedCoefficient.optional(
                    "azimuthal",
                    "M: the 2D domain is the section of a body of revolution, with x the radius and y the axis, and the"
                            + " modes vary as cos(M theta).")
            .asNumber();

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
        return List.of(DIFFUSION, POTENTIAL, DENSITY, AZIMUTHAL);
    }

    @Override
    public void define(Form form) {
        Field u = form.field("u", 1);
        boolean revolved = form.isGiven(AZIMUTHAL);
        UnaryOperator<Weight> measured = weight -> revolved ? form.coordinate(0).times(weight) : weight;
        form.stiffness(u.gradient(), measured.apply(form.coefficient(DIFFUSION)));
        form.stiffness(u.value(), measured.apply(form.coefficient(POTENTIAL)));
        form.mass(u.value(), measured.apply(form.coefficient(DENSITY)));
        form.condition("dirichlet", face -> face.fix(u.value()));
        form.condition("neumann", face -> {});
        form.condition("robin", "BETA", (face, beta) -> face.stiffness(u.value(), measured.apply(form.constant(beta))));
        if (revolved) {
            revolve(form, u, form.number(AZIMUTHAL));
        }
    }

    private static void revolve(Form form, Field u, double m) {
        if (m < 0 || m != Math.rint(m)) {
            throw new IllegalArgumentException("azimuthal must be a whole number, 0 or more, got " + m);
        }
        if (m == 0) {
            form.revolve(axis -> {});
            return;
        }
        form.revolve(axis -> axis.fix(u.value()));
        form.stiffness(
                u.value(), form.scalar(at -> at[0] * m * m / at[1], form.coefficient(DIFFUSION), form.coordinate(0)));
    }
}
