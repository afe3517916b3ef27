package iga.engine.geometry.build;

/** A map that knows, from its data and not from samples, whether it is a right prism. */
public interface Extrusion {
    /** Whether one parameter moves every point at the same constant velocity, at right angles to the others. */
    boolean isExtrudedAlong(int axis);
}
