package iga.cli;

import iga.api.spi.ComputationException;
import iga.cli.output.ClosedPipeException;
import iga.cli.output.Console;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;

/** The {@code iga} command: it runs a subcommand, and turns whatever goes wrong into one line and an exit code. */
public final class Main {
    private static final int DONE = 0;
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;
    private static final int INTERRUPTED = 130;

    private Main() {}

    /** Runs the command in this process, and ends the process. */
    public static void main(String[] arguments) {
        System.exit(run(List.of(arguments), Console.system()));
    }

    /** Runs the command on a console, and returns its exit code. */
    public static int run(List<String> arguments, Console console) {
        try {
            return CommandLines.execute(arguments, console);
        } catch (IOException | RuntimeException | Error failure) {
            int code = report(failure, console);
            if (console.environment().containsKey("IGA_DEBUG")) {
                failure.printStackTrace(console.err());
            }
            return code;
        }
    }

    private static int report(Throwable failure, Console console) {
        if (failure instanceof UncheckedIOException wrapper && wrapper.getCause() != null) {
            return report(wrapper.getCause(), console);
        }
        if (failure instanceof ClosedPipeException) {
            return DONE;
        }
        if (failure instanceof CancellationException) {
            console.report("interrupted");
            return INTERRUPTED;
        }
        if (failure instanceof OutOfMemoryError) {
            console.report("the problem does not fit in the Java heap of "
                    + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MiB; ask for fewer elements or modes, or for more heap, as with JAVA_OPTS=-Xmx8g");
            return BAD_INPUT;
        }
        boolean badInput = failure instanceof IllegalArgumentException;
        if (badInput || failure instanceof ComputationException || failure instanceof IOException) {
            console.report(Objects.requireNonNullElse(failure.getMessage(), failure.toString()));
        } else {
            console.report("internal error: " + failure + " (set IGA_DEBUG=1 to see where)");
        }
        return badInput ? BAD_INPUT : FAILED;
    }
}
