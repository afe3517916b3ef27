package iga.engine.declaration;

import iga.api.form.Declaration;
import iga.api.form.Field;
import iga.api.form.NamedCoefficient;
import iga.api.spi.Equation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** An equation's weak form in one dimension, for the coefficients that were given. It is checked when it is made. */
public final class Formulation implements Declaration {
    /** The condition of a face that lies on the axis of a body of revolution. */
    public static final String AXIS = "axis";

    static final String PERIODIC = "periodic";

    /**
     * As much of a given coefficient as a form may depend on.
     *
     * @param rows 1 for a scalar
     * @param number the value, if the coefficient is one number
     */
    public record Given(int rows, double number) {}

    private final Equation equation;
    private final String name;
    private final Recorder form;
    private final List<NamedCoefficient> coefficients = new ArrayList<>();

    /** The meaning of each condition. One that takes a number is tried with 1. */
    private final Map<String, Condition> conditions = new HashMap<>();

    private final int order;

    public Formulation(Equation equation, int dimension, int coordinates, Map<String, Given> given) {
        this.equation = equation;
        name = equation.name();
        List<NamedCoefficient> declared = List.copyOf(equation.coefficients());
        form = new Recorder(declared, dimension, coordinates, given);
        equation.define(form);
        for (String condition : form.statements.keySet()) {
            conditions.put(condition, stated(condition, 1));
        }
        for (NamedCoefficient coefficient : declared) {
            requireWord("a coefficient", coefficient.name());
            if (form.used.containsKey(coefficient.name())) {
                coefficients.add(coefficient);
            } else if (given.containsKey(coefficient.name())) {
                throw new IllegalArgumentException("equation " + name + " has no use for " + coefficient + " in "
                        + dimension + "D with the coefficients that are given");
            }
        }
        int highest = 0;
        for (DeclaredTerm term : form.terms) {
            highest = Math.max(highest, term.inMass() ? 0 : term.quantity().order());
        }
        order = highest;
        checkTerms();
        checkConditions();
    }

    /** The formulation behind a problem's declaration. */
    public static Formulation of(Declaration declaration) {
        return (Formulation) declaration;
    }

    static void requireWord(String what, String word) {
        boolean valid = !word.isEmpty();
        for (int i = 0; i < word.length(); i++) {
            char c = word.charAt(i);
            valid &= (c >= 'a' && c <= 'z') || (i > 0 && (c == '-' || (c >= '0' && c <= '9')));
        }
        if (!valid) {
            throw new IllegalArgumentException("the name of " + what
                    + " must be lower-case letters and digits joined by hyphens, got \"" + word + "\"");
        }
    }

    private void require(boolean holds, String rule) {
        if (!holds) {
            throw new IllegalArgumentException("equation " + name + " " + rule);
        }
    }

    private void checkTerms() {
        require(
                order > 0 && componentsIn(false, order).size() == components(),
                "must have a field, and derivatives of every component in K");
        require(order == 1 || components() == 1, "has second derivatives, which need one scalar field");
        require(
                order == 1 || form.coordinates() < 3,
                form.dimension() == 3
                        ? "is for beams in 1D and flat plates in 2D, got a 3D problem"
                        : "is for beams in 1D and flat plates in 2D, got a surface in 3D; a plate must lie in a plane z = constant");
        for (DeclaredTerm term : form.terms) {
            require(!term.inMass() || term.quantity().order() < order, "must have fewer derivatives in M than in K");
        }
        require(hasMassOnFaces() || !componentsIn(true, 0).isEmpty(), "has no term in M");
    }

    private void checkConditions() {
        boolean natural = false;
        for (Map.Entry<String, Condition> entry : conditions.entrySet()) {
            Condition condition = entry.getValue();
            natural |= condition.isNatural() && !takesNumber(entry.getKey()) && !isAxis(entry.getKey());
            require(
                    order == 1 || condition.partlyFixed().isEmpty(),
                    "has second derivatives, so it can fix only its field");
            require(order > 1 || !condition.holdsSlope(), "fixes a slope, which needs second derivatives in K");
            for (DeclaredTerm term : condition.terms()) {
                require(term.quantity().order() < order, "must have fewer derivatives on a face than inside");
            }
        }
        require(natural, "must declare a natural condition, one that states nothing");
        require(!takesNumber(defaultCondition()), "must not start with a condition that takes a number");
    }

    /** The components of which a matrix has, over the cells, a derivative of at least some order. */
    private Set<Integer> componentsIn(boolean mass, int leastOrder) {
        Set<Integer> found = new HashSet<>();
        for (DeclaredTerm term : form.terms) {
            for (Rows.Summand summand : term.quantity().summands()) {
                if (term.inMass() == mass && summand.axes().size() >= leastOrder) {
                    found.add(summand.component());
                }
            }
        }
        return found;
    }

