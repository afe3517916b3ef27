package iga.engine;

import iga.api.method.Context;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Coefficient;
import iga.api.problem.Domain;
import iga.api.problem.Problem;
import iga.api.spi.SparseMatrix;
import iga.engine.discrete.assembly.Loads;
import iga.engine.discrete.assembly.SparseAssembly;
import iga.engine.discrete.space.Discretisation;
import iga.engine.solve.coupled.precondition.Preconditioners;
import iga.engine.solve.plan.PatchSpaces;
import iga.engine.solve.plan.Plan;
import iga.engine.solve.plan.Planner;
import iga.linalg.Tensors;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;

/** A problem that does not separate, on one mesh by the plain Galerkin method, for tests of the engine's parts. */
public record Discretised(Planner planner, Plan plan, Discretisation space, SparseAssembly matrices) {
    /** Takes one count of elements, or one for each axis. */
    public static Discretised of(Problem problem, int degree, int... elements) {
        Planner planner = new Planner(
                problem, method(degree, elements), Context.defaults().withThreads(1));
        Plan plan = planner.plan(Modes.lowest(1));
        Discretisation space = PatchSpaces.of(planner.topology(), plan);
        return new Discretised(planner, plan, space, new SparseAssembly(space));
    }

    /** The method that {@link #of} uses. */
    public static Method method(int degree, int... elements) {
        return Method.defaults()
                .withDegree(degree)
                .withElements(elements)
                .withQuadrature("gauss")
                .withPenalty("none");
    }

    /** A rectangle at the origin as a patch, so that a problem on it does not separate. */
    public static Problem rectangle(double width, double height) {
        return Problem.on(Domain.polygon(new double[][] {{0, 0}, {width, 0}, {width, height}, {0, height}}));
    }

    /** Seeded random unknowns. */
    public double[] noise(long seed) {
        return new Random(seed).doubles(space.size(), -1, 1).toArray();
    }

    public Preconditioners preconditioners() {
        return new Preconditioners(planner.topology(), space, 1);
    }

    /** The unknowns of a function of x and y that lies in the space. The density must be 1. */
    public double[] unknownsOf(DoubleBinaryOperator function) {
        double[] loads = new Loads(space, null, false)
                .of("u", Coefficient.of((x, y, z) -> function.applyAsDouble(x, y)))
                .loads();
        double[] unknowns = new double[loads.length];
        preconditioners().inverseOf(matrices.mass()).solve(loads, unknowns);
        return unknowns;
    }

    public static double[] times(SparseMatrix matrix, double[] vector) {
        double[] product = new double[vector.length];
        matrix.multiply(vector, product);
        return product;
    }

    /** u' K u. */
    public double stiffness(double[] u) {
        return Tensors.dot(u, times(matrices.stiffness(), u));
    }

    /** u' M u. */
    public double mass(double[] u) {
        return Tensors.dot(u, times(matrices.mass(), u));
    }
}
