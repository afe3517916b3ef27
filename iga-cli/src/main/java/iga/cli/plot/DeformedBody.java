package iga.cli.plot;

import iga.api.form.Field;
import iga.api.problem.Boundary;
import iga.api.problem.Face;
import iga.api.problem.Problem;
import iga.api.result.Eigenfunction;
import iga.cli.export.Grid;
import iga.cli.export.Sampling;
import iga.cli.report.Component;
import iga.cli.report.Listing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;

/** A body as one mode displaces it, coloured by the size of the displacement. In 3D its surface is seen from an angle. */
final class DeformedBody {
    /** The greatest displacement is drawn as this share of the body's greatest extent. */
    private static final double AMPLITUDE = 0.06;

    private static final int INTERVALS_IN_2D = 240;
    private static final int INTERVALS_IN_3D = 80;

    private final double[][] positions;

    /** The size of the displacement at each point, as a share of the greatest. */
    private final double[] sizes;

    private DeformedBody(Sampling points, Eigenfunction mode) {
        positions = points.positions();
        sizes = new double[positions.length];
        double[][] displacement = new double[mode.components()][];
        Arrays.setAll(displacement, axis -> points.values(mode.component(axis)));
        for (double[] component : displacement) {
            Arrays.setAll(sizes, point -> Math.hypot(sizes[point], component[point]));
        }
        double peak = Math.max(Double.MIN_NORMAL, Curves.peak(sizes)); // a mode may leave the whole surface at rest
        double length = AMPLITUDE * greatestExtent(positions);
        for (int point = 0; point < sizes.length; point++) {
            sizes[point] /= peak;
            for (int axis = 0; axis < displacement.length; axis++) {
                positions[point][axis] += length * (displacement[axis][point] / peak);
            }
        }
    }

    private static double greatestExtent(double[][] positions) {
        return Arrays.stream(Surface.extent(positions))
                .mapToDouble(range -> range[1] - range[0])
                .max()
                .orElseThrow();
    }

    /** Whether the only field is a vector named displacement, of a body that is flat or in 3D, and shows its motion. */
    static boolean suits(Problem problem) {
        List<Field> fields = problem.declaration().fields();
        return fields.size() == 1
                && fields.get(0).name().equals("displacement")
                && Component.isVector(fields.get(0), problem)
                && problem.dimension() == problem.physicalDimension()
                && (problem.dimension() == 2 || hasFaceThatMoves(problem));
    }

    private static boolean hasFaceThatMoves(Problem problem) {
        if (problem.domain().isEmpty() || problem.domain().get().boundaries().isEmpty()) {
            return Arrays.stream(Face.values())
                    .anyMatch(face -> problem.onPatch(0).boundary(face).kind() != Boundary.Kind.DIRICHLET);
        }
        return problem.domain().get().boundaries().stream()
                .flatMap(List::stream)
                .anyMatch(side -> problem.boundary(side).kind() != Boundary.Kind.DIRICHLET);
    }

    static Figure of(Listing listing, long[] modes, LongFunction<String> label, String title) {
        boolean flat = listing.spectrum().problem().dimension() == 2;
        Sampling points = flat
                ? ModePlot.surfacePoints(listing, INTERVALS_IN_2D)
                : faces(Sampling.across(listing.spectrum(), INTERVALS_IN_3D));
        int columns = ModePlot.columns(modes.length);
        int width = Math.min(flat ? 1100 : 800, 1800 / columns);
        int height = flat ? HeatMap.height(Surface.extent(points.positions()), width) : width;
        Figure figure = new Figure(title, columns, width, height);
        for (long mode : modes) {
            DeformedBody body = new DeformedBody(points, listing.eigenfunction(mode));
            figure.add(
                    flat
                            ? new HeatMap(
                                    label.apply(mode),
                                    () -> Surface.flat(points.grids(), body.positions, body.sizes, 0, 1),
                                    1)
                            : SurfaceView.oneSide(label.apply(mode), points, body.positions, body.sizes));
        }
        figure.showColorBarOfSizes();
        return figure;
    }

    /** The six faces of every patch. Those inside the body are painted over. */
    private static Sampling faces(Sampling volume) {
        List<Grid> faces = new ArrayList<>();
        for (Grid grid : volume.grids()) {
            for (int axis = 0; axis < 3; axis++) {
                double[] along = grid.along(axis);
                faces.addAll(List.of(grid.with(axis, along[0]), grid.with(axis, along[along.length - 1])));
            }
        }
        return new Sampling(faces);
    }
}
