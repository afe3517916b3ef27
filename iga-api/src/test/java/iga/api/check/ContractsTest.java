package iga.api.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.spi.BasisFamily;
import iga.api.spi.BoundaryPenalty;
import iga.api.spi.Mesh;
import iga.api.spi.OperatorEnd;
import iga.api.spi.Parameters;
import iga.api.spi.PenaltyTerm;
import iga.api.spi.Plugin;
import iga.api.spi.Quadrature;
import iga.api.spi.QuadratureRule;
import iga.api.spi.Space;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Deliberately broken plugins. Broken eigensolvers are tested in iga-solvers, which has sound ones to break. */
class ContractsTest {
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

    private record Rule(IntFunction<Quadrature> rule) implements QuadratureRule, Unnamed {
        @Override
        public Quadrature quadrature(int degree, Parameters parameters) {
            return rule.apply(degree);
        }
    }

    private record Penalty(Function<OperatorEnd, List<PenaltyTerm>> terms) implements BoundaryPenalty, Unnamed {
        @Override
        public List<PenaltyTerm> terms(OperatorEnd end, Parameters parameters) {
            return terms.apply(end);
        }
    }

    /** Hat functions, with one fault of choice. */
    private record Hats(String fault) implements BasisFamily, Unnamed {
        @Override
        public Space space(Mesh mesh, int degree, Parameters parameters) {
            if (degree != 1) {
                throw new IllegalArgumentException("degree must be 1");
            }
            return new HatSpace(mesh, fault);
        }
    }

    private record HatSpace(Mesh mesh, String fault) implements Space {
        @Override
        public int size() {
            return mesh.elements()
                    + (mesh.isPeriodic() && !fault.equals("open") ? 0 : 1)
                    + (fault.equals("size") ? 1 : 0);
        }

        @Override
        public int firstFunction(int element) {
            return element;
        }

        @Override
        public double[][] evaluate(int element, double t, int order) {
            return switch (fault) {
                case "slope in x" -> new double[][] {{1 - t, t}, {-1 / mesh.width(element), 1 / mesh.width(element)}};
                case "swapped" -> new double[][] {{t, 1 - t}, {1, -1}};
                case "dependent" -> new double[][] {{t, t}, {1, 1}};
                case "nan" -> new double[][] {{1 - t, t / t * t}, {-1, 1}};
                case "short" -> new double[][] {{1 - t, t}};
                case "growing" ->
                    new double[][] {{(1 - t) * (element + 1), t * (element + 2)}, {-element - 1, element + 2}};
                default -> new double[][] {{1 - t, t}, {-1, 1}};
            };
        }

        @Override
        public boolean repeatsPrevious(int element) {
            return true;
        }

        @Override
        public List<double[]> constraints(OperatorEnd end) {
            return fault.equals("clamped") ? List.of(new double[] {0, 1}) : List.of();
        }
    }

    private static void assertViolates(String expected, Plugin plugin) {
        String message = assertThrows(AssertionError.class, () -> Contracts.verify(plugin))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    private static Quadrature simpson(int exactness) {
        return Quadrature.of(new double[] {0, 0.5, 1}, new double[] {1.0 / 6, 4.0 / 6, 1.0 / 6}, exactness);
    }

    @Test
    void soundPluginsPass() {
        // Simpson's rule gives 5/24 for t^4.
        Plugin rule = new Rule(degree -> simpson(3).withDefect(5.0 / 24 - 1.0 / 5));
        Plugin large = new Rule(degree -> Quadrature.gaussLobatto(10 * degree));
        Plugin penalty = new Penalty(end ->
                end.identities().stream().map(g -> PenaltyTerm.of(g, 1, 0)).toList());
        for (Plugin plugin : List.of(rule, large, penalty, new Hats("none"))) {
            assertEquals(List.of(), Contracts.violations(plugin, Parameters.none()));
        }
    }

    @Test
    void aRuleIsHeldToWhatItStates() {
        assertViolates("states exactness 4, but its sum of t^4 is off by 0.00833", new Rule(degree -> simpson(4)));
        assertViolates("3 nodes reach at most 5", new Rule(degree -> simpson(Integer.MAX_VALUE)));
        assertViolates(
                "states a defect of -0.008", new Rule(degree -> simpson(3).withDefect(-1.0 / 120)));
        assertViolates("sum to 2.0", new Rule(degree -> Quadrature.of(new double[] {0.5}, new double[] {2}, 1)));
        assertViolates("returned null", new Rule(degree -> null));
        assertViolates(
                "weight NaN", new Rule(degree -> Quadrature.of(new double[] {0.5}, new double[] {Double.NaN}, 1)));
    }

    @Test
    void aFalseExactnessShowsEvenWhereMonomialsHideIt() {
        Quadrature lobatto = Quadrature.gaussLobatto(20);
        assertViolates("t^38", new Rule(degree -> Quadrature.of(lobatto.nodes(), lobatto.weights(), 38)));
    }

    @Test
    void aRuleThatIsBrokenAtOneDegreeIsNotTakenToRefuseIt() {
        assertViolates(
                "at degree 7: a node must lie in [0, 1]",
                new Rule(p -> p == 7 ? Quadrature.of(new double[] {Double.NaN}, new double[] {1}, 0) : simpson(3)));
    }

    @Test
    void exceptionsStateAndRefusalsAreReported() {
        int[] calls = {0};
        assertViolates("keep no state", new Rule(degree -> Quadrature.gaussLegendre(++calls[0])));
        assertViolates("at degree 1: java.lang.ArrayIndexOutOfBounds", new Rule(degree -> simpson(calls[degree])));
        assertViolates("it refused every case; at degree 1: never", new Rule(degree -> {
            throw new IllegalArgumentException("never");
        }));
        assertViolates("implements none", new Unnamed() {});
        assertEquals(
                List.of("describing itself: parameters() does not list \"points\""),
                Contracts.violations(new Rule(degree -> simpson(3)), Parameters.of(Map.of("points", "3"))));
    }

    @Test
    void aPenaltyMustVanishOnEigenfunctions() {
        assertViolates("must vanish", new Penalty(end -> List.of(PenaltyTerm.of(new double[] {0, 1}, 1, 1))));
        assertViolates("above the degree", new Penalty(end -> List.of(PenaltyTerm.of(new double[] {0, 0, 1}, 1, 1))));
        assertViolates(
                "mass weight -1.0 is negative",
                new Penalty(end -> end.identities().stream()
                        .map(g -> PenaltyTerm.of(g, 1, -1))
                        .toList()));
    }

    @Test
    void bareDerivativesAreCaughtOnceThePotentialVaries() {
        assertViolates("varying potential", new Penalty(end -> {
            if (end.degree() < 5 || end.identities().get(0).length != 3) {
                return List.of();
            }
            return List.of(PenaltyTerm.of(new double[] {0, 0, 0, 0, 1}, 1, 1));
        }));
    }

    @ParameterizedTest
    @CsvSource({
        "slope in x, but differences in t give",
        "swapped, not continuous at mesh point 1",
        "dependent, do not span",
        "nan, NaN] for derivative 0",
        "short, must return 2 rows of 2 entries",
        "size, size() is 7",
        "open, firstFunction() must rise by 1 to 1",
        "growing, repeatsPrevious(1) is true",
        "clamped, must vanish on true eigenfunctions"
    })
    void aBrokenBasisIsExplained(String fault, String expected) {
        assertViolates(expected, new Hats(fault));
    }
}
