package iga.cli.plot;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.method.Context;
import iga.api.method.Method;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.cli.Run;
import iga.cli.problem.ModeList;
import iga.cli.report.Listing;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

class PicturesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "0, 1, x, 0, 1",
        "0, 1e-14, x / 1e-14, 0, 1",
        "0, 1e30, x / 1e30, 0, 1",
        "1e9, 1000000001, x − 1e9, 0, 1",
        "-2000.5, -2000.25, x + 2000, -0.5, -0.25",
        "1, 1.00001, (x − 1) / 1e-5, 0, 1"
    })
    void anAxisHasOrdinaryNumbersAndATitleThatExplainsThem(
            double low, double high, String title, double from, double to) {
        AxisScale scale = AxisScale.of(low, high);
        assertEquals(title, scale.title("x"));
        assertArrayEquals(new double[] {from, to}, scale.places(low, high), 1e-9);
    }

    /** The ground state exp(-(x - 20)^2 / 2) falls to a five-hundredth at 3.5 from its middle. */
    @Test
    void onlyTheStretchWhereTheModesLiveIsDrawn() {
        Problem well = Problem.on(Interval.of(-40, 40)).withPotential(x -> (x - 20) * (x - 20));
        Listing listing =
                Listing.solve(well, Method.defaults().withElements(200), ModeList.parse("1"), Context.defaults());
        double[] x = Curves.whereModesLive(listing, listing.modes()).points();
        assertEquals(16, x[0], 0.3);
        assertEquals(24, x[x.length - 1], 0.3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--potential -2/x --domain 0:30", "--dim 2"})
    void anSvgIsSmallWellFormedAndSelfContained(String problem) throws Exception {
        Run.of(folder, ("solve --elements 20 --modes 2 --plot p.svg " + problem).split(" "));
        Path file = folder.resolve("p.svg");
        Element root = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getDocumentElement();
        assertEquals("http://www.w3.org/2000/svg", root.getNamespaceURI());
        assertTrue(root.getElementsByTagName("path").getLength() > 10);
        assertEquals(
                problem.contains("dim") ? 2 : 0,
                Files.readString(file).split("href=\"data:image/png;base64,", -1).length - 1);
        assertTrue(Files.size(file) < 1_000_000);
    }

    @Test
    void aModeIsLabelledWithItsFrequencyIfAskedAndIfItHasOne() {
        assertEquals("mode 2, frequency 1.59155", ModePlot.label(2, 100, true));
        assertTrue(ModePlot.label(2, 100, false).startsWith("mode 2, λ = 100"));
        assertTrue(ModePlot.label(2, -100, true).startsWith("mode 2, λ = "));
    }
}
