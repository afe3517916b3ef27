package iga.engine.discrete.assembly;

import iga.api.spi.Workers;
import iga.engine.discrete.space.AxisTable;
import iga.linalg.AxisOperator;
import iga.linalg.Tensors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * An {@link Integral} with its coefficients stored for {@link SumFactorisation}. The points of each axis are cut into
 * blocks. A block of the last axis is a slab, the unit of parallel work. A block of each axis but the first makes a
 * tile, whose points are the lanes of the innermost loops.
 */
final class TiledIntegral {
    /** Long enough to repay the start of a vector loop, and short enough for an element's rows to stay in cache. */
    private static final int LANES = 384;

    /** Fewer points than this across a slab make the loops of the middle axis too short. */
    private static final int MIN_SLAB = 7;

    private static final int POINTS_PER_SAMPLE = 8192;

    /** A tensor of coefficients and the sums that receive its products with K and M, as rows of the last axis. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Operands(double[][] vector, double[][] stiffness, double[][] mass) {}

    private final Integral integral;
    private final List<AxisTable> axes;
    private final Workers workers;
    private final BasisBlock[][] blocks;

    /** Coefficients times weights, indexed by the tile, the product, the point of the first axis and the lane. */
    private final double[][][][] tiles;

    private final int tilesPerSlab;

    /** Groups of slabs that share no unknown. Taking the groups in turn fixes the order of every sum. */
    private final List<List<Integer>> rounds = new ArrayList<>();

    private final Queue<SumFactorisation> idle = new ConcurrentLinkedQueue<>();

    TiledIntegral(Integral integral, Workers workers) {
        this.integral = integral;
        this.workers = workers;
        axes = integral.shortestTables();
        int last = axes.size() - 1;
        blocks = new BasisBlock[axes.size()][];
        blocks[0] = BasisBlock.cut(axes.get(0), 1);
        if (last == 2) {
            blocks[2] = BasisBlock.cut(
                    axes.get(2), Math.max(MIN_SLAB, LANES / axes.get(1).points().length));
        }
        blocks[1] = BasisBlock.cut(axes.get(1), last == 2 ? LANES / blocks[2][0].count() : LANES);
        tilesPerSlab = last == 2 ? blocks[1].length : 1;
        tiles = new double[blocks[last].length * tilesPerSlab][][][];
        workers.forEach(tiles.length, tile -> {
            workers.report("sampling the coefficients", (double) tile / tiles.length);
            tiles[tile] = tile(tile);
        });
        formRounds(blocks[last]);
    }

    private void formRounds(BasisBlock[] slabs) {
        List<BitSet> written = new ArrayList<>();
        for (int slab = 0; slab < slabs.length; slab++) {
            BitSet rows = new BitSet();
            for (AxisOperator map : slabs[slab].fromPoints()) {
                for (int row : map.targets()) {
                    rows.set(row);
                }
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

    private double[][][] tile(int number) {
        int dimension = axes.size();
        double[][] grid = new double[dimension][];
        double[] laneWeights = {1};
        for (int axis = 1; axis < dimension; axis++) {
            BasisBlock block = blocks[axis][axis == dimension - 1 ? number / tilesPerSlab : number % tilesPerSlab];
            int end = block.first() + block.count();
            grid[axis] = Arrays.copyOfRange(axes.get(axis).points(), block.first(), end);
            laneWeights =
                    Tensors.outer(laneWeights, Arrays.copyOfRange(axes.get(axis).weights(), block.first(), end));
        }
        double[] points = axes.get(0).points();
        double[][][] tile = new double[integral.products().size()][points.length][];
        int step = Math.max(1, POINTS_PER_SAMPLE / laneWeights.length);
        for (int first = 0; first < points.length; first += step) {
            grid[0] = Arrays.copyOfRange(points, first, Math.min(points.length, first + step));
            double[][] coefficients = integral.coefficients(integral.at(grid.clone()));
            for (int product = 0; product < tile.length; product++) {
                for (int q = 0; q < grid[0].length; q++) {
                    tile[product][first + q] = coefficients[product].length == 0
                            ? Integral.ABSENT
                            : row(coefficients[product], q, axes.get(0).weights()[first + q], laneWeights);
                }
            }
        }
        return tile;
    }

    private static double[] row(double[] coefficient, int point, double weight, double[] laneWeights) {
        double[] row = new double[laneWeights.length];
        int stride = coefficient.length / row.length;
        for (int lane = 0; lane < row.length; lane++) {
            row[lane] = coefficient[point + lane * stride] * (weight * laneWeights[lane]);
        }
        return row;
    }

    /** Adds this integral's share of K x and M x for each vector. They take a slab together, while it is in cache. */
    void addTo(List<Operands> operands) {
        int count = operands.size();
        for (List<Integer> slabs : rounds) {
            workers.forEach(slabs.size() * count, task -> {
                SumFactorisation pass = idle.poll();
                if (pass == null) {
                    pass = new SumFactorisation(integral, blocks, tiles);
                }
                pass.add(slabs.get(task / count), operands.get(task % count));
                idle.add(pass);
            });
        }
    }
}
