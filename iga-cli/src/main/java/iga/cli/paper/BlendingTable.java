package iga.cli.paper;

import iga.api.method.Context;
import iga.api.spi.Parameters;
import iga.api.spi.Quadrature;
import iga.api.spi.QuadratureRule;
import iga.cli.output.Numbers;
import java.util.ArrayList;
import java.util.List;

/** Table 1: the optimal blending parameter for each degree. */
final class BlendingTable {
    private BlendingTable() {}

    static CheckedTable check(Paper paper, Context context) {
        QuadratureRule optimal = context.plugins().find(QuadratureRule.class, "optimal");
        List<CheckedTable.Line> lines = new ArrayList<>();
        for (List<String> row : Paper.rows(paper.blending())) {
            int degree = Integer.parseInt(row.get(0));
            // Gauss is exact on t^(2p), so the blend's error there is 1 - eta times Lobatto's.
            double eta = 1
                    - optimal.quadrature(degree, Parameters.none()).defect().orElseThrow()
                            / Quadrature.gaussLobatto(degree + 1).defect().orElseThrow();
            lines.add(new CheckedTable.Line(row.subList(0, 1), List.of(check(row.get(1), eta, degree))));
        }
        return new CheckedTable("Optimal blending parameters", List.of("degree"), List.of("eta"), lines);
    }

    private static Check check(String printed, double eta, int degree) {
        if (equal(printed, eta)) {
            return new Check(printed, eta, Verdict.AGREES, "");
        }
        for (int i = 1; i < printed.length(); i++) {
            String swapped =
                    printed.substring(0, i - 1) + printed.charAt(i) + printed.charAt(i - 1) + printed.substring(i + 1);
            if (Character.isDigit(printed.charAt(i - 1))
                    && Character.isDigit(printed.charAt(i))
                    && equal(swapped, eta)) {
                // The h^(2p) term of the eigenvalue error is linear in eta, and is plain IGA's at eta = 1.
                double left = 100 * Math.abs((value(printed) - eta) / (1 - eta));
                return new Check(
                        printed,
                        eta,
                        Verdict.MISPRINT,
                        "the value is " + swapped + "; the printed one leaves "
                                + Numbers.significant(left, 2) + "% of the error term of order " + 2 * degree
                                + " that the blend is there to cancel");
            }
        }
        return new Check(printed, eta, Verdict.UNEXPLAINED, "");
    }

    private static boolean equal(String fraction, double value) {
        return Math.abs(value(fraction) - value) <= 1e-13 * Math.abs(value);
    }

    /** Reads a number or a fraction. */
    static double value(String printed) {
        String[] parts = printed.split("/", 2);
        return Double.parseDouble(parts[0]) / (parts.length == 1 ? 1 : Double.parseDouble(parts[1]));
    }
}
