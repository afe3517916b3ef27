package iga.hard;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.Iga;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Coefficient;
import iga.api.problem.Domain;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.result.Spectrum;
import iga.api.result.ToleranceException;
import iga.cli.Run;
import iga.cli.formula.Scope;
import iga.hard.Shooting.Segment;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Problems that two meshes are both blind to, and tolerances that no mesh reaches. */
class AcceptanceTest {
    private static final String INCLUSION = "--dim 2 --density 1+4*(hypot(x-0.5,y-0.5)<0.25) --modes 1";

    private static Run solve(String options) {
        return Run.of(Path.of(""), ("solve " + options + " --format csv").split(" "));
    }

    /**
     * The wells have closed forms, and so has the corner. The double well is the oscillator with its first corrections,
     * 32 - 1/512. The other values come from transfer matrices and from series.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --domain -inf:inf --potential (x^2-256)^2 --modes 2 | 2e-8 | 31.998047 31.998047
            --domain -inf:inf --potential min(x^2,(x-150)^2-0.5) --modes 4 | 1e-8 | 0.5 1 2.5 3
            --domain -inf:inf --potential -2*sech(x)^2-6*sech(x-5e5)^2 --modes 3 --tolerance 1e-5 | 1e-5 | -4 -1 -1
            --dim 2 --diffusion 1+0.1*sin(2*pi*100*x) --modes 1 --tolerance 1e-3 | 1e-3 | 19.68974
            --equation bending --dim 2 --poisson 0 --boundary x=simply-supported --boundary y=sliding \
            --rigidity 1+0.5*sin(2*pi*20*x) --modes 1 --tolerance 1e-3 | 1e-3 | 84.3587
            --domain -2100:60,-60:950 --potential min(0.01*(x^2+y^2),16*((x+2000)^2+(y-900)^2)-7.9) --modes 2 \
            --tolerance 1e-3 | 1e-3 | 0.1 0.2
            --shape sector:angle=pi/3 --boundary robin:-1000 --modes 1 | 1e-8 | -4e6
            --equation bending --boundary simply-supported --density 1+1e5*(abs(x-0.5)<5e-6) --modes 1 | 1e-8 | 32.2578321
            --equation bending --boundary free --potential 1e5*((x<1e-4)+(x>1-1e-4)) \
            --density 1e-10+1e4*(abs(x-0.5)<5e-5) --modes 1 | 1e-8 | 14.11889277
            --dim 2 --density 1+25*(abs(x-0.3)<0.05)*(abs(y-0.4)<0.05) --modes 1 | 1e-8 | 8.354110916
            """)
    void findsWhatTwoMeshesWouldBothMiss(String options, double tolerance, String exact) {
        double[] values = solve(options).column("eigenvalue");
        double[] expected =
                Arrays.stream(exact.split(" ")).mapToDouble(Double::parseDouble).toArray();
        assertEquals(expected.length, values.length);
        for (int i = 0; i < values.length; i++) {
            assertEquals(expected[i], values[i], tolerance * Math.abs(expected[i]));
        }
    }

    /** Where two switches coincide, or terms cancel, the bounds are far too wide. That is no reason to fail. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1+9*(floor(2*x)-2*floor(x)) | 1 | 10
            2*(x<0.5)+3*(x>0.5) | 2 | 3
            1+9*(floor(2*x)-floor(x))+abs(x^2-x+0.25)-(x-0.5)^2 | 1 | 10
            """)
    void boundsThatAreTooWideDoNoHarm(String diffusion, double left, double right) {
        double exact = Shooting.string(
                List.of(new Segment(0.5, s -> left, 0, s -> 1), new Segment(0.5, s -> right, 0, s -> 1)), 0, 1);
        assertEquals(exact, solve("--modes 1 --diffusion " + diffusion).column("eigenvalue")[0], 1e-8 * exact);
    }

    @Test
    void aLambdaDeclaresAShortSection() {
        double from = 0.3;
        double to = 0.3 + 1e-7;
        Coefficient heavy =
                Coefficient.along(0, x -> x > from && x < to ? 1e7 : 1).withBreaks(0, from, to);
        double exact = Shooting.string(
                List.of(
                        new Segment(from, s -> 1, 0, s -> 1),
                        new Segment(to - from, s -> 1, 0, s -> 1e7),
                        new Segment(1 - to, s -> 1, 0, s -> 1)),
                0,
                1);
        Problem string = Problem.on(Interval.of(0, 1)).withDensity(heavy);
        assertEquals(
                exact, Iga.solve(string, Method.defaults(), Modes.lowest(1)).eigenvalue(1), 1e-8 * exact);
    }

    @Test
    void aLambdaDeclaresAStripOnAMappedPatch() {
        Coefficient heavy =
                Coefficient.of((x, y, z) -> x > 0.3 && x < 0.30001 ? 1e4 : 1).withBreaks(0, 0.3, 0.30001);
        Domain square =
                Domain.polygon(new double[] {0, 0}, new double[] {1, 0}, new double[] {1, 1}, new double[] {0, 1});
        double exact = Shooting.string(
                List.of(
                        new Segment(0.3, s -> 1, 0, s -> 1),
                        new Segment(0.30001 - 0.3, s -> 1, 0, s -> 1e4),
                        new Segment(1 - 0.30001, s -> 1, 0, s -> 1)),
                Math.PI * Math.PI,
                1);
        Spectrum spectrum = Iga.solve(
                Problem.on(square).withDensity(heavy), Method.defaults().withTolerance(1e-6), Modes.lowest(1));
        assertEquals(exact, spectrum.eigenvalue(1), 1e-6 * exact);
    }

    /** To first order a ring of mass m at radius r lowers j^2 by the share m r J0(j r)^2 / (J1(j)^2 / 2). */
    @Test
    void findsAThinRingOnADisk() {
        double j = 2.404825557695773;
        double share = 1e-3 * 0.5 * 2 * Math.pow(0.6699297389845395 / 0.5191474972894669, 2);
        double[] values = solve("--shape disk --density 1+500*(abs(hypot(x,y)-0.5)<1e-6) --modes 1 --tolerance 1e-6")
                .column("eigenvalue");
        assertEquals(j * j / (1 + share), values[0], 2e-6 * j * j);
    }

