package iga.engine.discrete.penalty;

import iga.api.problem.Face;
import iga.engine.declaration.Rows;
import iga.engine.form.FixedDirections;
import iga.engine.geometry.Pullback;
import iga.linalg.Tensors;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The combinations of the components on which a term on a line acts: all of them, or on a face that fixes only some, either
 * those or the others.
 *
 * @param fixed what the face fixes, unless the term acts on all
 * @param free whether the term acts on the others
 */
record Directions(
        int components, @Nullable Rows fixed, @Nullable Face face, boolean free) {
    static Directions all(int components) {
        return new Directions(components, null, null, false);
    }

    /** The projector onto them, by its entries row by row and then by point. */
    double[][] projector(Pullback points) {
        double[][] identity = new double[components * components][];
        Arrays.setAll(identity, entry -> points.filled(entry % (components + 1) == 0 ? 1 : 0));
        if (fixed == null || face == null) {
            return identity;
        }
        double[][] held = FixedDirections.projector(fixed, components, points, face);
        for (int entry = 0; entry < held.length; entry++) {
            Tensors.addScaled(-1, held[entry], identity[entry]);
        }
        return free ? identity : held;
    }
}
