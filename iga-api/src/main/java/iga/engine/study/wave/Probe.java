package iga.engine.study.wave;

import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.engine.discrete.space.AxisTable;
import iga.engine.discrete.space.Discretisation;
import iga.engine.geometry.Pullback;
import iga.engine.geometry.Topology;
import iga.linalg.SparseRow;
import java.util.Arrays;

/** A physical point, as a patch and the parameters there. */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Probe(int patch, double[] parameters) {
    /** Refuses a point that is not in the domain. */
    static Probe at(double[] position, Problem problem, Topology topology) {
        String probe = "the probe at " + Pullback.describe(position);
        if (problem.domain().isPresent()) {
            Topology.Location found = topology.locate(position)
                    .orElseThrow(() -> new IllegalArgumentException(probe + " lies outside the domain"));
            return new Probe(found.patch(), found.point().parameters());
        }
        for (int axis = 0; axis < position.length; axis++) {
            Interval interval = problem.box().get(axis);
            if (position[axis] < interval.start() || position[axis] > interval.end()) {
                throw new IllegalArgumentException(
                        probe + " lies outside the domain, in which " + "xyz".charAt(axis) + " spans " + interval);
            }
        }
        return new Probe(0, position);
    }

    /** One component at this point, in terms of the unknowns. */
    SparseRow value(Discretisation space, int component) {
        SparseRow[] factors = new SparseRow[parameters.length];
        Arrays.setAll(
                factors,
                axis -> AxisTable.at(space.patches().get(patch).space(axis), parameters[axis])
                        .derivative(AxisTable.VALUES, 0));
        return space.product(patch, component, factors);
    }
}