    public Equation equation() {
        return equation;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<Field> fields() {
        return List.copyOf(form.fields);
    }

    /** The number of components of all fields together. */
    public int components() {
        return form.components;
    }

    /** The value of each component, or the gradient of each. */
    public Rows allComponents(boolean gradients) {
        DeclaredField all = new DeclaredField(name, 0, components(), form.coordinates());
        return gradients ? all.gradient() : all.value();
    }

    /** The C of grad v . C grad u, if there is one component and K has no other term with derivatives. */
    public Optional<Expression> gradientWeight() {
        List<DeclaredTerm> principal = new ArrayList<>();
        for (DeclaredTerm term : form.terms) {
            if (!term.inMass() && term.quantity().order() > 0) {
                principal.add(term);
            }
        }
        return components() == 1
                        && principal.size() == 1
                        && principal.get(0).quantity().isGradient(form.coordinates())
                ? Optional.of(principal.get(0).weight())
                : Optional.empty();
    }

    @Override
    public List<NamedCoefficient> coefficients() {
        return List.copyOf(coefficients);
    }

    @Override
    public List<String> outputs() {
        return List.copyOf(form.outputs.keySet());
    }

    public Output output(String output) {
        Output found = form.outputs.get(output);
        if (found == null) {
            throw new IllegalArgumentException("equation " + name + " has no output " + output + ", only " + outputs());
        }
        return found;
    }

    /** Whether the domain is the section of a body of revolution, with x as the radius. */
    public boolean revolves() {
        return form.revolves;
    }

    /** Whether a condition is that of the faces on the axis of a body of revolution. */
    public boolean isAxis(String condition) {
        return form.revolves && condition.equals(AXIS);
    }

    @Override
    public int order() {
        return order;
    }

    @Override
    public OptionalDouble defaultTolerance() {
        return form.tolerance;
    }

    @Override
    public boolean hasLoadFactors() {
        return form.loadFactors;
    }

    /** The integrals over the domain. Do not change the list. */
    public List<DeclaredTerm> terms() {
        return form.terms;
    }

    /** Whether every component has mass inside the domain. If not, M is singular, and some eigenvalues are infinite. */
    public boolean hasMassThroughout() {
        return componentsIn(true, 0).size() == components();
    }

    /** Whether some condition adds to M. */
    public boolean hasMassOnFaces() {
        for (Condition condition : conditions.values()) {
            if (condition.hasMass()) {
                return true;
            }
        }
        return false;
    }

    /** Whether a term over the cells holds x, y or z other than through a coefficient. */
    public boolean usesCoordinates() {
        for (DeclaredTerm term : form.terms) {
            for (Expression weight : term.weights()) {
                if (weight.isGeometric()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether there is one component, and each term over the cells is a scalar times u v or grad u . grad v. */
    public boolean isIsotropic() {
        boolean isotropic = components() == 1;
        for (DeclaredTerm term : form.terms) {
            isotropic &= term.weight().isScalar()
                    && (term.quantity().isValue() || term.quantity().isGradient(form.coordinates()));
        }
        return isotropic;
    }

    @Override
    public List<String> conditions() {
        List<String> written = new ArrayList<>();
        for (String condition : form.statements.keySet()) {
            written.add(
                    takesNumber(condition)
                            ? condition + ":" + statement(condition).label()
                            : condition);
        }
        return List.copyOf(written);
    }

    public boolean hasCondition(String condition) {
        return conditions.containsKey(condition);
    }

    public boolean takesNumber(String condition) {
        return statement(condition).valued() != null;
    }

    private Recorder.Statement statement(String condition) {
        return Objects.requireNonNull(form.statements.get(condition), condition);
    }

    /** The name of the condition with which every face starts. */
    public String defaultCondition() {
        return form.statements.keySet().iterator().next();
    }

    /** The name of the first condition that states nothing. */
    public String naturalCondition() {
        for (String condition : form.statements.keySet()) {
            if (!takesNumber(condition)
                    && condition(condition, OptionalDouble.empty()).isNatural()) {
                return condition;
            }
        }
        throw new IllegalStateException("checkConditions has made sure of one");
    }

    /** What a condition means, with its number if it takes one. A periodic face has the natural condition. */
    public Condition condition(String condition, OptionalDouble number) {
        return number.isPresent()
                ? stated(condition, number.getAsDouble())
                : Objects.requireNonNull(conditions.get(condition.equals(PERIODIC) ? naturalCondition() : condition));
    }

    private Condition stated(String condition, double number) {
        Recorder.Statement statement = statement(condition);
        Condition face = new Condition(components(), form.coordinates());
        if (statement.valued() != null) {
            statement.valued().accept(face, number);
        } else {
            Objects.requireNonNull(statement.plain()).accept(face);
        }
        return face;
    }

    @Override
    public String toString() {
        return name;
    }
}
