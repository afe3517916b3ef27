package iga.cli.geometry;

import iga.api.problem.Domain;
import iga.cli.text.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;

/** Reads a domain in the format of GeoPDEs or of G+Smo, whichever the content shows. docs/geometry-files.md describes both. */
public final class GeometryFile {
    private static final int MAX_BYTES = 32 << 20;

    private static final String CAD =
            "a CAD file, whose trimmed faces are no tensor-product patches; untrimmed ones can be converted with G+Smo";
    private static final String MESH = "a mesh of flat cells, not NURBS patches; for a flat outline use --polygon";

    /** What a file that cannot be read is, by the ending of its name. */
    private static final Map<String, String> FOREIGN = Map.of(
            "mat",
            "a MATLAB or Octave data file (.mat); load it there and write it as text with nrbexport",
            "step",
            CAD,
            "stp",
            CAD,
            "iges",
            CAD,
            "igs",
            CAD,
            "3dm",
            CAD,
            "stl",
            MESH,
            "obj",
            MESH,
            "msh",
            MESH,
            "vtu",
            MESH);

    private GeometryFile() {}

    /**
     * Returns the patches in a file, with its numbered boundaries.
     *
     * @throws IllegalArgumentException with the cause and the line
     */
    public static Domain read(Path file) {
        try {
            String text = TextFile.read(file, MAX_BYTES);
            return text.stripLeading().startsWith("<")
                    ? GismoFile.read(XmlElement.parse(file, text))
                    : GeopdesFile.read(file, text);
        } catch (IllegalArgumentException fault) {
            String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
            String kind = FOREIGN.get(name.substring(name.lastIndexOf('.') + 1));
            if (kind == null || !Files.isRegularFile(file) || !Files.isReadable(file)) {
                throw fault;
            }
            throw new IllegalArgumentException(file + " is " + kind, fault);
        }
    }
}
