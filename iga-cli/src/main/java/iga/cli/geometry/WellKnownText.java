package iga.cli.geometry;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the outline of one polygon in the well-known text of the OGC, as in {@code POLYGON ((0 0, 2 0, 0 1, 0 0))}. */
final class WellKnownText {
    /** The type; whether a point has a height, a measure or both; and what opens the coordinates. */
    private static final Pattern START = Pattern.compile(
            "(?i)(?:SRID=\\d++;\\s*+)?\\b((?:MULTI)?(?:POLYGON|LINESTRING)|LINEARRING|TRIANGLE)\\s*+(ZM|Z|M)?\\s*+"
                    + "((?:\\(\\s*+)++(?=[-+]?\\.?\\d[^\\s,()]*+\\s++[-+.\\d])|EMPTY\\b)");

    private static final Pattern SECOND_RING = Pattern.compile("[\\s)]*+,\\s*+\\(");
    private static final String BETWEEN_POINTS = "\\s*+[,;]\\s*+";

    private WellKnownText() {}

    static boolean isAtStartOf(String text) {
        return START.matcher(text.strip()).lookingAt();
    }

    static boolean occursIn(String text) {
        return START.matcher(text).find();
    }

    /** Returns the vertices of the only geometry in a text, which may be a cell of a table. */
    static double[][] ring(String text) {
        Matcher start = START.matcher(text);
        if (!start.find() || start.group(3).equalsIgnoreCase("EMPTY")) {
            throw new IllegalArgumentException("the polygon is empty");
        }
        String type = start.group(1).toUpperCase(Locale.ROOT);
        boolean measured = "M".equalsIgnoreCase(start.group(2));
        int end = text.indexOf(')', start.end());
        if (end < 0) {
            throw new IllegalArgumentException("the brackets of the " + type + " are not closed");
        }
        String[] points = text.substring(start.end(), end).split(",", -1);
        if (SECOND_RING.matcher(text).region(end, text.length()).lookingAt() || start.find()) {
            throw new IllegalArgumentException("the text has more than one ring, but a polygon is one outline; a domain"
                    + " with a hole needs a geometry file");
        }
        double[][] vertices = new double[points.length][];
        Arrays.setAll(vertices, k -> Numerals.read(points[k], "vertex " + (k + 1), 2, 4, ""));
        for (int k = 0; k < vertices.length; k++) {
            if (vertices[k].length != vertices[0].length
                    || (vertices[k].length > 2 && !measured && vertices[k][2] != vertices[0][2])) {
                throw new IllegalArgumentException("the vertices must lie in one plane z = constant, but vertex 1 is "
                        + Arrays.toString(vertices[0]) + " and vertex " + (k + 1) + " is "
                        + Arrays.toString(vertices[k]));
            }
        }
        Arrays.setAll(vertices, k -> Arrays.copyOf(vertices[k], 2));
        if (type.endsWith("LINESTRING") && !Arrays.equals(vertices[0], vertices[vertices.length - 1])) {
            throw new IllegalArgumentException("a " + type + " bounds a domain only if it ends where it starts");
        }
        return vertices;
    }

    /** Tells whether a text is bare coordinates, "0 0, 2 0, 0 1", with commas, semicolons or line ends between points. */
    static boolean isListOfPairs(String text) {
        String[] points = points(text);
        return points.length > 2
                && Arrays.stream(points)
                        .map(point -> point.split("\\s++", -1))
                        .allMatch(words ->
                                words.length == 2 && Arrays.stream(words).allMatch(Numerals::isNumber));
    }

    /** Returns the points of a text that {@link #isListOfPairs}. */
    static double[][] pairs(String text) {
        return Arrays.stream(points(text))
                .map(point -> Numerals.read(point, "a vertex", 2, 2, ""))
                .toArray(double[][]::new);
    }

    private static String[] points(String text) {
        return text.strip().split(BETWEEN_POINTS + "|\\h*+\\R\\s*+", -1);
    }
}
