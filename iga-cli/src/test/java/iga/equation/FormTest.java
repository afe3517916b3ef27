package iga.equation;

import static iga.equation.Spectra.SQUARE;
import static iga.equation.Spectra.assertLowest;
import static iga.equation.Spectra.assertRefused;
import static iga.equation.Spectra.timesPiSquared;

import iga.api.Iga;
import iga.api.form.Field;
import iga.api.form.Form;
import iga.api.form.NamedCoefficient;
import iga.api.form.Quantity;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Coefficient;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.spi.Equation;
import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

/** What a form may state, and what it may not. */
class FormTest {
    private static final NamedCoefficient SPARE = NamedCoefficient.optional("spare", "No form uses it.");

    /** An equation of one scalar field with the conditions {@code held} and {@code loose}. */
    private static Equation equation(BiConsumer<Form, Field> terms) {
        return new Equation() {
            @Override
            public String name() {
                return "mine";
            }

            @Override
            public String description() {
                return "a form under test";
            }

            @Override
            public List<NamedCoefficient> coefficients() {
                return List.of(SPARE);
            }

            @Override
            public void define(Form form) {
                Field u = form.field("u", 1);
                form.condition("held", face -> face.fix(u.value()));
                form.condition("loose", face -> {});
                terms.accept(form, u);
            }
        };
    }

    private static void membrane(Form form, Field u) {
        form.stiffness(u.gradient(), form.constant(1));
        form.mass(u.value(), form.constant(1));
    }

    /** The modes of a simply supported beam are those of a string, so a tension adds its eigenvalue to the beam's. */
    @Test
    void aBeamUnderTensionHasTwoTermsWithDerivatives() {
        Equation taut = equation((form, u) -> {
            form.stiffness(u.hessian(), form.constant(1 / Spectra.PI_SQUARED));
            membrane(form, u);
        });
        assertLowest(Problem.on(Interval.of(0, 1)).withEquation(taut), timesPiSquared(2, 20, 90));
    }

    /** With u = exp(-x^2 / 2) v, the quantity grad u + (x, 0) u is exp(-x^2 / 2) grad v, and v is a Hermite polynomial. */
    @Test
    void aQuantityMayMixDerivativesValuesAndCoordinates() {
        Equation oscillator = equation((form, u) -> {
            Quantity alongX = u.gradient().row(0).plus(u.value().times(form.coordinate(0)));
            form.stiffness(alongX.append(u.gradient().row(1)), form.constant(1));
            form.mass(u.value(), form.constant(1));
        });
        Problem strip =
                Problem.on(Interval.of(-7, 7), Interval.of(0, Math.PI / 3)).withEquation(oscillator);
        assertLowest(strip, Method.defaults().withTolerance(1e-6), 1e-6, 9, 11, 13);
    }

    @Test
    void aFormThatBreaksARuleIsRefused() {
        assertRefused(
                "has no term in M",
                () -> SQUARE.withEquation(equation((form, u) -> form.stiffness(u.gradient(), form.constant(1)))));
        assertRefused(
                "derivatives of every component",
                () -> SQUARE.withEquation(equation((form, u) -> {
                    membrane(form, u);
                    form.mass(form.field("multiplier", 1).value(), form.constant(1));
                })));
        assertRefused(
                "must be 2 by 2",
                () -> SQUARE.withEquation(equation(
                        (form, u) -> form.stiffness(u.gradient(), form.matrix(3, none -> new double[3][3])))));
        assertRefused(
                "has no use for spare",
                () -> SQUARE.withEquation(equation(FormTest::membrane)).with("spare", Coefficient.constant(1)));
        Problem lopsided = SQUARE.withEquation(equation((form, u) -> {
            membrane(form, u);
            form.stiffness(u.gradient(), form.matrix(2, none -> new double[][] {{1, 1}, {0, 1}}));
        }));
        assertRefused("must be symmetric", () -> Iga.solve(lopsided, Method.defaults(), Modes.lowest(1)));
    }
}
