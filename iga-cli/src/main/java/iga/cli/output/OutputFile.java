package iga.cli.output;

import iga.cli.text.Messages;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A place for results. Make it before computing, since that refuses a path that cannot be written. A regular file then
 * appears whole or not at all; a pipe or a device is written as it is.
 */
public final class OutputFile {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int MAX_LINKS = 40;
    private static final Path STANDARD_OUTPUT = Path.of("/dev/stdout");

    private final Path name;
    private final @Nullable Path regularFile;
    private final @Nullable OutputStream stream;

    /** Writes the bytes of a file. */
    @FunctionalInterface
    public interface Content {
        /** Writes to a buffered stream, and leaves it open. */
        void writeTo(OutputStream out) throws IOException;
    }

    private OutputFile(Path name, @Nullable Path regularFile, @Nullable OutputStream stream) {
        this.name = name;
        this.regularFile = regularFile;
        this.stream = stream;
    }

    /** Returns the console's standard output. */
    public static OutputFile standardOutput(Console console) {
        return new OutputFile(STANDARD_OUTPUT, null, console.out());
    }

    /**
     * Returns the file at a path. A symbolic link stays a link, and the file that it names is written.
     *
     * @throws IllegalArgumentException if the file cannot be written
     */
    public static OutputFile of(Path path) {
        try {
            if (Files.isDirectory(path)) {
                throw new IOException("it is a folder");
            }
            boolean exists = Files.exists(path);
            if (exists && !Files.isWritable(path)) {
                throw new IOException("permission denied");
            }
            Path target = exists && !Files.isRegularFile(path) ? null : followLinks(path);
            if (target != null) {
                Drafts.probe(target);
            }
            return new OutputFile(path, target, null);
        } catch (IOException e) {
            throw new IllegalArgumentException("cannot write " + path + ": " + Messages.reason(e), e);
        }
    }

    /**
     * Makes a folder for output files, with its parents, unless it exists.
     *
     * @throws IllegalArgumentException if that cannot be done
     */
    public static Path folder(Path path) {
        try {
            if (Files.isDirectory(path)) {
                return path;
            }
            if (Files.exists(path)) {
                throw new IOException("it is a file");
            }
            return Files.createDirectories(path);
        } catch (IOException e) {
            throw new IllegalArgumentException("cannot make the folder " + path + ": " + Messages.reason(e), e);
        }
    }

    /** Tells whether what is written goes to a regular file, and so cannot get mixed up with a progress bar. */
    public boolean isRegularFile() {
        return regularFile != null || Files.isRegularFile(name);
    }

    /** Writes the content. If that fails in any way, a regular file that was there stays as it was. */
    public void write(Content content) throws IOException {
        try (Drafts drafts = new Drafts()) {
            write(content, drafts);
            try {
                drafts.publish();
            } catch (IOException e) {
                throw failure(e);
            }
        }
    }

    /** Writes the content, which replaces a regular file only when the drafts are published. */
    public void write(Content content, Drafts drafts) throws IOException {
        try {
            if (stream != null) {
                copy(content, stream);
            } else if (regularFile == null) {
                try (OutputStream out = Files.newOutputStream(name, StandardOpenOption.APPEND)) {
                    copy(content, out);
                }
            } else {
                try (OutputStream out = drafts.open(regularFile)) {
                    copy(content, out);
                }
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private IOException failure(IOException cause) {
        return regularFile == null && Descriptors.isClosedPipe(cause, name)
                ? new ClosedPipeException(cause)
                : new IOException("cannot write " + name + ": " + Messages.reason(cause), cause);
    }

    private static void copy(Content content, OutputStream out) throws IOException {
        OutputStream buffered = new BufferedOutputStream(out, BUFFER_BYTES);
        content.writeTo(buffered);
        buffered.flush();
    }

    /** Returns the end of a chain of links, or null if it passes through a descriptor that the shell has opened. */
    private static @Nullable Path followLinks(Path path) throws IOException {
        Path target = path.toAbsolutePath();
        for (int links = 0; links < MAX_LINKS; links++) {
            Path parent = Objects.requireNonNull(target.getParent());
            if (!Files.isDirectory(parent)) {
                throw new IOException("there is no folder " + parent);
            }
            Path folder = parent.toRealPath();
            if (folder.endsWith("fd") && (folder.startsWith("/proc") || folder.startsWith("/dev"))) {
                if (!Files.exists(target)) {
                    throw new IOException("the descriptor is not open");
                }
                return null;
            }
            if (!Files.isSymbolicLink(target)) {
                return target;
            }
            target = folder.resolve(Files.readSymbolicLink(target));
        }
        throw new IOException("too many symbolic links");
    }
}
