package iga.penalty;

import static org.junit.jupiter.api.Assertions.assertEquals;

import iga.api.spi.KnotLine;
import iga.api.spi.LineTerm;
import iga.api.spi.Parameters;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The weights that are shipped are those that the derivations give, to the digits that are shipped. */
class KnotWeightsTest {
    /** A face, or a smooth line some elements from one. */
    private record Line(int degree, Optional<String> condition, int elementsBehind) implements KnotLine {
        @Override
        public int equationOrder() {
            return 2;
        }

        @Override
        public boolean isUpperFace() {
            return false;
        }

        @Override
        public boolean isSmooth() {
            return condition.isEmpty();
        }

        @Override
        public int continuity() {
            return isSmooth() ? degree - 1 : -1;
        }

        @Override
        public int elementsAhead() {
            return UnitSplines.ELEMENTS - elementsBehind;
        }

        @Override
        public double width(int element) {
            return 1;
        }
    }

    static List<KnotMassDerivation> derivations() {
        return KnotMassDerivation.SHIPPED;
    }

    @ParameterizedTest
    @MethodSource("derivations")
    void knotMassHasTheDerivedWeights(KnotMassDerivation derivation) {
        KnotLine face = new Line(derivation.degree(), Optional.of(derivation.condition()), 0);
        List<LineTerm> terms = new KnotMassPenalty().lineTerms(face, Parameters.none());
        List<double[]> rows = derivation.rows();
        assertEquals(rows.size(), terms.size());
        for (int row = 0; row < rows.size(); row++) {
            double[] shipped = DoubleStream.concat(
                            DoubleStream.of(terms.get(row).flux()).skip(derivation.hasSlope() ? 0 : 1),
                            terms.get(row).jumps().stream().mapToDouble(LineTerm.Jump::weight))
                    .toArray();
            assertEquals(rows.get(row).length, shipped.length);
            for (int i = 0; i < shipped.length; i++) {
                assertEquals(rows.get(row)[i], shipped[i], 1e-5 * Math.abs(shipped[i]));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void softHasTheDerivedWeights(int degree) {
        SoftDerivation derived = SoftDerivation.of(new UnitSplines(degree));
        assertEquals(1, softening(degree, 2) / derived.softness(), 1e-12);
        assertEquals(1 + derived.endWeight(), softening(degree, 1) / derived.softness(), 1e-8);
    }

    private static double softening(int degree, int line) {
        return -new SoftPenalty()
                .lineTerms(new Line(degree, Optional.empty(), line), Parameters.none())
                .get(0)
                .stiffnessWeight();
    }
}
