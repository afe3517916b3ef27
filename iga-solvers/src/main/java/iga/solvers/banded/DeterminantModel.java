package iga.solvers.banded;

import iga.solvers.elimination.Inertia;

/**
 * The determinant of K - s M close to one eigenvalue, C (s - centre), or to a tight pair, C (s - centre - halfSplit)
 * (s - centre + halfSplit). Periodic ends and symmetric wells give such pairs. The factor C stands for all other
 * eigenvalues.
 *
 * @param first the index of the lowest eigenvalue described
 * @param size how many are described; of more than two, only the centre is known
 * @param logFactor the logarithm of |C|; NaN if it is not known
 */
record DeterminantModel(int first, int size, double centre, double halfSplit, double logFactor) {
    /** The straight line through two determinants that enclose one eigenvalue. */
    static DeterminantModel between(Inertia below, Inertia above) {
        double width = above.shift() - below.shift();
        double share = 1 / (1 + StrictMath.exp(above.logDeterminant() - below.logDeterminant()));
        double logFactor = below.logDeterminant() - StrictMath.log(share * width);
        return new DeterminantModel(below.count(), 1, below.shift() + share * width, 0, logFactor);
    }

    double eigenvalue(int index) {
        return index == first ? centre - halfSplit : centre + halfSplit;
    }

    /** A shift at some distance above the eigenvalues described, or below them if the distance is negative. */
    double beside(double distance) {
        return centre + Math.copySign(halfSplit + Math.abs(distance), distance);
    }

    /** Whether a count shows that no other eigenvalue lies between its shift and those described. */
    boolean isNextTo(Inertia measured) {
        return measured.count() >= first && measured.count() <= first + size;
    }

    /** How far the nearest eigenvalue would have to move to explain a determinant measured {@link #beside} it. */
    double discrepancy(Inertia measured) {
        double offset = measured.shift() - centre;
        double unit = Math.abs(offset);
        double found = polynomial(measured, unit);
        return size == 1 ? Math.abs(found * unit - offset) : Math.abs(found - 1 + square(halfSplit / unit)) * unit / 2;
    }

    /** Newton's step: the model with the same C and split that fits one measurement. */
    DeterminantModel fitted(Inertia measured) {
        double offset = measured.shift() - centre;
        double unit = Math.abs(offset);
        double found = polynomial(measured, unit);
        double distance = size == 1 ? found : Math.copySign(Math.sqrt(found + square(halfSplit / unit)), offset);
        return new DeterminantModel(first, size, measured.shift() - distance * unit, halfSplit, logFactor);
    }

    /** The model of a pair with the same C that fits two measurements. A split below the resolution becomes zero. */
    DeterminantModel fitted(Inertia below, Inertia above, double resolution) {
        double unit = (above.shift() - below.shift()) / 2;
        double atBelow = polynomial(below, unit);
        double atAbove = polynomial(above, unit);
        double middle = (atBelow - atAbove) / 4;
        double half = unit * Math.sqrt(Math.max(0, 1 + middle * middle - (atBelow + atAbove) / 2));
        return new DeterminantModel(
                first, size, below.shift() + unit * (1 + middle), half < resolution ? 0 : half, logFactor);
    }

    /** The model with the C of the polynomial through size + 1 measurements: their divided difference. */
    DeterminantModel withFactorFrom(Inertia... measured) {
        double unit = Math.abs(measured[0].shift() - measured[size].shift());
        double ratio = 0;
        for (int i = 0; i <= size; i++) {
            double term = polynomial(measured[i], unit);
            for (int j = 0; j <= size; j++) {
                term *= i == j ? 1 : unit / (measured[i].shift() - measured[j].shift());
            }
            ratio += term;
        }
        return ratio > 0
                ? new DeterminantModel(first, size, centre, halfSplit, logFactor + StrictMath.log(ratio))
                : this;
    }

    /** A determinant over C, with lengths in some unit so that nothing overflows. The count gives its sign. */
    private double polynomial(Inertia measured, double unit) {
        double magnitude = StrictMath.exp(measured.logDeterminant() - logFactor - size * StrictMath.log(unit));
        return (first + size - measured.count()) % 2 == 0 ? magnitude : -magnitude;
    }

    private static double square(double x) {
        return x * x;
    }
}
