package iga.outliers;

import iga.api.problem.Boundary;
import iga.api.problem.Domain;
import iga.api.problem.Geometry;
import iga.api.problem.Knots;
import iga.api.problem.Problem;
import iga.api.spi.Mesh;
import iga.cli.geometry.GeometryFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Domains whose maps are not orthogonal, though their eigenvalues are known. */
final class Maps {
    private Maps() {}

    static Problem example(String name) {
        return Problem.on(GeometryFile.read(Path.of("..", "examples", "geometry", name + ".txt")));
    }

    /** The unit square, mapped onto itself with lines that meet its sides at an angle. */
    static Geometry skew() {
        return square(1.0 / 8, 1.0 / 6, 0, 0);
    }

    /** The same family with other amplitudes: two that shear, and two that stretch. */
    static Geometry square(double shearX, double shearY, double stretchX, double stretchY) {
        return new Geometry() {
            @Override
            public int dimension() {
                return 2;
            }

            @Override
            public Mesh spans(int axis) {
                return Mesh.of(0, 1);
            }

            @Override
            public double[] position(double... t) {
                return new double[] {
                    t[0] + Math.sin(Math.PI * t[0]) * (shearX * (2 * t[1] - 1) + stretchX),
                    t[1] + Math.sin(Math.PI * t[1]) * (shearY * (1 - 2 * t[0]) + stretchY)
                };
            }

            @Override
            public double[][] jacobian(double... t) {
                return new double[][] {
                    {
                        1 + Math.PI * Math.cos(Math.PI * t[0]) * (shearX * (2 * t[1] - 1) + stretchX),
                        2 * shearX * Math.sin(Math.PI * t[0])
                    },
                    {
                        -2 * shearY * Math.sin(Math.PI * t[1]),
                        1 + Math.PI * Math.cos(Math.PI * t[1]) * (shearY * (1 - 2 * t[0]) + stretchY)
                    }
                };
            }
        };
    }

    /**
     * The unit square as two patches on a slanted interface. The second is turned by a right angle and mirrored, and its
     * parameters have other ranges.
     */
    static Domain cutSquare() {
        return Domain.of(List.of(
                multilinear(1, new double[][] {{0, 0}, {0.35, 0}, {0, 1}, {0.65, 1}}), multilinear(3, new double[][] {
                    {1, 1}, {1, 0}, {0.65, 1}, {0.35, 0}
                })));
    }

    /** The unit cube likewise, with the two axes along the interface exchanged. */
    static Domain cutCube() {
        return Domain.of(List.of(
                multilinear(1, new double[][] {
                    {0, 0, 0}, {0.3, 0, 0}, {0, 1, 0}, {0.6, 1, 0}, {0, 0, 1}, {0.4, 0, 1}, {0, 1, 1}, {0.7, 1, 1}
                }),
                multilinear(2, new double[][] {
                    {0.4, 0, 1}, {0.3, 0, 0}, {0.7, 1, 1}, {0.6, 1, 0}, {1, 0, 1}, {1, 0, 0}, {1, 1, 1}, {1, 1, 0}
                })));
    }

    static Geometry multilinear(double range, double[][] corners) {
        double[] weights = new double[corners.length];
        Arrays.fill(weights, 1);
        return Geometry.nurbs(
                Collections.nCopies(corners[0].length, Knots.of(1, 0, 0, range, range)), corners, weights);
    }

    /** The lowest eigenvalues of the unit square, with sines from 1 or cosines from 0. */
    static double[] squareEigenvalues(Boundary boundary, int count) {
        int least = boundary.equals(Boundary.dirichlet()) ? 1 : 0;
        return IntStream.range(0, count * count)
                .mapToDouble(n -> Math.pow(Math.PI * Math.hypot(least + n % count, least + Math.floorDiv(n, count)), 2))
                .sorted()
                .limit(count)
                .toArray();
    }
}
