package iga.cli.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.cli.Run;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

class WaveCommandTest {
    private static final String STANDING = "wave --initial sin(pi*x) ";

    @TempDir
    Path folder;

    private Run run(String line) {
        return Run.of(folder, line.split(" "));
    }

    @Test
    void csvHasARowForEachStepAndEndsAtExactlyTheTime() {
        Run run = run(STANDING + "--time 0.7 --probe 1/2 --probe 1/6 --format csv");
        assertTrue(run.succeeded().startsWith("time,energy,probe_1,probe_2\n0.0,"));
        double[] times = run.column("time");
        // Without outliers the highest frequency is pi N, so the critical step is 2 / (100 pi).
        assertEquals(1 + Math.ceil(0.7 / (0.9 * 2 / (100 * Math.PI))), times.length);
        assertEquals(0.7, times[times.length - 1]);
        double[] expected = IntStream.range(0, times.length)
                .mapToDouble(i -> Math.cos(Math.PI * times[i]) / 2)
                .toArray();
        assertArrayEquals(expected, run.column("probe_2"), 3e-5);
        assertEquals(Math.PI * Math.PI / 4, run.column("energy")[7], 1e-3);
    }

    /** Each is the source of u = x (1 - x) t^2. */
    @ParameterizedTest
    @ValueSource(strings = {"2*x*(1-x)+2*t^2", "k*(x-x^2+t*t)", "where(t<0,0,2*x*(1-x)+2*t^2)"})
    void aSourceIsAFormulaInTheTime(String source) {
        double[] probe = run("wave --set k=2 --time k --elements 6 --probe 0.5 --format csv --source " + source)
                .column("probe_1");
        assertEquals(1, probe[probe.length - 1], 1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-(x*sin(t))/(1+t)*exp(x)", "t*x/(2+x)/(1+t^2)", "cos(t)", "x", "3"})
    void aProductIsTheSameSourceAsAnyOtherFormula(String source) {
        String line = "wave --elements 12 --probe 0.3 --format csv --source " + source;
        assertArrayEquals(run(line + "+0*x*t").column("probe_1"), run(line).column("probe_1"), 1e-14);
    }

    @Test
    void theDefaultIsTheBestOutlierRemovalAndTheOutputSaysSo() throws IOException {
        Files.writeString(
                folder.resolve("drum.toml"),
                "shape = \"annulus\"\nboundary = \"neumann\"\nelements = 6\nvelocity = 2\nprobe = [\"1.5,0\", \"0,-2\"]\n");
        String table = run("wave drum.toml").succeeded();
        assertTrue(table.contains("penalty knot-mass\n") && table.contains("(1.5, 0.0), (0.0, -2.0)"), table);
        assertTrue(table.contains(" 2.00000000000\n"), table);
        String json = run("wave drum.toml --penalty none --step 0.01 --time 0.03 --format json")
                .succeeded();
        assertTrue(json.contains("\"penalty\": \"none\"") && json.contains("\"steps\": 3,"), json);
        assertTrue(run("wave drum.toml --elements 3").err().contains("some outliers stay"));
    }

    private NodeList elements(String file, String tag) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve(file).toFile())
                .getElementsByTagName(tag);
    }

    private static double[] numbers(Node array) {
        ByteBuffer bytes = ByteBuffer.wrap(Base64.getMimeDecoder().decode(array.getTextContent()))
                .order(ByteOrder.LITTLE_ENDIAN);
        double[] numbers = new double[(int) bytes.getLong() / Double.BYTES];
        bytes.asDoubleBuffer().get(numbers);
        return numbers;
    }

