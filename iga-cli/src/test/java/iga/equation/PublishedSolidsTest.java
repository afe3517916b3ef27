package iga.equation;

import static iga.equation.Solids.as;
import static iga.equation.Solids.fromHertz;
import static iga.equation.Solids.revolved;
import static iga.equation.Solids.squares;
import static iga.equation.Solids.unit;
import static iga.equation.Spectra.PI_SQUARED;
import static iga.equation.Spectra.SQUARE;
import static iga.equation.Spectra.assertClose;
import static iga.equation.Spectra.assertLowest;
import static org.junit.jupiter.api.Assertions.assertEquals;

import iga.api.method.Method;
import iga.api.problem.Boundary;
import iga.api.problem.Domain;
import iga.api.problem.Face;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.cli.Run;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Solids with known spectra, at Poisson's ratio 0.3 unless stated. The ball and the disk have closed forms. The other
 * values are from Ritz's method with polynomials, in a program that shares nothing with this one.
 */
@Tag("slow")
class PublishedSolidsTest {
    @Test
    void aFreeBall() {
        double twist = 2.5011326204094;
        double oval = 2.6462170348717;
        double shift = 3.5299873006398;
        assertLowest(
                unit(as("elasticity", Problem.on(Domain.ball(1)))).withBoundary(Boundary.free()),
                Method.defaults(),
                1e-6,
                squares(
                        0, 0, 0, 0, 0, 0, twist, twist, twist, twist, twist, oval, oval, oval, oval, oval, shift, shift,
                        shift));
    }

    @Test
    void aFreeDisk() {
        assertLowest(
                unit(as("plane-stress", Problem.on(Domain.disk(1)))).withBoundary(Boundary.free()),
                squares(0, 0, 0, 2.3455608767193, 2.3455608767193, 2.7341722729680, 2.7341722729680, 3.4631889338191));
    }

    @Test
    void aClampedSquare() {
        assertLowest(as("plane-strain", SQUARE).withPoisson(0.35), squares(4.193102327, 4.193102327, 4.372172277));
    }

    /** The problem is FV32 of NAFEMS. */
    @Test
    void aTaperedCantilever() {
        Domain taper = Domain.polygon(
                new double[] {0, -2.5}, new double[] {10, -0.5}, new double[] {10, 0.5}, new double[] {0, 2.5});
        assertLowest(
                Solids.of(as("plane-stress", Problem.on(taper)), 200e9, 8000)
                        .withBoundary(Boundary.free())
                        .withBoundary(4, Boundary.clamped()),
                fromHertz(44.61701540, 130.00944791, 162.68873697, 245.98578772));
    }

    /** The problem is FV41 of NAFEMS. */
    @Test
    void aFreeTube() {
        Problem tube = revolved(0, Problem.on(Interval.of(1.8, 2.2), Interval.of(0, 10)));
        assertLowest(
                Solids.of(tube, 200e9, 8000).withBoundary(Boundary.free()),
                fromHertz(0, 0, 155.04341823651, 243.4955341635, 310.08683647302, 377.3850621086));
    }

    /** A tolerance of 1e-6 would grade the edges further than it has room for, so the boxes get a mesh. */
    @Test
    void aFreeCube() {
        double[] omegas = {0, 2.856045, 3.845971, 3.911250, 4.442883, 4.572780, 4.792559, 5.425648, 5.510691};
        int[] counts = {6, 2, 3, 3, 3, 3, 3, 2, 1};
        Problem cube = Problem.on(Interval.of(0, 1), Interval.of(0, 1), Interval.of(0, 1));
        assertLowest(
                unit(as("elasticity", cube)).withBoundary(Boundary.free()),
                Method.defaults().withDegree(10).withElements(3),
                1e-6,
                squares(IntStream.range(0, counts.length)
                        .flatMap(n -> IntStream.range(0, counts[n]).map(copy -> n))
                        .mapToDouble(n -> omegas[n])
                        .toArray()));
    }

    @Test
    void aFreeBlockOfACubicCrystal() {
        Run run = Run.of(
                Path.of(""),
                ("solve --equation elasticity --domain 0:3e-3,0:4e-3,0:5e-3 --boundary free --density 8960 --set a=168.4e9"
                                + " --set b=121.4e9 --set c=75.4e9 --stiffness [[a,b,b,0,0,0],[b,a,b,0,0,0],[b,b,a,0,0,0],"
                                + "[0,0,0,c,0,0],[0,0,0,0,c,0],[0,0,0,0,0,c]] --modes 9 --degree 10 --elements 2 --format csv")
                        .split(" "));
        assertEquals(0, run.code(), run.err());
        assertClose(fromHertz(0, 0, 0, 0, 0, 0, 199946.0, 224727.7, 246873.3), run.column("eigenvalue"), 1e-6);
    }

    /**
     * A steel strip of 1 m by 1 mm between sliding ends bends as cos(pi x). Beam theory gives E h^2 pi^4 / (12 density), and
     * the first correction of Lamb's waves is the factor 1 - (pi h)^2 (17 + 10 ratio) / 60 in plane stress.
     */
    @Test
    void aSlenderBarDoesNotLock() {
        Problem bar = Solids.of(as("plane-stress", Problem.on(Interval.of(0, 1), Interval.of(0, 1e-3))), 2e11, 8000)
                .withBoundary(Boundary.free())
                .withBoundary(Face.X0, Boundary.sliding())
                .withBoundary(Face.X1, Boundary.sliding());
        double beam = 2e11 * 1e-6 * PI_SQUARED * PI_SQUARED / (12 * 8000);
        assertLowest(bar, 0, beam * (1 - PI_SQUARED * 1e-6 * 20 / 60));
    }
}
