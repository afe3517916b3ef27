package iga.engine.geometry.build;

import java.util.Optional;

/** A patch that knows whether it is a straight-sided piece of the plane, which spares the engine from measuring it. */
public interface Tile {
    /** Whether the map is bilinear and planar. Its Jacobian determinant is then linear, and extreme at the corners. */
    boolean isBilinear();

    /** The polygon that the patch was cut from. Its patches meet face to face by construction, however thin they are. */
    Optional<Polygon> polygon();
}
