package iga.api;

import static java.util.Objects.requireNonNull;

import iga.api.method.Context;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Problem;
import iga.api.result.Spectrum;
import iga.engine.Engine;

/**
 * Solves eigenproblems. Any number of threads may do so at once.
 *
 * <pre>{@code
 * Problem well = Problem.on(Interval.of(-10, 10)).withPotential(x -> x * x);
 * Spectrum levels = Iga.solve(well, Method.defaults().withDegree(5), Modes.lowest(10));
 * }</pre>
 *
 * <p>Bad input is an {@link IllegalArgumentException}, a failed computation is a {@link
 * iga.api.spi.ComputationException}, and interrupting the calling thread ends the work with a {@link
 * java.util.concurrent.CancellationException}. No method of this library takes null.
 */
public final class Iga {
    private Iga() {}

    /**
     * {@return the modes of a problem, found with the installed plugins on every processor}
     *
     * @param problem what to solve
     * @param method how
     * @param modes which modes
     */
    public static Spectrum solve(Problem problem, Method method, Modes modes) {
        return solve(problem, method, modes, Context.defaults());
    }

    /**
     * {@return the modes of a problem}
     *
     * @param problem what to solve
     * @param method how
     * @param modes which modes
     * @param context the plugins, threads and listener to use
     */
    public static Spectrum solve(Problem problem, Method method, Modes modes, Context context) {
        return Engine.solve(
                requireNonNull(problem, "problem"),
                requireNonNull(method, "method"),
                requireNonNull(modes, "modes"),
                requireNonNull(context, "context"));
    }
}
