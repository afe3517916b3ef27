package iga.engine.banded;

import iga.api.spi.BandedPencil;
import iga.api.spi.Quadrature;
import iga.api.spi.Space;
import iga.api.spi.Workers;
import iga.engine.algebra.Combination;
import iga.engine.algebra.DoubleDouble;
import iga.engine.algebra.PreciseArray;
import iga.engine.algebra.PreciseBand;
import iga.engine.axis.AxisProblem;
import iga.engine.coefficient.Profile;
import iga.engine.space.AxisSpace;

/**
 * The weak form on one axis, with Q the quadrature rule and g the penalty's functionals:
 *
 * <pre>
 * K(u, v) = Q(diffusion u' v') + Q(potential u v) + beta u v at Robin ends + sum of stiffnessWeight g(u) g(v)
 * M(u, v) = Q(density u v)                                                 + sum of massWeight g(u) g(v)
 * </pre>
 */
public final class BandedAssembly {
    private static final int ELEMENTS_PER_TASK = 8192;

    private final AxisProblem axis;
    private final AxisSpace space;
    private final Quadrature rule;
    private final Quadrature gauss;
    private final PreciseBand stiffness;
    private final PreciseBand mass;

    private BandedAssembly(AxisProblem axis, AxisSpace space, Quadrature rule) {
        this.axis = axis;
        this.space = space;
        this.rule = rule;
        gauss = Quadrature.gaussLegendre(space.degree() + 1);
        stiffness = new PreciseBand(space.size(), space.bandwidth());
        mass = new PreciseBand(space.size(), space.bandwidth());
    }

    public static BandedPencil pencil(AxisProblem axis, AxisSpace space, Quadrature rule, Workers workers) {
        BandedAssembly assembly = new BandedAssembly(axis, space, rule);
        assembly.addElements(workers);
        assembly.addEnds();
        return new AxisPencil(assembly.stiffness, assembly.mass);
    }

    /** Neighbouring tasks share rows, so even and odd ones take turns. The first goes alone: a ring closes on it. */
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
            while (past < end && functions.repeatsPrevious(past)) {
                past++;
            }
            ElementForm values = new ElementForm(functions, first, p, 0, rule, gauss);
            ElementForm slopes = new ElementForm(functions, first, p, 1, rule, gauss);
            addTerm(slopes, axis.diffusion(), first, past, stiffness);
            addTerm(values, axis.potential(), first, past, stiffness);
            addTerm(values, axis.density(), first, past, mass);
            first = past;
        }
    }

    /** Adds one term on a range of elements that have the same functions. */
    private void addTerm(ElementForm form, Profile coefficient, int first, int end, PreciseBand matrix) {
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
                && isPlain(function)
                && isPlain(function + count)
                && space.space().firstFunction(first + count) == function + count
                && space.mesh().width(first + count) == width) {
            count++;
        }
        return count;
    }

    /** Whether the functions of an element, given the first, are consecutive unknowns. */
    private boolean isPlain(int first) {
        return !space.mesh().isPeriodic() && space.isPlain(first) && space.isPlain(first + space.degree());
    }

    private void addElements(
            ElementForm form, Profile coefficient, int element, int count, PreciseArray block, PreciseBand matrix) {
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
        Combination[] coefficients = new Combination[p + 1];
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

    private void addEnds() {
        for (boolean upper : new boolean[] {false, true}) {
            double beta = axis.boundary(upper).beta();
            if (beta != 0) {
                Combination trace = space.trace(upper);
                stiffness.addOuter(trace, trace, DoubleDouble.of(beta));
            }
        }
        for (AxisSpace.Penalty penalty : space.penalties()) {
            Combination g = penalty.functional();
            stiffness.addOuter(g, g, DoubleDouble.of(penalty.term().stiffnessWeight()));
            mass.addOuter(g, g, DoubleDouble.of(penalty.term().massWeight()));
        }
    }
}
