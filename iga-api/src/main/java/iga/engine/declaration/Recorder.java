package iga.engine.declaration;

import iga.api.form.FaceForm;
import iga.api.form.Field;
import iga.api.form.Form;
import iga.api.form.NamedCoefficient;
import iga.api.form.Quantity;
import iga.api.form.Weight;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The form that an equation writes on. {@link Formulation} checks and reads the result. */
final class Recorder implements Form {
    /** A declared condition. It has a label and takes a number, or has neither. */
    record Statement(
            String label,
            @Nullable Consumer<FaceForm> plain,
            @Nullable ObjDoubleConsumer<FaceForm> valued) {}

    final List<Field> fields = new ArrayList<>();
    final List<DeclaredTerm> terms = new ArrayList<>();
    final Map<String, Statement> statements = new LinkedHashMap<>();

    /** The coefficients that were asked for. Each has one expression, so that it is sampled once. */
    final Map<String, Expression.Named> used = new HashMap<>();

    final Map<String, Output> outputs = new LinkedHashMap<>();

    int components;
    boolean revolves;
    OptionalDouble tolerance = OptionalDouble.empty();
    boolean loadFactors;

    private final List<NamedCoefficient> declared;
    private final int dimension;
    private final int coordinates;
    private final Map<String, Formulation.Given> given;

    Recorder(List<NamedCoefficient> declared, int dimension, int coordinates, Map<String, Formulation.Given> given) {
        this.declared = declared;
        this.dimension = dimension;
        this.coordinates = coordinates;
        this.given = given;
    }

    @Override
    public int dimension() {
        return dimension;
    }

    @Override
    public int coordinates() {
        return coordinates;
    }

    @Override
    public Field field(String name, int count) {
        Formulation.requireWord("a field", name);
        for (Field field : fields) {
            if (field.name().equals(name)) {
                throw new IllegalArgumentException("two fields are named " + name);
            }
        }
        if (count < 1) {
            throw new IllegalArgumentException("field " + name + " needs at least 1 component, got " + count);
        }
        fields.add(new DeclaredField(name, components, count, coordinates));
        components += count;
        return fields.get(fields.size() - 1);
    }

    @Override
    public boolean isGiven(NamedCoefficient coefficient) {
        return given.containsKey(coefficient.name());
    }

    @Override
    public Weight coefficient(NamedCoefficient coefficient) {
        Expression.Named named = used.get(coefficient.name());
        if (named == null) {
            Formulation.Given value = given.get(coefficient.name());
            if (value == null && coefficient.defaultValue().isEmpty()) {
                throw new IllegalArgumentException(coefficient + " has no default, and must be given");
            }
            named = new Expression.Named(listed(coefficient), value == null ? 1 : value.rows());
            used.put(coefficient.name(), named);
        }
        return named;
    }

    private NamedCoefficient listed(NamedCoefficient coefficient) {
        for (NamedCoefficient known : declared) {
            if (known.name().equals(coefficient.name())) {
                return known;
            }
        }
        throw new IllegalArgumentException("the form uses " + coefficient + ", which coefficients() does not list");
    }

    @Override
    public double number(NamedCoefficient coefficient) {
        if (!listed(coefficient).isNumber()) {
            throw new IllegalArgumentException(coefficient + " is not declared as a number, so it may vary");
        }
        coefficient(coefficient);
        Formulation.Given value = given.get(coefficient.name());
        return value == null ? coefficient.defaultValue().orElseThrow() : value.number();
    }

    @Override
    public Weight constant(double value) {
        return new Expression.Constant(value);
    }

    @Override
    public Weight coordinate(int axis) {
        return new Expression.Geometric(Objects.checkIndex(axis, coordinates), false);
    }

    @Override
    public Weight scalar(ToDoubleFunction<double[]> function, Weight... arguments) {
        return new Expression.Derived(1, values -> new double[] {function.applyAsDouble(values)}, scalars(arguments));
    }

    @Override
    public Weight matrix(int rows, Function<double[], double[][]> function, Weight... arguments) {
        return new Expression.Derived(rows, values -> flattened(function.apply(values), rows), scalars(arguments));
    }

    private static double[] flattened(double[][] matrix, int rows) {
        double[] entries = new double[rows * rows];
        for (int row = 0; row < rows; row++) {
            if (matrix.length != rows || matrix[row].length != rows) {
                throw new IllegalArgumentException("a weight of " + rows + " rows came out with another size");
            }
            System.arraycopy(matrix[row], 0, entries, row * rows, rows);
        }
        return entries;
    }

    private static List<Expression> scalars(Weight[] weights) {
        List<Expression> scalars = new ArrayList<>();
        for (Weight weight : weights) {
            scalars.add(Expression.scalar(weight));
        }
        return scalars;
    }

    @Override
    public void stiffness(Quantity quantity, Weight weight) {
        terms.add(DeclaredTerm.of(false, quantity, weight));
    }

    @Override
    public void mass(Quantity quantity, Weight weight) {
        terms.add(DeclaredTerm.of(true, quantity, weight));
    }

    @Override
    public void condition(String name, Consumer<FaceForm> statement) {
        declare(name, new Statement("", statement, null));
    }

    @Override
    public void condition(String name, String label, ObjDoubleConsumer<FaceForm> statement) {
        declare(name, new Statement(label, null, statement));
    }

    private void declare(String name, Statement statement) {
        Formulation.requireWord("a condition", name);
        if (name.equals(Formulation.PERIODIC) || statements.put(name, statement) != null) {
            throw new IllegalArgumentException("there is a condition " + name + " already");
        }
    }

    @Override
    public void revolve(Consumer<FaceForm> onAxis) {
        if (coordinates != 2) {
            throw new IllegalArgumentException("the section of a body of revolution must be a flat domain in 2D, got "
                    + (dimension < coordinates ? "a surface in 3D" : "a " + dimension + "D problem"));
        }
        if (statements.isEmpty()) {
            throw new IllegalArgumentException("the conditions must be declared before the axis");
        }
        condition(Formulation.AXIS, onAxis);
        revolves = true;
    }

    @Override
    public void output(String name, List<String> rows, Quantity quantity, Weight weight) {
        DeclaredTerm term = DeclaredTerm.of(false, quantity, weight);
        Formulation.requireWord("an output", name);
        if (rows.size() != quantity.rows() || term.quantity().order() > 1) {
            throw new IllegalArgumentException(
                    "output " + name + " needs a name for each row, and first derivatives at most");
        }
        for (int row = 0; row < rows.size(); row++) {
            Formulation.requireWord("a row of an output", rows.get(row));
            if (outputs.put(name + "_" + rows.get(row), new Output(term.quantity(), term.weight(), row)) != null) {
                throw new IllegalArgumentException("two outputs are named " + name + "_" + rows.get(row));
            }
        }
    }

    @Override
    public void defaultTolerance(double value) {
        tolerance = OptionalDouble.of(value);
    }

    @Override
    public void eigenvaluesAreLoadFactors() {
        loadFactors = true;
    }
}
