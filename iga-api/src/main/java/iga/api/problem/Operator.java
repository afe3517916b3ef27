package iga.api.problem;

import iga.api.form.NamedCoefficient;
import iga.api.spi.Equation;
import iga.engine.declaration.Formulation;
import iga.engine.equation.Bending;
import iga.engine.equation.Buckling;
import iga.engine.equation.SecondOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** An equation with values for its coefficients. It refuses a coefficient or a condition that the equation does not have. */
final class Operator {
    private final int dimension;
    private final int coordinates;
    private final Map<String, Coefficient> given;
    private final Formulation form;

    /** The given coefficients, and the defaults of the others. */
    private final Map<String, Coefficient> values = new HashMap<>();

    private Operator(int dimension, int coordinates, Map<String, Coefficient> given, Formulation form) {
        this.dimension = dimension;
        this.coordinates = coordinates;
        this.given = given;
        this.form = form;
        for (NamedCoefficient declared : form.equation().coefficients()) {
            if (declared.defaultValue().isPresent()) {
                values.put(
                        declared.name(),
                        Coefficient.constant(declared.defaultValue().getAsDouble()));
            }
        }
        values.putAll(given);
    }

    static Operator laplacian(int dimension, int coordinates) {
        return of(equation(EquationKind.SECOND_ORDER), dimension, coordinates, Map.of());
    }

    private static Operator of(Equation equation, int dimension, int coordinates, Map<String, Coefficient> given) {
        Map<String, Formulation.Given> shapes = new HashMap<>();
        for (Map.Entry<String, Coefficient> entry : given.entrySet()) {
            Coefficient value = entry.getValue();
            requireFits(declared(equation, entry.getKey()), value);
            shapes.put(entry.getKey(), new Formulation.Given(value.rows(), value.constantPart()));
        }
        return new Operator(dimension, coordinates, given, new Formulation(equation, dimension, coordinates, shapes));
    }

    static Equation equation(EquationKind kind) {
        return switch (kind) {
            case SECOND_ORDER -> new SecondOrder();
            case BENDING -> new Bending();
            case BUCKLING -> new Buckling();
        };
    }

    /** The kind of the equation, if it has one. */
    Optional<EquationKind> kind() {
        Equation equation = form.equation();
        if (equation instanceof SecondOrder) {
            return Optional.of(EquationKind.SECOND_ORDER);
        }
        if (equation instanceof Bending) {
            return Optional.of(EquationKind.BENDING);
        }
        return equation instanceof Buckling ? Optional.of(EquationKind.BUCKLING) : Optional.empty();
    }

    Formulation form() {
        return form;
    }

    /** The same coefficients in another equation, unless one that it does not have differs from its default. */
    Operator as(Equation other) {
        Map<String, Coefficient> kept = new LinkedHashMap<>();
        for (Map.Entry<String, Coefficient> entry : given.entrySet()) {
            OptionalDouble usual = declared(form.equation(), entry.getKey()).defaultValue();
            Coefficient value = entry.getValue();
            boolean isUsual = value.isConstant() && usual.isPresent() && usual.getAsDouble() == value.constantPart();
            if (!isUsual || find(other, entry.getKey()).isPresent()) {
                kept.put(entry.getKey(), value);
            }
        }
        return of(other, dimension, coordinates, kept);
    }

    Operator with(String name, Coefficient coefficient) {
        Map<String, Coefficient> changed = new LinkedHashMap<>(given);
        changed.put(name, coefficient);
        return of(form.equation(), dimension, coordinates, changed);
    }

    boolean hasConstantScalars() {
        return given.values().stream().allMatch(Coefficient::isConstant);
    }

    /** The same with the coordinates x and y alone. */
    Operator inPlane() {
        return of(form.equation(), dimension, 2, given);
    }

    /** The coefficients on one patch. Their shapes are those of the whole, so the form stays. */
    Operator onPatch(int patch) {
        Map<String, Coefficient> own = new LinkedHashMap<>();
        for (Map.Entry<String, Coefficient> entry : given.entrySet()) {
            own.put(entry.getKey(), entry.getValue().onPatch(patch));
        }
        return new Operator(dimension, coordinates, own, form);
    }

