package iga.api.study;

import iga.api.problem.Problem;
import iga.api.result.Eigenfunction;
import iga.api.result.Spectrum;
import iga.api.spi.Mesh;
import iga.api.spi.Quadrature;
import iga.api.spi.Workers;
import iga.engine.algebra.DoubleDouble;
import java.util.Arrays;
import java.util.List;

/**
 * The integrals over the domain of the products of some eigenfunctions, pair by pair. They keep 32 digits, since a
 * squared distance of 1e-28 is a difference of products near 1.
 *
 * @param weighted of density u v
 * @param values of u v
 * @param slopes of grad u . grad v
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and never shared outside this package
record InnerProducts(DoubleDouble[][] weighted, DoubleDouble[][] values, DoubleDouble[][] slopes) {
    /** How many points are evaluated at once, which bounds the memory. */
    private static final int SLAB_POINTS = 1 << 15;

    /** Gauss points along one axis. */
    private record Line(double[] nodes, double[] weights) {
        Line part(int from, int to) {
            return new Line(Arrays.copyOfRange(nodes, from, to), Arrays.copyOfRange(weights, from, to));
        }
    }

    /** Integrates on the mesh of the solution under study, since its error is the least smooth of all integrands. */
    static InnerProducts of(List<Eigenfunction> functions, Spectrum spectrum, Workers workers) {
        Problem problem = spectrum.problem();
        boolean separable = problem.isSeparable();
        Line[] lines = new Line[problem.dimension()];
        for (int axis = 0; axis < lines.length; axis++) {
            Mesh mesh = spectrum.method().meshes().get(axis);
            int leastCells = separable ? 64 : lines.length == 2 ? 16 : 8;
            lines[axis] = line(
                    mesh.subdivided((leastCells + mesh.elements() - 1) / mesh.elements()),
                    spectrum.method().degrees().get(axis) + 3);
        }
        return separable && lines.length > 1
                ? byAxes(functions, lines, problem.density().constantPart())
                : bySlabs(functions, lines, problem, workers);
    }

    private static Line line(Mesh mesh, int points) {
        Quadrature rule = Quadrature.gaussLegendre(points);
        double[] nodes = rule.nodes();
        double[] weights = rule.weights();
        int size = Math.multiplyExact(mesh.elements(), points);
        Line line = new Line(new double[size], new double[size]);
        for (int i = 0; i < size; i++) {
            int element = i / points;
            line.nodes[i] = mesh.point(element) + mesh.width(element) * nodes[i % points];
            line.weights[i] = mesh.width(element) * weights[i % points];
        }
        return line;
    }

    /** Each function is a product of one factor for each axis, which its lines through any point give up to scale. */
    private static InnerProducts byAxes(List<Eigenfunction> functions, Line[] lines, double density) {
        int count = functions.size();
        double[][][] factors = new double[lines.length][count][];
        double[][][] derivatives = new double[lines.length][count][];
        for (int i = 0; i < count; i++) {
            Eigenfunction function = functions.get(i);
            double[] peak = peak(function, lines);
            double height = function.at(peak);
            for (int axis = 0; axis < lines.length; axis++) {
                double[][] grid = through(peak, axis, lines[axis]);
                double scale = axis == 0 ? 1 : 1 / height;
                factors[axis][i] = weigh(function.values(grid), lines[axis].weights, scale);
                derivatives[axis][i] = weigh(function.gradients(grid)[axis], lines[axis].weights, scale);
            }
        }
        InnerProducts products = zero(count);
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                DoubleDouble value = DoubleDouble.of(1);
                DoubleDouble slope = DoubleDouble.of(0);
                for (int axis = 0; axis < lines.length; axis++) {
                    DoubleDouble along = dot(factors[axis][i], factors[axis][j]);
                    slope = slope.times(along).plus(value.times(dot(derivatives[axis][i], derivatives[axis][j])));
                    value = value.times(along);
                }
                products.weighted[i][j] = value.times(density);
                products.values[i][j] = value;
                products.slopes[i][j] = slope;
            }
        }
        return products;
    }

    /** The largest value of a product is found one axis at a time, starting off every plane of symmetry. */
    private static double[] peak(Eigenfunction function, Line[] lines) {
        double[] point = new double[lines.length];
        Arrays.setAll(point, axis -> lines[axis].nodes[(int) (0.382 * lines[axis].nodes.length)]);
        for (int axis = 0; axis < lines.length; axis++) {
            double[] values = function.values(through(point, axis, lines[axis]));
            int largest = 0;
            for (int i = 1; i < values.length; i++) {
                largest = Math.abs(values[i]) > Math.abs(values[largest]) ? i : largest;
            }
            point[axis] = lines[axis].nodes[largest];
        }
        return point;
    }

    private static double[][] through(double[] point, int axis, Line line) {
        double[][] grid = new double[point.length][];
        Arrays.setAll(grid, other -> other == axis ? line.nodes : new double[] {point[other]});
        return grid;
    }

    private static InnerProducts bySlabs(
            List<Eigenfunction> functions, Line[] lines, Problem problem, Workers workers) {
        int outer = lines.length - 1;
        int layers = lines[outer].nodes.length;
        long layerPoints = 1;
        for (int axis = 0; axis < outer; axis++) {
            layerPoints *= lines[axis].nodes.length;
        }
        int thickness = (int) Math.max(1, SLAB_POINTS / layerPoints);
        InnerProducts[] slabs = new InnerProducts[(layers + thickness - 1) / thickness];
        workers.forEach(slabs.length, slab -> {
            Line[] part = lines.clone();
            part[outer] = lines[outer].part(slab * thickness, Math.min(layers, (slab + 1) * thickness));
            slabs[slab] = onGrid(functions, part, problem);
        });
        InnerProducts sum = zero(functions.size());
        for (InnerProducts slab : slabs) {
            for (int i = 0; i < functions.size(); i++) {
                for (int j = 0; j < functions.size(); j++) {
                    sum.weighted[i][j] = sum.weighted[i][j].plus(slab.weighted[i][j]);
                    sum.values[i][j] = sum.values[i][j].plus(slab.values[i][j]);
                    sum.slopes[i][j] = sum.slopes[i][j].plus(slab.slopes[i][j]);
                }
            }
        }
        return sum;
    }

    private static InnerProducts onGrid(List<Eigenfunction> functions, Line[] lines, Problem problem) {
        double[][] grid = new double[lines.length][];
        Arrays.setAll(grid, axis -> lines[axis].nodes);
        double[] volumes = volumes(lines, grid, problem);
        double[] masses = masses(volumes, grid, problem);
        int count = functions.size();
        double[][] weighted = new double[count][];
        double[][] values = new double[count][];
        double[][][] gradients = new double[count][][];
        InnerProducts products = zero(count);
        for (int i = 0; i < count; i++) {
            double[] samples = functions.get(i).values(grid);
            weighted[i] = weigh(samples, masses, 1);
            values[i] = weigh(samples, volumes, 1);
            gradients[i] = Arrays.stream(functions.get(i).gradients(grid))
                    .map(component -> weigh(component, volumes, 1))
                    .toArray(double[][]::new);
            for (int j = 0; j <= i; j++) {
                DoubleDouble slope = DoubleDouble.of(0);
                for (int axis = 0; axis < lines.length; axis++) {
                    slope = slope.plus(dot(gradients[i][axis], gradients[j][axis]));
                }
                products.weighted[i][j] = products.weighted[j][i] = dot(weighted[i], weighted[j]);
                products.values[i][j] = products.values[j][i] = dot(values[i], values[j]);
                products.slopes[i][j] = products.slopes[j][i] = slope;
            }
        }
        return products;
    }

    /** The physical volume that each point of a grid stands for. */
    private static double[] volumes(Line[] lines, double[][] grid, Problem problem) {
        double[] volumes = {1};
        for (Line line : lines) {
            double[] inner = volumes;
            volumes = new double[inner.length * line.weights.length];
            Arrays.setAll(volumes, n -> inner[n % inner.length] * line.weights[n / inner.length]);
        }
        if (problem.geometry().isPresent()) {
            double[][][] jacobians = problem.geometry().get().jacobians(grid);
            for (int n = 0; n < volumes.length; n++) {
                volumes[n] *= Math.abs(determinant(jacobians, n));
            }
        }
        return volumes;
    }

    private static double[] masses(double[] volumes, double[][] grid, Problem problem) {
        double[][] positions =
                problem.geometry().map(map -> map.positions(grid)).orElse(null);
        double[] masses = new double[volumes.length];
        double[] x = new double[3];
        for (int n = 0; n < masses.length; n++) {
            for (int axis = 0, rest = n; axis < grid.length; rest /= grid[axis++].length) {
                x[axis] = positions == null ? grid[axis][rest % grid[axis].length] : positions[axis][n];
            }
            masses[n] = volumes[n] * problem.density().at(x[0], x[1], x[2]);
        }
        return masses;
    }

    private static double determinant(double[][][] a, int n) {
        return a.length == 2
                ? a[0][0][n] * a[1][1][n] - a[0][1][n] * a[1][0][n]
                : a[0][0][n] * (a[1][1][n] * a[2][2][n] - a[1][2][n] * a[2][1][n])
                        - a[0][1][n] * (a[1][0][n] * a[2][2][n] - a[1][2][n] * a[2][0][n])
                        + a[0][2][n] * (a[1][0][n] * a[2][1][n] - a[1][1][n] * a[2][0][n]);
    }

    /** With the square root of the weight in each factor, an integral is a plain dot product. */
    private static double[] weigh(double[] samples, double[] weights, double scale) {
        double[] weighed = new double[samples.length];
        for (int i = 0; i < weighed.length; i++) {
            weighed[i] = samples[i] * (scale * Math.sqrt(weights[i]));
        }
        return weighed;
    }

    private static DoubleDouble dot(double[] a, double[] b) {
        DoubleDouble sum = DoubleDouble.of(0);
        // The low parts are summed in plain doubles, which is good enough only for a few terms at a time.
        for (int from = 0; from < a.length; from += 16) {
            double high = 0;
            double low = 0;
            for (int i = from; i < Math.min(a.length, from + 16); i++) {
                double product = a[i] * b[i];
                double next = high + product;
                low += DoubleDouble.sumError(high, product, next) + Math.fma(a[i], b[i], -product);
                high = next;
            }
            sum = sum.plus(DoubleDouble.sum(high, low));
        }
        return sum;
    }

    private static InnerProducts zero(int count) {
        DoubleDouble[][][] grams = new DoubleDouble[3][count][count];
        for (DoubleDouble[][] gram : grams) {
            for (DoubleDouble[] row : gram) {
                Arrays.fill(row, DoubleDouble.of(0));
            }
        }
        return new InnerProducts(grams[0], grams[1], grams[2]);
    }
}
