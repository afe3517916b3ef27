package iga.quadrature;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import iga.api.check.Contracts;
import iga.api.spi.Parameters;
import iga.api.spi.Quadrature;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesTest {
    private static Parameters with(String key, Object value) {
        return Parameters.of(Map.of(key, value.toString()));
    }

    @Test
    void everyRuleKeepsTheContract() {
        List.of(new GaussRule(), new LobattoRule(), new BlendRule(), new OptimalRule())
                .forEach(Contracts::verify);
        Contracts.verify(new GaussRule(), with("points", 100));
        Contracts.verify(new BlendRule(), with("eta", "-3/2"));
    }

    /** Deng and Calo print eta up to degree 7, there with two digits transposed; all were recomputed with SymPy. */
    @ParameterizedTest
    @CsvSource({
        "1, 1, 2",
        "2, 1, 3",
        "3, -3, 2",
        "4, -79, 5",
        "5, -174, 1",
        "6, -91177, 35",
        "7, -105103, 2",
        "8, -4137845, 3",
        "9, -319922024, 7",
        "10, -20529364481, 11"
    })
    void theOptimalEtaIsExact(int degree, long numerator, long denominator) {
        assertEquals(new BigFraction(numerator, denominator), new OptimalBlend(degree).eta());
    }

    /** |B(2p)| / C(2p, p), with B(2) = 1/6, B(6) = 1/42 and B(20) = -174611/330. */
    @ParameterizedTest
    @CsvSource({"1, 1, 12", "3, 1, 840", "10, 174611, 60969480"})
    void theOptimalDefectIsCorrectlyRounded(int degree, double numerator, double denominator) {
        Quadrature rule = new OptimalRule().quadrature(degree, Parameters.none());
        assertEquals(numerator / denominator, rule.defect().orElseThrow());
    }

    @Test
    void gaussAgreesWithTheHighPrecisionRuleOfCommonsMath() {
        GaussIntegrator reference = new GaussIntegratorFactory().legendreHighPrecision(11);
        Quadrature rule = new GaussRule().quadrature(10, Parameters.none());
        for (int q = 0; q < 11; q++) {
            assertEquals((reference.getPoint(q) + 1) / 2, rule.nodes()[q], Math.ulp(0.5));
            assertEquals(reference.getWeight(q) / 2, rule.weights()[q], Math.ulp(rule.weights()[q]));
        }
    }

    @Test
    void aBlendOfOneRuleHasNoNodeOfTheOther() {
        assertArrayEquals(
                new double[] {0, 0.5, 1},
                new BlendRule().quadrature(2, with("eta", 0)).nodes(),
                0);
        Quadrature gauss = new BlendRule().quadrature(2, with("eta", 1));
        assertArrayEquals(new double[] {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)}, gauss.nodes(), 2e-16);
        assertEquals(5, gauss.exactness());
    }

    @Test
    void badParametersAreRefused() {
        assertThrows(IllegalArgumentException.class, () -> new GaussRule().quadrature(3, with("points", 0)));
        assertThrows(IllegalArgumentException.class, () -> new LobattoRule().quadrature(3, with("points", 1)));
        assertThrows(IllegalArgumentException.class, () -> new BlendRule().quadrature(3, with("eta", "1/0")));
        assertThrows(IllegalArgumentException.class, () -> new OptimalRule().quadrature(11, Parameters.none()));
    }

    @Property(seed = "3", tries = 200)
    void aBlendHasItsStatedExactnessAndDefect(
            @ForAll @IntRange(min = 1, max = 10) int degree, @ForAll @DoubleRange(min = -200, max = 200) double eta) {
        Quadrature rule = new BlendRule().quadrature(degree, with("eta", eta));
        double rounding =
                4 * Math.ulp(1.0) * Arrays.stream(rule.weights()).map(Math::abs).sum();
        for (int power = 0; power <= rule.exactness() + 1; power++) {
            double error = -1.0 / (power + 1);
            for (int q = 0; q < rule.size(); q++) {
                error += rule.weights()[q] * Math.pow(rule.nodes()[q], power);
            }
            assertEquals(power > rule.exactness() ? rule.defect().orElseThrow() : 0, error, rounding);
        }
    }
}
