package iga.cli.paper;

import iga.api.method.Context;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The paper's tables, checked, and its figures, redrawn. */
public final class Reproduction {
    /** The files that make up the result. The page comes last, so that what it links to is there before it. */
    public static final List<String> FILES = List.of(
            "table1.csv",
            "table2.csv",
            "table3.csv",
            "table4.csv",
            "figure1.csv",
            "figure1.png",
            "figure2.csv",
            "figure2.png",
            "figure3.csv",
            "figure3.png",
            "index.html");

    private final List<CheckedTable> tables;
    private final Map<String, byte[]> contents = new HashMap<>();

    private Reproduction(List<CheckedTable> tables, List<SpectrumFigure> figures) throws IOException {
        this.tables = tables;
        for (int i = 0; i < tables.size(); i++) {
            contents.put("table" + (i + 1) + ".csv", tables.get(i).csv());
        }
        for (int i = 0; i < figures.size(); i++) {
            contents.put("figure" + (i + 1) + ".csv", figures.get(i).csv());
            contents.put("figure" + (i + 1) + ".png", figures.get(i).png());
        }
        contents.put("index.html", Page.of(summary(), tables, figures).getBytes(StandardCharsets.UTF_8));
    }

    /** Computes everything. */
    public static Reproduction of(Paper paper, Context context) throws IOException {
        List<SpectrumFigure> figures = new ArrayList<>();
        for (int dimension = 1; dimension <= 3; dimension++) {
            figures.add(SpectrumFigure.draw(dimension, context));
        }
        return new Reproduction(tables(paper, context), figures);
    }

    static List<CheckedTable> tables(Paper paper, Context context) {
        ErrorTables errors = new ErrorTables(context);
        return List.of(
                BlendingTable.check(paper, context),
                errors.eigenpairs(paper),
                errors.eigenvalues(paper),
                ConditioningTable.check(paper, context));
    }

    /** Returns the bytes of one of the {@link #FILES}. */
    public byte[] content(String file) {
        return Objects.requireNonNull(contents.get(file));
    }

    /** Returns a sentence that counts the verdicts. */
    public String summary() {
        long agreeing = count(tables, Verdict.AGREES);
        long unexplained = count(tables, Verdict.UNEXPLAINED);
        long all = tables.stream().mapToLong(table -> table.cells().size()).sum();
        return "Of " + all + " printed values " + agreeing + " agree, " + (all - agreeing - unexplained)
                + " differ for a reason that was checked, and " + unexplained + (unexplained == 1 ? " is" : " are")
                + " unexplained.";
    }

    static long count(List<CheckedTable> tables, Verdict verdict) {
        return tables.stream()
                .flatMap(table -> table.cells().stream())
                .filter(cell -> cell.check().verdict() == verdict)
                .count();
    }

    /** Returns a sentence for each difference that nothing explains. */
    public List<String> unexplained() {
        List<String> sentences = new ArrayList<>();
        for (int i = 0; i < tables.size(); i++) {
            for (CheckedTable.Cell cell : tables.get(i).cells()) {
                if (cell.check().verdict() == Verdict.UNEXPLAINED) {
                    sentences.add("unexplained: table " + (i + 1) + ", " + cell.place() + ": printed "
                            + cell.check().printed() + ", computed "
                            + cell.check().shown());
                }
            }
        }
        return sentences;
    }
}
