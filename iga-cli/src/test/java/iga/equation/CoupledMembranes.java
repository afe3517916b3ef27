package iga.equation;

import iga.api.form.Field;
import iga.api.form.Form;
import iga.api.form.NamedCoefficient;
import iga.api.form.Quantity;
import iga.api.spi.Equation;
import java.util.List;

/**
 * Two membranes, the second twice as taut as the first, joined by springs. If both have the same conditions, each
 * eigenvalue m of the Laplacian gives the two of the matrix [[m + coupling, -coupling], [-coupling, 2 m + coupling]].
 */
public final class CoupledMembranes implements Equation {
    private static final NamedCoefficient COUPLING =
            NamedCoefficient.of("coupling", 1, "The stiffness of the springs between the membranes.");

    @Override
    public String name() {
        return "coupled-membranes";
    }

    @Override
    public String description() {
        return "two membranes joined by springs";
    }

    @Override
    public List<NamedCoefficient> coefficients() {
        return List.of(COUPLING);
    }

    @Override
    public void define(Form form) {
        Field upper = form.field("upper", 1);
        Field lower = form.field("lower", 1);
        Quantity both = upper.value().append(lower.value());
        form.stiffness(upper.gradient(), form.constant(1));
        form.stiffness(lower.gradient(), form.constant(2));
        form.stiffness(upper.value().minus(lower.value()), form.coefficient(COUPLING));
        form.mass(both, form.constant(1));
        form.condition("fixed", face -> face.fix(both));
        form.condition("upper-fixed", face -> face.fix(upper.value()));
        form.condition("loose", face -> {});
    }
}
