package iga.solvers.lobpcg;

import iga.api.spi.ComputationException;
import iga.api.spi.Eigenpairs;
import iga.api.spi.MatrixFreePencil;
import iga.api.spi.Workers;
import iga.solvers.block.Blocks;
import iga.solvers.block.RayleighRitz;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * One run. Each iteration takes the best block X from the span of X, the last steps P and the preconditioned residuals
 * W. Only W is multiplied by the pencil. As in Duersch, Shao, Yang and Gu (2018), X and P are kept M-orthonormal, which
 * keeps the small problem well conditioned down to rounding, and modes that have converged add nothing to P or W.
 */
final class Iteration {
    /** An eigenvalue near zero is measured against this share of the block's spread. */
    private static final double NEAR_ZERO = 1e-3;

    /** A spare mode has only to keep itself out of the wanted ones. */
    private static final double SPARE_TARGET = 1e-3;

    /** A residual of this many times the root of a gap leaves an error far below that gap. */
    private static final double CLEAR = 0.03;

    private final MatrixFreePencil pencil;
    private final int wanted;
    private final int block;
    private final Workers workers;
    private final Blocks blocks;

    /** X, P and W in this order, and their products with K and M. */
    private final List<double[]> vectors = new ArrayList<>();

    private final List<double[]> stiffness = new ArrayList<>();
    private final List<double[]> mass = new ArrayList<>();
    private SubspaceProjection projection;
    private double[] values = {};

    Iteration(MatrixFreePencil pencil, int wanted, int block, Workers workers) {
        this.pencil = pencil;
        this.wanted = wanted;
        this.block = block;
        this.workers = workers;
        blocks = new Blocks(pencil.size(), workers);
        projection = new SubspaceProjection(workers);
    }

    /** The known vectors approximate some of the wanted ones. */
    Eigenpairs run(List<double[]> known, Convergence convergence) {
        step(start(known), List.of());
        boolean fresh = true;
        while (true) {
            double[][] corrections = new double[block][];
            double[] errors = precondition(corrections);
            double doubt = known.isEmpty() ? 0 : doubt(errors);
            double error = doubt;
            for (int j = 0; j < wanted; j++) {
                error = Math.max(error, errors[j]);
            }
            if (convergence.accepts(error)) {
                blocks.release(List.of(corrections));
                if (fresh) {
                    return result().withIterations(convergence.iterations());
                }
                refresh();
                fresh = true;
                continue;
            }
            convergence.proceed(error);
            workers.report("iterating", convergence.progress());
            improve(corrections, errors, convergence.target(), doubt > 0 ? wanted + 1 : wanted);
            fresh = false;
        }
    }

    /**
     * Known vectors can be exact and yet lack a mode. It then shows up among the spare ones, so the first of those must
     * be clearly above the last that is wanted, or have converged like them.
     */
    private double doubt(double[] errors) {
        if (block == pencil.size()) {
            return 0;
        }
        double gap = (values[wanted] - values[wanted - 1]) / Math.max(Math.abs(values[wanted]), zeroScale());
        return errors[wanted] <= CLEAR * Math.sqrt(Math.min(1, gap)) ? 0 : errors[wanted];
    }

    private double zeroScale() {
        return NEAR_ZERO * (values[Math.min(block - 1, 2 * wanted + 2)] - values[0]) + Double.MIN_NORMAL;
    }

    /** The known vectors that are independent, then the pencil's guesses for the modes above, then random ones. */
    private List<double[]> start(List<double[]> known) {
        int size = pencil.size();
        List<double[]> start = new ArrayList<>();
        if (block < size) {
            start.addAll(independent(known.subList(0, Math.min(known.size(), wanted))));
            List<double[]> guesses = pencil.startingVectors(block);
            start.addAll(guesses.subList(Math.min(start.size(), guesses.size()), guesses.size()));
        }
        SplittableRandom random = new SplittableRandom(size);
        while (start.size() < block) {
            double[] vector = new double[size];
            if (block == size) {
                vector[start.size()] = 1;
            } else {
                Arrays.setAll(vector, i -> random.nextDouble() - 0.5);
                pencil.precondition(vector, vector);
            }
            start.add(vector);
        }
        return start;
    }

