package iga.engine.operator;

import iga.api.problem.Coefficient;
import iga.api.problem.Face;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.engine.algebra.Tensors;
import iga.engine.domain.Pullback;
import iga.engine.operator.QuadratureTerm.Integrand;
import iga.engine.operator.QuadratureTerm.Operands;
import iga.engine.space.AxisTable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** K and M as a sum of terms: one for the domain, one for each Robin face, and on a box the part that separates. */
public final class CoupledOperator {
    private static final double[][][] NO_METRIC = {};

    private final Discretisation space;
    private final @Nullable KroneckerTerm separable;
    private final List<QuadratureTerm> terms = new ArrayList<>();

    /** Which coefficients are held at every quadrature point. */
    public record Sampled(boolean potential, boolean density, boolean metric) {
        public static Sampled by(Problem problem) {
            Coefficient potential = problem.potential();
            boolean metric =
                    problem.geometry().isPresent() || !problem.diffusion().isConstant();
            return new Sampled(
                    !potential.isConstant() || potential.constantPart() != 0,
                    metric || !problem.density().isConstant(),
                    metric);
        }

        /** The most numbers that a point takes. */
        public int numbers(Problem problem) {
            int d = problem.dimension();
            int entries = problem.geometry().isPresent() ? d * (d + 1) / 2 : d;
            return (potential ? 1 : 0) + (density ? 1 : 0) + (metric ? entries : 0);
        }
    }

    private CoupledOperator(Discretisation space, Sampled sampled, @Nullable KroneckerTerm separable) {
        this.space = space;
        this.separable = separable;
        terms.add(new QuadratureTerm(space.axes(), grid -> integrand(space, sampled, grid), space.workers()));
    }

    public static CoupledOperator of(Discretisation space) {
        Problem problem = space.problem();
        Sampled sampled = Sampled.by(problem);
        double density = sampled.density ? 0 : problem.density().constantPart();
        CoupledOperator operator = new CoupledOperator(
                space,
                sampled,
                sampled.metric
                        ? null
                        : new KroneckerTerm(space, problem.diffusion().constantPart(), density));
        for (int axis = 0; axis < space.dimension(); axis++) {
            Interval interval = problem.box().get(axis);
            operator.addRobin(
                    axis, interval.start(), problem.boundary(Face.lower(axis)).beta());
            operator.addRobin(
                    axis, interval.end(), problem.boundary(Face.upper(axis)).beta());
        }
        return operator;
    }

    /** An operator whose K is zero. */
    public static CoupledOperator massAlone(Discretisation space) {
        return new CoupledOperator(space, new Sampled(false, true, false), null);
    }

    private static Integrand integrand(Discretisation space, Sampled sampled, double[][] grid) {
        Pullback sample = space.sample(grid);
        boolean box = space.problem().geometry().isEmpty();
        double[][][] metric = new double[sampled.metric ? grid.length : 0][][];
        for (int a = 0; a < metric.length; a++) {
            metric[a] = new double[a + 1][];
            for (int b = 0; b <= a; b++) {
                metric[a][b] = box && b != a ? QuadratureTerm.ABSENT : sample.metric(a, b);
            }
        }
        return new Integrand(
                sampled.potential ? sample.potential() : QuadratureTerm.ABSENT,
                sampled.density ? sample.density() : QuadratureTerm.ABSENT,
                metric);
    }

    /** The integral of beta u v over a face is one over the box, with a rule of one point across the face. */
    private void addRobin(int axis, double end, double beta) {
        if (beta == 0) {
            return;
        }
        List<AxisTable> face = new ArrayList<>(space.axes());
        face.set(axis, AxisTable.at(face.get(axis).space(), end));
        terms.add(new QuadratureTerm(
                face,
                grid -> {
                    double[] factor = new Pullback(space.problem(), grid).surface(axis);
                    Tensors.scale(beta, factor);
                    return new Integrand(factor, QuadratureTerm.ABSENT, NO_METRIC);
                },
                space.workers()));
    }

    public Discretisation space() {
        return space;
    }

    public void apply(List<double[]> vectors, List<double[]> stiffnessProducts, List<double[]> massProducts) {
        Operands[] operands = new Operands[vectors.size()];
        space.workers().forEach(operands.length, v -> operands[v] = begin(vectors.get(v)));
        for (QuadratureTerm term : terms) {
            term.addTo(List.of(operands));
        }
        for (int v = 0; v < operands.length; v++) {
            Tensors.join(operands[v].stiffness(), stiffnessProducts.get(v));
            Tensors.join(operands[v].mass(), massProducts.get(v));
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

    private Operands begin(double[] vector) {
        if (vector.length != space.size()) {
            throw new IllegalArgumentException(
                    "the pencil has " + space.size() + " unknowns, got a vector of " + vector.length);
        }
        double[][] rows = Tensors.split(vector, space.rowsAfter(0));
        if (separable != null) {
            return separable.apply(rows);
        }
        return new Operands(
                rows, Tensors.zeros(rows.length, rows[0].length), Tensors.zeros(rows.length, rows[0].length));
    }
}
