package iga.basis;

import iga.api.spi.BasisFamily;
import iga.api.spi.Mesh;
import iga.api.spi.Parameters;
import iga.api.spi.Space;

/** The nodal basis of the finite element and spectral element methods. */
public final class LagrangeFamily implements BasisFamily {
    @Override
    public String name() {
        return "lagrange";
    }

    @Override
    public String description() {
        return "C0 finite elements on Lobatto nodes";
    }

    @Override
    public Space space(Mesh mesh, int degree, Parameters parameters) {
        return new LagrangeSpace(mesh, degree);
    }
}
