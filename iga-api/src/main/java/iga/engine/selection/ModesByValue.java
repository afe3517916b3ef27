package iga.engine.selection;

import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.method.Modes.ByValue;
import iga.api.problem.Problem;
import iga.api.result.Spectrum;
import iga.api.result.ToleranceException;
import iga.api.spi.ComputationException;
import iga.engine.coefficient.BadValueException;
import iga.engine.declaration.Formulation;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds the modes below or near a value by solving for windows of indices, whose numbers the eigensolver vouches for.
 *
 * <ol>
 *   <li>Short windows, at a loose tolerance, are moved until one has modes on both sides of the value.
 *   <li>The modes wanted are solved for with a neighbour at each end. That window is moved or widened until the
 *       neighbours are out of the list beyond doubt.
 * </ol>
 */
public final class ModesByValue {
    private static final double SEARCH_TOLERANCE = 1e-2;
    private static final int FIRST_WINDOW = 12;

    /** A short window has so many modes on each side of the guess, and more as the guess grows less certain. */
    private static final int SEARCH_MARGIN = 4;

    private static final int MAX_SEARCH_MARGIN = 16;

    /** The last window has so many modes beyond the list. */
    private static final int MARGIN = 2;

    /** After so many windows that miss, they are made twice as wide. */
    private static final int TRIES_PER_WIDTH = 4;

    /** Weyl's law is trusted from this mode on. Until then an index grows by at most a factor at a time. */
    private static final int TRUSTED_MODES = 500;

    private static final int MAX_GROWTH = 8;

    /** Up to this multiple of the highest index seen, the law is good for any index. */
    private static final double SHORT_REACH = 1.5;

    /** A list whose length is only known from Weyl's law is asked for with this much room. */
    private static final double ROOM = 1.05;

    /** No mesh has more unknowns, and sums of such numbers do not overflow. */
    private static final long MAX_INDEX = 1L << 61;

    private final Problem problem;
    private final ByValue choice;
    private final BiFunction<Method, Modes, Spectrum> solver;
    private final CountingFunction counts;
    private final SolvableIndices solvable = new SolvableIndices();

    /** The number of modes, once a given mesh or the end of the bound states has shown it. */
    private long total = MAX_INDEX;

    /** Whether there may be a last bound state. Only a request for the lowest modes may reach beyond that. */
    private boolean mayEnd;

    private double continuum = Double.POSITIVE_INFINITY;

    /** The best guess of the number of modes below the value. */
    private long count;

    /** Whether any window has been solved, and whether one has shown the count. */
    private boolean started;

    private boolean located;
    private @Nullable ToleranceException shortfall;

    private ModesByValue(Problem problem, ByValue choice, BiFunction<Method, Modes, Spectrum> solver) {
        this.problem = problem;
        this.choice = choice;
        this.solver = solver;
        counts = new CountingFunction(Selection.eigenvalueOf(choice));
    }

    /** The solver takes a method and a range of indices. */
    public static Spectrum solve(
            Problem problem, Method method, ByValue choice, BiFunction<Method, Modes, Spectrum> solver) {
        return new ModesByValue(problem, choice, solver).solve(method);
    }

    private Spectrum solve(Method method) {
        boolean loosened = method.tolerance().orElse(1) < SEARCH_TOLERANCE;
        Selection selection = locate(loosened ? method.withTolerance(SEARCH_TOLERANCE) : method);
        boolean done = !loosened && selection.isComplete();
        // A few nearest modes may all lie on one side, and of many about half do.
        long nearest = Math.min(MAX_INDEX, choice.nearest());
        long margin = MARGIN + Math.min(nearest, MAX_SEARCH_MARGIN + nearest / 8 * 5);
        while (!done) {
            selection = select(method, choice.nearest() == 0 ? 1 : count + 1 - margin, count + margin);
            done = selection.isComplete();
            margin = Math.min(MAX_INDEX, 2 * margin + MARGIN);
            count = selection.straddles() ? count : roomy(Math.min(counts.estimate(), (double) MAX_GROWTH * count));
        }
        if (shortfall != null) {
            throw new ToleranceException(String.valueOf(shortfall.getMessage()), selection.spectrum());
        }
        return selection.spectrum();
    }

    private long roomy(double estimate) {
        return (long) Math.min((double) total, (choice.nearest() == 0 ? ROOM : 1) * estimate);
    }

