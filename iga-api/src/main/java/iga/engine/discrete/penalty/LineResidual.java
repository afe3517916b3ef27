package iga.engine.discrete.penalty;

import iga.api.spi.LineTerm;
import iga.engine.form.Functional;
import iga.engine.form.Integrand;
import iga.engine.form.Term;
import iga.engine.geometry.Pullback;
import iga.linalg.SmallMatrices;
import iga.linalg.Tensors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * f(u) f(v) on one face or break, for the f of a {@link LineTerm}. Its flux depends on the coefficients, so f is a sum
 * of several functionals across the line, each with a weight that varies along it. They are numbered in this order:
 * the jumps on each side, the value, h times the slope on each side, and the value's derivative along each other axis.
 *
 * <p>With several components f is a vector in some {@link Directions}, and each component has those functionals. The flux
 * is then a vector too, the traction of a solid, and G_nn is a matrix.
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
    private final Directions directions;
    private final int components;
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
    LineResidual(int axis, MeshLine line, List<Frame> frames, Term cells, Term stiffness, LineTerm term, double beta) {
        this.stiffness = stiffness;
        this.axis = axis;
        flanks = line.flanks();
        directions = line.directions();
        components = directions.components();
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

    /** The component runs fastest. */
    @Override
    public int[][] derivatives(int dimension, boolean mapped) {
        int across = flux == 0 ? flanks.size() : firstSlope + flanks.size();
        boolean oblique =
                components > 1 || (dimension > 1 && stiffness.integrand().couples(1, 0, mapped));
        int[][] orders = new int[components * (across + (flux != 0 && oblique ? dimension - 1 : 0))][dimension];
        for (int i = 0; i < orders.length; i++) {
            int functional = i / components;
            orders[i][axis] = functional < across ? functional : value;
            if (functional >= across) {
                orders[i][tangent(functional)] = 1;
            }
        }
        return orders;
    }

    @Override
    public int component(int derivative) {
        return derivative % components;
    }

    /** The axis along which one of the last functionals differentiates. */
    private int tangent(int functional) {
        int count = functional - firstSlope - flanks.size();
        return count < axis ? count : count + 1;
    }

    @Override
    public boolean couples(int i, int j, boolean mapped) {
        return beta != 0 || (i / components != value && j / components != value);
    }

    @Override
    public boolean isPointwise() {
        return false;
    }

    @Override
    public double[] entry(Pullback points, int i, int j) {
        Columns columns = points.cached(this, Columns.class, () -> new Columns(points));
        double[] entry = new double[points.size()];
        for (int row = 0; row < components; row++) {
            Tensors.addProduct(columns.of[i][row], columns.of[j][row], entry, entry.length);
        }
        Tensors.multiply(columns.size, entry, entry, entry.length);
        return entry;
    }

    /** The factor of f(u) f(v) at some points, and for each derivative what it adds to each component of f. */
    private final class Columns {
        final double[] size;
        final double[][][] of;

        Columns(Pullback points) {
            List<Pullback> sides = sides(points, 1);
            double[][] sizes = new double[sides.size()][];
            size = new double[points.size()];
            for (int s = 0; s < sides.size(); s++) {
                sizes[s] = limitedSize(points, s, sides.get(s));
                Tensors.addScaled(1.0 / sides.size(), sizes[s], size);
            }
            double[][] projector = directions.projector(points);
            double[][] perFlux = flux == 0 ? projector : perFlux(points, sides, projector);
            of = new double[derivatives(points.grid().length, points.isMapped()).length][][];
            for (int i = 0; i < of.length; i++) {
                int functional = i / components;
                of[i] = functional < value
                        ? times(projector, ofJumps(sizes[functional], component(i)))
                        : times(perFlux, shareOfFlux(points, sides, functional, component(i)));
            }
        }

        private double[][] ofJumps(double[] own, int component) {
            double[][] column = Tensors.zeros(components, own.length);
            Arrays.setAll(column[component], n -> size[n] > 0 ? weightOfJumps(own[n] / size[n]) : 1);
            return column;
        }

        private double[][] times(double[][] matrix, double[][] column) {
            double[][] product = Tensors.zeros(components, size.length);
            for (int entry = 0; entry < matrix.length; entry++) {
                Tensors.addProduct(matrix[entry], column[entry % components], product[entry / components], size.length);
            }
            return product;
        }
    }

    /** A side's size on the line, within {@link #MAX_EXCESS}. */
    private double[] limitedSize(Pullback points, int side, Pullback at) {
        double[] own = size(points, side, at);
        FaceSide flank = flanks.get(side);
        for (int element : new int[] {0, Math.min(farthestJump, flank.elements() - 1)}) {
            double[] inside = size(points, side, frames.get(side).at(points, axis, flank.middle(element)));
            Arrays.setAll(own, n -> Math.min(own[n], MAX_EXCESS * inside[n]));
        }
        return own;
    }

    /** The factor of f(u) f(v) that one side has at some depth, such as h density |det DF| in M: the mean over the components. */
    private double[] size(Pullback points, int side, Pullback at) {
        int order = cells.orderOnAxis();
        LineScale matrix = new LineScale(frames.get(side).axis(axis), cells, components);
        double[] scale = new double[at.size()];
        for (int component = 0; component < components; component++) {
            Tensors.addScaled(1.0 / components, matrix.entry(at, component, component), scale);
        }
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

    /**
     * What a unit of flux adds to f: its weight times the inverse, within the directions, of the sum of G_nn / h; or 0 where
     * the condition says nothing. Like the projector, it is listed by its entries row by row and then by point.
     */
    private double[][] perFlux(Pullback points, List<Pullback> sides, double[][] projector) {
        double[][] sum = stiffnessAcross(points, sides);
        double[] size = trace(sum);
        double[] further = trace(stiffnessAcross(points, sides(points, 2)));
        double[] robin = shareOfFlux(points, sides, value, 0)[0];
        double[][] result = Tensors.zeros(sum.length, size.length);
        double[] matrix = new double[sum.length];
        double[] onto = new double[sum.length];
        for (int n = 0; n < size.length; n++) {
            if (Math.abs(further[n] - size[n]) < UNSETTLED * size[n]) {
                for (int entry = 0; entry < sum.length; entry++) {
                    matrix[entry] = sum[entry][n] / size[n];
                    onto[entry] = projector[entry][n];
                }
                double damping = Math.sqrt(Math.max(1, Math.abs(robin[n]) / size[n] / STIFF_ROBIN));
                double[] inverse = SmallMatrices.inverseWithin(matrix, onto, components);
                for (int entry = 0; entry < sum.length; entry++) {
                    result[entry][n] = flux / size[n] / damping * inverse[entry];
                }
            }
        }
        return result;
    }

    /** The sum over the sides of G_nn / h. */
    private double[][] stiffnessAcross(Pullback points, List<Pullback> sides) {
        double[][] sum = Tensors.zeros(components * components, points.size());
        for (int s = 0; s < sides.size(); s++) {
            for (int column = 0; column < components; column++) {
                double[][] share = shareOfFlux(points, sides, firstSlope + s, column);
                for (int row = 0; row < components; row++) {
                    Tensors.addScaled(1, share[row], sum[row * components + column]);
                }
            }
        }
        return sum;
    }

    private double[] trace(double[][] matrix) {
        double[] trace = new double[matrix[0].length];
        for (int entry = 0; entry < matrix.length; entry += components + 1) {
            Tensors.addScaled(1, matrix[entry], trace);
        }
        return trace;
    }

    /** What multiplies a functional of one component in each component of the flux away from the line, less the Robin term. */
    private double[][] shareOfFlux(Pullback points, List<Pullback> sides, int functional, int component) {
        double[][] share = Tensors.zeros(components, points.size());
        if (functional == value) {
            Tensors.addScaled(-beta, sides.get(0).surface(axis), share[component]);
            return share;
        }
        boolean across = functional < firstSlope + sides.size();
        int along = across ? axis : tangent(functional);
        for (int s = 0; s < sides.size(); s++) {
            Frame frame = frames.get(s);
            double factor = across ? 1 / flanks.get(s).width(0) : flanks.get(s).direction();
            for (int row = 0; row < components && (!across || functional == firstSlope + s); row++) {
                double[] metric =
                        stiffness.betweenSlopes(sides.get(s), row, frame.axis(axis), component, frame.axis(along));
                sides.get(s).times(Objects.requireNonNull(stiffness.coefficient()), metric);
                Tensors.addScaled(
                        factor, frame.toLine(metric, points, across ? Frame.NO_DERIVATIVE : along), share[row]);
            }
        }
        return share;
    }
}
