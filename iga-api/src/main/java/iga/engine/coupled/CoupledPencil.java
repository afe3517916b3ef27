package iga.engine.coupled;

import iga.api.spi.MatrixFreePencil;
import iga.engine.operator.CoupledOperator;
import iga.engine.precondition.FastDiagonalisation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The operator as a solver sees it, with a preconditioner that is built if it is asked for. */
final class CoupledPencil implements MatrixFreePencil {
    private final CoupledOperator operator;
    private final Supplier<FastDiagonalisation> preconditioner;
    private final List<double[]> known;

    /** The known vectors approximate the lowest eigenvectors, and there may be none. */
    CoupledPencil(CoupledOperator operator, Supplier<FastDiagonalisation> preconditioner, List<double[]> known) {
        this.operator = operator;
        this.preconditioner = preconditioner;
        this.known = known;
    }

    @Override
    public int size() {
        return operator.space().size();
    }

    @Override
    public void apply(double[] x, double[] stiffnessProduct, double[] massProduct) {
        operator.apply(x, stiffnessProduct, massProduct);
    }

    @Override
    public void applyAll(List<double[]> vectors, List<double[]> stiffnessProducts, List<double[]> massProducts) {
        operator.apply(vectors, stiffnessProducts, massProducts);
    }

    @Override
    public double rayleighQuotient(double[] x) {
        return operator.rayleighQuotient(x);
    }

    @Override
    public void precondition(double[] residual, double[] result) {
        preconditioner.get().apply(residual, result);
    }

    @Override
    public List<double[]> startingVectors(int count) {
        List<double[]> vectors = new ArrayList<>();
        for (double[] vector : known.subList(0, Math.min(count, known.size()))) {
            vectors.add(vector.clone());
        }
        vectors.addAll(preconditioner.get().modes(vectors.size(), count));
        return vectors;
    }
}
