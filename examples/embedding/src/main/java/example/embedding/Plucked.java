package example.embedding;

import iga.api.Iga;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Coefficient;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.result.Spectrum;
import iga.api.study.Projection;
import java.util.Arrays;

/** How strongly plucking a string near one end excites each of its modes. */
public final class Plucked {
    private Plucked() {}

    /** Prints the amplitudes of the first five modes. */
    public static void main(String[] arguments) {
        Spectrum string = Iga.solve(Problem.on(Interval.of(0, 1)), Method.defaults(), Modes.lowest(5));
        Coefficient pluck = Coefficient.along(0, x -> Math.min(x / 0.2, (1 - x) / 0.8));
        double[] amplitudes = Projection.of(string, pluck).coefficients();
        Arrays.stream(amplitudes).forEach(System.out::println);
    }
}
