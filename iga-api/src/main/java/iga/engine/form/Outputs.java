package iga.engine.form;

import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.result.Eigenfunction;
import iga.engine.declaration.Formulation;
import iga.engine.declaration.Output;
import iga.engine.declaration.Rows;
import iga.engine.geometry.Pullback;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Evaluates the results that an equation derives from a mode, such as a stress. */
public final class Outputs {
    /** The share of an axis by which a point is moved off a face, for the limit of a quotient by the radius there. */
    private static final double INSIDE = 1e-8;

    private Outputs() {}

    /** The values of one output on a grid, given a mode and the problem on one patch. */
    public static double[] of(String name, Eigenfunction mode, Problem patch, double[][] grid) {
        Formulation form = Formulation.of(patch.declaration());
        Output output = form.output(name);
        int size = mode.component(0).values(grid).length; // this refuses a grid that does not fit the patch
        if (size == 0) {
            return new double[0];
        }
        Pullback points = new Pullback(patch, form.revolves() ? offFaces(patch, grid) : grid);
        Map<Integer, double[][]> gradients = new HashMap<>();
        double[][] rows = new double[output.quantity().rows()][size];
        for (int row = 0; row < rows.length; row++) {
            for (Rows.Summand summand : output.quantity().summands(row)) {
                Eigenfunction component = mode.component(summand.component());
                double[] values = summand.axes().isEmpty()
                        ? component.values(points.grid())
                        : gradients
                                .computeIfAbsent(summand.component(), key -> component.gradients(points.grid()))[
                                summand.axes().get(0)];
                rows[row] = Derivatives.plus(rows[row], Derivatives.factor(summand, points, null), values);
            }
        }
        double[] values = Derivatives.weighted(points.values(output.weight(), null), rows)[output.row()];
        return values.length == 0 ? new double[size] : values;
    }

    private static double[][] offFaces(Problem patch, double[][] grid) {
        double[][] moved = new double[grid.length][];
        for (int axis = 0; axis < grid.length; axis++) {
            Interval extent = patch.box().get(axis);
            double margin = INSIDE * extent.length();
            moved[axis] = Arrays.stream(grid[axis])
                    .map(point -> Math.max(extent.start() + margin, Math.min(extent.end() - margin, point)))
                    .toArray();
        }
        return moved;
    }
}
