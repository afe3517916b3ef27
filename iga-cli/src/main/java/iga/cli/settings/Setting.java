package iga.cli.settings;

import iga.cli.text.Messages;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/**
 * What the user gave for one option.
 *
 * @param values the texts, one unless the option repeats
 * @param origin where they stand, for messages: the flag, or the file, line and key
 * @param folder what a relative path among them starts from
 * @param fromFile whether they stand in the problem file
 */
record Setting(List<String> values, String origin, Path folder, boolean fromFile) {
    /** Returns the path that a name among the values stands for. */
    Path resolve(String name) {
        // TOML reads "results\table.csv" with a tab in it.
        if (!Messages.oneLine(name).equals(name)) {
            throw new IllegalArgumentException("the path " + Messages.quote(name)
                    + " holds a control character; in a problem file, write a path with / or in single quotes");
        }
        try {
            return folder.resolve(name);
        } catch (InvalidPathException e) {
            throw name.matches("\\p{ASCII}*") ? e : new IllegalArgumentException(Messages.beyondLocale(name), e);
        }
    }

    IllegalArgumentException refusal(String message) {
        return new IllegalArgumentException(origin + ": " + message);
    }

    IllegalArgumentException refusal(IllegalArgumentException cause) {
        return new IllegalArgumentException(origin + ": " + cause.getMessage(), cause);
    }
}
