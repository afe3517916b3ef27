package iga.engine.refine.hp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import iga.api.Iga;
import iga.api.method.Modes;
import iga.api.problem.Boundary;
import iga.api.problem.Problem;
import iga.engine.Discretised;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The error indicators, against distances to polynomials and against the errors that they stand for. */
class AxisProjectionTest {
    /** The energy that a function of the fine space loses along an axis, over all patches. */
    private static double loss(Discretised fine, Discretised coarse, int axis, double[] unknowns) {
        double loss = 0;
        for (int patch = 0; patch < fine.space().patches().size(); patch++) {
            AxisProjection projection = new AxisProjection(
                    fine.plan().equation(),
                    0,
                    fine.space().patches().get(patch),
                    coarse.space().patches().get(patch).space(axis),
                    axis);
            loss += Arrays.stream(projection.losses(fine.space().dofs().restrict(patch, unknowns)))
                    .sum();
        }
        return loss;
    }

    /** On [0, L], the square of the distance from x^2 to the linear functions is L^5 / 180. */
    @Test
    void aCubicLosesItsDistanceToTheQuadratics() {
        Problem free = Discretised.rectangle(2, 3).withBoundary(Boundary.neumann());
        Discretised fine = Discretised.of(free, 3, 2);
        Discretised coarse = Discretised.of(free, 2, 1);
        double[] u = fine.unknownsOf((x, y) -> x * x * x + y * y);
        assertEquals(3 * 9 * 32 / 180.0, loss(fine, coarse, 0, u), 1e-9);
        assertEquals(0, loss(fine, coarse, 1, u), 1e-16);
    }

    /** To leading order, the error of an eigenvalue is the energy of its mode's error (Strang and Fix). */
    @ParameterizedTest
    @CsvSource({"2, 6", "3, 5"})
    void theLossesAddUpToTheErrorOfTheCoarseEigenvalue(int degree, int elements) {
        Problem problem = Discretised.rectangle(2, 1);
        double[] mode = Iga.solve(problem, Discretised.method(6, 2 * elements), Modes.lowest(2))
                .eigenvector(2);
        double error = Iga.solve(problem, Discretised.method(degree, elements), Modes.lowest(2))
                        .eigenvalue(2)
                - 2 * Math.PI * Math.PI;
        Discretised fine = Discretised.of(problem, 6, 2 * elements);
        Discretised coarse = Discretised.of(problem, degree, elements);
        assertEquals(error, loss(fine, coarse, 0, mode) + loss(fine, coarse, 1, mode), 0.1 * error);
    }
}
