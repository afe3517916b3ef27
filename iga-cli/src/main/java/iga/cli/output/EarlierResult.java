package iga.cli.output;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Tells a file that iga wrote from any other, by how it begins. */
public final class EarlierResult {
    private static final int BEGINNING_BYTES = 1024;

    private static final Pattern BEGINNINGS = Pattern.compile(String.join(
            "|",
            // Tables
            "problem  +[123]D, ",
            // CSV of solve and sweep, converge, compare, wave and export
            "([^,\n]+,)?index,eigenvalue[,\n]",
            "index,degree,elements,unknowns,",
            "basis,quadrature,penalty,[a-z,]*solver,",
            "time,energy(,probe_1|\n)",
            "x(,y)?(,z)?,mode_\\d",
            "\\{\n  \"schema\": \\d+,\n  \"(problem|parameter)\": ",
            "\u0093NUMPY[^}]*" + Pattern.quote(Npy.LAST_WORDS),
            "%%MatrixMarket .*\n% \\w+ matrix [KM] of K u = lambda M u\n",
            "<\\?xml .*\n<VTKFile .*\n<UnstructuredGrid>\n<FieldData>\n.* Name=\"(eigenvalues|TimeValue)\" ",
            // Pictures
            "\u0089PNG(?s:.{33})tEXtSoftware\0iga",
            "<\\?xml [^>]*>\\s*<!--(Drawn|Written) by iga-->"));

    private EarlierResult() {}

    /** Tells whether replacing a regular file would lose only a result, or nothing. */
    public static boolean isIn(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            String beginning = new String(in.readNBytes(BEGINNING_BYTES), StandardCharsets.ISO_8859_1);
            return beginning.isEmpty() || BEGINNINGS.matcher(beginning).lookingAt();
        } catch (IOException unreadable) {
            return false;
        }
    }
}
