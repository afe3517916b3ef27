package iga.solvers.banded;

import iga.api.spi.ComputationException;
import iga.api.spi.Workers;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Pins eigenvalues between two inertia counts in 32 digits. It needs no gap, and is slow. */
final class PreciseBisection {
    /** Half the width of the last bracket, relative to the eigenvalue's scale. */
    private static final double ACCURACY = 4e-15;

    private final PreciseFactor factor;
    private final Workers workers;
    private final NavigableMap<Double, Integer> counts = new TreeMap<>();

    PreciseBisection(PreparedPencil pencil, Workers workers) {
        factor = PreciseFactor.passing(pencil.pencil);
        this.workers = workers;
    }

    /** An eigenvalue, which is the guess itself if that is accurate. Counts made for earlier ones are reused. */
    double eigenvalue(int index, double guess, double scale) {
        double tolerance = ACCURACY * scale;
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        for (Map.Entry<Double, Integer> known : counts.entrySet()) {
            low = known.getValue() <= index ? known.getKey() : low;
            high = known.getValue() > index ? Math.min(high, known.getKey()) : high;
        }
        double reach = 0.9 * tolerance;
        while (high - low > 2 * tolerance) {
            double shift = low / 2 + high / 2;
            if (guess - reach > low && guess - reach < high) {
                shift = guess - reach;
            } else if (guess + reach > low && guess + reach < high) {
                shift = guess + reach;
            } else if (high - low > 16 * reach) {
                reach *= 8;
                continue;
            }
            if (!(shift > low && shift < high)) {
                break;
            }
            workers.checkInterrupted();
            int count = factor.countBelow(shift);
            counts.put(shift, count);
            low = count <= index ? shift : low;
            high = count > index ? shift : high;
        }
        if (!Double.isFinite(high - low)) {
            throw new ComputationException("eigenvalue " + (index + 1) + " lies beyond the range of a double");
        }
        return guess >= low && guess <= high ? guess : low / 2 + high / 2;
    }
}
