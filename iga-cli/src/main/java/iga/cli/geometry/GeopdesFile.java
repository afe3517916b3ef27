package iga.cli.geometry;

import iga.api.problem.Domain;
import iga.api.problem.Domain.Side;
import iga.api.problem.Geometry;
import iga.api.problem.Knots;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads the text format of GeoPDEs. Versions 0.6 and 0.7 differ from 2.1 only in that their header has no physical
 * dimension. Nothing but a comment names the version, so the file is read in the way that its rows fit.
 */
final class GeopdesFile {
    private static final int MAX_HEADER_NUMBERS = 5;
    private static final int MAX_BOUNDARIES = 6 * DomainBuilder.MAX_PATCHES;

    /** Only to choose the message where neither way fits. */
    private static final Pattern OLD_VERSION = Pattern.compile("(?i)nurbs \\w{1,10} v\\.? ?0\\.[67]");

    private static final Pattern NUMBERED = Pattern.compile("(?i)\\W*+BOUNDARY[\\W_]*+(\\d{1,5})(?!\\d).*");

    private final Rows rows;
    private final boolean old;
    private final DomainBuilder domain = new DomainBuilder();
    private final List<List<Side>> boundaries = new ArrayList<>();
    private final List<String> boundaryNames = new ArrayList<>();
    private int dimension;
    private int coordinates;

    private GeopdesFile(String text, boolean old) {
        rows = new Rows(text);
        this.old = old;
    }

    static Domain read(Path file, String text) {
        boolean saysOld = OLD_VERSION.matcher(text).find();
        GeopdesFile likely = new GeopdesFile(text, saysOld);
        try {
            return likely.domain();
        } catch (IllegalArgumentException fault) {
            GeopdesFile other = new GeopdesFile(text, !saysOld);
            try {
                return other.domain();
            } catch (IllegalArgumentException otherFault) {
                boolean further = other.rows.line() > likely.rows.line() && likely.domain.patches() == 0;
                throw further ? other.placed(file, otherFault) : likely.placed(file, fault);
            }
        }
    }

    private IllegalArgumentException placed(Path file, IllegalArgumentException fault) {
        return new IllegalArgumentException(
                file + (rows.line() == 0 ? "" : ":" + rows.line()) + ": " + fault.getMessage(), fault);
    }

    private Domain domain() {
        while (rows.startsWithWord()) {
            rows.next("a title");
        }
        if (rows.ahead(0) == Rows.END) {
            throw new IllegalArgumentException(
                    "the file holds no geometry in the text format of GeoPDEs or the XML of G+Smo");
        }
        int[] counts = header();
        int patches = counts.length > 0 ? counts[0] : 1;
        if (patches < 1 || patches > DomainBuilder.MAX_PATCHES) {
            throw new IllegalArgumentException(
                    "the number of patches must be between 1 and " + DomainBuilder.MAX_PATCHES + ", got " + patches);
        }
        while (domain.patches() < patches) {
            if (rows.ahead(0) == Rows.END && domain.patches() > 0) {
                throw new IllegalArgumentException("the file ends here, after " + domain.patches() + " of the "
                        + patches + " patches that its header counts");
            }
            patch();
        }
        while (rows.ahead(0) != Rows.END) {
            block();
        }
        if (counts.length > 1 && domain.interfaces() < counts[1] && patches > 1) {
            throw new IllegalArgumentException("the header counts " + counts[1] + " interfaces, but the file lists "
                    + domain.interfaces() + "; with a count of 0 they are found from the geometry");
        }
        return domain.build(byNumber());
    }

    /** Reads the dimensions, and returns as many as are given of the numbers of patches, interfaces and subdomains. */
    private int[] header() {
        int[] header = rows.integers(
                "the header (the dimensions, and the number of patches)", 2, MAX_HEADER_NUMBERS - (old ? 1 : 0));
        dimension = header[0];
        coordinates = old ? dimension : header[1];
        if (dimension < 2 || coordinates < dimension || coordinates > 3) {
            throw new IllegalArgumentException(
                    "the parametric and physical dimensions must be 2 and 2, 2 and 3, or 3 and 3, got " + dimension
                            + " and " + coordinates);
        }
        return Arrays.copyOfRange(header, old ? 1 : 2, header.length);
    }

