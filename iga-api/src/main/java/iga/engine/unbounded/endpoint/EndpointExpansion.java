package iga.engine.unbounded.endpoint;

import iga.engine.coefficient.AxisCoefficient;
import iga.engine.coefficient.Role;
import org.jspecify.annotations.Nullable;

/**
 * A coefficient near a finite end, as a function of the distance d. A formula cannot be trusted there: doubles do not
 * resolve d unless the end is at 0, and terms may cancel. So within some radius the formula gives way to a {@link
 * PowerFit}, made from the points at which it still has digits.
 */
public final class EndpointExpansion {
    /** A singular point within so many ulps of an end is at that end, as pi / 2 is at the double nearest to it. */
    static final int END_ULPS = 256;

    /** A relative change below this, over so short a distance, is rounding. */
    private static final double SIGNIFICANT = 1e-3;

    /** Over two equal steps, a power of the distance changes at least so much more in the first than in the second. */
    private static final double BENDING = 1.5;

    /** Each try at a fit takes this share of the radius before. */
    private static final double SHRINK = 1.0 / 8;

    /** The least radius, in ulps of the end. It leaves a fit three decades at which distances have four digits. */
    private static final double MIN_RADIUS_ULPS = 0x1p26;

    /** The least radius at an end at 0, as a share of the reach. Nothing but the leading power is left by then. */
    private static final double MIN_RADIUS = 1e-30;

    private final AxisCoefficient profile;
    private final double end;
    private final int inwards;
    private final @Nullable PowerFit fit;

    /** The germ up to some reach from an end, with inwards 1 at a lower end and -1 at an upper one. */
    EndpointExpansion(AxisCoefficient profile, double end, int inwards, double reach) {
        this.profile = profile;
        this.end = end;
        this.inwards = inwards;
        PowerFit found = null;
        double least = Math.max(MIN_RADIUS * reach, MIN_RADIUS_ULPS * Math.ulp(end));
        boolean last = profile.isConstant() || !followsPower(profile, end, inwards, reach);
        for (double radius = reach; found == null && !last; radius *= SHRINK) {
            last = SHRINK * radius < least;
            found = PowerFit.of(profile, end, inwards, radius, radius / reach, last);
        }
        fit = found;
    }

    /** Whether a coefficient is zero, infinite or undefined at an end, or would be at a point within rounding of it. */
    static boolean followsPower(AxisCoefficient profile, double end, int inwards, double length) {
        double step = inwards * END_ULPS * Math.ulp(end == 0 ? length : end);
        double at = profile.unchecked(end);
        double near = profile.unchecked(end + step);
        double first = Math.abs(Math.log(near / at));
        double second = Math.abs(Math.log(profile.unchecked(end + 2 * step) / near));
        return !Double.isFinite(first) || (first > SIGNIFICANT && first > BENDING * second);
    }

    /** Whether a coefficient is unbounded or undefined at an end, or is a diffusion that vanishes there. */
    public static boolean isSingular(AxisCoefficient profile, double end, int inwards, double length) {
        if (profile.isConstant() || !followsPower(profile, end, inwards, length)) {
            return false;
        }
        double at = Math.abs(profile.unchecked(end));
        double step = inwards * END_ULPS * Math.ulp(end == 0 ? length : end);
        double near = Math.abs(profile.unchecked(end + 2 * step));
        boolean level = Math.abs(Math.abs(profile.unchecked(end + step)) - near) <= SIGNIFICANT * near;
        if (level && Double.isFinite(at) && (near > 0 || profile.role() != Role.SLOPE_STIFFNESS)) {
            return false; // it jumps at the end itself, which is no matter
        }
        boolean bounded = at <= near || at <= Math.abs(profile.unchecked(end + inwards * SIGNIFICANT * length));
        return !bounded || !Double.isFinite(at) || profile.role() == Role.SLOPE_STIFFNESS;
    }

    /** The distance within which the fit stands for the formula; 0 if there is none. */
    public double radius() {
        return fit == null ? 0 : fit.radius();
    }

    public double at(double distance) {
        if (fit != null && distance < fit.radius()) {
            return fit.at(distance);
        }
        double x = end + inwards * distance;
        double least = END_ULPS * Math.ulp(end);
        if (fit == null && distance < least && profile.unchecked(end + inwards * least) == 0) {
            return 0; // as 0 / (1 - x) is, although it has no value at the end
        }
        // The power makes up for the rounding of x.
        return profile.unchecked(x) * (fit == null ? 1 : Math.pow(distance / Math.abs(x - end), fit.exponent()));
    }

    /** The likely relative error of a value. */
    public double uncertainty(double distance) {
        return fit == null ? 0 : distance < fit.radius() ? fit.uncertainty(distance) : fit.noiseAt(distance);
    }

    /** Whether the coefficient is a smooth function times a whole power of the distance. */
    boolean isAnalytic() {
        return fit == null || fit.exponent() == Math.rint(fit.exponent());
    }

    /** The likely error of the power. */
    double exponentUncertainty() {
        return fit == null ? 0 : fit.exponentUncertainty();
    }
}
