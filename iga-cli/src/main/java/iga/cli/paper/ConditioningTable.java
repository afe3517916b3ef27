package iga.cli.paper;

import iga.api.method.Context;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.result.Spectrum;
import iga.api.study.Comparison;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Table 4: the ends of the spectrum and the condition numbers, for plain IGA and for the paper's method. */
final class ConditioningTable {
    /** The elements on an axis, by dimension. */
    private static final int[] ELEMENTS = {100, 48, 16};

    private ConditioningTable() {}

    static CheckedTable check(Paper paper, Context context) {
        List<CheckedTable.Line> lines = new ArrayList<>();
        for (List<String> row : Paper.rows(paper.conditioning())) {
            int dimension = Integer.parseInt(row.get(0));
            int degree = Integer.parseInt(row.get(1));
            int elements = ELEMENTS[dimension - 1];
            List<Method> methods = List.of(Paper.plain(degree, elements), Paper.method(degree, elements));
            List<Comparison.Entry> entries = Comparison.of(Paper.problem(dimension), methods, Modes.lowest(1), context)
                    .entries();
            Spectrum plain = entries.get(0).spectrum();
            Comparison.Entry improved = entries.get(1);
            double[] computed = {
                plain.lambdaMin(),
                plain.lambdaMax(),
                improved.spectrum().lambdaMax(),
                plain.conditionNumber().orElseThrow(),
                improved.spectrum().conditionNumber().orElseThrow(),
                improved.reductionRatio().orElseThrow(),
                improved.reductionPercentage().orElseThrow()
            };
            lines.add(new CheckedTable.Line(
                    List.of(row.get(0), row.get(1), Integer.toString(elements)),
                    IntStream.range(0, computed.length)
                            .mapToObj(i -> Check.of(row.get(2 + i), computed[i]))
                            .toList()));
        }
        return new CheckedTable(
                "Extreme eigenvalues and condition numbers",
                List.of("dimension", "degree", "elements"),
                List.of(
                        "plain lambda_min",
                        "plain lambda_max",
                        "lambda_max",
                        "plain condition number",
                        "condition number",
                        "reduction ratio",
                        "reduction percentage"),
                lines);
    }
}
