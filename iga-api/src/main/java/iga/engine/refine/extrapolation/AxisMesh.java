package iga.engine.refine.extrapolation;

import iga.api.spi.Mesh;
import iga.engine.axis.AxisProblem;
import iga.engine.axis.Support;
import iga.engine.coefficient.SmoothnessAnalysis;
import iga.engine.form.EquationTerms;
import iga.engine.solve.plan.Breakpoints;
import iga.engine.solve.plan.Planner;
import java.util.function.DoubleUnaryOperator;

/**
 * The coarsest mesh of an axis, whose elements refinement cuts into ever more parts. It has every rough point, resolves
 * the coefficients, and follows the wavelength of the highest mode wanted.
 *
 * @param smooth whether modes are smooth on each element, so that errors fall at the full rate of the degree
 */
record AxisMesh(Mesh mesh, boolean smooth) {
    /** Equal elements let the blend be used, and are kept up to this many, or twice as many as unequal ones need. */
    private static final int MAX_UNIFORM = 128;

    private static final int MIN_ELEMENTS = 4;

    /** Beyond any size that refinement allows, but small enough to count. */
    private static final double MAX_ELEMENTS = 1 << 20;

    /**
     * An element's size may grow by the distance covered, so that neighbours about double. A wave that the elements only
     * just resolve is reflected by such a step, so with many waves the growth is gentler.
     */
    private static final double GROWTH = 1;

    private static final double GENTLE_GROWTH = 0.2;

    /** From so many half waves on, a solve takes long enough for meshes to be cut fine. */
    static final int MANY_WAVES = 50;

    /** The mesh on which that mode turns by some radians in each element. Grading stops at a least width. */
    static AxisMesh of(
            Planner planner, int index, int degree, double halfWaves, double radians, DoubleUnaryOperator leastWidth) {
        AxisProblem axis = planner.axes().get(index);
        SmoothnessAnalysis smoothness = axis.smoothness();
        Breakpoints breakpoints = planner.breakpoints(index);
        for (double point : smoothness.roughPoints()) {
            breakpoints.add(point, 0);
        }
        if (axis.isPeriodic() && !smoothness.joinsSmoothly()) {
            breakpoints.add(axis.interval().start(), 0);
        }
        EquationTerms equation = planner.equation();
        // Modes have so many continuous derivatives where a coefficient is merely continuous.
        int continuity = equation.order() + (smoothness.hasKnotsInDiffusion() ? 0 : 1);
        for (double knot : smoothness.knots()) {
            breakpoints.add(knot, continuity < degree - 1 ? continuity : Mesh.SMOOTH);
        }
        Wavelengths waves =
                new Wavelengths(axis, 2 * (equation.order() - equation.mass().orderOnAxis()), halfWaves);
        double length = axis.interval().length();
        double[] points = waves.points();
        double[] sizes = sizes(axis, points, waves.lengths(), radians, halfWaves > MANY_WAVES ? GENTLE_GROWTH : GROWTH);
        double[] counts = new double[points.length];
        // Refinement starts with two parts, each of which should lie within a smooth piece.
        double finest = Math.min(sizes[0], 2 * smoothness.finestPiece());
        for (int i = 1; i < points.length; i++) {
            counts[i] = counts[i - 1] + elementsBetween(sizes[i - 1], sizes[i], points[i] - points[i - 1]);
            finest = Math.min(finest, sizes[i]);
        }
        double unequal = counts[points.length - 1] + smoothness.borders().size();
        double share = 1 / Math.min(Math.ceil(length / finest), MAX_ELEMENTS);
        if (length / finest > Math.max(MAX_UNIFORM, 2 * unequal) && unequal < MAX_ELEMENTS) {
            for (double border : smoothness.borders()) {
                breakpoints.addUnlessNear(border, leastWidth.applyAsDouble(border));
            }
            follow(points, sizes, counts, breakpoints, smoothness);
            share = 1.0 / MIN_ELEMENTS;
        }
        for (boolean upper : new boolean[] {false, true}) {
            Support support = Support.of(axis.boundary(upper));
            boolean singularTip =
                    axis.tip(upper).filter(tip -> !tip.hasSmoothModes(support)).isPresent();
            double thinnest = singularTip ? smoothness.resolution(axis.end(upper)) : axis.layerDepth(upper);
            for (double depth = thinnest; depth < share * length / 2; depth *= 2) {
                double point = axis.inside(upper, depth);
                breakpoints.addUnlessNear(point, Math.max(depth / 8, leastWidth.applyAsDouble(point)));
            }
        }
        return new AxisMesh(breakpoints.withShare(share), smoothness.isRegular());
    }

    /** The element size at each point. */
    private static double[] sizes(AxisProblem axis, double[] points, double[] lengths, double radians, double growth) {
        double[] sizes = new double[points.length];
        for (int i = 0; i < sizes.length; i++) {
            double wanted = Math.max(radians * lengths[i], axis.smoothness().resolution(points[i]));
            sizes[i] = Math.min(wanted, axis.interval().length() / MIN_ELEMENTS);
            sizes[i] = i == 0 ? sizes[i] : Math.min(sizes[i], sizes[i - 1] + growth * (points[i] - points[i - 1]));
        }
        for (int i = sizes.length - 2; i >= 0; i--) {
            sizes[i] = Math.min(sizes[i], sizes[i + 1] + growth * (points[i + 1] - points[i]));
        }
        return sizes;
    }

    /** The integral of 1 / size over a width across which the size changes linearly. */
    private static double elementsBetween(double first, double last, double width) {
        double growth = last / first - 1;
        return width / first * (growth == 0 ? 1 : Math.log1p(growth) / growth);
    }

    /** Adds a point wherever the count of elements, from the lower end, passes a whole number. */
    private static void follow(
            double[] points, double[] sizes, double[] counts, Breakpoints breakpoints, SmoothnessAnalysis smoothness) {
        for (int i = 1, next = 1; i < points.length; i++) {
            double slope = (sizes[i] - sizes[i - 1]) / (points[i] - points[i - 1]);
            for (; next < counts[i]; next++) {
                double rest = next - counts[i - 1];
                double offset = sizes[i - 1] * (slope == 0 ? rest : Math.expm1(slope * rest) / slope);
                double point = Math.min(points[i], points[i - 1] + offset);
                breakpoints.addUnlessNear(
                        point, Math.max((sizes[i - 1] + slope * offset) / 3, smoothness.resolution(point)));
            }
        }
    }
}
