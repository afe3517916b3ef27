package iga.engine.discrete.penalty;

import iga.api.spi.Mesh;
import iga.engine.discrete.space.DiscretePatch;
import iga.engine.geometry.Interface;
import iga.engine.geometry.Pullback;
import iga.linalg.Tensors;
import java.util.Arrays;

/** The second patch of an interface, seen from the first. Their meshes along it match element by element. */
final class NeighbourFrame implements Frame {
    private final DiscretePatch first;
    private final DiscretePatch second;

    /** Both are indexed by the axes of the first patch. */
    private final int[] axes;

    private final boolean[] reversed;
    private final int normal;

    NeighbourFrame(Interface joint, DiscretePatch first, DiscretePatch second) {
        this.first = first;
        this.second = second;
        axes = new int[first.dimension()];
        reversed = new boolean[axes.length];
        normal = joint.first().face().axis();
        axes[normal] = joint.second().face().axis();
        for (Interface.Pairing pairing : joint.along()) {
            axes[pairing.axis()] = pairing.otherAxis();
            reversed[pairing.axis()] = pairing.reversed();
        }
    }

    @Override
    public int axis(int lineAxis) {
        return axes[lineAxis];
    }

    /** The second patch's number for one of so many elements or functions along an axis of the first. */
    int counterpart(int axis, int number, int count) {
        return reversed[axis] ? count - 1 - number : number;
    }

    @Override
    public Pullback at(Pullback line, int across, double position) {
        double[][] grid = new double[axes.length][];
        for (int a = 0; a < axes.length; a++) {
            int axis = a;
            grid[axes[a]] = a == normal
                    ? new double[] {position}
                    : Arrays.stream(line.grid()[a]).map(t -> parameter(axis, t)).toArray();
        }
        return new Pullback(second.problem(), grid);
    }

    private double parameter(int axis, double t) {
        Mesh own = first.space(axis).mesh();
        int element = own.elementAt(t);
        int other = counterpart(axis, element, own.elements());
        double start = second.space(axes[axis]).mesh().point(reversed[axis] ? other + 1 : other);
        return start + speed(axis, t) * (t - own.point(element));
    }

    /** The derivative of the second patch's parameter by that of the first. */
    private double speed(int axis, double t) {
        Mesh own = first.space(axis).mesh();
        int element = own.elementAt(t);
        double width = second.space(axes[axis]).mesh().width(counterpart(axis, element, own.elements()));
        return (reversed[axis] ? -width : width) / own.width(element);
    }

    @Override
    public double[] toLine(double[] values, Pullback line, int derivative) {
        double[][] grid = line.grid();
        double[] factors = {1};
        int[] strides = new int[axes.length];
        for (int a = 0; a < axes.length; a++) {
            double[] along = new double[grid[a].length];
            for (int q = 0; q < along.length; q++) {
                double speed = a == normal ? 1 : speed(a, grid[a][q]);
                along[q] = a == derivative ? Math.signum(speed) : Math.abs(speed);
            }
            factors = Tensors.outer(factors, along);
            strides[a] = 1;
            for (int b = 0; b < axes.length; b++) {
                strides[a] *= axes[b] < axes[a] ? grid[b].length : 1;
            }
        }
        for (int n = 0; n < factors.length; n++) {
            int place = 0;
            for (int a = 0, rest = n; a < axes.length; rest /= grid[a++].length) {
                place += rest % grid[a].length * strides[a];
            }
            factors[n] *= values[place];
        }
        return factors;
    }
}
