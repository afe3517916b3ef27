package iga.method;

import static iga.method.Reference.assertClose;
import static iga.method.Reference.mesh;
import static iga.method.Reference.timesPiSquared;
import static iga.method.Reference.unitBox;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.Iga;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Boundary;
import iga.api.problem.Coefficient;
import iga.api.problem.Face;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.result.Eigenfunction;
import iga.api.result.Matrices;
import iga.api.result.Spectrum;
import iga.api.spi.EigenRequest;
import iga.api.spi.Eigenpairs;
import iga.api.spi.Eigensolver;
import iga.api.spi.Mesh;
import iga.api.spi.Pencil;
import iga.solvers.banded.BandedSolver;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;

/** End conditions, eigenfunctions and the Kronecker structure. */
class BoxTest {
    private static final List<Boundary> ENDS = List.of(Boundary.dirichlet(), Boundary.neumann(), Boundary.robin(-0.7));

    private static Problem randomBox(Random random, int dimension) {
        Interval[] axes = new Interval[dimension];
        Arrays.setAll(axes, axis -> Interval.of(-random.nextDouble(), 0.5 + random.nextDouble()));
        Problem problem = Problem.on(axes)
                .withDiffusion(Coefficient.constant(0.5))
                .withDensity(Coefficient.constant(3))
                .withPotential(Coefficient.along(dimension - 1, Math::exp).plus(Coefficient.constant(20)));
        for (int axis = 0; axis < dimension; axis++) {
            boolean periodic = random.nextInt(4) == 0;
            for (Face face : List.of(Face.lower(axis), Face.upper(axis))) {
                problem = problem.withBoundary(face, periodic ? Boundary.periodic() : ENDS.get(random.nextInt(3)));
            }
        }
        return problem;
    }

    private static double[] eigenvaluesOf(Matrices matrices) {
        RealMatrix stiffness = MatrixUtils.createRealMatrix((int) matrices.size(), (int) matrices.size());
        RealMatrix mass = stiffness.copy();
        long[] visited = {0};
        matrices.forEach((row, column, k, m) -> {
            visited[0]++;
            for (int[] at : new int[][] {{(int) row, (int) column}, {(int) column, (int) row}}) {
                stiffness.setEntry(at[0], at[1], k);
                mass.setEntry(at[0], at[1], m);
            }
        });
        assertEquals(matrices.entries(), visited[0]);
        RealMatrix inverse = MatrixUtils.inverse(new CholeskyDecomposition(mass, 1, 0).getL());
        RealMatrix reduced = inverse.multiply(stiffness).multiply(inverse.transpose());
        double[] doubled = new EigenDecomposition(reduced.add(reduced.transpose())).getRealEigenvalues();
        return Arrays.stream(doubled).map(value -> value / 2).sorted().toArray();
    }

    @Property(tries = 20, seed = "3")
    void lazySumsEqualTheFormedProduct(@ForAll long seed) {
        Random random = new Random(seed);
        int dimension = 2 + random.nextInt(2);
        Method method = Method.defaults()
                .withDegree(random.ints(dimension, 1, 6 - dimension + 1).toArray())
                .withElements(random.ints(dimension, 2, 4).toArray());
        Problem problem = randomBox(random, dimension);
        Spectrum all = Iga.solve(problem, method, Modes.all());
        double[] formed = eigenvaluesOf(all.matrices());
        assertClose(formed, all.eigenvalues(), 1e-9, "all");
        int first = random.nextInt(formed.length);
        int end = first + 1 + random.nextInt(formed.length - first);
        Spectrum window = Iga.solve(problem, method, Modes.range(first + 1, end));
        assertClose(Arrays.copyOfRange(formed, first, end), window.eigenvalues(), 1e-9, "window");
        assertEquals(formed[formed.length - 1], window.lambdaMax(), 1e-9 * window.lambdaMax());
    }

    @Property(tries = 40, seed = "5")
    void theBackendsAgree(@ForAll long seed) {
        Random random = new Random(seed);
        Problem problem = randomBox(random, 1);
        Method method = mesh(1 + random.nextInt(10), 3 + random.nextInt(12))
                .withBasis(List.of("bspline", "bspline", "outlier-free", "lagrange")
                        .get(random.nextInt(4)));
        double[] banded = Iga.solve(problem, method, Modes.all()).eigenvalues();
        for (String solver : List.of("ejml", "ojalgo", "commons-math")) {
            assertClose(
                    banded,
                    Iga.solve(problem, method.withSolver(solver), Modes.all()).eigenvalues(),
                    1e-11,
                    solver);
        }
    }

    @Test
    void theNeumannSquareStartsAtZeroAndHasNoConditionNumber() {
        Spectrum square = Iga.solve(unitBox(2).withBoundary(Boundary.neumann()), Method.defaults(), Modes.lowest(6));
        assertClose(timesPiSquared(0, 1, 1, 2, 4, 4), square.eigenvalues(), 1e-8, "square");
        assertEquals(0, square.lambdaMin());
        assertTrue(square.conditionNumber().isEmpty());
    }

