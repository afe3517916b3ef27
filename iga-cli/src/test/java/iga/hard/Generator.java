package iga.hard;

import iga.hard.Shooting.Segment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes problems that two meshes can both be blind to. Each is posed on a line or a box of a random size and position, in
 * random units, and comes with a closed form or an answer from {@link Shooting}.
 */
final class Generator {
    private static final List<String> ON_LINES =
            List.of("wells", "bowls", "ribs", "sections", "beam ribs", "beam sections", "robin ends");

    /** Seeds take the families in turn. Those in 2D take far longer, so each comes once for five turns of the rest. */
    static final List<String> FAMILIES = Stream.of("plate 2D", "strips 2D", "corner 2D", "speck 2D", "bowls 2D")
            .flatMap(plane -> Stream.concat(ON_LINES.stream(), Stream.of(plane)))
            .toList();

    private final SplittableRandom random;
    private final String family;
    private final List<String> options = new ArrayList<>();

    /** The unit of length, the start of the domain, and the sizes of the stiffness and the density. */
    private final double length;

    private final double start;
    private final double stiffness;
    private final double density;

    private Generator(long seed) {
        random = new SplittableRandom(seed);
        family = FAMILIES.get((int) (seed % FAMILIES.size()));
        length = spread(1e-3, 1e3);
        start = random.nextBoolean() ? 0 : length * random.nextDouble(-5, 5);
        stiffness = spread(1e-3, 1e6);
        density = spread(1e-3, 1e4);
    }

    static HardProblem problem(long seed) {
        Generator generator = new Generator(seed);
        return switch (generator.family) {
            case "wells" -> generator.wells();
            case "bowls" -> generator.bowls(1);
            case "bowls 2D" -> generator.bowls(2);
            case "ribs", "sections" -> generator.string(generator.family.equals("ribs"), false);
            case "strips 2D" -> generator.string(generator.random.nextBoolean(), true);
            case "beam ribs", "beam sections" -> generator.beam(generator.family.equals("beam ribs"), false);
            case "plate 2D" -> generator.beam(generator.random.nextBoolean(), true);
            case "robin ends" -> generator.robinEnds();
            case "corner 2D" -> generator.corner();
            default -> generator.speck();
        };
    }

    /** A number whose logarithm is spread evenly. */
    private double spread(double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }

    private void add(String option, Object value) {
        options.addAll(List.of("--" + option, value.toString()));
    }

    /** The problem for the lowest of some values, in a unit. The rest only give the gaps that scale an error near zero. */
    private HardProblem with(List<Double> values, int count, double unit, int mostDigits) {
        List<Double> sorted =
                values.stream().map(value -> value * unit).sorted().toList();
        List<Double> exact = sorted.subList(0, Math.min(count, sorted.size()));
        List<Double> scales = exact.stream()
                .map(value -> Math.max(
                        Math.abs(value),
                        0.01
                                * sorted.stream()
                                        .mapToDouble(other -> Math.abs(other - value))
                                        .filter(gap -> gap > 0)
                                        .min()
                                        .orElse(0)))
                .toList();
        double tolerance = Double.parseDouble("1e-" + random.nextInt(3, mostDigits + 1));
        return new HardProblem(family, options, tolerance, exact, scales);
    }

    /** Positions that are at least some distance apart, and up to a greatest. */
    private double[] apart(int count, double least, double most) {
        double[] positions = new double[count];
        int sign = random.nextBoolean() ? 1 : -1;
        positions[0] = random.nextBoolean() ? 0 : -sign * spread(1, most);
        for (int i = 1; i < count; i++) {
            positions[i] = positions[i - 1] + sign * spread(least, most);
        }
        return positions;
    }

    /** The whole line, a half line or an interval that holds some positions with a margin. */
    private String around(double[] positions, double margin) {
        double from = length * (Arrays.stream(positions).min().orElseThrow() - margin * spread(1, 10));
        double to = length * (Arrays.stream(positions).max().orElseThrow() + margin * spread(1, 10));
        return List.of("-inf:inf", "-inf:inf", from + ":inf", from + ":" + to).get(random.nextInt(4));
    }

    private String offset(char axis, double position) {
        return "(" + axis + "-(" + length * position + "))/" + length;
    }

    private double secondOrder(String potential) {
        add("diffusion", stiffness);
        add("density", density);
        add("potential", stiffness / (length * length) + "*(" + potential + ")");
        return stiffness / density / (length * length);
    }

