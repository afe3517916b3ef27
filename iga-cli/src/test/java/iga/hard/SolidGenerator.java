package iga.hard;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.function.DoubleUnaryOperator;

/** Makes solids with closed forms, of a random size, material and orientation. Every face slides. */
final class SolidGenerator {
    /** Seeds take the families in turn. */
    static final List<String> FAMILIES = List.of("solid rectangle", "solid disk", "solid brick", "solid ball");

    /** The modes asked for have fewer waves than this along any axis, or round it. */
    private static final int WAVES = 12;

    private final SplittableRandom random;
    private final String family;
    private final List<String> options = new ArrayList<>();

    /** In units of the squared speed of shear waves over the squared length. */
    private final List<Double> values = new ArrayList<>();

    private final double length;
    private final double young;
    private final double density;
    private final double ratio;

    private SolidGenerator(long seed) {
        random = new SplittableRandom(seed);
        family = FAMILIES.get((int) (seed % FAMILIES.size()));
        length = spread(1e-4, 1e2);
        young = spread(1e3, 1e12);
        density = spread(1, 2e4);
        ratio = random.nextInt(4) == 0 ? 0.5 - spread(1e-4, 0.05) : random.nextDouble(-0.5, 0.45);
    }

    static HardProblem problem(long seed) {
        SolidGenerator generator = new SolidGenerator(seed);
        return switch (generator.family) {
            case "solid rectangle" -> generator.rectangle();
            case "solid brick" -> generator.brick();
            default -> generator.round(generator.family.equals("solid ball") ? 3 : 2);
        };
    }

    private double spread(double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }

    private void add(String option, Object value) {
        options.addAll(List.of("--" + option, value.toString()));
    }

    /** Chooses the equation, and returns the squared speed of pressure waves over that of shear waves. */
    private double equation(int dimension) {
        boolean sheet = dimension == 2 && random.nextBoolean();
        add("equation", dimension == 3 ? "elasticity" : sheet ? "plane-stress" : "plane-strain");
        return sheet ? 2 / (1 - ratio) : 2 * (1 - ratio) / (1 - 2 * ratio);
    }

    private HardProblem finish(int mostDigits) {
        add("young", young);
        add("poisson", ratio);
        add("density", density);
        add("boundary", "sliding");
        double unit = young / (2 * (1 + ratio)) / density / (length * length);
        List<Double> sorted =
                values.stream().map(value -> value * unit).sorted().toList();
        List<Double> exact = sorted.subList(0, random.nextInt(4, 9));
        double least = sorted.stream().filter(value -> value > 0).findFirst().orElseThrow();
        List<Double> scales =
                exact.stream().map(value -> Math.max(value, 0.01 * least)).toList();
        return new HardProblem(
                family, options, Double.parseDouble("1e-" + random.nextInt(3, mostDigits + 1)), exact, scales);
    }

    private HardProblem rectangle() {
        double height = spread(0.05, 1);
        double angle = random.nextDouble(2 * Math.PI);
        double offset = random.nextDouble(-5, 5);
        StringJoiner vertices = new StringJoiner(" ");
        for (double[] corner : new double[][] {{0, 0}, {1, 0}, {1, height}, {0, height}}) {
            double x = offset + Math.cos(angle) * corner[0] - Math.sin(angle) * corner[1];
            double y = Math.sin(angle) * corner[0] + Math.cos(angle) * corner[1];
            vertices.add("(" + length * x + "," + length * y + ")");
        }
        add("polygon", vertices);
        addPlaneWaves(equation(2), height, 0);
        return finish(8);
    }

    private HardProblem brick() {
        double height = spread(0.3, 1);
        double depth = spread(0.3, 1);
        add("domain", "0:" + length + ",0:" + length * height + "," + -length * depth + ":0");
        addPlaneWaves(equation(3), height, depth);
        return finish(4);
    }

    /** A wave vector with n components other than 0 has one pressure wave and n - 1 shear waves. A rectangle has no depth. */
    private void addPlaneWaves(double pressure, double height, double depth) {
        for (int n = 1; n < WAVES * WAVES * (depth > 0 ? WAVES : 1); n++) {
            int[] waves = {n % WAVES, n / WAVES % WAVES, n / (WAVES * WAVES)};
            double[] sides = {1, height, depth};
            double square = 0;
            int shears = -1;
            for (int axis = 0; axis < 3; axis++) {
                if (waves[axis] > 0) {
                    square += Math.pow(Math.PI * waves[axis] / sides[axis], 2);
                    shears++;
                }
            }
            values.add(pressure * square);
            addCopies(shears, square);
        }
    }

    private void addCopies(int copies, double value) {
        for (int copy = 0; copy < copies; copy++) {
            values.add(value);
        }
    }

    /**
     * A disk or a ball. With harmonics of degree n, a mode is the gradient of f(p r) plus the matching shear wave f(s r), for
     * f the Bessel function J_n or j_n. A disk also twists where J_2(s) = 0, and a ball where s f'(s) = f(s).
     */
    private HardProblem round(int dimension) {
        add("shape", (dimension == 2 ? "disk" : "ball") + ":radius=" + length);
        double slowness = 1 / Math.sqrt(equation(dimension));
        addCopies(dimension == 2 ? 1 : 3, 0);
        addRoots(1, s -> bessel(dimension, 1, slowness * s));
        if (dimension == 2) {
            addRoots(1, s -> bessel(2, 2, s));
        }
        for (int degree = 1; degree < WAVES; degree++) {
            int n = degree;
            addRoots(dimension == 2 ? 2 : 2 * n + 1, s -> determinant(dimension, n, slowness * s, s));
            if (dimension == 3) {
                addRoots(2 * n + 1, s -> slope(3, n, s) - bessel(3, n, s));
            }
        }
        return finish(dimension == 2 ? 8 : 4);
    }

    /** That of the radial displacement and the shear stress on the rim, for the wave numbers p and s. */
    private static double determinant(int dimension, int n, double p, double s) {
        double harmonic = n * (n + dimension - 2.0);
        double shear = bessel(dimension, n, s);
        double stress = (2 * harmonic - s * s - 2 * (dimension - 2)) * shear - 2 * slope(dimension, n, s);
        return slope(dimension, n, p) * stress
                - harmonic * shear * 2 * (slope(dimension, n, p) - bessel(dimension, n, p));
    }

    /** x f'(x). */
    private static double slope(int dimension, int n, double x) {
        return n * bessel(dimension, n, x) - x * bessel(dimension, n + 1, x);
    }

    /** J_n in 2D, and in 3D j_n, by their series. */
    private static double bessel(int dimension, int n, double x) {
        double term = 1;
        for (int k = 1; k <= n; k++) {
            term *= x / (2 * k + dimension - 2);
        }
        double sum = 0;
        for (int k = 1; k < 50; k++) {
            sum += term;
            term *= -x * x / (2.0 * k * (2 * (n + k) + dimension - 2));
        }
        return sum;
    }

    /** Adds the squares of the roots up to 10, which lies above every mode that is asked for. */
    private void addRoots(int copies, DoubleUnaryOperator function) {
        for (int step = 10; step < 1000; step++) {
            double below = step / 100.0;
            double above = (step + 1) / 100.0;
            boolean negative = function.applyAsDouble(below) < 0;
            if (negative != (function.applyAsDouble(above) < 0)) {
                for (int halving = 0; halving < 50; halving++) {
                    double middle = (below + above) / 2;
                    if (negative == (function.applyAsDouble(middle) < 0)) {
                        below = middle;
                    } else {
                        above = middle;
                    }
                }
                addCopies(copies, below * below);
            }
        }
    }
}
