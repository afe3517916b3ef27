package iga.engine.axis;

import iga.api.problem.Boundary;
import iga.api.problem.Coefficient;
import iga.api.problem.Face;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.engine.coefficient.AxisCoefficient;
import iga.engine.coefficient.CoefficientEntry;
import iga.engine.coefficient.Role;
import iga.engine.coefficient.SmoothnessAnalysis;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;

/**
 * The problem -(stiffness u')' + potential u = lambda mass u on one axis, with what is known of its smoothness. The
 * {@link Role}s of the stiffness and the mass tell a string from a beam and from a column.
 */
public record AxisProblem(
        Interval interval,
        Boundary lower,
        Boundary upper,
        AxisCoefficient stiffness,
        AxisCoefficient potential,
        AxisCoefficient mass,
        SmoothnessAnalysis smoothness) {

    /** An axis of a separable problem. Each takes an equal share of a constant potential, so that alike stay alike. */
    public static AxisProblem of(Problem problem, int axis, List<Double> breaks, int samples) {
        return of(problem, axis, profiles(problem, axis), breaks, samples);
    }

    /** The stiffness, potential and mass on an axis of a separable problem. */
    public static List<AxisCoefficient> profiles(Problem problem, int axis) {
        int shares = problem.dimension();
        List<AxisCoefficient> profiles = new ArrayList<>();
        for (CoefficientEntry entry : CoefficientEntry.allIn(problem)) {
            profiles.add(profile(entry, axis, entry.role() == Role.POTENTIAL ? shares : 1));
        }
        return profiles;
    }

    /** An axis of a problem's box and its end conditions, with the given stiffness, potential and mass. Any
     * further profiles count towards its smoothness alone. */
    public static AxisProblem of(
            Problem problem, int axis, List<AxisCoefficient> profiles, List<Double> breaks, int samples) {
        Interval interval = problem.box().get(axis);
        return new AxisProblem(
                interval,
                problem.boundary(Face.lower(axis)),
                problem.boundary(Face.upper(axis)),
                profiles.get(0),
                profiles.get(1),
                profiles.get(2),
                new SmoothnessAnalysis(interval, profiles, breaks, samples));
    }

    private static AxisCoefficient profile(CoefficientEntry entry, int axis, int shares) {
        Coefficient coefficient = entry.values();
        if (!coefficient.isSeparable()) {
            return AxisCoefficient.alongLine(entry, 1, axis, new double[3]);
        }
        DoubleUnaryOperator part = coefficient.partAlong(axis).orElse(null);
        return new AxisCoefficient(entry, axis, coefficient.constantPart() / shares, part)
                .withBreaks(coefficient.breaks(axis));
    }

    public AxisCoefficient profile(Role role) {
        return switch (role) {
            case SLOPE_STIFFNESS, CURVATURE_STIFFNESS -> stiffness;
            case POTENTIAL -> potential;
            case MASS, SLOPE_MASS -> mass;
            case OTHER -> throw new IllegalStateException("an axis has no such coefficient");
        };
    }

    public Boundary boundary(boolean atUpper) {
        return atUpper ? upper : lower;
    }

    public double end(boolean atUpper) {
        return atUpper ? interval.end() : interval.start();
    }

    public boolean isPeriodic() {
        return lower.kind() == Boundary.Kind.PERIODIC;
    }

    public boolean hasConstantCoefficients() {
        return stiffness.isConstant() && potential.isConstant() && mass.isConstant();
    }

    /** Whether the operator has the series at an end that a penalty on elements of size h needs. */
    public boolean isSmoothAt(boolean atUpper, double h) {
        return smoothness.smoothReach(atUpper) >= 0.99 * Math.min(h, interval.length() / 512);
    }

    /** The depth of the mode that a Robin end with a negative beta binds, stiffness / |beta|; else infinity. */
    public double robinDepth(boolean atUpper) {
        double beta = boundary(atUpper).beta();
        return beta < 0
                ? stiffness.unchecked(inside(atUpper, smoothness.resolution(end(atUpper)))) / -beta
                : Double.POSITIVE_INFINITY;
    }

    /**
     * The depth of a layer at an end in which modes change although the coefficients are smooth: that of a Robin end,
     * or that in which a small stiffness quadruples. It is no less than a mesh can resolve.
     */
    public double layerDepth(boolean atUpper) {
        double least = smoothness.resolution(end(atUpper));
        double atEnd = stiffness.unchecked(inside(atUpper, least));
        double depth = interval.length();
        while (depth > 8 * least && stiffness.unchecked(inside(atUpper, 0.618 * depth)) > 4 * atEnd) {
            depth /= 2;
        }
        // A stiffness that vanishes at the end sets no depth.
        return Math.max(least, Math.min(robinDepth(atUpper), depth > 8 * least ? depth : interval.length()));
    }

    /** The tip in which a beam ends, if it does. */
    public Optional<Tip> tip(boolean atUpper) {
        return isPeriodic() ? Optional.empty() : Tip.at(List.of(stiffness, potential, mass), interval, atUpper);
    }

    /** Whether two points are the borders of one smooth piece, on which the stiffness is constant. */
    public boolean isUniformBetween(double from, double to) {
        double third = (to - from) / 3;
        return smoothness.borders().subSet(from, true, to, true).equals(Set.of(from, to))
                && stiffness.unchecked(from + third) == stiffness.unchecked(to - third);
    }

    /** The point at some depth from an end. */
    public double inside(boolean atUpper, double depth) {
        return atUpper ? interval.end() - depth : interval.start() + depth;
    }

    /** Whether another axis poses the same problem. */
    public boolean isLike(AxisProblem other) {
        return interval.start() == other.interval.start()
                && interval.end() == other.interval.end()
                && lower.equals(other.lower)
                && upper.equals(other.upper)
                && stiffness.equals(other.stiffness)
                && potential.equals(other.potential)
                && mass.equals(other.mass);
    }
}
