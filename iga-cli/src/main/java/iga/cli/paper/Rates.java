package iga.cli.paper;

import iga.cli.output.Numbers;
import java.util.Arrays;
import java.util.List;

/**
 * Checks a printed rate. The paper fits each rate to some of the meshes above it and does not say which, so they are
 * taken to be the longest run of meshes whose printed errors have that slope. The computed errors are fitted there too.
 */
final class Rates {
    private Rates() {}

    static Check check(String printed, List<CheckedTable.Line> block, int column) {
        for (int length = block.size(); length >= 2; length--) {
            for (int from = 0; from + length <= block.size(); from++) {
                Check check = checkOn(printed, block.subList(from, from + length), column);
                if (check.verdict() != Verdict.UNEXPLAINED) {
                    return check;
                }
            }
        }
        return checkOn(printed, block, column);
    }

    private static Check checkOn(String printed, List<CheckedTable.Line> run, int column) {
        double[] weights = slopeWeights(run);
        double computed = 0;
        double fromPrinted = 0;
        double slack = 0;
        boolean explained = true;
        for (int i = 0; i < weights.length; i++) {
            Check error = run.get(i).checks().get(column);
            double value = Double.parseDouble(error.printed());
            computed += weights[i] * Math.log(error.computed());
            fromPrinted += weights[i] * Math.log(value);
            slack += Math.abs(weights[i]) * Check.halfUnit(error.printed()) / value;
            explained &= error.verdict() != Verdict.UNEXPLAINED;
        }
        String meshes = "least squares on " + run.get(0).keys().get(1) + " to "
                + run.get(run.size() - 1).keys().get(1) + " elements";
        double excess = fromPrinted - Double.parseDouble(printed);
        // A rate that was cut off, not rounded, lies up to a whole unit below the slope.
        boolean fits = excess >= -Check.halfUnit(printed) - slack && excess <= 2 * Check.halfUnit(printed) + slack;
        if (fits && Check.roundsTo(printed, computed)) {
            return new Check(printed, computed, Verdict.AGREES, meshes);
        }
        return new Check(
                printed,
                computed,
                fits && explained ? Verdict.INHERITED : Verdict.UNEXPLAINED,
                meshes + "; the printed errors give " + Numbers.fixed(fromPrinted, 3));
    }

    /** The least-squares slope of log error against log h is the sum of these weights times the log errors. */
    private static double[] slopeWeights(List<CheckedTable.Line> run) {
        double[] logs = run.stream()
                .mapToDouble(line -> -Math.log(Integer.parseInt(line.keys().get(1))))
                .toArray();
        double mean = Arrays.stream(logs).average().orElseThrow();
        double spread =
                Arrays.stream(logs).map(log -> (log - mean) * (log - mean)).sum();
        return Arrays.stream(logs).map(log -> (log - mean) / spread).toArray();
    }
}
