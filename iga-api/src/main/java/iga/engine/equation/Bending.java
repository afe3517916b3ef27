package iga.engine.equation;

import static iga.engine.equation.SecondOrder.DENSITY;
import static iga.engine.equation.SecondOrder.POTENTIAL;

import iga.api.form.Field;
import iga.api.form.Form;
import iga.api.form.NamedCoefficient;
import iga.api.form.Weight;
import iga.api.spi.Equation;
import java.util.List;

/**
 * An Euler-Bernoulli beam or a Kirchhoff plate on an elastic foundation. With H the matrix of second derivatives:
 *
 * <pre>
 * K(u, v) = integral of rigidity ((1 - poisson) Hu : Hv + poisson (tr Hu) (tr Hv)) + potential u v
 * M(u, v) = integral of density u v
 * </pre>
 *
 * In 1D the first integrand is rigidity u'' v''.
 */
public final class Bending implements Equation {
    public static final NamedCoefficient RIGIDITY = NamedCoefficient.of(
                    "rigidity", 1, "The bending stiffness of a beam or plate.")
            .positive();

    /** The default is that of steel, and the usual value in tables of plates. */
    public static final NamedCoefficient POISSON = NamedCoefficient.of("poisson", 0.3, "A plate's Poisson's ratio.")
            .between(-1, 0.5, true)
            .asNumber();

    @Override
    public String name() {
        return "bending";
    }

    @Override
    public String description() {
        return "the vibration of an Euler-Bernoulli beam in 1D, or of a Kirchhoff plate in 2D";
    }

    @Override
    public List<NamedCoefficient> coefficients() {
        return List.of(RIGIDITY, POTENTIAL, DENSITY, POISSON);
    }

    @Override
    public void define(Form form) {
        form.mass(defineStiffness(form).value(), form.coefficient(DENSITY));
    }

    /** States K and the supports, and returns the deflection. */
    static Field defineStiffness(Form form) {
        Field u = form.field("deflection", 1);
        Weight rigidity = form.coefficient(RIGIDITY);
        if (form.dimension() == 1 && form.isGiven(POISSON)) {
            throw new IllegalArgumentException("Poisson's ratio belongs to plates, and a 1D problem is a beam");
        }
        if (form.coordinates() == 2) {
            double nu = form.number(POISSON);
            double[][] moments = {{1, nu, 0}, {nu, 1, 0}, {0, 0, (1 - nu) / 2}};
            rigidity = rigidity.times(form.matrix(3, none -> moments));
        }
        form.stiffness(u.hessian(), rigidity);
        form.stiffness(u.value(), form.coefficient(POTENTIAL));
        form.condition("clamped", face -> {
            face.fix(u.value());
            face.fixSlope(u);
        });
        form.condition("simply-supported", face -> face.fix(u.value()));
        form.condition("free", face -> {});
        form.condition("sliding", face -> face.fixSlope(u));
        return u;
    }
}
