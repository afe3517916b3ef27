package iga.engine.solve.coupled.precondition;

import iga.engine.discrete.space.DiscretePatch;
import iga.linalg.AxisOperator;
import iga.linalg.LinePencil;
import iga.linalg.SymmetricBand;
import iga.linalg.Tensors;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * The inverse of the separable fit, shifted to just below its lowest eigenvalue.
 *
 * <p>The eigenvectors of their 1D problems diagonalise every axis but one. That leaves a banded system on each line
 * along the remaining axis, on which every term keeps its own weight: r and 1 / r in a disk or a cylinder, for which no
 * one weight can stand. Solving it costs less than diagonalising that axis too.
 */
final class FastDiagonalisation {
    /** The shift lies this share of the spread of the wanted eigenvalues below the lowest. */
    private static final double MARGIN = 0.3;

    private static final int SPARE_MODES = 4;

    /** The share of noise in a starting vector. Without it, a whole symmetry class of modes could be missed. */
    private static final double NOISE = 0.02;

    /** An axis that is diagonalised is at most this long, unless the line is longer. */
    private static final int LONG_AXIS = 1000;

    /** An eigenvalue of the fit, as the one with some index on some line. */
    private record Mode(double value, int line, int index) implements Comparable<Mode> {
        @Override
        public int compareTo(Mode other) {
            return Double.compare(value, other.value);
        }
    }

    /** The diagonals that an axis's factors of the fit's terms have in the basis of its eigenvectors. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Diagonalised(int stride, double[] stiffness, double[] potential, double[][] weighted) {}

    private final SeparableFit fit;
    private final DiscretePatch space;
    private final int lineAxis;
    private final int lineSize;
    private final int lineStride;

    /** The other axes, in order. */
    private final List<Diagonalised> others = new ArrayList<>();

    /** For each axis, to the basis of its eigenvectors. */
    private final AxisOperator[] forth;

    private final SymmetricBand lineStiffness;
    private final SymmetricBand linePotential;
    private final List<SymmetricBand> lineWeighted = new ArrayList<>();
    private final double margin;
    private final SymmetricBand.Factors[] factors;
    private final Rescaling rescaling;
    private final List<Mode> lowest;

    /** A preconditioner for finding so many of the lowest modes. */
    FastDiagonalisation(SeparableFit fit, int wanted) {
        this.fit = fit;
        space = fit.space();
        lineAxis = chooseLineAxis();
        lineSize = size(lineAxis);
        forth = new AxisOperator[space.dimension()];
        forth[lineAxis] = AxisOperator.identity(lineSize);
        int stride = 1;
        int lines = 1;
        for (int axis = 0; axis < space.dimension(); axis++) {
            stride *= axis < lineAxis ? size(axis) : 1;
            if (axis != lineAxis) {
                others.add(diagonalise(axis, lines));
                lines *= size(axis);
            }
        }
        lineStride = stride;
        lineStiffness = fit.stiffness(lineAxis);
        linePotential = fit.potential(lineAxis);
        for (int field = 0; field <= fit.density(); field++) {
            lineWeighted.add(fit.weighted(field, lineAxis));
        }
        lowest = lowestModes(wanted + SPARE_MODES);
        double bottom = lowest.get(0).value;
        margin = Math.max(MARGIN * (lowest.get(lowest.size() - 1).value - bottom), leastMargin(bottom));
        factors = new SymmetricBand.Factors[lines];
        for (int line = 0; line < lines; line++) {
            LinePencil pencil = pencil(line);
            factors[line] = shifted(pencil, bottom);
            if (!factors[line].isDefinite()) {
                factors[line] = shifted(pencil, pencil.eigenvalue(0));
            }
        }
        rescaling = Rescaling.ofStiffness(fit, forth, bottom + fit.meanPotential(), margin);
    }

    private int size(int axis) {
        return space.axes().get(axis).size();
    }

    /** The axis whose weights disagree most, unless one is too long to diagonalise; of equals, the longest. */
    private int chooseLineAxis() {
        int chosen = 0;
        int longest = 0;
        for (int axis = 1; axis < space.dimension(); axis++) {
            double ratio = fit.disagreement(axis) / fit.disagreement(chosen);
            chosen = ratio > 1.05 || (ratio > 0.95 && size(axis) > size(chosen)) ? axis : chosen;
            longest = size(axis) > size(longest) ? axis : longest;
        }
        return size(longest) > Math.max(LONG_AXIS, 2 * size(chosen)) ? longest : chosen;
    }

    private double leastMargin(double bottom) {
        double least = Double.POSITIVE_INFINITY;
        for (int axis = 0; axis < space.dimension(); axis++) {
            double length = space.problem().box().get(axis).length();
            least = Math.min(least, fit.mean(axis) / fit.mean(fit.density()) / (length * length));
        }
        return Math.max(1e-3 * least, 1e-9 * Math.abs(bottom));
    }

