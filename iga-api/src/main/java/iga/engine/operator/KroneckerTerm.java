package iga.engine.operator;

import iga.engine.algebra.RowMap;
import iga.engine.algebra.Tensors;
import iga.engine.operator.QuadratureTerm.Operands;
import iga.engine.space.AxisTable;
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
    private record Axis(RowMap mass, BasisBlock[] panels, double[] weights) {}

    private final Discretisation space;
    private final List<Axis> axes = new ArrayList<>();
    private final double density;

    /** A density of 0 leaves M to another term. */
    KroneckerTerm(Discretisation space, double diffusion, double density) {
        this.space = space;
        this.density = density;
        for (AxisTable table : space.axes()) {
            double[] weights = table.weights().clone();
            Tensors.scale(diffusion, weights);
            RowMap mass = table.matrix(AxisTable.VALUES, table.weights()).asRowMap();
            axes.add(new Axis(mass, BasisBlock.cut(table, POINTS), weights));
        }
    }

    /** A vector with this term's products. */
    Operands apply(double[][] vector) {
        double[][] mass = vector;
        double[][] stiffness = {};
        for (int a = axes.size() - 1; a >= 0; a--) {
            Axis axis = axes.get(a);
            int lanes = mass[0].length;
            stiffness = stiffness.length == 0 ? Tensors.zeros(mass.length, lanes) : axis.mass.times(stiffness);
            double[][] flux = Tensors.zeros(axis.panels[0].count(), lanes);
            for (BasisBlock panel : axis.panels) {
                panel.slopes().set(mass, flux, lanes);
                for (int q = 0; q < panel.count(); q++) {
                    Tensors.scale(axis.weights[panel.first() + q], flux[q]);
                }
                panel.slopesBack().add(flux, stiffness, lanes);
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
