package iga.solvers.sparse;

import static iga.solvers.block.Tiles.WIDTH;

import iga.api.spi.Workers;
import iga.solvers.block.Blocks;
import iga.solvers.block.Tiles;
import java.util.Arrays;
import java.util.List;

/**
 * K - &sigma; M = L D L'. By Sylvester's law, D has one negative entry for each eigenvalue below &sigma;.
 *
 * <p>Rows are never exchanged, so all shifts share one {@link FrontTree}. That is stable below the spectrum. Inside
 * it, a shift can by chance make a pivot tiny; {@link #growth} then shows it, and a shift nearby will do.
 */
public final class Factor {
    /** M is taken as semidefinite if it is definite with this share added to its diagonal, which covers its rounding. */
    private static final double MASS_ROUNDING = 1e-11;

    /** A solve waits for memory, so up to this many tiles of vectors take each row of the factor while it is in cache. */
    private static final int MAX_TILES_TOGETHER = 4;

    private static final double[] RELEASED = {};

    private final FrontTree tree;
    private final Workers workers;
    private final double ofStiffness;
    private final double ofMass;
    private final boolean kept;

    /** All by the number of the front. */
    private final Elimination[] eliminations;

    private final int[] negatives;
    private final double[] growths;

    private Factor(FrontTree tree, double ofStiffness, double ofMass, boolean kept, Workers workers) {
        this.tree = tree;
        this.ofStiffness = ofStiffness;
        this.ofMass = ofMass;
        this.kept = kept;
        this.workers = workers;
        eliminations = new Elimination[tree.fronts.length];
        negatives = new int[eliminations.length];
        growths = new double[eliminations.length];
        Blocks.sharing(workers, tree.work()).forEach(tree.branches.size(), branch -> {
            for (Front front : tree.branches.get(branch)) {
                eliminate(front);
            }
        });
        for (Front front : tree.trunk) {
            eliminate(front);
        }
    }

    /** Unless it is kept, the factor is dropped as it is made, and can count but not solve. */
    public static Factor of(FrontTree tree, double shift, boolean kept, Workers workers) {
        return new Factor(tree, 1, -shift, kept, workers);
    }

    public static boolean hasSemidefiniteMass(FrontTree tree, Workers workers) {
        Factor factor = new Factor(tree, 0, 1, false, workers);
        return factor.below() == 0 && !Double.isNaN(factor.growth());
    }

    private void eliminate(Front front) {
        PencilRows pencil = tree.rows;
        Elimination matrix = new Elimination(front);
        for (int k = front.firstPivot; k < front.endOfPivots; k++) {
            int unknown = front.unknowns[k];
            matrix.setRow(
                    k, tree.places[unknown], ofStiffness, pencil.stiffness[unknown], ofMass, pencil.mass[unknown]);
            if (ofStiffness == 0) {
                matrix.rows[k][k] = Math.max(Double.MIN_NORMAL, (1 + MASS_ROUNDING) * matrix.rows[k][k]);
            }
        }
        for (Front child : front.children) {
            matrix.addRemainder(child, eliminations[child.number].rows);
            Arrays.fill(eliminations[child.number].rows, 0, child.firstPivot, RELEASED);
        }
        matrix.eliminate(workers);
        for (int k = front.firstPivot; k < front.endOfPivots; k++) {
            int unknown = front.unknowns[k];
            double pivot = matrix.rows[k][k];
            double scale = Math.abs(ofStiffness * pencil.stiffnessDiagonal(unknown))
                    + Math.abs(ofMass * pencil.massDiagonal(unknown));
            negatives[front.number] += pivot < 0 ? 1 : 0;
            growths[front.number] = Math.max(growths[front.number], pivot == 0 ? Double.NaN : Math.abs(pivot) / scale);
        }
        if (!kept) {
            Arrays.fill(matrix.rows, front.firstPivot, front.size(), RELEASED);
        }
        eliminations[front.number] = matrix;
    }

    public double shift() {
        return -ofMass;
    }

    /** How many eigenvalues lie below the shift. */
    public int below() {
        int count = 0;
        for (int negative : negatives) {
            count += negative;
        }
        return count;
    }

    /** The largest pivot beside the diagonal entries it came from, by which rounding is magnified; NaN on breakdown. */
    public double growth() {
        double largest = 1;
        for (double growth : growths) {
            largest = Math.max(largest, growth);
        }
        return largest;
    }

