package iga.engine.equation.scalar;

import iga.api.problem.Coefficient;
import iga.api.problem.Problem;
import iga.api.spi.Equation;
import iga.engine.declaration.Formulation;
import iga.engine.equation.Bending;
import iga.engine.equation.Buckling;
import iga.engine.equation.SecondOrder;

/**
 * Tells which problems are of the classical scalar kind: a membrane, beam or plate with one scalar coefficient for the
 * highest derivatives, one for the potential and one beside the eigenvalue. Separation by axes, the identities at an end,
 * singular and infinite ends, and the exponents of a plate's corners hold for these alone, and ask here first.
 */
public final class ScalarModel {
    private ScalarModel() {}

    public static boolean describes(Problem problem) {
        return hasItsEquation(problem) && problem.diffusion().rows() == 1;
    }

    /** Whether a problem has one of the three equations of that kind, perhaps with a diffusion that is a matrix. */
    public static boolean hasItsEquation(Problem problem) {
        Formulation form = Formulation.of(problem.declaration());
        Equation equation = form.equation();
        return !form.revolves()
                && (equation instanceof SecondOrder || equation instanceof Bending || equation instanceof Buckling);
    }

    /** Whether a problem is of that kind and has the second-order equation. */
    public static boolean isSturmLiouville(Problem problem) {
        return describes(problem) && problem.declaration().order() == 1;
    }

    /** Names a problem that is not of that kind, for a refusal. */
    public static String exception(Problem problem) {
        if (Formulation.of(problem.declaration()).revolves()) {
            return "a body of revolution";
        }
        return hasItsEquation(problem)
                ? "a diffusion that is a matrix"
                : "equation " + problem.declaration().name();
    }

    /** The coefficient of the highest derivatives in K. */
    public static Coefficient stiffness(Problem problem) {
        return problem.diffusion();
    }

    /** The coefficient of the values in K. */
    public static Coefficient potential(Problem problem) {
        return problem.potential();
    }

    /** The coefficient in M. */
    public static Coefficient mass(Problem problem) {
        return problem.density();
    }

    /** A problem with three other coefficients. */
    public static Problem with(Problem problem, Coefficient stiffness, Coefficient potential, Coefficient mass) {
        return problem.withDiffusion(stiffness).withPotential(potential).withDensity(mass);
    }

    /** Poisson's ratio of a plate. */
    public static double poisson(Problem plate) {
        return plate.poisson();
    }
}
