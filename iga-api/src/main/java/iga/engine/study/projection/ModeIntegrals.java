package iga.engine.study.projection;

import iga.api.problem.Coefficient;
import iga.api.problem.Problem;
import iga.api.result.Eigenfunction;
import iga.api.result.Spectrum;
import iga.api.spi.Mesh;
import iga.api.spi.Workers;
import iga.linalg.SymmetricEigen;
import iga.linalg.Tensors;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.LongStream;

/** Integrates functions against the modes of a spectrum, on its mesh and then on finer ones until the values settle. */
public final class ModeIntegrals {
    /** Points on a cell beyond the degree + 1 that the product of two modes needs. */
    private static final int EXTRA_POINTS = 3;

    /** By dimension, the fewest cells on an axis, so that a function is seen even if the modes needed few elements. */
    private static final int[] LEAST_CELLS = {64, 8, 2};

    /** A change below this share of the integrand's size is rounding. */
    private static final double SETTLED = 1e-12;

    /** After the first halving, no rule has more points, or more points times modes. They take a few seconds. */
    private static final double MAX_POINTS = 1e7;

    private static final double MAX_VALUES = 3e8;

    private final Spectrum spectrum;
    private final Workers workers;
    private final List<Eigenfunction> modes;

    /**
     * The integrals of a function times each mode.
     *
     * @param values one for each mode
     * @param errorEstimate their largest change at the last halving, over the largest integral of |function mode|
     */
    public record Integrals(List<Double> values, double errorEstimate) {}

    public ModeIntegrals(Spectrum spectrum, Workers workers) {
        this.spectrum = spectrum;
        this.workers = workers;
        this.modes = LongStream.rangeClosed(spectrum.first(), spectrum.last())
                .mapToObj(spectrum::eigenfunction)
                .toList();
    }

    /** Integrates a function, which is given for each patch, times each mode. */
    public Integrals of(IntFunction<Coefficient> function) {
        Cubature rule = rule(x -> function.apply(0).at(x, 0, 0) * probe(x));
        double[] values = sums(rule, function, new double[modes.size()]);
        double change;
        int growth = 1 << spectrum.problem().dimension();
        do {
            rule = rule.halved();
            double[] sizes = new double[modes.size()];
            double[] finer = sums(rule, function, sizes);
            Tensors.addScaled(-1, finer, values);
            change = Tensors.largestSize(values) / Math.max(Double.MIN_NORMAL, Tensors.largestSize(sizes));
            values = finer;
        } while (change > SETTLED && growth * rule.points() <= Math.min(MAX_POINTS, MAX_VALUES / modes.size()));
        return new Integrals(Arrays.stream(values).boxed().toList(), change);
    }

    /** Solves G c = loads, where G holds the integrals of weight u v over the pairs of modes. */
    public double[] solveGram(IntFunction<Coefficient> weight, List<Double> loads) {
        int count = modes.size();
        double[][] gram = new double[count][count];
        rule(x -> weight.apply(0).at(x, 0, 0) * probe(x) * probe(x)).forEach(block -> {
            workers.checkInterrupted();
            double[] masses = block.weighted(weight.apply(block.patch));
            double[][] values = new double[count][];
            workers.forEach(count, i -> values[i] = block.values(modes.get(i)));
            workers.forEach(count, i -> {
                double[] weighted = new double[masses.length];
                Tensors.multiply(values[i], masses, weighted, masses.length);
                for (int j = 0; j <= i; j++) {
                    gram[i][j] += Tensors.dot(weighted, values[j]);
                    gram[j][i] = gram[i][j];
                }
            });
        });
        SymmetricEigen eigen = new SymmetricEigen(gram, workers);
        double[] right = loads.stream().mapToDouble(Double::doubleValue).toArray();
        double[] solution = new double[count];
        for (int k = 0; k < count; k++) {
            double[] vector = eigen.vectors()[k];
            Tensors.addScaled(Tensors.dot(vector, right) / eigen.values()[k], vector, solution);
        }
        return solution;
    }

    /** A function as rough as the modes that vanishes only where they all do. */
    private double probe(double x) {
        return modes.get(0).at(x) + 0.618 * modes.get(modes.size() - 1).at(x);
    }

    /** The rule on the spectrum's mesh. In 1D its cells shrink towards wherever an integrand is rough. */
    private Cubature rule(DoubleUnaryOperator integrand) {
        Problem problem = spectrum.problem();
        // An odd rule has a point in the middle, so that a jump beside it cannot hide from the bisection.
        int points = (Collections.max(spectrum.method().degrees()) + 1 + EXTRA_POINTS) | 1;
        int least = LEAST_CELLS[problem.dimension() - 1];
        List<Mesh> cells = spectrum.method().meshes().stream()
                .map(mesh -> mesh.subdivided((least + mesh.elements() - 1) / mesh.elements()))
                .map(mesh ->
                        problem.dimension() == 1 && !modes.isEmpty() ? CellBisection.of(mesh, integrand, points) : mesh)
                .toList();
        return new Cubature(problem, cells, points);
    }

    /** Returns the integrals, and adds those of the integrands' sizes to an array. */
    private double[] sums(Cubature rule, IntFunction<Coefficient> function, double[] sizes) {
        double[] sums = new double[modes.size()];
        rule.forEach(block -> {
            workers.checkInterrupted();
            double[] weighted = block.weighted(function.apply(block.patch));
            workers.forEach(sums.length, i -> {
                double[] values = block.values(modes.get(i));
                double size = 0;
                for (int n = 0; n < values.length; n++) {
                    size += Math.abs(weighted[n] * values[n]);
                }
                sums[i] += Tensors.dot(weighted, values);
                sizes[i] += size;
            });
        });
        return sums;
    }
}
