package iga.solvers.sparse;

import iga.api.Iga;
import iga.api.method.Choice;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Coefficient;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.spi.EigenRequest;
import iga.api.spi.Eigenpairs;
import iga.api.spi.Eigensolver;
import iga.api.spi.Parameters;
import iga.api.spi.Pencil;
import iga.api.spi.SparsePencil;
import iga.api.spi.Workers;
import iga.solvers.lanczos.LanczosSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.ojalgo.matrix.decomposition.MinimumDegree;
import org.ojalgo.matrix.decomposition.SparseQDLDL;
import org.ojalgo.matrix.store.R064CSC;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Milliseconds to factor K, and to solve for a block of six loads, on one thread. The order of the unknowns is found
 * beforehand, since it serves every shift. EJML has no fill-reducing order, so both libraries are also given ours.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class FactorisationBenchmark {
    private static final Workers ONE = Workers.of(1);
    private static final int LOADS = 6;

    /** The dimension, the degree, and the elements along each axis. */
    @Param({"2-3-100", "2-10-40", "3-3-12"})
    public String mesh;

    @Param({"iga", "ejml", "ejml-dissected", "ojalgo", "ojalgo-minimum-degree", "ojalgo-dissected"})
    public String library;

    private Supplier<UnaryOperator<List<double[]>>> factoring;
    private UnaryOperator<List<double[]>> solving;
    private List<double[]> loads;

    /** Keeps the pencil that the engine hands to a solver. */
    private record Keeper(String name, String description, List<Pencil> kept) implements Eigensolver {
        @Override
        public void admit(Class<? extends Pencil> kind, long size, EigenRequest request) {
            new LanczosSolver().admit(kind, size, request);
        }

        @Override
        public Eigenpairs solve(Pencil pencil, EigenRequest request) {
            kept.add(pencil);
            return new LanczosSolver().solve(pencil, request);
        }
    }

    @Setup
    public void prepare() {
        PencilRows rows = PencilRows.of(pencil());
        int[] order = library.endsWith("dissected")
                ? Dissection.groups(rows, ONE).stream()
                        .flatMapToInt(Arrays::stream)
                        .toArray()
                : IntStream.range(0, rows.size()).toArray();
        if (library.equals("iga")) {
            FrontTree tree = new FrontTree(rows, ONE);
            factoring = () -> Factor.of(tree, 0, true, ONE)::solve;
        } else {
            DMatrixSparseCSC upper = upperTriangle(rows, order);
            factoring = library.startsWith("ejml") ? ejml(upper) : ojalgo(upper, library.endsWith("degree"));
        }
        solving = factoring.get();
        Random random = new Random(1);
        loads = Stream.generate(() -> random.doubles(rows.size()).toArray())
                .limit(LOADS)
                .toList();
        if (!library.endsWith("degree")) {
            requireSolves(rows, order);
        }
    }

    private SparsePencil pencil() {
        int[] numbers = Stream.of(mesh.split("-")).mapToInt(Integer::parseInt).toArray();
        Problem problem = Problem.on(
                        Collections.nCopies(numbers[0], Interval.of(0, 1)).toArray(Interval[]::new))
                .withPotential(Coefficient.of((x, y, z) -> x * y));
        Keeper keeper = new Keeper("keeper", "lanczos", new ArrayList<>());
        Method method = Method.defaults()
                .withDegree(numbers[1])
                .withElements(numbers[2])
                .withSolver(Choice.<Eigensolver>of(keeper, Parameters.none()));
        Iga.solve(problem, method, Modes.lowest(1));
        return (SparsePencil) keeper.kept.get(0);
    }

    private void requireSolves(PencilRows rows, int[] order) {
        double[] reordered = solving.apply(loads).get(0);
        double[] solution = new double[order.length];
        for (int i = 0; i < order.length; i++) {
            solution[order[i]] = reordered[i];
        }
        double[] product = rows.stiffnessPanels(ONE).times(List.of(solution)).get(0);
        for (int i = 0; i < order.length; i++) {
            if (!(Math.abs(product[order[i]] - loads.get(0)[i]) < 1e-5)) {
                throw new IllegalStateException(library + " did not solve the system");
            }
        }
    }

    private static DMatrixSparseCSC upperTriangle(PencilRows rows, int[] order) {
        int[] steps = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            steps[order[i]] = i;
        }
        DMatrixSparseCSC upper = new DMatrixSparseCSC(order.length, order.length, (int) rows.entries());
        for (int column = 0; column < order.length; column++) {
            int[] neighbours = rows.columns[order[column]];
            for (int k = 0; k < neighbours.length; k++) {
                if (steps[neighbours[k]] <= column) {
                    upper.nz_rows[upper.nz_length] = steps[neighbours[k]];
                    upper.nz_values[upper.nz_length++] = rows.stiffness[order[column]][k];
                }
            }
            upper.col_idx[column + 1] = upper.nz_length;
        }
        upper.sortIndices(null);
        return upper;
    }

    private static Supplier<UnaryOperator<List<double[]>>> ejml(DMatrixSparseCSC upper) {
        var solver = LinearSolverFactory_DSCC.cholesky(FillReducing.NONE);
        solver.setA(upper);
        solver.setStructureLocked(true);
        return () -> {
            solver.setA(upper);
            return each(load -> {
                DMatrixRMaj solution = new DMatrixRMaj(load.length, 1);
                solver.solve(DMatrixRMaj.wrap(load.length, 1, load), solution);
                return solution.data;
            });
        };
    }

    private static Supplier<UnaryOperator<List<double[]>>> ojalgo(DMatrixSparseCSC upper, boolean reorders) {
        R064CSC given = new R064CSC(
                upper.numRows,
                upper.numCols,
                Arrays.copyOf(upper.nz_values, upper.nz_length),
                Arrays.copyOf(upper.nz_rows, upper.nz_length),
                upper.col_idx);
        MinimumDegree order = new MinimumDegree();
        if (reorders) {
            order.approximate(given);
        }
        R064CSC matrix = reorders ? order.permute(given, new int[upper.nz_length]) : given;
        SparseQDLDL solver = new SparseQDLDL();
        var tree = solver.computeEliminationTree(matrix);
        return () -> {
            solver.factor(matrix, tree);
            return each(solver::solve);
        };
    }

    private static UnaryOperator<List<double[]>> each(UnaryOperator<double[]> solve) {
        return loads -> loads.stream().map(solve).toList();
    }

    @Benchmark
    public Object factor() {
        return factoring.get();
    }

    @Benchmark
    public List<double[]> solve() {
        return solving.apply(loads);
    }
}
