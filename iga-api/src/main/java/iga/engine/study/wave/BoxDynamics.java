package iga.engine.study.wave;

import iga.api.method.Modes;
import iga.api.problem.Problem;
import iga.api.spi.BandedPencil;
import iga.api.spi.Quadrature;
import iga.api.spi.Workers;
import iga.engine.discrete.space.AxisRules;
import iga.engine.discrete.space.AxisSpace;
import iga.engine.discrete.space.AxisTable;
import iga.engine.discrete.space.DiscretePatch;
import iga.engine.discrete.space.Discretisation;
import iga.engine.discrete.space.DofMap;
import iga.engine.equation.scalar.ScalarModel;
import iga.engine.geometry.Patch;
import iga.engine.solve.plan.Plan;
import iga.engine.solve.plan.Planner;
import iga.engine.solve.separable.SeparableSpectrum;
import iga.linalg.AxisOperator;
import iga.linalg.KroneckerInverse;
import iga.linalg.SymmetricBand;
import iga.linalg.Tensors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A problem that separates: K and M stay Kronecker products of band matrices, and M's factors invert it exactly. */
final class BoxDynamics implements Dynamics {
    private final List<SymmetricBand> stiffness = new ArrayList<>();
    private final List<SymmetricBand> mass = new ArrayList<>();
    private final AxisOperator[] stiffnessMaps;
    private final AxisOperator[] massMaps;
    private final KroneckerInverse inverse;
    private final KroneckerInverse plainInverse;
    private final Discretisation plainSpace;
    private final double lambdaMax;

    BoxDynamics(Planner planner, Plan plan, Patch box) {
        Problem problem = planner.problem();
        lambdaMax = new SeparableSpectrum(problem, planner.axes(), plan, Modes.lowest(1)).lambdaMax();
        List<AxisSpace> spaces = new ArrayList<>();
        List<AxisRules> gauss = new ArrayList<>();
        for (int axis = 0; axis < problem.dimension(); axis++) {
            Plan.FormOnSpaces form = plan.discretise(List.of(planner.axes().get(axis)), axis);
            BandedPencil pencil = plan.pencil(planner.axes().get(axis), form);
            stiffness.add(SymmetricBand.of(pencil.stiffness()).times(share(problem, axis)));
            mass.add(SymmetricBand.of(pencil.mass()).times(share(problem, axis)));
            AxisSpace space = form.spaces().get(0);
            spaces.add(space);
            gauss.add(AxisRules.of(Quadrature.gaussLegendre(space.degree() + 1), space.mesh()));
        }
        DiscretePatch plain = DiscretePatch.of(box, List.of(plan.equation().mass()), spaces, gauss, plan.workers());
        plainSpace = Discretisation.of(List.of(plain), DofMap.identity(plain.size()));
        List<SymmetricBand> plainMass = new ArrayList<>();
        for (AxisTable table : plain.axes()) {
            int axis = plainMass.size();
            double[] weights = Arrays.stream(table.points())
                    .map(planner.axes().get(axis).mass()::at)
                    .toArray();
            Tensors.multiply(weights, table.weights(), weights, weights.length);
            plainMass.add(table.matrix(AxisTable.VALUES, weights).times(share(problem, axis)));
        }
        inverse = inverse(mass, plan.workers());
        plainInverse = inverse(plainMass, plan.workers());
        stiffnessMaps = stiffness.stream().map(SymmetricBand::asRowMap).toArray(AxisOperator[]::new);
        massMaps = mass.stream().map(SymmetricBand::asRowMap).toArray(AxisOperator[]::new);
    }

    /** Each axis has the whole of a constant density in its M, which the box has only once. */
    private static double share(Problem problem, int axis) {
        return axis == 0 ? 1 : 1 / ScalarModel.mass(problem).constantPart();
    }

    private static KroneckerInverse inverse(List<SymmetricBand> factors, Workers workers) {
        KroneckerInverse inverse = new KroneckerInverse(
                factors.stream()
                        .map(factor -> new KroneckerInverse.Factor(factor, List.of()))
                        .toList(),
                workers);
        if (!inverse.isDefinite()) {
            throw new IllegalArgumentException(
                    "the mass matrix is not positive definite: a wave needs a density that is positive throughout");
        }
        return inverse;
    }

    @Override
    public Discretisation plainSpace() {
        return plainSpace;
    }

    /** Each axis in turn applies its K to what has met only factors of M so far, and its M to the rest. */
    @Override
    public void timesStiffness(double[] vector, double[] result) {
        int last = mass.size() - 1;
        if (last == 0) {
            System.arraycopy(stiffness.get(0).times(vector), 0, result, 0, result.length);
            return;
        }
        double[][] withMass = Tensors.split(vector, mass.get(last).size());
        double[][] sum = {};
        for (int axis = last; axis >= 0; axis--) {
            int next = mass.get(axis == 0 ? last : axis - 1).size();
            double[][] rows = stiffnessMaps[axis].times(withMass);
            if (axis < last) {
                massMaps[axis].add(sum, rows, rows[0].length);
            }
            sum = Tensors.rotated(rows, next);
            withMass = axis == 0 ? withMass : massMaps[axis].timesRotated(withMass, next);
        }
        Tensors.join(sum, result);
    }

    @Override
    public void timesMass(double[] vector, double[] result) {
        Tensors.join(
                Tensors.mapped(
                        massMaps,
                        Tensors.split(vector, mass.get(mass.size() - 1).size())),
                result);
    }

    @Override
    public void divideByMass(double[] vector, double[] result) {
        System.arraycopy(vector, 0, result, 0, result.length);
        inverse.solve(result);
    }

    @Override
    public void divideByPlainMass(double[] vector, double[] result) {
        System.arraycopy(vector, 0, result, 0, result.length);
        plainInverse.solve(result);
    }

    @Override
    public int iterations() {
        return 0;
    }

    @Override
    public double lambdaMax() {
        return lambdaMax;
    }
}