    private List<double[]> independent(List<double[]> known) {
        List<double[]> kept = new ArrayList<>();
        for (int j : RayleighRitz.independent(blocks.products(known, known))) {
            kept.add(known.get(j));
        }
        return kept;
    }

    /** The products are updated, not recomputed, and so drift. A result is accepted only on new ones. */
    private void refresh() {
        List<double[]> kept = List.copyOf(vectors.subList(0, block));
        vectors.subList(0, block).clear();
        for (List<double[]> family : List.of(vectors, stiffness, mass)) {
            blocks.release(family);
            family.clear();
        }
        projection = new SubspaceProjection(workers);
        step(kept, List.of());
    }

    /**
     * Sets each correction to T r, with r the residual and T the preconditioner, and returns the roots of r'T r over
     * the eigenvalue. As T is about the inverse of K, r'T r is about the eigenvalue's error.
     */
    private double[] precondition(double[][] corrections) {
        double[] errors = new double[block];
        double floor = zeroScale();
        workers.forEach(block, j -> {
            double[] residual = residual(j, values[j]);
            corrections[j] = blocks.take();
            pencil.precondition(residual, corrections[j]);
            errors[j] =
                    Math.sqrt(Math.abs(Blocks.dot(residual, corrections[j])) / Math.max(Math.abs(values[j]), floor));
            blocks.release(List.of(residual));
            if (Double.isNaN(errors[j])) {
                throw new ComputationException("solver lobpcg got NaN from the pencil or its preconditioner");
            }
        });
        return errors;
    }

    private double[] residual(int j, double value) {
        double[] residual = blocks.take();
        Blocks.subtract(stiffness.get(j), value, mass.get(j), residual);
        return residual;
    }

    private void improve(double[][] corrections, double[] errors, double target, int needed) {
        List<Integer> active = new ArrayList<>();
        List<double[]> directions = new ArrayList<>();
        for (int j = 0; j < block; j++) {
            if (errors[j] > (j < needed ? target : Math.max(target, SPARE_TARGET))) {
                active.add(j);
                directions.add(corrections[j]);
            } else {
                blocks.release(List.of(corrections[j]));
            }
        }
        blocks.subtractCombinations(blocks.products(directions, mass), vectors, directions);
        step(directions, active);
    }

    /** Adds directions to the basis, and replaces it by the best X in its span and the steps of the active modes. */
    private void step(List<double[]> directions, List<Integer> active) {
        List<double[]> stiffnessProducts = blocks.take(directions.size());
        List<double[]> massProducts = blocks.take(directions.size());
        pencil.applyAll(directions, stiffnessProducts, massProducts);
        vectors.addAll(directions);
        stiffness.addAll(stiffnessProducts);
        mass.addAll(massProducts);
        projection.extend(blocks.products(stiffnessProducts, vectors), blocks.products(massProducts, vectors));
        double[][] combinations = projection.reduce(block, active);
        values = projection.values();
        for (List<double[]> family : List.of(vectors, stiffness, mass)) {
            List<double[]> combined = blocks.combinations(combinations, family);
            blocks.release(family);
            family.clear();
            family.addAll(combined);
        }
    }

    /** Rayleigh quotients, unlike the small problem's values, are accurate relative to their own size. */
    private Eigenpairs result() {
        double[] quotients = new double[wanted];
        List<Integer> order = new ArrayList<>();
        for (int j = 0; j < wanted; j++) {
            quotients[j] = Blocks.dot(vectors.get(j), stiffness.get(j)) / Blocks.dot(vectors.get(j), mass.get(j));
            order.add(j);
        }
        order.sort((a, b) -> Double.compare(quotients[a], quotients[b]));
        double[] sorted = new double[wanted];
        double[] residuals = new double[wanted];
        List<double[]> eigenvectors = new ArrayList<>();
        for (int i = 0; i < wanted; i++) {
            int j = order.get(i);
            double[] residual = residual(j, quotients[j]);
            sorted[i] = quotients[j];
            residuals[i] = Blocks.norm(residual) / Blocks.norm(mass.get(j));
            eigenvectors.add(vectors.get(j));
            blocks.release(List.of(residual));
        }
        return Eigenpairs.of(0, sorted).withVectors(eigenvectors, residuals);
    }
}
