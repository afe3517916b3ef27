package iga.api.check;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.spi.Axis;
import iga.api.spi.BasisFamily;
import iga.api.spi.BoundaryPenalty;
import iga.api.spi.KnotLine;
import iga.api.spi.LineTerm;
import iga.api.spi.MassTreatment;
import iga.api.spi.Mesh;
import iga.api.spi.OperatorEnd;
import iga.api.spi.Parameters;
import iga.api.spi.PenaltyTerm;
import iga.api.spi.Plugin;
import iga.api.spi.Quadrature;
import iga.api.spi.QuadratureRule;
import iga.api.spi.Space;
import iga.api.spi.SparseMatrix;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Deliberately broken element rules, line terms, mass treatments and knots. */
class AssemblyContractsTest {
    private interface Unnamed extends Plugin {
        @Override
        default String name() {
            return "trial";
        }

        @Override
        default String description() {
            return "a plugin on trial";
        }
    }

    private record MassRules(Function<Axis, List<Quadrature>> rules) implements QuadratureRule, Unnamed {
        @Override
        public Quadrature quadrature(int degree, Parameters parameters) {
            return Quadrature.gaussLegendre(degree + 1);
        }

        @Override
        public List<Quadrature> massRules(Axis axis, Parameters parameters) {
            return rules.apply(axis);
        }
    }

    private record OnLines(Function<KnotLine, List<LineTerm>> terms) implements BoundaryPenalty, Unnamed {
        @Override
        public List<PenaltyTerm> terms(OperatorEnd end, Parameters parameters) {
            return List.of();
        }

        @Override
        public List<LineTerm> lineTerms(KnotLine line, Parameters parameters) {
            return terms.apply(line);
        }
    }

    private record Treatment(UnaryOperator<SparseMatrix> change) implements MassTreatment, Unnamed {
        @Override
        public SparseMatrix mass(Assembled matrices, Parameters parameters) {
            return change.apply(matrices.mass());
        }
    }

    private record Knots(UnaryOperator<Mesh> change) implements BasisFamily, Unnamed {
        @Override
        public Space space(Mesh mesh, int degree, Parameters parameters) {
            throw new IllegalArgumentException("only the knots are on trial");
        }

        @Override
        public Mesh knots(Axis axis, Parameters parameters) {
            return change.apply(axis.mesh());
        }
    }

    private static void assertViolates(String expected, Plugin plugin) {
        String message = assertThrows(AssertionError.class, () -> Contracts.verify(plugin))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    private static Plugin everywhere(Quadrature rule) {
        return new MassRules(axis -> Collections.nCopies(axis.mesh().elements(), rule));
    }

    private static Plugin onSmoothLines(LineTerm term) {
        return new OnLines(line -> line.isSmooth() ? List.of(term) : List.of());
    }

    private static Plugin scaling(double factor) {
        return new Treatment(mass -> mass.withValues(IntStream.range(0, mass.rowStart(mass.size()))
                .mapToDouble(entry -> factor * mass.value(entry))
                .toArray()));
    }

    @Test
    void elementRulesMustCoverTheMeshAndKeepMDefinite() {
        assertViolates("returned 1 rules for 48 elements", new MassRules(axis -> List.of(Quadrature.gaussLegendre(2))));
        assertViolates(
                "has weights that add up to 0.4999",
                everywhere(Quadrature.part(new double[] {0.5}, new double[] {0.5})));
        assertViolates("M is not positive definite", everywhere(Quadrature.gaussLegendre(1)));
        // One point an element misses the hat functions that alternate in sign, but only where they close into a ring.
        assertViolates(
                "at degree 1 with 48 elements on 0.0:2.0, periodic",
                new MassRules(axis -> Collections.nCopies(
                        axis.mesh().elements(),
                        Quadrature.gaussLegendre(axis.degree() + (axis.mesh().isPeriodic() ? 0 : 1)))));
    }

    @Test
    void aLineTermMustNotBringSpuriousModes() {
        assertViolates("eigenvalue 1 is -", onSmoothLines(LineTerm.of(-1, 0).plusJump(0, 1, 1)));
        assertViolates(
                "but that of the problem is", onSmoothLines(LineTerm.of(0, 1e6).plusJump(0, 1, 1)));
        assertViolates(
                "M is not positive definite", onSmoothLines(LineTerm.of(0, -1).plusJump(0, 1, 1)));
    }

    @Test
    void aLineTermMustVanishOnEigenfunctions() {
        assertViolates(
                "dirichlet", new OnLines(line -> List.of(LineTerm.of(1, 0).plusFlux(1))));
        assertViolates(
                "lineTerms() gave a term",
                new OnLines(line -> List.of(LineTerm.of(1, 0).plusJump(0, 1, 1))));
    }

    @Test
    void aTreatedMassMustKeepTheLowEigenvalues() {
        assertViolates("but that of the problem is", scaling(2));
        assertViolates("holds NaN", scaling(Double.NaN));
        assertViolates(
                "not positive definite",
                new Treatment(
                        mass -> mass.size() > 3 ? mass : mass.withValues(new double[mass.rowStart(mass.size())])));
        assertViolates(
                "matrix of size 1",
                new Treatment(mass -> SparseMatrix.of(new int[] {0, 1}, new int[] {0}, new double[] {1})));
    }

    @Test
    void chosenKnotsMustKeepTheEndsAndSettle() {
        assertViolates("whose ends it must keep", new Knots(mesh -> Mesh.uniform(0, 7, 3)));
        assertViolates("must return its own mesh unchanged", new Knots(mesh -> mesh.subdivided(2)));
    }
}
