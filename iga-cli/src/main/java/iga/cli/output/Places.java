package iga.cli.output;

import iga.cli.text.Messages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where a path leads once its symbolic links are followed, whether or not anything is there yet. */
public final class Places {
    /** As many as Linux follows. */
    private static final int MAX_LINKS = 40;

    private Places() {}

    /** Returns the absolute path with no link in it. A link to a missing file leads to that file. */
    public static Path real(Path path) {
        try {
            return real(path.toAbsolutePath(), MAX_LINKS);
        } catch (IOException e) {
            throw new IllegalArgumentException("cannot follow " + path + ": " + Messages.reason(e), e);
        }
    }

    /** Tells whether two paths lead to one file. */
    public static boolean meet(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException missing) {
            return real(one).equals(real(other));
        }
    }

    /** Tells whether a name on the way from a folder down to a place begins with a dot. Both must be {@link #real}. */
    public static boolean isHiddenFrom(Path folder, Path place) {
        for (Path part = place; part != null && !folder.startsWith(part); part = part.getParent()) {
            if (String.valueOf(part.getFileName()).startsWith(".")) {
                return true;
            }
        }
        return false;
    }

    private static Path real(Path path, int links) throws IOException {
        Path parent = path.getParent();
        if (parent == null) {
            return path;
        }
        if (links == 0) {
            throw new IOException("too many symbolic links");
        }
        Path place = real(parent, links).resolve(path.getFileName()).normalize();
        return Files.isSymbolicLink(place)
                ? real(place.resolveSibling(Files.readSymbolicLink(place)), links - 1)
                : place;
    }
}
