package iga.engine.discrete.banded;

import iga.api.problem.Coefficient;
import iga.api.spi.BandedPencil;
import iga.api.spi.Quadrature;
import iga.api.spi.Space;
import iga.api.spi.Workers;
import iga.engine.axis.AxisProblem;
import iga.engine.coefficient.AxisCoefficient;
import iga.engine.declaration.Expression;
import iga.engine.discrete.space.AxisRules;
import iga.engine.discrete.space.AxisSpace;
import iga.engine.discrete.space.AxisTable;
import iga.engine.form.Matrix;
import iga.engine.form.Region;
import iga.engine.form.Term;
import iga.engine.geometry.Pullback;
import iga.linalg.PreciseArray;
import iga.linalg.PreciseBand;
import iga.linalg.SparseRow;
import iga.linalg.arithmetic.DoubleDouble;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Sums the terms of a weak form on one axis into two band matrices: Deng and Calo's equations (17) to (20). */
public final class BandedAssembly {
    private static final int ELEMENTS_PER_TASK = 8192;

    private final AxisProblem axis;
    private final AxisSpace space;
    private final AxisRules rules;
    private final Quadrature gauss;
    private final List<Term> cellTerms = new ArrayList<>();
    private final PreciseBand stiffness;
    private final PreciseBand mass;

    private BandedAssembly(AxisProblem axis, AxisSpace space, AxisRules rules, int bandwidth) {
        this.axis = axis;
        this.space = space;
        this.rules = rules;
        gauss = Quadrature.gaussLegendre(space.degree() + 1);
        stiffness = new PreciseBand(space.size(), bandwidth);
        mass = new PreciseBand(space.size(), bandwidth);
    }

    public static BandedPencil pencil(
            AxisProblem axis, List<Term> terms, AxisSpace space, AxisRules rules, Workers workers) {
        IdentityHashMap<Region, AxisTable> tables = new IdentityHashMap<>();
        int bandwidth = space.bandwidth();
        for (Term term : terms) {
            if (!term.region().isCells() && !tables.containsKey(term.region())) {
                AxisTable table = AxisTable.across(space, term.region());
                tables.put(term.region(), table);
                bandwidth = Math.max(bandwidth, table.bandwidth());
            }
        }
        BandedAssembly assembly = new BandedAssembly(axis, space, rules, bandwidth);
        for (Term term : terms) {
            AxisTable table = tables.get(term.region());
            if (table == null) { // these come first
                assembly.cellTerms.add(term);
            } else {
                assembly.addPoints(term, table);
            }
        }
        assembly.addElements(workers);
        return new AxisPencil(assembly.stiffness, assembly.mass);
    }

    private PreciseBand matrix(Term term) {
        return term.matrix() == Matrix.STIFFNESS ? stiffness : mass;
    }

    /** The profile that stands on this axis for a coefficient of the terms over the cells. */
    private Coefficient coefficient(String name) {
        for (Term term : cellTerms) {
            if (term.coefficient() instanceof Expression.Named named
                    && named.coefficient().name().equals(name)) {
                return Coefficient.along(0, axis.profile(term.role())::at);
            }
        }
        throw new IllegalStateException("no term over the cells has the coefficient " + name);
    }

    /** Adds a term that lives at some points, such as an end or the knots. */
    private void addPoints(Term term, AxisTable table) {
        Pullback points = new Pullback(this::coefficient, null, new double[][] {table.points()});
        int[][] functionals = term.integrand().derivatives(1, false);
        for (int i = 0; i < functionals.length; i++) {
            for (int j = 0; j < functionals.length; j++) {
                double[] entry = term.entry(points, Math.max(i, j), Math.min(i, j));
                for (int q = 0; q < entry.length; q++) {
                    matrix(term)
                            .addOuter(
                                    table.derivative(functionals[i][0], q),
                                    table.derivative(functionals[j][0], q),
                                    DoubleDouble.of(entry[q] * table.weights()[q]));
                }
            }
        }
    }

