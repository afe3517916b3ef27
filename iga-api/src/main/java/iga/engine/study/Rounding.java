package iga.engine.study;

import iga.api.problem.Problem;
import iga.api.result.Spectrum;
import iga.api.spi.Mesh;
import iga.engine.solve.plan.Planner;
import java.util.Arrays;

/** How large rounding alone can make the errors of a solution. */
final class Rounding {
    /** The accuracy that the library states for an eigenvalue of the discrete problem. */
    private static final double ACCURACY = 1e-13;

    /** Where an iterative solver stops improving its vectors. */
    private static final double ITERATIVE = 3e-12;

    private static final double EPSILON = Math.ulp(1.0);

    private final double accuracy;
    private final double solverPerturbation;
    private final double longestAxis;
    private final double narrowestElement;

    /** The default solvers refine their vectors. Of another, no more is known than an error of epsilon lambda_max. */
    Rounding(Spectrum spectrum, boolean defaultSolver) {
        Problem problem = spectrum.problem();
        accuracy = Planner.separates(spectrum) ? ACCURACY : ITERATIVE;
        solverPerturbation = defaultSolver || Double.isInfinite(spectrum.lambdaMax())
                ? 0
                : 4 * EPSILON * Math.abs(spectrum.lambdaMax());
        double longest = 0;
        double narrowest = Double.POSITIVE_INFINITY;
        for (int axis = 0; axis < spectrum.method().meshes().size(); axis++) {
            double stretch = stretch(problem.onPatch(axis / problem.dimension()), axis % problem.dimension());
            Mesh mesh = spectrum.method().meshes().get(axis);
            longest = Math.max(longest, stretch * (mesh.point(mesh.elements()) - mesh.point(0)));
            for (int element = 0; element < mesh.elements(); element++) {
                narrowest = Math.min(narrowest, stretch * mesh.width(element));
            }
        }
        longestAxis = longest;
        narrowestElement = narrowest;
    }

    /** Physical length for each unit of a parameter, at a typical point. */
    private static double stretch(Problem problem, int axis) {
        if (problem.geometry().isEmpty()) {
            return 1;
        }
        double[] inside = problem.box().stream()
                .mapToDouble(extent -> extent.start() + 0.382 * extent.length())
                .toArray();
        return Math.sqrt(Arrays.stream(problem.geometry().get().jacobian(inside))
                .mapToDouble(row -> row[axis] * row[axis])
                .sum());
    }

    /** On the scale of {@link Reference#relativeError}. Near zero, the stated accuracy is relative to the whole gap. */
    static double ofEigenvalue(double eigenvalue, double gap) {
        return Math.abs(eigenvalue) < gap / 100 ? 100 * ACCURACY : ACCURACY;
    }

    /** A perturbation turns a vector by its size over the gap, and a slope is a difference of values over h. */
    Eigenspace.Distance ofEigenfunction(double eigenvalue, double gap, Eigenspace.Distance size) {
        double angle = (accuracy * Math.max(Math.abs(eigenvalue), gap) + solverPerturbation) / gap;
        double slope = Math.max(size.h1(), Math.PI * size.l2() / longestAxis);
        return new Eigenspace.Distance(angle * size.l2(), angle * slope + 8 * EPSILON * size.l2() / narrowestElement);
    }
}
