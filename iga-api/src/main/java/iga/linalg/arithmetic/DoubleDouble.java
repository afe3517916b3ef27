package iga.linalg.arithmetic;

/** The unevaluated sum high + low, with high the nearest double to it (Dekker's arithmetic). */
public record DoubleDouble(double high, double low) {
    public static DoubleDouble of(double value) {
        return new DoubleDouble(value, 0);
    }

    /** The exact sum of two doubles. */
    public static DoubleDouble sum(double a, double b) {
        double sum = a + b;
        return new DoubleDouble(sum, sumError(a, b, sum));
    }

    /** What rounding took from a + b when it gave sum. */
    public static double sumError(double a, double b, double sum) {
        double fromB = sum - a;
        return (a - (sum - fromB)) + (b - fromB);
    }

    public DoubleDouble plus(DoubleDouble other) {
        double sum = high + other.high;
        return sum(sum, sumError(high, other.high, sum) + (low + other.low));
    }

    public DoubleDouble minus(DoubleDouble other) {
        return plus(new DoubleDouble(-other.high, -other.low));
    }

    public DoubleDouble times(double factor) {
        double product = high * factor;
        return sum(product, Math.fma(high, factor, -product) + low * factor);
    }

    public DoubleDouble times(DoubleDouble other) {
        double product = high * other.high;
        return sum(product, Math.fma(high, other.high, -product) + (high * other.low + low * other.high));
    }

    public DoubleDouble over(DoubleDouble divisor) {
        double quotient = high / divisor.high;
        return sum(quotient, minus(divisor.times(quotient)).high / divisor.high);
    }
}
