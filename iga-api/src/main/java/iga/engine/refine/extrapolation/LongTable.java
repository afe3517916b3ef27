package iga.engine.refine.extrapolation;

import iga.engine.axis.AxisProblem;
import iga.engine.coefficient.SmoothnessAnalysis;

/**
 * An axis with so many rows of a table, each a mesh point, that the elements there are far smaller than modes need them.
 * Refinement multiplies the rows, so it should take few steps, and may take them at a low degree.
 */
final class LongTable {
    /** The parts of the first three meshes. */
    static final int[] PARTS = {1, 2, 3};

    /** Where the table leaves gaps, the first meshes aim so far below the tolerance, so that no fourth is needed. */
    static final double MARGIN = 100;

    /** A lower degree, which only a user chooses, starts on the meshes of this one and refines. */
    static final int LEAST_DEGREE = 3;

    /** With fewer knots, the usual meshes take under a second or two. */
    private static final int MANY_KNOTS = 5000;

    /** On so many elements for each half wave, cubics reach the default tolerance with three parts. */
    private static final int KNOTS_PER_HALF_WAVE = 10;

    /** The table covers an axis if no gap in it is wider than this share, which resolves decaying tails too. */
    private static final double WIDEST_GAP = 5e-3;

    private LongTable() {}

    static boolean isOn(AxisProblem axis, double halfWaves) {
        return axis.smoothness().knots().size() > Math.max(MANY_KNOTS, KNOTS_PER_HALF_WAVE * halfWaves);
    }

    /** If the table covers the axis, the least degree that follows the wiggles that it gives to modes; else the usual. */
    static int degree(AxisProblem axis, int order, int usual) {
        SmoothnessAnalysis smoothness = axis.smoothness();
        double previous = axis.interval().start();
        for (double border : smoothness.borders()) {
            if (border - previous > WIDEST_GAP * axis.interval().length()) {
                return usual;
            }
            previous = border;
        }
        return order + (smoothness.hasKnotsInDiffusion() ? 3 : 2);
    }
}
