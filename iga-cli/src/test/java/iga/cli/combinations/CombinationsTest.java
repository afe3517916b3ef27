package iga.cli.combinations;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import iga.cli.Run;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every pair of choices in table.txt works, or is refused for the reason given there. Whether the numbers are right is
 * the business of other tests; here they must not depend on the output.
 */
class CombinationsTest {
    private static final Pattern NUMBER = Pattern.compile("-?\\d+\\.\\d+([eE][-+]?\\d+)?");
    private static final Set<String> FILE_OPTIONS = Set.of("--output", "--plot", "--vtk", "--samples", "--vectors");

    /** A table rounds to the digits that a tolerance of 1e-2 leaves. */
    private static final double TABLE_ROUNDING = 1e-3;

    private static OptionTable table;

    @TempDir
    Path folder;

    @BeforeAll
    static void readTheTable() throws IOException {
        table = new OptionTable();
    }

    static List<List<String>> accepted() {
        return table.accepted();
    }

    static Set<List<String>> refused() {
        return table.refused();
    }

    @ParameterizedTest
    @MethodSource("accepted")
    void theResultIsThatOfPlainCsvAndEveryFileCanBeRead(List<String> choices) throws Exception {
        List<String> words = List.of(table.arguments(choices));
        Run run = Run.of(folder, words.toArray(String[]::new));
        assertEquals(0, run.code(), choices + ": " + run.err());
        for (int i = 0; i < words.size(); i++) {
            if (FILE_OPTIONS.contains(words.get(i))) {
                assertReadable(folder.resolve(words.get(i + 1)));
            }
        }
        if (run.out().startsWith("{")) {
            try (JsonParser parser = new JsonFactory().createParser(run.out())) {
                parser.nextToken();
                parser.skipChildren();
            }
        }

        // The output is the last factor.
        List<String> plain = new ArrayList<>(List.of(table.arguments(choices.subList(0, choices.size() - 1))));
        plain.addAll(List.of("--format", "csv"));
        String csv = Run.of(folder, plain.toArray(String[]::new)).out();
        double expected = new Run(0, csv, "").column(table.expand("{column}", choices))[0];
        int output = words.indexOf("--output");
        DoubleStream numbers = output < 0 ? numbers(run.out()) : numbers(folder.resolve(words.get(output + 1)));
        double allowed = output < 0 && !words.contains("json") ? TABLE_ROUNDING : 0;
        assertTrue(
                expected > 0 && numbers.anyMatch(number -> Math.abs(number / expected - 1) <= allowed),
                choices + " lacks " + expected + ": " + run.out());
    }

    @ParameterizedTest
    @MethodSource("refused")
    void aRefusalNamesItsCause(List<String> choices) {
        Run run = Run.of(folder, table.arguments(choices));
        assertEquals(2, run.code(), choices + ": " + run.err());
        assertEquals("", run.out(), choices.toString());
        assertTrue(table.refusals(choices).stream().anyMatch(run.err()::contains), choices + ": " + run.err());
    }

    private static void assertReadable(Path file) throws Exception {
        String name = file.toString();
        if (name.endsWith(".png")) {
            assertTrue(ImageIO.read(file.toFile()).getWidth() > 100, name);
        } else if (Stream.of(".svg", ".vtu", ".pvd").anyMatch(name::endsWith)) {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            DocumentBuilder builder = factory.newDocumentBuilder();
            assertTrue(builder.parse(file.toFile()).getDocumentElement().hasChildNodes(), name);
        } else {
            assertTrue(numbers(file).anyMatch(number -> number != 0), name);
            assertTrue(numbers(file).allMatch(Double::isFinite), name);
            assertFalse(name.endsWith(".csv") && Files.readString(file).contains("NaN"), name);
        }
    }

    private static DoubleStream numbers(String text) {
        return NUMBER.matcher(text).results().mapToDouble(found -> Double.parseDouble(found.group()));
    }

    private static DoubleStream numbers(Path file) throws IOException {
        if (!file.toString().endsWith(".npy")) {
            return numbers(Files.readString(file));
        }
        // The length of the header is in bytes 8 and 9.
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        bytes.position(10 + bytes.getShort(8));
        return DoubleStream.generate(bytes::getDouble).limit(bytes.remaining() / Double.BYTES);
    }
}
