package iga.api.spi;

import java.util.Arrays;

/** A weighted rank-one term: it adds stiffnessWeight g(u) g(v) to K and massWeight g(u) g(v) to M. */
public final class PenaltyTerm {
    private final double[] functional;
    private final double stiffnessWeight;
    private final double massWeight;

    private PenaltyTerm(double[] functional, double stiffnessWeight, double massWeight) {
        this.functional = functional;
        this.stiffnessWeight = stiffnessWeight;
        this.massWeight = massWeight;
    }

    /**
     * {@return a term}
     *
     * @param functional g, in the form of {@link OperatorEnd#identities}
     * @param stiffnessWeight its weight in K
     * @param massWeight its weight in M
     */
    public static PenaltyTerm of(double[] functional, double stiffnessWeight, double massWeight) {
        boolean finite = functional.length > 0 && Double.isFinite(stiffnessWeight) && Double.isFinite(massWeight);
        for (double coefficient : functional) {
            finite &= Double.isFinite(coefficient);
        }
        if (!finite) {
            throw new IllegalArgumentException("a penalty term must be finite, got functional "
                    + Arrays.toString(functional) + " with weights " + stiffnessWeight + " and " + massWeight);
        }
        return new PenaltyTerm(functional.clone(), stiffnessWeight, massWeight);
    }

    /** {@return a copy of g's coefficients} */
    public double[] functional() {
        return functional.clone();
    }

    /** {@return the weight in K} */
    public double stiffnessWeight() {
        return stiffnessWeight;
    }

    /** {@return the weight in M} */
    public double massWeight() {
        return massWeight;
    }
}
