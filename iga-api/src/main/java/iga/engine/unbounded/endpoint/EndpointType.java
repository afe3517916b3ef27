package iga.engine.unbounded.endpoint;

import iga.api.problem.Boundary;
import iga.engine.coefficient.search.PotentialWells.Well;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The last stretch of an axis before a singular or infinite end: which condition stands for the end at a cut, and what
 * the cut costs. There are four kinds.
 *
 * <ul>
 *   <li>{@link PowerTail}: solutions behave like two powers of the distance, and the lesser is taken.
 *   <li>{@link RegularTail}: they have finite values and fluxes, and a Neumann or Robin condition is asked for.
 *   <li>{@link DecayingTail}: modes die away faster than any power, or at a rate that depends on the eigenvalue.
 *   <li>{@link StoppedTail}: the axis ends just before the singular point.
 * </ul>
 */
public abstract sealed class EndpointType permits PowerTail, OrdinaryTail, DecayingTail {
    /**
     * The WKB approximation gives a cut's error relative to the distance between eigenvalues. An eigenvalue near zero is
     * measured against a hundredth of that, and another factor of ten is for the approximation.
     */
    static final double MAGNIFICATION = 1e3;

    /** Trends at the end of a ray are read over this length in s. */
    static final double TREND = 8;

    /** A quantity that falls more slowly than d to this power is taken not to fall. */
    static final double LEAST_RATE = 1e-3;

    /** A ray shorter than this in s ended at an overflow, before any power law set in. */
    private static final double LEAST_LENGTH = 40;

    /** Behind a barrier this high, solutions fall like d^1000, and the power no longer matters. */
    private static final double WALL = 1e6;

    /** The solvers square the matrices' entries, so P may change by no more than this factor. */
    private static final double MAX_RANGE = 1e120;

    public final LiouvilleSamples ray;

    /** The least level from each sample to the end. A mode below it only decays from there on. */
    private final double[] floor;

    EndpointType(LiouvilleSamples ray, List<Well> wells) {
        this.ray = ray;
        floor = new double[ray.size()];
        Arrays.setAll(floor, ray::level);
        for (Well well : wells) {
            double distance = ray.distanceOf(well.position()[0]);
            if (distance > 0) {
                floor[ray.indexOf(distance)] = Math.min(floor[ray.indexOf(distance)], well.bottom());
            }
        }
        for (int i = floor.length - 2; i >= 0; i--) {
            floor[i] = Math.min(floor[i], floor[i + 1]);
        }
    }

    /**
     * Classifies an end.
     *
     * @param germs those of a finite end
     * @param wells narrow wells that the ray's samples may have stepped over
     */
    static EndpointType of(LiouvilleSamples ray, Boundary condition, List<EndpointExpansion> germs, List<Well> wells) {
        ray.requireSigns();
        if (ray.size() < 2) {
            throw ray.reached("");
        }
        int last = ray.last();
        boolean overflows = ray.isOutwards()
                ? ray.isCutShort() && Math.abs(ray.drift[last]) > 1 / LEAST_RATE / 10
                : ray.size() * LiouvilleSamples.STEP < LEAST_LENGTH;
        if (!falls(ray, i -> ray.weight[i])) {
            return new DecayingTail(ray, wells, overflows && !ray.isOutwards() ? Continuum.NONE : Continuum.of(ray));
        }
        if (overflows || Math.abs(ray.barrier[last]) > WALL) {
            double start = ray.barrier[last] < -WALL ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            return new DecayingTail(ray, wells, new Continuum(start, 0, true));
        }
        boolean integrable = falls(ray, i -> 1 / ray.flux[i])
                && falls(ray, i -> ray.load[i] * ray.flux[i])
                && falls(ray, i -> ray.weight[i] * ray.flux[i]);
        return integrable && condition.kind() != Boundary.Kind.DIRICHLET
                ? new RegularTail(ray, condition)
                : new PowerTail(ray, wells, germs, integrable);
    }

    /** Whether a quantity at the samples falls off towards the end, so that it has a finite integral. */
    private static boolean falls(LiouvilleSamples ray, IntToDoubleFunction quantity) {
        int earlier = ray.before(ray.isOutwards() && ray.isCutShort() ? 1 : TREND);
        double ratio = Math.exp(-LEAST_RATE * LiouvilleSamples.STEP * (ray.last() - earlier));
        return Math.abs(quantity.applyAsDouble(ray.last())) <= ratio * Math.abs(quantity.applyAsDouble(earlier));
    }

    /** For each sample, the relative error that a cut there gives to eigenvalues between two energies. */
    public abstract double[] errors(double low, double high);

    /** The condition at a cut. */
    public abstract Boundary conditionAt(int cut);

    /** Past a cut, modes fall like exp(-rate s). */
    public abstract double rate();

    public abstract Continuum continuum();

    /** Whether modes tend to zero at the end. */
    boolean vanishes() {
        return rate() > 0;
    }

    /** What a user should know of how a condition was taken at this end; empty if it holds as it stands. */
    abstract String remark(Boundary asked);

    /** What is left of the diffusion over the distance once rounding is allowed for. */
    public double limited(double flux) {
        return flux;
    }

    /** For each sample, the square of the factor by which v has decayed since it last oscillated, by a lower sum. */
    public final double[] decay(double energy) {
        double[] decay = new double[ray.size()];
        double integral = 0;
        double before = 0;
        for (int i = 0; i < decay.length; i++) {
            double rate =
                    floor[i] > energy ? Math.sqrt((floor[i] - energy) * Math.max(ray.weight[i], Double.MIN_NORMAL)) : 0;
            integral += Math.min(before, rate) * LiouvilleSamples.STEP;
            before = rate;
            decay[i] = Math.exp(-2 * integral);
        }
        return decay;
    }

    /** The first sample, from a given one on, at which a cut is good enough; failing that, the last that can be used. */
    public final int cut(int from, double low, double high, double allowed) {
        double[] errors = errors(low, high);
        int cut = from;
        while (cut < ray.last() && errors[cut] > allowed) {
            double range = limited(ray.flux[cut + 1]) / ray.flux[from];
            if (range > MAX_RANGE || range < 1 / MAX_RANGE) {
                break;
            }
            cut++;
        }
        return cut;
    }
}
