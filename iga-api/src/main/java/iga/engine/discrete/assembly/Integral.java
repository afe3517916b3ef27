package iga.engine.discrete.assembly;

import iga.engine.declaration.Formulation;
import iga.engine.discrete.space.AxisTable;
import iga.engine.discrete.space.DiscretePatch;
import iga.engine.form.Matrix;
import iga.engine.form.Region;
import iga.engine.form.Term;
import iga.engine.geometry.Patch;
import iga.engine.geometry.Pullback;
import iga.linalg.Tensors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** The terms of a patch that share a region and a rule, and so are summed at the same points in one pass. */
final class Integral {
    /** Stands for coefficients that are zero to rounding. */
    static final double[] ABSENT = {};

    /** A mixed coefficient this small beside the two on the diagonal is rounding, as on an orthogonal map. */
    private static final double ORTHOGONAL = 4e-15;

    /** A derivative of u or v, with an order for each axis, and the matrix in which it occurs. The order on the
     * first axis also tells the component, as {@link AxisTable#forComponents} numbers them. */
    record Factor(Matrix matrix, List<Integer> orders) {}

    /** The product of two factors of one matrix, given by their numbers, and of the same two the other way round. */
    record Product(int first, int second) {
        boolean isMixed() {
            return first != second;
        }
    }

    /** An entry of a term's integrand, and the product whose coefficient it adds to. */
    private record Share(Term term, int i, int j, int product) {}

    private final Patch patch;
    private final Region region;
    private final List<AxisTable> tables;
    private final List<Factor> factors = new ArrayList<>();
    private final List<Product> products = new ArrayList<>();
    private final List<Share> shares = new ArrayList<>();

    private final List<Term> terms = new ArrayList<>();

    /** For each factor, the number of its product with itself. */
    private final List<Integer> squares = new ArrayList<>();

    private Integral(Patch patch, Region region, List<AxisTable> tables) {
        this.patch = patch;
        this.region = region;
        this.tables = tables;
    }

    /** Groups some of a patch's terms by region, and leaves out those whose coefficient is the constant 0. */
    static List<Integral> of(DiscretePatch patch, List<Term> terms) {
        List<Integral> integrals = new ArrayList<>();
        List<Map<Region, Integral>> byRule = List.of(new IdentityHashMap<>(), new IdentityHashMap<>());
        for (Term term : terms) {
            if (term.isZeroIn(patch.problem())) {
                continue;
            }
            Map<Region, Integral> byRegion =
                    byRule.get(patch.hasTwoRules() ? term.matrix().index() : 0);
            Integral integral = byRegion.get(term.region());
            if (integral == null) {
                integral = new Integral(patch.patch(), term.region(), patch.tables(term));
                byRegion.put(term.region(), integral);
                integrals.add(integral);
            }
            integral.add(term);
        }
        return integrals;
    }

    /** The integral of some of the terms. */
    Integral only(List<Term> some) {
        Integral integral = new Integral(patch, region, tables);
        for (Term term : some) {
            integral.add(term);
        }
        return integral;
    }

    private void add(Term term) {
        terms.add(term);
        boolean mapped = patch.problem().geometry().isPresent();
        int[][] derivatives = term.integrand().derivatives(patch.problem().dimension(), mapped);
        int components = Formulation.of(patch.problem().declaration()).components();
        int[] numbers = new int[derivatives.length];
        for (int i = 0; i < derivatives.length; i++) {
            int[] orders = Arrays.copyOf(derivatives[i], tables.size());
            orders[0] = orders[0] * components + term.integrand().component(i);
            numbers[i] = number(
                    factors,
                    new Factor(term.matrix(), Arrays.stream(orders).boxed().toList()));
            // A factor's product with itself is numbered before its mixed ones, which are measured against it.
            for (int j = i; j >= 0; j--) {
                if (j == i || term.integrand().couples(i, j, mapped)) {
                    Product product = new Product(Math.max(numbers[i], numbers[j]), Math.min(numbers[i], numbers[j]));
                    shares.add(new Share(term, i, j, number(products, product)));
                }
            }
            if (numbers[i] == squares.size()) {
                squares.add(number(products, new Product(numbers[i], numbers[i])));
            }
        }
    }

    private static <T> int number(List<T> known, T item) {
        if (!known.contains(item)) {
            known.add(item);
        }
        return known.indexOf(item);
    }

    List<Term> terms() {
        return terms;
    }

    boolean isOverCells() {
        return region.isCells();
    }

    Patch patch() {
        return patch;
    }

    List<AxisTable> tables() {
        return tables;
    }

    /** Whether the coefficients are known to be constant along an axis. */
    boolean isUniformAlong(int axis) {
        return patch.isUniformAlong(axis)
                && terms.stream().allMatch(term -> term.integrand().isPointwise());
    }

    /** Tables that give the same integral with fewer points, wherever its coefficients allow. */
    List<AxisTable> shortestTables() {
        List<AxisTable> shortest = new ArrayList<>(tables);
        for (int axis = 0; axis < tables.size() && region.isCells(); axis++) {
            if (isUniformAlong(axis)
                    && Arrays.stream(tables.get(axis).weights()).allMatch(weight -> weight >= 0)) {
                shortest.set(axis, tables.get(axis).condensed());
            }
        }
        return shortest;
    }

    List<Factor> factors() {
        return factors;
    }

    List<Product> products() {
        return products;
    }

    Pullback at(double[][] grid) {
        double[][] own = Arrays.copyOf(grid, patch.problem().dimension());
        return region.isCells() ? patch.inside(own) : new Pullback(patch.problem(), own);
    }

    /** The coefficient of each product at some points, without quadrature weights; a mixed one may be {@link #ABSENT}. */
    double[][] coefficients(Pullback points) {
        double[][] coefficients = new double[products.size()][];
        for (Share share : shares) {
            double[] entry = share.term.entry(points, share.i, share.j);
            if (coefficients[share.product] != null) {
                Tensors.addScaled(1, coefficients[share.product], entry);
            }
            coefficients[share.product] = entry;
        }
        for (int p = 0; p < coefficients.length; p++) {
            Product product = products.get(p);
            double[] first = coefficients[squares.get(product.first)];
            if (product.isMixed() && isRounding(coefficients[p], first, coefficients[squares.get(product.second)])) {
                coefficients[p] = ABSENT;
            }
        }
        return coefficients;
    }

    /** What a product's coefficient at a point is measured against: the geometric mean of those of its two squares. */
    double size(double[][] coefficients, int product, int point) {
        double first = coefficients[squares.get(products.get(product).first)][point];
        double second = coefficients[squares.get(products.get(product).second)][point];
        return Math.sqrt(Math.abs(first)) * Math.sqrt(Math.abs(second));
    }

    private static boolean isRounding(double[] mixed, double[] first, double[] second) {
        for (int n = 0; n < mixed.length; n++) {
            if (Math.abs(mixed[n] / first[n] * (mixed[n] / second[n])) > ORTHOGONAL * ORTHOGONAL) {
                return false;
            }
        }
        return true;
    }
}