    private void patch() {
        boolean numberAsName = rows.ahead(0) == 1 && rows.ahead(2) == dimension;
        if (rows.startsWithWord() || numberAsName || (rows.ahead(0) == Rows.NAME && rows.ahead(2) == dimension)) {
            rows.next("the patch's name");
        }
        int[] degrees = rows.integers("the degrees", dimension, dimension);
        for (int degree : degrees) {
            if (degree < 1 || degree > DomainBuilder.MAX_DEGREE) {
                throw new IllegalArgumentException(
                        "a degree must be between 1 and " + DomainBuilder.MAX_DEGREE + ", got " + degree);
            }
        }
        int[] counts = rows.integers("the numbers of control points", dimension, dimension);
        for (int axis = 0; axis < dimension; axis++) {
            if (counts[axis] <= degrees[axis]) {
                throw new IllegalArgumentException("direction " + (axis + 1) + " has degree " + degrees[axis]
                        + " and needs at least " + (degrees[axis] + 1) + " control points, got " + counts[axis]);
            }
        }
        int total = domain.reserve(counts);
        List<Knots> axes = new ArrayList<>();
        for (int axis = 0; axis < dimension; axis++) {
            axes.add(Knots.of(
                    degrees[axis],
                    rows.numbers("the knots of direction " + (axis + 1), counts[axis] + degrees[axis] + 1)));
        }
        double[][] weighted = new double[coordinates][];
        Arrays.setAll(weighted, i -> rows.numbers("the " + "xyz".charAt(i) + " coordinates", total));
        double[] weights = rows.numbers("the weights", total);
        if (rows.ahead(0) > dimension) {
            rows.next("more numbers");
            throw new IllegalArgumentException("more numbers follow the weights, but the header asks for " + coordinates
                    + " rows of coordinates and one of weights");
        }
        double[][] points = new double[total][coordinates];
        for (int n = 0; n < total; n++) {
            for (int i = 0; i < coordinates; i++) {
                points[n][i] = weighted[i][n] / weights[n];
            }
        }
        domain.addPatch(Geometry.nurbs(axes, points, weights));
    }

    /** A block may have any name, so its kind shows in its rows: two sides; a count and then sides; or one row of patches. */
    private void block() {
        boolean unnamed = rows.ahead(0) > 1;
        String name = rows.next("a name").strip();
        boolean patch = rows.ahead(0) == dimension && rows.ahead(1) == dimension && rows.ahead(2) > 3;
        if (unnamed || patch) {
            throw new IllegalArgumentException(
                    (patch ? "another patch starts here" : "more numbers stand where a block's name belongs")
                            + ", after the " + (domain.patches() == 1 ? "single patch" : domain.patches() + " patches")
                            + " that the header counts");
        }
        if (rows.ahead(0) == 2 && rows.ahead(1) == 2) {
            joint();
        } else if ((rows.ahead(0) == 1 && rows.ahead(1) == 2) || startsWith(name, "BOUNDARY")) {
            boundary(name);
        } else if (startsWith(name, "INTERFACE")) {
            joint();
        } else if (rows.ahead(0) > 0) {
            // A subdomain is a label, and changes nothing. A row that holds just 0 counts the sides of a boundary.
            if (Arrays.equals(
                    rows.integers("the patches of a subdomain", 1, DomainBuilder.MAX_PATCHES), new int[] {0})) {
                addBoundary(name, List.of());
            }
        } else if (!startsWith(name, "SUBDOMAIN")) {
            throw new IllegalArgumentException(
                    "rows of numbers must follow the name of a block, but none follow " + Numerals.quoted(name));
        }
    }

    /** How the two sides run is found from the geometry, so the flags that say it cannot mislead. */
    private void joint() {
        domain.addInterface(side("the interface's first side"), side("the interface's second side"));
        rows.integers("the interface's orientation", 1, 3);
    }

    private static boolean startsWith(String name, String word) {
        return name.regionMatches(true, 0, word, 0, word.length());
    }

    private void boundary(String name) {
        int count = rows.integers("the number of sides of " + Numerals.quoted(name), 1, 1)[0];
        List<Side> sides = new ArrayList<>();
        while (sides.size() < count) {
            sides.add(side("side " + (sides.size() + 1) + " of the " + count + " of " + Numerals.quoted(name)));
        }
        addBoundary(name, sides);
    }

    private void addBoundary(String name, List<Side> sides) {
        if (boundaries.size() == MAX_BOUNDARIES) {
            throw new IllegalArgumentException("a file may have at most " + MAX_BOUNDARIES + " boundaries");
        }
        boundaries.add(sides);
        boundaryNames.add(name);
    }

    private Side side(String what) {
        int[] pair = rows.integers(what, 2, 2);
        if (pair[0] < 1 || pair[0] > domain.patches()) {
            throw new IllegalArgumentException(
                    "a patch must be between 1 and " + domain.patches() + ", got " + pair[0]);
        }
        return domain.side(pair[0] - 1, pair[1]);
    }

    /** Boundaries are counted in the order of the file, unless each is named BOUNDARY and a number of its own. */
    private List<List<Side>> byNumber() {
        TreeMap<Integer, List<Side>> named = new TreeMap<>();
        for (int index = 0; index < boundaries.size(); index++) {
            Matcher name = NUMBERED.matcher(boundaryNames.get(index));
            if (name.matches()) {
                named.put(Integer.parseInt(name.group(1)), boundaries.get(index));
            }
        }
        if (named.isEmpty() || named.size() < boundaries.size() || named.firstKey() == 0) {
            return boundaries;
        }
        return IntStream.rangeClosed(1, named.lastKey())
                .mapToObj(number -> named.getOrDefault(number, List.of()))
                .toList();
    }
}
