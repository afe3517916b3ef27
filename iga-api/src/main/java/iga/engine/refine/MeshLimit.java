package iga.engine.refine;

/** The greatest mesh that a tolerance may choose if the problem does not separate. It takes about a minute to solve. */
public final class MeshLimit {
    public static final double MAX_UNKNOWNS = 300_000;
    public static final double MAX_AXIS_ELEMENTS = 20_000;

    private static final double MAX_POINTS = 2.5e7;
    private static final double MAX_POINTS_TIMES_MODES = 2e8;

    private MeshLimit() {}

    /** The cost of some modes on a mesh with so many unknowns and quadrature points, as a share of the greatest. */
    public static double share(double unknowns, double points, long modes) {
        return Math.max(
                unknowns / MAX_UNKNOWNS, Math.max(points / MAX_POINTS, points * modes / MAX_POINTS_TIMES_MODES));
    }
}
