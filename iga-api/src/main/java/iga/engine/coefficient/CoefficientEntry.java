package iga.engine.coefficient;

import iga.api.form.NamedCoefficient;
import iga.api.problem.Coefficient;
import iga.api.problem.Problem;
import iga.engine.declaration.DeclaredTerm;
import iga.engine.declaration.Expression;
import iga.engine.declaration.Formulation;
import java.util.ArrayList;
import java.util.List;

/**
 * One scalar function that a problem's form depends on: a coefficient, or an entry of one that is a matrix. Whatever
 * studies the coefficients, for their jumps, peaks or bounds, goes through the list of these.
 *
 * @param name that of the coefficient
 */
public record CoefficientEntry(String name, Role role, Coefficient values) {
    /** The entries of all coefficients that may vary, in the equation's order. A matrix gives its upper triangle. */
    public static List<CoefficientEntry> allIn(Problem problem) {
        Formulation form = Formulation.of(problem.declaration());
        List<CoefficientEntry> entries = new ArrayList<>();
        for (NamedCoefficient declared : form.coefficients()) {
            Coefficient values = problem.coefficient(declared.name());
            Role role = roleOf(declared, form);
            for (int row = 0; row < values.rows() && !declared.isNumber(); row++) {
                for (int column = row; column < values.rows(); column++) {
                    entries.add(new CoefficientEntry(
                            declared.name(), row == column ? role : Role.OTHER, values.entry(row, column)));
                }
            }
        }
        return entries;
    }

    /** The role follows from the term with the highest derivatives that the coefficient weights. */
    private static Role roleOf(NamedCoefficient coefficient, Formulation form) {
        Role role = Role.OTHER;
        int highest = -1;
        for (DeclaredTerm term : form.terms()) {
            for (Expression.Named named : term.weight().coefficients()) {
                if (named.coefficient().name().equals(coefficient.name())
                        && term.quantity().order() > highest) {
                    highest = term.quantity().order();
                    role = Role.of(term.inMass(), highest);
                }
            }
        }
        return role == Role.POTENTIAL || coefficient.isPositive() ? role : Role.OTHER;
    }

    /** Whether the terms over the cells are the same at every point. */
    public static boolean allConstantIn(Problem problem) {
        boolean constant = !Formulation.of(problem.declaration()).usesCoordinates();
        for (CoefficientEntry entry : allIn(problem)) {
            constant &= entry.values.isConstant();
        }
        return constant;
    }

    /** Whether a weight is the same at every point. */
    public static boolean isConstant(Expression weight, Problem problem) {
        boolean constant = !weight.isGeometric();
        for (Expression.Named named : weight.coefficients()) {
            Coefficient values = problem.coefficient(named.coefficient().name());
            for (int n = 0; n < values.rows() * values.rows(); n++) {
                constant &= values.entry(n / values.rows(), n % values.rows()).isConstant();
            }
        }
        return constant;
    }

    /** Whether a weight is the constant 0, or has that as a factor. */
    public static boolean isZero(Expression weight, Problem problem) {
        if (weight instanceof Expression.Named named) {
            Coefficient values = problem.coefficient(named.coefficient().name());
            return values.isConstant() && values.constantPart() == 0;
        }
        if (weight instanceof Expression.Product) {
            return isZero(weight.arguments().get(0), problem)
                    || isZero(weight.arguments().get(1), problem);
        }
        return weight instanceof Expression.Constant constant && constant.value() == 0;
    }

    /** The refusal of a value that the role does not allow, at a point that is named in a user's terms. */
    public IllegalArgumentException refusal(double value, String point) {
        String rule = Double.isFinite(value) ? "must not be negative" : "must be finite";
        return new BadValueException(this + " " + rule + ", got " + value + " at " + point);
    }

    @Override
    public String toString() {
        return name + " " + values;
    }
}
