package iga.engine.precondition;

import iga.engine.algebra.LineMatrix;
import iga.engine.space.DiscretePatch;
import java.util.ArrayList;
import java.util.List;

/** The inverse of the mass matrix of a {@link SeparableFit}, which is a Kronecker product of band matrices. */
final class KroneckerMass {
    private final DiscretePatch patch;
    private final List<LineMatrix.Factors> factors = new ArrayList<>();
    private final Rescaling rescaling;

    KroneckerMass(SeparableFit fit) {
        patch = fit.space();
        rescaling = Rescaling.ofMass(fit);
        for (int axis = 0; axis < patch.dimension(); axis++) {
            double scale = axis == 0 ? fit.mean(fit.density()) : 1;
            factors.add(fit.weighted(fit.density(), axis).times(scale).factored());
        }
    }

    /** Solves in place. */
    void solve(double[] vector) {
        double[] result = rescaling.before(vector);
        int stride = 1;
        for (int axis = 0; axis < factors.size(); axis++) {
            int size = patch.axes().get(axis).size();
            for (int line = 0; line < result.length / size; line++) {
                factors.get(axis).solve(result, line % stride + line / stride * stride * size, stride);
            }
            stride *= size;
        }
        rescaling.after(result, vector);
    }
}
