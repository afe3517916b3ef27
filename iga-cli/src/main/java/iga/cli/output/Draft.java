package iga.cli.output;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.concurrent.ThreadLocalRandom;

/** A hidden file beside a target, which either takes the target's place in one step or vanishes. */
final class Draft {
    private final Path target;
    private final Path file;
    private boolean inPlace;

    Draft(Path target) {
        this.target = target;
        long random = ThreadLocalRandom.current().nextLong();
        this.file = target.resolveSibling(".iga-" + Long.toHexString(random) + ".part");
    }

    OutputStream open() throws IOException {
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

    /** Only root may give a file away. Anyone else keeps its owner by copying into it. */
    void publish() throws IOException {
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

    void discard() {
        file.toFile().delete();
    }
}
