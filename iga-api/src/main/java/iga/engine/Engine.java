package iga.engine;

import iga.api.method.Context;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Problem;
import iga.api.result.Spectrum;

/** The flow of one solve. */
public final class Engine {
    private Engine() {}

    public static Spectrum solve(Problem problem, Method method, Modes modes, Context context) {
        throw new UnsupportedOperationException("no engine is connected yet");
    }
}
