package iga.method;

import static org.junit.jupiter.api.Assertions.assertEquals;

import iga.api.method.Method;
import iga.api.problem.Boundary;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Reference tables, and what the tests of the method share. */
final class Reference {
    static final double PI_SQUARED = Math.PI * Math.PI;

    private Reference() {}

    static List<List<String>> rows(String name) {
        try (InputStream in = Reference.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .skip(1)
                    .map(line -> List.of(line.split(",")))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The whole spectra of a table whose last columns are index and eigenvalue, by the columns before those. */
    static Map<List<String>, double[]> spectra(String name) {
        return rows(name).stream()
                .collect(Collectors.groupingBy(
                        row -> row.subList(0, row.size() - 2),
                        LinkedHashMap::new,
                        Collectors.collectingAndThen(
                                Collectors.toList(),
                                rows -> rows.stream()
                                        .mapToDouble(row -> Double.parseDouble(row.get(row.size() - 1)))
                                        .toArray())));
    }

    static Problem unitBox(int dimension) {
        return Problem.on(Collections.nCopies(dimension, Interval.of(0, 1)).toArray(Interval[]::new));
    }

    static Method mesh(int degree, int... elements) {
        return Method.defaults().withDegree(degree).withElements(elements);
    }

    /** The method in a row that begins with degree, elements, quadrature and penalty. */
    static Method method(List<String> row) {
        return mesh(Integer.parseInt(row.get(0)), Integer.parseInt(row.get(1)))
                .withQuadrature(row.get(2))
                .withPenalty(row.get(3));
    }

    static Boundary boundary(String name) {
        return name.equals("neumann") ? Boundary.neumann() : Boundary.dirichlet();
    }

    static double[] timesPiSquared(double... multiples) {
        return Arrays.stream(multiples).map(m -> m * PI_SQUARED).toArray();
    }

    /** Each value is held relative to its own size, but zero relative to the next. */
    static void assertClose(double[] expected, double[] actual, double tolerance, Object what) {
        assertEquals(expected.length, actual.length, what::toString);
        for (int j = 0; j < expected.length; j++) {
            double scale = Math.abs(expected[j]) < 1e-20 ? Math.abs(expected[j + 1]) : Math.abs(expected[j]);
            int mode = j + 1;
            assertEquals(expected[j], actual[j], tolerance * scale, () -> what + ", value " + mode);
        }
    }
}
