package iga.engine.discrete.assembly;

import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.spi.Workers;
import iga.engine.discrete.assembly.Integral.Factor;
import iga.engine.discrete.assembly.Integral.Product;
import iga.engine.form.Term;
import iga.engine.geometry.Pullback;
import iga.linalg.Tensors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the terms of an {@link Integral} whose pulled-back coefficients are products of one function for each axis.
 * Constant coefficients are, on a box, a parallelogram, a polar map, and their extrusions and revolutions. Such a term
 * is a sum of Kronecker products, which costs a small part of a pass over the quadrature points. The functions are read
 * off the lines through one point, and their product is then held against the coefficient at every point.
 */
final class KroneckerSplit {
    /** A coefficient is this accurate, relative to itself, once it has been through a map's Jacobian matrix. */
    private static final double ROUNDING = 2e-14;

    /**
     * Within this share of an axis from a collapsed face, the Jacobian is a difference that cancels, and its rounding
     * grows like one over the distance. Those points have as much less weight.
     */
    private static final double NEAR_END = 0.1;

    /** Where on each axis the lines cross: away from the middle and the ends, where coefficients tend to vanish. */
    private static final double CROSSING = 0.382;

    /** Most coefficients that do not separate show it on this many points of each axis. */
    private static final int FIRST_POINTS = 5;

    private static final int POINTS_PER_SAMPLE = 8192;

    /**
     * The integral of a derivative of u times one of v, with the coefficient scale f(x) g(y) h(z).
     *
     * @param functions for each axis, the values at its points; equal functions are the same array
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Part(Factor trial, Factor test, double scale, double[][] functions) {}

    /** A term alone, and the part that stands for each of its products. */
    private record Candidate(Term term, Integral integral, List<Part> parts) {}

    private final Integral whole;
    private final int dimension;
    private final List<List<double[]>> functions = new ArrayList<>();

    /** By axis and point: the factor on the rounding. */
    private final double[][] magnifications;

    private final List<Part> parts = new ArrayList<>();
    private final @Nullable Integral rest;

    KroneckerSplit(Integral whole, Workers workers) {
        this.whole = whole;
        dimension = whole.tables().size();
        magnifications = new double[dimension][];
        List<Term> others = new ArrayList<>(whole.terms());
        for (Candidate candidate :
                whole.isOverCells() && whole.patch().problem().dimension() > 1
                        ? separable(workers)
                        : List.<Candidate>of()) {
            others.remove(candidate.term);
            for (int p = 0; p < candidate.parts.size(); p++) {
                Part part = candidate.parts.get(p);
                if (part.scale != 0) {
                    parts.add(part);
                    if (candidate.integral.products().get(p).isMixed()) {
                        parts.add(new Part(/* trial= */ part.test, /* test= */ part.trial, part.scale, part.functions));
                    }
                }
            }
        }
        rest = others.isEmpty() ? null : whole.only(others);
    }

    /**
     * Second derivatives are left out. Taken axis by axis, a plate's u_xx v_yy would differentiate the rounding that v_yy
     * has left, which costs a free plate digits.
     */
    private static boolean mayTake(Term term, int dimension) {
        for (int[] derivative : term.integrand().derivatives(dimension, false)) {
            for (int order : derivative) {
                if (order > 1) {
                    return false;
                }
            }
        }
        return term.region().isCells();
    }

    /** Whether a term is known to separate without a look at its coefficient. */
    static boolean isCertain(Term term, Problem problem) {
        return problem.geometry().isEmpty() && term.isConstantIn(problem) && mayTake(term, problem.dimension());
    }

    List<Part> parts() {
        return parts;
    }

    /** The terms that do not separate, if there are any. */
    @Nullable
    Integral rest() {
        return rest;
    }

    private List<Candidate> separable(Workers workers) {
        Pullback[] lines = new Pullback[dimension];
        int[][] few = new int[dimension][];
        for (int axis = 0; axis < dimension; axis++) {
            int[][] line = new int[dimension][];
            for (int other = 0; other < dimension; other++) {
                line[other] = other == axis ? spread(axis, Integer.MAX_VALUE) : new int[] {crossing(other)};
            }
            lines[axis] = at(line);
            few[axis] = spread(axis, FIRST_POINTS);
            functions.add(new ArrayList<>());
            magnifications[axis] = magnification(axis);
        }
        Pullback fewPoints = at(few);
        List<Candidate> certain = new ArrayList<>();
        List<Candidate> likely = new ArrayList<>();
        for (Term term : whole.terms()) {
            if (!mayTake(term, dimension)) {
                continue;
            }
            Candidate candidate = fit(term, lines);
            if (holds(candidate, fewPoints, few)) {
                (isCertain(term, whole.patch().problem()) ? certain : likely).add(candidate);
            }
        }
        certain.addAll(likely.isEmpty() ? likely : holdingEverywhere(likely, workers));
        return certain;
    }

    private double[] magnification(int axis) {
        double[] points = whole.tables().get(axis).points();
        Interval box = whole.patch().problem().box().get(axis);
        double[] factors = new double[points.length];
        for (int q = 0; q < factors.length; q++) {
            double distance = Math.min(points[q] - box.start(), box.end() - points[q]) / box.length();
            factors[q] = whole.patch().hasSingularPoints() && distance > 0 ? Math.max(1, NEAR_END / distance) : 1;
        }
        return factors;
    }

    private int points(int axis) {
        return whole.tables().get(axis).points().length;
    }

