package iga.basis;

/** The checks that all spaces share. */
final class Arguments {
    private static final int MAX_DEGREE = 10;

    private Arguments() {}

    static void requireDegree(int degree) {
        if (degree < 1 || degree > MAX_DEGREE) {
            throw new IllegalArgumentException("degree must be between 1 and " + MAX_DEGREE + ", got " + degree);
        }
    }

    static void requireEvaluable(double t, int order, int degree) {
        if (!(t >= 0 && t <= 1)) {
            throw new IllegalArgumentException("a position within an element must be between 0 and 1, got " + t);
        }
        if (order < 0 || order > degree) {
            throw new IllegalArgumentException(
                    "a derivative's order must be between 0 and the degree " + degree + ", got " + order);
        }
    }
}
