package iga.engine.unbounded.endpoint;

import iga.api.problem.Boundary;

/**
 * An end at which 1 / diffusion, the potential and the density are singular but integrable, so that a Neumann or Robin
 * condition holds as it does at any end. A cut loses their integrals over the rest.
 */
final class RegularTail extends OrdinaryTail {
    /** The mode is constant to rounding where P has grown by this factor, and more would outrun even 32 digits. */
    private static final double MAX_GROWTH = 1e16;

    private final double ceiling;

    /** The sample at which P is least, which is the first unless the ray starts at its origin. */
    private final int neck;

    RegularTail(LiouvilleSamples ray, Boundary condition) {
        super(ray, condition);
        int least = 0;
        for (int i = 0; i < ray.size() && ray.isOutwards(); i++) {
            least = ray.weight[i] > ray.weight[least] ? i : least;
        }
        neck = least;
        ceiling = MAX_GROWTH * ray.flux[neck];
    }

    @Override
    public double[] errors(double low, double high) {
        double energy = Math.max(Math.abs(low), Math.abs(high));
        double[] errors = new double[ray.size()];
        double sum = 0;
        for (int i = ray.last(); i >= 0; i--) {
            double growth = ray.flux[i] / ray.flux[neck];
            double lost = (Math.abs(ray.load[i]) + energy * ray.weight[i]) * growth
                    + (condition.beta() == 0 ? 0 : 1 / growth);
            sum += lost * (i == ray.last() ? 1 / LEAST_RATE : LiouvilleSamples.STEP);
            errors[i] = MAGNIFICATION * sum;
        }
        return errors;
    }

    @Override
    public double limited(double flux) {
        return flux / (1 + flux / ceiling);
    }
}
