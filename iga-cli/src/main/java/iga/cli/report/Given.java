package iga.cli.report;

import iga.cli.problem.ProblemOptions;
import iga.cli.settings.Settings;
import iga.cli.text.Messages;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user gave that a problem no longer holds, and that a result must name to be understood.
 *
 * @param geometry the name of the geometry file, if there was one
 * @param shape the named shape with its parameters, if there was one
 * @param polygon the vertices of the polygon, if there was one
 * @param constants the values of the named constants
 * @param tables the file and interpolation of each named table
 * @param warnings those of the formulas
 */
public record Given(
        @Nullable String geometry,
        @Nullable String shape,
        @Nullable String polygon,
        Map<String, Double> constants,
        Map<String, String> tables,
        List<String> warnings) {
    /** Collects it from the settings, once the problem and the method have been read. */
    public static Given of(Settings settings) {
        return new Given(
                settings.read(ProblemOptions.GEOMETRY, name -> name).orElse(null),
                settings.read(ProblemOptions.SHAPE, String::strip).orElse(null),
                settings.read(
                                ProblemOptions.POLYGON,
                                text -> Messages.oneLine(text).strip())
                        .orElse(null),
                settings.scope().constants(),
                settings.definitions().tables(),
                settings.definitions().warnings());
    }
}
