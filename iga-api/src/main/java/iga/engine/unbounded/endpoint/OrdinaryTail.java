package iga.engine.unbounded.endpoint;

import iga.api.problem.Boundary;
import java.util.List;

/** A tail whose condition holds at the cut as it was asked for. Modes keep a finite value there, and add no continuum. */
abstract sealed class OrdinaryTail extends EndpointType permits RegularTail, StoppedTail {
    final Boundary condition;

    OrdinaryTail(LiouvilleSamples ray, Boundary condition) {
        super(ray, List.of());
        this.condition = condition;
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
