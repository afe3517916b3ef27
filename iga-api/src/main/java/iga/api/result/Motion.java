package iga.api.result;

import iga.api.method.Method;
import iga.api.problem.Problem;
import java.util.List;

/**
 * A wave on its way through time. It starts at time 0, and each {@link #advance} takes it one step on, so it serves one
 * thread at a time. The library implements this interface, and may add to it.
 */
public interface Motion {
    /** {@return whether a step was left to take} The last one ends at exactly the time that was asked for. */
    boolean advance();

    /** {@return the present time} */
    double time();

    /**
     * {@return the discrete energy, (v<sub>-</sub>' M v<sub>+</sub> + u' K u) / 2} The velocities are those half a step
     * before and after the present. Without a source it stays constant, to rounding.
     */
    double energy();

    /** {@return the present displacement at each probe, in a new array} Each probe of a solid has its components in turn. */
    double[] probes();

    /** {@return the present displacement, as a function that later steps leave as it is} It is not normalised. */
    Eigenfunction displacement();

    /** {@return the number of steps from the start to the end} */
    long steps();

    /** {@return the length of each step} */
    double step();

    /** {@return 2 / sqrt(lambdaMax), above which the steps blow up; infinity if no eigenvalue is positive} */
    double criticalStep();

    /** {@return about how many iterations the solve with M takes in each step; 0 if it is direct} */
    int iterations();

    /** {@return the problem, with the conditions that are really imposed} */
    Problem problem();

    /** {@return what is used: a degree and a mesh for each axis, and each plugin in place of {@code auto}} */
    Method method();

    /** {@return the size of the discrete problem} */
    long unknowns();

    /**
     * {@return what a user should know about this wave, a sentence each; usually nothing} The last step may add to them,
     * since only then is it known which waves the motion has come to hold.
     */
    List<String> warnings();
}
