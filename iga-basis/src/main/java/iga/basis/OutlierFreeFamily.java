package iga.basis;

import iga.api.spi.BasisFamily;
import iga.api.spi.Mesh;
import iga.api.spi.OperatorEnd;
import iga.api.spi.Parameters;
import iga.api.spi.Space;
import java.util.List;

/** The smoothest splines that satisfy, at each end, every identity that the equation forces there. */
public final class OutlierFreeFamily implements BasisFamily {
    @Override
    public String name() {
        return "outlier-free";
    }

    @Override
    public String description() {
        return "B-splines held to the equation's identities at each end, which drops the outliers";
    }

    @Override
    public Space space(Mesh mesh, int degree, Parameters parameters) {
        return new SplineSpace(KnotVector.on(mesh, degree, degree - 1)) {
            @Override
            public List<double[]> constraints(OperatorEnd end) {
                return end.identities();
            }
        };
    }
}
