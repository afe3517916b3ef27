package iga.outliers;

import static org.junit.jupiter.api.Assertions.assertEquals;

import iga.api.Iga;
import iga.api.check.Contracts;
import iga.api.method.Choice;
import iga.api.method.Context;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.method.Plugins;
import iga.api.problem.Boundary;
import iga.api.problem.Face;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.result.Spectrum;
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
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Plugins as an outside author would write them, with results that are known in closed form. The manual quotes them. */
class OutsidePluginsTest {
    private static final Interval UNIT = Interval.of(0, 1);
    private static final Problem STRING = Problem.on(UNIT);
    private static final Method LINEAR = Method.defaults().withDegree(1).withElements(10);

    private interface Unnamed extends Plugin {
        @Override
        default String name() {
            return "outside";
        }

        @Override
        default String description() {
            return "a plugin from outside";
        }
    }

    private interface GaussByDefault extends QuadratureRule, Unnamed {
        @Override
        default Quadrature quadrature(int degree, Parameters parameters) {
            return Quadrature.gaussLegendre(degree + 1);
        }
    }

    /** Lobatto's rule in every other element. */
    private static final class Alternating implements GaussByDefault {
        @Override
        public List<Quadrature> elementRules(Axis axis, Parameters parameters) {
            Quadrature even = Quadrature.gaussLegendre(axis.degree() + 1);
            Quadrature odd = Quadrature.gaussLobatto(axis.degree() + 1);
            List<Quadrature> rules = new ArrayList<>();
            for (int element = 0; element < axis.mesh().elements(); element++) {
                rules.add(element % 2 == 0 ? even : odd);
            }
            return rules;
        }
    }

    private static final class LobattoMass implements GaussByDefault {
        @Override
        public List<Quadrature> massRules(Axis axis, Parameters parameters) {
            return Collections.nCopies(axis.mesh().elements(), Quadrature.gaussLobatto(axis.degree() + 1));
        }
    }

    /** Selective mass scaling, which turns each eigenvalue into lambda / (1 + beta lambda). */
    private static final class StiffnessScaling implements MassTreatment, Unnamed {
        static final double BETA = 1e-3;

        @Override
        public SparseMatrix mass(Assembled matrices, Parameters parameters) {
            SparseMatrix mass = matrices.mass();
            return mass.withValues(IntStream.range(0, mass.rowStart(mass.size()))
                    .mapToDouble(entry ->
                            mass.value(entry) + BETA * matrices.stiffness().value(entry))
                    .toArray());
        }
    }

    /** B-splines on a mesh whose points crowd at the ends, as Chebyshev's do. */
    private static final class Crowded implements BasisFamily, Unnamed {
        private final BasisFamily splines = Plugins.installed().find(BasisFamily.class, Choice.parse("bspline"));

        @Override
        public Space space(Mesh mesh, int degree, Parameters parameters) {
            return splines.space(mesh, degree, parameters);
        }

        @Override
        public Mesh knots(Axis axis, Parameters parameters) {
            Mesh mesh = axis.mesh();
            int count = mesh.elements();
            if (!mesh.isUniform() || mesh.isPeriodic() || count < 3) {
                return mesh;
            }
            double start = mesh.point(0);
            double length = mesh.point(count) - start;
            return Mesh.of(IntStream.rangeClosed(0, count)
                    .mapToDouble(i ->
                            i == count ? mesh.point(count) : start + length * (1 - Math.cos(Math.PI * i / count)) / 2)
                    .toArray());
        }
    }

    private static Spectrum solve(Problem problem, Method method, int modes) {
        return Iga.solve(problem, method, Modes.lowest(modes), Context.defaults());
    }

    @Test
    void eachPassesTheCheck() {
        List.of(new Alternating(), new LobattoMass(), new StiffnessScaling(), new Crowded())
                .forEach(Contracts::verify);
    }

