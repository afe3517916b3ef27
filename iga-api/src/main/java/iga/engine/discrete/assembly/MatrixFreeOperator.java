package iga.engine.discrete.assembly;

import iga.api.problem.Problem;
import iga.api.spi.SparseMatrix;
import iga.engine.discrete.assembly.TiledIntegral.Operands;
import iga.engine.discrete.space.DiscretePatch;
import iga.engine.discrete.space.Discretisation;
import iga.engine.discrete.space.DofMap;
import iga.engine.form.Term;
import iga.linalg.Tensors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Multiplies by K and M without forming them, in three steps: the {@link DofMap} gives each patch its coefficients, the
 * basis takes those to derivatives at the quadrature points, and the terms act there. The transposed steps lead back.
 */
public final class MatrixFreeOperator {
    /** The terms of one patch. Those that are sums of Kronecker products need no pass over the points. */
    private record PatchOperator(DiscretePatch patch, List<KroneckerIntegral> separated, List<TiledIntegral> tiled) {}

    private final Discretisation space;
    private final PatchOperator[] patches;

    public MatrixFreeOperator(Discretisation space) {
        this.space = space;
        List<DiscretePatch> pieces = space.pieces();
        patches = new PatchOperator[pieces.size()];
        space.workers().forEach(patches.length, p -> patches[p] = prepare(pieces.get(p)));
    }

    private static PatchOperator prepare(DiscretePatch patch) {
        PatchOperator operator = new PatchOperator(patch, new ArrayList<>(), new ArrayList<>());
        for (Integral integral : Integral.of(patch, patch.terms())) {
            KroneckerSplit separation = new KroneckerSplit(integral, patch.workers());
            Integral rest = separation.rest();
            if (!separation.parts().isEmpty()) {
                operator.separated.add(new KroneckerIntegral(integral.tables(), separation.parts()));
            }
            if (rest != null) {
                operator.tiled.add(new TiledIntegral(rest, patch.workers()));
            }
        }
        return operator;
    }

    /** The most coefficients that some integrals over the cells store for each quadrature point. */
    public static int numbersPerPoint(List<Term> terms, Problem problem) {
        int numbers = 0;
        for (Term term : terms) {
            boolean mapped = problem.geometry().isPresent();
            int derivatives = term.integrand().derivatives(problem.dimension(), mapped).length;
            if (!term.isZeroIn(problem) && !KroneckerSplit.isCertain(term, problem)) {
                for (int i = 0; i < derivatives; i++) {
                    for (int j = 0; j <= i; j++) {
                        numbers += i == j || term.integrand().couples(i, j, mapped) ? 1 : 0;
                    }
                }
            }
        }
        return numbers;
    }

    public Discretisation space() {
        return space;
    }

    public void apply(List<double[]> vectors, List<double[]> stiffnessProducts, List<double[]> massProducts) {
        Operands[][] results = new Operands[patches.length][];
        space.workers().forEach(patches.length, p -> results[p] = applyOn(p, vectors));
        for (int v = 0; v < vectors.size(); v++) {
            if (space.dofs().isIdentity()) {
                Tensors.join(results[0][v].stiffness(), stiffnessProducts.get(v));
                Tensors.join(results[0][v].mass(), massProducts.get(v));
                continue;
            }
            Arrays.fill(stiffnessProducts.get(v), 0);
            Arrays.fill(massProducts.get(v), 0);
            for (int p = 0; p < patches.length; p++) {
                space.dofs().addLoads(p, Tensors.joined(results[p][v].stiffness()), stiffnessProducts.get(v));
                space.dofs().addLoads(p, Tensors.joined(results[p][v].mass()), massProducts.get(v));
            }
        }
        SparseMatrix treated = space.treatedMass();
        if (treated != null) {
            space.workers().forEach(vectors.size(), v -> treated.multiply(vectors.get(v), massProducts.get(v)));
        }
    }

    public void apply(double[] vector, double[] stiffnessProduct, double[] massProduct) {
        apply(List.of(vector), List.of(stiffnessProduct), List.of(massProduct));
    }

    /** Slopes are summed at the quadrature points, not read from an assembled K, so a small quotient keeps its digits. */
    public double rayleighQuotient(double[] x) {
        double[] stiffness = new double[x.length];
        double[] mass = new double[x.length];
        apply(x, stiffness, mass);
        return Tensors.dot(x, stiffness) / Tensors.dot(x, mass);
    }

    private Operands[] applyOn(int patch, List<double[]> vectors) {
        Operands[] operands = new Operands[vectors.size()];
        space.workers().forEach(operands.length, v -> operands[v] = begin(patch, vectors.get(v)));
        for (TiledIntegral integral : patches[patch].tiled) {
            integral.addTo(List.of(operands));
        }
        return operands;
    }

    private Operands begin(int patch, double[] vector) {
        if (vector.length != space.size()) {
            throw new IllegalArgumentException(
                    "the pencil has " + space.size() + " unknowns, got a vector of " + vector.length);
        }
        DiscretePatch own = patches[patch].patch;
        double[][] rows =
                Tensors.split(space.dofs().restrict(patch, vector), own.dimension() == 1 ? 1 : own.rowsAfter(0));
        Operands operands = new Operands(
                rows, Tensors.zeros(rows.length, rows[0].length), Tensors.zeros(rows.length, rows[0].length));
        for (KroneckerIntegral integral : patches[patch].separated) {
            integral.addTo(operands);
        }
        return operands;
    }
}
