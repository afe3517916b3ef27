package iga.api.problem;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The values of an equation's coefficient: a sum of a constant, functions of one variable, and functions of all three.
 * It may also be a {@link #matrix} of such sums, or one {@link #byPatch for each patch}.
 *
 * <p>The form matters for speed. With constant diffusion and density, and a potential built from {@link #constant}
 * and {@link #along} alone, a box is solved one axis at a time. Functions are called from many threads at once,
 * and also by a result long after the solve, so they must always give the same values.
 *
 * <p>A plain lambda can only be sampled, so a section, well or ripple that fits between the samples can be missed.
 * Name the edges of such a feature with {@link #withBreaks}, or let the function give its {@link Bounds}, as formulas
 * and tables do: see {@link Field#bounds} and {@link Piecewise#bounds}.
 */
public final class Coefficient {
    /** A function of position. Coordinates beyond the problem's dimension are 0. */
    @FunctionalInterface
    public interface Field {
        /**
         * {@return the value at a point}
         *
         * @param x the first coordinate
         * @param y the second
         * @param z the third
         */
        double at(double x, double y, double z);

        /**
         * {@return the function's bounds on a box, if it knows them} One that does not is sampled instead. It must know
         * them on every box or on none.
         *
         * @param lower the least x, y and z, which may be infinite
         * @param upper the greatest, which may equal them
         */
        default Optional<Bounds> bounds(double[] lower, double[] upper) {
            return Optional.empty();
        }
    }

    /**
     * A function of one variable that is made of pieces, as a table is. Given to {@link #along}, it lets a tolerance
     * follow more pieces than a search of its values could find.
     */
    public interface Piecewise extends DoubleUnaryOperator {
        /**
         * {@return the points of an interval at which one smooth piece meets another, ascending} The function should be
         * continuous there; a jump belongs among the method's breaks.
         *
         * @param from the lower end, included
         * @param to the upper end, included
         */
        double[] knots(double from, double to);

        /**
         * {@return the function's bounds on an interval, if it knows them} One that does not is sampled instead. It
         * must know them on every interval or on none.
         *
         * @param from the lower end, which may be infinite
         * @param to the upper end, which may equal it
         */
        default Optional<Bounds> bounds(double from, double to) {
            return Optional.empty();
        }
    }

    private record Term(int axis, DoubleUnaryOperator function) {}

    private record Break(int axis, double point) {}

    private record Sum(DoubleUnaryOperator left, DoubleUnaryOperator right) implements Piecewise {
        @Override
        public double[] knots(double from, double to) {
            return Stream.of(left, right)
                    .filter(Piecewise.class::isInstance)
                    .flatMapToDouble(part -> Arrays.stream(((Piecewise) part).knots(from, to)))
                    .sorted()
                    .toArray();
        }

        @Override
        public Optional<Bounds> bounds(double from, double to) {
            return boundsOf(left, from, to)
                    .flatMap(first -> boundsOf(right, from, to).map(first::plus));
        }

        @Override
        public double applyAsDouble(double x) {
            return left.applyAsDouble(x) + right.applyAsDouble(x);
        }
    }

    private final double constant;
    private final List<Term> terms;
    private final List<Field> fields;
    private final List<Break> breaks;
    private final @Nullable String name;

    private Coefficient(double constant, List<Term> terms, List<Field> fields, @Nullable String name) {
        this(constant, terms, fields, List.of(), name);
    }

    private Coefficient(
            double constant, List<Term> terms, List<Field> fields, List<Break> breaks, @Nullable String name) {
        if (!Double.isFinite(constant)) {
            throw new IllegalArgumentException("a constant coefficient must be finite, got " + constant);
        }
        this.constant = constant;
        this.terms = List.copyOf(terms);
        this.fields = List.copyOf(fields);
        this.breaks = List.copyOf(breaks);
        this.name = name;
    }

    /**
     * {@return a constant}
     *
     * @param value a finite number
     */
    public static Coefficient constant(double value) {
        return new Coefficient(value, List.of(), List.of(), null);
    }

    /**
     * {@return a function of one coordinate} Axes that are alike and have equal functions are solved once.
     *
     * @param axis 0, 1 or 2 for x, y or z
     * @param function the value, given that coordinate
     */
    public static Coefficient along(int axis, DoubleUnaryOperator function) {
        return new Coefficient(
                0, List.of(new Term(Face.requireAxis(axis), requireNonNull(function, "function"))), List.of(), null);
    }

    /**
     * {@return a function of all coordinates}
     *
     * @param field the value at a point
     */
    public static Coefficient of(Field field) {
        return new Coefficient(0, List.of(), List.of(field), null);
    }

    /**
     * {@return the sum of this and another, unnamed}
     *
     * @param other the other
     */
    public Coefficient plus(Coefficient other) {
        if (parts() != null || other.parts() != null) {
            return plusByParts(other);
        }
        List<Term> allTerms = new ArrayList<>(terms);
        List<Field> allFields = new ArrayList<>(fields);
        allTerms.addAll(other.terms);
        allFields.addAll(other.fields);
        List<Break> allBreaks =
                Stream.concat(breaks.stream(), other.breaks.stream()).toList();
        return new Coefficient(constant + other.constant, allTerms, allFields, allBreaks, null);
    }

    /**
     * {@return this coefficient, with more places at which it is known to jump or have a kink} A tolerance looks on
     * both sides of each, however close together they are, and gives its mesh a line there if it can.
     *
     * @param axis 0, 1 or 2 for x, y or z
     * @param points finite values of that coordinate; those outside the domain do no harm
     */
    public Coefficient withBreaks(int axis, double... points) {
        List<Break> all = new ArrayList<>(breaks);
        Face.requireAxis(axis);
        for (double point : points) {
            if (!Double.isFinite(point)) {
                throw new IllegalArgumentException("a coefficient's break must be finite, got " + point);
            }
            all.add(new Break(axis, point + 0.0));
        }
        return new Coefficient(constant, terms, fields, all, name);
    }

    /**
     * {@return the points given to {@link #withBreaks}, ascending}
     *
     * @param axis 0, 1 or 2 for x, y or z
     */
    public double[] breaks(int axis) {
        return breaks.stream()
                .filter(declared -> declared.axis == axis)
                .mapToDouble(Break::point)
                .sorted()
                .distinct()
                .toArray();
    }

    /**
     * {@return the bounds on a box, unless one of the functions in the sum does not know its own}
     *
     * @param lower the least x, y and z, which may be infinite
     * @param upper the greatest, which may equal them
     */
    public Optional<Bounds> bounds(double[] lower, double[] upper) {
        Bounds sum = Bounds.of(constant, constant);
        for (int i = 0; i < terms.size() + fields.size(); i++) {
            Term term = i < terms.size() ? terms.get(i) : null;
            Optional<Bounds> part = term != null
                    ? boundsOf(term.function, lower[term.axis], upper[term.axis])
                    : fields.get(i - terms.size()).bounds(lower, upper);
            if (part.isEmpty()) {
                return part;
            }
            sum = sum.plus(part.get());
        }
        return Optional.of(sum);
    }

    private static Optional<Bounds> boundsOf(DoubleUnaryOperator function, double from, double to) {
        return function instanceof Piecewise pieces ? pieces.bounds(from, to) : Optional.empty();
    }

    /**
     * {@return this coefficient with a name for messages and results}
     *
     * @param name such as its formula
     */
    public Coefficient named(String name) {
        return new Coefficient(constant, terms, fields, breaks, requireNonNull(name, "name"));
    }

    /**
     * {@return the value at a point}
     *
     * @param x the first coordinate
     * @param y the second, or 0
     * @param z the third, or 0
     */
    public double at(double x, double y, double z) {
        double sum = constant;
        for (int i = 0; i < terms.size(); i++) {
            Term term = terms.get(i);
            sum += term.function.applyAsDouble(term.axis == 0 ? x : term.axis == 1 ? y : z);
        }
        for (int i = 0; i < fields.size(); i++) {
            sum += fields.get(i).at(x, y, z);
        }
        return sum;
    }

    /** {@return whether this is {@link #constantPart} and nothing else} */
    public boolean isConstant() {
        return terms.isEmpty() && fields.isEmpty();
    }

    /** {@return whether this is the sum of {@link #constantPart} and the {@link #partAlong} each axis} */
    public boolean isSeparable() {
        return fields.isEmpty();
    }

    /** {@return the sum of the constants} */
    public double constantPart() {
        return constant;
    }

    /**
     * {@return the sum of the functions of one coordinate, if there are any}
     *
     * @param axis 0, 1 or 2 for x, y or z
     */
    public Optional<DoubleUnaryOperator> partAlong(int axis) {
        DoubleUnaryOperator sum = null;
        for (Term term : terms) {
            if (term.axis == axis) {
                sum = sum == null ? term.function : new Sum(sum, term.function);
            }
        }
        return Optional.ofNullable(sum);
    }

    /**
     * {@return a matrix} It must be symmetric wherever it is used. A matrix of one row is its entry.
     *
     * @param rows each with as many scalar entries as there are rows
     */
    public static Coefficient matrix(Coefficient[]... rows) {
        List<Coefficient> entries = new ArrayList<>();
        for (Coefficient[] row : rows) {
            if (row.length != rows.length) {
                throw new IllegalArgumentException("a matrix must be square, but one of " + rows.length
                        + (rows.length == 1 ? " row" : " rows") + " has a row of " + row.length);
            }
            entries.addAll(List.of(row));
        }
        if (entries.isEmpty() || entries.stream().anyMatch(entry -> entry.rows() > 1)) {
            throw new IllegalArgumentException("a matrix needs at least one entry, and each must be a scalar");
        }
        return rows.length == 1 ? entries.get(0) : of(new Parts(true, List.copyOf(entries)));
    }

    /**
     * {@return a constant matrix}
     *
     * @param rows each with as many finite numbers as there are rows
     */
    public static Coefficient matrix(double[]... rows) {
        Coefficient[][] entries = new Coefficient[rows.length][];
        Arrays.setAll(
                entries,
                row -> Arrays.stream(rows[row]).mapToObj(Coefficient::constant).toArray(Coefficient[]::new));
        return matrix(entries);
    }

    /**
     * {@return a coefficient that differs from patch to patch, as between materials} Among matrices, a scalar stands for
     * that multiple of the identity.
     *
     * @param patches one for each of the domain's patches, in their order
     */
    public static Coefficient byPatch(List<Coefficient> patches) {
        int rows = patches.stream().mapToInt(Coefficient::rows).max().orElse(0);
        if (rows == 0 || patches.stream().anyMatch(own -> own.patches() > 1 || (own.rows() > 1 && own.rows() < rows))) {
            throw new IllegalArgumentException(
                    "byPatch needs one coefficient for each patch, and its matrices need one size");
        }
        Coefficient[][] entries = new Coefficient[rows][rows];
        for (int n = 0; n < rows * rows; n++) {
            List<Coefficient> parts = new ArrayList<>();
            for (Coefficient own : patches) {
                parts.add(own.rows() > 1 ? own.entry(n / rows, n % rows) : n / rows == n % rows ? own : constant(0));
            }
            entries[n / rows][n % rows] = parts.size() == 1 ? parts.get(0) : of(new Parts(false, List.copyOf(parts)));
        }
        return matrix(entries);
    }

    private @Nullable Parts parts() {
        return !fields.isEmpty() && fields.get(0) instanceof Parts parts ? parts : null;
    }

    /** {@return the number of rows of a matrix; 1 for a scalar} */
    public int rows() {
        Parts parts = parts();
        return parts == null ? 1 : parts.rows();
    }

    /**
     * {@return an entry of a matrix} A scalar is its own entry (0, 0).
     *
     * @param row from 0
     * @param column from 0
     */
    public Coefficient entry(int row, int column) {
        int index = Objects.checkIndex(row, rows()) * rows() + Objects.checkIndex(column, rows());
        Parts parts = parts();
        return parts != null && parts.isMatrix() ? withOwnBreaks(parts.parts().get(index)) : this;
    }

    /** The coefficient on one patch; this one, unless it differs by patch. */
    Coefficient onPatch(int patch) {
        Parts parts = parts();
        if (parts == null || patches() == 1) {
            return this;
        }
        return withOwnBreaks(
                parts.isMatrix()
                        ? of(new Parts(
                                true,
                                parts.parts().stream()
                                        .map(entry -> entry.onPatch(patch))
                                        .toList()))
                        : parts.parts().get(patch));
    }

    /** The breaks of a whole hold for each of its parts. */
    private Coefficient withOwnBreaks(Coefficient part) {
        if (breaks.isEmpty()) {
            return part;
        }
        List<Break> all = Stream.concat(part.breaks.stream(), breaks.stream()).toList();
        return new Coefficient(part.constant, part.terms, part.fields, all, part.name);
    }

    /** The number of patches that this is given for; 1 if it is the same on all. */
    int patches() {
        Parts parts = parts();
        if (parts == null || !parts.isMatrix()) {
            return parts == null ? 1 : parts.parts().size();
        }
        int[] counts = parts.parts().stream()
                .mapToInt(Coefficient::patches)
                .filter(count -> count > 1)
                .distinct()
                .toArray();
        if (counts.length > 1) {
            throw new IllegalArgumentException("the entries of " + this + " are for different numbers of patches");
        }
        return counts.length == 0 ? 1 : counts[0];
    }

    /** Every entry on every patch. */
    List<Coefficient> scalars() {
        Parts parts = parts();
        return parts == null
                ? List.of(this)
                : parts.parts().stream()
                        .flatMap(part -> part.scalars().stream())
                        .toList();
    }

    private Coefficient plusByParts(Coefficient other) {
        int patches = Math.max(patches(), other.patches());
        if (rows() != other.rows() || (patches() != other.patches() && Math.min(patches(), other.patches()) > 1)) {
            throw new IllegalArgumentException("cannot add " + this + " and " + other + ", whose shapes differ");
        }
        List<Coefficient> sums = new ArrayList<>();
        for (int n = 0; n < (rows() > 1 ? rows() * rows() : patches); n++) {
            sums.add(
                    rows() > 1
                            ? entry(n / rows(), n % rows()).plus(other.entry(n / rows(), n % rows()))
                            : onPatch(n).plus(other.onPatch(n)));
        }
        return of(new Parts(rows() > 1, List.copyOf(sums)));
    }

    /** {@return the name; failing that the constant, or {@code (function)}} */
    @Override
    public String toString() {
        return name != null ? name : isConstant() ? Double.toString(constant) : Objects.toString(parts(), "(function)");
    }
}
