package iga.engine.unbounded.endpoint;

import iga.api.problem.Boundary;
import iga.engine.coefficient.search.PotentialWells.Well;
import java.util.List;
import java.util.Locale;

/**
 * An end at which the barrier tends to some nu^2 and the weight to zero, so that v behaves like exp(-nu s) or exp(nu s),
 * or like 1 or s in the critical case nu = 0. The first is the principal solution, which defines the Friedrichs
 * extension. A Robin condition at the cut selects it. If nu^2 is negative, solutions oscillate without end and the
 * operator is unbounded below.
 */
final class PowerTail extends EndpointType {
    /** The relative rounding of the limits, and that of the differences at a single sample. */
    private static final double ROUNDING = 1e-15;

    private static final double SAMPLE_ROUNDING = 1e-13;

    /** A value within so many standard deviations of zero is zero. */
    private static final double DEVIATIONS = 5;

    /** What a unit change of nu does to an eigenvalue, relative to it. It is 1.3 for Bessel's equation, and 4 for Legendre's. */
    private static final double SENSITIVITY = 10;

    private final boolean integrable;
    private final double drift;
    private final double barrier;

    /** How far the barrier's limit may be off through the germs, and how much it still changes at the ray's end. */
    private final double doubt;

    private final double unsettled;
    private final double nu;

    PowerTail(LiouvilleSamples ray, List<Well> wells, List<EndpointExpansion> germs, boolean integrable) {
        super(ray, wells);
        this.integrable = integrable;
        int last = ray.last();
        drift = driftAt(last);
        barrier = ray.load[last] + drift * drift;
        double distance = ray.distance[last];
        double rounding = ROUNDING * (Math.abs(ray.load[last]) + drift * drift + ROUNDING);
        doubt = rounding
                + (germs.isEmpty()
                        ? 0
                        : Math.abs(ray.load[last])
                                        * (germs.get(0).uncertainty(distance)
                                                + germs.get(1).uncertainty(distance))
                                + Math.abs(drift) * germs.get(0).exponentUncertainty());
        int earlier = ray.before(TREND);
        double change = ray.load[earlier] + driftAt(earlier) * driftAt(earlier) - barrier;
        unsettled = Math.abs(change) <= DEVIATIONS * doubt ? 0 : Math.sqrt(Math.abs(change));
        nu = Math.abs(barrier) <= DEVIATIONS * doubt ? 0 : Math.sqrt(barrier);
    }

    /** The drift across a long stretch, which has less rounding than that of a sample. */
    private double driftAt(int i) {
        int from = Math.max(0, i - (int) (TREND / LiouvilleSamples.STEP));
        return Math.log(ray.flux[i] / ray.flux[from]) / Math.abs(Math.log(ray.distance[i] / ray.distance[from])) / 2;
    }

    /** The Robin condition is off by about as much as the barrier differs from its limit. */
    @Override
    public double[] errors(double low, double high) {
        double energy = Math.max(Math.abs(low), Math.abs(high));
        double[] errors = decay(high);
        double noise = SAMPLE_ROUNDING * (1 + drift * drift + Math.abs(barrier)) + DEVIATIONS * doubt;
        double mismatch = unsettled;
        double uncertain = nu > 0 ? SENSITIVITY * doubt / nu : 0;
        for (int i = ray.last(); i >= 0; i--) {
            double change = Math.abs(ray.barrier[i] - barrier) + Math.abs(ray.drift[i] - drift);
            mismatch = Math.max(mismatch, Math.max(0, change - noise) + energy * ray.weight[i]);
            errors[i] *= MAGNIFICATION * Math.min(1, mismatch) + uncertain;
        }
        return errors;
    }

    /** Half the difference between the two powers. */
    double nu() {
        return nu;
    }

    @Override
    public Boundary conditionAt(int cut) {
        return rate() == 0 ? Boundary.neumann() : Boundary.robin(ray.flux[cut] * rate());
    }

    @Override
    public double rate() {
        return Math.abs(drift + nu) <= DEVIATIONS * ROUNDING * (1 + Math.abs(drift)) ? 0 : drift + nu;
    }

    @Override
    public Continuum continuum() {
        return Double.isNaN(nu) ? new Continuum(Double.NEGATIVE_INFINITY, 0, true) : Continuum.NONE;
    }

    @Override
    String remark(Boundary asked) {
        boolean dirichlet = asked.kind() == Boundary.Kind.DIRICHLET;
        String kind = rate() >= 0 ? "the bounded solution" : "the less singular solution";
        if (dirichlet && vanishes()) {
            // The other solution falls like exp(-(drift - nu) s).
            boolean both = !integrable && drift - nu > LEAST_RATE;
            String critical = nu == 0
                    ? "the potential is critical there to within "
                            + String.format(Locale.ROOT, "%.0e", DEVIATIONS * doubt) + ", and "
                    : "";
            return both
                    ? critical + "every solution vanishes there, so the one that does so faster (Friedrichs) was taken"
                    : "";
        }
        boolean natural = asked.kind() == Boundary.Kind.NEUMANN && rate() == 0;
        return natural ? "" : asked + " cannot hold there, so " + kind + " (Friedrichs) was taken";
    }
}
