package iga.engine.operator;

import iga.api.problem.Problem;
import iga.engine.algebra.RowMap;
import iga.engine.algebra.Tensors;
import iga.engine.form.Integrand;
import iga.engine.form.Matrix;
import iga.engine.form.Term;
import iga.engine.operator.TiledIntegral.Operands;
import iga.engine.space.AxisTable;
import iga.engine.space.DiscretePatch;
import java.util.ArrayList;
import java.util.List;

/**
 * The part of a box's pencil that constant coefficients make a sum of Kronecker products: the diffusion term of K and,
 * if the density is constant, M. It needs no pass over the quadrature points of the whole box.
 */
final class KroneckerTerm {
    /** Points whose slopes are held at once. */
    private static final int POINTS = 16;

    /** Stiffness stays in factors. Assembled, it would cost a smooth vector as many digits as 1 / h^2 has. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Axis(RowMap mass, BasisBlock[] blocks, double[] weights) {}

    private final DiscretePatch space;
    private final List<Axis> axes = new ArrayList<>();
    private final double density;

    /** Takes the terms that {@link #canTake} accepts. */
    KroneckerTerm(DiscretePatch space, List<Term> terms) {
        this.space = space;
        double[] constants = new double[Matrix.values().length];
        for (Term term : terms) {
            constants[term.matrix().index()] += term.constantIn(space.problem());
        }
        density = constants[Matrix.MASS.index()];
        for (AxisTable table : space.axes()) {
            double[] weights = table.weights().clone();
            Tensors.scale(constants[Matrix.STIFFNESS.index()], weights);
            RowMap mass = table.matrix(AxisTable.VALUES, table.weights()).asRowMap();
            axes.add(new Axis(mass, BasisBlock.cut(table, POINTS), weights));
        }
    }

    static boolean canTake(Term term, Problem problem) {
        Integrand expected = term.matrix() == Matrix.STIFFNESS ? new Integrand.Gradients() : new Integrand.Values();
        return problem.geometry().isEmpty()
                && term.region().isCells()
                && term.integrand().equals(expected)
                && term.isConstantIn(problem);
    }

    /** A vector with this term's products. */
    Operands apply(double[][] vector) {
        double[][] mass = vector;
        double[][] stiffness = {};
        for (int a = axes.size() - 1; a >= 0; a--) {
            Axis axis = axes.get(a);
            int lanes = mass[0].length;
            stiffness = stiffness.length == 0 ? Tensors.zeros(mass.length, lanes) : axis.mass.times(stiffness);
            double[][] flux = Tensors.zeros(axis.blocks[0].count(), lanes);
            for (BasisBlock block : axis.blocks) {
                block.toPoints()[AxisTable.SLOPES].set(mass, flux, lanes);
                for (int q = 0; q < block.count(); q++) {
                    Tensors.scale(axis.weights[block.first() + q], flux[q]);
                }
                block.fromPoints()[AxisTable.SLOPES].add(flux, stiffness, lanes);
            }
            stiffness = Tensors.rotated(stiffness, space.rowsAfter(a));
            mass = axis.mass.timesRotated(mass, space.rowsAfter(a));
        }
        for (double[] row : mass) {
            Tensors.scale(density, row);
        }
        return new Operands(vector, stiffness, mass);
    }
}
