package iga.engine.discrete.space;

import iga.api.problem.Face;
import iga.api.problem.Geometry;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.spi.Mesh;
import iga.engine.declaration.Condition;
import iga.engine.geometry.Patch;
import iga.engine.geometry.Sides;
import iga.linalg.SparseRow;
import iga.linalg.Tensors;
import iga.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives a plate one deflection and one tangent plane at each face that its map collapses to a point, such as the centre
 * of a disk.
 *
 * <p>With r the parameter that leads away from the pole, t the other and F the map, a smooth function begins like
 * a + r g . F_r(t), where a is its value and g its gradient. Only two rings of coefficients shape that beginning, so they
 * are replaced by up to three unknowns: a, and the components of g that the supports allow. The splines along t hold
 * F_r(t) only approximately if it is rational, which costs no more than their error elsewhere.
 */
public final class Poles {
    /**
     * Beyond this, the rounding of a ripple's energy swamps the deflection of a pole. The constant then becomes a function
     * of the axis around it, at the price of a denser K.
     */
    private static final double MAX_RIPPLE_ENERGY = 1e12;

    /** Directions at whose angle the sine is below this are parallel. Files may hold only seven digits. */
    private static final double PARALLEL = 1e-6;

    /** How nearly the outermost functions of a basis must behave like B-splines. */
    private static final double SLACK = 1e-9;

    private final DiscretePatch patch;

    /** Null until a coefficient has been tied to a pole. */
    private final @Nullable SparseRow[] coefficients;

    private int size;

    private Poles(DiscretePatch patch) {
        this.patch = patch;
        coefficients = new SparseRow[patch.size()];
    }

    /** The unknowns of a plate, which is one patch. */
    public static DofMap of(DiscretePatch patch) {
        List<Face> faces =
                Sides.faces(2).stream().filter(patch.patch().map()::isCollapsed).toList();
        if (faces.isEmpty()) {
            return DofMap.identity(patch.size());
        }
        Poles poles = new Poles(patch);
        faces.forEach(poles::tie);
        SparseRow[] all = new SparseRow[patch.size()];
        for (int n = 0; n < all.length; n++) {
            SparseRow tied = poles.coefficients[n];
            all[n] = tied == null ? SparseRow.EMPTY.plus(poles.size++, 1) : tied;
        }
        if (poles.size == 0) {
            throw tooCoarse();
        }
        return new DofMap(new int[] {0, all.length}, poles.size, all);
    }

    /** The spaces of a plate's axes, in bases that keep the rounding of K small on thin elements. */
    public static List<AxisSpace> bases(Patch plate, List<AxisSpace> spaces) {
        List<AxisSpace> bases = new ArrayList<>();
        for (int axis = 0; axis < 2; axis++) {
            int along = axis;
            AxisSpace basis =
                    spaces.get(axis).withEdgeLayers(upper -> plate.map().isCollapsed(Sides.face(along, upper)));
            boolean ripples = Stream.of(Face.lower(1 - axis), Face.upper(1 - axis))
                    .anyMatch(face -> plate.map().isCollapsed(face)
                            && !isHeld(plate.problem(), face)
                            && rippleEnergy(spaces, face) > MAX_RIPPLE_ENERGY);
            bases.add(ripples && spaces.get(axis).sumsToOne() ? basis.withConstant() : basis);
        }
        return bases;
    }

    /** The energy of a function at a pole that is one element wide around it, in units of the plate's size. A pole with edges counts as one radian. */
    private static double rippleEnergy(List<AxisSpace> spaces, Face pole) {
        Mesh away = spaces.get(pole.axis()).mesh();
        Mesh around = spaces.get(1 - pole.axis()).mesh();
        double depth = away.width(Sides.isUpper(pole) ? away.elements() - 1 : 0) / length(away);
        double angle = IntStream.range(0, around.elements())
                        .mapToDouble(around::width)
                        .min()
                        .orElseThrow()
                / length(around);
        angle *= around.isPeriodic() ? 2 * Math.PI : 1;
        return Math.pow(spaces.get(1 - pole.axis()).degree(), 4) / (depth * depth * angle * angle * angle);
    }

    private static double length(Mesh mesh) {
        return mesh.point(mesh.elements()) - mesh.point(0);
    }

    private void tie(Face pole) {
        requireTwoRings(patch.space(pole.axis()), Sides.isUpper(pole));
        int around = 1 - pole.axis();
        double[] points = patch.axes().get(around).points();
        SparseRow[] ring = new SparseRow[patch.space(around).size()];
        Arrays.fill(ring, SparseRow.EMPTY);
        if (!isHeld(patch.problem(), pole)) {
            double[] ones = new double[points.length];
            Arrays.fill(ones, 1);
            addUnknown(around, ones, ring);
        }
        setRing(pole, 0, ring);
        if (ringFunction(pole, 1).size() > 1) {
            Arrays.fill(ring, SparseRow.EMPTY); // in an edge layer, the first ring carries the value by itself
        }
        double[][] rays = rays(pole, points);
        for (double[] gradient : gradients(pole)) {
            double[] slopes = new double[points.length];
            Arrays.setAll(slopes, q -> Tensors.dot(gradient, rays[q]));
            addUnknown(around, slopes, ring);
        }
        setRing(pole, 1, ring);
    }

