package iga.engine.form;

import iga.api.problem.Face;
import iga.api.problem.Problem;
import iga.engine.declaration.Formulation;
import iga.engine.declaration.Rows;
import iga.engine.geometry.Pullback;
import iga.engine.geometry.Sides;
import iga.linalg.RowSpace;
import iga.linalg.Tensors;
import java.util.Arrays;
import java.util.Optional;

/** The combinations of the components that a condition fixes at the points of a face, where it does not fix them all. */
public final class FixedDirections {
    /** Rows at whose angle the sine is below this are the same condition. Files may hold only seven digits. */
    public static final double PARALLEL = 1e-6;

    /** Projectors that differ by less than this are equal to rounding. */
    private static final double SAME = 1e-12;

    private FixedDirections() {}

    /** The span of the rows at each point. */
    static RowSpace[] at(Rows fixed, int components, Pullback points, Face face) {
        RowSpace[] spans = new RowSpace[points.size()];
        Arrays.setAll(spans, n -> new RowSpace(components));
        for (int row = 0; row < fixed.rows(); row++) {
            double[][] rows = Tensors.zeros(points.size(), components);
            for (Rows.Summand summand : fixed.summands(row)) {
                double[] factor = Derivatives.factor(summand, points, face);
                for (int n = 0; n < rows.length; n++) {
                    rows[n][summand.component()] += factor[n % factor.length];
                }
            }
            for (int n = 0; n < rows.length; n++) {
                spans[n].add(rows[n], PARALLEL);
            }
        }
        return spans;
    }

    /** The projector onto that span, by its entries row by row and then by point. */
    public static double[][] projector(Rows fixed, int components, Pullback points, Face face) {
        RowSpace[] spans = at(fixed, components, points, face);
        double[][] projector = Tensors.zeros(components * components, spans.length);
        for (int entry = 0; entry < projector.length; entry++) {
            for (int n = 0; n < spans.length; n++) {
                projector[entry][n] = spans[n].projector(entry / components, entry % components);
            }
        }
        return projector;
    }

    /** The span on a face of a patch, if there is one and it is the same all along. It can then be imposed exactly. */
    public static Optional<RowSpace> uniform(Problem patch, Face face) {
        Optional<Rows> fixed = Sides.condition(patch, face).partlyFixed();
        if (fixed.isEmpty()) {
            return Optional.empty();
        }
        int components = Formulation.of(patch.declaration()).components();
        RowSpace[] spans = at(fixed.get(), components, new Pullback(patch, FacePoints.grid(patch, face, 0)), face);
        RowSpace middle = spans[spans.length / 2];
        for (RowSpace span : spans) {
            for (int entry = 0; entry < components * components; entry++) {
                int row = entry / components;
                int column = entry % components;
                if (Math.abs(span.projector(row, column) - middle.projector(row, column)) > SAME) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(middle);
    }
}
