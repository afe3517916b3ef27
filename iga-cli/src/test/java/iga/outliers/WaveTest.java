package iga.outliers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.Iga;
import iga.api.method.Context;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Boundary;
import iga.api.problem.Coefficient;
import iga.api.problem.EquationKind;
import iga.api.problem.Face;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.result.Motion;
import iga.api.study.Wave;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WaveTest {
    private static final Context CONTEXT = Context.defaults();
    private static final Interval UNIT = Interval.of(0, 1);
    private static final Method QUARTIC = Method.defaults().withDegree(4).withElements(8);

    /** A true mode of a problem, with its eigenvalue and a point at which it is not small. */
    record Standing(String name, Problem problem, Coefficient shape, double eigenvalue, double x, double y) {
        Wave until(double time) {
            return Wave.of(problem, time).withInitial(shape).withProbe(x, y);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    /**
     * With density 1 / r^2, the quarter ring is a rectangle in log r and the angle. So its modes are sines and cosines
     * of those.
     */
    static Stream<Standing> standingWaves() {
        Coefficient sines = Coefficient.of((x, y, z) -> Math.sin(Math.PI * x) * Math.sin(Math.PI * y));
        double k = Math.PI / Math.log(2);
        Problem ring = Maps.example("quarter-ring")
                .withBoundary(Boundary.neumann())
                .withDensity(Coefficient.of((x, y, z) -> 1 / (x * x + y * y)));
        Coefficient onRing =
                Coefficient.of((x, y, z) -> Math.cos(k * Math.log(Math.hypot(x, y))) * Math.cos(2 * Math.atan2(y, x)));
        double square = 2 * Math.PI * Math.PI;
        return Stream.of(
                new Standing(
                        "box",
                        Problem.on(UNIT, UNIT).withDensity(Coefficient.constant(2)),
                        sines,
                        square / 2,
                        0.3,
                        0.6),
                new Standing("quarter ring", ring, onRing, k * k + 4, 1.1, 0.2),
                new Standing("two patches", Problem.on(Maps.cutSquare()), sines, square, 0.8, 0.6));
    }

    private static Motion finished(Wave wave, Method method) {
        Motion motion = wave.start(method, CONTEXT);
        for (long step = 0; step < motion.steps(); step++) {
            assertTrue(motion.advance());
        }
        assertFalse(motion.advance());
        return motion;
    }

    @ParameterizedTest
    @MethodSource("standingWaves")
    void aStandingWaveConvergesAtOrderTwoInTime(Standing standing) {
        double exact = Math.cos(0.8 * Math.sqrt(standing.eigenvalue)) * standing.shape.at(standing.x, standing.y, 0);
        Method fine = Method.defaults().withDegree(5).withElements(12);
        double coarse = finished(standing.until(0.8).withStep(1.0 / 100), fine).probes()[0] - exact;
        double finer = finished(standing.until(0.8).withStep(1.0 / 200), fine).probes()[0] - exact;
        assertEquals(2, Math.log(coarse / finer) / Math.log(2), 0.03);
    }

    @ParameterizedTest
    @MethodSource("standingWaves")
    void theEnergyIsKeptOverTenThousandSteps(Standing standing) {
        Method cubic = Method.defaults().withDegree(3).withElements(6);
        double step = 0.9 * standing.until(1).start(cubic, CONTEXT).criticalStep();
        Motion motion = standing.until(10_000 * step).start(cubic, CONTEXT);
        assertEquals(10_000, motion.steps());
        double first = motion.energy();
        while (motion.advance()) {
            assertEquals(first, motion.energy(), 1e-10 * first);
        }
    }

    /** The bump holds some of every mode. A thousandth above the critical step, the highest grows by 9% a step. */
    @ParameterizedTest
    @MethodSource("standingWaves")
    void theSchemeBlowsUpJustAboveTheCriticalStepAndNotJustBelow(Standing standing) {
        Coefficient bump = Coefficient.of(
                (x, y, z) -> Math.exp(-30 * (Math.pow(x - standing.x, 2) + Math.pow(y - standing.y, 2))));
        double critical = standing.until(1).start(QUARTIC, CONTEXT).criticalStep();
        Wave below = standing.until(600 * 0.999 * critical).withInitial(bump);
        Wave above = standing.until(600 * 1.001 * critical).withInitial(bump);
        assertTrue(Math.abs(finished(below.withStep(0.999 * critical), QUARTIC).probes()[0]) < 2);
        assertTrue(Math.abs(finished(above.withUncheckedStep(1.001 * critical), QUARTIC)
                        .probes()[0])
                > 1e6);
        assertRefused(
                "above the critical step",
                () -> above.withStep(1.001 * critical).start(QUARTIC, CONTEXT));
    }

    static Stream<Problem> problems() {
        Coefficient varying = Coefficient.along(0, x -> 2 + Math.sin(2 * Math.PI * x));
        return Stream.of(
                Problem.on(UNIT).withDensity(varying).withBoundary(Face.lower(0), Boundary.robin(2)),
                Problem.on(UNIT).withDiffusion(varying).withBoundary(Boundary.periodic()),
                Problem.on(UNIT, Interval.of(0, 2), UNIT).withPotential(varying).withBoundary(Boundary.neumann()),
                Problem.on(Maps.skew()).withBoundary(Boundary.neumann()),
                Maps.example("disk"));
    }

    @ParameterizedTest
    @MethodSource("problems")
    void theCriticalStepIsThatOfTheSpectrum(Problem problem) {
        for (Method method : new Method[] {QUARTIC, QUARTIC.withMass("lumped")}) {
            Motion motion = Wave.of(problem, 1).start(method, CONTEXT);
            double expected = Iga.solve(problem, motion.method(), Modes.lowest(1), CONTEXT)
                    .criticalTimeStep()
                    .orElseThrow();
            assertEquals(expected, motion.criticalStep(), 1e-7 * expected);
        }
    }

    /** On the ring the determinant is a product of one function of each parameter, and on the skew map it is not. A
     * small M is factored all the same.
     */
    @Test
    void theSolveWithMIsDirectWhereItsKroneckerFactorsAreExact() {
        Problem ring = Maps.example("quarter-ring").withBoundary(Boundary.neumann());
        Method large = Method.defaults().withDegree(2).withElements(80);
        assertEquals(0, Wave.of(ring, 1).start(large, CONTEXT).iterations());
        assertEquals(
                0, Wave.of(ring, 1).start(QUARTIC.withMass("lumped"), CONTEXT).iterations());
        assertEquals(
                0,
                Wave.of(Problem.on(Maps.cutSquare()), 1).start(QUARTIC, CONTEXT).iterations());
        Coefficient sines = Coefficient.of((x, y, z) -> Math.sin(Math.PI * x) * Math.sin(Math.PI * y));
        Motion iterated = finished(
                Wave.of(Problem.on(Maps.skew()), 0.1).withInitial(sines).withProbe(0.5, 0.5), large);
        assertTrue(iterated.iterations() > 0 && iterated.iterations() < 20, iterated.iterations() + " iterations");
        assertEquals(Math.cos(0.1 * Math.sqrt(2) * Math.PI), iterated.probes()[0], 1e-5);
    }

    /** u = sin(pi x) (t + t^2) solves 3 u_tt - u_xx = source, and central differences are exact for a parabola. */
    @Test
    void aVelocityAndBothKindsOfSourceGiveAKnownSolution() {
        Coefficient sine = Coefficient.along(0, x -> Math.sin(Math.PI * x));
        Wave wave = Wave.of(Problem.on(UNIT).withDensity(Coefficient.constant(3)), 2)
                .withVelocity(sine)
                .withProbe(0.5);
        Wave fixedShape = wave.withSource(sine, t -> 6 + Math.PI * Math.PI * (t + t * t));
        Wave anyShape = wave.withSource(t ->
                Coefficient.along(0, x -> Math.sin(Math.PI * x) * (6 + Math.PI * Math.PI * (t + t * t))));
        for (Wave driven : new Wave[] {fixedShape, anyShape}) {
            Motion motion = finished(driven, QUARTIC.withElements(32));
            assertEquals(2, motion.time());
            assertEquals(6, motion.probes()[0], 1e-7);
            assertEquals(6 * Math.sqrt(0.5), motion.displacement().at(0.25), 1e-7);
        }
    }

    /** The parabola x (1 - x) t^2 lies in the space, though its second derivative does not vanish at the ends. */
    @Test
    void aSourceThatReachesTheBoundaryCostsNoAccuracy() {
        Wave wave = Wave.of(Problem.on(UNIT), 1)
                .withSource(t -> Coefficient.along(0, x -> 2 * x * (1 - x) + 2 * t * t))
                .withProbe(0.5);
        for (Method method : new Method[] {QUARTIC, QUARTIC.withElements(4), QUARTIC.withDegree(7)}) {
            assertEquals(0.25, finished(wave, method).probes()[0], 1e-13);
        }
        assertEquals(
                "knot-mass", wave.start(QUARTIC, CONTEXT).method().penalty().name());
        assertTrue(wave.start(QUARTIC.withPenalty("scale-free"), CONTEXT)
                .warnings()
                .get(0)
                .contains("free vibrations"));
    }

    @Test
    void whatCannotBeSteppedIsRefused() {
        Wave onRing = Wave.of(Maps.example("quarter-ring"), 1);
        assertRefused("outside the domain", () -> onRing.withProbe(0.5, 0.5).start(QUARTIC, CONTEXT));
        assertRefused("2 finite coordinates", () -> onRing.withProbe(1.5));
        assertRefused("given mesh", () -> onRing.start(Method.defaults(), CONTEXT));
        Problem hollow = Problem.on(UNIT, UNIT).withDensity(Coefficient.of((x, y, z) -> x * y < 0.2 ? 0 : 1));
        assertRefused("positive throughout", () -> Wave.of(hollow, 1).start(QUARTIC, CONTEXT));
        assertRefused("must be positive", () -> onRing.withStep(0));
        assertRefused("second-order", () -> Wave.of(Problem.on(UNIT).withEquation(EquationKind.BENDING), 1));
    }

    private static void assertRefused(String expected, Executable call) {
        String message = assertThrows(IllegalArgumentException.class, call).getMessage();
        assertTrue(message.contains(expected), message);
    }
}
