package iga.engine.geometry;

import iga.api.problem.Domain.Side;
import iga.api.problem.Face;
import iga.linalg.Partition;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;

/**
 * A tensor grid of indices on each patch, and which of its points are one because an interface or a collapsed face makes
 * them so. Axes that are shared must have as many indices, which a reversal mirrors. The coefficients of the splines
 * are such a grid, and so are the knots. Points are numbered through the patches, the first axis running fastest.
 */
public final class GridPoints {
    private final int[][] counts;
    private final int[] offsets;
    private final Partition classes;

    /** The count is that of the indices along an axis (its second argument) of a patch (its first). */
    public GridPoints(List<Patch> patches, List<Interface> interfaces, IntBinaryOperator count) {
        int dimension = patches.get(0).problem().dimension();
        counts = new int[patches.size()][dimension];
        offsets = new int[patches.size() + 1];
        for (int patch = 0; patch < patches.size(); patch++) {
            int size = 1;
            for (int axis = 0; axis < dimension; axis++) {
                counts[patch][axis] = count.applyAsInt(patch, axis);
                size = Math.multiplyExact(size, counts[patch][axis]);
            }
            offsets[patch + 1] = Math.addExact(offsets[patch], size);
        }
        classes = new Partition(size());
        interfaces.forEach(this::join);
        for (Side side : Sides.all(patches.size(), dimension)) {
            for (int along : Sides.along(side.face(), dimension)) {
                if (patches.get(side.patch()).map().collapses(side.face(), along)) {
                    collapse(side, along);
                }
            }
        }
    }

    private void join(Interface joint) {
        int patch = joint.second().patch();
        int[] other = new int[counts[patch].length];
        other[joint.second().face().axis()] = layer(joint.second());
        onFace(joint.first(), index -> {
            for (Interface.Pairing pairing : joint.along()) {
                int k = index[pairing.axis()];
                other[pairing.otherAxis()] = pairing.reversed() ? counts[patch][pairing.otherAxis()] - 1 - k : k;
            }
            classes.merge(number(joint.first().patch(), index), number(patch, other));
        });
    }

    private void collapse(Side side, int along) {
        onFace(side, index -> {
            int[] first = index.clone();
            first[along] = 0;
            classes.merge(number(side.patch(), index), number(side.patch(), first));
        });
    }

    private int layer(Side side) {
        Face face = side.face();
        return Sides.isUpper(face) ? counts[side.patch()][face.axis()] - 1 : 0;
    }

    /** Visits the indices of each point of a face. */
    public void onFace(Side side, Consumer<int[]> visit) {
        int[] count = counts[side.patch()];
        int[] along = Sides.along(side.face(), count.length);
        int points = count[along[0]] * (along.length > 1 ? count[along[1]] : 1);
        for (int n = 0; n < points; n++) {
            int[] index = new int[count.length];
            index[side.face().axis()] = layer(side);
            index[along[0]] = n % count[along[0]];
            if (along.length > 1) {
                index[along[1]] = n / count[along[0]];
            }
            visit.accept(index);
        }
    }

    /** The number of points, counting each patch's own. */
    public int size() {
        return offsets[offsets.length - 1];
    }

    private int number(int patch, int[] index) {
        int number = 0;
        for (int axis = index.length - 1; axis >= 0; axis--) {
            number = number * counts[patch][axis] + index[axis];
        }
        return offsets[patch] + number;
    }

    /** A number below {@link #size} that is the same for points that are one, and for no others. */
    public int name(int patch, int[] index) {
        return classes.least(number(patch, index));
    }
}
