package iga.solvers.dense;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import iga.api.check.Contracts;
import iga.api.spi.BandedPencil;
import iga.api.spi.ComputationException;
import iga.api.spi.EigenRequest;
import iga.api.spi.Eigenpairs;
import iga.api.spi.Eigensolver;
import iga.api.spi.Pencil;
import iga.api.spi.Workers;
import iga.solvers.library.Library;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ojalgo.OjAlgoUtils;
import org.ojalgo.concurrent.DaemonPoolExecutor;
import org.ojalgo.machine.VirtualMachine;

class DenseSolverTest {
    static List<Eigensolver> solvers() {
        return List.of(new EjmlSolver(), new OjalgoSolver(), new CommonsMathSolver());
    }

    /** Unit masses in a row between free ends, with these springs, and a consistent mass that couples neighbours. */
    private record Chain(double[] springs, double coupling) implements Pencil {
        static Chain uniform(int masses, double coupling) {
            double[] springs = new double[masses - 1];
            Arrays.fill(springs, 1);
            return new Chain(springs, coupling);
        }

        @Override
        public int size() {
            return springs.length + 1;
        }

        @Override
        public void apply(double[] x, double[] stiffnessProduct, double[] massProduct) {
            Arrays.fill(stiffnessProduct, 0);
            System.arraycopy(x, 0, massProduct, 0, x.length);
            for (int i = 0; i < springs.length; i++) {
                stiffnessProduct[i] += springs[i] * (x[i] - x[i + 1]);
                stiffnessProduct[i + 1] += springs[i] * (x[i + 1] - x[i]);
                massProduct[i] += coupling * x[i + 1];
                massProduct[i + 1] += coupling * x[i];
            }
        }

        @Override
        public double rayleighQuotient(double[] x) {
            double energy = 0;
            double mass = x[0] * x[0];
            for (int i = 0; i < springs.length; i++) {
                energy += springs[i] * Math.pow(x[i] - x[i + 1], 2);
                mass += x[i + 1] * (x[i + 1] + 2 * coupling * x[i]);
            }
            return energy / mass;
        }
    }

    @Test
    void ojalgoLeavesItsPoolAloneOnOneThreadAndGivesTheSameValues() throws ReflectiveOperationException {
        VirtualMachine machine = OjAlgoUtils.ENVIRONMENT;
        assumeTrue(machine.threads > 1);
        Field field = DaemonPoolExecutor.class.getDeclaredField("INSTANCE");
        field.setAccessible(true);
        ThreadPoolExecutor pool = (ThreadPoolExecutor) field.get(null);
        Chain chain = Chain.uniform(300, 0.1);
        EigenRequest request = EigenRequest.of(1, 1);

        long tasks = pool.getTaskCount();
        Eigenpairs alone = new OjalgoSolver().solve(chain, request.withWorkers(Workers.of(1)));
        assertEquals(tasks, pool.getTaskCount());
        assertSame(machine, OjAlgoUtils.ENVIRONMENT);

        Eigenpairs shared = new OjalgoSolver().solve(chain, request.withWorkers(Workers.of(2)));
        assertTrue(pool.getTaskCount() > tasks);
        assertEquals(alone.value(1), shared.value(1));
    }

    private static DenseSolver solverOn(Decomposition decomposition, String probeClass) {
        return new DenseSolver(new Library("org.example:absent", "absent", probeClass)) {
            @Override
            public String name() {
                return "trial";
            }

            @Override
            public String description() {
                return "a solver on trial";
            }

            @Override
            Decomposition decomposition(int threads) {
                return decomposition;
            }
        };
    }

