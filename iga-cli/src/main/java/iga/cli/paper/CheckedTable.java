package iga.cli.paper;

import iga.cli.output.Csv;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * One of the paper's tables, checked.
 *
 * @param title what it holds
 * @param keys the headings of the columns that say which case a line is
 * @param quantities the headings of the columns of values
 * @param lines its lines
 */
record CheckedTable(String title, List<String> keys, List<String> quantities, List<Line> lines) {
    /** A case, with a check for each quantity. */
    record Line(List<String> keys, List<Check> checks) {}

    /** A check, with the words that say where it stands. */
    record Cell(String place, Check check) {}

    List<Cell> cells() {
        List<Cell> cells = new ArrayList<>();
        for (Line line : lines) {
            StringBuilder place = new StringBuilder();
            for (int i = 0; i < keys.size(); i++) {
                String key = line.keys.get(i);
                place.append(key.equals(ErrorTables.RATE) ? key : keys.get(i) + " " + key)
                        .append(", ");
            }
            for (int i = 0; i < quantities.size(); i++) {
                cells.add(new Cell(place + quantities.get(i), line.checks.get(i)));
            }
        }
        return cells;
    }

    /** A row for each printed value. */
    byte[] csv() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Csv csv = new Csv(bytes);
        keys.forEach(csv::text);
        csv.row(List.of("quantity", "printed", "computed", "verdict", "evidence"));
        for (Line line : lines) {
            for (int i = 0; i < quantities.size(); i++) {
                Check check = line.checks.get(i);
                line.keys.forEach(csv::text);
                csv.text(quantities.get(i))
                        .number(BlendingTable.value(check.printed()))
                        .number(check.computed());
                csv.text(check.verdict().label).text(check.evidence()).endRow();
            }
        }
        return bytes.toByteArray();
    }
}
