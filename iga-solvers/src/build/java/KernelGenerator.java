import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Writes the implementations of iga.solvers.elimination.RowKernel, one for each bandwidth, during the build. The JIT keeps
 * the elimination window in registers only if each entry is a local variable, which takes straight-line code.
 *
 * <p>In the code written, with j and k counted from the current row: t{j}_{k} is what earlier rows have added to entry
 * (j, k), s{j} what they have added to the sum of row j, and y{j} to its right-hand side.
 */
public final class KernelGenerator {
    /** A periodic axis of degree 10. */
    private static final int MAX_WIDTH = 20;

    private final int width;

    private KernelGenerator(int width) {
        this.width = width;
    }

    /** Takes the folder of the package to write to. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        for (int width = 1; width <= MAX_WIDTH; width++) {
            write(folder, "RowKernel" + width, new KernelGenerator(width).kernel());
        }
        write(folder, "RowKernels", """
                final class RowKernels {
                    static final int MAX_WIDTH = %d;

                    static RowKernel of(int width) {
                        return switch (width) {
                            %s
                            default -> throw new IllegalArgumentException("no kernel for bandwidth " + width);
                        };
                    }
                }
                """.formatted(
                        MAX_WIDTH, each(1, MAX_WIDTH, w -> "case " + w + " -> new RowKernel" + w + "();")));
    }

    /** An unchanged file is left alone, so that nothing is compiled again. */
    private static void write(Path folder, String name, String body) throws IOException {
        String text = "// Written by src/build/java/KernelGenerator.java.\npackage iga.solvers.elimination;\n\n" + body;
        Path file = folder.resolve(name + ".java");
        if (!Files.exists(file) || !Files.readString(file).equals(text)) {
            Files.writeString(file, text);
        }
    }

    private static String each(int first, int last, IntFunction<String> line) {
        List<String> lines = new ArrayList<>();
        for (int i = first; i <= last; i++) {
            lines.add(line.apply(i));
        }
        return String.join("\n            ", lines);
    }

    private String kernel() {
        return "final class RowKernel" + width + " implements RowKernel {\n" + count() + factor() + back() + "}\n";
    }

    private String count() {
        return """
                    @Override
                    public void count(double[] rows, int from, int to, double shift, State state) {
                        %s
                        double mantissa = state.mantissa;
                        long exponent = 0;
                        long negative = 0;
                        for (int row = from; row < to; row++) {
                            %s
                            exponent += (bits >>> 52) & 0x7ff;
                            mantissa *= Double.longBitsToDouble((bits & 0xfffffffffffffL) | 0x3ff0000000000000L);
                            %s
                        }
                        %s
                        state.mantissa = mantissa;
                        state.exponent += exponent;
                        state.negative += (int) negative;
                    }
                """.formatted(transfer(false, true), pivot(), eliminate(), transfer(false, false));
    }

    private String factor() {
        return """
                    @Override
                    public void factor(double[] rows, int from, int to, double shift, State state, double[] factor) {
                        %s
                        long negative = 0;
                        for (int row = from; row < to; row++) {
                            %s
                            %s
                            double y = rows[at + %d] + y0;
                            factor[row * %d] = y * inverse;
                            %s
                        }
                        %s
                        state.negative += (int) negative;
                    }
                """.formatted(
                        transfer(true, true),
                        pivot(),
                        eliminate(),
                        2 * width + 2,
                        width + 1,
                        each(
                                1,
                                width,
                                j -> "factor[row * " + (width + 1) + " + " + j + "] = l" + j + "; "
                                        + carry("y" + (j - 1), j, "y", j < width ? "y" + j : "")),
                        transfer(true, false));
    }

    private String back() {
        return """
                    @Override
                    public void back(double[] factor, double[] forms, int from, int to, State state) {
                        %s
                        double energy = 0;
                        double mass = 0;
                        double work = 0;
                        double terms = 0;
                        for (int row = to - 1; row >= from; row--) {
                            double x0 = -factor[row * %d];
                            %s
                            int at = row * %d;
                            double k = forms[at] * x0;
                            double leading = forms[at + 1] * x0;
                            double m = leading;
                            double base = forms[at + %d] * x0;
                            %s
                            energy = Math.fma(k, k, energy);
                            mass = Math.fma(m, m, mass);
                            terms += Math.abs(leading * m);
                            work = Math.fma(m, forms[at + %d], work);
                            %s
                        }
                        %s
                        state.add(energy, mass, work, terms);
                    }
                """.formatted(
                each(1, width, j -> "double x" + j + " = state.window[" + j + "];"),
                width + 1,
                each(
                        1,
                        width,
                        i -> "x0 = Math.fma(factor[row * %d + %d], x%<d, x0);".formatted(width + 1, width + 1 - i)),
                2 * width + 4,
                2 * width + 3,
                each(
                        1,
                        width,
                        j -> "k = Math.fma(forms[at + %d], x%d - base, k); m = Math.fma(forms[at + %d], x%2$d, m);"
                                .formatted(2 * j, j, 2 * j + 1)),
                2 * width + 2,
                each(1, width, i -> "x" + (width + 1 - i) + " = x" + (width - i) + ";"),
                each(1, width, j -> "state.window[" + j + "] = x" + j + ";"));
    }

    /** Completes the current row: its sum u0, its entries u1 to uw, and from them its pivot. */
    private String pivot() {
        String entries = each(
                0,
                width,
                k -> "double u%d = Math.fma(-shift, rows[at + %d], rows[at + %d])%s;"
                        .formatted(k, 2 * k + 1, 2 * k, k == 0 ? " + s0" : k < width ? " + t0_" + k : ""));
        return """
                int at = row * %d;
                            %s
                            double pivot = %s;
                            double inverse = -1 / pivot;
                            long bits = Double.doubleToRawLongBits(pivot);
                            negative += bits >>> 63;""".formatted(2 * width + 3, entries, width == 1 ? "u0 - u1" : "(u0 - u1) - " + sum(2, width));
    }

    /** Summed as a tree, since the next row waits for it. */
    private static String sum(int first, int last) {
        int middle = (first + last) / 2;
        return first == last ? "u" + first : "(" + sum(first, middle) + " + " + sum(middle + 1, last) + ")";
    }

    /** Adds multiples of the current row to those below it, and moves the window down by one. */
    private String eliminate() {
        return each(
                1,
                width,
                j -> "double l%d = u%<d * inverse; ".formatted(j)
                        + carry("s" + (j - 1), j, "u0", j < width ? "s" + j : "")
                        + each(
                                j + 1,
                                width,
                                k -> carry(
                                        "t" + (j - 1) + "_" + (k - 1),
                                        j,
                                        "u" + k,
                                        k < width ? "t" + j + "_" + k : "")));
    }

    private static String carry(String target, int j, String entry, String earlier) {
        return earlier.isEmpty()
                ? "%s = l%d * %s; ".formatted(target, j, entry)
                : "%s = Math.fma(l%d, %s, %s); ".formatted(target, j, entry, earlier);
    }

    /** Moves the window between the state and local variables. */
    private String transfer(boolean withRightHandSide, boolean load) {
        List<String> names = new ArrayList<>();
        for (int j = 0; j < width; j++) {
            names.add("s" + j);
            for (int k = j + 1; k < width; k++) {
                names.add("t" + j + "_" + k);
            }
            if (withRightHandSide) {
                names.add("y" + j);
            }
        }
        String form = load ? "double %s = state.window[%d];" : "state.window[%2$d] = %1$s;";
        return each(0, names.size() - 1, i -> form.formatted(names.get(i), i));
    }
}
