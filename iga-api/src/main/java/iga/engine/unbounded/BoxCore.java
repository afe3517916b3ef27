package iga.engine.unbounded;

import iga.api.method.Method;
import iga.api.problem.Bounds;
import iga.api.problem.Coefficient;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.engine.coefficient.SmoothnessAnalysis;
import iga.engine.coefficient.search.Box;
import iga.engine.coefficient.search.BoxFunction;
import iga.engine.coefficient.search.PotentialWells;
import iga.engine.equation.scalar.ScalarModel;
import iga.engine.solve.plan.CrossSection;
import iga.engine.unbounded.endpoint.LiouvilleSamples;
import iga.linalg.arithmetic.Decimals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The part of an infinite box around which the modes live: its {@link PotentialWells}, and how wide they are.
 */
final class BoxCore {
    /** A minimum, and along each axis the distance over which a mode in it varies; infinite if nothing sets one. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Basin(double[] position, double bottom, double[] widths) {}

    static final double HORIZON = PotentialWells.HORIZON;

    /** In 2D and in 3D, the far parts of the box are sampled at distances of this ratio, and at so many points across. */
    private static final double[] FAR_RATIO = {4, 200};

    private static final int[] ACROSS = {64, 16};

    /** The least heights in two shells, from each of these distances to the next, show whether they fall without limit. */
    private static final double[] SHELLS = {1e8, 1e16, Double.POSITIVE_INFINITY};

    /** They do if the outer one is lower by this share, as that of -ln d is. */
    private static final double FALLING = 0.1;

    /** So many of the deepest wells are measured. */
    private static final int MAX_WELLS = 32;

    /** A well stands out from a pattern without end, such as a crystal, if it is deeper by this share. */
    private static final double STANDS_OUT = 1e-3;

    /** A width is sought in steps of this ratio, from the rise of the height over the last 7/8 of the distance. */
    private static final double WIDTH_STEP = 1.2;

    private static final double INNER = 1.0 / 8;

    /** A well that is so many times wider along an axis than along a diagonal is a valley, as that of (x y)^2 is. */
    private static final double VALLEY = 1e6;

    /** The centre is rounded to this share of the least width, so that it is 0 where it should be. */
    private static final double ROUND = 1e-3;

    /** The core reaches so many widths from the centre. */
    private static final double CORE = 16;

    /** A line through it is searched for jumps at so many points. A few are a well's walls, and more a table's rows. */
    private static final int LINE_SAMPLES = 1 << 10;

    private static final int MAX_JUMPS = 8;

    /** A jump is measured at this share of a width to either side. */
    private static final double BESIDE = 1e-8;

    final Problem problem;
    final int dimension;

    /** The wells, lowest first. The first is the centre, and has finite widths; it is the origin if there is no well. */
    final List<Basin> basins = new ArrayList<>();

    /** Every well below this height is among them. */
    final double searched;

    private final double[] origin = new double[3];

    /** The sum of the squared wave numbers across the finite axes. It lets the diffusion and the density form wells. */
    private double across;

    BoxCore(Problem problem) {
        this.problem = problem;
        dimension = problem.dimension();
        double[][] grid = {{0}, {0}, {0}};
        for (int axis = 0; axis < dimension; axis++) {
            Interval extent = problem.box().get(axis);
            across += Math.pow(Math.PI / extent.length(), 2);
            origin[axis] = extent.isFinite()
                    ? extent.start() + extent.length() / 2
                    : Double.isFinite(extent.start())
                            ? extent.start()
                            : Double.isFinite(extent.end()) ? extent.end() : 0;
            grid[axis] = extent.isFinite() ? midpoints(extent, ACROSS[dimension - 2]) : geometric(extent, origin[axis]);
        }
        requireBoundedBelow(grid);
        PotentialWells search = new PotentialWells(
                BoxFunction.of(x -> height(Arrays.copyOf(x, 3)), this::heights),
                (x, width) -> mobility(Arrays.copyOf(x, 3)) / (width * width),
                Box.of(problem.box()),
                Arrays.copyOf(origin, dimension));
        double level = search.level() - STANDS_OUT * Math.min(Double.MAX_VALUE, Math.abs(search.level()));
        for (PotentialWells.Well well : search.wells()) {
            double[] position = inside(well.position());
            if (basins.size() == MAX_WELLS) {
                level = Math.min(level, well.bottom());
            } else if (well.bottom() < level && !isKnown(position) && isEnclosed(position)) {
                basins.add(basinAt(position));
            }
        }
        searched = level;
        double[] besideOrigin = origin.clone();
        for (int axis = 0; axis < dimension; axis++) {
            int above = -Arrays.binarySearch(grid[axis], origin[axis]) - 1;
            besideOrigin[axis] = grid[axis][Math.min(above, grid[axis].length - 1)];
        }
        // A wall or a Robin face can hold modes at the origin, although the height has no minimum there.
        Basin atOrigin = basinAt(besideOrigin);
        if (basins.isEmpty() || (isHollow(atOrigin) && !isKnown(besideOrigin))) {
            basins.add(atOrigin);
        }
        basins.set(0, asCentre(basins.get(0)));
    }

