package iga.api.form;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;

/**
 * Receives the weak form of an equation. K and M are sums of terms. A term is the integral of
 * (B v)<sup>T</sup> C (B u), with B a {@link Quantity} and C a {@link Weight}; a scalar C stands for that multiple of the
 * identity. K must hold derivatives of every component, and M must be positive semidefinite. The library implements this
 * interface, and may add to it.
 */
public interface Form {
    /** {@return the dimension of the domain: 1, 2 or 3} */
    int dimension();

    /** {@return the number of coordinates, which exceeds the dimension only on a surface in 3D} */
    int coordinates();

    /**
     * {@return a new unknown function}
     *
     * @param name in lower case with hyphens
     * @param components 1 for a scalar, and {@link #coordinates} for a vector
     */
    Field field(String name, int components);

    /**
     * {@return whether the user has given a coefficient} One that is given and not used is refused.
     *
     * @param coefficient one of the equation's
     */
    boolean isGiven(NamedCoefficient coefficient);

    /**
     * {@return a coefficient as a weight}
     *
     * @param coefficient one of the equation's
     */
    Weight coefficient(NamedCoefficient coefficient);

    /**
     * {@return the value of a coefficient that is {@link NamedCoefficient#asNumber one number}}
     *
     * @param coefficient one of the equation's
     */
    double number(NamedCoefficient coefficient);

    /**
     * {@return a constant scalar}
     *
     * @param value a finite number
     */
    Weight constant(double value);

    /**
     * {@return x, y or z as a weight}
     *
     * @param axis 0, 1 or 2
     */
    Weight coordinate(int axis);

    /**
     * {@return a scalar that is computed at each point from other scalars}
     *
     * @param function takes the values of the arguments, in an array that it must not keep; many threads call it at once
     * @param arguments scalar weights
     */
    Weight scalar(ToDoubleFunction<double[]> function, Weight... arguments);

    /**
     * {@return a symmetric matrix that is computed at each point from some scalars}
     *
     * @param rows its size
     * @param function takes the values of the arguments, in an array that it must not keep; many threads call it at once
     * @param arguments scalar weights; none for a constant matrix
     */
    Weight matrix(int rows, Function<double[], double[][]> function, Weight... arguments);

    /**
     * Adds an integral over the domain to K.
     *
     * @param quantity B
     * @param weight C
     */
    void stiffness(Quantity quantity, Weight weight);

    /**
     * Adds an integral over the domain to M.
     *
     * @param quantity B, with fewer derivatives than K has
     * @param weight C
     */
    void mass(Quantity quantity, Weight weight);

    /**
     * Declares a boundary condition. The first is the one with which every face starts. One must state nothing: that
     * natural condition also holds where patches meet. Every equation has {@code periodic} without declaring it.
     *
     * @param name in lower case with hyphens
     * @param statement says what holds on a face that has this condition
     */
    void condition(String name, Consumer<FaceForm> statement);

    /**
     * Declares a boundary condition that comes with a number, as {@code robin:2} does. It cannot be the first.
     *
     * @param name in lower case with hyphens
     * @param label what stands for the number in the help, such as {@code BETA}
     * @param statement says what holds on a face, given the number; it may refuse that with an IllegalArgumentException
     */
    void condition(String name, String label, ObjDoubleConsumer<FaceForm> statement);

    /**
     * Declares that the domain is the section of a body of revolution about the y axis, so that x is the radius. A domain
     * that reaches below x = 0 is then refused. A face on x = 0 is no boundary of the body, and always has the condition
     * {@code axis}. The equation itself weights its terms by the radius. Call this after {@link #condition}.
     *
     * @param onAxis says what the fields satisfy on the axis
     * @throws IllegalArgumentException unless the domain is flat and in 2D
     */
    void revolve(Consumer<FaceForm> onAxis);

    /**
     * Declares the rows of C B u as results that a mode gives beside its fields, as a solid gives its stress.
     *
     * @param name in lower case with hyphens
     * @param rows a name of that kind for each row; the results are called name_row
     * @param quantity B, with first derivatives at most
     * @param weight C
     */
    void output(String name, List<String> rows, Quantity quantity, Weight weight);

    /**
     * Sets the tolerance of a method that names neither a tolerance nor a mesh, in place of 1e-8.
     *
     * @param tolerance at least 1e-16 and below 1
     */
    void defaultTolerance(double tolerance);

    /**
     * Declares that the eigenvalues are the factors on a load at which a structure buckles. They then have no frequency
     * and no time step, and a structure that can move without energy is refused.
     */
    void eigenvaluesAreLoadFactors();
}
