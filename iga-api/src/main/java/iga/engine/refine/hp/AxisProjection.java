package iga.engine.refine.hp;

import iga.api.spi.Quadrature;
import iga.engine.discrete.space.AxisSpace;
import iga.engine.discrete.space.AxisTable;
import iga.engine.discrete.space.DiscretePatch;
import iga.engine.form.EquationTerms;
import iga.engine.form.Matrix;
import iga.engine.form.PrincipalPart;
import iga.engine.form.Term;
import iga.engine.geometry.Pullback;
import iga.linalg.AxisOperator;
import iga.linalg.Lazy;
import iga.linalg.SymmetricBand;
import iga.linalg.Tensors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What one component of the modes of a fine space loses on one patch when one of its axes is made coarse. Each line of a mode along that
 * axis is projected on the coarse splines, and the energy of the rest is summed in each element. To leading order these
 * energies, over all axes and patches, add up to the difference of the coarse and the fine eigenvalue.
 */
final class AxisProjection {
    /** A squared wave number so many times its mean across the axis may be that of a thin strip. */
    private static final double THIN = 16;

    private final DiscretePatch fine;
    private final PrincipalPart part;
    private final int axis;

    /** Gauss points along the axis; across it, about one point for each unknown, which is enough for an estimate. */
    private final List<AxisTable> tables = new ArrayList<>();

    /** Each takes a function to its highest derivative in K, at the points along the axis. */
    private final AxisOperator fineDerivative;

    private final AxisOperator coarseDerivative;
    private final AxisOperator coarseLoads;

    /** Takes the unknowns across the axis to the lines. */
    private final AxisOperator[] toLines;

    /** By point and line: the coefficients of the derivative's square in K, and of u squared in K and in M. */
    private final double[][] stiffness;

    private final double[][] potential;
    private final double[][] mass;

    /** The stiffness summed over the lines, so that one projection serves them all. */
    private final double[] weights;

    private final SymmetricBand.Factors normalEquations;
    private final int order;
    private final Pullback grid;

    AxisProjection(EquationTerms equation, int component, DiscretePatch fine, AxisSpace coarse, int axis) {
        this.fine = fine;
        this.axis = axis;
        order = equation.order();
        part = new PrincipalPart(equation.cellTerms(), component);
        toLines = new AxisOperator[fine.dimension()];
        for (int a = 0; a < toLines.length; a++) {
            AxisSpace space = fine.space(a);
            int across =
                    (int) Math.round(0.25 + (double) space.size() / space.mesh().elements());
            int count = a == axis ? space.degree() + 1 : Math.max(1, across);
            tables.add(AxisTable.of(space, Quadrature.gaussLegendre(count), a == axis ? order : 0));
            toLines[a] = a == axis
                    ? AxisOperator.identity(space.size())
                    : tables.get(a).map(AxisTable.VALUES);
        }
        grid = fine.patch().inside(tables.stream().map(AxisTable::points).toArray(double[][]::new));
        stiffness = coefficient(Matrix.STIFFNESS, axis, order);
        potential = coefficient(Matrix.STIFFNESS, axis, 0);
        mass = coefficient(Matrix.MASS, axis, 0);
        weights = Arrays.stream(stiffness)
                .mapToDouble(row -> Arrays.stream(row).sum())
                .toArray();
        AxisTable coarseTable = AxisTable.at(coarse, points(), order);
        fineDerivative = tables.get(axis).map(order);
        coarseDerivative = coarseTable.map(order);
        coarseLoads = coarseDerivative.transposed();
        // Without an essential condition the matrix is singular. Its factors then pick one of the solutions.
        normalEquations = coarseTable.matrix(order, weights).factored();
    }

    /** What multiplies the square of some derivative along an axis, with the quadrature weights. */
    private double[][] coefficient(Matrix matrix, int along, int derivative) {
        double[] sum = part.diagonal(matrix, along, derivative, grid);
        double[] quadrature = {1};
        for (AxisTable table : tables) {
            quadrature = Tensors.outer(quadrature, table.weights());
        }
        Tensors.multiply(quadrature, sum, sum, sum.length);
        return inLines(sum, points().length);
    }

    /** A tensor with a row for each index along the axis, and a lane for each line. */
    private double[][] inLines(double[] tensor, int rows) {
        int stride = 1;
        for (int a = 0; a < axis; a++) {
            stride *= tables.get(a).points().length;
        }
        double[][] lines = Tensors.zeros(rows, tensor.length / rows);
        for (int lane = 0, from = 0; from < tensor.length; lane += stride) {
            for (int row = 0; row < rows; row++, from += stride) {
                System.arraycopy(tensor, from, lines[row], lane, stride);
            }
        }
        return lines;
    }

    /** The points along the axis. */
    double[] points() {
        return tables.get(axis).points();
    }