    /** A linear element has h / 6 off the diagonal of M under Gauss's rule, and nothing under Lobatto's. */
    @Test
    void aRuleMayDependOnTheElement() {
        Map<Long, Double> coupling = new HashMap<>();
        solve(STRING.withBoundary(Boundary.neumann()), LINEAR.withQuadrature(new Alternating()), 1)
                .matrices()
                .forEach((row, column, stiffness, mass) -> {
                    if (row != column) {
                        coupling.put(Math.min(row, column), mass);
                    }
                });
        for (long element = 0; element < 10; element++) {
            assertEquals(element % 2 == 0 ? 0.1 / 6 : 0, coupling.getOrDefault(element, 0.0), 1e-16);
        }
    }

    /** Bilinear elements with a diagonal M give the nine-point Laplacian, by either road. */
    @Test
    void aRuleMayDependOnTheMatrix() {
        double cosine = Math.cos(Math.PI / 10);
        double expected = 2 * 100 * (2 - 2 * cosine) * (2 + cosine) / 3;
        Problem square = Problem.on(UNIT, UNIT);
        assertEquals(
                expected,
                solve(square, LINEAR.withQuadrature(new LobattoMass()), 1).eigenvalue(1),
                1e-11);
        assertEquals(expected, solve(square, LINEAR.withMass("lumped"), 1).eigenvalue(1), 1e-11);
    }

    @Test
    void aMassTreatmentWorksOnAnyDomain() {
        Method scaled = Method.defaults().withDegree(5).withElements(8).withMass(new StiffnessScaling());
        for (Problem problem : List.of(STRING, Problem.on(UNIT, UNIT), Problem.on(Maps.cutSquare()))) {
            double exact = problem.dimension() * Math.PI * Math.PI;
            assertEquals(
                    exact / (1 + StiffnessScaling.BETA * exact),
                    solve(problem, scaled, 1).eigenvalue(1),
                    1e-7);
        }
    }

    @Test
    void aBasisMayChooseItsKnotsAndIsThenNotBlended() {
        Spectrum spectrum =
                solve(STRING, Method.defaults().withDegree(5).withElements(12).withBasis(new Crowded()), 1);
        assertEquals((1 - Math.sqrt(0.5)) / 2, spectrum.method().meshes().get(0).point(3), 1e-15);
        assertEquals("gauss", spectrum.method().quadrature().name());
        assertEquals(Math.PI * Math.PI, spectrum.eigenvalue(1), 1e-8);
        assertEquals(
                "gauss",
                solve(STRING, LINEAR.withDegree(3).withBasis("lagrange"), 1)
                        .method()
                        .quadrature()
                        .name());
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

    /** For hat functions, h times the slope's jump is the second difference, whose symbol is k = 2 - 2 cos(t). */
    @Test
    void aLineTermEntersBothMatricesWithItsWeights() {
        BoundaryPenalty both =
                new OnLines(line -> List.of(LineTerm.of(0.3, 0.02).plusJump(0, 1, 1)));
        Spectrum ring = solve(STRING.withBoundary(Boundary.periodic()), LINEAR.withPenalty(both), 2);
        double k = 2 - 2 * Math.cos(2 * Math.PI / 10);
        assertEquals(100 * (k + 0.3 * k * k) / (1 - k / 6 + 0.02 * k * k), ring.eigenvalue(2), 1e-11);
    }

    @Test
    void aPenaltyLearnsWhichEndAndConditionItIsAt() {
        Set<String> seen = ConcurrentHashMap.newKeySet();
        BoundaryPenalty watching = new OnLines(line -> {
            seen.add(line.condition()
                    .map(name -> name + (line.isUpperFace() ? " above" : " below"))
                    .orElse(line.isSmooth() ? "smooth" : "break"));
            return List.of();
        });
        solve(
                STRING.withBoundary(Face.upper(0), Boundary.robin(1)),
                LINEAR.withBreaks(0, 0.5).withPenalty(watching),
                1);
        assertEquals(Set.of("dirichlet below", "robin above", "smooth", "break"), seen);
    }
}