    private SymmetricBand.Factors shifted(LinePencil pencil, double bottom) {
        return pencil.stiffness().plus(margin - bottom, pencil.mass()).factored();
    }

    private Diagonalised diagonalise(int axis, int stride) {
        SymmetricBand stiffness = fit.stiffness(axis);
        SymmetricBand potential = fit.potential(axis);
        double[][] vectors =
                new LinePencil(stiffness.plus(1, potential), fit.sharedMass(axis)).eigenvectors(space.workers());
        double[][] weighted = new double[fit.density() + 1][];
        for (int field = 0; field < weighted.length; field++) {
            weighted[field] = diagonal(fit.weighted(field, axis), vectors);
        }
        forth[axis] = AxisOperator.dense(vectors);
        return new Diagonalised(stride, diagonal(stiffness, vectors), diagonal(potential, vectors), weighted);
    }

    private static double[] diagonal(SymmetricBand matrix, double[][] vectors) {
        double[] diagonal = new double[vectors.length];
        for (int j = 0; j < vectors.length; j++) {
            diagonal[j] = Tensors.dot(vectors[j], matrix.times(vectors[j]));
        }
        return diagonal;
    }

    private int position(int line, int other) {
        return line / others.get(other).stride % others.get(other).stiffness.length;
    }

    /** The product, over the diagonalised axes except one, of a field's weighted masses. */
    private double across(int line, int field, int except) {
        double product = 1;
        for (int other = 0; other < others.size(); other++) {
            product *= other == except ? 1 : others.get(other).weighted[field][position(line, other)];
        }
        return product;
    }

    private LinePencil pencil(int line) {
        int density = fit.density();
        SymmetricBand stiffness =
                lineStiffness.times(across(line, lineAxis, -1)).plus(across(line, density, -1), linePotential);
        for (int other = 0; other < others.size(); other++) {
            int axis = other < lineAxis ? other : other + 1;
            int j = position(line, other);
            stiffness = stiffness
                    .plus(others.get(other).stiffness[j] * across(line, axis, other), lineWeighted.get(axis))
                    .plus(others.get(other).potential[j] * across(line, density, other), lineWeighted.get(density));
        }
        return new LinePencil(
                stiffness, lineWeighted.get(density).times(fit.mean(density) * across(line, density, -1)));
    }

    /** Eigenvalues grow with each index, so the next is a neighbour of one already found. */
    private List<Mode> lowestModes(int count) {
        List<Mode> found = new ArrayList<>();
        PriorityQueue<Mode> next = new PriorityQueue<>(List.of(mode(0, 0)));
        Set<Integer> reached = new HashSet<>();
        while (found.size() < count && !next.isEmpty()) {
            space.workers().checkInterrupted();
            Mode mode = next.remove();
            found.add(mode);
            if (mode.index + 1 < lineSize) {
                next.add(mode(mode.line, mode.index + 1));
            }
            for (int other = 0; other < others.size(); other++) {
                int line = mode.line + others.get(other).stride;
                if (position(mode.line, other) + 1 < others.get(other).stiffness.length && reached.add(line)) {
                    next.add(mode(line, 0));
                }
            }
        }
        found.sort(null);
        return found;
    }

    private Mode mode(int line, int index) {
        return new Mode(pencil(line).eigenvalue(index), line, index);
    }

    private int start(int line) {
        return line % lineStride + line / lineStride * lineStride * lineSize;
    }

    void apply(double[] residual, double[] result) {
        finish(rescaling.before(residual), result);
    }

    private void finish(double[] transformed, double[] result) {
        for (int line = 0; line < factors.length; line++) {
            factors[line].solve(transformed, start(line), lineStride);
        }
        rescaling.after(transformed, result);
    }

    /** A range of the fit's lowest modes, counted from 0, each with some noise. */
    List<double[]> modes(int from, int to) {
        List<Mode> modes = to <= lowest.size() ? lowest : lowestModes(to);
        double[][] vectors = new double[Math.max(0, Math.min(to, modes.size()) - from)][];
        space.workers().forEach(vectors.length, v -> vectors[v] = vector(modes.get(from + v), from + v));
        return List.of(vectors);
    }

    private double[] vector(Mode mode, int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        LinePencil pencil = pencil(mode.line);
        double[] shape = pencil.eigenvector(mode.value, random.nextLong());
        double[] vector = new double[space.size()];
        for (int line = 0; line < factors.length; line++) {
            double[] values = LinePencil.noise(lineSize, random);
            Tensors.scale(NOISE, values);
            if (line == mode.line) {
                Tensors.addScaled(1 + (mode.value - lowest.get(0).value) / margin, shape, values);
            }
            double[] load = pencil.mass().times(values);
            for (int i = 0; i < lineSize; i++) {
                vector[start(line) + i * lineStride] = load[i];
            }
        }
        finish(vector, vector);
        Tensors.scale(1 / Tensors.largestSize(vector), vector);
        return vector;
    }
}
