package iga.cli.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;

/** Parts of error messages. */
public final class Messages {
    private static final int LONGEST_QUOTE = 120;

    private Messages() {}

    /** Returns a user's text in quotes, cut short if it is long. */
    public static String quote(String text) {
        return '"' + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + '"';
    }

    /** Returns the text on one line, with nothing in it that a terminal would obey. */
    public static String oneLine(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (Character.isISOControl(characters[i])) {
                characters[i] = Character.isWhitespace(characters[i]) ? ' ' : '?';
            }
        }
        return new String(characters);
    }

    /** Returns why a file operation failed, without the file's name. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
        return Objects.requireNonNullElse(reason, failure.getClass().getSimpleName());
    }

    /** Returns what to say of an argument or a path that the JVM cannot hold in the locale's character set. */
    public static String beyondLocale(String text) {
        return quote(text) + " does not fit the locale's character set, " + System.getProperty("native.encoding")
                + "; run with a locale that does and is installed, such as LC_ALL=C.UTF-8";
    }

    /** Returns what to say when the heap is full. */
    public static String outOfMemory() {
        return "the problem does not fit in the Java heap of "
                + (Runtime.getRuntime().maxMemory() >> 20)
                + " MiB; ask for fewer elements or modes, or for more heap, as with JAVA_OPTS=-Xmx8g";
    }

    /** Returns a message that refuses a name, suggests the nearest valid one and lists them all. */
    public static String unknown(String kind, String name, Collection<String> valid) {
        return "no " + kind + " " + quote(name) + ". " + alternatives(name, valid);
    }

    /** Returns the sentences that suggest the nearest valid name and list them all. */
    public static String alternatives(String name, Collection<String> valid) {
        String typed = name.substring(0, Math.min(name.length(), LONGEST_QUOTE)).toLowerCase(Locale.ROOT);
        String suggestion = valid.stream()
                .min(Comparator.comparingInt(candidate -> distance(typed, candidate.toLowerCase(Locale.ROOT))))
                .filter(nearest -> 2 * distance(typed, nearest.toLowerCase(Locale.ROOT)) <= typed.length())
                .map(nearest -> "Did you mean " + nearest + "? ")
                .orElse("");
        return suggestion + "Available: " + String.join(", ", valid) + ".";
    }

    /** Levenshtein's distance, except that a name and its abbreviation count as neighbours. */
    private static int distance(String from, String to) {
        if (Math.min(from.length(), to.length()) >= 3 && (from.startsWith(to) || to.startsWith(from))) {
            return 1;
        }
        int[] row = new int[to.length() + 1];
        for (int j = 0; j < row.length; j++) {
            row[j] = j;
        }
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                int replace = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replace, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[to.length()];
    }
}
