package iga.engine.selection;

import iga.api.result.Eigenmodes;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Estimates how many eigenvalues lie below a value, from those that are known. Between and beyond them it takes Weyl's
 * law, N = 1 + c (lambda - lambda_1)^p, and fits c and p to the two nearest.
 */
final class CountingFunction {
    /** The exponent p is 1/4 for a beam and 3 for an oscillator in 3D. A fit to a few modes is held near that range. */
    private static final double LEAST_EXPONENT = 0.2;

    private static final double MAX_EXPONENT = 3;

    private final NavigableMap<Long, Double> known = new TreeMap<>();
    private final double target;

    CountingFunction(double target) {
        this.target = target;
    }

    /** Notes some modes. The first call must include mode 1. What another mesh said against them is forgotten. */
    void add(Eigenmodes modes) {
        for (long mode : new long[] {modes.first(), Math.max(modes.first(), modes.last() / 2), modes.last()}) {
            double value = modes.eigenvalue(mode);
            known.entrySet()
                    .removeIf(other -> other.getKey() > 1
                            && (other.getKey() < mode ? other.getValue() > value : other.getValue() < value));
            known.put(mode, value);
        }
    }

    /** The highest mode that is known to lie below the value, or 0. */
    long atLeast() {
        return known.entrySet().stream()
                .filter(mode -> mode.getValue() < target)
                .mapToLong(Map.Entry::getKey)
                .max()
                .orElse(0);
    }

    /** The count is no more than this, which is {@link Long#MAX_VALUE} until a mode above the value is known. */
    long atMost() {
        Long above = known.higherKey(atLeast());
        return above == null ? Long.MAX_VALUE : above - 1;
    }

    /** A count between the two bounds, which may be infinite if all known eigenvalues are equal. */
    double estimate() {
        long low = atLeast();
        if (low == 0) {
            return 0;
        }
        boolean bracketed = atMost() < Long.MAX_VALUE;
        Long other = bracketed ? Long.valueOf(atMost() + 1) : known.floorKey(low / 2);
        if (other == null || !(height(low) > 0 && height(other) > 0)) {
            return bracketed ? low / 2.0 + atMost() / 2.0 : Double.POSITIVE_INFINITY;
        }
        double exponent = Math.log((other - 1.0) / (low - 1.0)) / Math.log(height(other) / height(low));
        if (!bracketed) {
            exponent = Math.max(LEAST_EXPONENT, Math.min(MAX_EXPONENT, Math.abs(exponent)));
        }
        double count = 1 + (low - 1) * Math.pow((target - eigenvalue(1)) / height(low), exponent);
        return Math.max((double) low, bracketed ? Math.min((double) atMost(), count) : count);
    }

    private double height(long mode) {
        return eigenvalue(mode) - eigenvalue(1);
    }

    private double eigenvalue(long mode) {
        return known.getOrDefault(mode, Double.NaN);
    }
}
