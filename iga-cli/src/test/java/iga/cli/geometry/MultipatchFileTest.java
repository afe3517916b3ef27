package iga.cli.geometry;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import iga.cli.Run;
import iga.cli.read.Inputs;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.api.parallel.Resources;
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
                XML.replace("4 2 5 3 1 0 1 0", "4 2 5 3 0"),
                XML.replace("4 2 5 3 1 0 1 0", "4 2 5 3 0\n".repeat(8)),
                XML.replace("4 2 5 3 1 0 1 0", "4 2 5 3 1 0 1 0\n".repeat(5)),
                XML.replace("4 2 5 3 1", "0 2 1 3 1").replace(">4 1<", ">0 1<").replace("4 3 5 2", "0 3 1 2"),
                XML.replace(">0 0 1 1</KnotVector>", " mode=\"uniform\" csize=\"2\"/>"),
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
            degree="1"     | degree="1" mode="uniform" csize="1" | shape:3: csize counts the control points
            5 3 1 0 1 0    | 5 3 1 0                 | shape:8: each entry of interfaces must be 8 numbers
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

    /** The rectangle 2 by 1 as one patch, with three coordinates and perhaps a MultiPatch. */
    private static String rectangle(String points, String topology) {
        return "<xml><Geometry type=\"TensorBSpline2\" id=\"7\">" + BASIS + "<coefs geoDim=\"3\">" + points
                + "</coefs></Geometry><MultiPatch><patches type=\"id_index\">7</patches>" + topology
                + "</MultiPatch></xml>";
    }

    private double lowest(String text, String... more) throws IOException {
        return solve(text, more).column("eigenvalue")[0] / (Math.PI * Math.PI);
    }

    @Test
    void aBoundaryOfGismoHasItsName() throws IOException {
        assertEquals(0.5, lowest(XML, "--boundary", "Bottom=neumann"), 1e-9);
        assertEquals(17.0 / 16, lowest(XML, "--boundary", "left=neumann"), 1e-6);
        assertEquals(5.0 / 16, lowest(XML.replace("left", "bottom"), "--boundary", "bottom=neumann"), 1e-9);
        assertEquals(0.5, lowest(XML.replace("left", "2").replace("bottom", "1"), "--boundary", "1=neumann"), 1e-9);
        solve(XML, "--boundary", "top=neumann").refused("no boundary named \"top\". Available: left, bottom");
    }

    @Test
    void anUnnamedListOfSidesMayHaveAnyOrder() throws IOException {
        String listed = XML.replaceAll("<boundary.*boundary>", "<boundary>5 2 4 4 4 1 5 4 4 3 5 1</boundary>");
        assertEquals(0.5, lowest(listed, "--boundary", "4:3=neumann,5:2=neumann"), 1e-9);
        assertEquals(0.5, lowest(listed, "--boundary", "5=neumann,1=neumann"), 1e-9);
        String single = rectangle("0 0 0 2 0 0 0 1 0 2 1 0", "<boundary>7 4 7 3 7 2 7 1</boundary>");
        assertEquals(17.0 / 16, lowest(single, "--boundary", "1=neumann"), 1e-6);
        assertEquals(0.5, lowest(single, "--boundary", "4=neumann"), 1e-9);
    }

    /** A simply supported plate has the squares of the membrane's eigenvalues. */
    @Test
    void aFlatSurfaceCanBeAPlate() throws IOException {
        String[] plate = {"--equation", "bending", "--boundary", "simply-supported"};
        String level = rectangle("0 0 5 2 0 5 0 1 5 2 1 5", "");
        assertEquals(Math.pow(1.25 * Math.PI, 2), lowest(level, plate), 1e-4);
        assertEquals(0.25, lowest(level, "--density", "z"), 1e-7);
        solve(rectangle("0 0 0 2 0 0 0 1 1 2 1 1", ""), plate).refused("a plate must lie in a plane z = constant");
    }

    @Test
    void uniformKnotsAreOpenAndEquallySpaced() throws IOException {
        String text = rectangle("0 0 0 1 0 0 3 0 0 5 0 0 6 0 0  0 1 0 1 1 0 3 1 0 5 1 0 6 1 0", "")
                .replaceFirst("degree=\"1\">0 0 1 1", "degree=\"2\" mode=\"uniform\" csize=\"5\">");
        Path file = Files.writeString(folder.resolve("shape"), text);
        // These control points are six times the Greville points, so the map is linear.
        assertEquals(1.8, Inputs.geometry(file).patches().get(0).position(0.3, 0.5)[0], 1e-14);
    }

    @Test
    void readsACompressedFile() throws IOException {
        Path file = folder.resolve("shape.xml.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(XML.getBytes(StandardCharsets.UTF_8));
        }
        assertEquals(2, Inputs.geometry(file).patches().size());
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 100));
        Run.of(folder, "solve", "--geometry", "shape.xml.gz").refused("compressed with gzip, but damaged or cut short");
    }

    @Test
    @ResourceLock(Resources.LOCALE)
    void theXmlParserSpeaksEnglish() throws IOException {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            solve(XML.replace("</MultiPatch>", "</Multi>")).refused("must be terminated by the matching end-tag");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void refusesMorePatchesThanAToleranceHasRoomFor() throws IOException {
        StringBuilder row = new StringBuilder("2 2 12001\n");
        for (int x = 0; x < 12_001; x++) {
            row.append(String.format(
                    Locale.ROOT, "1 1\n2 2\n0 0 1 1\n0 0 1 1\n%d %d %1$d %2$d\n0 0 1 1\n1 1 1 1\n", x, x + 1));
        }
        Files.writeString(folder.resolve("row"), row);
        Run.of(folder, "solve", "--geometry", "row").refused("12001 patches of at least 25 unknowns each");
    }
}