    /** The deepest wells below some height on the slice at a position of an axis. Their widths are those within it. */
    List<Basin> wellsAcross(int axis, double position, double below) {
        List<Interval> across = new ArrayList<>(problem.box());
        across.remove(axis);
        if (across.stream().allMatch(Interval::isFinite)) {
            return List.of();
        }
        UnaryOperator<double[]> whole = point -> {
            double[] x = new double[3];
            Arrays.setAll(x, i -> i == axis ? position : i < dimension ? point[i < axis ? i : i - 1] : 0);
            return x;
        };
        PotentialWells search = new PotentialWells(
                BoxFunction.of(
                        point -> height(whole.apply(point)),
                        box -> heights(new Box(whole.apply(box.lower()), whole.apply(box.upper())))
                                // What lies too high need not be searched.
                                .map(bounds -> bounds.low() >= below ? Bounds.of(below, below) : bounds)),
                (point, width) -> mobility(whole.apply(point)) / (width * width),
                Box.of(across),
                IntStream.range(0, dimension)
                        .filter(i -> i != axis)
                        .mapToDouble(i -> origin[i])
                        .toArray());
        List<Basin> wells = new ArrayList<>();
        for (PotentialWells.Well well : search.wells()) {
            if (well.bottom() < below && wells.size() < MAX_WELLS) {
                double[] x = inside(whole.apply(well.position()));
                double[] widths = basinAt(x).widths;
                widths[axis] = Double.POSITIVE_INFINITY;
                double least = Arrays.stream(widths).min().orElseThrow();
                if (Double.isFinite(least)) {
                    Arrays.setAll(widths, i -> widths[i] < VALLEY * least ? widths[i] : least);
                    wells.add(new Basin(x, well.bottom(), widths));
                }
            }
        }
        return wells;
    }

