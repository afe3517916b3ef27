package iga.engine.operator;

import iga.engine.algebra.Tensors;
import iga.engine.domain.Patch;
import iga.engine.domain.Pullback;
import iga.engine.form.Matrix;
import iga.engine.form.Region;
import iga.engine.form.Term;
import iga.engine.space.AxisTable;
import iga.engine.space.DiscretePatch;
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

    /** A derivative of u or v, with an order for each axis, and the matrix in which it occurs. */
    record Factor(Matrix matrix, List<Integer> orders) {}

    /** The product of two factors of one matrix, given by their numbers, and of the same two the other way round. */
    record Product(int first, int second) {}

    /** An entry of a term's integrand, and the product whose coefficient it adds to. */
    private record Share(Term term, int i, int j, int product) {}

    private final Patch patch;
    private final Region region;
    private final List<AxisTable> tables;
    private final List<Factor> factors = new ArrayList<>();
    private final List<Product> products = new ArrayList<>();
    private final List<Share> shares = new ArrayList<>();

    private Integral(DiscretePatch patch, Term first) {
        this.patch = patch.patch();
        region = first.region();
        tables = patch.tables(first);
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
                integral = new Integral(patch, term);
                byRegion.put(term.region(), integral);
                integrals.add(integral);
            }
            integral.add(term, patch.problem().geometry().isPresent());
        }
        return integrals;
    }

    private void add(Term term, boolean mapped) {
        int[][] derivatives = term.integrand().derivatives(tables.size(), mapped);
        int[] numbers = new int[derivatives.length];
        for (int i = 0; i < derivatives.length; i++) {
            numbers[i] = number(
                    factors,
                    new Factor(
                            term.matrix(), Arrays.stream(derivatives[i]).boxed().toList()));
            // A factor's product with itself is numbered before its mixed ones, which are measured against it.
            for (int j = i; j >= 0; j--) {
                if (j == i || term.integrand().couples(i, j, mapped)) {
                    Product product = new Product(Math.max(numbers[i], numbers[j]), Math.min(numbers[i], numbers[j]));
                    shares.add(new Share(term, i, j, number(products, product)));
                }
            }
        }
    }

    private static <T> int number(List<T> known, T item) {
        if (!known.contains(item)) {
            known.add(item);
        }
        return known.indexOf(item);
    }

    List<AxisTable> tables() {
        return tables;
    }

    /** Tables that give the same integral with fewer points, wherever its coefficients allow. */
    List<AxisTable> shortestTables() {
        List<AxisTable> shortest = new ArrayList<>(tables);
        for (int axis = 0; axis < tables.size() && region.isCells(); axis++) {
            if (patch.isUniformAlong(axis)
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

    /** The coefficient of each product on a grid, without the quadrature weights; a mixed one may be {@link #ABSENT}. */
    double[][] coefficients(double[][] grid) {
        Pullback points = region.isCells() ? patch.inside(grid) : new Pullback(patch.problem(), grid);
        double[][] coefficients = new double[products.size()][];
        double[][] diagonal = new double[factors.size()][];
        for (Share share : shares) {
            double[] entry = share.term.entry(points, share.i, share.j);
            if (coefficients[share.product] != null) {
                Tensors.addScaled(1, coefficients[share.product], entry);
            }
            coefficients[share.product] = entry;
        }
        for (int p = 0; p < coefficients.length; p++) {
            Product product = products.get(p);
            if (product.first == product.second) {
                diagonal[product.first] = coefficients[p];
            } else if (isRounding(coefficients[p], diagonal[product.first], diagonal[product.second])) {
                coefficients[p] = ABSENT;
            }
        }
        return coefficients;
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
