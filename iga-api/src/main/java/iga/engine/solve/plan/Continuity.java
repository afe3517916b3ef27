package iga.engine.solve.plan;

import iga.api.method.Method;
import iga.api.problem.Boundary;
import iga.api.problem.Face;
import iga.api.problem.Geometry;
import iga.api.problem.Problem;
import iga.api.spi.BasisFamily;
import iga.api.spi.Mesh;
import iga.engine.geometry.Interface;
import iga.engine.geometry.Patch;
import iga.engine.geometry.Sides;
import iga.engine.geometry.Topology;
import java.util.stream.IntStream;

/** Refuses what would give a beam or plate a function whose slope jumps. Such a kink would bend at no cost. */
final class Continuity {
    /** A jump of the Jacobian this small beside the Jacobian is none. Files may hold only seven digits. */
    private static final double NO_JUMP = 1e-6;

    /** Points in each span of a knot line at which its two sides are compared. */
    private static final int POINTS_PER_SPAN = 7;

    private Continuity() {}

    /** Checks what is known before there is a mesh. */
    static void requireC1(Problem problem, Method method) {
        String needs = "equation " + problem.declaration().name() + " needs a C1 space, ";
        if (method.degrees().contains(1)) {
            throw new IllegalArgumentException(needs + "so the degree must be at least 2, got 1");
        }
        for (Mesh mesh : method.meshes()) {
            for (int point = mesh.isPeriodic() ? 0 : 1; point < mesh.elements(); point++) {
                if (mesh.continuity(point) == 0) {
                    throw new IllegalArgumentException(needs + "but the mesh is only C0 at " + mesh.point(point));
                }
            }
        }
        Geometry map = problem.geometry().orElse(null);
        for (int axis = 0; map != null && axis < 2; axis++) {
            Mesh spans = map.spans(axis);
            boolean joined = problem.boundary(Face.lower(axis)).kind() == Boundary.Kind.PERIODIC;
            for (int knot = joined ? 0 : 1; knot < spans.elements(); knot++) {
                double below = Math.nextDown(spans.point(knot == 0 ? spans.elements() : knot));
                if ((knot == 0 || spans.continuity(knot) == 0)
                        && jumps(map, axis, below, Math.nextUp(spans.point(knot)))) {
                    throw new IllegalArgumentException(needs + "but the geometry is only C0: its Jacobian jumps across "
                            + (knot == 0
                                    ? "the joined faces " + Face.lower(axis) + " and " + Face.upper(axis)
                                    : "the knot " + spans.point(knot) + " of direction " + "xy".charAt(axis)));
                }
            }
        }
    }

    /** Checks a plate for faces that meet other than in a seam, and for collapsed faces that meet each other. */
    static void requireC1(Topology topology) {
        Patch patch = topology.patches().get(0);
        String needs = "equation " + patch.problem().declaration().name() + " needs a C1 space, ";
        if (!topology.interfaces().isEmpty()) {
            Interface joint = topology.interfaces().get(0);
            throw new IllegalArgumentException(needs + "but faces "
                    + joint.first().face() + " and " + joint.second().face() + " of the geometry are joined only C0");
        }
        if (Sides.faces(2).stream()
                        .filter(patch.map()::isCollapsed)
                        .map(Face::axis)
                        .distinct()
                        .count()
                > 1) {
            throw new IllegalArgumentException(needs + "but two neighbouring faces of the geometry are one point");
        }
    }

    /** Knots alone do not tell: those of a circle are double, yet its equal arcs are traced at a continuous speed. */
    private static boolean jumps(Geometry map, int axis, double below, double above) {
        Mesh along = map.spans(1 - axis).subdivided(POINTS_PER_SPAN);
        double[][] grid = new double[2][];
        grid[1 - axis] = IntStream.range(0, along.elements())
                .mapToDouble(part -> along.point(part) + along.width(part) / 2)
                .toArray();
        grid[axis] = new double[] {below};
        double[][][] before = map.jacobians(grid);
        grid[axis] = new double[] {above};
        double[][][] after = map.jacobians(grid);
        for (int n = 0; n < along.elements(); n++) {
            for (int a = 0; a < 2; a++) {
                double jump = Math.hypot(after[0][a][n] - before[0][a][n], after[1][a][n] - before[1][a][n]);
                if (jump > NO_JUMP * Math.hypot(after[0][a][n], after[1][a][n])) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Two C1 elements of degree p share at least two of their functions, and so have at most 2 p between them. */
    static void requireC1(Problem problem, Plan.Configured<BasisFamily> basis, int degree) {
        if (basis.plugin()
                        .space(Mesh.uniform(0, 1, 2), degree, basis.parameters())
                        .size()
                > 2 * degree) {
            throw new IllegalArgumentException(
                    "equation " + problem.declaration().name() + " needs a C1 space, but basis " + basis.choice()
                            + " is only C0; use bspline with a continuity of at least 1");
        }
    }
}
