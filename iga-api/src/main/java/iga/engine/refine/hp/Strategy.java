package iga.engine.refine.hp;

import iga.api.method.Method;
import iga.api.problem.Problem;
import iga.engine.coefficient.CoefficientEntry;
import iga.engine.declaration.Formulation;
import iga.engine.geometry.Corner;
import iga.engine.solve.plan.Planner;

/**
 * What follows from the problem and the method alone: the degree, how much finer the fine space is than the coarse one,
 * and how far the change between them is trusted.
 *
 * @param order the highest derivative in K
 * @param freeDegree whether the degree is ours to choose, and to raise in the fine space
 * @param regular whether all that can make a mode singular is known: the corners, under constant, isotropic coefficients
 */
record Strategy(double tolerance, int dimension, int order, boolean freeDegree, boolean regular) {
    /** Above this degree of the coarse space, rounding and the cost of an element outweigh the gain. */
    private static final int MAX_DEGREE = 9;

    /** Where a coefficient is rough along a curve, no degree gains order, and a low one costs least. */
    static final int ROUGH_DEGREE = 3;

    static Strategy of(Planner planner) {
        Problem problem = planner.problem();
        Method method = planner.method();
        int order = problem.declaration().order();
        // A plugin that the user names may hold for some degrees only.
        boolean free = method.degrees().isEmpty()
                && method.basis().isAuto()
                && method.quadrature().isAuto()
                && method.penalty().isAuto();
        // A matrix or a system can skew the modes against the mesh, and its error then falls later than theory says.
        boolean isotropic = order > 1 || Formulation.of(problem.declaration()).isIsotropic();
        boolean constant = isotropic
                && CoefficientEntry.allConstantIn(problem)
                && planner.topology().corners().stream().noneMatch(Corner::isUnknown);
        return new Strategy(method.tolerance().orElseThrow(), problem.dimension(), order, free, constant);
    }

    Strategy withTolerance(double other) {
        return new Strategy(other, dimension, order, freeDegree, regular);
    }

    /**
     * The degree of the coarse space that was measured to reach the tolerance soonest. It is lower where a mesh must be
     * graded, since layers cost unknowns at any degree, most of all in 3D.
     */
    int bestDegree(boolean graded) {
        double digits = -Math.log10(tolerance / safetyFactor());
        if (!freeDegree) {
            return digits > 7 ? 5 : digits > 4 ? 4 : 3;
        }
        double perDigit = !graded ? 1 : dimension == 2 ? 0.5 : 0.4;
        return (int) Math.min(MAX_DEGREE, Math.max(2, Math.round(perDigit * digits + 0.7)) + order - 1);
    }

    /** The power of the elements' width in the error of a smooth mode. */
    int convergenceOrder(int degree) {
        return 2 * (degree + 1 - order);
    }

    int fineDegree(int degree) {
        return freeDegree ? degree + 1 : degree;
    }

    /** How many times narrower the fine mesh's elements are. A rough problem has a low degree, and needs the most. */
    double finer(int degree) {
        return !freeDegree ? 1.5 : regular ? 1.1 : 1 + 1.5 / degree;
    }

    /** The fine space needs two more functions in each segment: one alone may be odd, and add nothing to an even mode. */
    int moreElements() {
        return freeDegree ? 1 : 2;
    }

    /**
     * The error that is left in the fine space, for each unit that it gains on the coarse one. A regular problem's error
     * falls many times over, and is trusted to halve. Otherwise a slow term may hide behind a fast one, so the error is
     * only taken to fall like the spacing of the unknowns, and what that leaves is doubled.
     */
    double safetyFactor() {
        return regular ? 1 : freeDegree ? 8 : 4;
    }

    /** The slowest rate to be feared at a joint whose rate is not known. Where four materials meet it can be tiny. */
    double fearedRate() {
        return regular ? 1 : 0.1;
    }

    /**
     * The narrowest element, as a share of its axis. K's entries grow like the width to the power 1 - 2 order, and
     * their rounding with them. A plate's basis is made to bear that at its edges, but not at a joint inside, nor at a
     * point that is free to move.
     */
    double leastShare(boolean onlyAtEdges) {
        return order == 1 || onlyAtEdges ? 1e-12 : 1e-4;
    }

    /**
     * The phase k h across one element at which a wave has some relative error. For splines of high continuity that
     * error is about (k h / (2 pi - k h)) to the power of the order of convergence.
     */
    static double phase(double error, double convergenceOrder) {
        double root = Math.pow(Math.min(1, error), 1 / convergenceOrder);
        return 2 * Math.PI * root / (1 + root);
    }

    /**
     * The most of a wave that a coarse element may span. A mode with such waves is still right to 1%, so it shows up near
     * its place in the spectrum. A mode in a well has shorter waves than its local wave number says.
     */
    double greatestPhase(int degree) {
        return phase(regular ? 1e-2 : 1e-3, convergenceOrder(Math.max(degree, order + 2)));
    }

    /**
     * How many elements of an endless mesh resolve as much as so many in a segment, which has further functions at its
     * ends. The formula is a fit to the best approximation of a wave, within 10% for degrees 3 to 9.
     */
    static double effectiveElements(double elements, int degree) {
        return Math.hypot(elements, worthOfEnds(degree));
    }

    /** The inverse of {@link #effectiveElements}, but at least 1. */
    static double elementsFor(double effective, int degree) {
        return Math.sqrt(Math.max(1, effective * effective - worthOfEnds(degree) * worthOfEnds(degree)));
    }

    private static double worthOfEnds(int degree) {
        return Math.max(0, degree - 2) / 2.0;
    }
}
