package iga.solvers.lanczos;

import iga.api.spi.MatrixFreePencil;
import iga.api.spi.Pencil;
import iga.api.spi.Workers;
import iga.solvers.block.BandEigen;
import iga.solvers.block.Blocks;
import iga.solvers.block.RayleighRitz;
import iga.solvers.sparse.Factor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Davidson's method on the pencil's own products, with a factor of the assembled matrices as its preconditioner. It
 * starts from nearly exact vectors, separates them by a Rayleigh-Ritz step, and follows each from there.
 */
final class Correction {
    /** The span starts anew once it holds this many vectors more than three for each mode. */
    private static final int SPARE_DIRECTIONS = 30;

    private final Pencil pencil;
    private final Workers workers;
    private final Blocks blocks;
    private final int count;

    /** The span that is searched, and the best vectors in it. */
    private Products span;

    private Products best;

    /** Vectors, and their products with K and M. */
    private record Products(List<double[]> vectors, List<double[]> stiffness, List<double[]> mass) {
        Products plus(Products more) {
            return new Products(
                    joined(vectors, more.vectors), joined(stiffness, more.stiffness), joined(mass, more.mass));
        }

        private static List<double[]> joined(List<double[]> first, List<double[]> second) {
            List<double[]> both = new ArrayList<>(first);
            both.addAll(second);
            return both;
        }
    }

    Correction(Pencil pencil, List<double[]> vectors, Workers workers) {
        this.pencil = pencil;
        this.workers = workers;
        blocks = new Blocks(pencil.size(), workers);
        count = vectors.size();
        span = withProducts(vectors);
        best = nearestRitzVectors();
    }

    private Products withProducts(List<double[]> vectors) {
        List<double[]> stiffness = blocks.take(vectors.size());
        List<double[]> mass = blocks.take(vectors.size());
        if (pencil instanceof MatrixFreePencil matrixFree) {
            matrixFree.applyAll(vectors, stiffness, mass);
        } else {
            workers.forEach(vectors.size(), j -> pencil.apply(vectors.get(j), stiffness.get(j), mass.get(j)));
        }
        return new Products(vectors, stiffness, mass);
    }

    /** Inside the spectrum, the lowest Ritz vectors need not be those that are followed. */
    private Products nearestRitzVectors() {
        RayleighRitz ritz = new RayleighRitz(
                blocks.products(span.stiffness, span.vectors),
                blocks.products(span.mass, span.vectors),
                count,
                "lanczos",
                workers);
        double[][] coordinates = ritz.coordinates(ritz.size());
        double[] outside = new double[coordinates.length];
        for (int j = 0; j < outside.length; j++) {
            outside[j] = Blocks.norm(Arrays.copyOfRange(coordinates[j], count, coordinates.length));
        }
        int[] nearest = Arrays.copyOf(BandEigen.ascending(outside), count);
        Arrays.sort(nearest);
        List<double[]> chosen = new ArrayList<>();
        for (int j : nearest) {
            chosen.add(coordinates[j]);
        }
        double[][] weights = ritz.weights(chosen);
        return new Products(
                blocks.combinations(weights, span.vectors),
                blocks.combinations(weights, span.stiffness),
                blocks.combinations(weights, span.mass));
    }

    /**
     * Returns the largest error as a multiple of its bound, and takes a step for each mode that is beyond its bound. An
     * error is r' inv(K - &sigma; M) r, with r the residual.
     */
    double step(Factor factor, double[] bounds) {
        List<double[]> residuals = blocks.take(count);
        for (int j = 0; j < count; j++) {
            double value = Blocks.dot(best.vectors.get(j), best.stiffness.get(j));
            Blocks.subtract(best.stiffness.get(j), value, best.mass.get(j), residuals.get(j));
        }
        // What rounding leaves of a residual along the modes themselves is no error, and the solve would magnify it.
        blocks.subtractCombinations(blocks.products(residuals, best.vectors), best.mass, residuals);
        List<double[]> corrections = factor.solve(residuals);
        List<double[]> directions = new ArrayList<>();
        double worst = 0;
        for (int j = 0; j < count; j++) {
            double error = Math.abs(Blocks.dot(residuals.get(j), corrections.get(j))) / bounds[j];
            worst = Math.max(worst, error);
            if (error > 1) {
                directions.add(corrections.get(j));
            }
        }
        blocks.release(residuals);
        if (!directions.isEmpty()) {
            extend(directions);
        }
        return worst;
    }

    private void extend(List<double[]> directions) {
        if (span.vectors.size() + directions.size() > 3 * count + SPARE_DIRECTIONS) {
            span = best;
        }
        blocks.subtractCombinations(blocks.products(directions, best.mass), best.vectors, directions);
        span = span.plus(withProducts(directions));
        best = nearestRitzVectors();
    }

    /** The modes as they stand, in any order. */
    Mode[] modes() {
        Mode[] modes = new Mode[count];
        workers.forEach(count, j -> {
            double[] vector = best.vectors.get(j);
            modes[j] = Mode.of(pencil.rayleighQuotient(vector), vector, best.stiffness.get(j), best.mass.get(j));
        });
        return modes;
    }
}
