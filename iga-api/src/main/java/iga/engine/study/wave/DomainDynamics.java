package iga.engine.study.wave;

import iga.api.spi.Quadrature;
import iga.api.spi.SparseMatrix;
import iga.engine.discrete.assembly.MatrixFreeOperator;
import iga.engine.discrete.assembly.SparseAssembly;
import iga.engine.discrete.space.Discretisation;
import iga.engine.form.Term;
import iga.engine.geometry.Topology;
import iga.engine.solve.coupled.HighestEigenvalue;
import iga.engine.solve.coupled.precondition.MassInverse;
import iga.engine.solve.coupled.precondition.Preconditioners;
import iga.engine.solve.plan.Memory;
import iga.engine.solve.plan.PatchSpaces;
import iga.engine.solve.plan.Plan;
import iga.linalg.Lazy;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A problem that does not separate. K and M are assembled, since an entry costs less than a quadrature point once they
 * are applied thousands of times. The Kronecker factors of each patch invert M, or else precondition it.
 */
final class DomainDynamics implements Dynamics {
    private final Discretisation plainSpace;
    private final SparseMatrix stiffness;
    private final SparseMatrix mass;
    private final Topology topology;
    private final MassInverse inverse;
    private final Lazy<MassInverse> plainInverse = new Lazy<>(this::plainInverse);
    private final double lambdaMax;

    DomainDynamics(Topology topology, Plan plan) {
        this.topology = topology;
        Discretisation space = PatchSpaces.of(topology, plan);
        List<Term> plainMass = List.of(plan.equation().mass());
        plainSpace = space.with(patch -> patch.with(plainMass, degree -> Quadrature.gaussLegendre(degree + 1)));
        Memory.requireSparse(space);
        SparseAssembly matrices = new SparseAssembly(space);
        stiffness = withoutZeros(matrices.stiffness());
        mass = withoutZeros(matrices.mass());
        if (IntStream.range(0, mass.size()).anyMatch(row -> !(mass.value(mass.rowStart(row)) > 0))) {
            throw new IllegalArgumentException(
                    "the mass matrix is not positive definite: a wave needs a density that is positive throughout");
        }
        Preconditioners preconditioners = new Preconditioners(topology, space, 1);
        inverse = preconditioners.inverseOf(mass);
        HighestEigenvalue.Products products = (vector, stiffnessProduct, massProduct) -> {
            timesStiffness(vector, stiffnessProduct);
            timesMass(vector, massProduct);
        };
        lambdaMax = HighestEigenvalue.of(
                space, products, inverse.iterations() == 0 ? inverse::solve : preconditioners::divideByMass, 0);
    }

    /** Each matrix has a place for every entry of the other. The diagonal stays. */
    private static SparseMatrix withoutZeros(SparseMatrix matrix) {
        int[] starts = new int[matrix.size() + 1];
        int[] columns = new int[matrix.rowStart(matrix.size())];
        double[] values = new double[columns.length];
        int kept = 0;
        for (int row = 0; row < matrix.size(); row++) {
            for (int entry = matrix.rowStart(row); entry < matrix.rowStart(row + 1); entry++) {
                if (matrix.value(entry) != 0 || matrix.column(entry) == row) {
                    columns[kept] = matrix.column(entry);
                    values[kept++] = matrix.value(entry);
                }
            }
            starts[row + 1] = kept;
        }
        return SparseMatrix.of(starts, Arrays.copyOf(columns, kept), Arrays.copyOf(values, kept));
    }

    private MassInverse plainInverse() {
        MatrixFreeOperator plain = new MatrixFreeOperator(plainSpace);
        return new MassInverse(
                plainSpace.size(),
                (vector, result) -> plain.apply(vector, new double[vector.length], result),
                List.of(new Preconditioners(topology, plainSpace, 1)::divideByMass),
                plainSpace.workers());
    }

    @Override
    public Discretisation plainSpace() {
        return plainSpace;
    }

    @Override
    public void timesStiffness(double[] vector, double[] result) {
        stiffness.multiply(vector, result);
    }

    @Override
    public void timesMass(double[] vector, double[] result) {
        mass.multiply(vector, result);
    }

    @Override
    public void divideByMass(double[] vector, double[] result) {
        inverse.solve(vector, result);
    }

    @Override
    public void divideByPlainMass(double[] vector, double[] result) {
        plainInverse.get().solve(vector, result);
    }

    @Override
    public int iterations() {
        return inverse.iterations();
    }

    @Override
    public double lambdaMax() {
        return lambdaMax;
    }
}
