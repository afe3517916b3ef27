package iga.cli.geometry;

import iga.api.problem.Domain;
import iga.cli.formula.Scope;
import iga.cli.settings.Values;
import iga.cli.table.Sheet;
import iga.cli.text.Messages;
import iga.cli.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads {@code --polygon}: a list of vertices, well-known text, or a file that holds either of them or two columns. */
public final class Polygons {
    /** A list has a comma in each vertex, or else nothing but numbers. */
    private static final Pattern NO_FILE_NAME = Pattern.compile("(?s).*,(?![^,]*\\.\\p{Alpha}+$).*|[-+.\\deE\\s;]*");

    /** A table's first row has no brackets round it. */
    private static final Pattern BRACKETED = Pattern.compile("\\s*+[(\\[][\\s(\\[]*+[-+.\\d]");

    private Polygons() {}

    /** Tells whether the option's value names a file. */
    public static boolean isFileName(String text) {
        return !NO_FILE_NAME.matcher(text).matches() && !WellKnownText.isAtStartOf(text);
    }

    /** Reads vertices such as {@code 0,0 2,0 0,1}. They may also stand in brackets, or be parted by semicolons. */
    public static Domain parse(String text, Scope scope) {
        if (WellKnownText.isAtStartOf(text)) {
            return Domain.polygon(WellKnownText.ring(text));
        }
        if (WellKnownText.isListOfPairs(text)) {
            return Domain.polygon(WellKnownText.pairs(text));
        }
        List<double[]> vertices = new ArrayList<>();
        for (String vertex : vertices(text)) {
            List<String> coordinates = Values.split(vertex);
            if (coordinates.size() != 2) {
                throw new IllegalArgumentException("vertex " + (vertices.size() + 1) + " must be written x,y, with a"
                        + " space before the next, as in \"0,0 2,0 0,1\", got " + Messages.quote(vertex));
            }
            vertices.add(new double[] {scope.number(coordinates.get(0)), scope.number(coordinates.get(1))});
        }
        return Domain.polygon(vertices.toArray(new double[0][]));
    }

    /** Reads the polygon in a file. */
    public static Domain read(Path file, Scope scope) {
        String text = TextFile.read(file, Sheet.MAX_BYTES);
        boolean wellKnown = WellKnownText.occursIn(text);
        double[][] rows = wellKnown || isList(text.strip(), scope) ? null : rows(file, text);
        try {
            return rows != null
                    ? Domain.polygon(rows)
                    : wellKnown ? Domain.polygon(WellKnownText.ring(text)) : parse(text, scope);
        } catch (IllegalArgumentException fault) {
            throw new IllegalArgumentException(file + ": " + fault.getMessage(), fault);
        }
    }

    /** A first line such as "pi,0" would be the title of a table, so it is tried as a vertex. */
    private static boolean isList(String text, Scope scope) {
        if ((text.indexOf('\n') < 0 && text.chars().anyMatch(Character::isDigit))
                || BRACKETED.matcher(text).lookingAt()) {
            return true;
        }
        try {
            List<String> cells = Values.split(text.lines().findFirst().orElse(""));
            cells.forEach(scope::number);
            return cells.size() == 2 && !cells.stream().allMatch(Numerals::isNumber);
        } catch (IllegalArgumentException noVertex) {
            return false;
        }
    }

    private static double[][] rows(Path file, String text) {
        Sheet.Content content = Sheet.ofPoints(file, text);
        if (content.doubt().isPresent() && !content.doubt().get().wholeNumbers()) {
            throw new IllegalArgumentException(content.doubt().get().message());
        }
        return content.rows().stream()
                .map(row -> new double[] {row.abscissa(), row.value()})
                .toArray(double[][]::new);
    }

    private static List<String> vertices(String text) {
        String spaced = text.replace('[', '(')
                .replace(']', ')')
                .replaceAll("(?U)\\s++", " ")
                .strip();
        String list = unwrapped(spaced.replace(" ,", ",").replace(", ", ","));
        List<String> vertices = new ArrayList<>();
        for (String word : splitOutsideBrackets(list, list.contains(";") ? ";" : " ")) {
            // In "(0,0),(2,0)" the commas between the brackets part vertices, and in "(1+2),(3)" coordinates.
            List<String> items = splitOutsideBrackets(word, ",");
            boolean pairs = items.stream().allMatch(item -> !unwrapped(item).equals(item));
            (pairs ? items : List.of(word)).forEach(item -> vertices.add(unwrapped(item)));
        }
        return vertices;
    }

    /** The inside of brackets that enclose the whole text and hold a list; else the text. */
    private static String unwrapped(String text) {
        if (!text.startsWith("(") || !text.endsWith(")")) {
            return text;
        }
        int depth = 0;
        for (int i = 0; i < text.length() - 1; i++) {
            depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
            if (depth == 0) {
                return text;
            }
        }
        String inside = text.substring(1, text.length() - 1);
        return splitOutsideBrackets(inside, ",").size() > 1 ? inside.strip() : text;
    }

    private static List<String> splitOutsideBrackets(String text, String separator) {
        List<String> items = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
            if (depth == 0 && text.startsWith(separator, i)) {
                items.add(text.substring(start, i).strip());
                start = i + 1;
            }
        }
        items.add(text.substring(start).strip());
        items.removeIf(String::isEmpty);
        return items;
    }
}
