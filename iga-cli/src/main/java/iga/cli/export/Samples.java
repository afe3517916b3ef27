package iga.cli.export;

import iga.api.result.Eigenfunction;
import iga.api.spi.Workers;
import iga.cli.output.Csv;
import iga.cli.report.Component;
import iga.cli.report.Listing;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** Writes mode shapes as CSV: a row for each point, with its physical position and then a column for each component of each mode. */
public final class Samples {
    private Samples() {}

    /** Writes all the modes held. */
    public static void write(OutputStream out, Listing modes, Sampling points, Workers workers) throws IOException {
        Csv csv = new Csv(out);
        List<String> header = new ArrayList<>(
                List.of("x", "y", "z").subList(0, modes.spectrum().problem().physicalDimension()));
        List<Eigenfunction> functions = new ArrayList<>();
        for (long mode : modes.modes()) {
            Eigenfunction function = modes.eigenfunction(mode);
            for (Component component : Component.allOf(modes.spectrum().problem())) {
                header.add(component.after("mode_" + mode, "_"));
                functions.add(function.component(component.index()));
            }
        }
        csv.row(header);
        long done = 0;
        for (Grid slab : points.slabs(functions.size())) {
            workers.report("writing samples", (double) done / points.size());
            List<double[]> columns = functions.stream().map(slab::values).toList();
            double[][] positions = slab.positions();
            for (int point = 0; point < positions.length; point++) {
                for (double coordinate : positions[point]) {
                    csv.number(coordinate);
                }
                for (double[] column : columns) {
                    csv.number(column[point] + 0.0); // so that a wall reads 0.0, never -0.0
                }
                csv.endRow();
            }
            done += slab.size();
        }
    }
}
