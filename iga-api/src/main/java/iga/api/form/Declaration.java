package iga.api.form;

import java.util.List;
import java.util.OptionalDouble;

/** What the equation of a problem has declared. The library implements this interface, and may add to it. */
public interface Declaration {
    /** {@return the equation's name} */
    String name();

    /** {@return the fields} The components of an eigenfunction are those of the first, then of the second, and so on. */
    List<Field> fields();

    /** {@return the coefficients that the form uses, in the equation's order} */
    List<NamedCoefficient> coefficients();

    /** {@return the boundary conditions other than periodic, the default first, each as a user writes it: {@code robin:BETA}} */
    List<String> conditions();

    /** {@return the names of the results that a mode gives beside its fields, such as {@code stress_xy}} */
    List<String> outputs();

    /** {@return the highest derivative in K: 1, or 2 for a beam or plate} */
    int order();

    /** {@return the tolerance of a method that names neither a tolerance nor a mesh, if the equation sets one} */
    OptionalDouble defaultTolerance();

    /** {@return whether the eigenvalues are factors on a load, which have no frequency} */
    boolean hasLoadFactors();
}
