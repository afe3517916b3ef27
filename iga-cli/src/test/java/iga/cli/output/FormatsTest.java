package iga.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FormatsTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    @Property(seed = "3")
    void everyDoubleReadsBack(@ForAll long bits) {
        double value = Double.longBitsToDouble(Long.reverse(bits) ^ bits);
        assertEquals(value, Double.parseDouble(Numbers.shortest(value)));
    }

    @Test
    void numbersAreRoundedAsPrintfRoundsThem() {
        assertEquals("2.0E23", Numbers.shortest(2e23));
        assertEquals("1.0e-04", Numbers.scientific(9.96e-5, 2));
        assertEquals("0.0e+00", Numbers.scientific(0, 2));
        assertEquals("-1.5e+300", Numbers.scientific(-1.5e300, 2));
        assertEquals("10.00", Numbers.significant(9.9996, 4));
        assertEquals("-0.0001235", Numbers.significant(-0.00012346, 4));
        assertEquals("1.235e+04", Numbers.significant(12346, 4));
        assertEquals("0.000", Numbers.significant(0, 4));
        assertEquals("2.67", Numbers.fixed(2.675, 2));
    }

    @Test
    void textStaysTextInCsv() throws IOException {
        Csv csv = new Csv(out);
        csv.row(List.of("plain", "a,\"b\"", "=1+1", "-x"));
        csv.integer(-1).number(-0.5).number(Double.NaN).text("").endRow();
        assertEquals("plain,\"a,\"\"b\"\"\",'=1+1,'-x\n-1,-0.5,,\n", out.toString(UTF_8));
    }

    @Test
    void jsonHasNullForWhatIsNotANumber() throws IOException {
        Json.write(out, json -> {
            Json.number(json, "a", Double.NaN);
            json.writeStringField("b", "\"\n");
        });
        assertEquals("{\n  \"a\": null,\n  \"b\": \"\\\"\\n\"\n}\n", out.toString(UTF_8));
    }

    @Test
    void aTableAlignsLabelsLeftAndFiguresRight() throws IOException {
        Table.write(out, 1, List.of(List.of("name", "n"), List.of("a", "100")));
        assertEquals("name    n\na     100\n", out.toString(UTF_8));
    }
}
