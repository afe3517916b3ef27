package iga.engine.study.wave;

import iga.engine.discrete.space.Discretisation;

/** What a time step needs of K and M. Each method writes into its second array, which must not be its first. */
interface Dynamics {
    /** The unknowns, with the equation's integral in M as their only term, summed by Gauss's rule. */
    Discretisation plainSpace();

    void timesStiffness(double[] vector, double[] result);

    void timesMass(double[] vector, double[] result);

    void divideByMass(double[] vector, double[] result);

    /** Solves with the mass matrix of the {@link #plainSpace}, which no plugin has changed. */
    void divideByPlainMass(double[] vector, double[] result);

    /** About how many iterations a solve with M takes; none if it is direct. */
    int iterations();

    double lambdaMax();
}
