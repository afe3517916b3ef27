package iga.cli.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as text, the same in every locale and on every JDK. */
public final class Numbers {
    private Numbers() {}

    /** Returns the shortest decimal that reads back to the same double, which Java 17's own is not. */
    public static String shortest(double value) {
        return NumberOutput.toString(value, true);
    }

    /** Returns the value with an exponent and so many significant digits: {@code 1.23e-05}. */
    public static String scientific(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = round(value, digits);
        int exponent = exponent(rounded);
        String mantissa = rounded.scaleByPowerOfTen(-exponent)
                .setScale(digits - 1, RoundingMode.UNNECESSARY)
                .toPlainString();
        return mantissa + (exponent < 0 ? "e-" : "e+") + (Math.abs(exponent) < 10 ? "0" : "") + Math.abs(exponent);
    }

    /** Returns the value with so many significant digits, and an exponent only if it is very large or small. */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = round(value, digits);
        int exponent = exponent(rounded);
        return exponent < -4 || exponent >= digits
                ? scientific(value, digits)
                : rounded.setScale(digits - 1 - exponent, RoundingMode.UNNECESSARY)
                        .toPlainString();
    }

    /** Returns the value with so many digits after the point. */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? new BigDecimal(value)
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .toPlainString()
                : Double.toString(value);
    }

    private static BigDecimal round(double value, int digits) {
        return new BigDecimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN));
    }

    private static int exponent(BigDecimal value) {
        return value.precision() - value.scale() - 1;
    }
}
