package iga.engine.form;

import iga.api.problem.Boundary;
import iga.api.problem.Face;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.engine.coefficient.CoefficientEntry;
import iga.engine.declaration.Condition;
import iga.engine.declaration.DeclaredTerm;
import iga.engine.declaration.Expression;
import iga.engine.declaration.Formulation;
import iga.engine.declaration.Rows;
import iga.engine.geometry.Pullback;
import iga.engine.geometry.Sides;
import iga.linalg.RowSpace;
import iga.linalg.SmallMatrices;
import iga.linalg.Tensors;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The motions of no energy among the functions whose components are a + b x + c y + d z: constants, the tilts of a plate,
 * the translations and rotations of a solid. They are those on which the quantity B of every term of K vanishes, and which
 * every essential condition allows. Each of these gives linear conditions on a, b, c and d at some points.
 */
public final class RigidMotions {
    /** A support this near to those before it adds nothing: a straight edge may be given to only seven digits. */
    private static final double DEPENDENT_SUPPORT = 1e-6;

    /** The same for the rows of a term, which are exact. */
    private static final double DEPENDENT_TERM = 1e-10;

    /** Where on each axis the inside of a patch is sampled. No round number is among these. */
    private static final double[] INSIDE = {0.1396805820, 0.5698402910, 0.7548776662};

    /** The share of its trace that a semidefinite weight may lack to being definite. */
    private static final double SEMIDEFINITE = 1e-12;

    private final List<Problem> patches;
    private final Formulation form;

    /** The functions for each component. On a surface there is only the constant, since x, y and z may be dependent. */
    private final int functions;

    private final double[] origin;
    private final double[] extent;
    private final RowSpace conditions;
    private final int allowed;
    private boolean semidefinite = true;

    /** The problem on each patch, with the conditions that are really imposed. */
    public RigidMotions(List<Problem> patches) {
        this.patches = patches;
        Problem first = patches.get(0);
        form = Formulation.of(first.declaration());
        functions = first.physicalDimension() > first.dimension() ? 1 : first.dimension() + 1;
        conditions = new RowSpace(form.components() * functions);
        origin = new double[functions - 1];
        extent = new double[functions - 1];
        measure();
        if (form.components() > 1) {
            // The terms go first, since rows of a curved support are nearly dependent. The rounding that they leave in
            // the span would make an exact row look independent.
            addTerms(false);
        }
        for (Problem patch : patches) {
            for (Face face : Sides.faces(patch.dimension())) {
                addSupport(patch, face);
            }
        }
        if (form.components() == 1) {
            addTerms(false);
        }
        allowed = form.components() * functions - conditions.basis().size();
        addTerms(true);
    }

    /** How many of the lowest eigenvalues are 0 for this reason. None is known to be, if K may have negative ones. */
    public int count() {
        return semidefinite ? allowed : 0;
    }

    /** Whether some motion has neither energy nor mass, so that every number is an eigenvalue. */
    public boolean includeMassless() {
        return !conditions.isFull();
    }

    private void measure() {
        Arrays.fill(origin, Double.POSITIVE_INFINITY);
        Arrays.fill(extent, Double.NEGATIVE_INFINITY);
        for (Problem patch : patches) {
            double[][] positions = inside(patch).positions();
            for (int axis = 0; axis < origin.length; axis++) {
                for (double coordinate : positions[axis]) {
                    origin[axis] = Math.min(origin[axis], coordinate);
                    extent[axis] = Math.max(extent[axis], coordinate);
                }
            }
        }
        Tensors.addScaled(-1, origin, extent);
    }

    private static Pullback inside(Problem patch) {
        double[][] grid = Tensors.zeros(patch.dimension(), INSIDE.length);
        for (int axis = 0; axis < grid.length; axis++) {
            Interval interval = patch.box().get(axis);
            for (int n = 0; n < INSIDE.length; n++) {
                grid[axis][n] = interval.start() + INSIDE[n] * interval.length();
            }
        }
        return new Pullback(patch, grid);
    }

    private static Pullback on(Problem patch, Face face) {
        return new Pullback(patch, FacePoints.grid(patch, face, 0));
    }

