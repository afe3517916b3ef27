package iga.coupled;

import static org.junit.jupiter.api.Assertions.assertEquals;

import iga.api.problem.Geometry;
import iga.api.problem.Knots;
import iga.api.problem.Problem;
import iga.cli.geometry.GeometryFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;

/** Domains and a comparison that the tests of coupled problems share. */
final class Shapes {
    private Shapes() {}

    static Problem example(String name) {
        return Problem.on(GeometryFile.read(Path.of("..", "examples", "geometry", name + ".txt")));
    }

    /** The multilinear patch with these corners, the first direction running fastest. */
    static Geometry multilinear(double[]... corners) {
        double[] weights = new double[corners.length];
        Arrays.fill(weights, 1);
        return Geometry.nurbs(Collections.nCopies(corners[0].length, Knots.of(1, 0, 0, 1, 1)), corners, weights);
    }

    /** Compares the leading values, relative to each expected one. */
    static void assertClose(double[] expected, double[] actual, double tolerance) {
        for (int j = 0; j < expected.length; j++) {
            assertEquals(expected[j], actual[j], tolerance * Math.abs(expected[j]), "mode " + (j + 1));
        }
    }
}
