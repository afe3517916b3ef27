package iga.penalty;

import iga.api.spi.KnotLine;
import iga.api.spi.LineTerm;
import iga.api.spi.Parameters;
import java.util.ArrayList;
import java.util.List;

/**
 * Removes the outliers by adding mass, on any geometry and with any coefficients. An outlier lives at a face or a break,
 * where its p-th derivative jumps from element to element and it violates the flux condition. A true mode does neither.
 * So M gains the squares of a few combinations of those quantities, just enough to bring each outlier down to the top
 * of the other modes.
 *
 * <p>KnotMassDerivation, beside the tests, derives the weights.
 */
public final class KnotMassPenalty extends KnotPenalty {
    private static final int MAX_DEGREE = 6;

    /**
     * Indexed by the degree and the outlier. A row has the weight of the flux condition, and then those of the jumps at the
     * first, second, ... knot line from the face.
     */
    private static final double[][][] DIRICHLET = {
        {},
        {},
        {},
        {{0, 8.28074e-3, -6.54784e-3}},
        {{0, 4.81422e-3, 4.86582e-3}},
        {{0, 5.19289e-4, -7.76502e-7, -4.77455e-4, 6.42016e-4}},
        {{0, 9.90159e-5, 1.02693e-4, -2.30103e-4, 2.23845e-4}}
    };

    /** The same at a Neumann or Robin face. */
    private static final double[][][] NEUMANN = {
        {},
        {},
        {{0.131236}},
        {{0.108753}},
        {{0.102465, -6.27320e-4, 1.50744e-4}, {0.0266498, -1.69963e-3, 1.41799e-3}},
        {
            {0.0947249, 2.31828e-4, 1.54334e-4, -1.02250e-4, -2.22047e-5},
            {0.0428174, 7.04719e-4, 2.08046e-5, -3.53818e-4, 3.89085e-4}
        },
        {
            {0.0705917, -3.31836e-5, -1.45135e-6, 3.75426e-5, -4.96787e-5, 8.58372e-6},
            {0.0302639, -8.99087e-5, 4.46942e-5, 1.15748e-4, -2.07197e-4, 1.02293e-4}
        }
    };

    @Override
    public String name() {
        return "knot-mass";
    }

    @Override
    public String description() {
        return "adds mass to the outliers alone, on any domain, up to degree 6";
    }

    @Override
    public List<LineTerm> lineTerms(KnotLine line, Parameters parameters) {
        requireCovered(line, MAX_DEGREE);
        int degree = line.degree();
        List<LineTerm> terms = new ArrayList<>();
        if (line.condition().isPresent()) {
            for (double[] row : onFace(line.condition().get())[degree]) {
                terms.add(withJumps(LineTerm.of(0, 1).plusFlux(row[0]), row, degree, 1, 1));
            }
        } else if (line.continuity() < degree - 1) {
            // The even part of a function sees a Neumann face here, and the odd part a Dirichlet face. A smoother break
            // has a subspace of these functions, so the same terms bound its spectrum too.
            for (double[] row : NEUMANN[degree]) {
                terms.add(onBreak(row, degree, 1));
            }
            for (double[] row : DIRICHLET[degree]) {
                terms.add(onBreak(row, degree, -1));
            }
        }
        int shortest = Math.min(
                line.elementsAhead(), line.condition().isPresent() ? Integer.MAX_VALUE : line.elementsBehind());
        if (!terms.isEmpty() && shortest < 2 * degree) {
            throw refusal("needs at least " + 2 * degree + " elements between any two faces or breaks at degree "
                    + degree + ", got " + shortest);
        }
        return terms;
    }

    private double[][][] onFace(String condition) {
        return switch (condition) {
            case "dirichlet" -> DIRICHLET;
            case "neumann", "robin" -> NEUMANN;
            default -> throw refusal("has no weights for the condition " + condition);
        };
    }

    /** A row applied to the even or the odd part, with the mass of both sides. */
    private static LineTerm onBreak(double[] row, int degree, int parity) {
        LineTerm ahead = withJumps(LineTerm.of(0, 2).plusFlux(row[0]), row, degree, 1, 0.5);
        return withJumps(ahead, row, degree, -1, 0.5 * parity);
    }

    private static LineTerm withJumps(LineTerm term, double[] row, int degree, int direction, double share) {
        LineTerm sum = term;
        for (int line = 1; line < row.length; line++) {
            sum = sum.plusJump(direction * line, degree, share * row[line]);
        }
        return sum;
    }
}
