package iga.engine.plugin.contracts;

import static iga.engine.plugin.contracts.Contract.require;
import static iga.engine.plugin.contracts.ModelPencil.SIZE;
import static iga.engine.plugin.contracts.ModelPencil.dot;

import iga.api.spi.BandedPencil;
import iga.api.spi.ComputationException;
import iga.api.spi.EigenRequest;
import iga.api.spi.Eigenpairs;
import iga.api.spi.Eigensolver;
import iga.api.spi.MatrixFreePencil;
import iga.api.spi.Parameters;
import iga.api.spi.Pencil;
import iga.api.spi.SparsePencil;
import iga.api.spi.Workers;
import iga.engine.plugin.contracts.ModelPencil.Toeplitz;
import java.util.List;
import java.util.stream.IntStream;

/** What {@link Eigensolver} promises, checked on pencils whose spectra are known in closed form. */
final class SolverContract {
    /** For eigenvalues and inner products; loose enough for an iterative solver. */
    private static final double TOLERANCE = 1e-8;

    /** An eigenvalue's error is about the square of this. */
    private static final double RESIDUAL_TOLERANCE = 1e-4;

    /** The error that one request allows. */
    private static final double LOOSE_TOLERANCE = 1e-5;

    private final Eigensolver solver;
    private final Class<? extends Pencil> kind;
    private final Parameters parameters;

    private SolverContract(Eigensolver solver, Class<? extends Pencil> kind, Parameters parameters) {
        this.solver = solver;
        this.kind = kind;
        this.parameters = parameters;
    }

    static void check(Eigensolver solver, Parameters parameters, Contract contract) {
        new SolverContract(solver, BandedPencil.class, parameters).run(contract);
        SolverContract products = new SolverContract(solver, MatrixFreePencil.class, parameters);
        products.run(contract);
        // As in the engine, only a solver that cannot do with products is offered the entries.
        if (products.isRefused()) {
            new SolverContract(solver, SparsePencil.class, parameters).run(contract);
        }
    }

    private boolean isRefused() {
        try {
            solver.admit(kind, SIZE, EigenRequest.of(0, 5).withParameters(parameters));
            return false;
        } catch (IllegalArgumentException | ComputationException refusal) {
            return true;
        }
    }

    private void run(Contract contract) {
        String on = "on a " + kind.getSimpleName() + " ";
        ModelPencil rod = rods(1, 0, 1, 1);
        contract.attempt(on + "asked for the lowest modes", () -> checkPairs(rod, 0, 5));
        contract.attempt(on + "asked for inner modes", () -> checkPairs(rod, 4, 3));
        contract.attempt(on + "asked for the highest mode", () -> checkPairs(rod, SIZE - 1, 1));
        contract.attempt(on + "with triple eigenvalues", () -> checkPairs(rods(3, 0, 1, 1), 0, 6));
        contract.attempt(on + "with negative eigenvalues", () -> checkPairs(rods(1, -1.0 / 1024, 1, 1), 0, 5));
        contract.attempt(on + "with a tiny M", () -> checkPairs(rods(1, 0, 1e10, 1e-20), 0, 3));
        contract.attempt(on + "with a tiny K", () -> checkPairs(rods(1, 0, 1e-20, 1e10), 0, 3));
        contract.attempt(
                on + "with a diagonal M",
                () -> checkPairs(ModelPencil.of(kind, rod.stiffness, new Toeplitz(6, 0, 1)), 0, 5));
        EigenRequest lowest = EigenRequest.of(0, 5);
        contract.attempt(on + "asked for a tolerance", () -> checkValues(rod, lowest.withTolerance(LOOSE_TOLERANCE)));
        contract.attempt(
                on + "given estimates that are far off",
                () -> checkValues(rod, lowest.withEstimates(Eigenpairs.of(0, new double[] {0.5, 0.6, 0.7, 0.8, 0.9}))));
        contract.attempt(
                on + "given starting vectors that lack a mode",
                () -> checkValues(rod, lowest.withStartingVectors(sines(0, 1, 2, 4, 5))));
        contract.attempt(
                on + "given starting vectors that are dependent",
                () -> checkValues(rod, lowest.withStartingVectors(sines(0, 1, 1))));
        contract.attempt(on + "with several threads", () -> checkThreads(rod));
        contract.attempt(on + "that holds NaN", () -> checkFailure(rods(1, Double.NaN, 1, 1)));
        // An iterative solver need never meet the negative directions of an M that also has positive ones.
        Toeplitz indefinite = new Toeplitz(kind == BandedPencil.class ? 1.5 : -4, 1, 1);
        contract.attempt(
                on + "whose M is not positive definite",
                () -> checkFailure(ModelPencil.of(kind, rod.stiffness, indefinite)));
    }

