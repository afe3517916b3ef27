package iga.engine.discrete.space;

import java.util.ArrayList;
import java.util.List;

/**
 * The change of basis among the functions of the two end elements.
 *
 * <p>A penalty term can be 1e16 times the entries that it is added to, and would wipe them out. So each functional g
 * picks the outermost function still free, and the free functions further in are corrected by a multiple of it until
 * g vanishes on them. A penalty then touches only the functions picked, and a constraint is imposed by dropping its
 * pick. As corrections only reach outwards, the band does not widen.
 */
final class EndBasis {
    /** A pivot this much smaller than a functional's largest value would make the new basis ill-conditioned. */
    private static final double LEAST_PIVOT = 1e-4;

    /** A functional that shrinks this much under elimination was a combination of earlier ones. */
    private static final double DEPENDENT = 1e-12;

    private enum State {
        FREE,
        PENALISED,
        DROPPED
    }

    /** Entry [j][i] is the share of old function i in new function j. */
    private final double[][] combinations;

    private final List<State> states = new ArrayList<>();

    EndBasis(int functions) {
        combinations = new double[functions][functions];
        for (int j = 0; j < functions; j++) {
            combinations[j][j] = 1;
            states.add(State.FREE);
        }
    }

    /** Imposes g = 0, given g's values on the old functions. */
    void constrain(double[] functional, boolean upper) {
        eliminate(functional, upper, State.DROPPED);
    }

    /** Prepares for a penalty on g, and gives g's values on the new functions. Call it for the largest terms first. */
    double[] isolate(double[] functional, boolean upper) {
        return eliminate(functional, upper, State.PENALISED);
    }

    private double[] eliminate(double[] functional, boolean upper, State pivotState) {
        int size = functional.length;
        double[] values = new double[size];
        double largest = 0;
        for (int j = 0; j < size; j++) {
            double terms = 0;
            for (int i = 0; i < size; i++) {
                values[j] += combinations[j][i] * functional[i];
                terms += Math.abs(combinations[j][i] * functional[i]);
            }
            if (isDropped(j) || Math.abs(values[j]) <= DEPENDENT * terms) {
                values[j] = 0;
            } else if (states.get(j) == State.FREE) {
                largest = Math.max(largest, Math.abs(values[j]));
            }
        }
        int pivot = -1;
        for (int step = 0; step < size && pivot < 0 && largest > 0; step++) {
            int j = upper ? size - 1 - step : step;
            if (states.get(j) == State.FREE && Math.abs(values[j]) >= LEAST_PIVOT * largest) {
                pivot = j;
                states.set(pivot, pivotState);
            }
        }
        for (int j = 0; j < size && pivot >= 0; j++) {
            if (states.get(j) == State.FREE) {
                for (int i = 0; i < size; i++) {
                    combinations[j][i] -= values[j] / values[pivot] * combinations[pivot][i];
                }
                values[j] = 0;
            }
        }
        return values;
    }

    boolean isDropped(int function) {
        return states.get(function) == State.DROPPED;
    }

    double share(int newFunction, int oldFunction) {
        return combinations[newFunction][oldFunction];
    }
}
