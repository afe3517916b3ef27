package iga.engine.discrete.penalty;

import iga.api.spi.LineTerm;
import iga.engine.form.Functional;
import iga.engine.form.Integrand;
import iga.engine.form.Term;
import iga.engine.geometry.Pullback;
import iga.linalg.Tensors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * f(u) f(v) on one face or break, for the f of a {@link LineTerm}. Its flux depends on the coefficients, so f is a sum
 * of several functionals across the line, each with a weight that varies along it. They are numbered in this order:
 * the jumps on each side, the value, h times the slope on each side, and the value's derivative along each other axis.
 */
final class LineResidual implements Integrand {
    /** G_nn vanishes or blows up on the line if it changes by this share from one tiny depth to twice that depth. */
    private static final double UNSETTLED = 0.01;

    /**
     * From this size of beta h / G_nn on, a Robin residual grows only as its root. A term of mass weight 0.01, such as
     * removes a Neumann outlier, then leaves the mode of the face near (pi / h)^2, and would otherwise take it down to 0.
     */
    private static final double STIFF_ROBIN = 10;

    /**
     * A side's size is at most this many times what it is in the elements that f reads. A density that blows up on the
     * line, or falls steeply away from it, would otherwise put a mass on them that brings spurious low modes.
     */
    private static final double MAX_EXCESS = 2;

    private final int axis;
    private final List<FaceSide> flanks;
    private final List<Frame> frames;
    private final Term cells;
    private final Term stiffness;
    private final double flux;
    private final double beta;
    private final int farthestJump;
    private final int value;
    private final int firstSlope;

    /**
     * A residual on a line across an axis, with a frame for each of its flanks.
     *
     * @param cells the integral over the cells whose size the term takes
     * @param stiffness the integral of K that has derivatives, from which the flux follows
     * @param term the weights in f
     * @param beta that of a Robin face, or else 0
     */
    LineResidual(
            int axis,
            List<FaceSide> flanks,
            List<Frame> frames,
            Term cells,
            Term stiffness,
            LineTerm term,
            double beta) {
        this.stiffness = stiffness;
        this.axis = axis;
        this.flanks = flanks;
        this.frames = frames;
        this.cells = cells;
        flux = term.flux();
        farthestJump = term.jumps().stream()
                .mapToInt(jump -> Math.abs(jump.line()))
                .max()
                .orElse(0);
        this.beta = beta;
        value = flanks.size();
        firstSlope = value + 1;
    }

    /** What the residual reads of u on one flank, by the numbers above. */
    static List<Functional> functionals(MeshLine line, LineTerm term, int flank) {
        FaceSide side = line.flanks().get(flank);
        List<Functional> functionals = new ArrayList<>();
        for (int jumps = 0; jumps < line.flanks().size(); jumps++) {
            functionals.add(new Functional(jumps == flank ? line.jumps(term, flank) : List.of()));
        }
        if (term.flux() != 0) {
            functionals.add(new Functional(flank == 0 ? List.of(side.trace(0)) : List.of()));
            for (int slope = 0; slope < line.flanks().size(); slope++) {
                functionals.add(new Functional(slope == flank ? List.of(side.trace(1)) : List.of()));
            }
        }
        return functionals;
    }

    @Override
    public int[][] derivatives(int dimension, boolean mapped) {
        int across = flux == 0 ? flanks.size() : firstSlope + flanks.size();
        int along = flux != 0 && dimension > 1 && stiffness.integrand().couples(1, 0, mapped) ? dimension - 1 : 0;
        int[][] orders = new int[across + along][dimension];
        for (int i = 0; i < orders.length; i++) {
            orders[i][axis] = i < across ? i : value;
            if (i >= across) {
                orders[i][tangent(i)] = 1;
            }
        }
        return orders;
    }

    /** The axis along which one of the last {@link #derivatives} differentiates. */
    private int tangent(int derivative) {
        int count = derivative - firstSlope - flanks.size();
        return count < axis ? count : count + 1;
    }

    @Override
    public boolean couples(int i, int j, boolean mapped) {
        return beta != 0 || (i != value && j != value);
    }

    @Override
    public boolean isPointwise() {
        return false;
    }

