package iga.hard;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Timer;
import java.util.TimerTask;
import java.util.TreeMap;

/** Solves the generator's problems for a range of seeds, and lists those that are wrong, slow or get no answer. */
public final class HardProblems {
    /** A run that takes more seconds than this is listed too. */
    private static final double SLOW = 8;

    /** After so many seconds a run is interrupted, and counts as no answer. */
    private static final long LIMIT = Long.getLong("iga.hard.seconds", 120);

    private static final class Tally {
        int runs;
        int answered;
        int wrong;
        double worst;
        double seconds;
    }

    private HardProblems() {}

    private static HardProblem.Outcome solve(HardProblem problem) {
        Thread solver = Thread.currentThread();
        Timer timer = new Timer(true);
        timer.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        solver.interrupt();
                    }
                },
                1000 * LIMIT);
        HardProblem.Outcome outcome = problem.solve();
        timer.cancel();
        return Thread.interrupted() ? new HardProblem.Outcome(Double.NaN, "interrupted") : outcome;
    }

    /** Takes the number of runs, and perhaps the first seed and a part of a family's name. One that begins with "solid" selects
     * among the solids. Exits with 1 if any is wrong. */
    public static void main(String[] arguments) {
        long first = arguments.length > 1 ? Long.parseLong(arguments[1]) : 0;
        Map<String, Tally> tallies = new TreeMap<>();
        Tally all = new Tally();
        boolean solids = arguments.length > 2 && arguments[2].startsWith("solid");
        List<String> families = solids ? SolidGenerator.FAMILIES : Generator.FAMILIES;
        for (long seed = first; seed < first + Long.parseLong(arguments[0]); seed++) {
            if (arguments.length > 2
                    && !families.get((int) (seed % families.size())).matches(arguments[2])) {
                continue;
            }
            HardProblem problem = solids ? SolidGenerator.problem(seed) : Generator.problem(seed);
            long begun = System.nanoTime();
            HardProblem.Outcome outcome = solve(problem);
            double seconds = (System.nanoTime() - begun) / 1e9;
            for (Tally tally : new Tally[] {all, tallies.computeIfAbsent(problem.family(), family -> new Tally())}) {
                tally.runs++;
                tally.answered += outcome.isAnswered() ? 1 : 0;
                tally.wrong += outcome.excess() > 1 ? 1 : 0;
                tally.worst = outcome.excess() > tally.worst ? outcome.excess() : tally.worst;
                tally.seconds += seconds;
            }
            if (!(outcome.excess() <= 1) || seconds > SLOW) {
                System.out.printf(
                        Locale.ROOT,
                        "seed %d: %s after %.1f s%n  %s%n  exact %s%n  %s%n",
                        seed,
                        outcome.excess() <= 1
                                ? "right"
                                : outcome.isAnswered()
                                        ? "WRONG by " + (float) outcome.excess() + " tolerances"
                                        : "no answer",
                        seconds,
                        problem,
                        problem.exact(),
                        outcome.isAnswered()
                                ? outcome.message().replace('\n', ' ')
                                : outcome.message().lines().findFirst().orElse(""));
            }
        }
        tallies.put("~ all", all);
        System.out.println("family          runs answered wrong  worst error / tolerance  seconds");
        tallies.forEach((family, tally) -> System.out.printf(
                Locale.ROOT,
                "%-14s %5d %8d %5d %24.2g %8.0f%n",
                family.replace("~ ", ""),
                tally.runs,
                tally.answered,
                tally.wrong,
                tally.worst,
                tally.seconds));
        System.exit(all.wrong == 0 ? 0 : 1);
    }
}
