package iga.cli.plot;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;

/**
 * The numbers along an axis: (value - offset) / 10^power. The offset and the power stand in the axis's title, so that the
 * ticks are short and distinct on any range. XChart places them rightly only among numbers of ordinary size.
 */
record AxisScale(double offset, int power) {
    /** On a range that is this many times its length away from zero, ticks would differ only in their fifth digit. */
    private static final double FAR = 1e3;

    /** Ticks from 0.01 to 99999 are short enough as they are. */
    private static final int LEAST_PLAIN_POWER = -2;

    private static final int GREATEST_PLAIN_POWER = 4;

    static AxisScale of(double low, double high) {
        double offset = 0;
        if (high > low && Math.min(Math.abs(low), Math.abs(high)) > FAR * (high - low)) {
            int decade = (int) Math.ceil(Math.log10(high - low));
            offset = BigDecimal.valueOf(low)
                    .setScale(-decade, RoundingMode.HALF_EVEN)
                    .doubleValue();
        }
        double size = Math.max(Math.abs(low - offset), Math.abs(high - offset));
        int power = size == 0 ? 0 : (int) Math.floor(Math.log10(size));
        return new AxisScale(offset, power < LEAST_PLAIN_POWER || power > GREATEST_PLAIN_POWER ? power : 0);
    }

    /** Returns the number at which a value is drawn. */
    double place(double value) {
        return (value - offset) / Math.pow(10, power);
    }

    double[] places(double... values) {
        return Arrays.stream(values).map(this::place).toArray();
    }

    /** Returns the title of the axis of a quantity: {@code x}, {@code x − 1e9} or {@code x / 1e-14}. */
    String title(String name) {
        String digits =
                Style.number(Math.abs(offset), BigDecimal.valueOf(offset).precision());
        String shifted = offset == 0 ? name : name + (offset > 0 ? " − " : " + ") + digits;
        return power == 0 ? shifted : (offset == 0 ? shifted : "(" + shifted + ")") + " / 1e" + power;
    }
}