    @Override
    public double[] entry(Pullback points, int i, int j) {
        List<Pullback> sides = sides(points, 1);

        double[][] sizes = new double[sides.size()][];
        double[] mean = new double[points.size()];
        for (int s = 0; s < sides.size(); s++) {
            double[] own = size(points, s, sides.get(s));
            FaceSide flank = flanks.get(s);
            for (int element : new int[] {0, Math.min(farthestJump, flank.elements() - 1)}) {
                double[] inside = size(points, s, frames.get(s).at(points, axis, flank.middle(element)));
                Arrays.setAll(own, n -> Math.min(own[n], MAX_EXCESS * inside[n]));
            }
            sizes[s] = own;
            Tensors.addScaled(1.0 / sides.size(), sizes[s], mean);
        }
        double[] entry = mean.clone();
        double[] perFlux = Math.max(i, j) < value ? new double[0] : perFlux(points, sides);
        for (int derivative : new int[] {i, j}) {
            if (derivative < value) {

                Arrays.setAll(
                        entry, n -> mean[n] > 0 ? entry[n] * weightOfJumps(sizes[derivative][n] / mean[n]) : entry[n]);
            } else {
                Tensors.multiply(entry, perFlux, entry, entry.length);
                Tensors.multiply(entry, shareOfFlux(points, sides, derivative), entry, entry.length);
            }
        }
        return entry;
    }

    /** The factor of f(u) f(v) that one side has at some depth, such as h density |det DF| in M. */
    private double[] size(Pullback points, int side, Pullback at) {
        int order = cells.orderOnAxis();
        double[] scale = new LineScale(frames.get(side).axis(axis), cells).entry(at, 0, 0);
        at.times(Objects.requireNonNull(cells.coefficient()), scale);
        Tensors.scale(Math.pow(flanks.get(side).width(0), 1 - 2 * order), scale);
        return frames.get(side).toLine(scale, points, Frame.NO_DERIVATIVE);
    }

    /**
     * The weight of the jumps on a side whose size is some multiple of the mean. Across a break, a function splits into
     * the weighted mean of its two sides, which has the flux, and their difference, which has the harmonic mean of the
     * sizes. With equal weights a light side would carry the mass of a heavy one, and bring spurious low modes.
     */
    private double weightOfJumps(double size) {
        return flux != 0 ? size : Math.sqrt(size * Math.max(0, 2 - size));
    }

    private List<Pullback> sides(Pullback points, int depths) {
        List<Pullback> sides = new ArrayList<>();
        for (int s = 0; s < flanks.size(); s++) {
            sides.add(frames.get(s).at(points, axis, flanks.get(s).position(depths)));
        }
        return sides;
    }

    /** What a unit of flux adds to f: its weight over the sum of G_nn / h, or 0 where the condition says nothing. */
    private double[] perFlux(Pullback points, List<Pullback> sides) {
        List<Pullback> deeper = sides(points, 2);
        double[] sum = new double[points.size()];
        double[] further = new double[points.size()];
        for (int s = 0; s < sides.size(); s++) {
            Tensors.addScaled(1, shareOfFlux(points, sides, firstSlope + s), sum);
            Tensors.addScaled(1, shareOfFlux(points, deeper, firstSlope + s), further);
        }
        double[] robin = shareOfFlux(points, sides, value);
        for (int n = 0; n < sum.length; n++) {
            double damping = Math.sqrt(Math.max(1, Math.abs(robin[n]) / sum[n] / STIFF_ROBIN));
            sum[n] = Math.abs(further[n] - sum[n]) < UNSETTLED * sum[n] ? flux / sum[n] / damping : 0;
        }
        return sum;
    }

    /** What multiplies one of the {@link #derivatives} in the flux away from the line, less the Robin term. */
    private double[] shareOfFlux(Pullback points, List<Pullback> sides, int derivative) {
        double[] share = new double[points.size()];
        if (derivative == value) {
            Tensors.addScaled(-beta, sides.get(0).surface(axis), share);
            return share;
        }
        boolean across = derivative < firstSlope + sides.size();
        int along = across ? axis : tangent(derivative);
        for (int s = 0; s < sides.size(); s++) {
            if (!across || derivative == firstSlope + s) {
                Frame frame = frames.get(s);
                double[] metric = stiffness.entry(sides.get(s), frame.axis(axis), frame.axis(along));
                double factor =
                        across ? 1 / flanks.get(s).width(0) : flanks.get(s).direction();
                Tensors.addScaled(factor, frame.toLine(metric, points, across ? Frame.NO_DERIVATIVE : along), share);
            }
        }
        return share;
    }
}
