package iga.engine.solve.separable;

import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Problem;
import iga.api.result.Eigenfunction;
import iga.api.result.Eigenmodes;
import iga.api.result.Matrices;
import iga.api.result.Spectrum;
import iga.api.spi.BandedPencil;
import iga.engine.axis.AxisProblem;
import iga.engine.equation.scalar.ScalarModel;
import iga.engine.result.ModeRange;
import iga.engine.result.Summary;
import iga.engine.result.ZeroEigenvalue;
import iga.engine.solve.plan.Plan;
import iga.engine.solve.separable.kronecker.SortedSums;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The spectrum of a problem that separates, on one mesh. Axes that are alike are solved once. */
public final class SeparableSpectrum implements Spectrum {

    private final Problem problem;
    private final List<AxisProblem> axisProblems;
    private final Plan plan;
    private final List<DiscreteAxis> axes = new ArrayList<>();
    private final long unknowns;
    private final ProductModes modes;

    public SeparableSpectrum(Problem problem, List<AxisProblem> axisProblems, Plan plan, Modes wanted) {
        this(problem, axisProblems, plan, wanted, null);
    }

    /** The same, starting from the eigenvalues of the same problem on an earlier mesh, if there is one. */
    public SeparableSpectrum(
            Problem problem,
            List<AxisProblem> axisProblems,
            Plan plan,
            Modes wanted,
            @Nullable SeparableSpectrum earlier) {
        this.problem = problem;
        this.axisProblems = axisProblems;
        this.plan = plan;
        long product = 1;
        for (int axis = 0; axis < axisProblems.size(); axis++) {
            DiscreteAxis discrete = discretise(axis);
            discrete.admit();
            if (earlier != null) {
                discrete.startFrom(earlier.axes.get(axis));
            }
            if (product > Long.MAX_VALUE / 2 / discrete.size()) {
                throw new IllegalArgumentException("the unknowns of this mesh cannot be numbered in 62 bits");
            }
            product *= discrete.size();
            axes.add(discrete);
        }
        unknowns = product;
        modes = new ProductModes(axes, wanted.within(unknowns), density(problem), plan.workers());
    }

    private DiscreteAxis discretise(int axis) {
        for (int earlier = 0; earlier < axis; earlier++) {
            if (axisProblems.get(earlier).isLike(axisProblems.get(axis))
                    && plan.degrees().get(earlier).equals(plan.degrees().get(axis))
                    && plan.meshes().get(earlier).equals(plan.meshes().get(axis))) {
                return axes.get(earlier);
            }
        }
        return new DiscreteAxis(axisProblems.get(axis), plan, axis);
    }

    /** The density that the axes share; with one axis it plays no part. */
    private static double density(Problem problem) {
        return problem.dimension() == 1 ? 1 : ScalarModel.mass(problem).constantPart();
    }

    @Override
    public long first() {
        return modes.first();
    }

    @Override
    public long last() {
        return modes.last();
    }

    @Override
    public double eigenvalue(long mode) {
        return modes.eigenvalue(mode);
    }

    @Override
    public Reader reader() {
        return modes.reader();
    }

    @Override
    public Eigenfunction eigenfunction(long mode) {
        return modes.eigenfunction(mode);
    }

    @Override
    public double[] eigenvector(long mode) {
        if (unknowns > Math.min(Integer.MAX_VALUE - 8, Runtime.getRuntime().maxMemory() / Double.BYTES)) {
            throw new IllegalArgumentException("an eigenvector of " + unknowns + " entries does not fit in memory");
        }
        return modes.eigenfunction(mode).vector();
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public Method method() {
        return plan.method();
    }

    @Override
    public long unknowns() {
        return unknowns;
    }

    @Override
    public double lambdaMin() {
        return extreme(false);
    }

    @Override
    public double lambdaMax() {
        return extreme(true);
    }

    /** The lowest eigenvalue of one axis. Those of all axes add up to the lowest of the box. */
    public double lowestOn(int axis) {
        return axes.get(axis).values(0, 1)[0];
    }

    private double extreme(boolean highest) {
        double[] terms = new double[axes.size()];
        for (int axis = 0; axis < terms.length; axis++) {
            terms[axis] = axes.get(axis).values(highest ? axes.get(axis).size() - 1 : 0, 1)[0];
        }
        return SortedSums.sum(terms);
    }

    @Override
    public OptionalDouble conditionNumber() {
        double gap = Double.POSITIVE_INFINITY;
        for (DiscreteAxis axis : axes) {
            double[] lowest = axis.values(0, Math.min(2, axis.size()));
            gap = Math.min(gap, lowest[lowest.length - 1] - lowest[0]);
        }
        return ZeroEigenvalue.IN_DOUBLES.apply(lambdaMin(), 0, plan.rigidMotions(), gap) > 0
                ? Spectrum.super.conditionNumber()
                : OptionalDouble.empty();
    }

    @Override
    public OptionalDouble errorEstimate(long mode) {
        ModeRange.require(this, mode);
        return OptionalDouble.empty();
    }

    @Override
    public Optional<Eigenmodes> exact() {
        return closedForm(problem, axisProblems, plan, Modes.range(first(), last()));
    }

    /** Some modes of a problem that separates into the given axes, if they have a closed form. */
    public static Optional<Eigenmodes> closedForm(
            Problem problem, List<AxisProblem> axisProblems, Plan plan, Modes modes) {
        List<AxisModes> closedForms = new ArrayList<>();
        for (AxisProblem axis : axisProblems) {
            if (!ClosedFormAxis.solves(axis)) {
                return Optional.empty();
            }
            closedForms.add(new ClosedFormAxis(axis, plan.equation()));
        }
        return Optional.of(new ProductModes(closedForms, modes, density(problem), plan.workers()));
    }

    @Override
    public Matrices matrices() {
        List<BandedPencil> pencils = new ArrayList<>();
        for (DiscreteAxis axis : axes) {
            pencils.add(axis.pencil());
        }
        return new KroneckerMatrices(pencils, density(problem), plan.workers());
    }

    @Override
    public List<String> warnings() {
        return plan.warnings();
    }

    @Override
    public String toString() {
        return Summary.of(this);
    }
}
