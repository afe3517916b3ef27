package iga.solvers.elimination;

import iga.api.method.Context;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.spi.BandedPencil;
import iga.api.spi.Workers;
import iga.engine.axis.AxisProblem;
import iga.engine.solve.plan.Plan;
import iga.engine.solve.plan.Planner;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Nanoseconds for one row and one shift of Mathieu's problem, on one thread. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(BandedBenchmark.ROWS)
public class BandedBenchmark {
    static final int ROWS = 20_000;
    private static final Workers ONE = Workers.of(1);

    @Param({"2", "5", "10"})
    public int degree;

    private final double[] shifts =
            IntStream.range(0, Inertia.LANES).mapToDouble(q -> 1234.5 * (q + 1)).toArray();
    private AxisProblem axis;
    private Plan plan;
    private PreparedPencil pencil;
    private InverseStep step;

    @Setup
    public void prepare() {
        Problem mathieu = Problem.on(Interval.of(0, Math.PI)).withPotential(x -> 2 * Math.cos(2 * x));
        Method method = Method.defaults().withDegree(degree).withElements(ROWS);
        Planner planner = new Planner(mathieu, method, Context.defaults().withThreads(1));
        axis = planner.axes().get(0);
        plan = planner.plan(Modes.all());
        pencil = new PreparedPencil(assemble(), ONE);
        step = new InverseStep(pencil, -1, ONE);
    }

    @Benchmark
    public BandedPencil assemble() {
        return plan.pencil(axis, plan.discretise(List.of(axis), 0));
    }

    @Benchmark
    @OperationsPerInvocation(ROWS * Inertia.LANES)
    public Object countInLanes() {
        return new LaneCount(pencil, shifts, 1).run(ONE);
    }

    @Benchmark
    @OperationsPerInvocation(ROWS * PreciseLaneCount.LANES)
    public Object countInLanesIn32Digits() {
        return new PreciseLaneCount(pencil.pencil, Arrays.copyOf(shifts, PreciseLaneCount.LANES)).run(ONE);
    }

    @Benchmark
    public Object countInRegisters() {
        return Inertia.at(pencil, pencil.kernel, shifts[0]);
    }

    @Benchmark
    public int countIn32Digits() {
        return PreciseFactor.passing(pencil.pencil).countBelow(shifts[0]);
    }

    @Benchmark
    public Object inverseStep() {
        return step.from(shifts[0]);
    }
}
