package iga.cli.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** What stands behind this process's streams, which Java 17 has no direct way to ask. */
public final class Descriptors {
    private static final int FILE_TYPE_BITS = 0xF000;
    private static final int PIPE = 0x1000;

    private Descriptors() {}

    /** The launcher knows and says so in a property; Linux shows it in /proc; elsewhere the console must do. */
    @SuppressWarnings("SystemConsoleNull")
    static boolean errorIsTerminal() {
        if ("dumb".equals(System.getenv("TERM"))) {
            return false;
        }
        String told = System.getProperty("iga.terminal");
        if (told != null) {
            return Boolean.parseBoolean(told);
        }
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return System.console() != null;
        }
    }

    /** The system translates its messages, so the kind of file decides where the words do not. */
    static boolean isClosedPipe(IOException failure, Path file) {
        return String.valueOf(failure.getMessage()).toLowerCase(Locale.ROOT).contains("pipe") || isPipe(file);
    }

    /** Tells whether a file is a pipe, named or not. */
    public static boolean isPipe(Path file) {
        try {
            return Files.getAttribute(file, "unix:mode") instanceof Integer mode && (mode & FILE_TYPE_BITS) == PIPE;
        } catch (IOException | UnsupportedOperationException notUnix) {
            return false;
        }
    }
}