    /** Whether a support holds the deflection at a pole: its own, or that of an edge which ends there. */
    public static boolean isHeld(Problem problem, Face pole) {
        return Stream.of(pole, Face.lower(1 - pole.axis()), Face.upper(1 - pole.axis()))
                .anyMatch(face -> Sides.condition(problem, face).holdsValue());
    }

    /** F_r at the pole, for some values of t. */
    private double[][] rays(Face pole, double... around) {
        Geometry map = patch.problem().geometry().orElseThrow();
        Interval away = patch.problem().box().get(pole.axis());
        double r = Sides.isUpper(pole) ? away.end() : away.start();
        return Arrays.stream(around)
                .mapToObj(t -> Vectors.column(pole.axis() == 0 ? map.jacobian(r, t) : map.jacobian(t, r), pole.axis()))
                .toArray(double[][]::new);
    }

    /** A basis of the gradients at a pole that the supports of the two edges which meet there allow. */
    private List<double[]> gradients(Face pole) {
        int around = 1 - pole.axis();
        Interval turn = patch.problem().box().get(around);
        double[][] edges = rays(pole, turn.start(), turn.end());
        List<double[]> level = new ArrayList<>();
        for (int side = 0; side < 2; side++) {
            Condition support = Sides.condition(patch.problem(), Sides.face(around, side == 1));
            if (support.holdsValue()) {
                level.add(Vectors.unit(edges[side]));
            }
            if (support.holdsSlope()) {
                level.add(turned(Vectors.unit(edges[side])));
            }
        }
        if (level.isEmpty()) {
            return List.of(edges[0], turned(edges[0]));
        }
        double[] gradient = turned(level.get(0));
        boolean allowed = level.stream().allMatch(direction -> Math.abs(Tensors.dot(direction, gradient)) < PARALLEL);
        return allowed ? List.of(gradient) : List.of();
    }

    private static double[] turned(double[] direction) {
        return new double[] {-direction[1], direction[0]};
    }

    /** Adds to a ring a new unknown times the spline that is nearest to some values at the points of its axis. */
    private void addUnknown(int around, double[] values, SparseRow[] ring) {
        AxisTable table = patch.axes().get(around);
        double[] spline = new double[ring.length];
        double scale = Tensors.largestSize(values);
        for (int q = 0; q < values.length; q++) {
            SparseRow functions = table.derivative(AxisTable.VALUES, q);
            for (int term = 0; term < functions.size(); term++) {
                spline[functions.unknown(term)] += table.weights()[q] * functions.weight(term) * values[q] / scale;
            }
        }
        table.matrix(AxisTable.VALUES, table.weights()).factored().solve(spline, 0, 1);
        // The energy near a pole magnifies any ripple in a constant, whose coefficients are all 0 or 1.
        boolean constant = Arrays.stream(values).allMatch(value -> value == 1)
                && Arrays.stream(spline).allMatch(weight -> Math.abs(weight - Math.rint(weight)) < SLACK);
        for (int j = 0; j < ring.length; j++) {
            ring[j] = ring[j].plus(size, constant ? Math.rint(spline[j]) : spline[j]);
        }
        size++;
    }

    /** Sets the coefficients of the functions that are so many steps from a pole, unless a support there removed them. */
    private void setRing(Face pole, int steps, SparseRow[] ring) {
        AxisSpace away = patch.space(pole.axis());
        SparseRow function = ringFunction(pole, steps);
        for (int j = 0; j < ring.length && function.size() > 0; j++) {
            int i = function.unknown(0);
            coefficients[pole.axis() == 0 ? i + j * away.size() : j + i * ring.length] = ring[j];
        }
    }

    private SparseRow ringFunction(Face pole, int steps) {
        AxisSpace away = patch.space(pole.axis());
        return away.coefficient(Sides.isUpper(pole) ? away.functions() - 1 - steps : steps);
    }

    /** A basis is a plugin, so it is checked that one function has a value at the pole, and one more a slope. */
    private static void requireTwoRings(AxisSpace away, boolean upper) {
        // The other end of the axis may lay claim to two rings too.
        if (away.functions() < 4) {
            throw tooCoarse();
        }
        int degree = away.degree();
        double[][] atPole = away.space().evaluate(upper ? away.mesh().elements() - 1 : 0, upper ? 1 : 0, 1);
        int outermost = upper ? degree : 0;
        boolean fits = Math.abs(Arrays.stream(atPole[1]).sum()) < SLACK;
        for (int i = 0; i <= degree; i++) {
            int steps = Math.abs(i - outermost);
            fits &= (steps < 1 || Math.abs(atPole[0][i]) < SLACK) && (steps < 2 || Math.abs(atPole[1][i]) < SLACK);
        }
        if (!fits) {
            throw new IllegalArgumentException(
                    "this basis cannot be made C1 where a face of the geometry is a point: at"
                            + " an end only one function may have a value, and one more a slope; use basis bspline");
        }
    }

    private static IllegalArgumentException tooCoarse() {
        return new IllegalArgumentException("the mesh is too coarse for a plate with a face that is a point, where two"
                + " rings of functions are tied together; use more elements or a higher degree");
    }
}
