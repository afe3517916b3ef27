package iga.cli.geometry;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.StringTokenizer;

/** The lines of a text that are neither blank nor comments, read in turn as names or as rows of numbers. */
final class Rows {
    /** What {@link #ahead} says of a row that is not all numbers, and of the end of the text. */
    static final int NAME = 0;

    static final int END = -1;

    private static final int LOOKAHEAD = 3;

    private record Row(int line, String text) {}

    private final Iterator<String> lines;
    private final List<Row> coming = new ArrayList<>();
    private int linesSeen;
    private int line;

    Rows(String text) {
        lines = text.lines().iterator();
        fill();
    }

    private void fill() {
        while (coming.size() < LOOKAHEAD && lines.hasNext()) {
            String text = lines.next();
            linesSeen++;
            for (char mark : new char[] {'#', '%'}) {
                text = text.indexOf(mark) < 0 ? text : text.substring(0, text.indexOf(mark));
            }
            if (Numerals.words(text).hasMoreTokens()) {
                coming.add(new Row(linesSeen, text));
            }
        }
    }

    /** The number of the line that was read last. */
    int line() {
        return line;
    }

    /** How many numbers the next row holds, or one of the two after it. */
    int ahead(int rows) {
        if (rows >= coming.size()) {
            return END;
        }
        StringTokenizer words = Numerals.words(coming.get(rows).text);
        int count = 0;
        for (; words.hasMoreTokens(); count++) {
            if (!Numerals.isNumber(words.nextToken())) {
                return NAME;
            }
        }
        return count;
    }

    /** Whether the next row starts with a word. One that only ends in something else is a faulty row of numbers. */
    boolean startsWithWord() {
        return !coming.isEmpty()
                && !Numerals.isNumber(Numerals.words(coming.get(0).text).nextToken());
    }

    String next(String what) {
        if (coming.isEmpty()) {
            throw new IllegalArgumentException("the file ends here, before " + what);
        }
        Row row = coming.remove(0);
        line = row.line;
        fill();
        return row.text;
    }

    double[] numbers(String what, int count) {
        return Numerals.read(next(what), what, count, count, " on one line");
    }

    int[] integers(String what, int least, int most) {
        return Numerals.whole(Numerals.read(next(what), what, least, most, " on one line"), what);
    }
}
