package iga.engine.solve.coupled;

import iga.api.problem.Geometry;
import iga.api.problem.Problem;
import iga.api.result.Eigenfunction;
import iga.engine.declaration.Formulation;
import iga.engine.discrete.assembly.MatrixFreeOperator;
import iga.engine.discrete.space.AxisTable;
import iga.engine.discrete.space.DiscretePatch;
import iga.engine.discrete.space.Discretisation;
import iga.engine.form.Outputs;
import iga.engine.geometry.Jacobians;
import iga.engine.geometry.Pullback;
import iga.engine.geometry.Topology;
import iga.engine.result.Summary;
import iga.linalg.AxisOperator;
import iga.linalg.Tensors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** A function of the glued space. On each patch it is a tensor product, which is evaluated one axis at a time. */
public final class CoupledEigenfunction implements Eigenfunction {
    /** The first value above this share of the largest is made positive. No symmetry gives a value of exactly that. */
    private static final double SIZEABLE = 0.0618;

    private static final int NO_DERIVATIVE = -1;

    /** In place of a patch's number, for the function on all of several. */
    private static final int WHOLE = -1;

    private final Topology topology;
    private final Discretisation whole;

    /** By component and patch. */
    private final List<List<double[][]>> coefficients;

    private final int patch;

    private CoupledEigenfunction(
            Topology topology, Discretisation whole, List<List<double[][]>> coefficients, int patch) {
        this.topology = topology;
        this.whole = whole;
        this.coefficients = coefficients;
        this.patch = patch;
    }

    /** The function with some unknowns. */
    public static CoupledEigenfunction of(Topology topology, Discretisation whole, double[] vector) {
        List<List<double[][]>> coefficients = new ArrayList<>();
        for (double[] component : whole.components().split(vector)) {
            List<double[][]> tensors = new ArrayList<>();
            for (DiscretePatch space : whole.patches()) {
                tensors.add(Tensors.split(
                        whole.components().scalar().restrict(tensors.size(), component), space.rowsAfter(0)));
            }
            coefficients.add(tensors);
        }
        return new CoupledEigenfunction(
                topology, whole, coefficients, whole.patches().size() == 1 ? 0 : WHOLE);
    }

    /** The multiple of a vector that has the fixed sign and norm 1 in the given mass. */
    static CoupledEigenfunction of(
            Topology topology, Discretisation whole, double[] vector, MatrixFreeOperator exactMass) {
        CoupledEigenfunction function = of(topology, whole, vector);
        double[] mass = new double[vector.length];
        exactMass.apply(vector, new double[vector.length], mass);
        double factor = function.sign() / Math.sqrt(Tensors.dot(vector, mass));
        function.coefficients.stream()
                .flatMap(List::stream)
                .flatMap(Arrays::stream)
                .forEach(row -> Tensors.scale(factor, row));
        return function;
    }

    /** 1 if this function has the sign that modes are given, else -1. */
    double sign() {
        double[][] peaks = new double[components() * patches()][];
        Arrays.setAll(
                peaks, n -> component(n / patches()).onPatch(n % patches()).atPeaks());
        double threshold = SIZEABLE
                * Arrays.stream(peaks).mapToDouble(Tensors::largestSize).max().orElse(0);
        double first = Arrays.stream(peaks)
                .flatMapToDouble(Arrays::stream)
                .filter(value -> Math.abs(value) >= threshold)
                .findFirst()
                .orElse(1);
        return first < 0 ? -1 : 1;
    }

    /** The values where the functions of the basis are largest. */
    private double[] atPeaks() {
        double[][] grid = new double[topology.dimension()][];
        for (int axis = 0; axis < grid.length; axis++) {
            AxisTable table = space().axes().get(axis);
            grid[axis] = table.points(table.peaks());
            Arrays.sort(grid[axis]);
        }
        return values(grid);
    }

    private int patches() {
        return whole.patches().size();
    }

    @Override
    public int components() {
        return coefficients.size();
    }

    @Override
    public CoupledEigenfunction component(int index) {
        return new CoupledEigenfunction(topology, whole, List.of(coefficients.get(index)), patch);
    }

    private DiscretePatch space() {
        if (components() > 1) {
            throw new IllegalStateException("this function has " + components()
                    + " components, and so no one value; take one with component(index)");
        }
        if (patch == WHOLE) {
            throw new IllegalStateException("each of this function's " + patches()
                    + " patches has its own parameters; use onPatch, or atPosition for a physical point");
        }
        return whole.patches().get(patch);
    }

    @Override
    public CoupledEigenfunction onPatch(int number) {
        Objects.checkIndex(number, patch == WHOLE ? patches() : 1);
        return patch == WHOLE ? new CoupledEigenfunction(topology, whole, coefficients, number) : this;
    }

    @Override
    public double atPosition(double... position) {
        Problem first = whole.patches().get(0).problem();
        if (first.geometry().isEmpty()) {
            return at(position);
        }
        if (position.length != first.physicalDimension()) {
            throw new IllegalArgumentException("a position in this domain has " + first.physicalDimension()
                    + " coordinates, got " + position.length);
        }
        Topology.Location found = topology.locate(position)
                .orElseThrow(() -> new IllegalArgumentException("the point " + Pullback.describe(position)
                        + (position.length > first.dimension()
                                ? " lies off the surface"
                                : " lies outside the domain")));
        return new CoupledEigenfunction(topology, whole, coefficients, found.patch())
                .at(found.point().parameters());
    }

    @Override
    public double[] values(double[]... grid) {
        return evaluate(grid, NO_DERIVATIVE);
    }

    /** Where the map is singular the gradient is NaN. */
    @Override
    public double[][] gradients(double[]... grid) {
        DiscretePatch space = space();
        double[][] derivatives = new double[space.dimension()][];
        for (int axis = 0; axis < derivatives.length; axis++) {
            derivatives[axis] = evaluate(grid, axis);
        }
        Geometry geometry = space.problem().geometry().orElse(null);
        if (geometry == null || derivatives[0].length == 0) {
            return derivatives;
        }
        Jacobians jacobians = new Jacobians(geometry, grid);
        double[][] gradient = jacobians.gradient(derivatives);
        for (double[] component : gradient) {
            for (int n = 0; n < component.length; n++) {
                component[n] = space.patch().isSingular(jacobians.determinant()[n]) ? Double.NaN : component[n];
            }
        }
        return gradient;
    }

    @Override
    public double[] output(String name, double[]... grid) {
        Problem problem = component(0).space().problem();
        if (components() < Formulation.of(problem.declaration()).components()) {
            throw new IllegalStateException("an output belongs to the whole mode, and not to one component");
        }
        return Outputs.of(name, this, problem, grid);
    }

    private double[] evaluate(double[][] grid, int derivative) {
        DiscretePatch space = space();
        int dimension = space.dimension();
        if (grid.length != dimension) {
            throw new IllegalArgumentException(
                    "a " + dimension + "D eigenfunction takes " + dimension + " coordinates, got " + grid.length);
        }
        AxisOperator[] maps = new AxisOperator[dimension];
        for (int axis = 0; axis < dimension; axis++) {
            if (grid[axis].length == 0) {
                return new double[0];
            }
            maps[axis] = AxisTable.at(space.axes().get(axis).space(), grid[axis])
                    .map(axis == derivative ? AxisTable.SLOPES : AxisTable.VALUES);
        }
        return Tensors.joined(Tensors.mapped(maps, coefficients.get(0).get(patch)));
    }

    @Override
    public String toString() {
        return Summary.EIGENFUNCTION;
    }
}
