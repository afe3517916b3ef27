package iga.engine.axis;

import iga.api.problem.Interval;
import iga.engine.coefficient.AxisCoefficient;
import iga.engine.coefficient.Role;
import java.util.List;
import java.util.Optional;

/**
 * An end of a beam at which the rigidity vanishes like a power of the distance d, as at the edge of a wedge.
 *
 * @param rigidity the power of the rigidity
 * @param inertia the power of the density, or of a column's load
 * @param potential the power of the potential; infinite if there is none
 */
public record Tip(double rigidity, double inertia, double potential, boolean buckles) {
    /** Powers are read at this share of the beam from the end, where a formula that cancels still has some digits. */
    private static final double DISTANCE = 0x1p-20;

    /** They are then known to about this. */
    private static final double SLACK = 1e-6;

    /** A zero within so many ulps of an end is at that end, as that of cos(x) is at the double nearest to pi / 2. */
    private static final int END_ULPS = 256;

    /** The tip at an end of a beam with these profiles of rigidity, potential and density, if that end is one. */
    public static Optional<Tip> at(List<AxisCoefficient> profiles, Interval interval, boolean upper) {
        AxisCoefficient rigidity = profiles.get(0);
        double end = upper ? interval.end() : interval.start();
        double inwards = upper ? -1 : 1;
        double beside = end + inwards * END_ULPS * Math.ulp(Math.max(Math.abs(end), interval.length()));
        if (rigidity.role() != Role.CURVATURE_STIFFNESS || rigidity.unchecked(end) > rigidity.unchecked(beside) / 2) {
            return Optional.empty();
        }
        double step = inwards * DISTANCE * interval.length();
        Tip tip = new Tip(
                power(rigidity, end, step),
                power(profiles.get(2), end, step),
                power(profiles.get(1), end, step),
                profiles.get(2).role() == Role.SLOPE_MASS);
        return tip.rigidity > SLACK && Double.isFinite(tip.rigidity) ? Optional.of(tip) : Optional.empty();
    }

    /** The slope of log f over log d, extrapolated from two octaves to d = 0. It is infinite if f is zero there. */
    private static double power(AxisCoefficient profile, double end, double step) {
        double near = profile.unchecked(end + step);
        double middle = profile.unchecked(end + 2 * step);
        double far = profile.unchecked(end + 4 * step);
        return near == 0
                ? Double.POSITIVE_INFINITY
                : (2 * Math.log(middle / near) - Math.log(far / middle)) / Math.log(2);
    }

    /**
     * What is left of a support at this tip. A moment turns the tip by the integral of 1 / rigidity, and a force moves it
     * by that of d^2 / rigidity. Where such an integral is infinite, the support holds nothing.
     */
    public Support effective(Support asked) {
        boolean slope = asked.holdsSlope() && rigidity < 1 - SLACK;
        boolean deflection = asked.holdsDeflection() && rigidity < 3 - SLACK;
        return slope ? asked : deflection ? Support.SIMPLY_SUPPORTED : Support.FREE;
    }

    /** The order in space of the equation: by so many powers the rigidity may fall faster than the inertia. */
    public int allowance() {
        return buckles ? 2 : 4;
    }

    /** Whether waves slow down so much that they never reach the tip, and so the spectrum has a continuous part. */
    public boolean swallowsWaves() {
        boolean confined = potential < inertia - (4 - allowance()) - SLACK;
        return rigidity - inertia > allowance() - SLACK && !confined;
    }

    /** Why a support cannot be taken as it stands, if it cannot. */
    public Optional<String> fault(Support asked) {
        if (swallowsWaves()) {
            return Optional.of("the spectrum is not discrete");
        }
        return effective(asked) == asked
                ? Optional.empty()
                : Optional.of("it cannot be " + asked.condition() + ", only "
                        + effective(asked).condition());
    }

    /** Whether the curvature, which is the moment over the rigidity, starts with a whole power of d. */
    public boolean hasSmoothModes(Support asked) {
        Support support = effective(asked);
        double moment = support.holdsSlope() ? 0 : support.holdsDeflection() ? 1 : inertia + allowance() / 2.0;
        double curvature = moment - rigidity;
        return curvature > -SLACK && Math.abs(curvature - Math.rint(curvature)) < SLACK;
    }
}
