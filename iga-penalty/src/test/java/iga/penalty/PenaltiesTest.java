package iga.penalty;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import iga.api.check.Contracts;
import iga.api.spi.OperatorEnd;
import iga.api.spi.Parameters;
import iga.api.spi.PenaltyTerm;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class PenaltiesTest {
    private static final End UNIT = new End(7, 0.1, 1, 1, 0, 1);

    /** A Dirichlet end with constant coefficients, where the even derivatives vanish. */
    private record End(
            int degree, double elementSize, double length, double diffusion, double potential, double density)
            implements OperatorEnd {
        @Override
        public List<double[]> identities() {
            List<double[]> identities = new ArrayList<>();
            for (int order = 2; order < degree; order += 2) {
                double[] derivative = new double[order + 1];
                derivative[order] = 1;
                identities.add(derivative);
            }
            return identities;
        }
    }

    @Test
    void everyPenaltyKeepsTheContract() {
        List.of(new ScaleFreePenalty(), new DengCaloPenalty(), new NoPenalty()).forEach(Contracts::verify);
    }

    /** The paper weights the squared derivative of order 2l by eta_a pi^2 h^(6l-3) in K and eta_b h^(6l-1) in M. */
    @Test
    void dengCaloHasThePapersWeights() {
        List<PenaltyTerm> terms = new DengCaloPenalty().terms(UNIT, Parameters.of(Map.of("eta-a", "2", "eta-b", "3")));
        assertEquals(3, terms.size());
        for (int l = 1; l <= 3; l++) {
            double squaredScale = Math.pow(0.1, 4 * l);
            PenaltyTerm term = terms.get(l - 1);
            assertEquals(
                    2 * Math.PI * Math.PI, term.stiffnessWeight() * squaredScale / Math.pow(0.1, 6 * l - 3), 1e-13);
            assertEquals(3, term.massWeight() * squaredScale / Math.pow(0.1, 6 * l - 1), 1e-14);
        }
    }

    @Test
    void termsKeepsTheLowestOrders() {
        List<PenaltyTerm> terms = new DengCaloPenalty().terms(UNIT, Parameters.of(Map.of("terms", "1")));
        assertEquals(
                List.of(3), terms.stream().map(term -> term.functional().length).toList());
    }

    @Test
    void noneAddsNothing() {
        assertEquals(List.of(), new NoPenalty().terms(UNIT, Parameters.none()));
    }

    @Test
    void badParametersAreRefused() {
        for (String key : List.of("eta-a", "eta-b", "terms")) {
            Parameters negative = Parameters.of(Map.of(key, "-1"));
            assertThrows(IllegalArgumentException.class, () -> new DengCaloPenalty().terms(UNIT, negative));
        }
    }

    @Property(seed = "4", tries = 100)
    void scaleFreeParksEveryModeAtTheTopOfTheSpectrum(
            @ForAll @DoubleRange(min = 0.01, max = 10) double h,
            @ForAll @DoubleRange(min = 0.01, max = 100) double diffusion,
            @ForAll @DoubleRange(min = 0, max = 1e4) double potential,
            @ForAll @DoubleRange(min = 0.01, max = 100) double density) {
        double top = (diffusion * Math.pow(Math.PI / h, 2) + potential) / density;
        List<PenaltyTerm> terms =
                new ScaleFreePenalty().terms(new End(10, h, 50, diffusion, potential, density), Parameters.none());
        assertEquals(4, terms.size());
        for (PenaltyTerm term : terms) {
            assertEquals(density * h, term.massWeight());
            assertEquals(top, term.stiffnessWeight() / term.massWeight(), 1e-14 * top);
        }
    }
}
