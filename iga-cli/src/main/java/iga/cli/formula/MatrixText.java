package iga.cli.formula;

import iga.cli.text.Messages;
import java.util.ArrayList;
import java.util.List;

/** Splits a matrix, written [[a, b], [b, c]], or a vector, written [a, b], into the formulas of its entries. */
public final class MatrixText {
    private MatrixText() {}

    static boolean isMatrix(String text) {
        return text.strip().startsWith("[");
    }

    static List<List<String>> rows(String text) {
        String fault = "a matrix is written row by row, as in [[2,1],[1,2]], got " + Messages.quote(text);
        return items(text, fault).stream().map(row -> items(row, fault)).toList();
    }

    /** Returns the formula of each of so many components. A single one has no brackets. */
    public static List<String> components(String text, int count) {
        if (count == 1) {
            return List.of(text);
        }
        String fault = "expected a vector of " + count + " formulas, as in [x" + ", 0".repeat(count - 1) + "], got "
                + Messages.quote(text);
        List<String> items = items(text, fault);
        if (items.size() != count) {
            throw new IllegalArgumentException(fault);
        }
        return items;
    }

    /** The items of one list in square brackets. */
    private static List<String> items(String list, String fault) {
        String text = list.strip();
        List<String> items = new ArrayList<>();
        int depth = 0;
        int start = 1;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
            boolean last = i == text.length() - 1;
            if (text.charAt(0) != '[' || (depth == 0) != last || (last && c != ']')) {
                throw new IllegalArgumentException(fault);
            }
            if (last || (c == ',' && depth == 1)) {
                items.add(text.substring(start, i).strip());
                start = i + 1;
            }
        }
        if (items.contains("")) {
            throw new IllegalArgumentException(fault);
        }
        return items;
    }
}
