package iga.engine.equation;

import iga.api.form.Form;
import iga.api.form.NamedCoefficient;
import iga.api.spi.Equation;
import java.util.List;

/** A beam or plate under compression. K is that of bending, and M(u, v) is the integral of load grad u . grad v. */
public final class Buckling implements Equation {
    public static final NamedCoefficient LOAD = NamedCoefficient.of(
                    "load", 1, "The compression that buckling multiplies.")
            .positive();

    @Override
    public String name() {
        return "buckling";
    }

    @Override
    public String description() {
        return "the factors on a compression under which a beam or plate buckles";
    }

    @Override
    public List<NamedCoefficient> coefficients() {
        return List.of(Bending.RIGIDITY, SecondOrder.POTENTIAL, LOAD, Bending.POISSON);
    }

    @Override
    public void define(Form form) {
        form.mass(Bending.defineStiffness(form).gradient(), form.coefficient(LOAD));
        form.eigenvaluesAreLoadFactors();
    }
}
