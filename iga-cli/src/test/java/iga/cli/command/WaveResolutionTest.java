package iga.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A wave that the mesh or the step does not resolve draws a warning, whose advice leads to the right motion. */
class WaveResolutionTest {
    private static final double PI = Math.PI;
    private static final Map<String, Pattern> ADVICE =
            Map.of("--step", Pattern.compile("a step of (\\S+)"), "--elements", Pattern.compile("try (\\S+) elements"));

    @TempDir
    Path folder;

    private Run wave(String options) {
        Run run = Run.of(folder, ("wave --format csv " + options).split(" "));
        assertEquals(0, run.code(), run.err());
        return run;
    }

    private static double lastProbe(Run run) {
        return Double.parseDouble(
                run.out().substring(run.out().lastIndexOf(',') + 1).strip());
    }

    /** The displacements are from Duhamel's integral for one mode, and from d'Alembert's formula. */
    static Stream<Arguments> closedForms() {
        double pulse = 1000 * (Math.cos(PI * 0.499) - Math.cos(PI * 0.5)) / (PI * PI);
        double omega = Math.sqrt(2) * PI;
        return Stream.of(
                Arguments.of("--source 1000*sin(pi*x)*(0.1<t)*(t<0.101) --time 0.6 --probe 0.5", "the steps", pulse),
                Arguments.of(
                        "--source where(0.1<t<0.101,1000*sin(pi*x),0) --elements 8 --time 0.6 --probe 0.5",
                        "the steps",
                        pulse),
                Arguments.of(
                        "--source sin(pi*x)*(1+1000*(9.1<t)*(t<9.101)) --elements 8 --time 9.6 --probe 0.5",
                        "the steps",
                        pulse + (1 - Math.cos(9.6 * PI)) / (PI * PI)),
                Arguments.of(
                        "--dim 2 --source sin(pi*x)*sin(pi*y)*exp(-1e6*(t-0.1)^2) --elements 8 --time 0.4 --probe 0.5,0.5",
                        "the steps",
                        1e-3 * Math.sqrt(PI) * Math.sin(0.3 * omega) / omega),
                Arguments.of(
                        "--source sin(pi*x)*sin(400*t) --time 0.5 --probe 0.5",
                        "the steps",
                        (400 / PI - Math.sin(200)) / (400 * 400 - PI * PI)),
                Arguments.of("--initial exp(-1e5*(x-0.5)^2) --time 0.1 --probe 0.6", "finer than the mesh", 0.5),
                Arguments.of(
                        "--domain 1000:1010 --initial 1+exp(-1e4*(x-1005.03)^2) --boundary neumann --time 0.1 --probe 1005.13",
                        "finer than the mesh",
                        1.5),
                Arguments.of(
                        "--velocity exp(-1e6*(x-0.505)^2) --time 0.05 --probe 0.5",
                        "finer than the mesh",
                        1e-3 * Math.sqrt(PI) / 2),
                Arguments.of(
                        "--source exp(-1e6*(x-0.505)^2) --time 0.05 --probe 0.5",
                        "finer than the mesh",
                        1e-3 * Math.sqrt(PI) / 2 * 0.045),
                Arguments.of(
                        "--initial sin(pi*x) --potential 1e6 --time 0.2 --probe 0.5",
                        "too long for the frequencies",
                        Math.cos(0.2 * Math.sqrt(1e6 + PI * PI))),
                Arguments.of(
                        "--velocity sin(20*pi*x) --time 2.02 --probe 0.025",
                        "too long for the frequencies",
                        Math.sin(20 * PI * 2.02) / (20 * PI)),
                // Where the waves are 20 times slower, 2 / 21 of the half that runs to the right arrives.
                Arguments.of(
                        "--initial exp(-200*(x-0.3)^2) --density 1+399*step(x-0.6) --breaks 0.6 --time 0.5 --probe 0.61",
                        "too short for the mesh",
                        1 / 21.0));
    }

