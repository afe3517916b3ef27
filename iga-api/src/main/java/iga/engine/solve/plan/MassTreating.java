package iga.engine.solve.plan;

import iga.api.problem.Coefficient;
import iga.api.spi.BandedPencil;
import iga.api.spi.MassTreatment;
import iga.api.spi.SparseMatrix;
import iga.engine.axis.AxisProblem;
import iga.engine.coefficient.AxisCoefficient;
import iga.engine.discrete.assembly.Loads;
import iga.engine.discrete.assembly.SparseAssembly;
import iga.engine.discrete.banded.BandConversion;
import iga.engine.discrete.space.AxisRules;
import iga.engine.discrete.space.AxisSpace;
import iga.engine.discrete.space.AxisTable;
import iga.engine.discrete.space.Discretisation;
import iga.engine.form.EquationTerms;
import iga.engine.form.Matrix;
import iga.engine.form.Term;
import java.util.List;
import java.util.function.Supplier;

/** Hands the assembled matrices of an axis or of a whole domain to a mass treatment, and puts its M in place. */
public final class MassTreating {
    private record Given(SparseMatrix stiffness, SparseMatrix mass, List<Integer> shape, Supplier<double[]> sums)
            implements MassTreatment.Assembled {
        @Override
        public double[] rowSums() {
            return sums.get();
        }
    }

    private final Plan.Configured<MassTreatment> treatment;
    private final EquationTerms equation;

    public MassTreating(Plan.Configured<MassTreatment> treatment, EquationTerms equation) {
        this.treatment = treatment;
        this.equation = equation;
    }

    public BandedPencil onAxis(BandedPencil pencil, AxisProblem problem, Plan.FormOnSpaces form) {
        AxisSpace space = form.spaces().get(0);
        requireNoPenaltyInMass(form.terms());
        SparseMatrix treated = treat(new Given(
                BandConversion.sparse(pencil.stiffness()),
                BandConversion.sparse(pencil.mass()),
                List.of(pencil.size()),
                () -> rowSums(space, form.rules().get(0), problem.mass())));
        Memory.requireBands(space.mesh(), space.degree(), space.size(), BandConversion.bandwidth(treated));
        return BandConversion.pencil(pencil.stiffness(), treated);
    }

    private double[] rowSums(AxisSpace space, AxisRules rules, AxisCoefficient density) {
        requireRowSums(space);
        AxisTable table = AxisTable.of(space, rules.mass(), AxisTable.VALUES);
        double[] sums = new double[space.size()];
        for (int q = 0; q < table.points().length; q++) {
            table.derivative(AxisTable.VALUES, q).addTo(sums, table.weights()[q] * density.at(table.points()[q]));
        }
        return sums;
    }

    public Discretisation onDomain(Discretisation space) {
        space.pieces().forEach(piece -> requireNoPenaltyInMass(piece.terms()));
        Memory.requireSparse(space);
        SparseAssembly matrices = new SparseAssembly(space);
        List<Integer> shape = space.dofs().isIdentity() && space.components().count() == 1
                ? space.patches().get(0).axes().stream().map(AxisTable::size).toList()
                : List.of(space.size());
        return space.withMass(treat(new Given(matrices.stiffness(), matrices.mass(), shape, () -> {
            space.patches().forEach(patch -> patch.axes().forEach(table -> requireRowSums(table.space())));
            return new Loads(space, equation.mass().coefficient(), false)
                    .of("1", Coefficient.constant(1))
                    .loads();
        })));
    }

    /** Lumping would cancel such a penalty's share of M, and leave its share of K without the counterweight. */
    private void requireNoPenaltyInMass(List<Term> terms) {
        for (Term term : terms) {
            if (term.matrix() == Matrix.MASS && equation.isScalar() && !term.equals(equation.mass())) {
                throw new IllegalArgumentException("mass " + treatment.choice()
                        + " replaces M, so it cannot go with a penalty that adds to M; use penalty none or auto");
            }
        }
    }

    private void requireRowSums(AxisSpace space) {
        equation.requireScalar("mass " + treatment.choice());
        Term mass = equation.mass();
        if (mass.orderOnAxis() > 0 || !space.sumsToOne()) {
            throw new IllegalArgumentException("mass " + treatment.choice() + " needs the row sums of M, but "
                    + (mass.orderOnAxis() > 0
                            ? "in buckling they are 0"
                            : "the functions of this basis do not add up to 1"));
        }
    }

    private SparseMatrix treat(Given matrices) {
        SparseMatrix treated = treatment.plugin().mass(matrices, treatment.parameters());
        for (int row = 0; row < treated.size(); row++) {
            int first = treated.rowStart(row);
            double diagonal =
                    first < treated.rowStart(row + 1) && treated.column(first) == row ? treated.value(first) : 0;
            if (!(diagonal > 0)) {
                throw new IllegalArgumentException(
                        "mass " + treatment.choice() + " gives an M that is not positive definite: its diagonal has "
                                + diagonal + " in row " + (row + 1));
            }
        }
        return treated;
    }
}
