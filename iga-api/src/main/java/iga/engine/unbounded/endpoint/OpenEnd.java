package iga.engine.unbounded.endpoint;

import iga.api.problem.Boundary;
import iga.engine.coefficient.AxisCoefficient;
import iga.engine.coefficient.search.PotentialWells.Well;
import iga.linalg.Bisection;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A singular or infinite end of an axis, or one that lies in a stretch where a formula has no values.
 *
 * @param germs those of the diffusion, potential and density if the end is approached from within; else none
 * @param place the end in a user's terms
 */
public record OpenEnd(EndpointType tail, List<EndpointExpansion> germs, Boundary asked, double position, String place) {
    /** A finite end's ray covers this share of the axis. */
    static final double REACH = 0.25;

    /** A graded mesh resolves an end that is further from a singular point than this share of the axis. */
    private static final double NEAR_ZERO = 1e-10;

    /** A gap changes eigenvalues like its power 2 sqrt(barrier), which from this barrier on is no more than grading leaves. */
    private static final double SLOW_BARRIER = 0.24;

    /** A power this near to a whole number is that number, but for the rounding of the fits. */
    private static final double WHOLE = 1e-6;

    public static boolean isSingular(List<AxisCoefficient> profiles, double end, int inwards, double length) {
        for (AxisCoefficient profile : profiles) {
            if (EndpointExpansion.isSingular(profile, end, inwards, length)) {
                return true;
            }
        }
        return false;
    }

    /** A finite end of an axis, or of its core, of some length. */
    public static OpenEnd finite(
            List<AxisCoefficient> profiles, Boundary asked, double end, int inwards, double length, String place) {
        double reach = Math.abs(end + inwards * REACH * length - end);
        List<EndpointExpansion> germs = new ArrayList<>();
        for (AxisCoefficient profile : profiles) {
            germs.add(new EndpointExpansion(profile, end, inwards, reach));
        }
        EndpointType tail =
                EndpointType.of(LiouvilleSamples.toEnd(profiles, germs, end, inwards, reach), asked, germs, List.of());
        return new OpenEnd(tail, germs, asked, end, place).boundedBelow();
    }

    /** An end that stops just short of a singular point at 0, if the distance that is left matters to the modes. */
    public static Optional<OpenEnd> nearZero(
            List<AxisCoefficient> profiles, Boundary asked, double end, int inwards, double length) {
        double gap = inwards * end;
        if (!(gap > 0 && gap < NEAR_ZERO * length && isSingular(profiles, 0, inwards, length))) {
            return Optional.empty();
        }
        // A whole number of steps leads from the reach to the end.
        double reach = gap
                * Math.exp(LiouvilleSamples.STEP * Math.floor(Math.log(REACH * length / gap) / LiouvilleSamples.STEP));
        List<EndpointExpansion> germs = profiles.stream()
                .map(profile -> new EndpointExpansion(profile, 0, inwards, reach))
                .toList();
        LiouvilleSamples ray =
                LiouvilleSamples.toEnd(profiles, germs, 0, inwards, reach, gap * Math.exp(-LiouvilleSamples.STEP / 2));
        return ray.isCutShort() || !(Math.abs(ray.barrier[ray.last()]) < SLOW_BARRIER)
                ? Optional.empty()
                : Optional.of(new OpenEnd(
                        new StoppedTail(ray, asked),
                        germs,
                        asked,
                        end,
                        profiles.get(0).point(end)));
    }

    /** An end that the modes do not reach. */
    static OpenEnd distant(
            List<AxisCoefficient> profiles, Boundary asked, double origin, double end, List<Well> wells) {
        EndpointType tail = EndpointType.of(
                LiouvilleSamples.outwards(profiles, origin, end > origin ? 1 : -1, end), asked, List.of(), wells);
        String place = profiles.get(0).point(end).replace("Infinity", "inf");
        return new OpenEnd(tail, List.of(), asked, end, place).boundedBelow();
    }

    /** The energy at which so many half waves fit along the rays of some ends, but no more than their continuum allows. */
    public static double energyFor(List<OpenEnd> ends, double halfWaves) {
        return Bisection.least(energy -> {
            double phase = 0;
            for (OpenEnd end : ends) {
                Continuum continuum = end.tail().continuum();
                phase += energy >= continuum.start() - continuum.margin()
                        ? Double.POSITIVE_INFINITY
                        : end.tail().ray.phase(energy);
            }
            return phase >= Math.PI * halfWaves;
        });
    }

    private OpenEnd boundedBelow() {
        if (isLost() && (!(tail instanceof DecayingTail) || tail.continuum().start() == Double.NEGATIVE_INFINITY)) {
            throw tail.ray.reached("");
        }
        if (tail.continuum().start() == Double.NEGATIVE_INFINITY) {
            throw new IllegalArgumentException(
                    "the operator is unbounded below, so it has no lowest eigenvalue: towards "
                            + place + " the potential falls "
                            + (Double.isInfinite(position)
                                    ? "without limit beside the density"
                                    : "faster than the diffusion can bear, which is -1 / (4 x^2) for a diffusion of 1"));
        }
        return this;
    }

    /** Whether the end is finite, but the coefficients give out well before it. */
    public boolean isLost() {
        return tail.ray.isOutwards() && Double.isFinite(position);
    }

    /** The condition that the modes satisfy. */
    public Boundary condition() {
        if (tail instanceof RegularTail || tail instanceof StoppedTail || isLost()) {
            return asked;
        }
        return tail.vanishes() ? Boundary.dirichlet() : Boundary.neumann();
    }

    /** Whether an ordinary mesh of some degree converges at its full rate at a finite end. */
    public boolean suits(int degree) {
        return tail.rate() > degree || (hasWholePower() && germs.stream().allMatch(EndpointExpansion::isAnalytic));
    }

    /** The error that an element of some share of the axis leaves at a finite end, since the modes are no polynomials. */
    public double errorOfElement(double share) {
        return tail instanceof PowerTail power && !hasWholePower() ? Math.pow(share, 2 * power.nu()) : 0;
    }

    private boolean hasWholePower() {
        return tail.rate() > -WHOLE && Math.abs(tail.rate() - Math.rint(tail.rate())) < WHOLE;
    }

    /** What a user should know of this end, if anything. */
    public Optional<String> note() {
        if (isLost()) {
            return Optional.of("the coefficients cannot be computed near " + place
                    + ", but the modes listed have died away before");
        }
        String remark = tail.remark(asked);
        return remark.isEmpty()
                ? Optional.empty()
                : Optional.of("the operator is singular at " + place + ": " + remark);
    }
}
