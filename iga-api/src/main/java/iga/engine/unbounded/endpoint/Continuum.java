package iga.engine.unbounded.endpoint;

import iga.linalg.arithmetic.Decimals;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/**
 * Where the continuous spectrum that an end brings begins: at the limit of the {@link LiouvilleSamples#level}.
 *
 * @param start infinite if there is no continuum, and minus infinity if the operator is unbounded below
 * @param margin eigenvalues nearer than this to the start cannot be told from the continuum
 * @param sharp false if the level keeps oscillating; the start is then its least value, and only a lower bound
 */
public record Continuum(double start, double margin, boolean sharp) {
    public static final Continuum NONE = new Continuum(Double.POSITIVE_INFINITY, 0, true);

    /** The limit is read from the last three stretches of this length in s, or the shorter if a formula overflows. */
    private static final double STRETCH = 5;

    private static final double SHORT_STRETCH = 0.5;

    /** Changes that shrink more slowly than by this factor in a stretch add up to infinity, as those of ln d do. */
    private static final double DIVERGENT = 0.9;

    /** A change below this share of the level, or of the kinetic energy 1 / weight, is rounding in the differences. */
    private static final double SETTLED = 1e-9;

    /** An eigenvalue this near to the start, relative to it, is within a few hundred ulps. */
    private static final double ROUNDING = 1e-13;

    /** A level that travels so many times further than it gets is oscillating. */
    private static final double WANDERING = 3;

    /** Beside an oscillating level a mesh must follow every wave, so modes must lie this share of the swing below it. */
    private static final double BELOW_WAVES = 0.01;

    static Continuum of(LiouvilleSamples ray) {
        double stretch = ray.isCutShort() ? SHORT_STRETCH : STRETCH;
        int[] marks = {ray.before(3 * stretch), ray.before(2 * stretch), ray.before(stretch), ray.last()};
        double[] levels = new double[marks.length];
        Arrays.setAll(levels, k -> ray.level(marks[k]));
        double travel = 0;
        for (int i = marks[1]; i < marks[3]; i++) {
            travel += Math.abs(ray.level(i + 1) - ray.level(i));
        }
        double last = levels[3];
        if (travel <= SETTLED * Math.max(Math.abs(last), 1 / ray.weight[marks[1]])) {
            return converged(last, travel);
        }
        if (travel > WANDERING * Math.abs(last - levels[1])) {
            return oscillating(ray, marks);
        }
        if (Math.abs(last - levels[2]) >= DIVERGENT * Math.abs(levels[2] - levels[1])) {
            return new Continuum(Math.copySign(Double.POSITIVE_INFINITY, last - levels[2]), 0, true);
        }
        double limit = extrapolate(levels[1], levels[2], last);
        double doubt = Math.abs(limit - extrapolate(levels[0], levels[1], levels[2]));
        return converged(limit, Math.min(doubt + SETTLED * Math.abs(limit - last), 2 * Math.abs(limit - levels[1])));
    }

    /** An energy to ten digits, for a message. */
    public static String text(double energy) {
        double rounded = Decimals.roundest(energy, 1e-10 * Math.abs(energy));
        return rounded == (int) rounded ? Integer.toString((int) rounded) : Double.toString(rounded);
    }

    /** Aitken's limit, which is exact for a power of d. */
    private static double extrapolate(double first, double second, double third) {
        double ratio = (third - second) / (second - first);
        return Math.abs(ratio) < 1 ? third + (third - second) * ratio / (1 - ratio) : third;
    }

    private static Continuum converged(double limit, double doubt) {
        return new Continuum(Decimals.roundest(limit, 2 * doubt), 4 * doubt + ROUNDING * Math.abs(limit), true);
    }

    private static Continuum oscillating(LiouvilleSamples ray, int[] marks) {
        double[] least = new double[3];
        double[] swing = new double[3];
        for (int k = 0; k < 3; k++) {
            DoubleSummaryStatistics levels = IntStream.rangeClosed(marks[k], marks[k + 1])
                    .mapToDouble(ray::level)
                    .summaryStatistics();
            least[k] = levels.getMin();
            swing[k] = levels.getMax() - levels.getMin();
        }
        if (swing[2] < swing[0] / 4) {
            // The waves die away, so their swing where they begin sets the margin.
            double depth = 0;
            for (int i = 0; i < ray.size(); i++) {
                depth = ray.load[i] < -1 ? Math.max(depth, least[2] - ray.level(i)) : depth;
            }
            return new Continuum(Decimals.roundest(least[2], 2 * swing[2]), BELOW_WAVES * depth + swing[2], false);
        }
        if (least[2] / least[0] > 4 && swing[2] > 4 * swing[0]) {
            return new Continuum(Math.copySign(Double.POSITIVE_INFINITY, least[2]), 0, true);
        }
        double margin = BELOW_WAVES * swing[2];
        return new Continuum(Decimals.roundest(Math.min(least[1], least[2]), margin / 2), margin, false);
    }
}
