package iga.cli.paper;

import java.util.Base64;
import java.util.List;
import java.util.Locale;

/** The page of a reproduction: one HTML file with its pictures and style inside, and no script. */
final class Page {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Deng and Calo's tables and figures, recomputed</title>
            <link rel="icon" href="data:,">
            <style>
            body { font: 16px/1.5 system-ui, sans-serif; color: #222; background: #fff; margin: 2em auto; padding: 0 1em; }
            body { max-width: 72em; }
            h2 { margin: 2em 0 .4em; } h2 a { font-size: .6em; font-weight: normal; margin-left: .6em; }
            .scroll { overflow-x: auto; } img { width: 100%; height: auto; }
            table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
            th, td { border: 1px solid #ccc; padding: .25em .6em; text-align: left; vertical-align: top; }
            th { background: #f3f3f3; } td b { font-weight: 600; } li { font-size: .9em; }
            .value { white-space: nowrap; } .value span { color: #555; } .value > * { display: block; line-height: 1.3; }
            .agrees small { color: #005a8c; } .explained { background: #fff3d6; }
            .unexplained { background: #b2182b; } .unexplained, .unexplained span { color: #fff; }
            </style>
            </head>
            <body>
            <h1>Deng and Calo's tables and figures, recomputed</h1>
            """;

    private final StringBuilder html = new StringBuilder(HEAD);

    private Page() {}

    static String of(String summary, List<CheckedTable> tables, List<SpectrumFigure> figures) {
        Page page = new Page();
        page.element(
                "p",
                "The printed values are from " + Paper.CREDIT + ". The others were computed by iga reproduce,"
                        + " with the optimal blend and the paper's penalty (deng-calo), for the Dirichlet Laplacian on the unit"
                        + " interval, square and cube. Each cell has the printed value in bold, and under it the computed one and the verdict.");
        page.element("p", summary);
        for (int i = 0; i < figures.size(); i++) {
            page.heading("Figure", i + 1, figures.get(i).title(), "csv", "png");
            page.html
                    .append("<img alt=\"")
                    .append(escaped(figures.get(i).title()))
                    .append("\" src=\"data:image/png;base64,");
            page.html
                    .append(Base64.getEncoder().encodeToString(figures.get(i).png()))
                    .append("\">\n");
        }
        page.element("h2", "Verdicts");
        page.verdicts(tables);
        for (int i = 0; i < tables.size(); i++) {
            page.heading("Table", i + 1, tables.get(i).title(), "csv");
            page.table(tables.get(i));
            page.differences(tables.get(i));
        }
        return page.html + "</body>\n</html>\n";
    }

    private void verdicts(List<CheckedTable> tables) {
        html.append("<table>\n<tr><th>verdict</th><th>values</th><th>meaning</th></tr>\n");
        for (Verdict verdict : Verdict.values()) {
            html.append("<tr>");
            element("td", verdict.label);
            element("td", Long.toString(Reproduction.count(tables, verdict)));
            element("td", verdict.meaning);
            html.append("</tr>\n");
        }
        html.append("</table>\n");
    }

    private void heading(String kind, int number, String title, String... endings) {
        html.append("<h2>").append(kind).append(' ').append(number).append(": ").append(escaped(title));
        for (String ending : endings) {
            String file = kind.toLowerCase(Locale.ROOT) + number + "." + ending;
            html.append(" <a href=\"").append(file).append("\">").append(file).append("</a>");
        }
        html.append("</h2>\n");
    }

    private void table(CheckedTable table) {
        html.append("<div class=\"scroll\"><table>\n<tr>");
        table.keys().forEach(key -> element("th", key));
        table.quantities().forEach(quantity -> element("th", quantity));
        html.append("</tr>\n");
        for (CheckedTable.Line line : table.lines()) {
            html.append("<tr>");
            line.keys().forEach(key -> element("th", key));
            line.checks().forEach(this::cell);
            html.append("</tr>\n");
        }
        html.append("</table></div>\n");
    }

    private void cell(Check check) {
        Verdict verdict = check.verdict();
        String style = verdict == Verdict.AGREES || verdict == Verdict.UNEXPLAINED ? verdict.label : "explained";
        html.append("<td class=\"value ")
                .append(style)
                .append("\" title=\"")
                .append(escaped(check.evidence()))
                .append("\">");
        element("b", check.printed());
        element("span", check.shown());
        element("small", verdict.label);
        html.append("</td>");
    }

    private void differences(CheckedTable table) {
        html.append("<ul>\n");
        for (CheckedTable.Cell cell : table.cells()) {
            Check check = cell.check();
            if (check.verdict() != Verdict.AGREES) {
                String evidence = check.evidence().isEmpty() ? "" : ": " + check.evidence();
                element("li", cell.place() + " — " + check.verdict().label + evidence);
            }
        }
        html.append("</ul>\n");
    }

    private void element(String tag, String text) {
        html.append('<')
                .append(tag)
                .append('>')
                .append(escaped(text))
                .append("</")
                .append(tag)
                .append(">\n");
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
