package iga.engine.study.wave;

import iga.api.problem.Bounds;
import iga.api.spi.Workers;
import iga.engine.discrete.space.Discretisation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the quadrature points of a mesh and the times of the steps can miss of a function, judged by its {@link Bounds}.
 * A cell is an element times a few steps. Its {@linkplain Bounds#detail() detail} is charged as an error, and the cells
 * that have any are bisected to find how much finer the mesh or the steps must be.
 */
final class SamplingError {
    /** The bounds of a function on a box in x, y, z and t, if it knows them. */
    interface Enclosure {
        Optional<Bounds> on(double[] lower, double[] upper);
    }

    /** How the details of the cells add up. */
    enum Norm {
        /** A jump costs about half the distance between two samples, and a cell has about four across. */
        INTEGRAL(1 / 8.0),
        /** A kink costs less than a third of the function's range on its cell. */
        MAXIMUM(1 / 3.0);

        private final double weight;

        Norm(double weight) {
            this.weight = weight;
        }

        double add(double sum, double value, double measure) {
            return this == MAXIMUM ? Math.max(sum, value) : sum + value * measure;
        }
    }

    private static final int TIME = 3;

    /** A sine has no detail on so many steps if each turns it by less than 0.75, which costs 0.75^2 / 12, or 5%. */
    private static final int STEPS_PER_CELL = 4;

    /** Steps are judged in windows, so that a long steady source does not outweigh a short pulse. */
    private static final int STEPS_PER_WINDOW = 32;

    /** Only the windows with the largest errors are bisected. */
    private static final int WINDOWS_BISECTED = 8;

    private static final int MAX_BISECTIONS = 30;
    private static final int MAX_CELLS = 100_000;

    /** A cell whose error is this much below that of the cells before it is not bisected further. */
    private static final double NEGLIGIBLE = 1e-9;

    private record Cell(Element element, double start, double end) {}

    /** The cells of a window that have detail, their error, and the norm of as much of the function as is certain. */
    private final class Sums {
        final List<Cell> rough = new ArrayList<>();
        double error;
        double plainNorm;
        double roughNorm;

        /** Adds an element during an interval, which is cut as long as it has detail and is longer than a cell. */
        void add(Element element, double start, double end, double longest) {
            double[] lower = Arrays.copyOf(element.lower(), TIME + 1);
            double[] upper = Arrays.copyOf(element.upper(), TIME + 1);
            lower[TIME] = start;
            upper[TIME] = end;
            Bounds bounds = function.on(lower, upper).orElseThrow();
            double measure = element.volume() * (end > start ? end - start : 1);
            double certain = (Math.abs(bounds.low()) + Math.abs(bounds.high())) / 2 - bounds.detail();
            if (bounds.detail() == 0) {
                plainNorm = Double.isFinite(certain) ? norm.add(plainNorm, certain, measure) : plainNorm;
            } else if (end - start > 1.5 * longest) {
                double middle = start + longest * Math.rint((end - start) / longest / 2);
                add(element, start, middle, longest);
                add(element, middle, end, longest);
            } else if (Double.isFinite(certain) && !touchesPole(lower, upper)) {
                roughNorm = norm.add(roughNorm, Math.max(0, certain), measure);
                error = norm.add(error, norm.weight * bounds.detail(), measure);
                double own = norm.add(0, norm.weight * bounds.detail(), measure);
                if (own > NEGLIGIBLE * error && rough.size() <= MAX_CELLS) {
                    rough.add(new Cell(element, start, end));
                }
            }
        }

        double norm() {
            return norm.add(plainNorm, roughNorm, 1);
        }
    }

    private final Enclosure function;
    private final Norm norm;
    private final Workers workers;
    private final List<Sums> worst = new ArrayList<>();

    /** The norm in the window where it is largest. */
    private double scale;

    private SamplingError(Enclosure function, Norm norm, Workers workers) {
        this.function = function;
        this.norm = norm;
        this.workers = workers;
    }

    /**
     * Measures a function. One that does not know its bounds has no error.
     *
     * @param space the mesh, unless the function depends on the time alone
     * @param steps the steps, unless it depends on the position alone
     */
    static SamplingError of(
            Enclosure function, Norm norm, @Nullable Discretisation space, @Nullable TimeSteps steps, Workers workers) {
        SamplingError result = new SamplingError(function, norm, workers);
        if (function.on(new double[TIME + 1], new double[TIME + 1]).isEmpty()) {
            return result;
        }
        Stream<Element> elements = space == null
                ? Stream.of(Element.NONE)
                : space.patches().stream().flatMap(Element::all);
        boolean mapped =
                space != null && space.patches().get(0).problem().geometry().isPresent();
        if (steps == null) {
            result.addWindow(elements, mapped, 0, 0, 0);
            return result;
        }
        List<Element> kept = elements.toList();
        for (long first = 0; first < steps.count(); first += STEPS_PER_WINDOW) {
            workers.report("checking the source", (double) first / steps.count());
            long last = Math.min(steps.count(), first + STEPS_PER_WINDOW);
            result.addWindow(
                    kept.stream(), mapped, steps.time(first), steps.time(last), STEPS_PER_CELL * steps.length());
        }
        return result;
    }

    /** At a pole, or at 0 / 0, the bounds say nothing. One on a mesh line lies just outside the boxes of the elements. */
    private boolean touchesPole(double[] lower, double[] upper) {
        double[] below = lower.clone();
        double[] above = upper.clone();
        for (int axis = 0; axis < TIME; axis++) {
            double margin = 2 * Element.margin(lower[axis], upper[axis]);
            below[axis] -= margin;
            above[axis] += margin;
        }
        return Double.isInfinite(function.on(below, above).orElseThrow().magnitude());
    }

    private void addWindow(Stream<Element> elements, boolean mapped, double start, double end, double longest) {
        Sums whole = new Sums();
        elements.forEach(element -> whole.add(element, start, end, longest));
        // The box around an element that a map has turned is up to twice as wide as the element.
        Sums window = mapped ? Objects.requireNonNullElse(bisected(whole, true, false), whole) : whole;
        scale = Math.max(scale, window.norm());
        if (window.error > 0) {
            worst.add(window);
            worst.sort(Comparator.comparingDouble(sums -> -sums.error));
            worst.subList(Math.min(WINDOWS_BISECTED, worst.size()), worst.size())
                    .clear();
        }
    }

    /** Whether the error may be above a share of the function's norm. */
    boolean exceeds(double tolerance) {
        return !worst.isEmpty() && worst.get(0).error > tolerance * scale;
    }

    /** How often the elements, the steps or both must be halved for a relative error; nothing if that is not in sight. */
    OptionalInt bisections(boolean inSpace, boolean inTime, double tolerance) {
        int most = 0;
        for (Sums window : worst) {
            Sums level = window;
            int bisections = 0;
            while (level.error > tolerance * Math.max(scale, level.norm())) {
                if (++bisections > MAX_BISECTIONS) {
                    return OptionalInt.empty();
                }
                level = bisected(level, inSpace, inTime);
                if (level == null) {
                    return OptionalInt.empty();
                }
            }
            most = Math.max(most, bisections);
        }
        return OptionalInt.of(most);
    }

    private @Nullable Sums bisected(Sums coarse, boolean inSpace, boolean inTime) {
        workers.checkInterrupted();
        List<Cell> cells = coarse.rough;
        if (cells.size() > MAX_CELLS
                || (inSpace && !cells.stream().allMatch(cell -> cell.element().canBeBisected()))) {
            return null;
        }
        Sums fine = new Sums();
        fine.plainNorm = coarse.plainNorm;
        for (Cell cell : cells) {
            for (Element element : inSpace ? cell.element.bisected() : List.of(cell.element)) {
                fine.add(element, cell.start, cell.end, (cell.end - cell.start) / (inTime ? 2 : 1));
            }
        }
        return fine;
    }
}
