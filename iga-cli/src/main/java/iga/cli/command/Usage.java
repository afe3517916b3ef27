package iga.cli.command;

import iga.cli.settings.Option;
import java.util.List;

/**
 * What a subcommand takes, and its help.
 *
 * @param summary one sentence on what it does
 * @param takesProblemFile whether a TOML file may set its options
 * @param options its options, in the order of the help
 * @param examples whole command lines, each starting with {@code iga}
 */
public record Usage(String summary, boolean takesProblemFile, List<Option> options, List<String> examples) {
    /** Returns this usage with other options. */
    public Usage with(List<Option> others) {
        return new Usage(summary, takesProblemFile, others, examples);
    }
}
