package iga.engine.geometry;

import iga.api.problem.Problem;
import iga.engine.coefficient.CoefficientEntry;
import iga.engine.declaration.Formulation;
import iga.engine.geometry.build.Extrusion;

/**
 * One patch of a domain.
 *
 * @param problem the problem on this patch alone, with the conditions that are really imposed: a collapsed face, or one
 *     that meets another patch, is left free
 */
public record Patch(Problem problem, MapSurvey map) {
    public boolean isSingular(double determinant) {
        return map.isSingular(determinant);
    }

    public boolean hasSingularPoints() {
        return map.hasSingularPoints();
    }

    /** Whether this is a second-order equation whose coefficients are all constant. */
    public boolean isHomogeneous() {
        return problem.declaration().order() == 1 && CoefficientEntry.allConstantIn(problem);
    }

    /** Whether the pulled-back coefficients are constant along an axis, and mix its slope with no other. */
    public boolean isUniformAlong(int axis) {
        return isHomogeneous()
                && Formulation.of(problem.declaration()).isIsotropic()
                && problem.geometry().orElse(null) instanceof Extrusion map
                && map.isExtrudedAlong(axis);
    }

    /** The patch at a grid of points inside it, where its map must not be singular or folded. */
    public Pullback inside(double[][] grid) {
        Pullback points = new Pullback(problem, grid);
        points.requireOrientation(map.orientation());
        return points;
    }
}
