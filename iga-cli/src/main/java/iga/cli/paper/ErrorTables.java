package iga.cli.paper;

import iga.api.method.Context;
import iga.api.method.Modes;
import iga.api.study.Convergence;
import iga.cli.output.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Tables 2 and 3: the errors of modes 1 and 6 on each mesh, and under each block of meshes a line of rates. */
final class ErrorTables {
    static final String RATE = "rate";

    private static final int[] MODES = {1, 6};
    private static final double ROUNDING = 1e-12;

    /** The lowest degree at which the paper's penalty has a second term. */
    private static final int TWO_TERMS = 5;

    private enum Norm {
        EIGENVALUE,
        H1,
        L2
    }

    private record Case(int dimension, int degree, int elements, int mode) {}

    private final Context context;
    private final Map<List<Object>, Convergence.Row> solved = new HashMap<>();

    ErrorTables(Context context) {
        this.context = context;
    }

    CheckedTable eigenpairs(Paper paper) {
        List<String> quantities = new ArrayList<>();
        for (int mode : MODES) {
            quantities.addAll(List.of("eigenvalue " + mode, "mode " + mode + " in H1", "mode " + mode + " in L2"));
        }
        List<CheckedTable.Line> lines = lines(
                paper.eigenpairs(),
                (row, column) -> check(
                        row.get(2 + column),
                        new Case(1, Integer.parseInt(row.get(0)), Integer.parseInt(row.get(1)), MODES[column / 3]),
                        Norm.values()[column % 3]));
        return new CheckedTable(
                "Errors and rates of two eigenpairs in 1D", List.of("degree", "elements"), quantities, lines);
    }

    CheckedTable eigenvalues(Paper paper) {
        List<String> quantities = IntStream.range(0, 6)
                .mapToObj(column -> "eigenvalue " + MODES[column % 2] + " at degree " + (3 + column / 2))
                .toList();
        List<CheckedTable.Line> lines = lines(
                paper.eigenvalues(),
                (row, column) -> check(
                        row.get(2 + column),
                        new Case(
                                Integer.parseInt(row.get(0)),
                                3 + column / 2,
                                Integer.parseInt(row.get(1)),
                                MODES[column % 2]),
                        Norm.EIGENVALUE));
        return new CheckedTable(
                "Errors and rates of two eigenvalues in 2D and 3D",
                List.of("dimension", "elements"),
                quantities,
                lines);
    }

    private static List<CheckedTable.Line> lines(String table, BiFunction<List<String>, Integer, Check> errorAt) {
        List<CheckedTable.Line> lines = new ArrayList<>();
        int blockStart = 0;
        for (List<String> row : Paper.rows(table)) {
            boolean rates = row.get(1).equals(RATE);
            List<CheckedTable.Line> block = lines.subList(blockStart, lines.size());
            List<Check> checks = new ArrayList<>();
            for (int column = 0; column < row.size() - 2; column++) {
                checks.add(rates ? Rates.check(row.get(2 + column), block, column) : errorAt.apply(row, column));
            }
            lines.add(new CheckedTable.Line(row.subList(0, 2), checks));
            blockStart = rates ? lines.size() : blockStart;
        }
        return lines;
    }

    /** Tries each explanation in turn, by computing what it says that the authors computed. */
    private Check check(String printed, Case at, Norm norm) {
        double computed = error(at, norm, "deng-calo");
        double difference = Math.abs(computed - Double.parseDouble(printed));
        if (Check.roundsTo(printed, computed)) {
            return new Check(printed, computed, Verdict.AGREES, "");
        }
        if (norm == Norm.EIGENVALUE && difference < ROUNDING) {
            return new Check(
                    printed, computed, Verdict.ROUNDING, "they differ by " + Numbers.scientific(difference, 2));
        }
        if (at.degree >= TWO_TERMS) {
            double fewer = error(at, norm, "deng-calo:terms=1");
            if (Check.roundsTo(printed, fewer)) {
                return new Check(
                        printed, computed, Verdict.FIRST_TERM, "with one term it is " + Numbers.scientific(fewer, 5));
            }
        }
        // A solver returns either sign, and a parked mode is too unlike the true one for the choice to be plain.
        for (int sign = -1; sign <= 1 && norm != Norm.EIGENVALUE; sign += 2) {
            double scale = sign * massScale(at);
            double scaled = scaledError(at, norm, scale);
            if (Check.roundsTo(printed, scaled)) {
                return new Check(
                        printed,
                        computed,
                        Verdict.NORMALISATION,
                        "the M-normalised vector is " + Numbers.significant(scale, 4)
                                + " times this mode, and its error is " + Numbers.scientific(scaled, 5));
            }
        }
        Optional<BigDecimal> longer = Check.viaOneMoreDigit(printed, computed);
        if (longer.isPresent()) {
            return new Check(
                    printed,
                    computed,
                    Verdict.ROUNDED_TWICE,
                    "to four digits it is " + Numbers.scientific(longer.get().doubleValue(), 4));
        }
        return new Check(printed, computed, Verdict.UNEXPLAINED, "");
    }

    private Convergence.Row row(Case at, String penalty) {
        return solved.computeIfAbsent(
                List.of(at, penalty),
                key -> Convergence.of(
                                Paper.problem(at.dimension),
                                List.of(Paper.method(at.degree, at.elements).withPenalty(penalty)),
                                Modes.range(at.mode, at.mode),
                                context)
                        .rows()
                        .get(0));
    }

    private double error(Case at, Norm norm, String penalty) {
        Convergence.Row row = row(at, penalty);
        return (norm == Norm.EIGENVALUE ? row.eigenvalueError() : norm == Norm.H1 ? row.h1Error() : row.l2Error())
                .error();
    }

    /** For the normalised mode v and the true one u: (u, v), from |u - v|^2 = 2 - 2 (u, v). */
    private double overlap(Case at) {
        return 1 - Math.pow(error(at, Norm.L2, "deng-calo"), 2) / 2;
    }

    /** (v', v'), from the H1 error, since (u', u') = lambda and (u', v') = lambda (u, v). */
    private double energy(Case at) {
        return Math.pow(error(at, Norm.H1, "deng-calo"), 2)
                + row(at, "deng-calo").reference() * (2 * overlap(at) - 1);
    }

    /** The error of s v. */
    private double scaledError(Case at, Norm norm, double s) {
        double ofTruth = norm == Norm.L2 ? 1 : row(at, "deng-calo").reference();
        return Math.sqrt(ofTruth * (1 - 2 * s * overlap(at)) + s * s * (norm == Norm.L2 ? 1 : energy(at)));
    }

    /**
     * The s for which s v has M-norm 1. The eigenvalue is ((v', v') + eta_a P) / M(v, v), with P the penalty, and is
     * stationary in v. So its slope in eta_a is P / M(v, v), and at eta_a = 1 the rest of it is s^2 (v', v').
     */
    private double massScale(Case at) {
        double step = 1e-5;
        double slope = (eigenvalue(at, 1 + step) - eigenvalue(at, 1 - step)) / (2 * step);
        return Math.sqrt((eigenvalue(at, 1) - slope) / energy(at));
    }

    private double eigenvalue(Case at, double etaA) {
        return row(at, "deng-calo:eta-a=" + etaA).spectrum().eigenvalue(at.mode);
    }
}
