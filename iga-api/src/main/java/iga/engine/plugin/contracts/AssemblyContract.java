package iga.engine.plugin.contracts;

import static iga.engine.plugin.contracts.Contract.require;

import iga.api.method.Context;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Boundary;
import iga.api.problem.Coefficient;
import iga.api.problem.Face;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.spi.BandedPencil;
import iga.api.spi.Mesh;
import iga.api.spi.SparseMatrix;
import iga.engine.discrete.assembly.SparseAssembly;
import iga.engine.discrete.banded.BandConversion;
import iga.engine.solve.plan.PatchSpaces;
import iga.engine.solve.plan.Plan;
import iga.engine.solve.plan.Planner;
import iga.linalg.LinePencil;
import iga.linalg.PreciseBand;
import iga.linalg.SymmetricBand;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;

/**
 * Puts a plugin that changes K or M through the engine's own assembly. M must stay positive definite, and the lowest
 * eigenvalues must stay those of the problem, with no spurious one among them.
 */
final class AssemblyContract {
    /** By this share the lowest eigenvalues may differ from those of the Galerkin method. */
    private static final double SLACK = 0.1;

    private static final int MODES = 2;

    /** M is singular if it cannot spare this share of its diagonal. The Galerkin M of degree 10 can spare 1e-6. */
    private static final double SINGULAR = 1e-10;

    /** Room for twice the highest degree between two breaks. */
    static final int FEW_ELEMENTS = 48;

    /** Enough for a method of order 1 to come within the slack, and to keep the spurious modes of lumping above it. */
    static final int MANY_ELEMENTS = 600;

    private static final List<Boundary> CONDITIONS =
            List.of(Boundary.dirichlet(), Boundary.neumann(), Boundary.robin(2));

    private AssemblyContract() {}

    /** Tries the change that a plugin makes to a method, at each degree, on rods with so many elements and on a box. */
    static void check(UnaryOperator<Method> change, int elements, Contract contract) {
        Mesh uniform = Mesh.uniform(0, 2, elements);
        Mesh broken = Mesh.ofSegments(
                new double[] {0, 0.9, 2}, new int[] {elements / 2, elements / 2}, new int[] {Mesh.SMOOTH, 0, Mesh.SMOOTH
                });
        for (int p = 1; p <= Contract.MAX_DEGREE; p++) {
            int degree = p;
            Boundary lower = CONDITIONS.get(p % CONDITIONS.size());
            Map<Problem, Mesh> cases = new LinkedHashMap<>();
            cases.put(rod(Boundary.dirichlet(), Boundary.dirichlet()), uniform);
            cases.put(rod(Boundary.neumann(), Boundary.robin(2)), uniform);
            cases.put(rod(Boundary.periodic(), Boundary.periodic()), uniform.periodic());
            cases.put(rod(lower, Boundary.dirichlet()), broken);
            cases.forEach((rod, mesh) -> contract.attempt(
                    "at degree " + degree + " with " + mesh + (mesh.isUniform() ? "" : ", one break") + ", from "
                            + rod.boundary(Face.lower(0)) + " to " + rod.boundary(Face.upper(0)),
                    () -> compare(rod, ModelPlugins.method(degree, mesh), change)));
            for (int few = 1; few <= 3; few++) {
                Method coarse = change.apply(ModelPlugins.method(degree, Mesh.uniform(0, 2, few)));
                contract.attempt(
                        "at degree " + degree + " with " + coarse.meshes().get(0) + ", from neumann to neumann",
                        () -> pencil(rod(Boundary.neumann(), Boundary.neumann()), coarse));
            }
        }
        Problem box = Problem.on(Interval.of(0, 2), Interval.of(0, 1))
                .withBoundary(Face.lower(0), Boundary.neumann())
                .withPotential(Coefficient.of((x, y, z) -> x * y));
        Method onBox = ModelPlugins.method(3, Mesh.uniform(0, 2, 9), Mesh.uniform(0, 1, 7));
        contract.attempt("at degree 3 on a box of 9 x 7 elements", () -> pencil(box, change.apply(onBox)));
    }

    private static Problem rod(Boundary lower, Boundary upper) {
        return Problem.on(Interval.of(0, 2))
                .withDiffusion(Coefficient.constant(1.5))
                .withPotential(Coefficient.constant(1))
                .withDensity(Coefficient.constant(0.75))
                .withBoundary(Face.lower(0), lower)
                .withBoundary(Face.upper(0), upper);
    }

    private static void compare(Problem rod, Method plain, UnaryOperator<Method> change) {
        LinePencil changed = pencil(rod, change.apply(plain));
        LinePencil again = pencil(rod, change.apply(plain));
        double[] probe = LinePencil.noise(changed.mass().size(), new SplittableRandom(1));
        require(
                Arrays.equals(changed.mass().times(probe), again.mass().times(probe))
                        && Arrays.equals(
                                changed.stiffness().times(probe),
                                again.stiffness().times(probe)),
                "two calls gave different matrices; a plugin must keep no state");
        LinePencil galerkin = pencil(rod, plain);
        for (int mode = 0; mode < MODES; mode++) {
            double expected = galerkin.eigenvalue(mode);
            double found = changed.eigenvalue(mode);
            require(
                    Math.abs(found - expected) <= SLACK * expected,
                    "eigenvalue %d is %.4g, but that of the problem is %.4g",
                    mode + 1,
                    found,
                    expected);
        }
    }

    /** The engine refuses some indefinite M by itself. That is no refusal by the plugin, which would come as a cause. */
    private static LinePencil pencil(Problem problem, Method method) {
        try {
            return assemble(problem, method);
        } catch (IllegalArgumentException refusal) {
            String reason = String.valueOf(refusal.getMessage());
            require(refusal.getCause() != null || !reason.contains("definite"), "%s", reason);
            throw refusal;
        }
    }

    private static LinePencil assemble(Problem problem, Method method) {
        Planner planner = new Planner(problem, method, Context.defaults().withThreads(1));
        Plan plan = planner.plan(Modes.lowest(1));
        BandedPencil pencil;
        if (planner.separates()) {
            pencil = plan.pencil(planner.axes().get(0), plan.discretise(planner.axes(), 0));
        } else {
            SparseMatrix mass = new SparseAssembly(PatchSpaces.of(planner.topology(), plan)).mass();
            pencil = BandConversion.pencil(new PreciseBand(mass.size(), 0), mass);
        }
        SymmetricBand mass = SymmetricBand.of(pencil.mass());
        SymmetricBand lowered = mass.times(1);
        for (int row = 0; row < mass.size(); row++) {
            lowered.add(row, row, -SINGULAR * mass.entry(row, row));
        }
        require(lowered.factored().isDefinite(), "M is not positive definite");
        return new LinePencil(SymmetricBand.of(pencil.stiffness()), mass);
    }
}
