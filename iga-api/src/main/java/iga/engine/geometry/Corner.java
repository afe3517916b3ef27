package iga.engine.geometry;

import java.util.List;

/**
 * A place where the modes may be singular: a corner in 2D, an edge or a tip in 3D, or a pinhole. A corner of the domain
 * is listed even if its modes are smooth to leading order, since curved sides may add logarithms.
 *
 * @param angle the opening, summed over the patches that meet there; NaN at a pinhole and at a tip
 * @param exponent the lowest power of the distance in a mode, or in a plate's slope, that is not smooth; infinite if there is none, 0 at a
 *     pinhole, where modes go like its logarithm, and NaN if the equation has no closed form for it
 * @param radius 0, except at a pinhole: its radius, as a share of the axis that leads away from it
 * @param robinDepth the size of the mode that Robin faces bind here, as a share of the axes that meet; infinite if they
 *     bind none
 * @param places the points of shared axes towards which a mesh must be graded to resolve it
 */
public record Corner(double angle, double exponent, double radius, double robinDepth, List<Place> places) {
    /** The index of a shared axis, and a value of its common parameter, which is one of its knots. */
    public record Place(int axis, double point) {}

    Corner(double angle, double exponent, double radius, List<Place> places) {
        this(angle, exponent, radius, Double.POSITIVE_INFINITY, places);
    }

    /** What holds where two corners need the same mesh lines. */
    Corner worse(Corner other) {
        Corner sharper = other.isUnknown() || other.exponent < exponent ? other : this;
        return new Corner(sharper.angle, sharper.exponent, radius, Math.min(robinDepth, other.robinDepth), places);
    }

    public boolean isSingular() {
        return exponent != Double.POSITIVE_INFINITY;
    }

    /** Whether the exponent must be measured. */
    public boolean isUnknown() {
        return Double.isNaN(exponent);
    }
}
