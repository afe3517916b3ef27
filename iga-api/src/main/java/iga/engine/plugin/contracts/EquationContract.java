package iga.engine.plugin.contracts;

import iga.api.form.Declaration;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.spi.Equation;
import java.util.Collections;

/** Poses an equation on a box in each dimension, with its default coefficients. That checks the form that it declares. */
final class EquationContract {
    private EquationContract() {}

    static void check(Equation equation, Contract contract) {
        for (int dimension = 1; dimension <= 3; dimension++) {
            Problem box =
                    Problem.on(Collections.nCopies(dimension, Interval.of(0, 1)).toArray(new Interval[0]));
            contract.attempt("in " + dimension + "D", () -> {
                Declaration first = box.withEquation(equation).declaration();
                Declaration second = box.withEquation(equation).declaration();
                Contract.require(
                        first.conditions().equals(second.conditions())
                                && first.fields()
                                        .toString()
                                        .equals(second.fields().toString()),
                        "two calls declared different fields or conditions; a plugin must keep no state");
            });
        }
    }
}
