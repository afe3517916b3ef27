package iga.engine.solve.coupled.precondition;

import iga.engine.coefficient.CoefficientEntry;
import iga.engine.coefficient.Role;
import iga.engine.discrete.space.AxisTable;
import iga.engine.discrete.space.DiscretePatch;
import iga.engine.form.EquationTerms;
import iga.engine.form.Integrand;
import iga.engine.form.Matrix;
import iga.engine.form.PrincipalPart;
import iga.engine.form.Term;
import iga.engine.geometry.Pullback;
import iga.linalg.LinePencil;
import iga.linalg.SymmetricBand;
import iga.linalg.Tensors;
import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * The nearest separable problem. Each diagonal entry of G, and the density, becomes a product of functions of one
 * parameter, and potential / density a sum of them. The factors are means over the other axes, which is exact for a
 * coefficient of that form. As in Hartree's method, the means are taken where the lowest modes of the fit itself live.
 */
final class SeparableFit {
    /** Each mean is over this many points on every other axis. */
    private static final int STATIONS = 8;

    private static final int HARTREE_PASSES = 3;
    private static final int HARTREE_MODES = 3;

    /** Keeps the fit definite where a coefficient vanishes. */
    private static final double LEAST_SHAPE = 1e-12;

    private final DiscretePatch space;
    private final PrincipalPart part;
    private final int dimension;

    /** For each axis, the numbers of the points that stand for it in the means. */
    private final int[][] stations;

    /** A field is an axis, for that diagonal entry of G, or the dimension, for the density. */
    private final double[] means;

    /** Indexed by field, axis and point. A field is its mean times the product of its shapes. */
    private final double[][][] shapes;

    /** Indexed by axis and point. They add up to potential / density, less {@link #meanPotential}. */
    private final double[][] potentials;

    private double meanPotential;

    /** Fits one component as it is, or with a uniform diffusion in place of its own. */
    private SeparableFit(DiscretePatch space, PrincipalPart part, OptionalDouble uniform, int[][] stations) {
        this.space = space;
        this.part = part;
        this.stations = stations;
        dimension = space.dimension();
        means = new double[dimension + 1];
        shapes = new double[dimension + 1][dimension][];
        potentials = new double[dimension][];
        for (int axis = 0; axis < dimension; axis++) {
            fitAlong(axis, uniform);
        }
    }

    static SeparableFit of(DiscretePatch space, int component) {
        EquationTerms equation = EquationTerms.of(space.problem());
        if (!equation.form().hasMassThroughout()) {
            throw new IllegalArgumentException("equation " + equation.form().name()
                    + " has a singular M, for which there is no preconditioner; use solver lanczos or auto");
        }
        PrincipalPart part = new PrincipalPart(equation.cellTerms(), component);
        int[][] stations = new int[space.dimension()][];
        for (int axis = 0; axis < stations.length; axis++) {
            stations[axis] = quantiles(space.axes().get(axis).weights());
        }
        OptionalDouble uniform = OptionalDouble.empty();
        SeparableFit fit = new SeparableFit(space, part, uniform, stations);
        if (!part.isConstantIn(space.problem(), true)) {
            // A product fitted to an inclusion jumps along whole lines through it, which is worse than no fit.
            double[] unfitted = new SeparableFit(space, part, OptionalDouble.of(1), stations).misfit();
            if (spread(fit.misfit()) > Math.sqrt(spread(unfitted))) {
                uniform = OptionalDouble.of(Arrays.stream(unfitted).sum() / unfitted.length);
                fit = new SeparableFit(space, part, uniform, stations);
            }
        }
        int passes = part.isConstantIn(space.problem(), false) ? 0 : HARTREE_PASSES;
        for (int pass = 0; pass < passes; pass++) {
            stations = new int[space.dimension()][];
            for (int axis = 0; axis < stations.length; axis++) {
                stations[axis] = quantiles(fit.occupation(axis));
            }
            fit = new SeparableFit(space, part, uniform, stations);
        }
        return fit;
    }

    /** The first entry of G over its fit, at the stations. */
    private double[] misfit() {
        Pullback sample = space.patch().inside(stationGrid());
        return ratios(part.slopes(0, sample), field(0, stations));
    }

