package iga.basis;

import iga.api.spi.BasisFamily;
import iga.api.spi.Mesh;
import iga.api.spi.Parameters;
import iga.api.spi.Space;
import java.util.Map;

/** B-splines on an open or a periodic knot vector. */
public final class BsplineFamily implements BasisFamily {
    private static final String CONTINUITY = "continuity";

    @Override
    public String name() {
        return "bspline";
    }

    @Override
    public String description() {
        return "B-splines, as smooth as the degree and the mesh allow";
    }

    @Override
    public Map<String, String> parameters() {
        return Map.of(CONTINUITY, "continuous derivatives between elements, from 0 to degree - 1 (default degree - 1)");
    }

    @Override
    public Space space(Mesh mesh, int degree, Parameters parameters) {
        int continuity = parameters.integer(CONTINUITY, degree - 1);
        return new SplineSpace(KnotVector.on(mesh, degree, continuity));
    }
}
