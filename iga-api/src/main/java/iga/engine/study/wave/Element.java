package iga.engine.study.wave;

import iga.api.problem.Problem;
import iga.api.spi.Mesh;
import iga.engine.discrete.space.DiscretePatch;
import iga.engine.geometry.Pullback;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An element of a patch, or a part of one.
 *
 * @param from its least parameters
 * @param to its greatest parameters
 * @param lower the least x, y and z of its corners and the middles of its edges and faces
 * @param upper the greatest
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Element(@Nullable Problem patch, double[] from, double[] to, double[] lower, double[] upper, double volume) {
    /** Stands for all of space, for a function that does not depend on the position. */
    static final Element NONE = new Element(null, new double[0], new double[0], new double[3], new double[3], 1);

    /** Keeps a jump on a mesh line out of both elements. */
    private static final int MARGIN_ULPS = 8;

    static Stream<Element> all(DiscretePatch patch) {
        Mesh[] meshes = new Mesh[patch.dimension()];
        Arrays.setAll(meshes, axis -> patch.space(axis).mesh());
        return all(patch.problem(), meshes);
    }

    private static Stream<Element> all(Problem patch, Mesh[] meshes) {
        int count = Arrays.stream(meshes).mapToInt(Mesh::elements).reduce(1, Math::multiplyExact);
        return IntStream.range(0, count).mapToObj(number -> {
            double[] from = new double[meshes.length];
            double[] to = new double[meshes.length];
            int rest = number;
            for (int axis = 0; axis < meshes.length; axis++) {
                int index = rest % meshes[axis].elements();
                from[axis] = meshes[axis].point(index);
                to[axis] = meshes[axis].point(index + 1);
                rest /= meshes[axis].elements();
            }
            return of(patch, from, to);
        });
    }

    private static Element of(Problem patch, double[] from, double[] to) {
        double[][] grid = new double[from.length][];
        double volume = 1;
        for (int axis = 0; axis < grid.length; axis++) {
            double margin = margin(from[axis], to[axis]);
            grid[axis] = new double[] {from[axis] + margin, (from[axis] + to[axis]) / 2, to[axis] - margin};
            volume *= to[axis] - from[axis];
        }
        Pullback points = new Pullback(patch, grid);
        double[] lower = new double[3];
        double[] upper = new double[3];
        for (int axis = 0; axis < points.positions().length; axis++) {
            lower[axis] = Double.POSITIVE_INFINITY;
            upper[axis] = Double.NEGATIVE_INFINITY;
            for (double coordinate : points.positions()[axis]) {
                lower[axis] = Math.min(lower[axis], coordinate);
                upper[axis] = Math.max(upper[axis], coordinate);
            }
        }
        return new Element(patch, from, to, lower, upper, volume * points.volume()[points.size() / 2]);
    }

    /** How far inside an interval its ends are taken. */
    static double margin(double from, double to) {
        return Math.min(MARGIN_ULPS * Math.ulp(Math.max(-from, to)), (to - from) / 4);
    }

    /** Whether its halves would still be much wider than rounding. */
    boolean canBeBisected() {
        return IntStream.range(0, from.length)
                .allMatch(axis -> to[axis] - from[axis] > 8 * margin(from[axis], to[axis]));
    }

    /** Its parts when every axis is halved. */
    List<Element> bisected() {
        if (patch == null) {
            return List.of(this);
        }
        Mesh[] halves = new Mesh[from.length];
        Arrays.setAll(halves, axis -> Mesh.of(from[axis], (from[axis] + to[axis]) / 2, to[axis]));
        return all(patch, halves).toList();
    }
}