    /** To first order a speck of mass m at the centre lowers 2 pi^2 by the share 4 m, which is twice the tolerance. */
    @Test
    @Tag("slow")
    void findsATinyRoundInclusion() {
        double mass = 4e8 * Math.PI * 2e-7 * 2e-7;
        double[] values = solve("--dim 2 --density 1+4e8*(hypot(x-0.5,y-0.5)<2e-7) --modes 1 --tolerance 1e-4")
                .column("eigenvalue");
        assertEquals(2 * Math.PI * Math.PI / (1 + 4 * mass), values[0], 1e-4 * values[0]);
    }

    /** The value at a single point is no part of the problem, although a rule with nodes on the mesh would sample it. */
    @ParameterizedTest
    @CsvSource({"1e3*(x<=0.5)+1e3*(x>=0.5), 1000", "50*sign(x-0.5)^2, 50", "-10*(x==0.25), 0"})
    void aValueAtOnePointDoesNotCount(String potential, double level) {
        double[] values = solve("--modes 1 --potential " + potential).column("eigenvalue");
        assertEquals(level + Math.PI * Math.PI, values[0], 1e-8 * values[0]);
    }

    @Test
    void findsAFarWellOfALambda() {
        Problem wells = Problem.on(Interval.of(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY))
                .withPotential(x -> Math.min(x * x, (x - 150) * (x - 150) - 0.5));
        assertArrayEquals(
                new double[] {0.5, 1, 2.5, 3},
                Iga.solve(wells, Method.defaults(), Modes.lowest(4)).eigenvalues(),
                3e-8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --density 1+1e15*(abs(x-0.37)<1e-15) --modes 1 | near x = 0.37
            --domain -1:1 --potential -1e20*(abs(x)<1e-19) --modes 1 --tolerance 1e-4 | varies too finely
            --domain -1:1 --potential -1e19*exp(-(x/1e-18)^2) --modes 1 --tolerance 1e-4 | varies too finely
            --potential -1e20*(x<1e-19) --boundary neumann --modes 1 --tolerance 1e-4 | varies too finely
            --dim 2 --diffusion 1+0.5*sin(5000*x)*sin(5000*y) --modes 1 --tolerance 1e-3 | varies too finely
            """)
    void failsAndSaysWhyWhereNoMeshCanFollow(String options, String cause) {
        Run run = solve(options);
        assertEquals(1, run.code(), run.out());
        assertTrue(run.err().contains(cause), run.err());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --dim 2 --diffusion 1+0.1*sin(2*pi*100*x) --elements 8 --modes 1 | varies too finely
            --potential -1e9*exp(-((x-0.3)/1e-5)^2) --elements 20 --modes 1 | near x = 0.3
            --potential -1e7*(abs(x-0.3)<1e-6) --modes 2 --elements 20 | wrong or missing
            --dim 2 --potential -1e7*(abs(x-0.3)<1e-6)*(y<2) --modes 1 --elements 10 | wrong or missing
            --domain -100:100 --potential (x^2-256)^2 --elements 40 --modes 2 | too coarse for a mode
            --polygon 0,0;1,0;0.9,0.3 --boundary robin:-1000 --elements 4 --modes 1 | Robin faces bind in a corner of 18 degrees
            """)
    void warnsOfAGivenMeshThatIsBlind(String options, String warning) {
        String[] words = ("solve " + options).split(" ");
        Arrays.setAll(words, i -> words[i].replace(';', ' '));
        Run run = Run.of(Path.of(""), words);
        assertEquals(0, run.code(), run.err());
        assertTrue(run.err().contains(warning), run.err());
    }

    @Test
    void aGivenMeshThatSeesEverythingGetsNoWarning() {
        solve("--domain -8:8 --potential x^2 --density 1+0.1*sin(3*x) --elements 60 --modes all")
                .succeeded();
    }

    @Test
    void stopsEarlyAndNamesAToleranceThatCanBeMet() {
        Run run = solve(INCLUSION);
        assertEquals(1, run.code());
        assertEquals("", run.out());
        assertTrue(run.err().contains("at the rate observed") && run.err().contains("error estimate"), run.err());
        Matcher advice = Pattern.compile("try tolerance (\\S+)").matcher(run.err());
        assertTrue(advice.find(), run.err());
        solve(INCLUSION + " --tolerance " + advice.group(1)).succeeded();
    }

    @Test
    void aBestEffortIsTheResultThatTheExceptionHolds() {
        Problem string = Problem.on(Interval.of(0, 1)).withDensity(Scope.EMPTY.coefficient("1+x", 1));
        Method method = Method.defaults().withTolerance(1e-16);
        ToleranceException shortfall =
                assertThrows(ToleranceException.class, () -> Iga.solve(string, method, Modes.lowest(2)));
        Spectrum best = Iga.solve(string, method.withBestEffort(), Modes.lowest(2));
        assertArrayEquals(shortfall.best().eigenvalues(), best.eigenvalues());
        assertEquals(List.of(shortfall.getMessage()), best.warnings());
        double exact = Shooting.string(List.of(new Segment(1, s -> 1, 0, s -> 1 + s)), 0, 1);
        assertEquals(exact, best.eigenvalue(1), 1e-10 * exact);

        Run run = solve("--density 1+x --modes 2 --tolerance 1e-16 --best-effort");
        assertEquals(0, run.code());
        assertTrue(run.err().contains("warning: tolerance 1.0e-16 was not met"), run.err());
        assertTrue(run.out().contains("" + best.eigenvalue(1)), run.out());
        solve("--elements 8 --best-effort").refused("the mesh is given");
    }
}