    /** Poeschl and Teller's well -s (s + 1) sech(x / a)^2 / a^2 has the levels -(s - n)^2 / a^2. */
    private HardProblem wells() {
        double[] positions = apart(random.nextInt(1, 4), 100, 1e6);
        double floor = random.nextBoolean() ? 0 : random.nextDouble(-5, 5);
        StringBuilder potential = new StringBuilder("" + floor);
        List<Double> levels = new ArrayList<>();
        for (double position : positions) {
            double width = random.nextBoolean() ? 1 : spread(0.02, 1);
            double order = random.nextBoolean() ? random.nextInt(1, 4) : random.nextDouble(0.8, 4);
            potential.append("-" + order * (order + 1) / (width * width));
            potential.append("*sech(" + offset('x', position) + "/" + width + ")^2");
            // A level that is barely bound would feel the other wells, and so would hide any above it.
            for (double rate = order / width; rate > 0.5; rate -= 1 / width) {
                levels.add(floor - rate * rate);
            }
        }
        add("domain", around(positions, 60));
        return with(levels, random.nextInt(1, 7), secondOrder(potential.toString()), 9);
    }

    /** The least of some harmonic bowls, turned in 2D, which lie so far apart that each keeps its own levels. */
    private HardProblem bowls(int dimension) {
        double[] xs = apart(random.nextInt(2, dimension == 1 ? 5 : 3), 30, dimension == 1 ? 1e5 : 1e3);
        double[] ys = Arrays.stream(xs).map(x -> x * random.nextDouble(-1, 1)).toArray();
        List<String> bowls = new ArrayList<>();
        List<Double> levels = new ArrayList<>();
        boolean alike = random.nextInt(4) == 0;
        for (int i = 0; i < xs.length; i++) {
            double first = alike ? 1 : spread(1, dimension == 1 ? 100 : 4);
            double second = dimension == 1 ? 0 : first * random.nextDouble(1, 2);
            double floor = (alike ? random.nextInt(2) * 1e-4 : random.nextDouble(0, 4)) - first - second;
            double angle = dimension == 1 ? 0 : random.nextDouble(Math.PI);
            String x = offset('x', xs[i]);
            String y = offset('y', ys[i]);
            bowls.add(floor + "+"
                    + (dimension == 1
                            ? "(" + first + "*" + x + ")^2"
                            : "(" + first * Math.cos(angle) + "*" + x + "+" + first * Math.sin(angle) + "*" + y
                                    + ")^2+(" + second * Math.cos(angle) + "*" + y + "-" + second * Math.sin(angle)
                                    + "*" + x + ")^2"));
            for (int n = 0; n < 8; n++) {
                for (int m = 0; m < (dimension == 1 ? 1 : 8); m++) {
                    levels.add(1 + floor + (2 * n + 1) * first + (2 * m + 1) * second);
                }
            }
        }
        add("domain", around(xs, 15) + (dimension == 1 ? "" : "," + around(ys, 15)));
        double unit = secondOrder("1+min(" + String.join(",", bowls) + ")");
        return with(levels, random.nextInt(1, dimension == 1 ? 7 : 4), unit, dimension == 1 ? 10 : 5);
    }

    /** Sets ribs of the stiffness or the density on a unit line, and returns that line. */
    private List<Segment> ribs(String stiffnessName, double mostWaves) {
        double waveNumber =
                2 * Math.PI * (random.nextBoolean() ? Math.rint(spread(5, mostWaves)) : spread(5, mostWaves));
        double height = spread(1e-3, 0.8);
        double phase = random.nextBoolean() ? 0 : random.nextDouble(2 * Math.PI);
        String formula =
                "*(1+" + height + "*sin(" + waveNumber + "*" + offset('x', start / length) + "+" + phase + "))";
        DoubleUnaryOperator ribbed = s -> 1 + height * Math.sin(waveNumber * s + phase);
        boolean inStiffness = random.nextInt(3) > 0;
        add(stiffnessName, stiffness + (inStiffness ? formula : ""));
        add("density", density + (inStiffness ? "" : formula));
        return List.of(new Segment(1, inStiffness ? ribbed : s -> 1, 0, inStiffness ? s -> 1 : ribbed));
    }

    /** Sets short sections that are soft, heavy or held by a spring, and returns the unit line that has them. */
    private List<Segment> sections(String stiffnessName, int order, double shortest) {
        double[] places = random.doubles(random.nextInt(1, 4), 0, 1).toArray();
        String[] terms = {"1", "0", "1"};
        List<Segment> segments = new ArrayList<>();
        double end = start;
        for (int i = 0; i < places.length; i++) {
            double from = start + length * (i + 0.1 + 0.8 * places[i]) / places.length;
            double to = from + length * spread(shortest, 1e-2);
            double width = (to - from) / length;
            int kind = random.nextInt(3);
            double strength = spread(1e-3, 2) / width;
            double[] values = {1, 0, 1};
            values[kind] =
                    kind == 0 ? 1 / (1 + strength) : kind == 1 ? strength * Math.pow(Math.PI, 2 * order) : 1 + strength;
            terms[kind] = "where(" + from + "<x<" + to + "," + values[kind] + "," + terms[kind] + ")";
            segments.add(new Segment((from - end) / length, s -> 1, 0, s -> 1));
            segments.add(new Segment(width, s -> values[0], values[1], s -> values[2]));
            end = to;
        }
        segments.add(new Segment((start + length - end) / length, s -> 1, 0, s -> 1));
        add(stiffnessName, stiffness + "*" + terms[0]);
        add("potential", stiffness / Math.pow(length, 2 * order) + "*" + terms[1]);
        add("density", density + "*" + terms[2]);
        return segments;
    }

