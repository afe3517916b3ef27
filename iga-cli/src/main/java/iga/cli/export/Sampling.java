package iga.cli.export;

import iga.api.method.Method;
import iga.api.problem.Problem;
import iga.api.result.Eigenfunction;
import iga.api.result.Spectrum;
import iga.api.spi.Mesh;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Points that cover a whole domain: a grid on each patch, whose points are numbered in turn. A point of an interface
 * appears once for each patch that it belongs to. Extents are those of a solution's meshes, which are finite.
 */
public record Sampling(List<Grid> grids) {
    /** By dimension, the fewest and the most intervals on an axis of the default grid of a single patch. */
    private static final int[] LEAST_INTERVALS = {200, 64, 32};

    private static final int[] MOST_INTERVALS = {1_000_000, 1000, 100};

    /** Intervals on which the lengths of a patch's axes are measured. */
    private static final int RULER_INTERVALS = 8;

    /** However short an axis of a patch is, a picture takes so many intervals on it. */
    private static final int LEAST_PICTURE_INTERVALS = 6;

    /** Returns equally spaced points on each patch, faces included: one count for all axes, or one for each. */
    public static Sampling uniform(Spectrum spectrum, int... points) {
        return of(spectrum.problem(), axis -> equalParts(spectrum.method(), axis, points[axis % points.length] - 1));
    }

    /** Returns the points of a solution's mesh, with each element cut into enough parts for a smooth picture. */
    public static Sampling fitting(Spectrum spectrum) {
        return fitting(spectrum.problem(), spectrum.method());
    }

    /** Returns the same for a method that has its meshes. */
    public static Sampling fitting(Problem problem, Method method) {
        int dimension = problem.dimension();
        double patchesAcross = Math.pow(problem.patches(), 1.0 / dimension);
        int least = (int) Math.ceil(LEAST_INTERVALS[dimension - 1] / patchesAcross);
        int most = (int) Math.ceil(MOST_INTERVALS[dimension - 1] / patchesAcross);
        return of(problem, axis -> {
            Mesh mesh = method.meshes().get(axis);
            int elements = mesh.elements();
            int parts = Math.max(method.degrees().get(axis), (least + elements - 1) / elements);
            return elements > most ? equalParts(method, axis, most) : mesh.subdivided(Math.min(parts, most / elements));
        });
    }

    /** Returns so many intervals on each axis of a single patch. Several patches share them by their physical lengths. */
    public static Sampling across(Spectrum spectrum, int intervals) {
        if (spectrum.problem().patches() == 1) {
            return uniform(spectrum, intervals + 1);
        }
        int dimension = spectrum.problem().dimension();
        List<Grid> rulers = uniform(spectrum, RULER_INTERVALS + 1).grids;
        double[] lengths = new double[rulers.size() * dimension];
        double volume = 0;
        for (int patch = 0; patch < rulers.size(); patch++) {
            double[][] positions = rulers.get(patch).positions();
            double product = 1;
            for (int axis = 0; axis < dimension; axis++) {
                lengths[patch * dimension + axis] = length(positions, axis);
                product *= lengths[patch * dimension + axis];
            }
            volume += product;
        }
        double step = Math.pow(volume, 1.0 / dimension) / intervals;
        return of(
                spectrum.problem(),
                axis -> equalParts(spectrum.method(), axis, (int)
                        Math.max(LEAST_PICTURE_INTERVALS, Math.min(intervals, lengths[axis] / step))));
    }

    /** The length that an axis would have if all its intervals were as long as the longest. */
    private static double length(double[][] positions, int axis) {
        int stride = (int) Math.pow(RULER_INTERVALS + 1, axis);
        double longest = 0;
        for (int point = 0; point < positions.length; point++) {
            double distance = 0;
            for (int i = 0; i < positions[point].length && point / stride % (RULER_INTERVALS + 1) > 0; i++) {
                distance = Math.hypot(distance, positions[point][i] - positions[point - stride][i]);
            }
            longest = Math.max(longest, distance);
        }
        return RULER_INTERVALS * longest;
    }

    private static Mesh equalParts(Method method, int axis, int intervals) {
        Mesh mesh = method.meshes().get(axis);
        return Mesh.uniform(mesh.point(0), mesh.point(mesh.elements()), intervals);
    }

    /** Axes are counted through the patches in turn, as the meshes of a solution are. */
    private static Sampling of(Problem problem, IntFunction<Mesh> meshOfAxis) {
        return new Sampling(IntStream.range(0, problem.patches())
                .mapToObj(patch ->
                        Grid.of(problem, patch, axis -> meshOfAxis.apply(patch * problem.dimension() + axis)))
                .toList());
    }

    /** Returns the number of points. */
    public long size() {
        return grids.stream().mapToLong(Grid::size).sum();
    }

    /** Returns where each point lies. */
    public double[][] positions() {
        return grids.stream().flatMap(grid -> Arrays.stream(grid.positions())).toArray(double[][]::new);
    }

    /** Returns a function's value at each point. */
    public double[] values(Eigenfunction function) {
        return grids.stream()
                .flatMapToDouble(grid -> Arrays.stream(grid.values(function)))
                .toArray();
    }

    /** Cuts the points, in their order, into grids on which so many functions fit in memory together. */
    Iterable<Grid> slabs(long functions) {
        return () -> grids.stream().flatMap(grid -> grid.slabs(functions)).iterator();
    }
}
