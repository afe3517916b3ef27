package iga.engine.geometry;

import iga.api.form.NamedCoefficient;
import iga.api.problem.Coefficient;
import iga.api.problem.Face;
import iga.engine.coefficient.BadValueException;
import iga.engine.declaration.Expression;
import iga.linalg.SmallMatrices;
import iga.linalg.Tensors;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The values of weights at the points of a {@link Pullback}. They are indexed by the entry, row by row, and then by the
 * point; an entry that is the same at all points may have one value only. A value outside its declared range is refused.
 */
final class WeightSamples {
    private final Pullback points;
    private final Function<String, Coefficient> coefficients;
    private final IdentityHashMap<Expression, double[][]> known = new IdentityHashMap<>();

    WeightSamples(Pullback points, Function<String, Coefficient> coefficients) {
        this.points = points;
        this.coefficients = coefficients;
    }

    /** The face is that on which the points lie, if the weight holds its normal. */
    double[][] of(Expression weight, @Nullable Face face) {
        double[][] values = known.get(weight);
        if (values == null) {
            values = sample(weight, face);
            known.put(weight, values);
        }
        return values;
    }

    private double[][] sample(Expression weight, @Nullable Face face) {
        if (weight instanceof Expression.Constant constant) {
            return new double[][] {{constant.value()}};
        }
        if (weight instanceof Expression.Named named) {
            return named(named.coefficient());
        }
        if (weight instanceof Expression.Geometric geometric) {
            if (geometric.isNormal() && face == null) {
                throw new IllegalArgumentException(
                        "a normal belongs to a face, and cannot weight a term over the cells");
            }
            double[][] vector = geometric.isNormal() && face != null ? points.normal(face) : points.positions();
            return new double[][] {vector[geometric.axis()]};
        }
        List<Expression> arguments = weight.arguments();
        if (weight instanceof Expression.Derived derived) {
            double[][] values = new double[arguments.size()][];
            Arrays.setAll(values, k -> of(arguments.get(k), face)[0]);
            return derived(derived, values);
        }
        double[] factor = of(arguments.get(0), face)[0];
        double[][] product = of(arguments.get(1), face).clone();
        for (int entry = 0; entry < product.length; entry++) {
            double[] other = product[entry];
            product[entry] = new double[Math.max(factor.length, other.length)];
            Arrays.setAll(product[entry], n -> at(factor, n) * at(other, n));
        }
        return product;
    }

    private static double at(double[] values, int point) {
        return values[values.length == 1 ? 0 : point];
    }

    private static int longest(double[][] values) {
        int longest = 1;
        for (double[] entry : values) {
            longest = Math.max(longest, entry.length);
        }
        return longest;
    }

    private double[][] named(NamedCoefficient declared) {
        Coefficient coefficient = coefficients.apply(declared.name());
        int rows = coefficient.rows();
        double[][] values = new double[rows * rows][];
        for (int n = 0; n < values.length; n++) {
            Coefficient entry = coefficient.entry(n / rows, n % rows);
            values[n] = entry.isConstant() ? new double[] {entry.constantPart()} : points.unchecked(entry);
        }
        if (rows > 1) {
            checkMatrix(declared + " " + coefficient, values, rows, declared.isPositive());
            return values;
        }
        for (int n = 0; n < values[0].length; n++) {
            double value = values[0][n];
            if (!declared.allows(value) && !(value == 0 && declared.isPositive())) {
                String rule = !Double.isFinite(value)
                        ? "must be finite"
                        : declared.isPositive() ? "must not be negative" : "must be " + declared.range();
                throw refusal(declared + " " + coefficient + " " + rule + ", got " + value, n);
            }
        }
        return values;
    }

    private double[][] derived(Expression.Derived weight, double[][] arguments) {
        double[][] values = Tensors.zeros(weight.rows() * weight.rows(), longest(arguments));
        double[] atPoint = new double[arguments.length];
        for (int n = 0; n < values[0].length; n++) {
            for (int k = 0; k < atPoint.length; k++) {
                atPoint[k] = at(arguments[k], n);
            }
            double[] entries = weight.apply(atPoint);
            for (int entry = 0; entry < values.length; entry++) {
                values[entry][n] = entries[entry];
            }
        }
        List<String> sources = weight.coefficients().stream()
                .map(named -> named.coefficient().name())
                .distinct()
                .toList();
        checkMatrix(
                "a weight of the equation"
                        + (sources.isEmpty() ? "" : ", computed from " + String.join(", ", sources) + ","),
                values,
                weight.rows(),
                false);
        return values;
    }

    private void checkMatrix(String name, double[][] values, int rows, boolean definite) {
        double[] matrix = new double[values.length];
        for (int n = 0, end = longest(values); n < end; n++) {
            boolean finite = true;
            for (int entry = 0; entry < matrix.length; entry++) {
                matrix[entry] = at(values[entry], n);
                finite &= Double.isFinite(matrix[entry]);
            }
            String rule = !finite
                    ? "finite"
                    : !SmallMatrices.isSymmetric(matrix, rows)
                            ? "symmetric"
                            : definite && !SmallMatrices.factor(matrix, rows) ? "positive definite" : "";
            if (!rule.isEmpty()) {
                int point = n;
                Arrays.setAll(matrix, entry -> at(values[entry], point));
                String value = rows == 1 ? "" + matrix[0] : Arrays.deepToString(Tensors.split(matrix, rows));
                throw refusal(name + " must be " + rule + ", got " + value, n);
            }
        }
    }

    private BadValueException refusal(String fault, int point) {
        return new BadValueException(fault + " at " + Pullback.describe(points.positions(), point));
    }
}