    private static int[] quantiles(double[] weights) {
        double total = 0;
        for (double weight : weights) {
            total += Math.abs(weight);
        }
        int[] quantiles = new int[STATIONS];
        double sum = Math.abs(weights[0]);
        for (int i = 0, q = 0; i < STATIONS; i++) {
            while (q + 1 < weights.length && sum < total * (i + 0.5) / STATIONS) {
                sum += Math.abs(weights[++q]);
            }
            quantiles[i] = q;
        }
        return quantiles;
    }

    /** The share of each point of an axis in its lowest few modes. */
    private double[] occupation(int axis) {
        AxisTable table = space.axes().get(axis);
        LinePencil line = new LinePencil(
                stiffness(axis).plus(1, potential(axis)),
                weighted(dimension, axis).times(means[dimension]));
        double[] weights = factors(axis, shapes[dimension][axis]);
        double[] occupation = new double[weights.length];
        for (int mode = 0; mode < Math.min(HARTREE_MODES, table.size()); mode++) {
            double[] vector = line.eigenvector(line.eigenvalue(mode), mode);
            double[] square = Tensors.joined(table.map(AxisTable.VALUES).times(Tensors.split(vector, vector.length)));
            Tensors.multiply(square, square, square, square.length);
            Tensors.scale(1 / Tensors.dot(square, weights), square);
            Tensors.addProduct(square, weights, occupation, square.length);
        }
        return occupation;
    }

    private void fitAlong(int axis, OptionalDouble uniform) {
        double[][] grid = stationGrid();
        grid[axis] = space.axes().get(axis).points();
        Pullback sample = new Pullback(space.problem(), grid);
        for (int field = 0; field <= dimension; field++) {
            double[] values = field == dimension
                    ? part.mass(sample)
                    : uniform.isPresent() ? sample.metric(field, field) : part.slopes(field, sample);
            Tensors.scale(field == dimension ? 1 : uniform.orElse(1), values);
            double[] shape = meanAcross(axis, values);
            means[field] = atStations(axis, shape);
            if (!(means[field] > 0)) {
                throw vanishing(field == dimension);
            }
            for (int q = 0; q < shape.length; q++) {
                shape[q] = Math.max(LEAST_SHAPE, shape[q] / means[field]);
            }
            shapes[field][axis] = shape;
        }
        double[] potential = meanAcross(axis, part.potential(sample));
        meanPotential = atStations(axis, potential) / means[dimension];
        for (int q = 0; q < potential.length; q++) {
            potential[q] = potential[q] / (means[dimension] * shapes[dimension][axis][q]) - meanPotential;
        }
        potentials[axis] = potential;
    }

    private IllegalArgumentException vanishing(boolean mass) {
        String culprit = CoefficientEntry.allIn(space.problem()).stream()
                .filter(entry -> entry.role() != Role.POTENTIAL
                        && entry.role().isPrincipal() != mass
                        && !entry.values().isConstant())
                .map(entry -> entry.name() + " " + entry.values())
                .findFirst()
                .orElse(mass ? "the weight of M" : "the weight of K");
        return new IllegalArgumentException(culprit + " must be positive inside the domain, got 0 all over it");
    }

    private double[][] stationGrid() {
        double[][] grid = new double[dimension][];
        for (int axis = 0; axis < dimension; axis++) {
            grid[axis] = space.axes().get(axis).points(stations[axis]);
        }
        return grid;
    }

    private double[] meanAcross(int axis, double[] values) {
        return meanAcross(axis, space.axes().get(axis).points().length, values);
    }

    private static double[] meanAcross(int axis, int points, double[] values) {
        double[] mean = new double[points];
        int stride = (int) Math.pow(STATIONS, axis);
        for (int n = 0; n < values.length; n++) {
            mean[n / stride % mean.length] += values[n];
        }
        Tensors.scale((double) mean.length / values.length, mean);
        return mean;
    }

    private double atStations(int axis, double[] values) {
        double sum = 0;
        for (int station : stations[axis]) {
            sum += values[station];
        }
        return sum / STATIONS;
    }

    /** A shape times the weights, made positive so that the fit is definite under a blend too. */
    private double[] factors(int axis, double[] shape) {
        double[] factors = space.axes().get(axis).weights().clone();
        double signed = 0;
        double total = 0;
        for (int q = 0; q < factors.length; q++) {
            signed += factors[q];
            total += Math.abs(factors[q]);
            factors[q] = Math.abs(factors[q]) * shape[q];
        }
        Tensors.scale(signed / total, factors);
        return factors;
    }

    DiscretePatch space() {
        return space;
    }

    /** What is fitted. */
    PrincipalPart part() {
        return part;
    }