    private void addSupport(Problem patch, Face face) {
        Condition condition = Sides.condition(patch, face);
        if (conditions.isFull()) {
            return;
        }
        Rows fixed = condition.holdsValue()
                ? form.allComponents(false)
                : condition.partlyFixed().orElse(null);
        if (fixed != null) {
            add(rows(fixed, on(patch, face), face), DEPENDENT_SUPPORT);
        }
        if (condition.holdsSlope()) {
            add(rows(condition.normalComponent(form.allComponents(true)), on(patch, face), face), DEPENDENT_SUPPORT);
        }
        if (patch.boundary(face).kind() == Boundary.Kind.PERIODIC && Sides.isUpper(face)) {
            Face opposite = Face.lower(face.axis());
            double[][] jumps = rows(form.allComponents(false), on(patch, face), face);
            double[][] others = rows(form.allComponents(false), on(patch, opposite), opposite);
            for (int n = 0; n < jumps.length; n++) {
                Tensors.addScaled(-1, others[n], jumps[n]);
                if (Tensors.largestSize(jumps[n]) > DEPENDENT_SUPPORT) { // the two faces of a seam coincide
                    conditions.add(jumps[n], DEPENDENT_SUPPORT);
                }
            }
        }
    }

    private void addTerms(boolean ofMass) {
        for (Problem patch : patches) {
            for (DeclaredTerm term : form.terms()) {
                if (term.inMass() == ofMass && !conditions.isFull()) {
                    addTerm(term, patch, inside(patch), null);
                }
            }
            for (Face face : Sides.faces(patch.dimension())) {
                for (DeclaredTerm term : Sides.condition(patch, face).terms()) {
                    if (term.inMass() == ofMass && !conditions.isFull()) {
                        addTerm(term, patch, on(patch, face), face);
                    }
                }
            }
        }
    }

    private void addTerm(DeclaredTerm term, Problem patch, Pullback points, @Nullable Face face) {
        if (!CoefficientEntry.isZero(term.weight(), patch)) {
            add(rows(term.quantity(), points, face), DEPENDENT_TERM);
            if (!term.inMass() && !conditions.isFull()) {
                semidefinite &= isSemidefinite(term.weight(), patch, points, face);
            }
        }
    }

    /** A few points cannot vouch for a function that may take any sign. */
    private static boolean isSemidefinite(Expression weight, Problem patch, Pullback points, @Nullable Face face) {
        if (weight instanceof Expression.Named named && named.coefficient().isPositive()) {
            return true;
        }
        for (Expression.Named named : weight.coefficients()) {
            if (named.coefficient().allows(-Double.MAX_VALUE) && !CoefficientEntry.isConstant(named, patch)) {
                return false;
            }
        }
        double[][] values = points.values(weight, face);
        boolean holds = true;
        for (int n = 0; n < points.size(); n++) {
            double[] matrix = new double[values.length];
            for (int entry = 0; entry < matrix.length; entry++) {
                matrix[entry] = values[entry][n % values[entry].length];
            }
            double shift = SEMIDEFINITE * Tensors.largestSize(matrix);
            for (int entry = 0; entry < matrix.length; entry += weight.rows() + 1) {
                matrix[entry] += shift;
            }
            holds &= shift == 0 || SmallMatrices.factor(matrix, weight.rows());
        }
        return holds;
    }

    private void add(double[][] rows, double dependent) {
        for (double[] row : rows) {
            conditions.add(row, dependent);
        }
    }

    /** What each row of a quantity makes of each function, at each point. Coordinates are relative to the domain's extent. */
    private double[][] rows(Rows quantity, Pullback points, @Nullable Face face) {
        double[][] rows = Tensors.zeros(quantity.rows() * points.size(), form.components() * functions);
        for (int index = 0; index < quantity.rows(); index++) {
            for (Rows.Summand summand : quantity.summands(index)) {
                double[] factor = Derivatives.factor(summand, points, face);
                int first = summand.component() * functions;
                for (int n = 0; n < points.size(); n++) {
                    double[] row = rows[index * points.size() + n];
                    double scale = factor[n % factor.length];
                    row[first] += summand.axes().isEmpty() ? scale : 0;
                    for (int axis = 0; axis < origin.length; axis++) {
                        double value = summand.axes().isEmpty()
                                ? points.positions()[axis][n] - origin[axis]
                                : summand.axes().equals(List.of(axis)) ? 1 : 0;
                        row[first + 1 + axis] += scale * value / extent[axis];
                    }
                }
            }
        }
        return rows;
    }
}
