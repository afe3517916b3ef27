package iga.linalg.arithmetic;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as people write them. */
public final class Decimals {
    private Decimals() {}

    /** The number with the fewest decimal digits within a distance: a jump found near 0.3 is at 0.3. */
    public static double roundest(double x, double distance) {
        double candidate = 0;
        for (int digits = 1; Math.abs(candidate - x) > distance; digits++) {
            candidate = new BigDecimal(x).round(new MathContext(digits)).doubleValue();
        }
        return candidate;
    }
}