    /** The field that is the density. */
    int density() {
        return dimension;
    }

    double mean(int field) {
        return means[field];
    }

    /** The constant that {@link #potential} leaves out of potential / density. */
    double meanPotential() {
        return meanPotential;
    }

    /** The factor, on its own axis, of the term with derivatives along that axis. It includes those on its faces. */
    SymmetricBand stiffness(int axis) {
        AxisTable table = space.axes().get(axis);
        return table.matrix(AxisTable.SLOPES, factors(axis, shapes[axis][axis]))
                .times(means[axis])
                .plus(1, onFaces(axis));
    }

    /** The part of {@link #stiffness} that the conditions on the faces across an axis give. */
    SymmetricBand onFaces(int axis) {
        AxisTable table = space.axes().get(axis);
        SymmetricBand matrix = new SymmetricBand(table.size(), table.space().bandwidth());
        for (Term term : space.terms()) {
            if (term.matrix() == Matrix.STIFFNESS && term.integrand().equals(new Integrand.Traces(axis))) {
                AxisTable face = AxisTable.across(table.space(), term.region());
                matrix = matrix.plus(1, face.matrix(0, meanOnLines(term, face.points(), 0)));
            }
        }
        return matrix;
    }

    /** For each of a term's lines, the mean along it of entry (i, 0) of its integrand. */
    double[] meanOnLines(Term term, double[] positions, int i) {
        int axis = term.region().axis();
        double[][] grid = stationGrid();
        grid[axis] = positions;
        return meanAcross(axis, positions.length, term.entry(new Pullback(space.problem(), grid), i, 0));
    }

    /** The factor, on its own axis, of the term with that axis's potential. Its other factors are the density's. */
    SymmetricBand potential(int axis) {
        double[] factors = factors(axis, shapes[dimension][axis]);
        Tensors.multiply(factors, potentials[axis], factors, factors.length);
        return space.axes().get(axis).matrix(AxisTable.VALUES, factors).times(means[dimension]);
    }

    /** The mass matrix of an axis, weighted by a field's shape. */
    SymmetricBand weighted(int field, int axis) {
        return space.axes().get(axis).matrix(AxisTable.VALUES, factors(axis, shapes[field][axis]));
    }

    /** The mass matrix of an axis, weighted by the geometric mean of the shapes of the other axes' entries of G. */
    SymmetricBand sharedMass(int axis) {
        return space.axes().get(axis).matrix(AxisTable.VALUES, factors(axis, sharedShape(axis)));
    }

    /** The weight of {@link #sharedMass} at the axis's points. */
    double[] sharedShape(int axis) {
        double[] shape = shapes[(axis + 1) % dimension][axis].clone();
        double[] other = shapes[(axis + dimension - 1) % dimension][axis];
        for (int q = 0; q < shape.length; q++) {
            shape[q] = Math.sqrt(shape[q] * other[q]);
        }
        return shape;
    }

    /** The weight of the slopes along an axis, at its points. Do not change the array. */
    double[] slopeShape(int axis) {
        return shapes[axis][axis];
    }

    /** The largest factor by which the shapes that {@link #sharedMass} stands for, or the density's, differ. */
    double disagreement(int axis) {
        double[] next = shapes[(axis + 1) % dimension][axis];
        double[] last = shapes[(axis + dimension - 1) % dimension][axis];
        // The density matters to the low modes alone.
        return Math.max(spread(ratios(next, last)), Math.sqrt(spread(ratios(next, shapes[dimension][axis]))));
    }

    private static double[] ratios(double[] a, double[] b) {
        double[] ratios = new double[a.length];
        for (int n = 0; n < a.length; n++) {
            ratios[n] = a[n] / b[n];
        }
        return ratios;
    }

    private static double spread(double[] values) {
        double least = Double.POSITIVE_INFINITY;
        for (double value : values) {
            least = Math.min(least, value);
        }
        return Tensors.largestSize(values) / least;
    }

    /** A fitted field on a grid of the tables' points. */
    double[] field(int field, int[][] points) {
        double[] values = {means[field]};
        for (int axis = 0; axis < dimension; axis++) {
            double[] shape = shapes[field][axis];
            values = Tensors.outer(
                    values,
                    Arrays.stream(points[axis]).mapToDouble(q -> shape[q]).toArray());
        }
        return values;
    }

    /** An axis's share of potential / density at one of its points. */
    double potentialAt(int axis, int point) {
        return potentials[axis][point];
    }
}
