package iga.engine.geometry;

import iga.api.problem.Domain.Side;
import java.util.List;

/**
 * Two faces that coincide point for point.
 *
 * @param along how the axes that run along the first face, in increasing order, run along the second
 */
public record Interface(Side first, Side second, List<Pairing> along) {
    /** An axis of the first patch, the axis of the second that runs along it, and whether they run against each other. */
    public record Pairing(int axis, int otherAxis, boolean reversed) {}
}