    private int crossing(int axis) {
        return (int) (CROSSING * points(axis));
    }

    /** The numbers of an axis's points, or of so many of them at even steps. */
    private int[] spread(int axis, int most) {
        int[] numbers = new int[Math.min(most, points(axis))];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = (int) ((long) i * points(axis) / numbers.length);
        }
        return numbers;
    }

    private Pullback at(int[][] numbers) {
        double[][] grid = new double[dimension][];
        for (int axis = 0; axis < dimension; axis++) {
            grid[axis] = whole.tables().get(axis).points(numbers[axis]);
        }
        return whole.at(grid);
    }

    private Candidate fit(Term term, Pullback[] lines) {
        Integral integral = whole.only(List.of(term));
        double[][][] onLines = new double[dimension][][];
        for (int axis = 0; axis < dimension; axis++) {
            onLines[axis] = integral.coefficients(lines[axis]);
        }
        List<Part> fitted = new ArrayList<>();
        for (int p = 0; p < integral.products().size(); p++) {
            double value = onLines[0][p].length == 0 ? 0 : onLines[0][p][crossing(0)];
            double scale = Math.abs(value) > ROUNDING * integral.size(onLines[0], p, crossing(0)) ? value : 0;
            double[][] along = new double[dimension][];
            for (int axis = 0; axis < dimension; axis++) {
                along[axis] = function(axis, onLines[axis][p], scale);
            }
            Product product = integral.products().get(p);
            List<Factor> factors = integral.factors();
            fitted.add(new Part(factors.get(product.first()), factors.get(product.second()), scale, along));
        }
        return new Candidate(term, integral, fitted);
    }

    /** The values on a line over a scale, or a function met before that differs from those by rounding. */
    private double[] function(int axis, double[] line, double scale) {
        double[] function = new double[points(axis)];
        for (int q = 0; q < line.length && scale != 0; q++) {
            function[q] = line[q] / scale;
        }
        for (double[] known : functions.get(axis)) {
            if (agreeing(known, 0, 1, function, ROUNDING / 8) == function.length) {
                return known;
            }
        }
        functions.get(axis).add(function);
        return function;
    }

    private List<Candidate> holdingEverywhere(List<Candidate> candidates, Workers workers) {
        int[][] all = new int[dimension][];
        long lanes = 1;
        for (int axis = 0; axis < dimension; axis++) {
            all[axis] = spread(axis, whole.isUniformAlong(axis) ? 1 : Integer.MAX_VALUE);
            lanes *= axis < dimension - 1 ? all[axis].length : 1;
        }
        int[] last = all[dimension - 1];
        int step = (int) Math.max(1, POINTS_PER_SAMPLE / lanes);
        int slabs = (last.length + step - 1) / step;
        boolean[] fails = new boolean[candidates.size()];
        workers.forEach(slabs, slab -> {
            workers.report("sampling the coefficients", (double) slab / slabs);
            int[][] numbers = all.clone();
            numbers[dimension - 1] = Arrays.copyOfRange(last, slab * step, Math.min(last.length, (slab + 1) * step));
            Pullback points = at(numbers);
            for (int c = 0; c < fails.length; c++) {
                if (!holds(candidates.get(c), points, numbers)) {
                    fails[c] = true;
                }
            }
        });
        List<Candidate> holding = new ArrayList<>();
        for (int c = 0; c < fails.length; c++) {
            if (!fails[c]) {
                holding.add(candidates.get(c));
            }
        }
        return holding;
    }

    private boolean holds(Candidate candidate, Pullback points, int[][] numbers) {
        double[][] coefficients = candidate.integral.coefficients(points);
        for (int p = 0; p < coefficients.length; p++) {
            Part part = candidate.parts.get(p);
            double[] values = coefficients[p];
            if (values.length == 0) {
                if (part.scale != 0) {
                    return false;
                }
                continue;
            }
            double[] first = picked(part.functions[0], numbers[0]);
            double[] others = onOtherAxes(part.scale, part.functions, numbers);
            double[] firstShares = picked(magnifications[0], numbers[0]);
            double[] otherShares = onOtherAxes(ROUNDING, magnifications, numbers);
            for (int line = 0; line < others.length; line++) {
                int from = line * first.length;
                // The quick test passes nearly all lines. The rest get the allowance for mixed terms and collapsed
                // faces.
                for (int q = agreeing(values, from, others[line], first, ROUNDING); q < first.length; q++) {
                    double size = candidate.integral.size(coefficients, p, from + q);
                    if (!(Math.abs(values[from + q] - others[line] * first[q])
                            <= otherShares[line] * firstShares[q] * size)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /** A scale times the functions of all axes but the first, on a grid. */
    private double[] onOtherAxes(double scale, double[][] along, int[][] numbers) {
        double[] product = {scale};
        for (int axis = 1; axis < dimension; axis++) {
            product = Tensors.outer(product, picked(along[axis], numbers[axis]));
        }
        return product;
    }

    private static double[] picked(double[] values, int[] numbers) {
        double[] picked = new double[numbers.length];
        for (int i = 0; i < numbers.length; i++) {
            picked[i] = values[numbers[i]];
        }
        return picked;
    }

    /** How many values from an index on are a multiple of a function, each to a share of itself. */
    private static int agreeing(double[] values, int from, double multiple, double[] function, double share) {
        int q = 0;
        while (q < function.length
                && Math.abs(values[from + q] - multiple * function[q]) <= share * Math.abs(values[from + q])) {
            q++;
        }
        return q;
    }
}