    private String line() {
        return start + ":" + (start + length);
    }

    /** A string, or a membrane whose modes are those of a string times sin(m pi y / height). */
    private HardProblem string(boolean ribbed, boolean plane) {
        List<Segment> segments =
                ribbed ? ribs("diffusion", plane ? 150 : 500) : sections("diffusion", 1, plane ? 1e-6 : 1e-7);
        double height = random.nextDouble(0.5, 2);
        add("domain", line() + (plane ? ",0:" + height * length : ""));
        int count = random.nextInt(1, plane ? 3 : 5);
        List<Double> values = new ArrayList<>();
        for (int m = 1; m <= (plane ? count : 1); m++) {
            for (int mode = 1; mode * m <= count; mode++) {
                values.add(Shooting.string(segments, plane ? Math.pow(m * Math.PI / height, 2) : 0, mode));
            }
        }
        return with(values, count, stiffness / density / (length * length), plane ? 7 : 9);
    }

    /** A beam, or a narrow plate with sliding sides and no Poisson effect, whose lowest mode is the beam's. */
    private HardProblem beam(boolean ribbed, boolean plate) {
        List<Segment> segments =
                ribbed ? ribs("rigidity", plate ? 30 : 100) : sections("rigidity", 2, plate ? 1e-3 : 1e-6);
        boolean clamped = random.nextBoolean();
        add("equation", "bending");
        add("domain", line() + (plate ? ",0:" + length * random.nextDouble(0.3, 1) : ""));
        add("boundary", "x=" + (clamped ? "clamped" : "simply-supported"));
        if (plate) {
            add("boundary", "y=sliding");
            add("poisson", 0);
        }
        int count = plate ? 1 : random.nextInt(1, 4);
        List<Double> values =
                Arrays.stream(Shooting.beam(segments, clamped, count)).boxed().toList();
        return with(values, count, stiffness / density / Math.pow(length, 4), plate ? 6 : 8);
    }

    /** Each end with a large negative beta binds a mode at -beta^2. */
    private HardProblem robinEnds() {
        double[] betas = {spread(50, 1e6), spread(50, 1e6)};
        add("domain", line());
        for (int side = 0; side < 2; side++) {
            add("boundary", "x" + side + "=robin:" + -betas[side] * stiffness / length);
        }
        return with(List.of(-betas[0] * betas[0], -betas[1] * betas[1]), random.nextInt(1, 3), secondOrder("0"), 9);
    }

    /** The sharpest corner of a sector or a triangle binds the lowest mode, at -beta^2 / sin(angle / 2)^2. */
    private HardProblem corner() {
        double beta = spread(100, 1e4);
        double angle = random.nextDouble(0.3, 1);
        if (random.nextBoolean()) {
            add("shape", "sector:radius=" + length + ",angle=" + angle);
        } else {
            double turn = random.nextDouble(2 * Math.PI);
            List<String> vertices = new ArrayList<>(List.of(start + "," + start));
            for (double direction : new double[] {turn, turn + angle}) {
                vertices.add((start + length * Math.cos(direction)) + "," + (start + length * Math.sin(direction)));
            }
            add("polygon", String.join(" ", vertices));
        }
        add("boundary", "robin:" + -beta * stiffness / length);
        return with(List.of(-Math.pow(beta / Math.sin(angle / 2), 2)), 1, secondOrder("0"), 6);
    }

    /**
     * A tiny heavy square or peak of mass m on a square membrane lowers its first eigenvalue by the share m u^2. The
     * next term is below 2e-8 of it, and so below a fiftieth of the tolerance.
     */
    private HardProblem speck() {
        double[] at = random.doubles(2, 0.25, 0.75).toArray();
        double width = spread(1e-5, 1e-3);
        double mass = random.nextDouble(4e-6, 1e-5);
        List<String> distances = IntStream.range(0, 2)
                .mapToObj(axis -> offset("xy".charAt(axis), start / length + at[axis]) + "/" + width)
                .toList();
        String shape = random.nextBoolean()
                ? "(abs(" + distances.get(0) + ")<0.5)*(abs(" + distances.get(1) + ")<0.5)"
                : "exp(-pi*((" + distances.get(0) + ")^2+(" + distances.get(1) + ")^2))";
        add("domain", line() + "," + line());
        add("diffusion", stiffness);
        add("density", density + "*(1+" + mass / (width * width) + "*" + shape + ")");
        double squared = Math.pow(2 * Math.sin(Math.PI * at[0]) * Math.sin(Math.PI * at[1]), 2);
        List<Double> lowest = List.of(2 * Math.PI * Math.PI / (1 + mass * squared));
        return with(lowest, 1, stiffness / density / (length * length), 6);
    }
}
