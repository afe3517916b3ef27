package iga.cli;

import iga.cli.command.Usage;
import iga.cli.settings.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A subcommand's arguments, sorted out.
 *
 * @param flags the values given to each option, by its name
 * @param problemFile the name of the problem file, if there is one
 */
record Arguments(Map<String, List<String>> flags, @Nullable String problemFile) {
    /** The name under which a request for help stands among the flags. */
    static final String HELP = "help";

    /** The name under which a request for the version stands among the flags. */
    static final String VERSION = "version";

    /** Starting picocli takes a third of a small run, so it is left out when there is nothing for it to decide. */
    static Arguments parse(String command, Usage usage, List<String> words) {
        Optional<Arguments> plain = plain(usage, words);
        return plain.isPresent() ? plain.get() : CommandLines.parse(command, usage, words);
    }

    /** Reads words that are only known flags, each followed by its value, and perhaps a problem file. */
    static Optional<Arguments> plain(Usage usage, List<String> words) {
        Map<String, Option> byFlag = new HashMap<>();
        for (Option option : usage.options()) {
            byFlag.put(option.flag(), option);
        }
        Map<String, List<String>> flags = new HashMap<>();
        String problemFile = null;
        for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
            String word = rest.next();
            Option option = byFlag.get(word);
            if (usage.takesProblemFile() && problemFile == null && !word.startsWith("-")) {
                problemFile = word;
            } else if (option == null || option.kind() == Option.Kind.SWITCH || !rest.hasNext()) {
                return Optional.empty();
            } else {
                String value = rest.next();
                List<String> values = new ArrayList<>(flags.getOrDefault(option.name(), List.of()));
                if (resemblesFlag(value) || (!values.isEmpty() && option.kind() != Option.Kind.REPEATED)) {
                    return Optional.empty();
                }
                values.add(value);
                flags.put(option.name(), values);
            }
        }
        return Optional.of(new Arguments(flags, problemFile));
    }

    /**
     * Refuses words from which cmd.exe has removed a caret, its escape character, since 2^3 would be read as 23.
     * PowerShell and other programs start iga.bat through cmd.exe, and quote only the words that have spaces.
     *
     * @param cmdLine the line with which cmd.exe was started, which iga.bat passes on
     */
    static void requireEveryCaret(String cmdLine, List<String> words) {
        int launcher = cmdLine.toLowerCase(Locale.ROOT).indexOf("iga.bat");
        if (launcher >= 0 && carets(cmdLine.substring(launcher)) > carets(String.join("", words))) {
            throw new IllegalArgumentException("cmd.exe has removed a ^ from the arguments; write ** for a power, or"
                    + " put a space in the formula so that it is passed in quotes");
        }
    }

    private static long carets(String text) {
        return text.chars().filter(character -> character == '^').count();
    }

    private static boolean resemblesFlag(String value) {
        return value.startsWith("--") || value.startsWith("-h") || value.startsWith("-V");
    }
}
