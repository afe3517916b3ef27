package iga.engine.solve.separable;

import iga.api.method.Modes;
import iga.api.result.Eigenmodes;
import iga.api.spi.Workers;
import iga.engine.result.ArrayReader;
import iga.engine.result.ModeRange;
import iga.engine.result.Summary;
import iga.engine.solve.separable.kronecker.SortedSums;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A range of the modes of a box, from the modes of its axes. */
final class ProductModes implements Eigenmodes {
    private final List<? extends AxisModes> axes;
    private final Modes range;
    private final double density;

    /** With one axis, the eigenvalues in the range; with more, the lowest of each axis, as far as they reach into it. */
    private final double[][] values;

    private final @Nullable SortedSums sums;

    ProductModes(List<? extends AxisModes> axes, Modes range, double density, Workers workers) {
        this.axes = axes;
        this.range = range;
        this.density = density;
        values = new double[axes.size()][];
        if (axes.size() == 1) {
            values[0] = axes.get(0).values((int) first() - 1, (int) count());
            sums = null;
        } else {
            sums = gather(workers);
        }
    }

    /** Takes ever more of each axis, until any further one could only give sums beyond the range. */
    private SortedSums gather(Workers workers) {
        int[] counts = new int[axes.size()];
        for (int axis = 0; axis < counts.length; axis++) {
            counts[axis] = available(axis, 1.5 * Math.pow((double) last(), 1.0 / counts.length) + 2);
        }
        while (true) {
            double[] lowest = new double[counts.length];
            for (int axis = 0; axis < counts.length; axis++) {
                values[axis] = axes.get(axis).values(0, counts[axis]);
                lowest[axis] = values[axis][0];
            }
            SortedSums known = new SortedSums(values, count(), workers);
            boolean complete = true;
            for (int axis = 0; axis < counts.length; axis++) {
                double[] terms = lowest.clone();
                terms[axis] = values[axis][counts[axis] - 1];
                int more = available(axis, 2.0 * counts[axis]);
                if (more > counts[axis] && known.countBelow(SortedSums.sum(terms)) < last()) {
                    counts[axis] = more;
                    complete = false;
                }
            }
            if (complete) {
                return known;
            }
        }
    }

    private int available(int axis, double wanted) {
        return (int) Math.min(wanted, Math.min(axes.get(axis).size(), (double) last() + 1));
    }

    @Override
    public long first() {
        return range.first();
    }

    @Override
    public long last() {
        return range.last();
    }

    private long rank(long mode) {
        return ModeRange.require(this, mode) - 1;
    }

    @Override
    public double eigenvalue(long mode) {
        return sums == null ? values[0][(int) (rank(mode) - rank(first()))] : sums.get(rank(mode));
    }

    @Override
    public Reader reader() {
        return sums == null ? new ArrayReader(values[0]) : sums.reader(first() - 1, last());
    }

    @Override
    public ProductFunction eigenfunction(long mode) {
        int[] indices = sums == null ? new int[] {(int) rank(mode)} : sums.indices(rank(mode));
        int start = sums == null ? (int) rank(first()) : 0;
        List<AxisModes.Shape> shapes = new ArrayList<>();
        for (int axis = 0; axis < indices.length; axis++) {
            shapes.add(axes.get(axis).shape(indices[axis], start, start + values[axis].length));
        }
        // Each axis was normalised with the whole density, which the box has only once.
        return new ProductFunction(Math.pow(density, (axes.size() - 1) / 2.0), shapes);
    }

    @Override
    public String toString() {
        return Summary.of(this);
    }
}
