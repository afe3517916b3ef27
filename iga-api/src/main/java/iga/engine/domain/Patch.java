package iga.engine.domain;

import iga.api.problem.Problem;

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

    /** The patch at a grid of points inside it, where its map must not be singular or folded. */
    public Pullback inside(double[][] grid) {
        Pullback points = new Pullback(problem, grid);
        points.requireOrientation(map.orientation());
        return points;
    }
}