    /** The energy that a function, given by its coefficients on the patch, loses at each point along the axis. */
    double[] losses(double[] coefficients) {
        double[][] onLines = Tensors.mapped(toLines, Tensors.split(coefficients, fine.rowsAfter(0)));
        double[][] rest = fineDerivative.times(
                inLines(Tensors.joined(onLines), fine.space(axis).size()));
        // Normal equations lose digits on a graded mesh, and a second pass wins them back.
        removeProjection(rest);
        removeProjection(rest);
        double[] losses = new double[rest.length];
        for (int q = 0; q < rest.length; q++) {
            Tensors.multiply(rest[q], rest[q], rest[q], rest[q].length);
            losses[q] = Tensors.dot(stiffness[q], rest[q]);
        }
        return losses;
    }

    private void removeProjection(double[][] derivative) {
        int lines = derivative[0].length;
        double[][] weighted = Tensors.zeros(derivative.length, lines);
        for (int q = 0; q < derivative.length; q++) {
            Tensors.addScaled(-weights[q], derivative[q], weighted[q]);
        }
        double[][] loads = Tensors.zeros(coarseDerivative.columns(), lines);
        coarseLoads.set(weighted, loads, lines);
        normalEquations.solve(loads);
        coarseDerivative.add(loads, derivative, lines);
    }

    /**
     * The phase that a mode could gain at each point along the axis, on the line where it would oscillate fastest: the
     * local wave number times the quadrature weight. It does not depend on the modes found, so it also shows a well
     * whose modes the mesh has missed.
     *
     * @param lowest an eigenvalue; in a thin domain most of it is spent on the other axes
     * @param highest the greatest eigenvalue that matters
     */
    double[] phases(double lowest, double highest) {
        double rim = Double.NEGATIVE_INFINITY;
        for (int q = 0; q < mass.length; q++) {
            for (int line = 0; line < mass[q].length; line++) {
                rim = mass[q][line] > 0 ? Math.max(rim, potential[q][line] / mass[q][line]) : rim;
            }
        }
        double energy = highest - Math.max(0, lowest - rim);
        double[] phases = new double[mass.length];
        Lazy<double[][]> stiffnessAcross = new Lazy<>(() -> coefficient(Matrix.STIFFNESS, 1 - axis, order));
        for (int q = 0; q < mass.length && Double.isFinite(energy); q++) {
            double most = 0;
            for (int line = 0; line < mass[q].length; line++) {
                most = Math.max(most, (energy * mass[q][line] - potential[q][line]) / stiffness[q][line]);
            }
            double mean = (energy * Arrays.stream(mass[q]).sum()
                            - Arrays.stream(potential[q]).sum())
                    / weights[q];
            if (tables.size() == 2 && most > THIN * Math.max(0, mean)) {
                // A strip that is far thinner than its waves guides only much longer ones.
                double guided =
                        Math.min(1, 2 * phaseAcross(energy, q, stiffnessAcross.get()[q]));
                most = Math.max(mean, most * Math.pow(guided, 2.0 * order / (2 * order - 1)));
            }
            phases[q] = tables.get(axis).weights()[q] * Math.pow(most, 0.5 / order);
        }
        for (Term term : fine.terms()) {
            int across = term.region().axis();
            if (term.matrix() == Matrix.MASS && across >= 0 && across != axis && order == 1 && !Double.isFinite(rim)) {
                addSurfaceWave(term, highest, phases);
            }
        }
        return phases;
    }

    /** In 2D, the phase that a mode could gain across the axis at one of its points. */
    private double phaseAcross(double energy, int q, double[] across) {
        double[] widths = tables.get(1 - axis).weights();
        double most = 0;
        double integral = 0;
        for (int line = 0; line < widths.length; line++) {
            double power = Math.max(0, (energy * mass[q][line] - potential[q][line]) / across[line]);
            most = Math.max(most, power);
            integral += power * widths[line];
        }
        return integral / Math.pow(most, 1 - 0.5 / order);
    }

    /** A mass on a face alone carries waves that decay into the domain, with wave number lambda m / sqrt(G_tt G_nn). */
    private void addSurfaceWave(Term onFace, double eigenvalue, double[] phases) {
        int across = onFace.region().axis();
        double[][] grid = tables.stream().map(AxisTable::points).toArray(double[][]::new);
        grid[across] = new double[] {onFace.region().lines().get(0).position()};
        Pullback face = new Pullback(fine.problem(), grid);
        double[] masses = new PrincipalPart(List.of(onFace), part.component()).diagonal(Matrix.MASS, axis, 0, face);
        double[] along = part.slopes(axis, face);
        double[] normal = part.slopes(across, face);
        int stride = 1;
        for (int a = 0; a < axis; a++) {
            stride *= grid[a].length;
        }
        for (int n = 0; n < masses.length; n++) {
            int q = n / stride % phases.length;
            double phase = tables.get(axis).weights()[q] * eigenvalue * masses[n] / Math.sqrt(along[n] * normal[n]);
            phases[q] = Double.isFinite(phase) ? Math.max(phases[q], phase) : phases[q];
        }
    }
}
