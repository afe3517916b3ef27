package iga.engine.study.wave;

import java.util.List;

/** Equal steps from time 0 to an end. */
record TimeSteps(double end, long count) {
    /** The share of the critical step that is taken by default. At the critical step itself the highest mode grows linearly. */
    private static final double SAFETY = 0.9;

    /** A step that misses the end by this share of the time is taken to divide it, as 0.1 divides 0.3. */
    private static final double ROUNDING = 1e-12;

    /** More steps than this would take days on any mesh. */
    private static final double MAX_STEPS = 1e11;

    /** The fewest steps that are no longer than the one asked for, or than the default. */
    static TimeSteps of(WaveSetup wave, double critical, List<String> warnings) {
        double longest = wave.step().orElse(SAFETY * critical);
        if (Double.isInfinite(longest)) {
            throw new IllegalArgumentException(
                    "no eigenvalue is positive, so there is no critical step to go by; give a step");
        }
        if (wave.checksStep() && longest > critical) {
            throw new IllegalArgumentException("the step " + longest + " is above the critical step " + critical
                    + ", so the solution would blow up; use a shorter one, or fewer elements");
        }
        double count = Math.max(1, Math.ceil(wave.end() / longest * (1 - ROUNDING)));
        if (count > MAX_STEPS) {
            throw new IllegalArgumentException("the time " + wave.end() + " takes " + count + " steps of " + longest
                    + ", and at most " + MAX_STEPS + " are allowed; use a shorter time or fewer elements");
        }
        TimeSteps steps = new TimeSteps(wave.end(), (long) count);
        if (wave.step().isPresent() && steps.length() < longest * (1 - 2 * ROUNDING)) {
            warnings.add("the step was shortened from " + longest + " to " + steps.length()
                    + ", so that equal steps end at " + wave.end());
        }
        return steps;
    }

    double length() {
        return end / count;
    }

    double time(long step) {
        return step == count ? end : end * step / count;
    }
}
