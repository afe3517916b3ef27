package iga.cli.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;

/**
 * Files that replace their targets together or not at all. Ctrl-C deletes them, or, once they are being published, waits
 * until all are in place.
 */
public final class Drafts implements AutoCloseable {
    private final List<Draft> drafts = new ArrayList<>();
    private final Thread onExit = new Thread(this::discard);
    private boolean discarded;

    /** Starts with no files. */
    public Drafts() {
        try {
            Runtime.getRuntime().addShutdownHook(onExit);
        } catch (IllegalStateException exiting) {
            discarded = true;
        }
    }

    /** Fails as writing the target would, and leaves nothing behind. */
    static void probe(Path target) throws IOException {
        try (Drafts drafts = new Drafts()) {
            drafts.open(target).close();
            // Only the target's own name can show that it is too long for the file system.
            Files.readAttributes(target, BasicFileAttributes.class);
        } catch (NoSuchFileException e) {
            if (!target.toString().equals(e.getFile())) {
                throw e;
            }
        }
    }

    synchronized OutputStream open(Path target) throws IOException {
        requireRunning();
        Draft draft = new Draft(target);
        drafts.add(draft);
        return draft.open();
    }

    /** Moves each file into its place, in the order in which they were written. */
    public synchronized void publish() throws IOException {
        requireRunning();
        for (Draft draft : drafts) {
            draft.publish();
        }
    }

    private void requireRunning() {
        if (discarded) {
            throw new CancellationException("interrupted");
        }
    }

    /** Deletes what was not published. */
    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException exiting) {
            // Ctrl-C came just now, and the hook has nothing left to do.
        }
    }

    private synchronized void discard() {
        discarded = true;
        drafts.forEach(Draft::discard);
    }
}
