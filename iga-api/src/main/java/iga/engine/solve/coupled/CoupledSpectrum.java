package iga.engine.solve.coupled;

import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Problem;
import iga.api.result.Eigenfunction;
import iga.api.result.Eigenmodes;
import iga.api.result.Matrices;
import iga.api.result.Spectrum;
import iga.api.spi.ComputationException;
import iga.api.spi.Mesh;
import iga.engine.discrete.space.Discretisation;
import iga.engine.result.ArrayReader;
import iga.engine.result.ModeRange;
import iga.engine.result.Summary;
import iga.engine.solve.plan.Memory;
import iga.engine.solve.plan.PatchSpaces;
import iga.engine.solve.plan.Plan;
import iga.engine.solve.plan.Planner;
import iga.engine.solve.separable.SeparableSpectrum;
import iga.linalg.Lazy;
import iga.linalg.Tensors;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The spectrum of a problem that does not separate, on one mesh. */
public final class CoupledSpectrum implements Spectrum {

    private final Planner planner;
    private final Plan plan;
    private final CoupledEigenpairs pairs;
    private final Modes modes;
    private final Discretisation space;
    private final Lazy<NormalisedModes> normalised;

    private CoupledSpectrum(
            Planner planner,
            Plan plan,
            Modes wanted,
            Discretisation space,
            double tolerance,
            @Nullable CoupledSpectrum previous) {
        this.planner = planner;
        this.plan = plan;
        this.space = space;
        pairs = new CoupledEigenpairs(
                planner.topology(), plan, space, wanted, tolerance, previous == null ? null : previous.pairs);
        modes = pairs.modes();
        normalised = new Lazy<>(() -> new NormalisedModes(planner.topology(), plan.equation(), space));
    }

    /** Solves to rounding. */
    public static CoupledSpectrum solve(Planner planner, Plan plan, Modes modes) {
        return solve(planner, plan, modes, 0, null);
    }

    /**
     * Solves with an error allowed in each eigenvalue, relative to it, starting from the result on any other mesh of the
     * same problem. Whatever is refused for its size is refused before the coefficients are sampled.
     */
    public static CoupledSpectrum solve(
            Planner planner, Plan plan, Modes modes, double tolerance, @Nullable CoupledSpectrum previous) {
        double elements = 1;
        for (Mesh mesh : plan.meshes().subList(0, planner.problem().dimension())) {
            elements *= mesh.elements();
        }
        Memory.requireProducts(plan, planner.patches(), elements, 1);
        Discretisation space = PatchSpaces.of(planner.topology(), plan);
        Plan.FallbackSolver reserve = plan.reserve();
        try {
            return new CoupledSpectrum(planner, plan, modes, space, tolerance, previous);
        } catch (ComputationException stalled) {
            if (reserve == null) {
                throw stalled;
            }
        }
        try {
            return new CoupledSpectrum(planner, plan.withSolver(reserve.solver()), modes, space, tolerance, previous);
        } catch (IllegalArgumentException noRoom) {
            return new CoupledSpectrum(planner, plan.withSolver(plan.solver()), modes, space, tolerance, previous);
        }
    }

    public Discretisation space() {
        return space;
    }

    /** A mode's vector of norm 1 in M, which may be no more accurate than the tolerance asked. Do not change it. */
    public double[] roughVector(long mode) {
        return pairs.roughVector(index(mode));
    }

    private int index(long mode) {
        return (int) ModeRange.require(this, mode) - 1;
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
        return pairs.value(index(mode));
    }

    @Override
    public Reader reader() {
        double[] values = new double[(int) count()];
        for (int i = 0; i < values.length; i++) {
            values[i] = eigenvalue(first() + i);
        }
        return new ArrayReader(values);
    }

    @Override
    public Eigenfunction eigenfunction(long mode) {
        double[] vector = pairs.vector(index(mode));
        return normalised.get().of(vector);
    }

    @Override
    public double[] eigenvector(long mode) {
        double[] vector = pairs.vector(index(mode));
        Tensors.scale(CoupledEigenfunction.of(planner.topology(), space, vector).sign(), vector);
        return vector;
    }

    @Override
    public Problem problem() {
        return planner.topology().imposed(planner.problem());
    }

    @Override
    public Method method() {
        return plan.method();
    }

    @Override
    public long unknowns() {
        return space.size();
    }

    @Override
    public double lambdaMin() {
        return pairs.lowest();
    }

    @Override
    public double lambdaMax() {
        return pairs.highest();
    }

    @Override
    public OptionalDouble errorEstimate(long mode) {
        index(mode);
        return OptionalDouble.empty();
    }

    @Override
    public Optional<Eigenmodes> exact() {
        // A box comes this way if its method keeps it from separating.
        return planner.problem().isSeparable()
                ? SeparableSpectrum.closedForm(planner.problem(), planner.boxAxes(), plan, Modes.range(first(), last()))
                : Optional.empty();
    }

    @Override
    public OptionalInt iterations() {
        return pairs.iterations();
    }

    @Override
    public Matrices matrices() {
        return pairs.matrices();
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
