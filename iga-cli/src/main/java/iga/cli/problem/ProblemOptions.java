package iga.cli.problem;

import iga.api.problem.Domain;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.cli.formula.Scope;
import iga.cli.geometry.GeometryFile;
import iga.cli.geometry.Polygons;
import iga.cli.geometry.Shapes;
import iga.cli.settings.Definitions;
import iga.cli.settings.Option;
import iga.cli.settings.Settings;
import iga.cli.settings.Values;
import iga.cli.text.Messages;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The options that state the continuous problem. */
public final class ProblemOptions {

    public static final Option DIM = Option.single("dim", "N", "1, 2 or 3. Default: from the lists given, else 1.");
    public static final Option DOMAIN = Option.list(
            "domain",
            "A:B",
            "The interval, or one for each axis: 0:1,-pi/2:pi/2. An end may be inf or -inf. Default: 0:1.");
    public static final Option GEOMETRY =
            Option.single("geometry", "FILE", "NURBS patches in the format of GeoPDEs or G+Smo, instead of --domain.");
    public static final Option SHAPE = Option.single(
            "shape",
            "NAME",
            "disk, ball or sphere (each :radius=1), ellipse:a=2,b=1, annulus:inner=1,outer=2, sector:angle=3*pi/2,"
                    + " cylinder:radius=1,height=1 or l-shape, instead of --domain.");
    public static final Option POLYGON = Option.single(
            "polygon",
            "VERTICES",
            "In order, either way round: \"0,0 2,0 0,1\". Or WKT, or a file of either or of two columns. Instead of --domain.");
    public static final Option BOUNDARY = Option.repeated(
            "boundary",
            "KIND",
            "The condition on all faces, or for one axis y=periodic, for one face x0=neumann, for a numbered boundary 3=neumann. Repeatable.");

    /** All of these options, in the order of the help. {@link EquationOptions} adds those of the coefficients. */
    public static final List<Option> ALL = List.of(
            EquationOptions.EQUATION,
            DIM,
            DOMAIN,
            GEOMETRY,
            SHAPE,
            POLYGON,
            BOUNDARY,
            Definitions.SET,
            Definitions.TABLE);

    private static final Pattern INFINITY = Pattern.compile(
            "(?i)(?:\\+|([-\u2212]))?\\s*(?:(?:np\\.|numpy\\.|math\\.)?inf|infinity|\\\\?infty|oo|\u221e)");

    private static final int MAX_DIMENSION = 3;

    private ProblemOptions() {}

    /**
     * Returns the problem. The lengths of {@code --degree} and {@code --elements} count towards its dimension, so a
     * command that gives those lists another meaning passes the settings {@link Settings#without} them.
     */
    public static Problem read(Settings settings) {
        return Boundaries.apply(settings, EquationOptions.apply(settings, laplacian(settings)));
    }

    private static Problem laplacian(Settings settings) {
        Optional<Integer> stated = settings.read(DIM, ProblemOptions::parseDimension);
        Optional<Domain> domain = domain(settings);
        if (domain.isPresent()) {
            Problem problem = Problem.on(domain.get());
            if (stated.isPresent() && stated.get() != problem.dimension()) {
                throw settings.refusal(DIM, "the geometry is " + problem.dimension() + "D, got " + stated.get());
            }
            dimension(settings, problem.dimension());
            return problem;
        }
        Scope scope = settings.scope();
        List<Interval> given =
                settings.read(DOMAIN, text -> intervals(text, scope)).orElse(List.of(Interval.of(0, 1)));
        Interval[] axes = new Interval[dimension(settings, stated.orElse(0))];
        for (int axis = 0; axis < axes.length; axis++) {
            axes[axis] = given.get(given.size() == 1 ? 0 : axis);
        }
        return Problem.on(axes);
    }

    private static Optional<Domain> domain(Settings settings) {
        List<Option> given = Stream.of(GEOMETRY, SHAPE, POLYGON, DOMAIN)
                .filter(settings::has)
                .toList();
        if (given.size() > 1) {
            throw settings.refusal(
                    given.get(0),
                    "give either a " + given.get(0).name() + " or a "
                            + given.get(1).name() + ", not both");
        }
        return settings.read(
                        GEOMETRY,
                        name -> GeometryFile.read(settings.path(GEOMETRY).orElseThrow()))
                .or(() -> settings.read(SHAPE, text -> Shapes.named(text, settings.scope())))
                .or(() -> settings.read(
                        POLYGON,
                        text -> polygonFile(settings)
                                .map(file -> Polygons.read(file, settings.scope()))
                                .orElseGet(() -> Polygons.parse(text, settings.scope()))));
    }

    /** Returns the file that {@code --polygon} names, if it names one. */
    public static Optional<Path> polygonFile(Settings settings) {
        return settings.read(POLYGON, Polygons::isFileName).orElse(false) ? settings.path(POLYGON) : Optional.empty();
    }

    /** Returns the dimension that all the lists agree with, given one that is known already, or 0. */
    private static int dimension(Settings settings, int known) {
        int dimension = known;
        for (Option list : List.of(DOMAIN, MethodOptions.DEGREE, MethodOptions.ELEMENTS)) {
            int length = settings.read(list, Values::perAxis).map(List::size).orElse(1);
            if (length > MAX_DIMENSION || (length > 1 && dimension > 0 && length != dimension)) {
                String axes = dimension > 0 ? "of a " + dimension + "D problem" : "(at most " + MAX_DIMENSION + ")";
                throw settings.refusal(list, "expected one value, or one for each axis " + axes + ", got " + length);
            }
            dimension = length > 1 ? length : dimension;
        }
        return Math.max(dimension, 1);
    }

    private static int parseDimension(String text) {
        int dimension = Values.integer(text);
        if (dimension < 1 || dimension > MAX_DIMENSION) {
            throw new IllegalArgumentException("the dimension must be 1, 2 or 3, got " + dimension);
        }
        return dimension;
    }

    private static List<Interval> intervals(String text, Scope scope) {
        List<Interval> intervals = new ArrayList<>();
        for (String item : Values.split(text)) {
            String[] ends = item.split(":", -1);
            if (ends.length != 2 || ends[0].isBlank() || ends[1].isBlank()) {
                throw new IllegalArgumentException(
                        "an interval is written a:b, with a point for decimals, got " + Messages.quote(item));
            }
            intervals.add(Interval.of(end(ends[0], scope), end(ends[1], scope)));
        }
        return intervals;
    }

    /** Parses a formula, or infinity as people and programs write it. */
    private static double end(String text, Scope scope) {
        Matcher infinite = INFINITY.matcher(text.strip());
        if (!infinite.matches()) {
            return scope.number(text);
        }
        return infinite.group(1) == null ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }
}