    static double[] midpoints(Interval extent, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> extent.start() + extent.length() * (i + 0.5) / count)
                .toArray();
    }

    private double[] geometric(Interval extent, double from) {
        DoubleStream.Builder points = DoubleStream.builder();
        double distance = Math.max(1 / HORIZON, LiouvilleSamples.MIN_ULPS * Math.ulp(from));
        while (distance < HORIZON) {
            points.add(from - distance).add(from + distance);
            distance *= FAR_RATIO[dimension - 2];
        }
        return points.build().filter(x -> holds(extent, x)).sorted().toArray();
    }

    static boolean holds(Interval extent, double x) {
        return x > extent.start() && x < extent.end();
    }

    boolean isInfinite(int axis) {
        return !problem.box().get(axis).isFinite();
    }

    private static double[] point(double[][] grid, int n) {
        int row = n / grid[0].length;
        return new double[] {grid[0][n % grid[0].length], grid[1][row % grid[1].length], grid[2][row / grid[1].length]};
    }

    static double at(Coefficient coefficient, double[] x) {
        return coefficient.at(x[0], x[1], x[2]);
    }

    /** The diffusion over the density, which makes an energy of a squared wave number. */
    double mobility(double[] x) {
        return at(ScalarModel.stiffness(problem), x) / at(ScalarModel.mass(problem), x);
    }

    /** Infinite where a formula has no value. */
    private double height(double[] x) {
        double density = at(ScalarModel.mass(problem), x);
        double height =
                (at(ScalarModel.potential(problem), x) + across * at(ScalarModel.stiffness(problem), x)) / density;
        return Double.isNaN(height) || density < 0 ? Double.POSITIVE_INFINITY : height;
    }

    private Optional<Bounds> heights(Box box) {
        double[] lower = Arrays.copyOf(box.lower(), 3);
        double[] upper = Arrays.copyOf(box.upper(), 3);
        return ScalarModel.stiffness(problem)
                .bounds(lower, upper)
                .flatMap(diffusion -> ScalarModel.potential(problem)
                        .bounds(lower, upper)
                        .map(diffusion.times(Bounds.of(across, across))::plus))
                .flatMap(energy -> ScalarModel.mass(problem)
                        .bounds(lower, upper)
                        .map(density -> energy.times(density.reciprocal())));
    }

    /** A point with three coordinates, moved off the faces of the box. */
    private double[] inside(double[] point) {
        double[] moved = Arrays.copyOf(point, 3);
        for (int axis = 0; axis < dimension; axis++) {
            Interval extent = problem.box().get(axis);
            double margin = extent.isFinite()
                    ? ROUND * extent.length()
                    : Math.max(1 / HORIZON, LiouvilleSamples.MIN_ULPS * Math.ulp(origin[axis]));
            moved[axis] = Math.max(extent.start() + margin, Math.min(extent.end() - margin, point[axis]));
        }
        return moved;
    }

    /** From the origin, along the infinite axis on which it is greatest. */
    private double distance(double[] x) {
        double most = 0;
        for (int axis = 0; axis < dimension; axis++) {
            most = isInfinite(axis) ? Math.max(most, Math.abs(x[axis] - origin[axis])) : most;
        }
        return most;
    }

    private void requireBoundedBelow(double[][] grid) {
        double[] heights = new double[grid[0].length * grid[1].length * grid[2].length];
        Arrays.setAll(heights, n -> height(point(grid, n)));
        double[] least = new double[2];
        int lowest = 0;
        for (int n = 0; n < heights.length; n++) {
            double distance = heights[n] < 0 ? distance(point(grid, n)) : 0;
            for (int shell = 0; shell < least.length; shell++) {
                if (distance > SHELLS[shell] && distance <= SHELLS[shell + 1] && heights[n] < least[shell]) {
                    least[shell] = heights[n];
                    lowest = shell == 1 ? n : lowest;
                }
            }
        }
        if (least[1] == Double.NEGATIVE_INFINITY || least[1] < (1 + FALLING) * least[0] - 1 / HORIZON) {
            double[] x = point(grid, lowest);
            String towards = IntStream.range(0, dimension)
                    .filter(axis -> Math.abs(x[axis] - origin[axis]) > SHELLS[1])
                    .mapToObj(axis -> "xyz".charAt(axis) + (x[axis] < 0 ? " = -inf" : " = inf"))
                    .collect(Collectors.joining(", "));
            throw new IllegalArgumentException(
                    "the operator is unbounded below, so it has no lowest eigenvalue: towards " + towards
                            + " the potential falls without limit beside the density");
        }
    }

    /** Whether the height changes on every way to infinity. It does not from where the tail of a barrier underflows. */
    private boolean isEnclosed(double[] position) {
        return IntStream.range(0, dimension).allMatch(axis -> {
            Interval extent = problem.box().get(axis);
            return (Double.isFinite(extent.start()) || width(position, 1 << axis, -1) > 0)
                    && (Double.isFinite(extent.end()) || width(position, 1 << axis, 1) > 0);
        });
    }

    private Basin basinAt(double[] position) {
        double[] widths = new double[dimension];
        Arrays.setAll(widths, axis -> isInfinite(axis) ? width(position, 1 << axis) : Double.POSITIVE_INFINITY);
        return new Basin(position, height(position), widths);
    }

    /** The greater of the widths in the two directions of a line, which runs along all the axes of a bit mask. */
    private double width(double[] position, int axes) {
        double width = Math.max(width(position, axes, -1), width(position, axes, 1));
        return width > 0 ? width : Double.POSITIVE_INFINITY;
    }

    /** The distance at which the height has changed by the energy of a wave that long, or comes nearest to it; else 0. */
    private double width(double[] position, int axes, int sign) {
        double width = 0;
        double strongest = 0;
        for (double distance = 1 / HORIZON; distance < HORIZON && strongest < 1; distance *= WIDTH_STEP) {
            double[] outer = position.clone();
            double[] inner = position.clone();
            for (int axis = 0; axis < dimension; axis++) {
                outer[axis] += (axes >> axis & 1) * sign * distance;
                inner[axis] += (axes >> axis & 1) * sign * distance * INNER;
                if (!holds(problem.box().get(axis), outer[axis])) {
                    return 0;
                }
            }
            double strength = Math.abs(height(outer) - height(inner)) * distance * distance / mobility(outer);
            if (strength > strongest && Double.isFinite(strength)) {
                strongest = strength;
                width = distance;
            }
        }
        // A shallow well comes nearest where it is the inner point that leaves it.
        return strongest < 1 ? 2 * INNER * width : width;
    }

    /** Whether the height is no lower one width further along any axis. */
    private boolean isHollow(Basin basin) {
        return IntStream.range(0, 2 * dimension).noneMatch(index -> {
            double[] beside = basin.position.clone();
            beside[index / 2] += (2 * (index % 2) - 1) * basin.widths[index / 2];
            return holds(problem.box().get(index / 2), beside[index / 2]) && height(beside) < basin.bottom;
        });
    }

    private boolean isKnown(double[] position) {
        return basins.stream()
                .anyMatch(other -> IntStream.range(0, dimension)
                        .allMatch(axis -> Math.abs(other.position[axis] - position[axis]) < other.widths[axis]));
    }

    /** A basin at a round position, with a finite width along every axis. */
    private Basin asCentre(Basin basin) {
        int infinite = 0;
        double fallback = Double.POSITIVE_INFINITY;
        for (int axis = 0; axis < dimension; axis++) {
            infinite |= isInfinite(axis) ? 1 << axis : 0;
            fallback = Math.min(fallback, problem.box().get(axis).length());
        }
        double diagonal = width(basin.position, infinite);
        fallback = Double.isFinite(diagonal) ? diagonal : Double.isFinite(fallback) ? fallback : 1;
        double[] widths = new double[dimension];
        double[] position = basin.position.clone();
        for (int axis = 0; axis < dimension; axis++) {
            Interval extent = problem.box().get(axis);
            widths[axis] = basin.widths[axis] < VALLEY * fallback ? basin.widths[axis] : fallback;
            for (int side = 0; side < 2; side++) {
                double beta = problem.boundary(Boxes.face(axis, side)).beta();
                double depth = at(ScalarModel.stiffness(problem), position) / -beta;
                widths[axis] = beta < 0 && depth > 0 ? Math.min(widths[axis], depth) : widths[axis];
            }
            double margin = ROUND * Math.min(widths[axis], extent.length());
            position[axis] = Math.max(
                    extent.start() + margin,
                    Math.min(extent.end() - margin, Decimals.roundest(position[axis], margin)));
        }
        return new Basin(position, basin.bottom, widths);
    }

    Basin centre() {
        return basins.get(0);
    }

    /** The finite part of the box around the centre. */
    List<Interval> finitePart() {
        List<Interval> core = new ArrayList<>();
        for (int axis = 0; axis < dimension; axis++) {
            Interval extent = problem.box().get(axis);
            double position = centre().position[axis];
            double reach = CORE * centre().widths[axis];
            core.add(Interval.of(
                    Double.isFinite(extent.start()) ? extent.start() : position - reach,
                    Double.isFinite(extent.end()) ? extent.end() : position + reach));
        }
        return core;
    }

    /** Whether a rough point on a line through the centre is more than a step that rounding leaves in a tail. */
    private boolean matters(int axis, double position) {
        double width = centre().widths[axis];
        double[] below = centre().position.clone();
        double[] above = below.clone();
        // Unequal distances show a pole too.
        below[axis] = position - BESIDE * width;
        above[axis] = position + 2 * BESIDE * width;
        double change = Math.abs(height(above) - height(below)) * width * width / mobility(below)
                + Math.abs(Math.log(mobility(above) / mobility(below)));
        return !(change < Math.sqrt(BESIDE));
    }

    /** A method with the breaks of another, and one at each jump or pole on the lines through the centre. */
    Method withJumps(Method method, Method breaksOf) {
        Method broken = method;
        for (int axis = 0; axis < dimension; axis++) {
            int along = axis;
            Interval extent = finitePart().get(axis);
            List<Double> breaks = new ArrayList<>(breaksOf.breaks(axis));
            breaks.addAll(new SmoothnessAnalysis(
                            extent,
                            CrossSection.profiles(problem, axis, centre().position),
                            breaks.stream().filter(x -> holds(extent, x)).toList(),
                            LINE_SAMPLES)
                    .roughPoints().stream()
                            .filter(x -> matters(along, x))
                            .limit(MAX_JUMPS)
                            .toList());
            broken = broken.withBreaks(
                    axis, breaks.stream().mapToDouble(Double::doubleValue).toArray());
        }
        return broken;
    }
}
