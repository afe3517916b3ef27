package iga.engine.discrete.assembly;

import iga.engine.discrete.assembly.KroneckerSplit.Part;
import iga.engine.discrete.assembly.TiledIntegral.Operands;
import iga.engine.discrete.space.AxisTable;
import iga.engine.form.Matrix;
import iga.linalg.AxisOperator;
import iga.linalg.Tensors;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The products with the parts of a {@link KroneckerSplit}, each of which is one matrix along each axis. The axes take their
 * turns from the last to the first, and parts that agree on the axes so far share those steps.
 */
final class KroneckerIntegral {
    /** Points whose derivatives are held at once. */
    private static final int POINTS = 16;

    private final List<AxisTable> tables;
    private final BasisBlock[][] blocks;
    private final List<Step> firstSteps = new ArrayList<>();

    KroneckerIntegral(List<AxisTable> tables, List<Part> parts) {
        this.tables = tables;
        blocks = new BasisBlock[tables.size()][];
        for (int axis = 0; axis < blocks.length; axis++) {
            blocks[axis] = BasisBlock.cut(tables.get(axis), POINTS);
        }
        for (Part part : parts) {
            Step step = step(firstSteps, blocks.length - 1, part);
            while (step.axis > 0) {
                step = step(step.next, step.axis - 1, part);
            }
            step.ending.add(part);
        }
    }

    @SuppressWarnings("ReferenceEquality") // equal functions are the same array
    private Step step(List<Step> known, int axis, Part part) {
        int trial = part.trial().orders().get(axis);
        int test = part.test().orders().get(axis);
        for (Step step : known) {
            if (step.trial == trial && step.test == test && step.function == part.functions()[axis]) {
                return step;
            }
        }
        Step step = new Step(axis, trial, test, part.functions()[axis]);
        known.add(step);
        return step;
    }

    /** Adds this integral's share of K x and M x. */
    void addTo(Operands operands) {
        for (Step step : firstSteps) {
            step.take(operands.vector(), operands);
        }
    }

    /** The integrals along one axis of a function times a derivative of u and one of v. */
    private final class Step {
        private final int axis;
        private final int trial;
        private final int test;
        private final double[] function;
        private final double[] weights;

        /** Derivatives stay in factors. Assembled, they would cost a smooth vector as many digits as 1 / h^2 has. */
        private final @Nullable AxisOperator assembled;

        private final List<Step> next = new ArrayList<>();
        private final List<Part> ending = new ArrayList<>();

        Step(int axis, int trial, int test, double[] function) {
            this.axis = axis;
            this.trial = trial;
            this.test = test;
            this.function = function;
            AxisTable table = tables.get(axis);
            weights = new double[function.length];
            Tensors.multiply(table.weights(), function, weights, weights.length);
            assembled =
                    trial + test == 0 ? table.matrix(AxisTable.VALUES, weights).asRowMap() : null;
        }

        void take(double[][] tensor, Operands operands) {
            int rows = tables.get((axis + blocks.length - 1) % blocks.length).size();
            double[][] result = assembled == null
                    ? Tensors.rotated(throughPoints(tensor), rows)
                    : assembled.timesRotated(tensor, rows);
            for (Step step : next) {
                step.take(result, operands);
            }
            for (Part part : ending) {
                double[][] sums = part.trial().matrix() == Matrix.STIFFNESS ? operands.stiffness() : operands.mass();
                for (int row = 0; row < rows; row++) {
                    Tensors.addScaled(part.scale(), result[row], sums[row]);
                }
            }
        }

        private double[][] throughPoints(double[][] tensor) {
            int lanes = tensor[0].length;
            double[][] result = Tensors.zeros(tensor.length, lanes);
            double[][] flux = Tensors.zeros(blocks[axis][0].count(), lanes);
            for (BasisBlock block : blocks[axis]) {
                block.toPoints()[trial].set(tensor, flux, lanes);
                for (int q = 0; q < block.count(); q++) {
                    Tensors.scale(weights[block.first() + q], flux[q]);
                }
                block.fromPoints()[test].add(flux, result, lanes);
            }
            return result;
        }
    }
}
