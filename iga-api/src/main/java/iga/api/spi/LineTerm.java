package iga.api.spi;

import java.util.ArrayList;
import java.util.List;

/**
 * An integral along a {@link KnotLine} of f(u) f(v), where f is a weighted sum of quantities that vanish on every true
 * eigenfunction. A term is immutable, and holds on any geometry and with any coefficients:
 *
 * <pre>
 * K gains  stiffnessWeight * integral of (G_nn / h) f(u) f(v) dt
 * M gains  massWeight      * integral of h density |det DF| f(u) f(v) dt
 * </pre>
 *
 * <p>F is the map, G = diffusion |det DF| inv(DF) inv(DF)', n is the parameter across the line and t runs along it. h
 * is the width of the element beside the line, or on a smooth line the mean of both. So the
 * weights have no unit, and in 1D the factors are diffusion / h and density h. For a beam they are rigidity /
 * h<sup>3</sup>, and density h or, in buckling, load / h; those of a plate follow likewise.
 *
 * <p>The two sides of a break can have very different factors. A term with a flux takes their mean, and counts the jumps
 * on each side in the ratio of that side's factor to the mean. A term without takes their harmonic mean. On
 * a face or break, no factor counts for more than twice its value in the nearest and the farthest element that f reads.
 */
public final class LineTerm {
    /**
     * A weight times h<sup>k</sup> times the jump of the k-th derivative at a smooth line, with h the mean width of the
     * two elements there. The derivative points away from the term's own line, and the jump is the far side less the near
     * one. At the term's own line, "away" means ahead.
     *
     * @param line 0 for the term's own line, 1, 2, ... for those ahead of it and -1, -2, ... for those behind, short of
     *     the next face or break
     * @param order k, from 1 to the degree
     * @param weight its weight in f
     */
    public record Jump(int line, int order, double weight) {}

    private final double stiffnessWeight;
    private final double massWeight;
    private final double flux;
    private final List<Jump> jumps;

    private LineTerm(double stiffnessWeight, double massWeight, double flux, List<Jump> jumps) {
        this.stiffnessWeight = stiffnessWeight;
        this.massWeight = massWeight;
        this.flux = flux;
        this.jumps = jumps;
    }

    /**
     * {@return a term whose f is still 0}
     *
     * @param stiffnessWeight its weight in K; if negative, it must leave K positive
     * @param massWeight its weight in M; if negative, it must leave M positive
     */
    public static LineTerm of(double stiffnessWeight, double massWeight) {
        return new LineTerm(finite(stiffnessWeight), finite(massWeight), 0, List.of());
    }

    /**
     * {@return this term with a {@link Jump} added to f}
     *
     * @param line which line, counted from this term's own
     * @param order which derivative
     * @param weight its weight in f
     */
    public LineTerm plusJump(int line, int order, double weight) {
        List<Jump> more = new ArrayList<>(jumps);
        more.add(new Jump(line, order, finite(weight)));
        return new LineTerm(stiffnessWeight, massWeight, flux, List.copyOf(more));
    }

    /**
     * {@return this term with the residual g of the flux condition added to f} g is the sum over the line's sides of the
     * flux away from the line, G<sub>nn</sub> u<sub>n</sub> + G<sub>nt</sub> u<sub>t</sub>, less the Robin term, over
     * the sum of G<sub>nn</sub> / h. At a Neumann end in 1D it is h u'. A Dirichlet face has no such condition, nor has a
     * beam or plate. Where
     * G<sub>nn</sub> vanishes the condition says nothing, and g is 0. Where b = |beta| h / diffusion exceeds 10, g is divided
     * by sqrt(b / 10), so that a stiff Robin face does not gain a mass out of all proportion.
     *
     * @param weight its weight in f
     */
    public LineTerm plusFlux(double weight) {
        return new LineTerm(stiffnessWeight, massWeight, flux + finite(weight), jumps);
    }

    private static double finite(double weight) {
        if (!Double.isFinite(weight)) {
            throw new IllegalArgumentException("the weights of a line term must be finite, got " + weight);
        }
        return weight;
    }

    /** {@return the weight in K} */
    public double stiffnessWeight() {
        return stiffnessWeight;
    }

    /** {@return the weight in M} */
    public double massWeight() {
        return massWeight;
    }

    /** {@return the weight in f of the flux condition's residual} */
    public double flux() {
        return flux;
    }

    /** {@return the jumps in f} */
    public List<Jump> jumps() {
        return jumps;
    }
}