    @ParameterizedTest
    @MethodSource("closedForms")
    void followingTheAdviceEndsTheWarningsAndGivesTheClosedForm(String options, String warning, double expected) {
        Run run = wave(options);
        assertTrue(run.err().contains(warning), run.err());
        Map<String, String> advised = new LinkedHashMap<>();
        for (int round = 0; round < 3 && run.err().contains("try "); round++) {
            String err = run.err();
            ADVICE.forEach((flag, pattern) -> {
                Matcher found = pattern.matcher(err);
                if (found.find()) {
                    advised.put(flag, flag + " " + found.group(1));
                }
            });
            if (ADVICE.get("--elements").matcher(err).find()) {
                advised.remove("--step"); // it may be above the critical step of the new mesh
            }
            run = wave(options + " " + String.join(" ", advised.values()));
        }
        assertEquals("", run.err());
        assertEquals(expected, lastProbe(run), 0.05 * Math.abs(expected), advised.toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --source 1e9*(0.3<t)*(t<0.3+1e-9)                       | the source changes faster
            --source 1e6*(hypot(x-0.503,t-0.3)<1e-4)                | elements and at most a step of
            --source exp(-1e6*(x-t)^2)                              | the source has detail
            --source v(t) --table v=spike.csv:linear                | the source changes faster
            --initial v(x) --table v=spike.csv:linear               | the initial displacement has detail
            --initial abs(x-0.5)<0.123                              | smooth any jump
            --initial 1                                             | Dirichlet condition
            --initial sin(pi*x) --potential 1e6*(abs(x-0.503)<5e-5) | the potential has detail
            --initial sin(pi*x) --density 1+1e4*(abs(x-0.503)<5e-5) | the density has detail
            --initial sin(pi*x) --diffusion 1-0.9999*(abs(x-0.503)<5e-5) | the diffusion has detail
            --initial sin(pi*x) --potential 1e6*x --step 2e-5 --time 0.5 | too short for the mesh
            --initial sin(pi*x) --mass lumped                       | spurious modes
            --shape disk --source exp(-1e8*((x-0.3)^2+y^2)) --time 0.01    | the source has detail
            --shape l-shape --velocity exp(-1e8*((x+0.3)^2+(y-0.4)^2)) --time 0.01 | the initial velocity has detail
            """)
    void theWarningNamesWhatIsNotResolved(String options, String warning) throws IOException {
        Files.writeString(folder.resolve("spike.csv"), "0,0\n0.50299,0\n0.503,1\n0.50301,0\n1,0\n");
        String err = wave(options).err();
        assertTrue(err.contains(warning), err);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--initial min(x/0.2,(1-x)/0.8) --time 2",
                "--initial sin(pi*x) --potential 1/x",
                "--initial sin(pi*x) --mass lumped --degree 1",
                "--source step(t-0.5)",
                "--source 1 --time 0.02",
                "--source (abs(x-0.503)<0.1)*sin(5*t)",
                "--source exp(-200*(x-t)^2)",
                "--shape annulus --boundary neumann --elements 12x16 --initial exp(-8*((x-1.5)^2+y^2)) --time 0.2"
            })
    void whatIsResolvedDrawsNoWarning(String options) {
        assertEquals("", wave(options).err());
    }

    /** The mode has w = 20 pi, and central differences give it 2 / dt * asin(w dt / 2). */
    @Test
    void theEstimateIsThePhaseErrorOfASingleMode() {
        double phase = 2 / 0.002 * Math.asin(20 * PI * 0.001) - 20 * PI;
        String err = wave("--initial sin(20*pi*x) --step 0.002 --time 5").err();
        assertTrue(err.contains("off by " + Math.round(100 * 5 * phase) + "%"), err);
    }

    /** The lowest eigenvalue of the square is 2 pi^2. */
    @Test
    void solveWarnsOfTheSpuriousModesOfALumpedMass() {
        Run run = Run.of(folder, "solve --dim 2 --degree 4 --elements 16 --mass lumped --format csv".split(" "));
        assertTrue(new Run(run.code(), run.out(), "").column("eigenvalue")[0] < PI * PI);
        assertTrue(run.err().contains("mass lumped") && run.err().contains("spurious modes"), run.err());
    }
}