    /** New vectors: the inverse of K - &sigma; M times each of these. */
    public List<double[]> solve(List<double[]> loads) {
        double[][] vectors = new double[Tiles.padded(loads.size())][];
        for (int j = 0; j < vectors.length; j++) {
            vectors[j] = j < loads.size() ? loads.get(j).clone() : new double[tree.rows.size()];
        }
        int tiles = vectors.length / WIDTH;
        Workers shared = Blocks.sharing(workers, WIDTH * tree.entries());
        // A tile's arithmetic is the same in any company, so the batches may suit the threads.
        int batch = WIDTH * Math.max(1, Math.min(MAX_TILES_TOGETHER, tiles / shared.threads()));
        int batches = (vectors.length + batch - 1) / batch;
        shared.forEach(
                batches,
                number -> new Substitution(Arrays.copyOfRange(
                                vectors, batch * number, Math.min(vectors.length, batch * (number + 1))))
                        .run(batches < shared.threads() ? shared : Blocks.sharing(workers, 0)));
        return Arrays.asList(vectors).subList(0, loads.size());
    }

    /** The solve for some tiles of vectors, in place. Each front passes a remainder to its parent, as when factoring. */
    private final class Substitution {
        private final double[][] vectors;

        /** Indexed by the front, the vector and the place in the front. */
        private final double[][][] parts = new double[eliminations.length][][];

        Substitution(double[][] vectors) {
            this.vectors = vectors;
        }

        void run(Workers shared) {
            shared.forEach(tree.branches.size(), branch -> forward(tree.branches.get(branch)));
            forward(tree.trunk);
            backward(tree.trunk);
            shared.forEach(tree.branches.size(), branch -> backward(tree.branches.get(branch)));
        }

        private void forward(List<Front> fronts) {
            double[] weights = new double[WIDTH * WIDTH];
            for (Front front : fronts) {
                double[][] part = new double[vectors.length][front.size()];
                parts[front.number] = part;
                for (int v = 0; v < vectors.length; v++) {
                    gather(vectors[v], front.unknowns, front.firstPivot, front.endOfPivots, part[v]);
                    for (Front child : front.children) {
                        Elimination.scatter(parts[child.number][v], child.border, child.placesInParent, part[v]);
                    }
                }
                for (int tile = front.size() - WIDTH; tile >= front.firstPivot; tile -= WIDTH) {
                    for (int first = 0; first < vectors.length; first += WIDTH) {
                        forward(eliminations[front.number], tile, part, first, weights);
                    }
                }
            }
        }

        private void forward(Elimination matrix, int k, double[][] part, int first, double[] weights) {
            double[][] rows = matrix.rows;
            for (int v = 0; v < WIDTH; v++) {
                double[] x = part[first + v];
                x[k + 2] *= matrix.reciprocals[k + 2];
                x[k + 1] = (x[k + 1] - rows[k + 2][k + 1] * x[k + 2]) * matrix.reciprocals[k + 1];
                x[k] = (x[k] - rows[k + 2][k] * x[k + 2] - rows[k + 1][k] * x[k + 1]) * matrix.reciprocals[k];
                weights[WIDTH * v] = -x[k];
                weights[WIDTH * v + 1] = -x[k + 1];
                weights[WIDTH * v + 2] = -x[k + 2];
            }
            Tiles.combine(part, first, rows, k, weights, 0, k);
        }

        private void backward(List<Front> fronts) {
            double[] products = new double[WIDTH * WIDTH];
            for (int f = fronts.size() - 1; f >= 0; f--) {
                Front front = fronts.get(f);
                double[][] part = parts[front.number];
                for (int v = 0; v < vectors.length; v++) {
                    gather(vectors[v], front.unknowns, 0, front.border, part[v]);
                }
                for (int tile = front.firstPivot; tile < front.size(); tile += WIDTH) {
                    for (int first = 0; first < vectors.length; first += WIDTH) {
                        backward(front, tile, part, first, products);
                    }
                }
            }
        }

        private void backward(Front front, int k, double[][] part, int first, double[] products) {
            double[][] rows = eliminations[front.number].rows;
            double[] reciprocals = eliminations[front.number].reciprocals;
            Tiles.multiply(part, first, rows, k, products, 0, k);
            for (int v = 0; v < WIDTH; v++) {
                double[] x = part[first + v];
                x[k] -= products[WIDTH * v] * reciprocals[k];
                x[k + 1] -= (products[WIDTH * v + 1] + rows[k + 1][k] * x[k]) * reciprocals[k + 1];
                x[k + 2] -= (products[WIDTH * v + 2] + rows[k + 2][k] * x[k] + rows[k + 2][k + 1] * x[k + 1])
                        * reciprocals[k + 2];
                for (int i = k; i < Math.min(k + WIDTH, front.endOfPivots); i++) {
                    vectors[first + v][front.unknowns[i]] = x[i];
                }
            }
        }
    }

    private static void gather(double[] vector, int[] unknowns, int from, int to, double[] part) {
        for (int i = from; i < to; i++) {
            part[i] = vector[unknowns[i]];
        }
    }
}
