package iga.cli.paper;

import iga.cli.output.Numbers;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;

/**
 * A printed value beside the computed one.
 *
 * @param printed the value with the paper's digits
 * @param computed this program's value
 * @param verdict how the two relate
 * @param evidence the figures behind the verdict, if it needs any
 */
record Check(String printed, double computed, Verdict verdict, String evidence) {
    /** Checks a value for which no difference has an explanation. */
    static Check of(String printed, double computed) {
        return new Check(printed, computed, roundsTo(printed, computed) ? Verdict.AGREES : Verdict.UNEXPLAINED, "");
    }

    static boolean roundsTo(String printed, double value) {
        return Math.abs(value - Double.parseDouble(printed)) <= halfUnit(printed);
    }

    /** Returns the value with one digit more than is printed, if that in turn rounds to the printed digits. */
    static Optional<BigDecimal> viaOneMoreDigit(String printed, double value) {
        BigDecimal target = new BigDecimal(printed);
        return Optional.of(BigDecimal.valueOf(value).setScale(target.scale() + 1, RoundingMode.HALF_UP))
                .filter(longer ->
                        longer.setScale(target.scale(), RoundingMode.HALF_UP).compareTo(target) == 0);
    }

    /** Half a unit of the last printed digit. */
    static double halfUnit(String printed) {
        return new BigDecimal(printed).ulp().doubleValue() / 2;
    }

    /** The computed value in the style of the printed one, with more digits. */
    String shown() {
        if (printed.contains("e")) {
            return Numbers.scientific(computed, 5).replaceFirst("e\\+?(-?)0?", "e$1");
        }
        return Numbers.significant(computed, printed.contains(".") ? 5 : 9);
    }
}
