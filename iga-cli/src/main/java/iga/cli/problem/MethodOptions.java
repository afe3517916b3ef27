package iga.cli.problem;

import iga.api.method.Choice;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.method.Plugins;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.spi.BasisFamily;
import iga.api.spi.BoundaryPenalty;
import iga.api.spi.Eigensolver;
import iga.api.spi.MassTreatment;
import iga.api.spi.Plugin;
import iga.api.spi.QuadratureRule;
import iga.cli.formula.Scope;
import iga.cli.settings.Option;
import iga.cli.settings.Settings;
import iga.cli.settings.Values;
import iga.cli.text.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;

/** The options that say how to solve, and for which modes. */
public final class MethodOptions {
    public static final Option DEGREE =
            Option.list("degree", "P", "1 to 10, or one for each axis. Default: 3 with --elements, else chosen.");
    public static final Option ELEMENTS =
            Option.list("elements", "N", "A count, or one for each axis: 8x4. Default: chosen to meet --tolerance.");
    public static final Option BREAKS = Option.repeated(
            "breaks", "POINTS", "Mesh points to keep, such as a coefficient's jumps: -0.2,0.3. For one axis y=0.5.");
    public static final Option TOLERANCE = Option.single(
            "tolerance",
            "ERROR",
            "The relative error wanted of each listed eigenvalue. Default: 1e-8; 1e-4 for a solid in 3D.");
    public static final Option BEST_EFFORT = Option.toggle(
            "best-effort",
            "If the tolerance is out of reach, write the best result with a warning instead of failing.");
    public static final Option BASIS = Option.single(
            "basis", "PLUGIN", "NAME or NAME:key=value,key=value; \"iga plugins\" lists them. Default: bspline.");
    public static final Option QUADRATURE =
            Option.single("quadrature", "PLUGIN", "The quadrature rule, such as blend:eta=-3/2. Default: auto.");
    public static final Option PENALTY = Option.single(
            "penalty", "PLUGIN", "The penalty, such as none, knot-mass or soft+knot-mass. Default: auto.");
    public static final Option MASS =
            Option.single("mass", "PLUGIN", "The treatment of the mass matrix, such as lumped. Default: consistent.");
    public static final Option SOLVER =
            Option.single("solver", "PLUGIN", "The eigensolver, such as banded or ojalgo. Default: auto.");
    public static final Option MODES =
            Option.list("modes", "RANGE", "10 (the lowest ten), 6..9, all, or a list: 1,6. Default: the lowest 10.");

    /** All of these options, in the order of the help. */
    public static final List<Option> ALL = List.of(
            DEGREE,
            ELEMENTS,
            BREAKS,
            TOLERANCE,
            BEST_EFFORT,
            BASIS,
            QUADRATURE,
            PENALTY,
            MASS,
            SOLVER,
            MODES,
            ValueOptions.BELOW,
            ValueOptions.NEAR);

    private static final int DEFAULT_MODES = 10;

    private MethodOptions() {}

    /** Returns the method. Plugins are looked up here, so that a wrong name is refused with its file and line. */
    public static Method read(Settings settings, Problem problem, Plugins plugins) {
        if (settings.has(ELEMENTS) && settings.has(TOLERANCE)) {
            throw settings.refusal(TOLERANCE, "a tolerance chooses the mesh, so give either it or elements, not both");
        }
        Scope scope = settings.scope();
        Method method = Method.defaults();
        method = with(method, settings, DEGREE, (m, text) -> m.withDegree(Values.integers(text)));
        method = with(method, settings, ELEMENTS, (m, text) -> m.withElements(Values.integers(text)));
        method = with(method, settings, TOLERANCE, (m, text) -> m.withTolerance(scope.number(text)));
        if (settings.has(BEST_EFFORT)) {
            method = with(method, settings, BEST_EFFORT, (m, text) -> m.withBestEffort());
        }
        method = with(method, settings, BASIS, (m, text) -> m.withBasis(choice(BasisFamily.class, text, plugins)));
        method = with(
                method,
                settings,
                QUADRATURE,
                (m, text) -> m.withQuadrature(choice(QuadratureRule.class, text, plugins)));
        method = with(
                method, settings, PENALTY, (m, text) -> m.withPenalty(choice(BoundaryPenalty.class, text, plugins)));
        method = with(method, settings, MASS, (m, text) -> m.withMass(choice(MassTreatment.class, text, plugins)));
        Method unbroken =
                with(method, settings, SOLVER, (m, text) -> m.withSolver(choice(Eigensolver.class, text, plugins)));
        return settings.readAll(BREAKS, values -> withBreaks(unbroken, values, problem, scope))
                .orElse(unbroken)
                .withDefaultsOf(problem.declaration());
    }

    /** Returns the modes that are chosen by value or by {@code --modes}, or else the lowest ten, or all if there are fewer. */
    public static ModeList modes(Settings settings) {
        return ValueOptions.read(settings, MODES, DEFAULT_MODES)
                .map(chosen -> new ModeList(List.of(chosen)))
                .or(() -> settings.read(MODES, ModeList::parse))
                .orElse(new ModeList(List.of(Modes.atMost(DEFAULT_MODES))));
    }

    private static Method with(
            Method method, Settings settings, Option option, BiFunction<Method, String, Method> change) {
        return settings.read(option, text -> change.apply(method, text)).orElse(method);
    }

    /** Parses the choice of a plugin, and refuses an unknown name or key. */
    public static <P extends Plugin> Choice<P> choice(Class<P> kind, String text, Plugins plugins) {
        Choice<P> choice = Choice.parse(text);
        if (!choice.isAuto()) {
            plugins.find(kind, choice);
        }
        return choice;
    }

    /** Within one value, an axis's name holds for the points after it; points before any name lie on every axis. */
    private static Method withBreaks(Method unbroken, List<String> values, Problem problem, Scope scope) {
        List<String> axes = new ArrayList<>();
        for (int axis = 0; axis < problem.dimension(); axis++) {
            axes.add(Boundaries.axisName(axis));
        }
        Method method = unbroken;
        for (int axis = 0; axis < axes.size(); axis++) {
            DoubleStream.Builder points = DoubleStream.builder();
            for (String value : values) {
                String place = axes.get(axis);
                for (String item : Values.split(value)) {
                    int equals = item.indexOf('=');
                    place = equals < 0
                            ? place
                            : item.substring(0, equals).strip().toLowerCase(Locale.ROOT);
                    if (!axes.contains(place)) {
                        throw new IllegalArgumentException("a " + axes.size() + "D problem has no axis "
                                + Messages.quote(place) + ". Available: " + String.join(", ", axes) + ".");
                    }
                    if (place.equals(axes.get(axis))) {
                        points.add(inside(
                                item.substring(equals + 1),
                                problem.onPatch(0).box().get(axis),
                                place,
                                scope));
                    }
                }
            }
            method = method.withBreaks(axis, points.build().toArray());
        }
        return method;
    }

    private static double inside(String text, Interval interval, String axis, Scope scope) {
        double point = scope.number(text);
        if (point <= interval.start() || point >= interval.end()) {
            throw new IllegalArgumentException(
                    "a break on " + axis + " must lie strictly inside " + interval + ", got " + text.strip());
        }
        return point;
    }
}