    private ModelPencil rods(int copies, double shift, double stiffnessScale, double massScale) {
        return ModelPencil.of(
                kind,
                new Toeplitz((2 + 4 * shift) * stiffnessScale, (shift - 1) * stiffnessScale, copies),
                new Toeplitz(4 * massScale, massScale, copies));
    }

    private static List<double[]> sines(int... indices) {
        return IntStream.of(indices).mapToObj(ModelPencil::eigenvector).toList();
    }

    private Eigenpairs solve(ModelPencil pencil, EigenRequest plain) {
        EigenRequest request = plain.withParameters(parameters);
        solver.admit(kind, SIZE, request);
        try {
            return solver.solve(pencil, request);
        } catch (IllegalArgumentException late) {
            throw new IllegalStateException("solve() refused what admit() had accepted: " + late.getMessage(), late);
        } catch (ComputationException failure) {
            // A solver for bands may have been written to refuse only the one other kind that it knew.
            if (kind == SparsePencil.class && failure.getCause() instanceof ClassCastException) {
                throw new IllegalArgumentException("it takes no SparsePencil", failure);
            }
            throw failure;
        }
    }

    private void checkValues(ModelPencil pencil, EigenRequest request) {
        requireValues(pencil, request, solve(pencil, request));
    }

    private static void requireValues(ModelPencil pencil, EigenRequest request, Eigenpairs found) {
        double scale = Math.abs(pencil.eigenvalue(request.first() + request.count() - 1));
        for (int j = found.first(); j < found.first() + found.count(); j++) {
            double exact = pencil.eigenvalue(j);
            double allowed = TOLERANCE * Math.max(scale, Math.abs(exact)) + request.tolerance() * Math.abs(exact);
            require(
                    Math.abs(found.value(j) - exact) <= allowed,
                    "the eigenvalue of index %d must be %.12g, got %.12g",
                    j,
                    exact,
                    found.value(j));
        }
    }

    private void checkPairs(ModelPencil pencil, int first, int count) {
        EigenRequest request = EigenRequest.of(first, count);
        checkValues(pencil, request);
        Eigenpairs pairs = solve(pencil, request.withVectors());
        requireValues(pencil, request, pairs);
        double scale = Math.abs(pencil.eigenvalue(first + count - 1));
        for (int j = first; j < first + count; j++) {
            checkVector(pencil, pairs, first, j, scale);
        }
    }

    private static void checkVector(ModelPencil pencil, Eigenpairs pairs, int first, int j, double scale) {
        double[] residual = new double[SIZE];
        double[] massProduct = new double[SIZE];
        pencil.apply(pairs.vector(j), residual, massProduct);
        for (int i = first; i <= j; i++) {
            double product = dot(pairs.vector(i), massProduct);
            require(
                    Math.abs(product - (i == j ? 1 : 0)) <= TOLERANCE,
                    "vectors must be M-orthonormal, but x(%d)' M x(%d) is %.9g",
                    i,
                    j,
                    product);
        }
        for (int k = 0; k < SIZE; k++) {
            residual[k] -= pairs.value(j) * massProduct[k];
        }
        double measured = Math.sqrt(dot(residual, residual) / dot(massProduct, massProduct));
        require(
                measured <= RESIDUAL_TOLERANCE * scale,
                "vector %d is not an eigenvector: its residual is %.3g beside the eigenvalue %.3g",
                j,
                measured,
                pairs.value(j));
        require(
                Math.abs(pairs.residual(j) - measured) <= measured / 2 + TOLERANCE * scale,
                "residual %d is given as %.3g, but |K x - lambda M x| / |M x| is %.3g",
                j,
                pairs.residual(j),
                measured);
    }

    private void checkThreads(ModelPencil pencil) {
        EigenRequest request = EigenRequest.of(0, 5);
        Eigenpairs alone = solve(pencil, request);
        Eigenpairs together = solve(pencil, request.withWorkers(Workers.of(3)));
        for (int j = 0; j < request.count(); j++) {
            require(
                    alone.value(j) == together.value(j),
                    "the result must not depend on the threads or the run, but eigenvalue %d was %s and then %s",
                    j,
                    alone.value(j),
                    together.value(j));
        }
    }

    private void checkFailure(ModelPencil pencil) {
        Eigenpairs pairs;
        try {
            pairs = solve(pencil, EigenRequest.of(0, 2));
        } catch (ComputationException expected) {
            return;
        }
        throw new IllegalStateException(
                "solve() must throw a ComputationException, but returned the eigenvalue " + pairs.value(0));
    }
}
