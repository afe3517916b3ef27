package iga.cli.formula;

import iga.cli.text.Messages;
import java.util.ArrayList;
import java.util.List;

/** Splits a matrix, written [[a, b], [b, c]], into the formulas of its entries. */
final class MatrixText {
    private MatrixText() {}

    static boolean isMatrix(String text) {
        return text.strip().startsWith("[");
    }

    static List<List<String>> rows(String text) {
        return items(text, text).stream().map(row -> items(row, text)).toList();
    }

    /** The items of one list in square brackets. */
    private static List<String> items(String list, String matrix) {
        String text = list.strip();
        List<String> items = new ArrayList<>();
        int depth = 0;
        int start = 1;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
            boolean last = i == text.length() - 1;
            if (text.charAt(0) != '[' || (depth == 0) != last || (last && c != ']')) {
                throw malformed(matrix);
            }
            if (last || (c == ',' && depth == 1)) {
                items.add(text.substring(start, i).strip());
                start = i + 1;
            }
        }
        if (items.contains("")) {
            throw malformed(matrix);
        }
        return items;
    }

    private static IllegalArgumentException malformed(String matrix) {
        return new IllegalArgumentException(
                "a matrix is written row by row, as in [[2,1],[1,2]], got " + Messages.quote(matrix));
    }
}