    private static void assertFails(String expected, Eigensolver solver, Pencil pencil) {
        String message = assertThrows(ComputationException.class, () -> solver.solve(pencil, EigenRequest.of(0, 2)))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void keepsTheContract(Eigensolver solver) {
        Contracts.verify(solver);
    }

    /** The free chain's eigenvalues are 4 sin^2(j pi / 2n). Unrefined, the second would be wrong by 1e-12. */
    @ParameterizedTest
    @MethodSource("solvers")
    void smallEigenvaluesAreRightRelativeToThemselves(Eigensolver solver) {
        for (int n : new int[] {1, 2, 3, 200}) {
            Eigenpairs pairs = solver.solve(Chain.uniform(n, 0), EigenRequest.of(0, n));
            for (int j = 0; j < n; j++) {
                double exact = 4 * Math.pow(Math.sin(j * Math.PI / (2 * n)), 2);
                assertEquals(exact, pairs.value(j), 1e-14 * exact + 1e-26);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void namesWhatIsWrongWithAPencil(Eigensolver solver) {
        assertFails("not positive definite", solver, Chain.uniform(20, 0.6));
        assertFails("stiffness matrix must be finite, got NaN", solver, new Chain(new double[] {1, Double.NaN}, 0));
        assertFails("mass matrix must be finite", solver, Chain.uniform(3, Double.POSITIVE_INFINITY));
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void refusesWhatItCannotDo(Eigensolver solver) {
        EigenRequest lowest = EigenRequest.of(0, 1);
        String message = assertThrows(
                        IllegalArgumentException.class, () -> solver.admit(BandedPencil.class, 1L << 40, lowest))
                .getMessage();
        assertTrue(message.startsWith("solver " + solver.name() + " is dense and takes at most 4000"), message);
        assertThrows(IllegalArgumentException.class, () -> solver.solve(Chain.uniform(3, 0), EigenRequest.of(2, 2)));
    }

    @Test
    void aMissingLibraryIsNamedByItsArtifact() {
        Eigensolver solver = solverOn(new EjmlDecomposition(), "org.example.Absent");
        String message = assertThrows(
                        IllegalArgumentException.class,
                        () -> solver.admit(BandedPencil.class, 5, EigenRequest.of(0, 1)))
                .getMessage();
        assertTrue(message.endsWith("add the artifact org.example:absent"), message);
    }

    @Test
    void anInaccurateDecompositionIsAnError() {
        Decomposition sloppy = (stiffness, mass) -> {
            double[][] vectors = new EjmlDecomposition().eigenvectors(stiffness, mass);
            for (double[] vector : vectors) {
                Arrays.setAll(vector, i -> (float) vector[i] + (i == 3 ? 1e-6 : 0));
            }
            return vectors;
        };
        assertFails("cannot find eigenvalue", solverOn(sloppy, "java.lang.Object"), Chain.uniform(50, 0));
    }

    @Test
    void anInterruptEndsTheWait() {
        Thread caller = Thread.currentThread();
        Semaphore finish = new Semaphore(0);
        Decomposition endless = (stiffness, mass) -> {
            caller.interrupt();
            finish.acquireUninterruptibly();
            return mass;
        };
        Eigensolver solver = solverOn(endless, "java.lang.Object");
        assertThrows(CancellationException.class, () -> solver.solve(Chain.uniform(3, 0), EigenRequest.of(0, 1)));
        assertTrue(Thread.interrupted());
        finish.release();
    }

    @Property(seed = "5", tries = 40)
    void theLibrariesAgreeAtAnyScale(
            @ForAll @IntRange(min = 2, max = 30) int n,
            @ForAll long seed,
            @ForAll @IntRange(min = -100, max = 100) int decades) {
        double[] springs = new Random(seed).doubles(n - 1, 0.01, 1).toArray();
        double scale = Math.pow(10, decades);
        Chain scaled =
                new Chain(Arrays.stream(springs).map(spring -> scale * spring).toArray(), 0.3);
        Eigenpairs reference = new EjmlSolver().solve(new Chain(springs, 0.3), EigenRequest.of(0, n));
        for (Eigensolver solver : solvers()) {
            Eigenpairs pairs = solver.solve(scaled, EigenRequest.of(0, n));
            for (int j = 1; j < n; j++) {
                assertEquals(1, pairs.value(j) / scale / reference.value(j), 1e-13);
            }
        }
    }
}
