package iga.engine.domain;

import iga.api.problem.Boundary;
import iga.api.problem.EquationKind;
import iga.api.problem.Face;
import iga.api.problem.Geometry;
import iga.api.problem.Problem;
import iga.api.spi.Mesh;
import iga.engine.algebra.Tensors;
import java.util.Arrays;

/** What a look at a geometry shows, whatever the mesh: its orientation, any fold, and which faces are collapsed. */
public final class MapSurvey {
    /** A length or a volume this much smaller than the largest is none. Files may hold only seven digits. */
    private static final double NONE = 1e-6;

    private static final int MAX_POINTS = 200_000;

    private final int dimension;
    private double orientation = 1;
    private double largestDeterminant = 1;
    private boolean singular;

    /** Entry [face][axis] tells whether moving along the axis moves a point of the face. */
    private final boolean[][] moves;

    private final boolean[] hasArea;

    public MapSurvey(Problem problem) {
        dimension = problem.dimension();
        moves = new boolean[2 * dimension][dimension];
        hasArea = new boolean[2 * dimension];
        Geometry geometry = problem.geometry().orElse(null);
        if (geometry == null) {
            Arrays.fill(hasArea, true);
            return;
        }
        double[][] grid = new double[dimension][];
        for (int axis = 0; axis < dimension; axis++) {
            grid[axis] = points(geometry.spans(axis));
        }
        Jacobians inside = new Jacobians(geometry, grid);
        findOrientation(inside);
        for (int axis = 0; axis < dimension; axis++) {
            double area = Tensors.largestSize(inside.normalProduct(axis, axis));
            for (int side = 0; side < 2; side++) {
                double[][] onFace = grid.clone();
                onFace[axis] = new double[] {grid[axis][side * (grid[axis].length - 1)]};
                Jacobians face = new Jacobians(geometry, onFace);
                hasArea[2 * axis + side] = Tensors.largestSize(face.normalProduct(axis, axis)) > NONE * NONE * area;
                for (int along = 0; along < dimension && !hasArea[2 * axis + side]; along++) {
                    moves[2 * axis + side][along] = topSpeed(face, along) > NONE * topSpeed(inside, along);
                }
            }
        }
    }

    /** The ends and points in between, several in each span unless those are very many. */
    private double[] points(Mesh spans) {
        int least = dimension == 2 ? 64 : 16;
        int most = (int) Math.pow(MAX_POINTS, 1.0 / dimension);
        int parts = Math.max(4, (least + spans.elements() - 1) / spans.elements());
        Mesh mesh = (long) parts * spans.elements() <= most
                ? spans.subdivided(parts)
                : Mesh.uniform(spans.point(0), spans.point(spans.elements()), most);
        double[] points = new double[mesh.elements() + 1];
        for (int i = 0; i < points.length; i++) {
            points[i] = mesh.point(i);
        }
        return points;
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
        jacobians.requireOrientation(orientation, NONE * largestDeterminant);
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

    /**
     * The problem with the natural condition on its collapsed faces. A membrane cannot be held at a point, nor a solid
     * along a line: a condition there does not change the eigenvalues, but makes them converge like 1 / log h. Only a
     * Dirichlet face whose points all lie on another one stays, as the tip of a sector does.
     */
    public Problem withCollapsedFacesFreed(Problem problem) {
        if (problem.equation() != EquationKind.SECOND_ORDER) {
            return problem;
        }
        Problem freed = problem;
        for (int face = 0; face < hasArea.length; face++) {
            Boundary.Kind kind = problem.boundary(face(face)).kind();
            boolean held = kind == Boundary.Kind.DIRICHLET && liesOnWall(problem, face);
            if (!hasArea[face] && !held && kind != Boundary.Kind.PERIODIC) {
                freed = freed.withBoundary(face(face), Boundary.neumann());
            }
        }
        return freed;
    }

    private boolean liesOnWall(Problem problem, int face) {
        boolean found = false;
        for (int other = 0; other < hasArea.length; other++) {
            found |= other / 2 != face / 2
                    && !moves[face][other / 2]
                    && hasArea[other]
                    && problem.boundary(face(other)).kind() == Boundary.Kind.DIRICHLET;
        }
        return found;
    }

    private static Face face(int number) {
        return number % 2 == 0 ? Face.lower(number / 2) : Face.upper(number / 2);
    }
}
