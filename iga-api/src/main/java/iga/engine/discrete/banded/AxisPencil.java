package iga.engine.discrete.banded;

import iga.api.spi.BandMatrix;
import iga.api.spi.BandedPencil;
import iga.linalg.PreciseBand;

/** The assembled K and M of one axis. */
final class AxisPencil implements BandedPencil {
    private final PreciseBand stiffness;
    private final PreciseBand mass;

    AxisPencil(PreciseBand stiffness, PreciseBand mass) {
        this.stiffness = stiffness;
        this.mass = mass;
    }

    @Override
    public int size() {
        return mass.size();
    }

    @Override
    public BandMatrix stiffness() {
        return stiffness;
    }

    @Override
    public BandMatrix mass() {
        return mass;
    }

    @Override
    public void apply(double[] x, double[] stiffnessProduct, double[] massProduct) {
        System.arraycopy(stiffness.times(x).high, 0, stiffnessProduct, 0, size());
        System.arraycopy(mass.times(x).high, 0, massProduct, 0, size());
    }

    @Override
    public double rayleighQuotient(double[] x) {
        return stiffness.energy(x).high() / mass.energy(x).high();
    }
}
