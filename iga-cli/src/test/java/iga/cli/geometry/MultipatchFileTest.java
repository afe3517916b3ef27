package iga.cli.geometry;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import iga.cli.Run;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files of several patches in both formats. Each holds the rectangle 2 by 1, as two squares of which one is turned. */
class MultipatchFileTest {
    private static final String TEXT = """
            2 2 2 1 1
            PATCH 1
            1 1
            2 2
            0 0 1 1
            0 0 1 1
            0 1 0 1
            0 0 1 1
            1 1 1 1
            PATCH 2
            1 1
            2 2
            0 0 1 1
            0 0 1 1
            1 1 2 2
            1 0 1 0
            1 1 1 1
            INTERFACE 1
            1 2
            2 3
            -1
            SUBDOMAIN 1
            1 2
            BOUNDARY 1
            1
            1 1
            BOUNDARY 2
            2
            1 3
            2 2
            """;

    private static final String BASIS = """
            <Basis type="TensorBSplineBasis2"><Basis type="BSplineBasis" index="0"><KnotVector degree="1">0 0 1 1</KnotVector></Basis>\
            <Basis type="BSplineBasis" index="1"><KnotVector degree="1">0 0 1 1</KnotVector></Basis></Basis>""";

    private static final String XML = """
            <?xml version="1.0" encoding="UTF-8"?>
            <xml>
            <Geometry type="TensorBSpline2" id="4">%s
            <coefs geoDim="2">0 0 1 0 0 1 1 1</coefs></Geometry>
            <Geometry type="TensorNurbs2" id="5"><Basis type="TensorNurbsBasis2">%s<weights>3 3 3 3</weights></Basis>
            <coefs geoDim="2">1 1 1 0 2 1 2 0</coefs></Geometry>
            <MultiPatch parDim="2" id="0"><patches type="id_range">4 5</patches>
            <interfaces>4 2 5 3 1 0 1 0</interfaces>
            <boundary name="left">4 1</boundary><boundary name="bottom">4 3 5 2</boundary>
            </MultiPatch>
            </xml>
            """.formatted(BASIS, BASIS);

    @TempDir
    Path folder;

    private Run solve(String text, String... more) throws IOException {
        Files.writeString(folder.resolve("shape"), text);
        List<String> arguments = new ArrayList<>(
                List.of("solve --geometry shape --degree 6 --elements 1 --modes 1 --format csv".split(" ")));
        arguments.addAll(List.of(more));
        return Run.of(folder, Map.of(), arguments);
    }

    /** A Neumann bottom halves the wave number along y. */
    private void assertBottomIsBoundary(int number, String text) throws IOException {
        double[] lowest = solve(text, "--boundary", number + "=neumann").column("eigenvalue");
        assertArrayEquals(new double[] {Math.PI * Math.PI / 2}, lowest, 1e-9, text);
    }

    @Test
    void readsEveryVersionOfGeopdesWithAnyNames() throws IOException {
        String unnamed = TEXT.replaceAll("PATCH \\d\n", "");
        for (String text : List.of(
                TEXT,
                TEXT.replace("2 2 2 1 1", "2 2 1 1"),
                unnamed.replace("2 2 2 1 1", "2 2 1").replace("SUBDOMAIN 1\n1 2\n", ""),
                TEXT.replace("2 2 2 1 1", "2 2 2").replace("INTERFACE 1\n1 2\n2 3\n-1\n", ""),
                TEXT.replace("INTERFACE 1", "1st joint")
                        .replace("SUBDOMAIN", "steel")
                        .replace("BOUNDARY 2", "interface with air"),
                TEXT.replaceAll("[A-Z]+ ", ""))) {
            assertBottomIsBoundary(2, text);
        }
        assertBottomIsBoundary(7, TEXT.replace("BOUNDARY 2", "BOUNDARY 7 (y = 0)"));
    }

    @Test
    void readsTheSpellingsOfGismo() throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(64).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asDoubleBuffer().put(new double[] {1, 1, 1, 0, 2, 1, 2, 0});
        String points = ">1 1 1 0 2 1 2 0";
        for (String text : List.of(
                XML,
                "\n " + XML.replace("<xml>", "<xml><!---- a < b ---->"),
                XML.replace("id_range", "id_index").replace("<xml>", "<xml><Geometry type=\"BSpline\" id=\"9\"/>"),
                XML.replace(points, " order=\"coordinates\">1 1 2 4/2 1 0 1 0"),
                XML.replace(
                        points, " format=\"B64Float64\">" + Base64.getEncoder().encodeToString(bytes.array())))) {
            assertBottomIsBoundary(2, text);
        }
        Run bare = solve(XML.replaceAll("(?s)<MultiPatch.*MultiPatch>", ""));
        assertEquals(1.25 * Math.PI * Math.PI, bare.column("eigenvalue")[0], 1e-6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 2 2 1 1  | 2 2 1 0 1   | shape:10: another patch starts here
            2 2 2 1 1  | 2 2 2 2 1   | counts 2 interfaces, but the file lists 1
            2 3        | 3 3         | shape:20: a patch must be between 1 and 2, got 3
            2 3        | 2 5         | shape:20: a side must be between 1 and 4, got 5
            2 3        | 2 4         | listed as an interface, but there is a gap of 1.0
            1 3        | 1 2         | listed both in an interface and in a boundary
            2          | 3           | ends here, before side 3 of the 3 of "BOUNDARY 2"
            """)
    void refusesAFaultyGeopdesFile(String line, String faulty, String cause) throws IOException {
        solve(TEXT.replaceFirst("(?m)^" + line + "$", faulty)).refused(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TensorBSpline2 | THBSpline2              | shape:3: a Geometry of type "THBSpline2" cannot be read
            1 1 1 0 2 1    | 1 1 1 0 2               | shape:6: coefs must be 8 numbers, got 7
            3 3 3 3        | 3 3 0 3                 | shape:5: weight 3 must be positive
            >4 5<          | >4 2000000000<          | shape:7: a range must hold between 1 and 20000
            id="5"         | id="4"                  | shape:7: one Geometry must have the id 4, got 2
            4 3 5 2        | 4 3 6 2                 | shape:9: the MultiPatch has no patch with the id 6
            </coefs>       | </coefs><transform/>    | shape:4: a transform is not applied
            index="0"      | index="1"               | shape:3: the directions must be listed in order
            </MultiPatch>  | </Multi>                | shape:10: not well-formed XML
            """)
    void refusesAFaultyXmlFile(String part, String faulty, String cause) throws IOException {
        solve(XML.replace(part, faulty)).refused(cause);
    }

    @Test
    void resolvesNoEntity() throws IOException {
        Path other = Files.writeString(folder.resolve("other"), "private");
        Run run = solve(XML.replace("<xml>", "<!DOCTYPE xml [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]><xml>")
                .replace("3 3 3 3", "&e;"));
        run.refused("shape:2:", "DOCTYPE");
        assertFalse(run.err().contains("private"));
    }
}
