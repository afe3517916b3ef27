package iga.domain;

import iga.api.problem.Boundary;
import iga.api.problem.Domain;
import iga.api.problem.Domain.Side;
import iga.api.problem.Face;
import iga.api.problem.Geometry;
import iga.api.problem.Knots;
import iga.api.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A random box, cut into patches that are turned, mirrored and shuffled, each with its own knots and degrees. The whole
 * is then moved and reflected in space. Each wall is fixed or free, so the modes are products of sines and cosines.
 */
final class CutBox {
    private final Random random;
    private final int dimension;

    /** For each axis, the walls and the cuts between them. */
    private final double[][] cuts;

    /** For the walls x0, x1, y0 and so on. */
    private final boolean[] fixed;

    private final double[] mirrorNormal;
    private final double[] offset;
    private final List<Geometry> patches = new ArrayList<>();
    private final List<List<Side>> walls = new ArrayList<>();

    CutBox(long seed, int dimension, int physicalDimension) {
        random = new Random(seed * 7919);
        this.dimension = dimension;
        mirrorNormal = random.doubles(physicalDimension, -1, 1).toArray();
        offset = random.doubles(physicalDimension, -3, 3).toArray();
        cuts = new double[dimension][];
        fixed = new boolean[2 * dimension];
        List<int[]> cells = List.of(new int[dimension]);
        for (int axis = 0; axis < dimension; axis++) {
            int slices = random.nextInt(axis == 0 ? 2 : 1, dimension == 2 ? 4 : 3);
            cuts[axis] = DoubleStream.iterate(0, at -> at + random.nextDouble(0.4, 1))
                    .limit(slices + 1)
                    .toArray();
            cells = sliced(cells, axis, slices);
        }
        for (int wall = 0; wall < fixed.length; wall++) {
            fixed[wall] = wall == 0 || random.nextBoolean();
            walls.add(new ArrayList<>());
        }
        Collections.shuffle(cells, random);
        cells.forEach(this::addPatch);
    }

    private static List<int[]> sliced(List<int[]> cells, int axis, int slices) {
        List<int[]> sliced = new ArrayList<>();
        for (int[] cell : cells) {
            for (int slice = 0; slice < slices; slice++) {
                sliced.add(cell.clone());
                sliced.get(sliced.size() - 1)[axis] = slice;
            }
        }
        return sliced;
    }

    private void addPatch(int[] cell) {
        List<Integer> boxAxes =
                new ArrayList<>(IntStream.range(0, dimension).boxed().toList());
        Collections.shuffle(boxAxes, random);
        List<Knots> knots = new ArrayList<>();
        double[][] lines = new double[dimension][];
        for (int axis = 0; axis < dimension; axis++) {
            int boxAxis = boxAxes.get(axis);
            int degree = random.nextInt(1, 3);
            double[] shares = knotShares(degree);
            double start = random.nextInt(-2, 3);
            double length = random.nextDouble(0.5, 2);
            knots.add(Knots.of(
                    degree,
                    Arrays.stream(shares).map(share -> start + length * share).toArray()));
            int flip = random.nextInt(2);
            double from = cuts[boxAxis][cell[boxAxis] + flip];
            double to = cuts[boxAxis][cell[boxAxis] + 1 - flip];
            // Control points at Greville's abscissae give a linear map.
            lines[axis] = IntStream.range(1, shares.length - degree)
                    .mapToDouble(k -> from
                            + (to - from) * Arrays.stream(shares, k, k + degree).sum() / degree)
                    .toArray();
            for (int end = 0; end < 2; end++) {
                if (cell[boxAxis] + end == end * (cuts[boxAxis].length - 1)) {
                    Face face = end == flip ? Face.lower(axis) : Face.upper(axis);
                    walls.get(2 * boxAxis + end).add(new Side(patches.size(), face));
                }
            }
        }
        double[][] points =
                new double[Arrays.stream(lines).mapToInt(line -> line.length).reduce(1, (a, b) -> a * b)][];
        for (int n = 0; n < points.length; n++) {
            double[] inBox = new double[dimension];
            for (int axis = 0, rest = n; axis < dimension; rest /= lines[axis++].length) {
                inBox[boxAxes.get(axis)] = lines[axis][rest % lines[axis].length];
            }
            points[n] = inSpace(inBox);
        }
        patches.add(Geometry.nurbs(
                knots,
                points,
                DoubleStream.generate(() -> 1).limit(points.length).toArray()));
    }

    /** An open knot vector from 0 to 1, now and then with an inner knot that its neighbours need not have. */
    private double[] knotShares(int degree) {
        int inner = random.nextInt(2 * dimension) == 0 ? 1 : 0;
        double[] shares = new double[2 * degree + 2 + inner];
        Arrays.fill(shares, degree + 1, shares.length, 1);
        Arrays.fill(shares, degree + 1, degree + 1 + inner, random.nextInt(1, 4) / 4.0);
        return shares;
    }

    /** Where a point of the box lies once it is reflected and moved. */
    double[] inSpace(double[] inBox) {
        double[] point = Arrays.copyOf(inBox, offset.length);
        double along = IntStream.range(0, point.length)
                        .mapToDouble(i -> point[i] * mirrorNormal[i])
                        .sum()
                / Arrays.stream(mirrorNormal).map(part -> part * part).sum();
        Arrays.setAll(point, i -> point[i] - 2 * along * mirrorNormal[i] + offset[i]);
        return point;
    }

    Problem problem() {
        Problem problem = Problem.on(Domain.of(patches).withBoundaries(walls));
        for (int wall = 0; wall < fixed.length; wall++) {
            problem = fixed[wall] ? problem : problem.withBoundary(wall + 1, Boundary.neumann());
        }
        return problem;
    }

    private double length(int axis) {
        return cuts[axis][cuts[axis].length - 1];
    }

    /** Each fixed wall adds a quarter of a wave. */
    private double waveNumber(int axis, int index) {
        return (index + (fixed[2 * axis] ? 0.5 : 0) + (fixed[2 * axis + 1] ? 0.5 : 0)) * Math.PI / length(axis);
    }

    double[] eigenvalues(int count) {
        double[] sums = {0};
        for (int axis = 0; axis < dimension; axis++) {
            int along = axis;
            sums = Arrays.stream(sums)
                    .flatMap(sum -> IntStream.range(0, count).mapToDouble(k -> sum + Math.pow(waveNumber(along, k), 2)))
                    .sorted()
                    .limit(count)
                    .toArray();
        }
        return sums;
    }

    double[] anyPoint() {
        return IntStream.range(0, dimension)
                .mapToDouble(axis -> random.nextDouble(length(axis)))
                .toArray();
    }

    /** The lowest mode, which is positive and has norm 1. */
    double groundMode(double[] inBox) {
        double value = 1;
        for (int axis = 0; axis < dimension; axis++) {
            double phase = waveNumber(axis, 0) * inBox[axis];
            value *= (fixed[2 * axis] ? Math.sin(phase) : Math.cos(phase))
                    * Math.sqrt((waveNumber(axis, 0) == 0 ? 1 : 2) / length(axis));
        }
        return value;
    }
}
