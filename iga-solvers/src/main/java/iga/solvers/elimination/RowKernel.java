package iga.solvers.elimination;

/**
 * L D L' = K - shift M in doubles, without pivoting, for one shift and one bandwidth w. The build generates an
 * implementation for each bandwidth. Each call takes a short run of rows, so that the JIT compiles it early.
 *
 * <p>A row carries its sum in place of its diagonal entry. For a low mode that sum is the small remainder of large
 * entries; found by subtraction it would be wrong by an ulp of the largest eigenvalue.
 */
interface RowKernel {
    /** Enough to hide the cost of a call, and few enough that a sum or product over them keeps its digits and range. */
    int ROWS_PER_CALL = 128;

    /** What passes from one run of rows to the next. */
    final class State {
        final double[] window;
        int negative;

        /** The product of the pivots so far is, up to sign and a constant, mantissa times 2 to the exponent. */
        double mantissa = 1;

        long exponent;

        /** x'(K - origin M) x, x'M x and x'b so far. */
        double energy;

        double mass;
        double work;

        /** The square of how large x'M x is before its terms cancel. The runs add up as random errors do. */
        double termsSquared;

        State(int width) {
            window = new double[width * (width + 3) / 2 + 1];
        }

        void add(double moreEnergy, double moreMass, double moreWork, double terms) {
            energy += moreEnergy;
            mass += moreMass;
            work += moreWork;
            termsSquared += terms * terms;
        }

        /** A zero pivot leaves infinity or NaN in the window. */
        boolean brokeDown() {
            return !Double.isFinite(window[0]);
        }
    }

    /** Counts and multiplies the pivots. The rows are {@link PreparedPencil#rows}. */
    void count(double[] rows, int from, int to, double shift, State state);

    /** Counts the pivots and solves L y = b. Each row of the factor gets -y / D, then its column of -L. */
    void factor(double[] rows, int from, int to, double shift, State state, double[] factor);

    /** Solves for x from the last row up, and adds to its sums without storing it. The forms are {@link CholeskyForms}. */
    void back(double[] factor, double[] forms, int from, int to, State state);
}
