package iga.engine.operator;

import iga.api.spi.Workers;
import iga.engine.space.AxisTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;

/**
 * An integral over the domain or over a face, applied by sum factorisation. The points of each axis are cut into
 * panels. A panel of the last axis is a slab, the unit of parallel work, and a panel of each axis but the first makes a
 * tile, whose points are the lanes of the innermost loops.
 */
final class QuadratureTerm {
    /** Long enough to repay the start of a vector loop, and short enough for an element's rows to stay in cache. */
    private static final int LANES = 384;

    private static final int POINTS_PER_SAMPLE = 8192;

    /** Off-diagonal entries of G that are this small beside the diagonal ones are rounding: the map is orthogonal. */
    private static final double ORTHOGONAL = 4e-15;

    /** Stands for a coefficient that the term does not have. */
    static final double[] ABSENT = {};

    /** Coefficients on a grid, without the weights: of u v in K, of u v in M, and the lower triangle of G. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Integrand(double[] potential, double[] density, double[][][] metric) {}

    /** A vector and the sums that receive its products, as rows of the last axis. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Operands(double[][] vector, double[][] stiffness, double[][] mass) {}

    /** Coefficients times weights, indexed by the point of the first axis and the lane; no rows if absent. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Tile(double[][] potential, double[][] density, double[][][][] metric) {}

    private final List<AxisTable> axes;
    private final Workers workers;
    private final BasisBlock[][] panels;
    private final Tile[] tiles;
    private final int tilesPerSlab;

    /** Groups of slabs that share no unknown. Taking the groups in turn fixes the order of every sum. */
    private final List<List<Integer>> rounds = new ArrayList<>();

    private final Queue<SumFactorisation> idle = new ConcurrentLinkedQueue<>();

    QuadratureTerm(List<AxisTable> axes, Function<double[][], Integrand> integrand, Workers workers) {
        this.axes = axes;
        this.workers = workers;
        int last = axes.size() - 1;
        panels = new BasisBlock[axes.size()][];
        panels[0] = BasisBlock.cut(axes.get(0), 1);
        if (last == 2) {
            panels[2] = BasisBlock.cut(axes.get(2), LANES / axes.get(1).points().length);
        }
        panels[1] = BasisBlock.cut(axes.get(1), last == 2 ? LANES / panels[2][0].count() : LANES);
        tilesPerSlab = last == 2 ? panels[1].length : 1;
        tiles = new Tile[panels[last].length * tilesPerSlab];
        workers.forEach(tiles.length, tile -> {
            workers.report("sampling the coefficients", (double) tile / tiles.length);
            tiles[tile] = tile(tile, integrand);
        });
        formRounds(panels[last]);
    }

    private void formRounds(BasisBlock[] slabs) {
        List<BitSet> written = new ArrayList<>();
        for (int slab = 0; slab < slabs.length; slab++) {
            BitSet rows = new BitSet();
            for (int row : slabs[slab].valuesBack().targets()) {
                rows.set(row);
            }
            int round = 0;
            while (round < rounds.size() && written.get(round).intersects(rows)) {
                round++;
            }
            if (round == rounds.size()) {
                rounds.add(new ArrayList<>());
                written.add(new BitSet());
            }
            rounds.get(round).add(slab);
            written.get(round).or(rows);
        }
    }

    private Tile tile(int number, Function<double[][], Integrand> integrand) {
        int dimension = axes.size();
        double[][] grid = new double[dimension][];
        double[] laneWeights = {1};
        for (int axis = 1; axis < dimension; axis++) {
            BasisBlock panel = panels[axis][axis == dimension - 1 ? number / tilesPerSlab : number % tilesPerSlab];
            grid[axis] = Arrays.copyOfRange(axes.get(axis).points(), panel.first(), panel.first() + panel.count());
            double[] before = laneWeights;
            laneWeights = new double[before.length * panel.count()];
            for (int lane = 0; lane < laneWeights.length; lane++) {
                laneWeights[lane] =
                        before[lane % before.length] * axes.get(axis).weights()[panel.first() + lane / before.length];
            }
        }
        double[] points = axes.get(0).points();
        List<List<double[]>> rows = new ArrayList<>();
        int step = Math.max(1, POINTS_PER_SAMPLE / laneWeights.length);
        for (int first = 0; first < points.length; first += step) {
            grid[0] = Arrays.copyOfRange(points, first, Math.min(points.length, first + step));
            List<double[]> fields = fields(integrand.apply(grid.clone()));
            for (int field = 0; field < fields.size(); field++) {
                if (first == 0) {
                    rows.add(new ArrayList<>());
                }
                for (int q = 0; q < grid[0].length && fields.get(field).length > 0; q++) {
                    rows.get(field).add(row(fields.get(field), q, axes.get(0).weights()[first + q], laneWeights));
                }
            }
        }
        return arranged(rows);
    }

    private static List<double[]> fields(Integrand integrand) {
        List<double[]> fields = new ArrayList<>(List.of(integrand.potential, integrand.density));
        for (double[][] row : integrand.metric) {
            fields.addAll(List.of(row));
        }
        return fields;
    }

    private static double[] row(double[] field, int point, double weight, double[] laneWeights) {
        double[] row = new double[laneWeights.length];
        int stride = field.length / row.length;
        for (int lane = 0; lane < row.length; lane++) {
            row[lane] = field[point + lane * stride] * (weight * laneWeights[lane]);
        }
        return row;
    }

    private Tile arranged(List<List<double[]>> rows) {
        double[][] none = {};
        int size = rows.size() > 2 ? axes.size() : 0;
        double[][][][] metric = new double[size][size][][];
        for (int a = 0, field = 2; a < size; a++) {
            for (int b = 0; b <= a; b++) {
                metric[a][b] = rows.get(field++).toArray(none);
            }
            for (int b = 0; b < a; b++) {
                metric[a][b] = isRounding(metric[a][b], metric[a][a], metric[b][b]) ? none : metric[a][b];
                metric[b][a] = metric[a][b];
            }
        }
        return new Tile(rows.get(0).toArray(none), rows.get(1).toArray(none), metric);
    }

    private static boolean isRounding(double[][] mixed, double[][] first, double[][] second) {
        boolean rounding = true;
        for (int q = 0; q < mixed.length && rounding; q++) {
            rounding = isRounding(mixed[q], first[q], second[q]);
        }
        return rounding;
    }

    private static boolean isRounding(double[] mixed, double[] first, double[] second) {
        for (int lane = 0; lane < mixed.length; lane++) {
            if (mixed[lane] / first[lane] * (mixed[lane] / second[lane]) > ORTHOGONAL * ORTHOGONAL) {
                return false;
            }
        }
        return true;
    }

    /** Adds this term's share of K x and M x for each vector. They take a slab together, while it is in cache. */
    void addTo(List<Operands> operands) {
        int count = operands.size();
        for (List<Integer> slabs : rounds) {
            workers.forEach(slabs.size() * count, task -> {
                SumFactorisation sweep = idle.poll();
                if (sweep == null) {
                    sweep = new SumFactorisation(axes, panels, tiles);
                }
                sweep.add(slabs.get(task / count), operands.get(task % count));
                idle.add(sweep);
            });
        }
    }
}
