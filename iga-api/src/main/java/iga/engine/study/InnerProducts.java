package iga.engine.study;

import iga.api.problem.Problem;
import iga.api.result.Eigenfunction;
import iga.api.result.Spectrum;
import iga.api.spi.Mesh;
import iga.api.spi.Quadrature;
import iga.api.spi.Workers;
import iga.engine.equation.scalar.ScalarModel;
import iga.engine.form.EquationTerms;
import iga.engine.geometry.Pullback;
import iga.engine.solve.plan.Planner;
import iga.linalg.Tensors;
import iga.linalg.arithmetic.DoubleDouble;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * The integrals over the domain of the products of some eigenfunctions, pair by pair. They keep 32 digits, since a
 * squared distance of 1e-28 is a difference of products near 1.
 *
 * @param weighted of density u v, or just of u v if the equation has no one density
 * @param values of u v, summed over the components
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
        if (Planner.separates(spectrum) && problem.dimension() > 1) {
            return byAxes(
                    functions, lines(spectrum, 0), ScalarModel.mass(problem).constantPart());
        }
        InnerProducts sum = zero(functions.size());
        for (int patch = 0; patch < problem.patches(); patch++) {
            for (int component = 0; component < functions.get(0).components(); component++) {
                List<Eigenfunction> parts = new ArrayList<>();
                for (Eigenfunction function : functions) {
                    parts.add(function.component(component).onPatch(patch));
                }
                for (InnerProducts slab : bySlabs(parts, lines(spectrum, patch), problem.onPatch(patch), workers)) {
                    sum.add(slab);
                }
            }
        }
        return sum;
    }

    private static Line[] lines(Spectrum spectrum, int patch) {
        Problem problem = spectrum.problem();
        Line[] lines = new Line[problem.dimension()];
        int cellsAcross = Planner.separates(spectrum) ? 64 : lines.length == 2 ? 16 : 8;
        int leastCells = (int) Math.ceil(cellsAcross / Math.pow(problem.patches(), 1.0 / lines.length));
        for (int axis = 0; axis < lines.length; axis++) {
            Mesh mesh = spectrum.method().meshes().get(patch * lines.length + axis);
            lines[axis] = line(
                    mesh.subdivided((leastCells + mesh.elements() - 1) / mesh.elements()),
                    spectrum.method().degrees().get(patch * lines.length + axis) + 3);
        }
        return lines;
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

    private static InnerProducts[] bySlabs(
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
        return slabs;
    }

    private void add(InnerProducts other) {
        for (int i = 0; i < values.length; i++) {
            for (int j = 0; j < values.length; j++) {
                weighted[i][j] = weighted[i][j].plus(other.weighted[i][j]);
                values[i][j] = values[i][j].plus(other.values[i][j]);
                slopes[i][j] = slopes[i][j].plus(other.slopes[i][j]);
            }
        }
    }

    private static InnerProducts onGrid(List<Eigenfunction> functions, Line[] lines, Problem problem) {
        double[][] grid = new double[lines.length][];
        Arrays.setAll(grid, axis -> lines[axis].nodes);
        Pullback points = new Pullback(problem, grid);
        double[] volumes = points.volume();
        Tensors.multiply(weights(lines), volumes, volumes, volumes.length);
        EquationTerms equation = EquationTerms.of(problem);
        double[] masses = equation.isScalar()
                ? points.times(Objects.requireNonNull(equation.mass().coefficient()), volumes.clone())
                : volumes;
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
                for (int axis = 0; axis < gradients[i].length; axis++) {
                    slope = slope.plus(dot(gradients[i][axis], gradients[j][axis]));
                }
                products.weighted[i][j] = products.weighted[j][i] = dot(weighted[i], weighted[j]);
                products.values[i][j] = products.values[j][i] = dot(values[i], values[j]);
                products.slopes[i][j] = products.slopes[j][i] = slope;
            }
        }
        return products;
    }

    /** The parametric volume that each point of a grid stands for. */
    private static double[] weights(Line[] lines) {
        double[] volumes = {1};
        for (Line line : lines) {
            double[] inner = volumes;
            volumes = new double[inner.length * line.weights.length];
            Arrays.setAll(volumes, n -> inner[n % inner.length] * line.weights[n / inner.length]);
        }
        return volumes;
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
