package iga.api.problem;

import iga.engine.declaration.Formulation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the faces of a section that lie on the axis x = 0 of its body of revolution. */
final class Revolution {
    static final Boundary AXIS = Boundary.named(Formulation.AXIS);

    /** A radius this small beside the greatest of its patch is 0 but for rounding. */
    private static final double ON_AXIS = 1e-12;

    private Revolution() {}

    /** The conditions of all faces, with that of the axis on exactly those that lie on it. */
    static List<Boundary> withAxis(
            List<Boundary> conditions, Operator operator, List<Interval> box, @Nullable Domain domain) {
        if (!operator.form().revolves()) {
            return conditions;
        }
        List<Boundary> placed = new ArrayList<>(conditions);
        for (int index = 0; index < placed.size(); index++) {
            Face face = index % 2 == 0 ? Face.lower(index % 4 / 2) : Face.upper(index % 4 / 2);
            if (domain == null ? isOnAxis(box, face) : isOnAxis(domain.patches().get(index / 4), face)) {
                placed.set(index, AXIS);
            }
        }
        return placed;
    }

    private static boolean isOnAxis(List<Interval> box, Face face) {
        requireRadius(box.get(0).start(), 0);
        return face == Face.X0 && box.get(0).start() == 0;
    }

    /** A face that is a single point needs no condition, wherever it lies. */
    private static boolean isOnAxis(Geometry patch, Face face) {
        DoubleSummaryStatistics radii =
                Arrays.stream(patch.positions(Maps.samples(patch))[0]).summaryStatistics();
        double rounding = ON_AXIS * radii.getMax();
        requireRadius(radii.getMin(), rounding);
        return Arrays.stream(patch.positions(Maps.samples(patch, face))[0]).allMatch(radius -> radius <= rounding)
                && !Maps.isPoint(patch, face);
    }

    private static void requireRadius(double least, double rounding) {
        if (least < -rounding) {
            throw new IllegalArgumentException("x is the radius of a body of revolution, so its section must lie in"
                    + " x >= 0, but this one reaches x = " + least);
        }
    }
}
