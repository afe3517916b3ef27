package iga.cli.report;

import com.fasterxml.jackson.core.JsonGenerator;
import iga.cli.output.Json;
import iga.cli.output.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The figures of a mode, in the order of their columns. */
enum Column {
    EIGENVALUE("eigenvalue", true),
    EXACT("exact", true),
    RELATIVE_ERROR("relativeError", false),
    ERROR_ESTIMATE("errorEstimate", false),
    FREQUENCY("frequency", true);

    static final int VALUE_DIGITS = 15;
    private static final int ERROR_DIGITS = 2;
    private static final int VALUE_WIDTH = 21;
    private static final int ERROR_WIDTH = 14;

    private final String field;
    private final boolean precise;

    Column(String field, boolean precise) {
        this.field = field;
        this.precise = precise;
    }

    /** Returns the headers of these columns in a table or in CSV, after some others. */
    static List<String> header(Collection<Column> columns, String... before) {
        List<String> header = new ArrayList<>(List.of(before));
        columns.forEach(column -> header.add(column.name().toLowerCase(Locale.ROOT)));
        return header;
    }

    /** Returns their widths in a table, after some others. */
    static int[] widths(Collection<Column> columns, int... before) {
        return IntStream.concat(
                        IntStream.of(before),
                        columns.stream().mapToInt(column -> column.precise ? VALUE_WIDTH : ERROR_WIDTH))
                .toArray();
    }

    /** Writes a mode's object in JSON. It has every field, if only as null, but the frequency only on request. */
    static void write(JsonGenerator json, long index, Collection<Column> known, ToDoubleFunction<Column> figures)
            throws IOException {
        json.writeStartObject();
        json.writeNumberField("index", index);
        for (Column column : values()) {
            if (column != FREQUENCY || known.contains(column)) {
                Json.number(json, column.field, figures.applyAsDouble(column));
            }
        }
        json.writeEndObject();
    }

    /** Returns a figure rounded for reading. */
    String text(double figure) {
        if (Double.isNaN(figure)) {
            return "-";
        }
        return precise ? Numbers.significant(figure, VALUE_DIGITS) : Numbers.scientific(figure, ERROR_DIGITS);
    }
}
