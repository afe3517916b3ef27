package iga.engine.discrete.penalty;

import iga.engine.form.Functional;
import java.util.Arrays;
import java.util.List;

/**
 * One side of a mesh line.
 *
 * @param point the line's mesh point
 * @param direction 1 if this side lies above the point, and -1 if below
 * @param elements how many elements lie between the line and the next face or break
 */
record FaceSide(PlannedAxis axis, int point, int direction, int elements) {
    /**
     * Coefficients are sampled this share of an element away from the line, since they may jump or be singular on it. A
     * residual that should vanish is then off by about this much, and enters a term squared.
     */
    private static final double DEPTH = 1e-6;

    /** The flank that reaches to the next of the {@link PlannedAxis#spanEnds}. */
    static FaceSide of(PlannedAxis axis, int[] spanEnds, int point, int direction) {
        int ring = axis.mesh().elements();
        int start = axis.mesh().isPeriodic() && point == 0 && direction < 0 ? ring : point;
        if (spanEnds.length == 0) {
            return new FaceSide(axis, start, direction, Integer.MAX_VALUE);
        }
        int found = Arrays.binarySearch(spanEnds, start);
        int next = found >= 0 ? found + direction : direction > 0 ? -found - 1 : -found - 2;
        int end = spanEnds[Math.floorMod(next, spanEnds.length)] + ring * Math.floorDiv(next, spanEnds.length);
        return new FaceSide(axis, start, direction, Math.abs(end - start));
    }

    static FaceSide atEnd(PlannedAxis axis, boolean upper) {
        return of(axis, axis.spanEnds(), upper ? axis.mesh().elements() : 0, upper ? -1 : 1);
    }

    /** An element, counted from 0 away from the line. Element -1 lies on the line's other side. */
    int element(int count) {
        return Math.floorMod(
                direction > 0 ? point + count : point - 1 - count, axis.mesh().elements());
    }

    double width(int count) {
        return axis.mesh().width(element(count));
    }

    double middle(int count) {
        return axis.mesh().point(element(count)) + width(count) / 2;
    }

    /** The parameter at which coefficients are taken, or at a multiple of that depth. */
    double position(int depths) {
        double onLine = axis.mesh().point(point);
        double depth = Math.min(width(0) / 4, Math.max(DEPTH * width(0), 4 * Math.ulp(onLine)));
        return onLine + direction * depths * depth;
    }

    /** h^order times a derivative of u on the line, pointing away from it. */
    Functional.Part trace(int order) {
        return derivative(0, false, order, 1);
    }

    /** A weight times h^order times the jump of a derivative, at the line that lies so many elements away. */
    List<Functional.Part> jump(int line, int order, double weight) {
        double near = width(line - 1);
        double far = width(line);
        double mean = (near + far) / 2;
        return List.of(
                derivative(line, false, order, weight * Math.pow(mean / far, order)),
                derivative(line - 1, true, order, -weight * Math.pow(mean / near, order)));
    }

    private Functional.Part derivative(int count, boolean atFarEnd, int order, double weight) {
        double[] weights = new double[order + 1];
        weights[order] = direction < 0 && order % 2 == 1 ? -weight : weight;
        return new Functional.Part(element(count), atFarEnd == (direction > 0), weights);
    }
}