    /**
     * Each task is a run of elements. Neighbouring tasks write to the same rows, so even and odd ones take turns. On a
     * periodic mesh the first task also shares rows with the last, which may be even too, so the first runs by itself.
     */
    private void addElements(Workers workers) {
        int tasks = Math.max(1, space.mesh().elements() / ELEMENTS_PER_TASK);
        addTask(0, tasks);
        for (int parity = 1; parity <= 2 && parity < tasks; parity++) {
            int first = parity;
            workers.forEach((tasks - first + 1) / 2, turn -> {
                workers.report("assembling", (first - 1) / 2.0 + (double) turn / tasks);
                addTask(first + 2 * turn, tasks);
            });
        }
    }

    private void addTask(int task, int tasks) {
        Space functions = space.space();
        int p = space.degree();
        int first = task * ELEMENTS_PER_TASK;
        int end = task == tasks - 1 ? space.mesh().elements() : first + ELEMENTS_PER_TASK;
        while (first < end) {
            int past = first + 1;
            while (past < end && functions.repeatsPrevious(past) && rules.repeatsPrevious(past)) {
                past++;
            }
            ElementForm[] byOrder = new ElementForm[p + 1];
            for (Term term : cellTerms) {
                int order = term.orderOnAxis();
                if (byOrder[order] == null || rules.differ()) {
                    Quadrature rule = rules.of(term.matrix()).get(first);
                    byOrder[order] = new ElementForm(functions, first, p, order, rule, gauss);
                }
                AxisCoefficient coefficient = axis.profile(term.role());
                addTerm(byOrder[order], coefficient, first, past, matrix(term));
            }
            first = past;
        }
    }

    /** Adds one term on a range of elements that have the same functions and rules. */
    private void addTerm(ElementForm form, AxisCoefficient coefficient, int first, int end, PreciseBand matrix) {
        PreciseArray block = new PreciseArray(ElementForm.packedSize(space.degree()));
        for (int element = first; element < end; ) {
            int alike = coefficient.isConstant() ? countAlike(element, end) : 1;
            addElements(form, coefficient, element, alike, block, matrix);
            element += alike;
        }
    }

    /** How many elements from one on have the same size and follow each other by one unknown. */
    private int countAlike(int first, int end) {
        int function = space.space().firstFunction(first);
        double width = space.mesh().width(first);
        int count = 1;
        while (first + count < end
                && space.mesh().width(first + count) == width
                && space.space().firstFunction(first + count) == function + count
                && (count > 1 || isPlain(function))
                && isPlain(function + count)) {
            count++;
        }
        return count;
    }

    /** Whether the functions of an element, given the first, are consecutive unknowns. */
    private boolean isPlain(int first) {
        return !space.mesh().isPeriodic() && space.isPlain(first) && space.isPlain(first + space.degree());
    }

    private void addElements(
            ElementForm form,
            AxisCoefficient coefficient,
            int element,
            int count,
            PreciseArray block,
            PreciseBand matrix) {
        int first = space.space().firstFunction(element);
        double start = space.mesh().point(element);
        double h = space.mesh().width(element);
        // Rounding must not carry a node on the last element's end out of the domain.
        double reach = Math.min(h, axis.interval().end() - start);
        reach = start + reach > axis.interval().end() ? Math.nextDown(reach) : reach;
        form.sum(coefficient, start, reach, h, block);
        if (count > 1) {
            matrix.addBlocks(space.unknown(first), space.degree() + 1, block, count);
        } else if (isPlain(first)) {
            matrix.addBlock(space.unknown(first), space.degree() + 1, block);
        } else {
            scatter(first, block, matrix);
        }
    }

    private void scatter(int first, PreciseArray block, PreciseBand matrix) {
        int p = space.degree();
        SparseRow[] coefficients = new SparseRow[p + 1];
        for (int i = 0; i <= p; i++) {
            coefficients[i] = space.coefficient(first + i);
        }
        int packed = 0;
        for (int i = 0; i <= p; i++) {
            for (int j = i; j <= p; j++, packed++) {
                matrix.addOuter(coefficients[i], coefficients[j], block.get(packed));
                if (j > i) {
                    matrix.addOuter(coefficients[j], coefficients[i], block.get(packed));
                }
            }
        }
    }
}