    /** Sets the count, and returns the last window. */
    private Selection locate(Method method) {
        Selection selection = select(method, 1, FIRST_WINDOW);
        if (!selection.straddles() && Selection.eigenvalueOf(choice) >= continuum) {
            // All bound states lie below the value. They may be infinitely many, which the solver then refuses.
            return select(method, 1, MAX_INDEX);
        }
        long margin = SEARCH_MARGIN;
        for (int tries = 1; !selection.straddles(); tries++) {
            double estimate = counts.estimate();
            long known = counts.atLeast();
            boolean bracketed = counts.atMost() < Long.MAX_VALUE;
            boolean trusted = known >= TRUSTED_MODES && Double.isFinite(estimate);
            boolean costly = choice.nearest() == 0
                    && !problem.isSeparable()
                    && method.tolerance().isPresent();
            if (costly && !bracketed && (trusted || estimate <= SHORT_REACH * known)) {
                // Here a window costs nearly as much as the list, and a list that is too long is refused at once.
                count = roomy(estimate);
                break;
            }
            count = (long) Math.min(
                    (double) total, bracketed || trusted ? estimate : Math.min(estimate, (double) MAX_GROWTH * known));
            if (tries % TRIES_PER_WIDTH == 0) {
                margin = Math.min(MAX_INDEX, 2 * margin);
                count = bracketed && tries > 2 * TRIES_PER_WIDTH ? known + (counts.atMost() - known) / 2 : count;
            }
            margin = Math.max(margin, Math.min(MAX_SEARCH_MARGIN, count / MAX_SEARCH_MARGIN));
            selection = select(method, count + 1 - margin, count + margin);
        }
        return selection;
    }

    /** Solves for a window, as far as it lies within the spectrum. */
    private Selection select(Method method, long from, long to) {
        // Asking for one bound state more than there are shows that this mesh agrees on their number.
        long last = solvable.instead(Math.min(to, mayEnd && count >= total ? total + 1 : total));
        // Where M is singular there are fewer modes than unknowns, and only a request for the lowest shows how many.
        boolean singular = !Formulation.of(problem.declaration()).hasMassThroughout();
        long first = mayEnd || singular ? 1 : Math.max(1, from - (to - last));
        boolean given = method.tolerance().isEmpty();
        Spectrum window;
        try {
            window = window(
                    method,
                    first > 1 ? Modes.range(first, last) : Modes.atMost(last < MAX_INDEX ? last : Long.MAX_VALUE));
        } catch (ComputationException failure) {
            if (!given) {
                throw failure;
            }
            solvable.failed(last, failure);
            return select(method, from, to);
        }
        solvable.solved(last);
        started = true;
        continuum = window.continuum().orElse(continuum);
        mayEnd |= !given && (window.continuum().isPresent() || window.last() < last);
        total = given
                ? Math.min(total, window.last() < last ? window.last() : window.unknowns())
                : window.last() < last ? window.last() : window.last() > total ? MAX_INDEX : total;
        if (window.count() > 0) {
            counts.add(window);
        }
        Selection selection = new Selection(window, choice, window.last() >= total);
        located |= selection.straddles();
        count = selection.straddles() ? selection.below() : count;
        return selection;
    }

    private Spectrum window(Method method, Modes range) {
        shortfall = null;
        try {
            return solver.apply(method, range);
        } catch (ToleranceException missed) {
            shortfall = missed;
            return missed.best();
        } catch (BadValueException notTheCount) {
            throw notTheCount;
        } catch (IllegalArgumentException refusal) {
            if (!started) {
                throw refusal;
            }
            throw new IllegalArgumentException(howMany(method) + ": " + refusal.getMessage(), refusal);
        }
    }

    private String howMany(Method method) {
        String below = " modes lie " + new ByValue(choice.value(), 0, choice.hertz());
        if (located) {
            // A count at the loose tolerance is good to some four digits.
            return method.tolerance().isEmpty()
                    ? count + below
                    : "about " + new BigDecimal(count, new MathContext(4)).toPlainString() + below;
        }
        double estimate = counts.estimate();
        return "at least " + counts.atLeast() + below
                + (Double.isFinite(estimate) && Selection.eigenvalueOf(choice) < continuum
                        ? String.format(Locale.ROOT, ", and by Weyl's law about %.2g", estimate)
                        : "");
    }
}
