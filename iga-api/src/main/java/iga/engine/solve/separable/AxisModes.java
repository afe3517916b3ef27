package iga.engine.solve.separable;

/** The modes of one axis, by index from 0. */
interface AxisModes {
    /** A mode's shape, with the integral of density u^2 equal to 1. */
    interface Shape {
        /** The value (order 0) or the slope (order 1). */
        double at(double x, int order);
    }

    int size();

    double[] values(int first, int count);

    /** A shape. The range, which holds the index, tells which others are likely to be wanted. */
    Shape shape(int index, int rangeStart, int rangeEnd);
}
