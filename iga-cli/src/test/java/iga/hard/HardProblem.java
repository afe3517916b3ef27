package iga.hard;

import iga.cli.Run;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A problem as the command takes it, with eigenvalues that are known another way.
 *
 * @param scales what each error is relative to
 */
record HardProblem(String family, List<String> options, double tolerance, List<Double> exact, List<Double> scales) {
    /** What a run gave: its greatest true error over the tolerance, or NaN and the message if it gave no answer. */
    record Outcome(double excess, String message) {
        boolean isAnswered() {
            return !Double.isNaN(excess);
        }
    }

    private List<String> arguments() {
        List<String> arguments = new ArrayList<>(List.of("solve"));
        arguments.addAll(options);
        arguments.addAll(List.of("--modes", "" + exact.size(), "--tolerance", "" + tolerance, "--format", "csv"));
        return arguments;
    }

    Outcome solve() {
        Run run = Run.of(Path.of(""), arguments().toArray(String[]::new));
        if (run.code() != 0) {
            return new Outcome(Double.NaN, run.err());
        }
        List<String> rows = run.out().lines().skip(1).toList();
        double excess = rows.size() == exact.size() ? 0 : Double.POSITIVE_INFINITY;
        for (int i = 0; i < Math.min(rows.size(), exact.size()); i++) {
            double value = Double.parseDouble(rows.get(i).split(",", -1)[1]);
            excess = Math.max(excess, Math.abs(value - exact.get(i)) / scales.get(i) / tolerance);
        }
        return new Outcome(excess, run.out() + run.err());
    }

    @Override
    public String toString() {
        return arguments().stream()
                .map(word -> word.matches("[\\w.:=,-]+") ? word : '"' + word + '"')
                .collect(Collectors.joining(" ", "iga ", ""));
    }
}