    @Test
    void aNeumannModeIsRootTwoAtTheEnds() {
        Spectrum rod = Iga.solve(unitBox(1).withBoundary(Boundary.neumann()), mesh(6, 64), Modes.lowest(4));
        for (int mode = 2; mode <= 4; mode++) {
            assertEquals(Math.sqrt(2), rod.eigenfunction(mode).at(0), 1e-9);
            assertEquals(
                    Math.sqrt(2) * (mode % 2 == 0 ? -1 : 1),
                    rod.eigenfunction(mode).at(1),
                    1e-9);
        }
    }

    @Test
    void periodicPairsAreOrthonormal() {
        Spectrum ring = Iga.solve(unitBox(1).withBoundary(Boundary.periodic()), mesh(5, 40), Modes.lowest(7));
        double[] points = IntStream.range(0, 400).mapToDouble(i -> i / 400.0).toArray();
        for (int a = 1; a <= 7; a++) {
            for (int b = 1; b <= a; b++) {
                double[] u = ring.eigenfunction(a).values(points);
                double[] v = ring.eigenfunction(b).values(points);
                assertEquals(
                        a == b ? 1 : 0,
                        IntStream.range(0, 400).mapToDouble(i -> u[i] * v[i]).sum() / 400,
                        1e-11);
            }
        }
    }

    /** The second mode of this box is sin(pi x) cos(pi y / 2), with the integral of 3 u^2 equal to 1. */
    @Test
    void aModeOfABoxIsNormalisedWithItsDensity() {
        Problem box = Problem.on(Interval.of(0, 1), Interval.of(0, 2))
                .withBoundary(Face.Y0, Boundary.neumann())
                .withBoundary(Face.Y1, Boundary.neumann())
                .withDensity(Coefficient.constant(3));
        Spectrum spectrum = Iga.solve(box, mesh(6, 24, 30), Modes.range(2, 2));
        double amplitude = Math.sqrt(2.0 / 3);
        for (Eigenfunction mode : List.of(
                spectrum.eigenfunction(2), spectrum.exact().orElseThrow().eigenfunction(2))) {
            assertEquals(-amplitude * Math.sin(0.3 * Math.PI), mode.at(0.3, 2), 1e-9);
            double[][] gradient = mode.gradients(new double[] {0, 0.5}, new double[] {0, 1});
            assertArrayEquals(new double[] {amplitude * Math.PI, 0, 0, 0}, gradient[0], 1e-7);
            assertArrayEquals(new double[] {0, 0, 0, -amplitude * Math.PI / 2}, gradient[1], 1e-7);
        }
    }

    @Test
    void equalAxesAreSolvedOnce() {
        Set<Pencil> pencils = Collections.synchronizedSet(new HashSet<>());
        Eigensolver spy = new Eigensolver() {
            @Override
            public String name() {
                return "spy";
            }

            @Override
            public String description() {
                return "notes each pencil";
            }

            @Override
            public Eigenpairs solve(Pencil pencil, EigenRequest request) {
                pencils.add(pencil);
                return new BandedSolver().solve(pencil, request);
            }
        };
        Iga.solve(unitBox(3), mesh(3, 9, 7, 9).withSolver(spy), Modes.lowest(20));
        assertEquals(2, pencils.size());
    }

    @Test
    void aBillionUnknownsAreNeverListed() {
        Spectrum cube = Iga.solve(unitBox(3), mesh(4, 1000), Modes.range(1_000_000, 1_000_003));
        assertEquals(1002L * 1002 * 1002, cube.unknowns());
        long below = 0;
        long sum = Math.round(cube.eigenvalue(1_000_000) / Reference.PI_SQUARED);
        for (int i = 1; i * i < sum; i++) {
            for (int j = 1; i * i + j * j < sum; j++) {
                below += (long) Math.sqrt(sum - 1.0 - i * i - j * j);
            }
        }
        assertTrue(below < 1_000_000 && below > 1_000_000 - 500, below + " sums of three squares lie below " + sum);
    }

    /** Across a jump in diffusion from 1 to 4 at x = 1/3, sin(k x) continues into sin(k (1 - x) / 2) for k = 3 pi / 2. */
    @Test
    void aBreakAtAJumpCostsNoAccuracy() {
        Problem layers = unitBox(1).withDiffusion(x -> x < 1.0 / 3 ? 1 : 4);
        double[] exact = timesPiSquared(2.25);
        Spectrum broken = Iga.solve(layers, mesh(5, 31).withBreaks(0, 1.0 / 3), Modes.lowest(1));
        assertClose(exact, broken.eigenvalues(), 1e-13, "breaks");
        assertEquals(List.of(), broken.warnings());
        Mesh graded = Mesh.of(0, 0.05, 0.12, 0.2, 1.0 / 3, 0.4, 0.55, 0.7, 0.9, 1);
        Method onPoints = Method.defaults().withDegree(8).withMeshes(graded).withBreaks(0, 1.0 / 3);
        assertClose(exact, Iga.solve(layers, onPoints, Modes.lowest(1)).eigenvalues(), 1e-13, "any points");
        String warning =
                Iga.solve(layers, mesh(5, 31), Modes.lowest(1)).warnings().get(0);
        assertTrue(warning.contains("x = 0.3333333333"), warning);
    }
}
