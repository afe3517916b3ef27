package iga.engine.discrete.penalty;

import iga.api.problem.Boundary;
import iga.api.problem.Face;
import iga.api.spi.Axis;
import iga.api.spi.Mesh;
import iga.api.spi.Space;
import iga.engine.form.AxisEnd;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** An axis with its mesh, basis and conditions, as plugins see it. */
public final class PlannedAxis implements Axis {
    /** The name of the condition on a face that is joined to another. */
    static final String INTERFACE = "interface";

    private final Mesh mesh;
    private final int degree;
    private final Supplier<Space> basis;
    private final List<String> conditions;

    /** The conditions are named for the lower and the upper end. */
    public PlannedAxis(Mesh mesh, int degree, Supplier<Space> basis, List<String> conditions) {
        this.mesh = mesh;
        this.degree = degree;
        this.basis = basis;
        this.conditions = conditions;
    }

    /** The names of the conditions at the two ends of an axis of a patch, of which some faces are interfaces. */
    public static List<String> names(int axis, List<Boundary> ends, Predicate<Face> joined) {
        return List.of(
                joined.test(Face.lower(axis)) ? INTERFACE : AxisEnd.nameOf(ends.get(0)),
                joined.test(Face.upper(axis)) ? INTERFACE : AxisEnd.nameOf(ends.get(1)));
    }

    @Override
    public Mesh mesh() {
        return mesh;
    }

    @Override
    public int degree() {
        return degree;
    }

    @Override
    public int continuity(int point) {
        int elements = mesh.elements();
        Objects.checkIndex(point, elements + 1);
        Space space = basis.get();
        if (point > 0 && point < elements) {
            return degree - space.firstFunction(point) + space.firstFunction(point - 1);
        }
        return mesh.isPeriodic() ? degree - space.size() + space.firstFunction(elements - 1) : -1;
    }

    @Override
    public String condition(boolean upper) {
        return conditions.get(upper ? 1 : 0);
    }

    /** The mesh points that bound the spans, ascending. The point at which a ring closes is point 0 alone. */
    int[] spanEnds() {
        int last = mesh.isPeriodic() ? mesh.elements() - 1 : mesh.elements();
        return IntStream.rangeClosed(0, last)
                .filter(point -> isFace(point) || mesh.continuity(point) < degree)
                .toArray();
    }

    boolean isFace(int point) {
        return !mesh.isPeriodic() && (point == 0 || point == mesh.elements());
    }
}
