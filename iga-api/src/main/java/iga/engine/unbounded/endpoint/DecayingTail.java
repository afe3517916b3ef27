package iga.engine.unbounded.endpoint;

import iga.api.problem.Boundary;
import iga.engine.coefficient.search.PotentialWells.Well;
import iga.linalg.Tensors;
import java.util.List;

/** An end before which the modes die away, so that they can be held at zero at a cut. */
final class DecayingTail extends EndpointType {
    private final Continuum continuum;

    DecayingTail(LiouvilleSamples ray, List<Well> wells, Continuum continuum) {
        super(ray, wells);
        this.continuum = continuum;
    }

    @Override
    public double[] errors(double low, double high) {
        double[] errors = decay(high);
        Tensors.scale(MAGNIFICATION, errors);
        return errors;
    }

    @Override
    public Boundary conditionAt(int cut) {
        return Boundary.dirichlet();
    }

    @Override
    public double rate() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public Continuum continuum() {
        return continuum;
    }

    /** With a diffusion that vanishes fast, v dies away although u does not. */
    @Override
    boolean vanishes() {
        double drift = ray.drift[ray.last()];
        return ray.isOutwards()
                || drift + Math.sqrt(Math.max(0, ray.barrier[ray.last()])) > LEAST_RATE * Math.abs(drift);
    }

    @Override
    String remark(Boundary asked) {
        boolean holds = vanishes() ? asked.kind() == Boundary.Kind.DIRICHLET : asked.kind() == Boundary.Kind.NEUMANN;
        return holds ? "" : asked + " cannot hold there, so the solution of finite energy (Friedrichs) was taken";
    }
}
