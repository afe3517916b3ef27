package iga.api.spi;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A partition of an interval into elements. Element {@code e} lies between points {@code e} and {@code e + 1}.
 *
 * <p>A mesh is a row of segments, each cut into equal elements. Those have the same {@link #width} to the last bit,
 * which differences of rounded points would not, and they take no memory.
 */
public final class Mesh {
    /** The {@link #continuity} of a point at which functions may be as smooth as their degree allows. */
    public static final int SMOOTH = Integer.MAX_VALUE;

    private static final int MAX_ELEMENTS = 100_000_000;

    private final double[] joints;
    private final int[] elementsBefore;
    private final int[] continuities;
    private final boolean periodic;

    private Mesh(double[] joints, int[] elementsBefore, int[] continuities, boolean periodic) {
        this.joints = joints;
        this.elementsBefore = elementsBefore;
        this.continuities = continuities;
        this.periodic = periodic;
    }

    /**
     * {@return a mesh of equal elements}
     *
     * @param start the lower end
     * @param end the upper end
     * @param elements how many elements
     */
    public static Mesh uniform(double start, double end, int elements) {
        return of(start, end).subdivided(elements);
    }

    /**
     * {@return the mesh with exactly these points, all {@link #SMOOTH}}
     *
     * @param points at least two, strictly increasing, the ends included
     */
    public static Mesh of(double... points) {
        int[] elements = new int[Math.max(0, points.length - 1)];
        int[] continuities = new int[points.length];
        Arrays.fill(elements, 1);
        Arrays.fill(continuities, SMOOTH);
        return ofSegments(points, elements, continuities);
    }

    /**
     * {@return a mesh of segments, each cut into equal elements}
     *
     * @param joints the segments' ends, strictly increasing
     * @param elements how many elements each segment has
     * @param continuities for each joint, the most derivatives that may be continuous there, or {@link #SMOOTH}; on a
     *     periodic mesh the lesser of the first and the last holds where the ends meet
     */
    public static Mesh ofSegments(double[] joints, int[] elements, int[] continuities) {
        if (joints.length < 2 || elements.length != joints.length - 1 || continuities.length != joints.length) {
            throw new IllegalArgumentException("a mesh needs at least 2 points, a continuity for each and an element"
                    + " count for each segment, got " + joints.length + ", " + continuities.length + " and "
                    + elements.length);
        }
        int[] before = new int[joints.length];
        for (int s = 0; s < elements.length; s++) {
            requireSegment(joints[s], joints[s + 1], elements[s]);
            before[s + 1] = requireCount((long) before[s] + elements[s]);
        }
        for (int continuity : continuities) {
            if (continuity < 0) {
                throw new IllegalArgumentException("continuity must be at least 0, got " + continuity);
            }
        }
        return new Mesh(joints.clone(), before, continuities.clone(), false);
    }

    private static void requireSegment(double start, double end, int elements) {
        if (!(start < end) || !Double.isFinite(end - start)) {
            throw new IllegalArgumentException(
                    "mesh points must be finite and increasing, got " + start + " then " + end);
        }
        requireCount(elements);
        if ((end - start) / elements < Math.ulp(Math.max(Math.abs(start), Math.abs(end)))) {
            throw new IllegalArgumentException(
                    "double precision cannot tell " + elements + " elements apart between " + start + " and " + end);
        }
    }

    private static int requireCount(long elements) {
        if (elements < 1 || elements > MAX_ELEMENTS) {
            throw new IllegalArgumentException(
                    "elements must be between 1 and " + MAX_ELEMENTS + " on an axis, got " + elements);
        }
        return (int) elements;
    }

    /**
     * {@return this mesh with every element cut into equal parts}
     *
     * @param parts how many parts
     */
    public Mesh subdivided(int parts) {
        int[] elements = new int[joints.length - 1];
        for (int s = 0; s < elements.length; s++) {
            elements[s] = requireCount((long) parts * (elementsBefore[s + 1] - elementsBefore[s]));
        }
        Mesh finer = ofSegments(joints, elements, continuities);
        return periodic ? finer.periodic() : finer;
    }

    /** {@return this mesh with its two ends joined} */
    public Mesh periodic() {
        return new Mesh(joints, elementsBefore, continuities, true);
    }

    /** {@return whether the two ends are one point} */
    public boolean isPeriodic() {
        return periodic;
    }

    /** {@return whether all elements are equal and continuity is lowered nowhere} */
    public boolean isUniform() {
        for (int s = 1; s < joints.length - 1; s++) {
            if (continuities[s] != SMOOTH || Math.abs(segmentWidth(s) / segmentWidth(0) - 1) > 1e-12) {
                return false;
            }
        }
        return !periodic || continuity(0) == SMOOTH;
    }

    /** {@return the number of elements} */
    public int elements() {
        return elementsBefore[joints.length - 1];
    }

    /**
     * {@return the position of a mesh point}
     *
     * @param point from 0 to {@link #elements}, inclusive
     */
    public double point(int point) {
        if (point == elements()) {
            return joints[joints.length - 1];
        }
        int s = segment(point);
        return joints[s] + (point - elementsBefore[s]) * segmentWidth(s);
    }

    /**
     * {@return the size of an element}
     *
     * @param element from 0 to {@link #elements}, exclusive
     */
    public double width(int element) {
        return segmentWidth(segment(element));
    }

    /**
     * {@return the most derivatives that may be continuous at a mesh point, or {@link #SMOOTH}}
     *
     * @param point from 0 to {@link #elements}, inclusive; at an end it matters only if the mesh is periodic
     */
    public int continuity(int point) {
        if (point == 0 || point == elements()) {
            return Math.min(continuities[0], continuities[joints.length - 1]);
        }
        int s = segment(point);
        return point == elementsBefore[s] ? continuities[s] : SMOOTH;
    }

    /**
     * {@return the element that holds a position; the upper end belongs to the last one}
     *
     * @param x a position between the ends, inclusive
     */
    public int elementAt(double x) {
        int last = joints.length - 1;
        if (!(x >= joints[0] && x <= joints[last])) {
            throw new IllegalArgumentException(
                    "a point must lie between " + joints[0] + " and " + joints[last] + ", got " + x);
        }
        int found = Arrays.binarySearch(joints, x);
        int s = Math.max(0, Math.min(last - 1, found >= 0 ? found : -found - 2));
        return Math.min(elementsBefore[s + 1] - 1, elementsBefore[s] + (int) ((x - joints[s]) / segmentWidth(s)));
    }

    private int segment(int element) {
        if (element < 0 || element >= elements()) {
            throw new IndexOutOfBoundsException("index " + element + " is outside a mesh of " + this);
        }
        // Right if all segments have as many elements, as do those between the rows of a long table.
        int guess = joints.length == 2 ? 0 : (int) ((long) element * (joints.length - 1) / elements());
        if (elementsBefore[guess] <= element && element < elementsBefore[guess + 1]) {
            return guess;
        }
        int found = Arrays.binarySearch(elementsBefore, element);
        return found >= 0 ? found : -found - 2;
    }

    private double segmentWidth(int s) {
        return (joints[s + 1] - joints[s]) / (elementsBefore[s + 1] - elementsBefore[s]);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Mesh that
                && periodic == that.periodic
                && Arrays.equals(joints, that.joints)
                && Arrays.equals(elementsBefore, that.elementsBefore)
                && Arrays.equals(continuities, that.continuities);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(joints) + Arrays.hashCode(elementsBefore);
    }

    @Override
    public String toString() {
        return elements() + " elements on " + joints[0] + ":" + joints[joints.length - 1]
                + (periodic ? ", periodic" : "");
    }
}
