package iga.engine.selection;

import iga.api.method.Modes.ByValue;
import iga.api.result.Spectrum;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;

/** The modes that a choice by value takes from a window of the spectrum, and those about which it cannot be sure. */
final class Selection {
    /** The relative error of an eigenvalue on a given mesh. Copies of a repeated eigenvalue differ by less. */
    private static final double ROUNDING = 1e-11;

    /** An error estimate is relative to the eigenvalue, or near zero to this share of the distance to its neighbours. */
    private static final double SHARE_OF_GAP = 0.01;

    private final Spectrum window;
    private final ByValue choice;

    /** Whether the spectrum has no mode above the window. */
    private final boolean endsSpectrum;

    private final double span;
    private final long below;
    private final long first;
    private final long last;

    /** The run of modes that are listed, or that errors within the estimates could put in the list. */
    private final long firstCandidate;

    private final long lastCandidate;

    /** The lowest listed mode that may lie on or above the value. */
    private final long firstDoubtful;

    Selection(Spectrum window, ByValue choice, boolean endsSpectrum) {
        this.window = window;
        this.choice = choice;
        this.endsSpectrum = endsSpectrum;
        span = window.count() == 0 ? 0 : window.eigenvalue(window.last()) - window.eigenvalue(window.first());
        double target = eigenvalueOf(choice);
        below = firstWhere(window.first(), window.last(), mode -> window.eigenvalue(mode) >= target) - 1;
        long size = Math.min(choice.nearest(), window.count());
        first = choice.nearest() == 0
                ? window.first()
                : firstWhere(
                        window.first(), window.last() - size, mode -> offset(mode, 0) + offset(mode + size, 0) >= 0);
        last = choice.nearest() == 0 ? below : first + size - 1;
        // How far from the value a listed mode may lie; below a value, a mode is in doubt if it may lie on it.
        double reach = choice.nearest() == 0 || size == 0 ? 0 : Math.max(-offset(first, -1), offset(last, 1));
        firstCandidate = firstWhere(window.first(), first - 1, mode -> offset(mode, 1) >= -reach);
        lastCandidate = firstWhere(last + 1, window.last(), mode -> offset(mode, -1) > reach) - 1;
        firstDoubtful = firstWhere(first, last, mode -> offset(mode, 1) >= 0);
    }

    static double eigenvalueOf(ByValue choice) {
        return choice.hertz() ? Math.pow(2 * Math.PI * choice.value(), 2) : choice.value();
    }

    /** The first mode of a range from which on a condition holds, or the one after the range. It is sought from the top. */
    private static long firstWhere(long from, long to, LongPredicate holds) {
        long low = from;
        for (long high = to + 1; low < high; ) {
            long middle = Math.max(low + (high - low) / 2, high - 1 - (to + 1 - high));
            if (holds.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** How far a mode lies above the value, in the value's unit, once it is moved by a multiple of its error. */
    private double offset(long mode, int errors) {
        double eigenvalue = window.eigenvalue(mode) + (errors == 0 ? 0 : errors * error(mode));
        double measured = choice.hertz()
                ? Math.copySign(Math.sqrt(Math.abs(eigenvalue)), eigenvalue) / (2 * Math.PI)
                : eigenvalue;
        return measured - choice.value();
    }

    private double error(long mode) {
        double scale = Math.max(Math.abs(window.eigenvalue(mode)), SHARE_OF_GAP * span);
        return scale * Math.max(ROUNDING, window.errorEstimate(mode).orElse(0));
    }

    /** How many modes lie below the value, if {@link #straddles}. */
    long below() {
        return below;
    }

    /** Whether the window has modes on both sides of the value, as far as the spectrum has. */
    boolean straddles() {
        return (window.first() == 1 || below >= window.first()) && (endsSpectrum || below < window.last());
    }

    /** Whether no mode outside the window could belong in the list. */
    boolean isComplete() {
        return straddles()
                && (window.first() == 1 || (choice.nearest() > 0 && firstCandidate > window.first()))
                && (endsSpectrum || lastCandidate < window.last());
    }

    Spectrum spectrum() {
        return new SelectedSpectrum(window, first, last, choice.nearest() == 0 ? doubtsBelow() : doubtsNear());
    }

    private List<String> doubtsBelow() {
        List<String> doubts = new ArrayList<>();
        if (firstDoubtful <= last) {
            doubts.add(modes(firstDoubtful, last) + " listed, but within " + errors() + " may not lie " + choice);
        }
        if (lastCandidate > last) {
            doubts.add(modes(last + 1, lastCandidate) + " not listed, but within " + errors() + " may lie " + choice);
        }
        return doubts;
    }

    private List<String> doubtsNear() {
        List<String> doubts = new ArrayList<>();
        if (firstCandidate < first) {
            doubts.add(modes(firstCandidate, first - 1) + rival());
        }
        if (lastCandidate > last) {
            doubts.add(modes(last + 1, lastCandidate) + rival());
        }
        if (window.count() < choice.nearest()) {
            doubts.add(choice + " were asked for, but there " + (window.count() == 1 ? "is" : "are") + " only "
                    + window.count());
        }
        return doubts;
    }

    private String rival() {
        return " not listed, but within " + errors() + " may be among " + choice;
    }

    private String errors() {
        return window.errorEstimate(window.first()).isPresent() ? "the error estimates" : "rounding";
    }

    private String modes(long from, long to) {
        return from == to
                ? "mode " + from + " (eigenvalue " + window.eigenvalue(from) + ") is"
                : "modes " + from + ".." + to + " (eigenvalues from " + window.eigenvalue(from) + ") are";
    }
}
