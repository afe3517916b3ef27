package iga.engine.plugin.contracts;

import static iga.engine.plugin.contracts.Contract.largest;
import static iga.engine.plugin.contracts.Contract.require;

import iga.api.spi.BasisFamily;
import iga.api.spi.Mesh;
import iga.api.spi.Parameters;
import iga.api.spi.Space;
import iga.engine.discrete.penalty.PlannedAxis;
import java.util.Arrays;
import java.util.List;

/** What {@link Space} promises, checked on every element of a mesh. */
final class BasisContract {
    private static final double STEP = 1e-6;

    /** Central differences with that step are good to about 1e-9. */
    private static final double DIFFERENCE_TOLERANCE = 1e-6;

    private static final double ROUNDING = 1e-11;

    private final Space space;
    private final Mesh mesh;
    private final int degree;

    private BasisContract(Space space, Mesh mesh, int degree) {
        this.space = space;
        this.mesh = mesh;
        this.degree = degree;
    }

    static void check(BasisFamily family, Parameters parameters, Contract contract) {
        for (int p = 1; p <= Contract.MAX_DEGREE; p++) {
            int degree = p;
            Mesh uniform = Mesh.uniform(0, 1, 2 * degree + 3);
            Mesh uneven = Mesh.ofSegments(new double[] {-1, 0, 0.7, 2, 3}, new int[] {3, 2, 5, degree}, new int[] {
                Mesh.SMOOTH, 0, Mesh.SMOOTH, 1, Mesh.SMOOTH
            });
            for (Mesh mesh : List.of(uniform, Mesh.uniform(2, 5, 1), uneven, uniform.periodic(), uneven.periodic())) {
                String situation = "at degree " + degree + " with " + mesh + (mesh.isUniform() ? "" : ", uneven")
                        + (mesh.isPeriodic() ? ", periodic" : "");
                contract.attempt(situation, () -> {
                    Mesh chosen = knots(family, mesh, degree, parameters);
                    require(
                            knots(family, chosen, degree, parameters).equals(chosen),
                            "knots() must return its own mesh unchanged, since results name that mesh");
                    new BasisContract(family.space(chosen, degree, parameters), chosen, degree).run();
                });
            }
        }
    }

    private static Mesh knots(BasisFamily family, Mesh mesh, int degree, Parameters parameters) {
        List<String> ends = mesh.isPeriodic() ? List.of("periodic", "periodic") : List.of("dirichlet", "neumann");
        return family.knots(
                new PlannedAxis(mesh, degree, () -> family.space(mesh, degree, parameters), ends), parameters);
    }

    private void run() {
        int last = mesh.elements() - 1;
        require(space.firstFunction(0) == 0, "firstFunction(0) must be 0, got %d", space.firstFunction(0));
        int reached = space.firstFunction(last) + degree + 1;
        require(
                mesh.isPeriodic() || space.size() == reached,
                "size() is %d, but the elements use %d functions",
                space.size(),
                reached);
        for (int element = 0; element <= last; element++) {
            checkDerivatives(element);
            require(
                    isRegular(space.evaluate(element, 0.5, degree)),
                    "the functions of element %d do not span the polynomials of degree %d",
                    element,
                    degree);
            if (element < last || mesh.isPeriodic()) {
                checkJoint(element);
            }
            require(
                    element == 0
                            || !space.repeatsPrevious(element)
                            || Arrays.deepEquals(
                                    space.evaluate(element, 0.3, degree), space.evaluate(element - 1, 0.3, degree)),
                    "repeatsPrevious(%d) is true, but evaluate() differs from the element before",
                    element);
        }
        for (ModelEnd end : ModelEnd.all(degree)) {
            space.constraints(end).forEach(end::requireVanishing);
        }
    }

    private void checkDerivatives(int element) {
        double t = 0.37;
        double[][] at = space.evaluate(element, t, degree);
        double[][] before = space.evaluate(element, t - STEP, degree);
        double[][] after = space.evaluate(element, t + STEP, degree);
        for (int k = 0; k <= degree; k++) {
            double[] alone = space.evaluate(element, t, k)[k];
            double scale = largest(at[k]) + (k < degree ? largest(at[k + 1]) : 0);
            for (int i = 0; i <= degree; i++) {
                double difference = (after[k][i] - before[k][i]) / (2 * STEP);
                double stated = k < degree ? at[k + 1][i] : 0;
                require(
                        Math.abs(stated - difference) <= DIFFERENCE_TOLERANCE * scale,
                        "derivative %d of function %d on element %d is %.6g at t = %s, but differences in t give %.6g",
                        k + 1,
                        i,
                        element,
                        stated,
                        t,
                        difference);
                require(
                        Math.abs(alone[i] - at[k][i]) <= ROUNDING * scale,
                        "derivative %d on element %d depends on the order that evaluate() is asked for",
                        k,
                        element);
            }
        }
    }

    /** At an element's upper end functions are continuous, and no smoother than the mesh allows. */
    private void checkJoint(int element) {
        int next = (element + 1) % mesh.elements();
        int shift = (next == 0 ? space.size() : space.firstFunction(next)) - space.firstFunction(element);
        require(
                shift >= 1 && shift <= degree,
                "firstFunction() must rise by 1 to %d across mesh point %d, got %d",
                degree,
                element + 1,
                shift);
        require(
                jump(element, next, shift, 0) <= ROUNDING,
                "the functions are not continuous at mesh point %d; evaluate() must give limits from inside the element",
                element + 1);
        int allowed = mesh.continuity(element + 1);
        require(
                allowed >= degree || jump(element, next, shift, allowed + 1) > ROUNDING,
                "the mesh allows continuity %d at point %d, but the functions are smoother",
                allowed,
                element + 1);
    }

    /** The largest jump in a derivative of any function, relative to the largest such derivative. */
    private double jump(int element, int next, int shift, int order) {
        double[] below = space.evaluate(element, 1, order)[order];
        double[] above = space.evaluate(next, 0, order)[order];
        double stretch = Math.pow(mesh.width(element) / mesh.width(next), order);
        double[] jumps = Arrays.copyOf(below, below.length + shift);
        for (int i = 0; i <= degree; i++) {
            jumps[shift + i] -= stretch * above[i];
        }
        return largest(jumps) / largest(below);
    }

    /** Gaussian elimination, on rows and then columns scaled to 1: on a graded mesh a sound function can be tiny. */
    private static boolean isRegular(double[][] table) {
        int n = table[0].length;
        double[][] rows = new double[n][];
        for (int k = 0; k < n; k++) {
            double scale = largest(table[k]);
            rows[k] = Arrays.stream(table[k]).map(entry -> entry / scale).toArray();
        }
        for (int i = 0; i < n; i++) {
            int column = i;
            double scale =
                    largest(Arrays.stream(rows).mapToDouble(row -> row[column]).toArray());
            for (double[] row : rows) {
                row[i] /= scale;
            }
        }
        for (int k = 0; k < n; k++) {
            int pivot = 0;
            for (int i = 1; i < n; i++) {
                pivot = Math.abs(rows[k][i]) > Math.abs(rows[k][pivot]) ? i : pivot;
            }
            if (!(Math.abs(rows[k][pivot]) > ROUNDING)) {
                return false;
            }
            for (int other = k + 1; other < n; other++) {
                double factor = rows[other][pivot] / rows[k][pivot];
                for (int i = 0; i < n; i++) {
                    rows[other][i] -= factor * rows[k][i];
                }
            }
        }
        return true;
    }
}
