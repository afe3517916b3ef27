package iga.engine.form;

import iga.api.spi.Mesh;
import java.util.ArrayList;
import java.util.List;

/** A linear functional of a function on one axis: a weighted sum of its derivatives at the ends of elements. */
public record Functional(List<Part> parts) {
    /** The sum of weights[k] h^k u^(k) at one end of an element of width h, as the limit from inside it. */
    @SuppressWarnings("ArrayRecordComponent") // compared by identity on purpose
    public record Part(int element, boolean upper, double[] weights) {}

    public Functional plus(List<Part> more) {
        List<Part> all = new ArrayList<>(parts);
        all.addAll(more);
        return new Functional(all);
    }

    /** The sum of weights[k] h^k u^(k) at an end of a mesh. With the one weight 1, it is the value there. */
    public static Functional atEnd(Mesh mesh, boolean upper, double... weights) {
        return new Functional(List.of(new Part(upper ? mesh.elements() - 1 : 0, upper, weights)));
    }
}
