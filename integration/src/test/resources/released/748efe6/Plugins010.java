package released;

import iga.api.method.Plugins;
import iga.api.spi.BandedPencil;
import iga.api.spi.BasisFamily;
import iga.api.spi.BoundaryPenalty;
import iga.api.spi.EigenRequest;
import iga.api.spi.Eigenpairs;
import iga.api.spi.Eigensolver;
import iga.api.spi.MatrixFreePencil;
import iga.api.spi.Mesh;
import iga.api.spi.OperatorEnd;
import iga.api.spi.Parameters;
import iga.api.spi.PenaltyTerm;
import iga.api.spi.Pencil;
import iga.api.spi.Plugin;
import iga.api.spi.Quadrature;
import iga.api.spi.QuadratureRule;
import iga.api.spi.Space;
import java.util.List;

/** A plugin of each kind, written against release 0.1.0. Never change it to suit a later version. */
public final class Plugins010 {
    private Plugins010() {}

    /** They all have one name. */
    public abstract static class Named implements Plugin {
        @Override
        public String name() {
            return "old";
        }

        @Override
        public String description() {
            return "written against release 0.1.0";
        }
    }

    /** B-splines, through a space that has only the release's methods. */
    public static final class Basis extends Named implements BasisFamily {
        @Override
        public Space space(Mesh mesh, int degree, Parameters parameters) {
            Space splines =
                    Plugins.installed().find(BasisFamily.class, "bspline").space(mesh, degree, parameters);
            return new Space() {
                @Override
                public int size() {
                    return splines.size();
                }

                @Override
                public int firstFunction(int element) {
                    return splines.firstFunction(element);
                }

                @Override
                public double[][] evaluate(int element, double t, int order) {
                    return splines.evaluate(element, t, order);
                }
            };
        }
    }

    /** Gauss with a point to spare. */
    public static final class Rule extends Named implements QuadratureRule {
        @Override
        public Quadrature quadrature(int degree, Parameters parameters) {
            Quadrature gauss = Quadrature.gaussLegendre(degree + 2);
            return Quadrature.of(gauss.nodes(), gauss.weights(), 2 * degree + 3);
        }
    }

    /** A term in K and M for each identity that holds at an end. */
    public static final class Penalty extends Named implements BoundaryPenalty {
        @Override
        public List<PenaltyTerm> terms(OperatorEnd end, Parameters parameters) {
            double h = end.elementSize();
            return end.identities().stream()
                    .map(identity ->
                            PenaltyTerm.of(identity, Math.PI * Math.PI * end.diffusion() / h, end.density() * h))
                    .toList();
        }
    }

    /** Knows the release's two kinds of pencil, and passes each to a solver of the release. */
    public static final class Solver extends Named implements Eigensolver {
        @Override
        public Eigenpairs solve(Pencil pencil, EigenRequest request) {
            if (!(pencil instanceof BandedPencil || pencil instanceof MatrixFreePencil)) {
                throw new IllegalStateException("a kind of pencil that the release did not have: " + pencil);
            }
            String name = pencil instanceof BandedPencil ? "banded" : "lobpcg";
            return Plugins.installed().find(Eigensolver.class, name).solve(pencil, request);
        }
    }
}
