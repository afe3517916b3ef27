package iga.cli.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.cli.Run;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.LongBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class ExportCommandTest {
    @TempDir
    Path folder;

    private Run run(String line) {
        return Run.of(folder, line.split(" "));
    }

    private double[][] matrix(String name) throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve(name));
        assertEquals("%%MatrixMarket matrix coordinate real symmetric", lines.get(0));
        String[] sizes = lines.get(2).split(" ", -1);
        assertEquals(Integer.parseInt(sizes[2]), lines.size() - 3);
        double[][] matrix = new double[Integer.parseInt(sizes[0])][Integer.parseInt(sizes[1])];
        for (String line : lines.subList(3, lines.size())) {
            String[] entry = line.split(" ", -1);
            matrix[Integer.parseInt(entry[0]) - 1][Integer.parseInt(entry[1]) - 1] += Double.parseDouble(entry[2]);
        }
        return matrix;
    }

    /** Linear elements have the stencils (-1, 2, -1) / h and (1, 4, 1) h / 6. */
    @Test
    void matricesAreTheLowerTrianglesWithTheFirstAxisFastest() throws IOException {
        run("export --domain 0:2,0:1 --degree 1 --elements 4,3 --quadrature gauss --matrices new/pencil")
                .succeeded();
        double[][] stiffness = matrix("new/pencil/K.mtx");
        double[][] mass = matrix("new/pencil/M.mtx");
        double[] slopes = {2, -1, 0};
        double[] values = {4 / 6.0, 1 / 6.0, 0};
        assertEquals(3 * 2, mass.length);
        for (int i = 0; i < 6; i++) {
            for (int j = 0; j < 6; j++) {
                int x = Math.abs(i % 3 - j % 3);
                int y = Math.abs(i / 3 - j / 3);
                double entry = slopes[x] * values[y] * 2 / 3 + values[x] * slopes[y] * 3 / 2;
                assertEquals(j <= i ? entry : 0, stiffness[i][j], 1e-15);
                assertEquals(j <= i ? values[x] * values[y] / 6 : 0, mass[i][j], 1e-16);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--degree 5 --elements 9 --potential x --modes all",
                "--boundary periodic --elements 8 --modes 5",
                "--dim 2 --elements 4 --modes 1,2..3,6",
                "--domain 0:2,0:1 --elements 4x3 --potential x*y --modes 4",
                "--shape l-shape --degree 2 --elements 2 --modes 3",
                "--domain -5:5 --potential x^2 --tolerance 1e-4 --modes 2..3"
            })
    void vectorsDiagonaliseTheMatrices(String problem) throws IOException {
        double[] eigenvalues = run("export --matrices . --vectors U.npy --format csv " + problem)
                .column("eigenvalue");
        double[][] stiffness = matrix("K.mtx");
        double[][] mass = matrix("M.mtx");
        byte[] file = Files.readAllBytes(folder.resolve("U.npy"));
        String shape = "'fortran_order': True, 'shape': (" + mass.length + ", " + eigenvalues.length + ")";
        assertTrue(new String(file, StandardCharsets.ISO_8859_1).contains(shape));
        DoubleBuffer entries = ByteBuffer.wrap(file)
                .position(10 + (file[8] & 0xFF))
                .order(ByteOrder.LITTLE_ENDIAN)
                .asDoubleBuffer();
        double[][] vectors = new double[eigenvalues.length][mass.length];
        Stream.of(vectors).forEach(entries::get);
        double largest = eigenvalues[eigenvalues.length - 1];
        for (int i = 0; i < vectors.length; i++) {
            for (int j = 0; j < vectors.length; j++) {
                assertEquals(i == j ? 1 : 0, form(mass, vectors[i], vectors[j]), 1e-10);
                assertEquals(i == j ? eigenvalues[i] : 0, form(stiffness, vectors[i], vectors[j]), 1e-10 * largest);
            }
        }
    }

    private static double form(double[][] lowerTriangle, double[] u, double[] v) {
        double sum = 0;
        for (int i = 0; i < u.length; i++) {
            for (int j = 0; j < v.length; j++) {
                sum += u[i] * lowerTriangle[Math.max(i, j)][Math.min(i, j)] * v[j];
            }
        }
        return sum;
    }

    @Test
    void samplesAreNormalisedAndStartPositive() throws IOException {
        run("export --domain 0:2,0:1 --degree 6 --elements 20 --modes 1..2 --points 301,251 --samples u.csv")
                .succeeded();
        List<String> lines = Files.readAllLines(folder.resolve("u.csv"));
        assertEquals("x,y,mode_1,mode_2", lines.get(0));
        assertEquals(301 * 251, lines.size() - 1);
        for (int point = 0; point < 301 * 251; point += 97) {
            double[] row = Stream.of(lines.get(1 + point).split(","))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            double x = point % 301 / 150.0;
            double y = Math.floorDiv(point, 301) / 250.0;
            double across = Math.sqrt(2) * Math.sin(Math.PI * y);
            assertArrayEquals(
                    new double[] {x, y, across * Math.sin(Math.PI * x / 2), across * Math.sin(Math.PI * x)}, row, 1e-6);
        }
    }

    private Map<String, ByteBuffer> arrays(String name) throws Exception {
        NodeList nodes = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve(name).toFile())
                .getElementsByTagName("DataArray");
        Map<String, ByteBuffer> arrays = new HashMap<>();
        for (int i = 0; i < nodes.getLength(); i++) {
            ByteBuffer bytes = ByteBuffer.wrap(Base64.getDecoder()
                            .decode(nodes.item(i).getTextContent().strip()))
                    .order(ByteOrder.LITTLE_ENDIAN);
            assertEquals(bytes.capacity() - Long.BYTES, bytes.getLong());
            arrays.put(((Element) nodes.item(i)).getAttribute("Name"), bytes);
        }
        return arrays;
    }

    @Test
    void cellsCoverThePhysicalDomainTheRightWayRoundUnderAMirroredMap() throws Exception {
        // The rectangle 0:3 by 0:2, with its first axis running backwards.
        Files.writeString(folder.resolve("mirror.txt"), "2 2\n1 1\n2 2\n0 0 1 1\n0 0 1 1\n3 0 3 0\n0 0 2 2\n1 1 1 1\n");
        run("export --geometry mirror.txt --degree 4 --elements 6 --modes 1 --vtk u.vtu")
                .succeeded();
        Map<String, ByteBuffer> arrays = arrays("u.vtu");
        assertEquals(Math.PI * Math.PI * 13 / 36, arrays.get("eigenvalues").getDouble(), 1e-7);
        DoubleBuffer points = arrays.get("Points").asDoubleBuffer();
        for (int point = 0; 3 * point < points.limit(); point++) {
            double shape =
                    Math.sin(Math.PI * points.get(3 * point) / 3) * Math.sin(Math.PI * points.get(3 * point + 1) / 2);
            assertEquals(Math.sqrt(4 / 6.0) * shape, arrays.get("mode_1").getDouble(), 1e-4);
        }
        LongBuffer corners = arrays.get("connectivity").asLongBuffer();
        double area = 0;
        for (int corner = 0; corner < corners.limit(); corner++) {
            int from = 3 * (int) corners.get(corner);
            int to = 3 * (int) corners.get(corner - corner % 4 + (corner + 1) % 4);
            area += (points.get(from) * points.get(to + 1) - points.get(to) * points.get(from + 1)) / 2;
        }
        assertEquals(6, area, 1e-10);
        assertEquals(corners.limit() / 4, arrays.get("types").remaining());
    }

    @Test
    void badRequestsAreRefusedAndOldFilesStay() throws IOException {
        Path old = Files.writeString(folder.resolve("u.csv"), "old");
        run("export").refused("nothing to export");
        run("export --vtk u.vtk").refused("--vtk", ".vtu");
        run("export --matrices u.csv").refused("--matrices", "it is a file");
        run("export --matrices pencil --points 5").refused("--points");
        run("export --samples u.csv --points 1").refused("--points", "got 1");
        run("export --samples u.csv --output u.csv").refused("also the file of --samples");
        run("export --samples u.csv --dim 3 --points 900").refused("fewer --modes or --points");
        run("export --samples u.csv --elements 2 --modes 9").refused("past the last");
        run("export --samples u.csv --dim 3 --elements 1000 --matrices pencil").refused("use fewer elements");
        assertEquals("old", Files.readString(old));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--vectors U.txt", "--elements 2 --modes 50"})
    void aRefusalRemovesOnlyTheFoldersThatItMade(String mistake) throws IOException {
        Path old = Files.createDirectory(folder.resolve("old"));
        run("export --matrices old/new/pencil " + mistake).refused();
        run("export --matrices old " + mistake).refused();
        try (Stream<Path> left = Files.list(old)) {
            assertEquals(List.of(), left.toList());
        }
    }
}
