package iga.engine.solve.coupled;

import iga.api.spi.MatrixFreePencil;
import iga.api.spi.SparseMatrix;
import iga.api.spi.SparsePencil;
import iga.engine.discrete.assembly.MatrixFreeOperator;
import iga.engine.discrete.assembly.SparseAssembly;
import iga.engine.solve.coupled.precondition.Preconditioners;
import java.util.List;
import java.util.function.Supplier;

/** The operator as a solver sees it. The stored coefficients and the preconditioner are built if they are asked for. */
class CoupledPencil implements MatrixFreePencil {
    private final int size;
    private final Supplier<MatrixFreeOperator> operator;
    private final Preconditioners preconditioners;

    CoupledPencil(int size, Supplier<MatrixFreeOperator> operator, Preconditioners preconditioners) {
        this.size = size;
        this.operator = operator;
        this.preconditioners = preconditioners;
    }

    /** The same pencil, whose entries can be read too. */
    SparsePencil with(SparseAssembly matrices) {
        final class Assembled extends CoupledPencil implements SparsePencil {
            Assembled() {
                super(size, operator, preconditioners);
            }

            @Override
            public SparseMatrix stiffness() {
                return matrices.stiffness();
            }

            @Override
            public SparseMatrix mass() {
                return matrices.mass();
            }
        }
        return new Assembled();
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public void apply(double[] x, double[] stiffnessProduct, double[] massProduct) {
        operator.get().apply(x, stiffnessProduct, massProduct);
    }

    @Override
    public void applyAll(List<double[]> vectors, List<double[]> stiffnessProducts, List<double[]> massProducts) {
        operator.get().apply(vectors, stiffnessProducts, massProducts);
    }

    @Override
    public double rayleighQuotient(double[] x) {
        return operator.get().rayleighQuotient(x);
    }

    @Override
    public void precondition(double[] residual, double[] result) {
        preconditioners.divideByStiffness(residual, result);
    }

    @Override
    public List<double[]> startingVectors(int count) {
        return preconditioners.modes(0, count);
    }
}
