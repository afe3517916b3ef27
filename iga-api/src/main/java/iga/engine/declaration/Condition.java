package iga.engine.declaration;

import iga.api.form.FaceForm;
import iga.api.form.Field;
import iga.api.form.Quantity;
import iga.api.form.Weight;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a boundary condition means on a face. It changes only while its statement runs. */
public final class Condition implements FaceForm {
    private final int components;
    private final int coordinates;
    private final List<DeclaredTerm> terms = new ArrayList<>();
    private final Set<Integer> fixedComponents = new HashSet<>();
    private @Nullable Rows fixed;
    private boolean holdsSlope;

    Condition(int components, int coordinates) {
        this.components = components;
        this.coordinates = coordinates;
    }

    @Override
    public Weight normal(int axis) {
        return new Expression.Geometric(Objects.checkIndex(axis, coordinates), true);
    }

    @Override
    public Rows normalComponent(Quantity vector) {
        if (vector.rows() != coordinates) {
            throw new IllegalArgumentException(
                    "a normal component needs a vector of " + coordinates + " rows, got " + vector.rows());
        }
        Rows sum = Rows.of(vector).row(0).times(normal(0));
        for (int axis = 1; axis < coordinates; axis++) {
            sum = sum.plus(vector.row(axis).times(normal(axis)));
        }
        return sum;
    }

    @Override
    public void fix(Quantity values) {
        Rows rows = Rows.of(values);
        if (rows.order() > 0) {
            throw new IllegalArgumentException("only values can be fixed on a face, and no derivatives");
        }
        for (int row = 0; row < rows.rows(); row++) {
            Rows.Summand first = rows.summands(row).get(0);
            if (rows.summands(row).size() == 1 && first.weight() == null && first.factor() != 0) {
                fixedComponents.add(first.component());
            }
        }
        fixed = fixed == null ? rows : fixed.append(rows);
    }

    @Override
    public void fixSlope(Field field) {
        holdsSlope = true;
    }

    @Override
    public void stiffness(Quantity quantity, Weight weight) {
        add(DeclaredTerm.of(false, quantity, weight));
    }

    @Override
    public void mass(Quantity quantity, Weight weight) {
        add(DeclaredTerm.of(true, quantity, weight));
    }

    private void add(DeclaredTerm term) {
        if (!(term.weight() instanceof Expression.Constant constant && constant.value() == 0)) {
            terms.add(term);
        }
    }

    /** The integrals over the face. */
    public List<DeclaredTerm> terms() {
        return Collections.unmodifiableList(terms);
    }

    public boolean hasMass() {
        for (DeclaredTerm term : terms) {
            if (term.inMass()) {
                return true;
            }
        }
        return false;
    }

    /** Whether every component is 0 on the face. */
    public boolean holdsValue() {
        return fixedComponents.size() == components;
    }

    /** Whether the derivative along the normal is 0 on the face. */
    public boolean holdsSlope() {
        return holdsSlope;
    }

    /** The combinations of components that are 0 on a face that does not simply {@link #holdsValue hold them all}. */
    public Optional<Rows> partlyFixed() {
        return holdsValue() ? Optional.empty() : Optional.ofNullable(fixed);
    }

    /** Whether the condition states nothing. */
    public boolean isNatural() {
        return terms.isEmpty() && fixed == null && !holdsSlope;
    }
}
