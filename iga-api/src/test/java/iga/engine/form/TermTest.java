package iga.engine.form;

import static org.junit.jupiter.api.Assertions.assertThrows;

import iga.engine.declaration.Expression;
import org.junit.jupiter.api.Test;

class TermTest {
    @Test
    void aTermOverTheCellsCannotHaveAFactorThatTheBandsWouldDrop() {
        Integrand values = new Integrand.Values();
        assertThrows(
                IllegalStateException.class,
                () -> new Term(Matrix.MASS, Region.CELLS, values, Expression.Constant.ONE, 2));
        assertThrows(IllegalStateException.class, () -> new Term(Matrix.MASS, Region.CELLS, values, null, 1));
    }
}
