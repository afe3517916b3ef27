package iga.bench;

import iga.api.spi.Workers;
import iga.engine.solve.separable.kronecker.SortedSums;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Nanoseconds for one eigenvalue of a cube, listed in order on one thread, beside the JDK's sort of them all. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(SortedSumsBenchmark.SIZE)
public class SortedSumsBenchmark {
    static final int SIDE = 160;
    static final int SIZE = SIDE * SIDE * SIDE;

    private final double[] axis =
            IntStream.rangeClosed(1, SIDE).mapToDouble(j -> Math.pow(j, 2.001)).toArray();
    private final double[] values = new double[SIZE];

    @Benchmark
    public double[] slabs() {
        new SortedSums(new double[][] {axis, axis, axis}, SIZE, Workers.of(1))
                .reader(0, SIZE)
                .read(values);
        return values;
    }

    @Benchmark
    public double[] formAndSort() {
        Arrays.setAll(values, i -> axis[i % SIDE] + axis[i / SIDE % SIDE] + axis[i / SIDE / SIDE]);
        Arrays.sort(values);
        return values;
    }
}
