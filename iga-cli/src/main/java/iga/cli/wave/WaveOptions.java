package iga.cli.wave;

import iga.api.method.Method;
import iga.api.problem.Problem;
import iga.api.study.Wave;
import iga.cli.formula.MatrixText;
import iga.cli.formula.Scope;
import iga.cli.formula.TimeFormula;
import iga.cli.report.Component;
import iga.cli.settings.Option;
import iga.cli.settings.Settings;
import iga.cli.settings.Values;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The options that set a problem in motion. */
public final class WaveOptions {
    public static final Option INITIAL = Option.single(
            "initial", "FORMULA", "The displacement at time 0. A solid takes vectors: \"[f, g]\". Default: 0.");
    public static final Option VELOCITY = Option.single("velocity", "FORMULA", "The velocity at time 0. Default: 0.");
    public static final Option SOURCE =
            Option.single("source", "FORMULA", "The right-hand side, a formula in x, y, z and the time t. Default: 0.");
    public static final Option TIME = Option.single("time", "T", "How long to run. Default: 1.");
    public static final Option STEP =
            Option.single("step", "DT", "The time step, at most the critical one. Default: 0.9 of that.");
    public static final Option PROBE = Option.repeated(
            "probe", "POINT", "A physical point at which to list the displacement: 0.5,0.25. Repeatable.");

    /** All of these options, in the order of the help. */
    public static final List<Option> ALL = List.of(INITIAL, VELOCITY, SOURCE, TIME, STEP, PROBE);

    /** By dimension, about how many elements lie across a domain by default. */
    private static final int[] ELEMENTS_ACROSS = {100, 32, 12};

    private static final int DEFAULT_DEGREE = 3;

    private WaveOptions() {}

    /** Returns the wave, and refuses one that would stay at rest. */
    public static Wave read(Settings settings, Problem problem) {
        if (!settings.has(INITIAL) && !settings.has(VELOCITY) && !settings.has(SOURCE)) {
            throw new IllegalArgumentException(
                    "nothing sets the wave in motion: give --initial, --velocity or --source");
        }
        Scope scope = settings.scope();
        int dimension = problem.physicalDimension();
        Wave oneUnit = Wave.of(problem, 1); // first, so that the time is not blamed for a fault of the problem
        Wave wave = settings.read(TIME, text -> Wave.of(problem, scope.number(text)))
                .orElse(oneUnit);
        int count = Component.allOf(problem).size();
        for (int index = 0; index < count; index++) {
            int component = index;
            UnaryOperator<String> own =
                    text -> MatrixText.components(text, count).get(component);
            wave = with(
                    wave,
                    settings,
                    INITIAL,
                    (w, text) -> w.withInitial(component, scope.coefficient(own.apply(text), dimension)));
            wave = with(
                    wave,
                    settings,
                    VELOCITY,
                    (w, text) -> w.withVelocity(component, scope.coefficient(own.apply(text), dimension)));
            wave = with(
                    wave,
                    settings,
                    SOURCE,
                    (w, text) -> withSource(w, component, TimeFormula.parse(own.apply(text), dimension, scope)));
        }
        wave = with(wave, settings, STEP, (w, text) -> w.withStep(scope.number(text)));
        for (double[] probe : probes(settings)) {
            wave = with(wave, settings, PROBE, (w, text) -> w.withProbe(probe));
        }
        return wave;
    }

    private static Wave with(Wave wave, Settings settings, Option option, BiFunction<Wave, String, Wave> change) {
        return settings.read(option, text -> change.apply(wave, text)).orElse(wave);
    }

    private static Wave withSource(Wave wave, int component, TimeFormula source) {
        return source.asProduct()
                .map(product -> wave.withSource(component, product.shape(), product.signal()))
                .orElseGet(() -> wave.withSource(component, source));
    }

    /** Returns the coordinates of each probe. */
    public static List<double[]> probes(Settings settings) {
        return settings.readAll(
                        PROBE,
                        points -> points.stream()
                                .map(point -> Values.split(point).stream()
                                        .mapToDouble(settings.scope()::number)
                                        .toArray())
                                .toList())
                .orElse(List.of());
    }

    /** Returns a method with the default mesh, which has the 2p elements in each span that outlier removal needs. */
    public static Method withDefaultMesh(Method method, Problem problem) {
        int dimension = problem.dimension();
        int least = 2 * method.degrees().stream().max(Integer::compare).orElse(DEFAULT_DEGREE);
        int across = (int) (ELEMENTS_ACROSS[dimension - 1] / Math.pow(problem.patches(), 1.0 / dimension));
        if (problem.patches() > 1) {
            return method.withElements(Math.max(least, across));
        }
        return method.withElements(IntStream.range(0, dimension)
                .map(axis -> across
                        / problem.geometry()
                                .map(map -> map.spans(axis).elements())
                                .orElse(1))
                .map(count -> Math.max(least, count))
                .toArray());
    }
}
