package iga.engine.result;

import iga.api.result.Eigenmodes;
import iga.api.result.Matrices;
import iga.api.result.Spectrum;
import java.util.StringJoiner;
import java.util.function.LongToDoubleFunction;

/** A result as one line, for jshell, a log or a debugger. It starts no solve, and is short however many modes there are. */
public final class Summary {
    /** What an eigenfunction says of itself. */
    public static final String EIGENFUNCTION = "eigenfunction, to evaluate with atPosition, values or gradients";

    private static final int SHOWN = 10;

    private Summary() {}

    public static String of(Eigenmodes modes) {
        return modes.count() == 0
                ? "no modes"
                : "modes " + modes.first() + ".." + modes.last() + " "
                        + numbers(modes.count(), i -> modes.eigenvalue(modes.first() + i));
    }

    public static String of(Spectrum spectrum) {
        String warnings = spectrum.warnings().isEmpty() ? "" : "; warnings " + spectrum.warnings();
        return of((Eigenmodes) spectrum) + " of " + spectrum.unknowns() + " unknowns" + warnings + "; "
                + spectrum.method();
    }

    public static String of(Matrices matrices) {
        return "K and M of size " + matrices.size();
    }

    /** Lists the first few of some numbers. */
    public static String numbers(long count, LongToDoubleFunction number) {
        StringJoiner text = new StringJoiner(", ", "[", count > SHOWN ? ", ...]" : "]");
        for (long i = 0; i < Math.min(count, SHOWN); i++) {
            text.add(Double.toString(number.applyAsDouble(i)));
        }
        return text.toString();
    }
}
