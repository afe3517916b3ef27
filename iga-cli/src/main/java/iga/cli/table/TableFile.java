package iga.cli.table;

import iga.api.problem.Bounds;
import iga.api.problem.Coefficient;
import iga.api.problem.Interpolant;
import iga.cli.table.Sheet.Row;
import iga.cli.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The function that two columns of a file tabulate. Whatever it refuses, it names the line. */
public final class TableFile implements Coefficient.Piecewise {
    private final Path file;
    private final Row lowest;
    private final Row highest;
    private final Interpolant interpolant;

    private TableFile(Path file, List<Row> ascending, boolean linear) {
        this.file = file;
        this.lowest = ascending.get(0);
        this.highest = ascending.get(ascending.size() - 1);
        double[] points = ascending.stream().mapToDouble(Row::abscissa).toArray();
        double[] values = ascending.stream().mapToDouble(Row::value).toArray();
        this.interpolant = linear ? Interpolant.linear(points, values) : Interpolant.cubic(points, values);
    }

    /**
     * Reads a file whose abscissas ascend or descend, to be joined by straight lines or by a cubic spline.
     *
     * @param warnings is told if the first row was read as data but may be a header
     */
    public static TableFile read(Path file, String name, Columns columns, boolean linear, Consumer<String> warnings) {
        Sheet.Content content = Sheet.ofFunction(file, TextFile.read(file, Sheet.MAX_BYTES), name, columns);
        List<Row> rows = new ArrayList<>(content.rows());
        if (rows.size() < 2) {
            throw new IllegalArgumentException(
                    file + ":" + rows.get(0).line() + ": a table needs at least two rows, got one");
        }
        if (content.doubt().isPresent()) {
            Sheet.Doubt doubt = content.doubt().get();
            if (!Sheet.startsSorted(rows)) {
                throw new IllegalArgumentException(doubt.message() + "; as data it is out of order");
            }
            if (!doubt.wholeNumbers()) {
                warnings.accept(doubt.message() + "; it was read as data");
            }
        }
        boolean descending = rows.get(1).abscissa() < rows.get(0).abscissa();
        for (int i = 1; i < rows.size(); i++) {
            Row row = rows.get(i);
            Row above = rows.get(i - 1);
            String place = file + ":" + row.line() + ": the abscissa " + row.abscissa();
            if (row.abscissa() == above.abscissa()) {
                String advice = row.value() == above.value()
                        ? " with the same value; delete one of the two rows"
                        : "; write a jump with step() in the formula";
                throw new IllegalArgumentException(place + " is repeated from line " + above.line() + advice);
            }
            if ((row.abscissa() < above.abscissa()) != descending) {
                throw new IllegalArgumentException(place + " is out of order after " + above.abscissa()
                        + "; the abscissas must be sorted, and :abscissa=2 takes them from column 2");
            }
        }
        if (descending) {
            Collections.reverse(rows);
        }
        return new TableFile(file, rows, linear);
    }

    @Override
    public double[] knots(double from, double to) {
        return interpolant.knots(from, to);
    }

    @Override
    public Optional<Bounds> bounds(double from, double to) {
        return interpolant.bounds(from, to);
    }

    @Override
    public double applyAsDouble(double x) {
        try {
            return interpolant.applyAsDouble(x);
        } catch (IllegalArgumentException outside) {
            Row end = x < lowest.abscissa() ? lowest : highest;
            throw new IllegalArgumentException(
                    file + ":" + end.line() + ": the table ends at " + end.abscissa() + ", but a value is needed at "
                            + x + "; a table is never extrapolated",
                    outside);
        }
    }
}
