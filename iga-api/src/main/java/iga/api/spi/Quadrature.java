package iga.api.spi;

import java.util.OptionalDouble;

/**
 * Nodes and weights on [0, 1], with what is known exactly of their error: Deng and Calo's equation (7).
 *
 * <p>The stated exactness and defect are relied on: where they determine the sum of a polynomial, that sum is computed
 * without the weights. This is what keeps a blend with weights of 10<sup>9</sup> accurate to the last digits.
 */
public final class Quadrature {
    private static final int MAX_POINTS = 100;

    private final double[] nodes;
    private final double[] weights;
    private final int exactness;
    private final OptionalDouble defect;

    private Quadrature(double[] nodes, double[] weights, int exactness, OptionalDouble defect) {
        this.nodes = nodes;
        this.weights = weights;
        this.exactness = exactness;
        this.defect = defect;
    }

    /**
     * {@return a rule}
     *
     * @param nodes positions from 0 to 1, in any order
     * @param weights one for each node, of either sign, summing to 1
     * @param exactness the highest degree of polynomial that the rule integrates exactly
     */
    public static Quadrature of(double[] nodes, double[] weights, int exactness) {
        if (nodes.length == 0 || nodes.length != weights.length) {
            throw new IllegalArgumentException("a rule needs at least one node and a weight for each, got "
                    + nodes.length + " and " + weights.length);
        }
        if (exactness < 0) {
            throw new IllegalArgumentException("exactness must be at least 0, got " + exactness);
        }
        return checked(nodes, weights, exactness);
    }

    /**
     * {@return one element's part of a rule that is exact only as a whole, as rules made for a spline space are} Its
     * exactness is -1. Over the whole mesh, the weights times the widths of their elements must add up to its length.
     *
     * @param nodes positions from 0 to 1, in any order; there may be none
     * @param weights one for each node, as shares of the element's width
     */
    public static Quadrature part(double[] nodes, double[] weights) {
        if (nodes.length != weights.length) {
            throw new IllegalArgumentException(
                    "a rule needs a weight for each node, got " + nodes.length + " and " + weights.length);
        }
        return checked(nodes, weights, -1);
    }

    private static Quadrature checked(double[] nodes, double[] weights, int exactness) {
        for (int q = 0; q < nodes.length; q++) {
            if (!(nodes[q] >= 0 && nodes[q] <= 1) || !Double.isFinite(weights[q])) {
                throw new IllegalArgumentException("a node must lie in [0, 1] and have a finite weight, got node "
                        + nodes[q] + " with weight " + weights[q]);
            }
        }
        return new Quadrature(nodes.clone(), weights.clone(), exactness, OptionalDouble.empty());
    }

    /**
     * {@return the Gauss-Legendre rule, exact to degree 2n - 1, with nodes ascending and its defect stated} Nodes and
     * weights are right to an ulp.
     *
     * @param points n, from 1 to 100
     */
    public static Quadrature gaussLegendre(int points) {
        requirePoints(points, 1);
        return Legendre.gauss(points);
    }

    /**
     * {@return the Gauss-Lobatto rule, exact to degree 2n - 3, with nodes ascending from 0 to 1 and its defect stated}
     * Nodes and weights are right to an ulp.
     *
     * @param points n, from 2 to 100
     */
    public static Quadrature gaussLobatto(int points) {
        requirePoints(points, 2);
        return Legendre.lobatto(points);
    }

    private static void requirePoints(int points, int least) {
        if (points < least || points > MAX_POINTS) {
            throw new IllegalArgumentException(
                    "points must be between " + least + " and " + MAX_POINTS + ", got " + points);
        }
    }

    /**
     * {@return this rule with its defect stated}
     *
     * @param defect the rule's sum of t<sup>d+1</sup> minus the integral 1 / (d + 2), with d the exactness; take it
     *     from a formula, since summing the weights loses the digits that it is meant to keep
     */
    public Quadrature withDefect(double defect) {
        if (!Double.isFinite(defect)) {
            throw new IllegalArgumentException("a defect must be finite, got " + defect);
        }
        return new Quadrature(nodes, weights, exactness, OptionalDouble.of(defect));
    }

    /** {@return the number of nodes} */
    public int size() {
        return nodes.length;
    }

    /** {@return a copy of the nodes} */
    public double[] nodes() {
        return nodes.clone();
    }

    /** {@return a copy of the weights} */
    public double[] weights() {
        return weights.clone();
    }

    /** {@return the highest degree of polynomial that the rule integrates exactly; -1 for a {@link #part}} */
    public int exactness() {
        return exactness;
    }

    /** {@return the error on the first monomial that is not integrated exactly, if {@link #withDefect} stated it} */
    public OptionalDouble defect() {
        return defect;
    }
}
