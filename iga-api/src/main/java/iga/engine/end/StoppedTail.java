package iga.engine.end;

import iga.api.problem.Boundary;
import java.util.Arrays;
import java.util.List;

/**
 * An ordinary end that stops just short of a singular point, as that of [1e-20, 1] does of 0. Its ray ends exactly at it,
 * and its condition holds there as it stands. Modes can change in every decade on the way, so no graded mesh gets there.
 */
final class StoppedTail extends Tail {
    private final Boundary condition;

    StoppedTail(Ray ray, Boundary condition) {
        super(ray, List.of());
        this.condition = condition;
    }

    @Override
    public double[] errors(double low, double high) {
        double[] errors = new double[ray.size()];
        Arrays.fill(errors, 0, ray.last(), 1);
        return errors;
    }

    @Override
    public Boundary conditionAt(int cut) {
        return condition;
    }

    @Override
    public double rate() {
        return 0;
    }

    @Override
    public Continuum continuum() {
        return Continuum.NONE;
    }

    @Override
    String remark(Boundary asked) {
        return "";
    }
}
