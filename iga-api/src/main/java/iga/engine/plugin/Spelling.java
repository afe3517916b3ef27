package iga.engine.plugin;

import java.util.Collection;
import java.util.TreeSet;

/** The sentences that follow an unknown name. Each begins with a space. */
public final class Spelling {
    private Spelling() {}

    public static String available(Collection<String> known) {
        return known.isEmpty() ? " There are none." : " Available: " + String.join(", ", new TreeSet<>(known)) + ".";
    }

    /** Empty unless a known name is a slip of the hand away. */
    public static String suggestion(String typed, Collection<String> known) {
        String suggestion = "";
        int least = Math.min(3, typed.length() / 3 + 1) + 1;
        for (String name : new TreeSet<>(known)) {
            int distance = Math.abs(name.length() - typed.length()) < least ? distance(typed, name) : least;
            if (distance < least) {
                least = distance;
                suggestion = " Did you mean " + name + "?";
            }
        }
        return suggestion;
    }

    /** Levenshtein's distance: the fewest insertions, deletions and replacements. */
    private static int distance(String from, String to) {
        int[] row = new int[to.length() + 1];
        for (int j = 0; j < row.length; j++) {
            row[j] = j;
        }
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                int replaced = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
