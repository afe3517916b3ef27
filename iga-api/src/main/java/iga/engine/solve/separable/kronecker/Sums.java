package iga.engine.solve.separable.kronecker;

import java.util.Arrays;

/**
 * The sums of one term from each of three ascending lists. Since sums rise with every index, those below a bound lie
 * under a staircase, which takes n^2 steps to walk where there are n^3 sums.
 */
final class Sums {
    private final double[] outer;
    private final double[] middle;
    private final double[] inner;

    /** For each list, the axis that it came from. */
    private final int[] axisOf = {0, 1, 2};

    /** Takes two or three lists. */
    Sums(double[][] axes) {
        double[][] lists = {axes[0], axes[1], axes.length > 2 ? axes[2] : new double[] {0}};
        for (int i : new int[] {0, 1, 0}) {
            if (lists[axisOf[i]].length > lists[axisOf[i + 1]].length) {
                int swapped = axisOf[i];
                axisOf[i] = axisOf[i + 1];
                axisOf[i + 1] = swapped;
            }
        }
        outer = lists[axisOf[0]];
        middle = lists[axisOf[1]];
        inner = lists[axisOf[2]];
    }

    /** The two lesser terms are added first, so that every order of the terms gives the same bits. */
    static double sum(double a, double b, double c) {
        return a < b ? ordered(a, b, c) : ordered(b, a, c);
    }

    private static double ordered(double lesser, double greater, double c) {
        return c >= greater ? (lesser + greater) + c : (lesser + c) + greater;
    }

    double least() {
        return sum(outer[0], middle[0], inner[0]);
    }

    double greatest() {
        return sum(outer[outer.length - 1], middle[middle.length - 1], inner[inner.length - 1]);
    }

    long size() {
        return (long) outer.length * middle.length * inner.length;
    }

    /** About how many steps a walk takes. */
    long staircase() {
        return (long) outer.length * (middle.length + inner.length);
    }

    long countBelow(double bound) {
        long count = 0;
        int height = inner.length;
        for (int i = 0; i < outer.length && height > 0; i++) {
            height = descend(outer[i], middle[0], height, bound);
            count += countRow(outer[i], height, bound);
        }
        return count;
    }

    private long countRow(double a, int startHeight, double bound) {
        long count = 0;
        int height = startHeight;
        for (int j = 0; j < middle.length && height > 0; j++) {
            height = descend(a, middle[j], height, bound);
            count += height;
        }
        return count;
    }

    /** How many inner terms give a sum below the bound with a and b, given that no more than height do. */
    private int descend(double a, double b, int height, double bound) {
        int k = height;
        while (k > 0 && sum(a, b, inner[k - 1]) >= bound) {
            k--;
        }
        return k;
    }

    /** Puts the sums from low up to high into an array, in no order. */
    void collect(double low, double high, double[] into) {
        int filled = 0;
        int height = inner.length;
        for (int i = 0; i < outer.length && height > 0; i++) {
            height = descend(outer[i], middle[0], height, high);
            filled = collectRow(outer[i], height, low, high, into, filled);
        }
    }

    private int collectRow(double a, int startHeight, double low, double high, double[] into, int start) {
        int filled = start;
        int height = startHeight;
        for (int j = 0; j < middle.length && height > 0; j++) {
            height = descend(a, middle[j], height, high);
            for (int k = height - 1; k >= 0; k--) {
                double sum = sum(a, middle[j], inner[k]);
                if (sum < low) {
                    break;
                }
                into[filled++] = sum;
            }
        }
        return filled;
    }

    /** The index on each of the three axes of a sum, skipping so many others that equal it. */
    int[] indicesOf(double value, long skipped) {
        long left = skipped;
        for (int i = 0; i < outer.length; i++) {
            int height = inner.length;
            for (int j = 0; j < middle.length && height > 0; j++) {
                height = descend(outer[i], middle[j], height, Math.nextUp(value));
                int start = descend(outer[i], middle[j], height, value);
                if (left < height - start) {
                    int[] indices = new int[3];
                    indices[axisOf[0]] = i;
                    indices[axisOf[1]] = j;
                    indices[axisOf[2]] = start + (int) left;
                    return indices;
                }
                left -= height - start;
            }
        }
        throw new IllegalStateException(
                value + " is not " + (skipped + 1) + " of the sums of " + Arrays.toString(outer));
    }
}
