package iga.linalg;

import iga.linalg.arithmetic.DoubleDouble;

/** An array of sums that keep about 32 digits, each as a double and a remainder. */
public final class PreciseArray {
    public final double[] high;
    public final double[] low;

    public PreciseArray(int length) {
        high = new double[length];
        low = new double[length];
    }

    public void add(int index, double addedHigh, double addedLow) {
        double sum = high[index] + addedHigh;
        double rest = DoubleDouble.sumError(high[index], addedHigh, sum) + (low[index] + addedLow);
        high[index] = sum + rest;
        low[index] = rest - (high[index] - sum);
    }

    /** Adds factor times another array. */
    public void addScaled(double factor, PreciseArray other) {
        for (int i = 0; i < high.length; i++) {
            double product = factor * other.high[i];
            add(i, product, Math.fma(factor, other.high[i], -product) + factor * other.low[i]);
        }
    }

    /** Becomes factor times another array. The remainders need not be the smallest possible. */
    public void setScaled(double factor, PreciseArray other) {
        for (int i = 0; i < high.length; i++) {
            high[i] = factor * other.high[i];
            low[i] = Math.fma(factor, other.high[i], -high[i]) + factor * other.low[i];
        }
    }

    public DoubleDouble get(int index) {
        return new DoubleDouble(high[index], low[index]);
    }
}
