package iga.cli.paper;

import iga.api.method.Context;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.study.Comparison;
import iga.cli.output.Csv;
import iga.cli.plot.SpectrumPlot;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.List;

/**
 * One of the paper's figures: the errors of the whole spectrum at degrees 3 to 5, with and without its method.
 *
 * @param title what it shows
 * @param png the picture
 * @param csv its points
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and never shared outside this package
record SpectrumFigure(String title, byte[] png, byte[] csv) {
    static SpectrumFigure draw(int dimension, Context context) throws IOException {
        int elements = dimension == 1 ? 100 : 20;
        String title = "Eigenvalue errors in " + dimension + "D on "
                + String.join(" × ", Collections.nCopies(dimension, Integer.toString(elements))) + " elements";
        SpectrumPlot plot = new SpectrumPlot(title, 3);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Csv csv = new Csv(bytes);
        csv.row(List.of("degree", "index", "unknowns", "plain_relative_error", "relative_error"));
        for (int degree = 3; degree <= 5; degree++) {
            List<Method> methods = List.of(Paper.plain(degree, elements), Paper.method(degree, elements));
            Comparison comparison = Comparison.of(Paper.problem(dimension), methods, Modes.lowest(1), context);
            int unknowns = (int) comparison.entries().get(0).spectrum().unknowns();
            double[][] errors = new double[methods.size()][unknowns];
            plot.add(
                    "degree " + degree,
                    comparison,
                    List.of("plain IGA", "optimal blend and boundary penalty"),
                    (entry, mode, error) -> errors[entry][(int) mode - 1] = error);
            for (int i = 0; i < unknowns; i++) {
                csv.integer(degree)
                        .integer(i + 1L)
                        .integer(unknowns)
                        .number(errors[0][i])
                        .number(errors[1][i])
                        .endRow();
            }
        }
        return new SpectrumFigure(title, plot.figure().png(), bytes.toByteArray());
    }
}
