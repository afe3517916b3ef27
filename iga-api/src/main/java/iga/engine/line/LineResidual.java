package iga.engine.line;

import iga.api.spi.LineTerm;
import iga.engine.algebra.Tensors;
import iga.engine.coefficient.Role;
import iga.engine.domain.Pullback;
import iga.engine.form.Functional;
import iga.engine.form.Integrand;
import iga.engine.form.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * f(u) f(v) on one face or break, for the f of a {@link LineTerm}. Its flux depends on the coefficients, so f is a sum
 * of several functionals across the line, each with a weight that varies along it: the jumps, the value, h times the
 * slope on each side, and the value's derivative along each other axis.
 */
final class LineResidual implements Integrand {
    static final int JUMPS = 0;
    static final int VALUE = 1;
    static final int FIRST_SLOPE = 2;

    /** G_nn vanishes or blows up on the line if it changes by this share from one tiny depth to twice that depth. */
    private static final double UNSETTLED = 0.01;

    private final int axis;
    private final List<Flank> flanks;
    private final List<Frame> frames;
    private final Term cells;
    private final double flux;
    private final double beta;

    /**
     * A residual on a line across an axis, with a frame for each of its flanks.
     *
     * @param cells the integral over the cells whose size the term takes
     * @param flux the weight of the flux condition in f
     * @param beta that of a Robin face, or else 0
     */
    LineResidual(int axis, List<Flank> flanks, List<Frame> frames, Term cells, double flux, double beta) {
        this.axis = axis;
        this.flanks = flanks;
        this.frames = frames;
        this.cells = cells;
        this.flux = flux;
        this.beta = beta;
    }

    /** What the residual reads of u on one flank, by the numbers above. */
    static List<Functional> functionals(MeshLine line, LineTerm term, int flank) {
        Flank side = line.flanks().get(flank);
        List<Functional> functionals = new ArrayList<>(List.of(new Functional(line.jumps(term, flank))));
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
        int across = flux == 0 ? 1 : FIRST_SLOPE + flanks.size();
        int along = flux != 0 && mapped ? dimension - 1 : 0;
        int[][] orders = new int[across + along][dimension];
        for (int i = 0; i < orders.length; i++) {
            orders[i][axis] = i < across ? i : VALUE;
            if (i >= across) {
                orders[i][tangent(i)] = 1;
            }
        }
        return orders;
    }

    /** The axis along which one of the last {@link #derivatives} differentiates. */
    private int tangent(int derivative) {
        int count = derivative - FIRST_SLOPE - flanks.size();
        return count < axis ? count : count + 1;
    }

    @Override
    public boolean couples(int i, int j, boolean mapped) {
        return beta != 0 || (i != VALUE && j != VALUE);
    }

    @Override
    public double[] entry(Pullback points, int i, int j) {
        List<Pullback> sides = sides(points, 1);
        int order = cells.orderOnAxis();
        double[] entry = new double[points.size()];
        for (int s = 0; s < sides.size(); s++) {
            double[] scale = new LineScale(frames.get(s).axis(axis), order).entry(sides.get(s), 0, 0);
            sides.get(s).times(Objects.requireNonNull(cells.coefficient()), scale);
            double factor = Math.pow(flanks.get(s).width(0), 1 - 2 * order) / sides.size();
            Tensors.addScaled(factor, frames.get(s).toLine(scale, points, Frame.NO_DERIVATIVE), entry);
        }
        if (i != JUMPS || j != JUMPS) {
            double[] perFlux = perFlux(points, sides);
            for (int derivative : new int[] {i, j}) {
                if (derivative != JUMPS) {
                    Tensors.multiply(entry, perFlux, entry, entry.length);
                    Tensors.multiply(entry, shareOfFlux(points, sides, derivative), entry, entry.length);
                }
            }
        }
        return entry;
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
            Tensors.addScaled(1, shareOfFlux(points, sides, FIRST_SLOPE + s), sum);
            Tensors.addScaled(1, shareOfFlux(points, deeper, FIRST_SLOPE + s), further);
        }
        for (int n = 0; n < sum.length; n++) {
            sum[n] = Math.abs(further[n] - sum[n]) < UNSETTLED * sum[n] ? flux / sum[n] : 0;
        }
        return sum;
    }

    /** What multiplies one of the {@link #derivatives} in the flux away from the line, less the Robin term. */
    private double[] shareOfFlux(Pullback points, List<Pullback> sides, int derivative) {
        double[] share = new double[points.size()];
        if (derivative == VALUE) {
            Tensors.addScaled(-beta, sides.get(0).surface(axis), share);
            return share;
        }
        boolean across = derivative < FIRST_SLOPE + sides.size();
        int along = across ? axis : tangent(derivative);
        for (int s = 0; s < sides.size(); s++) {
            if (!across || derivative == FIRST_SLOPE + s) {
                Frame frame = frames.get(s);
                double[] metric = sides.get(s).metric(frame.axis(axis), frame.axis(along));
                sides.get(s).times(Role.DIFFUSION, metric);
                double factor =
                        across ? 1 / flanks.get(s).width(0) : flanks.get(s).direction();
                Tensors.addScaled(factor, frame.toLine(metric, points, across ? Frame.NO_DERIVATIVE : along), share);
            }
        }
        return share;
    }
}