    Coefficient coefficient(String name) {
        Coefficient value = values.get(name);
        if (value == null) {
            throw new IllegalArgumentException(declared(form.equation(), name) + " was not given, and has no default");
        }
        return value;
    }

    private static Optional<NamedCoefficient> find(Equation equation, String name) {
        for (NamedCoefficient declared : equation.coefficients()) {
            if (declared.name().equals(name)) {
                return Optional.of(declared);
            }
        }
        return Optional.empty();
    }

    private static NamedCoefficient declared(Equation equation, String name) {
        Optional<NamedCoefficient> found = find(equation, name);
        if (found.isEmpty()) {
            List<String> own =
                    equation.coefficients().stream().map(NamedCoefficient::name).toList();
            throw foreign(name, other -> find(other, name).isPresent(), equation.name(), "has " + listed(own, "and"));
        }
        return found.get();
    }

    /** Refuses a name, and says which equations of the {@link EquationKind}s have it. */
    private static IllegalArgumentException foreign(String name, Predicate<Equation> has, String equation, String own) {
        List<String> owners = Stream.of(EquationKind.values())
                .map(Operator::equation)
                .filter(has)
                .map(Equation::name)
                .toList();
        return new IllegalArgumentException(
                owners.isEmpty()
                        ? name + " does not belong to equation " + equation + ", which " + own
                        : name + " belongs to equation " + listed(owners, "or") + "; equation " + equation + " " + own);
    }

    private static String listed(List<String> words, String conjunction) {
        int last = words.size() - 1;
        if (last < 1) {
            return last < 0 ? "none" : words.get(0);
        }
        return String.join(", ", words.subList(0, last)) + " " + conjunction + " " + words.get(last);
    }

    /** The values of a function, and the definiteness of a matrix, are checked where they are sampled. */
    private static void requireFits(NamedCoefficient declared, Coefficient value) {
        if (value.rows() > 1 ? !declared.takesMatrix() : !declared.takesScalar()) {
            throw new IllegalArgumentException(
                    declared + " must be a " + (value.rows() > 1 ? "scalar" : "matrix") + ", got " + value);
        }
        if (declared.isNumber() && !value.isConstant()) {
            throw new IllegalArgumentException(declared + " must be one number for the whole domain, got " + value);
        }
        for (Coefficient part : value.rows() > 1 ? List.<Coefficient>of() : value.scalars()) {
            if (part.isConstant() && !declared.allows(part.constantPart())) {
                throw new IllegalArgumentException(declared + " must be " + declared.range() + ", got " + part);
            }
        }
    }

    /** The condition with which every face starts. */
    Boundary wall() {
        return Boundary.named(form.defaultCondition());
    }

    /** The condition that states nothing. */
    Boundary natural() {
        return Boundary.named(form.naturalCondition());
    }

    boolean holdsSlope(Boundary condition) {
        return form.condition(condition.name(), condition.number()).holdsSlope();
    }

    void requireTakes(Boundary condition) {
        String name = condition.name();
        if (condition.kind() == Boundary.Kind.PERIODIC) {
            return;
        }
        if (!form.hasCondition(name)) {
            List<String> own = new ArrayList<>(form.conditions());
            own.add(Boundary.periodic().name());
            throw foreign(
                    condition.toString(),
                    other -> new Formulation(other, 1, 1, Map.of()).hasCondition(name),
                    form.name(),
                    "takes " + listed(own, "or"));
        }
        if (form.takesNumber(name) != condition.number().isPresent()) {
            throw new IllegalArgumentException(
                    form.takesNumber(name)
                            ? name + " needs its coefficient, as in " + name + ":2"
                            : name + " takes no value, got " + condition);
        }
        form.condition(name, condition.number()); // the equation may refuse the number
    }

    /** Refuses a domain on which a beam or plate has no space of functions with continuous slopes. */
    void requirePatches(int patches) {
        if (form.order() > 1 && patches > 1) {
            throw new IllegalArgumentException("equation " + form.name() + " needs a C1 space, but the " + patches
                    + " patches of this domain are joined only C0; a plate must be a rectangle or one smooth patch");
        }
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ").add(form.name());
        for (NamedCoefficient declared : form.coefficients()) {
            text.add(declared + " " + coefficient(declared.name()));
        }
        return text.toString();
    }
}
