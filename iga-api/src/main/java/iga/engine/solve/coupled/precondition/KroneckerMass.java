package iga.engine.solve.coupled.precondition;

import iga.engine.discrete.space.AxisTable;
import iga.engine.discrete.space.DiscretePatch;
import iga.engine.form.Matrix;
import iga.engine.form.Term;
import iga.linalg.KroneckerInverse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The inverse of the mass matrix of a {@link SeparableFit}, with what a penalty adds on the faces and breaks. */
final class KroneckerMass {
    /** A term on more lines than this is no longer of low rank, and is left out. */
    private static final int MAX_LINES = 32;

    private final KroneckerInverse inverse;
    private final Rescaling rescaling;

    KroneckerMass(SeparableFit fit) {
        DiscretePatch patch = fit.space();
        rescaling = Rescaling.ofMass(fit);
        List<KroneckerInverse.Factor> factors = new ArrayList<>();
        for (int axis = 0; axis < patch.dimension(); axis++) {
            double mean = fit.mean(fit.density());
            List<double[]> added = new ArrayList<>();
            for (Term term : patch.terms()) {
                if (term.matrix() == Matrix.MASS
                        && patch.components() == 1
                        && term.region().axis() == axis
                        && term.region().lines().size() <= MAX_LINES) {
                    added.addAll(onLines(fit, term, axis == 0 ? 1 : 1 / mean));
                }
            }
            factors.add(new KroneckerInverse.Factor(
                    fit.weighted(fit.density(), axis).times(axis == 0 ? mean : 1), added));
        }
        inverse = new KroneckerInverse(factors, patch.workers());
    }

    /**
     * For each line of a term w f(u) f(v), the vector sqrt(w) f, with the means of the weights along the line and without
     * the derivatives along it.
     */
    private static List<double[]> onLines(SeparableFit fit, Term term, double scale) {
        int axis = term.region().axis();
        AxisTable table = AxisTable.across(fit.space().space(axis), term.region());
        int[][] parts = term.integrand().derivatives(fit.space().dimension(), false);
        double[][] entries = new double[parts.length][];
        Arrays.setAll(entries, i -> fit.meanOnLines(term, table.points(), i));
        List<double[]> vectors = new ArrayList<>();
        for (int line = 0; line < table.points().length; line++) {
            double weight = scale * table.weights()[line] * entries[0][line];
            double[] vector = new double[table.size()];
            for (int i = 0; i < parts.length && weight > 0; i++) {
                table.derivative(parts[i][axis], line)
                        .addTo(vector, Math.sqrt(weight) * entries[i][line] / entries[0][line]);
            }
            vectors.add(vector);
        }
        return vectors;
    }

    /** Solves in place. */
    void solve(double[] vector) {
        if (rescaling.isIdle()) {
            inverse.solve(vector);
            return;
        }
        double[] result = rescaling.before(vector);
        inverse.solve(result);
        rescaling.after(result, vector);
    }
}
