package iga.cli.output;

import iga.cli.text.Messages;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.BooleanSupplier;

/**
 * What a run sees of the process around it.
 *
 * @param out where results go
 * @param err where everything else goes
 * @param environment the environment variables
 * @param folder what relative paths start from
 * @param watched tells whether {@code err} is a terminal
 */
public record Console(
        OutputStream out, PrintStream err, Map<String, String> environment, Path folder, BooleanSupplier watched) {

    /** Returns this process's console. Its {@code out} reports write errors, which {@code System.out} hides. */
    public static Console system() {
        return new Console(
                new FileOutputStream(FileDescriptor.out),
                System.err,
                System.getenv(),
                Path.of(""),
                Descriptors::errorIsTerminal);
    }

    /** Writes text to {@code out}. */
    public void print(String text) throws IOException {
        OutputFile.standardOutput(this).write(stream -> stream.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Writes a warning to {@code err}, on one line. */
    public void warn(String message) {
        report("warning: " + message);
    }

    /** Writes a message to {@code err}, on one line. */
    public void report(String message) {
        err.println("iga: " + Messages.oneLine(message));
        err.flush();
    }
}
