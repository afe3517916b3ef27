package iga.engine.coefficient.search;

import iga.api.problem.Bounds;
import java.util.List;

/** All that a mesh could miss of a function on a box, as {@link FeatureSearch} finds it. Switches ascend on each axis. */
public record Features(List<Switch> switches, List<SingularPoint> points, List<Curve> curves, List<Detail> details) {
    public static final Features NONE = new Features(List.of(), List.of(), List.of(), List.of());

    /**
     * A jump, kink or pole across an axis, which a mesh line can follow.
     *
     * @param margin how far it may be from that position
     * @param across the values on its two sides, whose distance is the height of a jump; not finite at a pole
     */
    public record Switch(int axis, double position, double margin, Bounds across) {}

    /** An isolated pole or cusp in 2D or 3D. The function varies like some power of the distance from it. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record SingularPoint(double[] position, double exponent) {}

    /** A piece, about as large as its box, of a jump or kink along a curve or surface that no mesh line can follow. */
    public record Curve(Box box, Bounds across) {}

    /**
     * A box on which the function is plain, although it is not on one twice as large. Elements much wider than the box
     * miss a part of the function there.
     *
     * @param axes one bit for each axis along which the box had to be narrowed
     * @param bounds their detail is the height of that part
     * @param plain false if the search gave up on the box, so that no mesh is known to be fine enough
     */
    public record Detail(Box box, int axes, Bounds bounds, boolean plain) {}
}
