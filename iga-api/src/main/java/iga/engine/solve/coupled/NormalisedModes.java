package iga.engine.solve.coupled;

import iga.api.spi.Quadrature;
import iga.engine.discrete.assembly.MatrixFreeOperator;
import iga.engine.discrete.space.Discretisation;
import iga.engine.form.EquationTerms;
import iga.engine.geometry.Topology;

/** Turns eigenvectors into eigenfunctions of norm 1 in the equation's own M, without the method's rule or its penalties. */
final class NormalisedModes {
    /** Norms take more quadrature points than the pencil until there are this many; finer meshes need none. */
    private static final double MAX_NORM_POINTS = 8e6;

    private static final int EXTRA_NORM_POINTS = 4;

    private final Topology topology;
    private final Discretisation space;
    private final MatrixFreeOperator mass;

    NormalisedModes(Topology topology, EquationTerms equation, Discretisation space) {
        this.topology = topology;
        this.space = space;
        int extra = extraNormPoints();
        mass = new MatrixFreeOperator(space.with(patch -> patch.with(
                equation.massTerms(
                        patch.problem(),
                        patch.axes().stream().map(table -> table.space().mesh()).toList()),
                degree -> Quadrature.gaussLegendre(degree + 1 + extra))));
    }

    private int extraNormPoints() {
        int extra = EXTRA_NORM_POINTS;
        while (extra > 0 && space.gaussPoints(extra) > MAX_NORM_POINTS) {
            extra--;
        }
        return extra;
    }

    CoupledEigenfunction of(double[] vector) {
        return CoupledEigenfunction.of(topology, space, vector, mass);
    }
}
