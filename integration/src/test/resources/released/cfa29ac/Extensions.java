package released;

import iga.api.method.Plugins;
import iga.api.spi.BoundaryPenalty;
import iga.api.spi.EigenRequest;
import iga.api.spi.Eigenpairs;
import iga.api.spi.Eigensolver;
import iga.api.spi.KnotLine;
import iga.api.spi.LineTerm;
import iga.api.spi.MassTreatment;
import iga.api.spi.OperatorEnd;
import iga.api.spi.Parameters;
import iga.api.spi.PenaltyTerm;
import iga.api.spi.Pencil;
import iga.api.spi.Plugin;
import iga.api.spi.SparseMatrix;
import iga.api.spi.SparsePencil;
import java.util.List;
import java.util.stream.IntStream;

/** The kinds of plugin that release cfa29ac added, written against it. Never change them to suit a later version. */
public final class Extensions {
    private Extensions() {}

    /** They all have one name. */
    public abstract static class Named implements Plugin {
        @Override
        public String name() {
            return "old";
        }

        @Override
        public String description() {
            return "written against release cfa29ac";
        }
    }

    /** Twice the row sums, on the diagonal. */
    public static final class Mass extends Named implements MassTreatment {
        @Override
        public SparseMatrix mass(Assembled matrices, Parameters parameters) {
            double[] sums = matrices.rowSums();
            return SparseMatrix.of(
                    IntStream.rangeClosed(0, matrices.mass().size()).toArray(),
                    IntStream.range(0, sums.length).toArray(),
                    IntStream.range(0, sums.length)
                            .mapToDouble(i -> 2 * sums[i])
                            .toArray());
        }
    }

    /** Adds the squared jump of the highest derivative on each smooth line to K. */
    public static final class Penalty extends Named implements BoundaryPenalty {
        @Override
        public List<PenaltyTerm> terms(OperatorEnd end, Parameters parameters) {
            return List.of();
        }

        @Override
        public List<LineTerm> lineTerms(KnotLine line, Parameters parameters) {
            return line.isSmooth() ? List.of(LineTerm.of(1, 0).plusJump(0, line.degree(), 1)) : List.of();
        }
    }

    /** Takes assembled matrices only, and passes them to a solver of the release. */
    public static final class Solver extends Named implements Eigensolver {
        @Override
        public void admit(Class<? extends Pencil> kind, long size, EigenRequest request) {
            if (kind != SparsePencil.class) {
                throw new IllegalArgumentException("old needs the entries of K and M");
            }
        }

        @Override
        public Eigenpairs solve(Pencil pencil, EigenRequest request) {
            SparsePencil assembled = (SparsePencil) pencil;
            if (assembled.stiffness().size() != assembled.mass().size()) {
                throw new IllegalStateException("K and M differ in size");
            }
            return Plugins.installed().find(Eigensolver.class, "lanczos").solve(pencil, request);
        }
    }
}
