package iga.cli.command;

import iga.cli.output.Console;
import iga.cli.settings.Settings;
import java.io.IOException;

/** A subcommand of {@code iga}. */
public interface Command {
    /** Returns its options and help. */
    Usage usage();

    /**
     * Runs it.
     *
     * @return the exit code: 0 when done, 1 when the results show a failure
     * @throws IllegalArgumentException for bad input
     * @throws IOException if the results cannot be written
     */
    int run(Settings settings, Console console) throws IOException;
}
