package iga.api.problem;

import java.util.Locale;

/** A face of a box, or of a geometry's parametric box. Axes are numbered 0, 1, 2 for x, y, z. */
public enum Face {
    /** The lower end of x. */
    X0,
    /** The upper end of x. */
    X1,
    /** The lower end of y. */
    Y0,
    /** The upper end of y. */
    Y1,
    /** The lower end of z. */
    Z0,
    /** The upper end of z. */
    Z1;

    /**
     * {@return the face at the lower end of an axis}
     *
     * @param axis 0, 1 or 2
     */
    public static Face lower(int axis) {
        return values()[2 * requireAxis(axis)];
    }

    /**
     * {@return the face at the upper end of an axis}
     *
     * @param axis 0, 1 or 2
     */
    public static Face upper(int axis) {
        return values()[2 * requireAxis(axis) + 1];
    }

    static int requireAxis(int axis) {
        if (axis < 0 || axis > 2) {
            throw new IllegalArgumentException("an axis must be 0, 1 or 2, got " + axis);
        }
        return axis;
    }

    /** {@return the axis that ends at this face} */
    public int axis() {
        return name().charAt(0) - 'X';
    }

    /** {@return the name in lower case, such as {@code x0}} */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
