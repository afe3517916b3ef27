package iga.engine.study.wave;

import iga.api.problem.Coefficient;
import iga.api.problem.Problem;
import java.util.List;
import java.util.OptionalDouble;

/**
 * All that a wave asks for besides its method. The initial data and the sources are listed by component.
 *
 * @param end the time at which to stop
 * @param step the longest step wanted, if the default will not do
 * @param checksStep whether one above the critical step is refused
 */
public record WaveSetup(
        Problem problem,
        List<Coefficient> initial,
        List<Coefficient> velocity,
        List<Source> sources,
        List<double[]> probes,
        double end,
        OptionalDouble step,
        boolean checksStep) {
    boolean isForced() {
        return !sources.stream().allMatch(Source::isNone);
    }

    static boolean isZero(Coefficient function) {
        return function.isConstant() && function.constantPart() == 0;
    }
}
