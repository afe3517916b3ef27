package iga.engine.study.wave;

import iga.api.problem.Coefficient;
import iga.api.problem.Problem;
import java.util.List;
import java.util.OptionalDouble;

/**
 * All that a wave asks for besides its method.
 *
 * @param end the time at which to stop
 * @param step the longest step wanted, if the default will not do
 * @param checksStep whether one above the critical step is refused
 */
public record WaveSetup(
        Problem problem,
        Coefficient initial,
        Coefficient velocity,
        Source source,
        List<double[]> probes,
        double end,
        OptionalDouble step,
        boolean checksStep) {
    static boolean isZero(Coefficient function) {
        return function.isConstant() && function.constantPart() == 0;
    }
}
