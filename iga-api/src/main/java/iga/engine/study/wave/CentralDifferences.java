package iga.engine.study.wave;

import iga.api.method.Context;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Coefficient;
import iga.api.problem.Problem;
import iga.api.result.Eigenfunction;
import iga.api.result.Motion;
import iga.api.spi.ComputationException;
import iga.engine.discrete.assembly.Loads;
import iga.engine.discrete.space.Discretisation;
import iga.engine.geometry.Topology;
import iga.engine.solve.coupled.CoupledEigenfunction;
import iga.engine.solve.plan.Memory;
import iga.engine.solve.plan.OutlierRemoval;
import iga.engine.solve.plan.Plan;
import iga.engine.solve.plan.Planner;
import iga.engine.study.wave.SamplingError.Norm;
import iga.engine.unbounded.SingularFaces;
import iga.linalg.SparseRow;
import iga.linalg.Tensors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * M u'' + K u = f by central differences. The displacement u lives at whole steps, and the momentum p = M v half a step
 * before and after:
 *
 * <pre>
 * p(n + 1/2) = p(n - 1/2) + dt (f(n) - K u(n)),    u(n + 1) = u(n) + dt v(n + 1/2)
 * </pre>
 *
 * Without a source, (p(n - 1/2) . v(n + 1/2) + u(n) . K u(n)) / 2 is the same at every step. The momentum is summed and
 * the velocity solved for afresh, so the errors of the solves do not pile up in it.
 */
public final class CentralDifferences implements Motion {
    private final Problem problem;
    private final Plan plan;
    private final Topology topology;
    private final Dynamics dynamics;
    private final List<String> warnings = new ArrayList<>();
    private final TimeSteps steps;
    private final ResolutionCheck resolution;
    private final List<SparseRow> probes;
    private final Source.Forcing forcing;
    private final double[] displacement;
    private final double[] momentum;
    private final double[] velocity;
    private final double[] force;
    private long step;
    private double energy;

    /** Discretises a wave, and stands at time 0. */
    public CentralDifferences(WaveSetup wave, Method method, Context context) {
        SingularFaces faces = SingularFaces.of(wave.problem(), method);
        warnings.addAll(faces.notes());
        OutlierRemoval best = wave.isForced()
                ? OutlierRemoval.underSource(faces.problem(), method, context)
                : OutlierRemoval.of(faces.problem(), method, context);
        Planner planner = new Planner(faces.problem(), best.method(), context);
        plan = planner.plan(Modes.lowest(1));
        warnings.addAll(best.warnings());
        warnings.addAll(plan.warnings());
        topology = planner.separates() ? Topology.of(faces.problem()) : planner.topology();
        problem = topology.imposed(faces.problem());
        List<Probe> located = wave.probes().stream()
                .map(position -> Probe.at(position, problem, topology))
                .toList();
        Memory.requireWave(plan, problem.dimension(), wave.sources().stream().anyMatch(Source::varies));
        dynamics = planner.separates()
                ? new BoxDynamics(planner, plan, topology.patches().get(0))
                : new DomainDynamics(topology, plan);
        steps = TimeSteps.of(wave, criticalStep(), warnings);
        Discretisation space = dynamics.plainSpace();
        probes = located.stream()
                .flatMap(probe -> IntStream.range(0, space.components().count())
                        .mapToObj(component -> probe.value(space, component)))
                .toList();
        forcing = Source.on(wave.sources(), space);
        resolution = new ResolutionCheck(dynamics, steps, method);
        displacement = project("the initial displacement", wave.initial(), Norm.MAXIMUM);
        velocity = project("the initial velocity", wave.velocity(), Norm.INTEGRAL);
        momentum = new double[space.size()];
        force = new double[space.size()];
        dynamics.timesMass(velocity, momentum);
        findForce();
        Tensors.addScaled(-steps.length() / 2, force, momentum);
        kick();
        resolution.checkCoefficients(problem);
        wave.sources().forEach(resolution::checkSource);
        resolution.checkMotion(0, displacement, this::presentVelocity);
    }

    /** The nearest function of the space, in the norm of the density. */
    private double[] project(String name, List<Coefficient> components, Norm norm) {
        Discretisation space = dynamics.plainSpace();
        double[] unknowns = new double[space.size()];
        if (components.stream().allMatch(WaveSetup::isZero)) {
            return unknowns;
        }
        Loads weighted = new Loads(space.scalar(), plan.equation().mass().coefficient(), false);
        double[][] parts = new double[components.size()][];
        double square = 0;
        for (int component = 0; component < parts.length; component++) {
            Loads.Integrals integrals = weighted.of(name, components.get(component));
            parts[component] = integrals.loads();
            square += integrals.square();
            resolution.checkSampling(name, components.get(component), norm);
        }
        double[] loads = space.components().join(parts);
        dynamics.divideByPlainMass(loads, unknowns);
        resolution.checkProjection(name, Math.sqrt(1 - Tensors.dot(loads, unknowns) / square), square > 0);
        return unknowns;
    }

    /** Sets the force f - K u, and returns the potential energy. */
    private double findForce() {
        dynamics.timesStiffness(displacement, force);
        double potential = Tensors.dot(displacement, force) / 2;
        Tensors.scale(-1, force);
        forcing.addTo(force, time());
        return potential;
    }

    /** Takes the momentum and the velocity from half a step before the present to half a step after it. */
    private void kick() {
        double potential = findForce();
        Tensors.addScaled(steps.length(), force, momentum);
        dynamics.divideByMass(momentum, velocity);
        energy = potential + (Tensors.dot(momentum, velocity) - steps.length() * Tensors.dot(force, velocity)) / 2;
        if (!Double.isFinite(energy)) {
            throw new ComputationException("the wave has grown beyond the range of double precision at t = " + time()
                    + "; it grows if an eigenvalue is negative, or the step above the critical one");
        }
    }

    /** The mean of the velocities half a step before and after the present, in a new array. */
    private double[] presentVelocity() {
        double[] present = momentum.clone();
        Tensors.addScaled(-steps.length() / 2, force, present);
        double[] result = new double[present.length];
        dynamics.divideByMass(present, result);
        return result;
    }

    @Override
    public boolean advance() {
        if (step == steps.count()) {
            return false;
        }
        plan.workers().report("stepping", (double) step / steps.count());
        Tensors.addScaled(steps.length(), velocity, displacement);
        step++;
        kick();
        resolution.checkMotion(step, displacement, this::presentVelocity);
        return true;
    }

    @Override
    public double time() {
        return steps.time(step);
    }

    @Override
    public double energy() {
        return energy;
    }

    @Override
    public double[] probes() {
        double[] values = new double[probes.size()];
        Arrays.setAll(values, probe -> probes.get(probe).of(displacement));
        return values;
    }

    @Override
    public Eigenfunction displacement() {
        return CoupledEigenfunction.of(topology, dynamics.plainSpace(), displacement);
    }

    @Override
    public long steps() {
        return steps.count();
    }

    @Override
    public double step() {
        return steps.length();
    }

    @Override
    public double criticalStep() {
        return 2 / Math.sqrt(Math.max(0, dynamics.lambdaMax()));
    }

    @Override
    public int iterations() {
        return dynamics.iterations();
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
        return displacement.length;
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(warnings.stream(), resolution.warnings().stream()).toList();
    }

    @Override
    public String toString() {
        return "a wave at t = " + time() + ", step " + step + " of " + steps() + ", with energy " + energy;
    }
}
