package iga.engine.geometry;

import iga.api.problem.Boundary;
import iga.api.problem.Face;
import iga.api.problem.Geometry;
import iga.api.problem.Problem;
import iga.api.spi.Mesh;
import iga.engine.geometry.build.Tile;
import java.util.Arrays;

/** What a look at a geometry shows, whatever the mesh: its orientation, any fold, and which faces are collapsed. */
public final class MapSurvey {
    /** A negative volume this much smaller than the largest is rounding, not a fold. Files may hold only seven digits. */
    private static final double SLIGHT_FOLD = 1e-6;

    /**
     * A face this much narrower than its patch is collapsed. It is the rounding of doubles and no more, since a pinhole
     * of any size moves the eigenvalues by percents. A NURBS patch has closed what its own digits cannot tell apart.
     */
    private static final double COLLAPSED = 1e-12;

    private static final int MAX_POINTS = 200_000;
    private static final int POINTS_IN_SPAN = 4;

    private final int dimension;
    private double orientation = 1;
    private double largestDeterminant = 1;
    private boolean singular;

    /** Entry [face][axis] is the face's extent along an axis, as a share of the patch's greatest. */
    private final double[][] breadths;

    public MapSurvey(Problem problem) {
        dimension = problem.dimension();
        breadths = new double[2 * dimension][dimension];
        for (double[] face : breadths) {
            Arrays.fill(face, 1);
        }
        problem.geometry().ifPresent(this::survey);
    }

    private void survey(Geometry geometry) {
        double[][] grid = new double[dimension][];
        int most = (int) Math.pow(MAX_POINTS, 1.0 / dimension);
        for (int axis = 0; axis < dimension; axis++) {
            Mesh cells = geometry instanceof Tile tile && tile.isBilinear()
                    ? geometry.spans(axis)
                    : cells(geometry.spans(axis), dimension == 2 ? 64 : 16, POINTS_IN_SPAN, most);
            grid[axis] = new double[cells.elements() + 1];
            Arrays.setAll(grid[axis], cells::point);
        }
        Jacobians inside = new Jacobians(geometry, grid);
        findOrientation(inside);
        double[] speeds = new double[dimension];
        Arrays.setAll(speeds, axis -> topSpeed(inside, axis));
        for (Face face : Sides.faces(dimension)) {
            int axis = face.axis();
            double[][] onFace = grid.clone();
            onFace[axis] = new double[] {grid[axis][Sides.isUpper(face) ? grid[axis].length - 1 : 0]};
            Jacobians jacobians = new Jacobians(geometry, onFace);
            for (int along : Sides.along(face, dimension)) {
                breadths[Sides.number(face)][along] = topSpeed(jacobians, along) / speeds[along];
            }
        }
    }

    /** At least so many cells in all and in each span, or equal ones if that would be more than the most. */
    static Mesh cells(Mesh spans, int least, int inSpan, int most) {
        int parts = Math.max(inSpan, (least + spans.elements() - 1) / spans.elements());
        return (long) parts * spans.elements() <= most
                ? spans.subdivided(parts)
                : Mesh.uniform(spans.point(0), spans.point(spans.elements()), most);
    }

    private void findOrientation(Jacobians jacobians) {
        double sum = 0;
        largestDeterminant = 0;
        for (double determinant : jacobians.determinant()) {
            if (Double.isFinite(determinant)) {
                sum += determinant;
                largestDeterminant = Math.max(largestDeterminant, Math.abs(determinant));
            }
        }
        orientation = sum < 0 ? -1 : 1;
        jacobians.requireOrientation(orientation, SLIGHT_FOLD * largestDeterminant);
        jacobians.requireUnfoldedSurface(SLIGHT_FOLD * largestDeterminant);
        for (double determinant : jacobians.determinant()) {
            singular |= isSingular(determinant);
        }
    }

    private static double topSpeed(Jacobians jacobians, int axis) {
        double top = 0;
        for (int n = 0; n < jacobians.determinant().length; n++) {
            top = Math.max(top, jacobians.speed(axis, n));
        }
        return top;
    }

    /** The sign of the Jacobian determinant. */
    public double orientation() {
        return orientation;
    }

    /** Whether a value of the determinant is zero to rounding. */
    public boolean isSingular(double determinant) {
        return orientation * determinant <= 1e-14 * largestDeterminant;
    }

    /** Whether the determinant vanishes somewhere. */
    public boolean hasSingularPoints() {
        return singular;
    }

    /** A face's extent along another axis, as a share of the patch's greatest. */
    double breadth(Face face, int along) {
        return breadths[Sides.number(face)][along];
    }

    /** Whether a point of a face stays where it is when it moves along an axis. */
    public boolean collapses(Face face, int along) {
        return breadth(face, along) <= COLLAPSED;
    }

    /** Whether a face is a point, or in 3D a curve. */
    public boolean isCollapsed(Face face) {
        return Arrays.stream(Sides.along(face, dimension)).anyMatch(along -> collapses(face, along));
    }

    /**
     * The problem with the natural condition on its collapsed faces. A membrane cannot be held at a point, nor a solid
     * along a line: a condition there does not change the eigenvalues, but makes them converge like 1 / log h. Only a
     * Dirichlet face whose points all lie on another one stays, as the tip of a sector does.
     */
    public Problem withCollapsedFacesFreed(Problem problem) {
        if (problem.declaration().order() > 1) {
            return problem;
        }
        Problem freed = problem;
        for (Face face : Sides.faces(dimension)) {
            Boundary.Kind kind = problem.boundary(face).kind();
            boolean held = Sides.condition(problem, face).holdsValue() && liesOnWall(problem, face);
            if (isCollapsed(face) && !held && kind != Boundary.Kind.PERIODIC) {
                freed = freed.withBoundary(face, Sides.natural(problem));
            }
        }
        return freed;
    }

    private boolean liesOnWall(Problem problem, Face face) {
        boolean found = false;
        for (Face other : Sides.faces(dimension)) {
            found |= collapses(face, other.axis())
                    && !isCollapsed(other)
                    && Sides.condition(problem, other).holdsValue();
        }
        return found;
    }
}