    @Test
    void theTimeSeriesHoldsTheWaveAtTheTimesThatItLists() throws Exception {
        run(STANDING + "--step 0.001 --frames 5 --vtk a&b.pvd").succeeded();
        NodeList frames = elements("a&b.pvd", "DataSet");
        assertEquals(5, frames.getLength());
        for (int i = 0; i < 5; i++) {
            Element frame = (Element) frames.item(i);
            assertEquals(i / 4.0, Double.parseDouble(frame.getAttribute("timestep")));
            NodeList arrays = elements(frame.getAttribute("file"), "DataArray");
            double[] displacement = numbers(arrays.item(1));
            double[] points = numbers(arrays.item(2));
            for (int point = 0; point < displacement.length; point++) {
                assertEquals(
                        Math.sin(Math.PI * points[3 * point]) * Math.cos(Math.PI * i / 4), displacement[point], 2e-6);
            }
        }
        run(STANDING + "--step 0.001 --time 0.002 --vtk short.pvd").succeeded();
        assertEquals(3, elements("short.pvd", "DataSet").getLength());
    }

    private Map<String, String> files() throws IOException {
        Map<String, String> files = new TreeMap<>();
        for (String name : folder.toFile().list()) {
            files.put(name, Files.readString(folder.resolve(name)));
        }
        return files;
    }

    @Test
    void aRunThatFailsHalfWayLeavesTheEarlierSeriesWhole() throws IOException {
        run(STANDING + "--frames 5 --vtk a.pvd").succeeded();
        Map<String, String> earlier = files();
        assertEquals(
                1,
                run("wave --initial 2*sin(pi*x) --potential -1e6 --step 1e-4 --frames 5 --vtk a.pvd")
                        .code());
        assertEquals(earlier, files());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anInterruptedRunLeavesTheEarlierSeriesWholeAndEndsQuietly(@TempDir Path logs) throws Exception {
        run(STANDING + "--frames 5 --vtk a.pvd").succeeded();
        Map<String, String> earlier = files();
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                "iga.cli.Main"));
        command.addAll(
                List.of("wave --initial 2*sin(pi*x) --time 1000 --frames 1000 --vtk a.pvd --format csv".split(" ")));
        Path err = logs.resolve("err");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            // These rows span several frames. The rest fill the pipe, so the run cannot end before the signal.
            assertEquals(100_000, process.getInputStream().readNBytes(100_000).length);
            process.toHandle().destroy();
            process.waitFor();
        } finally {
            process.destroyForcibly();
        }
        assertEquals(earlier, files());
        assertEquals("", Files.readString(err).replace("iga: interrupted\n", ""));
    }

    /** Over 10,000 periods the probe fills a band, which a picture of every n-th step would not show. */
    @Test
    void thePictureOfALongRunKeepsItsEnvelope() throws IOException {
        assertEquals(
                0,
                run(STANDING + "--elements 4 --degree 2 --time 20000 --probe 0.5 --plot long.png")
                        .code());
        BufferedImage image = ImageIO.read(folder.resolve("long.png").toFile());
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        assertTrue(IntStream.of(pixels)
                        .filter(pixel -> (pixel & 0xFFFFFF) == 0xD55E00)
                        .count()
                > 1200 * 300);
    }

    @Test
    void badInputIsRefused() {
        run("wave").refused("--initial");
        run(STANDING + "--step 0.0064").refused("above the critical step 0.00636");
        run(STANDING + "--time -1").refused("--time", "positive");
        run(STANDING + "--probe 2").refused("outside the domain");
        run(STANDING + "--probe 0.5,0.5").refused("--probe", "1 finite coordinate");
        run(STANDING + "--equation bending").refused("second-order");
        run(STANDING + "--domain 0:inf").refused("finite domain");
        run(STANDING + "--frames 3").refused("--frames", "--vtk");
        run(STANDING + "--vtk a.vtu").refused("--vtk", ".pvd");
        run(STANDING + "--vtk a.pvd --output a_0003.vtu").refused("also the file of --output");
        run("wave --initial t").refused("--initial", "unknown name");
        run("wave --source t --set t=1").refused("--source", "t is the time");
        run("wave --source 1/t").refused("finite", "t = 0");
    }
}
