package iga.basis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.check.Contracts;
import iga.api.spi.BasisFamily;
import iga.api.spi.Mesh;
import iga.api.spi.Parameters;
import iga.api.spi.Quadrature;
import iga.api.spi.Space;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class BasisTest {
    private static final List<BasisFamily> FAMILIES =
            List.of(new BsplineFamily(), new OutlierFreeFamily(), new LagrangeFamily());

    private static Space splines(Mesh mesh, int degree) {
        return new BsplineFamily().space(mesh, degree, Parameters.none());
    }

    private static Parameters continuity(int continuity) {
        return Parameters.of(Map.of("continuity", Integer.toString(continuity)));
    }

    private static Mesh meshOf(List<Integer> widths) {
        double[] points = new double[widths.size() + 1];
        for (int e = 0; e < widths.size(); e++) {
            points[e + 1] = points[e] + widths.get(e);
        }
        return Mesh.of(points);
    }

    @Test
    void everyFamilyKeepsTheContract() {
        FAMILIES.forEach(Contracts::verify);
        for (int continuity : new int[] {0, 1, 4}) {
            Contracts.verify(new BsplineFamily(), continuity(continuity));
        }
    }

    @Test
    void theCardinalCubicHasItsTextbookValues() {
        double[][] table = splines(Mesh.uniform(0, 0.3, 9), 3).evaluate(4, 0, 3);
        assertArrayEquals(new double[] {1.0 / 6, 4.0 / 6, 1.0 / 6, 0}, table[0], 2e-16);
        assertArrayEquals(new double[] {-0.5, 0, 0.5, 0}, table[1], 0);
        assertArrayEquals(new double[] {1, -2, 1, 0}, table[2], 0);
        assertArrayEquals(new double[] {-1, 3, -3, 1}, table[3], 0);
    }

    @Test
    void sizesCountTheKnots() {
        Mesh mesh = Mesh.uniform(0, 1, 10);
        Mesh broken = Mesh.ofSegments(new double[] {0, 1, 2}, new int[] {5, 5}, new int[] {1, 0, Mesh.SMOOTH});
        assertEquals(14, splines(mesh, 4).size());
        assertEquals(10, splines(mesh.periodic(), 4).size());
        assertEquals(32, new BsplineFamily().space(mesh, 4, continuity(1)).size());
        assertEquals(14 + 3, splines(broken, 4).size());
        assertEquals(10 + 3 + 2, splines(broken.periodic(), 4).size());
        assertEquals(41, new LagrangeFamily().space(mesh, 4, Parameters.none()).size());
    }

    @Test
    void onAFineUniformMeshOnlyTheElementsNearTheEndsDiffer() {
        Space space = splines(Mesh.uniform(0.1, Math.PI, 300_000), 5);
        assertEquals(
                8,
                IntStream.range(1, 300_000)
                        .filter(e -> !space.repeatsPrevious(e))
                        .count());
        assertArrayEquals(space.evaluate(4, 0.3, 5), space.evaluate(299_995, 0.3, 5));
    }

    @Test
    void aPeriodicMeshMayBeShorterThanASpline() {
        double[][] unrolled =
                splines(meshOf(List.of(1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3)), 5).evaluate(6, 0.25, 5);
        assertArrayEquals(unrolled, splines(meshOf(List.of(1, 3)).periodic(), 5).evaluate(0, 0.25, 5));
    }

    @Test
    void lagrangeFunctionsAreNodal() {
        double[] nodes = Quadrature.gaussLobatto(11).nodes();
        Space space = new LagrangeFamily().space(Mesh.uniform(0, 1, 2), 10, Parameters.none());
        for (int i = 0; i < nodes.length; i++) {
            double[] unit = new double[nodes.length];
            unit[i] = 1;
            assertArrayEquals(unit, space.evaluate(1, nodes[i], 0)[0], 0);
        }
    }

    @Test
    void badArgumentsAreRefused() {
        Mesh mesh = Mesh.uniform(0, 1, 4);
        assertEquals(
                "continuity must be between 0 and 2 at degree 3, got 3",
                assertThrows(IllegalArgumentException.class, () -> new BsplineFamily().space(mesh, 3, continuity(3)))
                        .getMessage());
        for (BasisFamily family : FAMILIES) {
            Space space = family.space(mesh, 3, Parameters.none());
            assertThrows(IllegalArgumentException.class, () -> family.space(mesh, 0, Parameters.none()));
            assertThrows(IllegalArgumentException.class, () -> space.evaluate(0, 1.5, 0));
            assertThrows(IllegalArgumentException.class, () -> space.evaluate(0, 0.5, 4));
            assertThrows(IndexOutOfBoundsException.class, () -> space.evaluate(4, 0.5, 0));
        }
    }

    @Property(seed = "1", tries = 200)
    void functionsSumToOne(
            @ForAll @Size(min = 1, max = 12) List<@IntRange(min = 1, max = 1000) Integer> widths,
            @ForAll @IntRange(min = 1, max = 10) int degree,
            @ForAll @DoubleRange(min = 0, max = 1) @Scale(6) double t,
            @ForAll boolean periodic) {
        Mesh mesh = periodic ? meshOf(widths).periodic() : meshOf(widths);
        for (BasisFamily family : FAMILIES) {
            Space space = family.space(mesh, degree, Parameters.none());
            for (int element = 0; element < mesh.elements(); element++) {
                assertEquals(1, Arrays.stream(space.evaluate(element, t, 0)[0]).sum(), 2e-15);
            }
        }
    }

    @Property(seed = "2", tries = 150)
    void derivativesAgreeWithTheDefinitionIn34Digits(
            @ForAll @Size(min = 1, max = 22) List<@IntRange(min = 1, max = 4) Integer> widths,
            @ForAll @IntRange(min = 1, max = 10) int degree,
            @ForAll @IntRange(min = 0, max = 21) int place,
            @ForAll @IntRange(min = 0, max = 9) int smoothness,
            @ForAll @DoubleRange(min = 0, max = 1) @Scale(6) double t) {
        Mesh mesh = meshOf(widths);
        int element = place % mesh.elements();
        int continuity = degree - 1 - smoothness % degree;
        Space space = new BsplineFamily().space(mesh, degree, continuity(continuity));
        List<BigDecimal> knots = new ArrayList<>();
        for (int point = 0; point <= mesh.elements(); point++) {
            int copies = point % mesh.elements() == 0 ? degree + 1 : degree - continuity;
            knots.addAll(Collections.nCopies(copies, new BigDecimal(mesh.point(point))));
        }
        assertEquals(knots.size() - degree - 1, space.size());
        double[][] table = space.evaluate(element, t, degree);
        for (int order = 0; order <= degree; order++) {
            double[] exact = definition(knots, space.firstFunction(element), degree, order, t);
            double largest = Arrays.stream(exact).map(Math::abs).max().orElseThrow();
            assertTrue(largest > 0);
            assertArrayEquals(exact, table[order], 8 * Math.ulp(1.0) * largest);
        }
    }

    /** The recursion of Cox and de Boor on the global knots, for the functions from {@code first} on. */
    private static double[] definition(List<BigDecimal> knots, int first, int degree, int order, double t) {
        BigDecimal width = knots.get(first + degree + 1).subtract(knots.get(first + degree));
        BigDecimal x = knots.get(first + degree).add(width.multiply(new BigDecimal(t)));
        BigDecimal[] b = new BigDecimal[degree + 2];
        Arrays.fill(b, BigDecimal.ZERO);
        b[degree] = BigDecimal.ONE;
        for (int q = 1; q <= degree; q++) {
            BigDecimal rate = width.multiply(BigDecimal.valueOf(q));
            boolean differentiated = q > degree - order;
            for (int i = 0; i <= degree; i++) {
                List<BigDecimal> own = knots.subList(first + i, first + i + q + 2);
                BigDecimal rising = differentiated ? rate : x.subtract(own.get(0));
                BigDecimal falling =
                        differentiated ? rate.negate() : own.get(q + 1).subtract(x);
                b[i] = ratio(rising.multiply(b[i]), own.get(q).subtract(own.get(0)))
                        .add(ratio(falling.multiply(b[i + 1]), own.get(q + 1).subtract(own.get(1))));
            }
        }
        return Arrays.stream(b, 0, degree + 1)
                .mapToDouble(BigDecimal::doubleValue)
                .toArray();
    }

    private static BigDecimal ratio(BigDecimal top, BigDecimal bottom) {
        return bottom.signum() == 0 ? BigDecimal.ZERO : top.divide(bottom, MathContext.DECIMAL128);
    }
}
