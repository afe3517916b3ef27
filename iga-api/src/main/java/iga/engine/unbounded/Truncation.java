package iga.engine.unbounded;

import iga.engine.unbounded.endpoint.EndpointType;
import iga.engine.unbounded.endpoint.LiouvilleSamples;
import java.util.function.DoubleUnaryOperator;

/**
 * An end as the mesh sees it. The mesh's coordinate t is x up to a junction. From there to its edge, t is proportional
 * to the logarithm of the distance, and at the edge the distance is that of a sample of the ray. In t, a power of the
 * distance is an exponential, which equal elements resolve.
 *
 * @param junction equal to the edge if no logarithm is needed
 */
record Truncation(EndpointType tail, int sample, double junction, double edge) {
    /** Modes that have died away within so many times the core's size need no logarithm. */
    private static final double NEAR = 4;

    /** The cut of a ray to a finite end, which stays the mesh's edge. */
    static Truncation before(EndpointType tail, int sample) {
        return new Truncation(tail, sample, tail.ray.position(tail.ray.distance[0]), tail.ray.position(0));
    }

    /** The cut of a ray that leads away from a core of some size. */
    static Truncation beyond(EndpointType tail, int sample, double core) {
        LiouvilleSamples ray = tail.ray;
        double far = ray.position(ray.distance[sample]);
        return ray.distance[sample] <= NEAR * core
                ? new Truncation(tail, sample, far, far)
                : new Truncation(tail, sample, ray.position(core), ray.position(2 * core));
    }

    /** Whether a point, in x or in t, lies past the junction, and not past a finite end. */
    boolean holds(double point) {
        return (point - junction) * (edge - junction) > 0 && (tail.ray.isOutwards() || tail.ray.distanceOf(point) >= 0);
    }

    /** The derivative of ln distance by t. */
    private double slope() {
        return Math.log(tail.ray.distance[sample] / tail.ray.distanceOf(junction)) / (edge - junction);
    }

    double distanceAt(double t) {
        return tail.ray.distanceOf(junction) * Math.exp(slope() * (t - junction));
    }

    /** The coordinate of a position, which is past the edge if the position is past the cut. */
    double coordinateOf(double x) {
        return junction + Math.log(tail.ray.distanceOf(x) / tail.ray.distanceOf(junction)) / slope();
    }

    /** The derivative of x by t. */
    double jacobian(double distance) {
        return Math.abs(slope()) * distance;
    }

    /** The diffusion (0), potential (1) or density (2) in t, given the factor by which to distort it at a distance. */
    double coefficient(int which, double t, DoubleUnaryOperator distortion) {
        double distance = distanceAt(t);
        double value = tail.ray.coefficient(which, distance);
        value += Math.abs(value) * distortion.applyAsDouble(distance);
        return which == 0 ? tail.limited(value / distance) / Math.abs(slope()) : value * jacobian(distance);
    }

    /** The position, no further than the cut, at which modes up to an energy have decayed by some factor. */
    double lastVisible(double energy, double factor) {
        double[] decay = tail.decay(energy);
        int last = 0;
        while (last < sample && decay[last] > factor) {
            last++;
        }
        return tail.ray.position(tail.ray.distance[last]);
    }

    /** What a mode's value at the edge is multiplied by at a distance past the cut. */
    double falloff(double distance) {
        double steps = Math.abs(Math.log(distance / tail.ray.distance[sample]));
        return tail.rate() == 0 || steps == 0 ? 1 : Math.exp(-tail.rate() * steps);
    }
}
