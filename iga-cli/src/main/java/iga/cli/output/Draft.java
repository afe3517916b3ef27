package iga.cli.output;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.concurrent.ThreadLocalRandom;

/** A hidden file beside a target, which either takes the target's place in one step or vanishes, on Ctrl-C too. */
final class Draft implements AutoCloseable {
    private final Path target;
    private final Path file;
    private final Thread onExit = new Thread(this::discard);
    private boolean discarded;
    private boolean inPlace;

    Draft(Path target) {
        this.target = target;
        long random = ThreadLocalRandom.current().nextLong();
        this.file = target.resolveSibling(".iga-" + Long.toHexString(random) + ".part");
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    /** Fails as writing the target would, and leaves nothing behind. */
    static void probe(Path target) throws IOException {
        try (Draft draft = new Draft(target)) {
            draft.open().close();
            // Only the target's own name can show that it is too long for the file system.
            Files.readAttributes(target, BasicFileAttributes.class);
        } catch (NoSuchFileException e) {
            if (!target.toString().equals(e.getFile())) {
                throw e;
            }
        }
    }

    synchronized OutputStream open() throws IOException {
        if (discarded) {
            throw new IOException("interrupted");
        }
        OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
        try {
            PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
            if (view != null && Files.exists(target)) {
                PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
                view.setPermissions(old.permissions());
                inPlace = !takesOwner(view, old);
            }
            return out;
        } catch (IOException e) {
            out.close();
            throw e;
        }
    }

    /** Only root may give a file away. Anyone else keeps its owner by copying into it, and Ctrl-C waits for that. */
    synchronized void publish() throws IOException {
        if (inPlace) {
            try (InputStream in = Files.newInputStream(file);
                    OutputStream out = Files.newOutputStream(
                            target, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING)) {
                in.transferTo(out);
            }
        } else {
            Files.move(file, target, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    private static boolean takesOwner(PosixFileAttributeView view, PosixFileAttributes old) throws IOException {
        PosixFileAttributes own = view.readAttributes();
        try {
            if (!own.group().equals(old.group())) {
                view.setGroup(old.group());
            }
            if (!own.owner().equals(old.owner())) {
                view.setOwner(old.owner());
            }
            return true;
        } catch (IOException notPermitted) {
            return false;
        }
    }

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
        file.toFile().delete();
    }
}
