package iga.engine.unbounded.endpoint;

import iga.api.problem.Boundary;
import java.util.Arrays;

/**
 * An ordinary end that stops just short of a singular point, as that of [1e-20, 1] does of 0. Its ray ends exactly at it,
 * and its condition holds there as it stands. Modes can change in every decade on the way, so no graded mesh gets there.
 */
final class StoppedTail extends OrdinaryTail {
    StoppedTail(LiouvilleSamples ray, Boundary condition) {
        super(ray, condition);
    }

    @Override
    public double[] errors(double low, double high) {
        double[] errors = new double[ray.size()];
        Arrays.fill(errors, 0, ray.last(), 1);
        return errors;
    }
}
