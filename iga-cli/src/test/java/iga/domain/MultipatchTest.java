package iga.domain;

import static iga.domain.Patches.PI_SQUARED;
import static iga.domain.Patches.assertMeets;
import static iga.domain.Patches.assertRefused;
import static iga.domain.Patches.box;
import static iga.domain.Patches.multilinear;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.Iga;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Boundary;
import iga.api.problem.Domain;
import iga.api.problem.Domain.Side;
import iga.api.problem.Face;
import iga.api.problem.Geometry;
import iga.api.problem.Knots;
import iga.api.problem.Problem;
import iga.api.result.Eigenfunction;
import iga.api.result.Spectrum;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Patches that are joined, and patches that cannot be. */
class MultipatchTest {
    private static final Geometry SQUARE = box(0, 1, 0, 1);
    private static final Method COARSE = Method.defaults().withDegree(2).withElements(2);

    private static Problem on(Geometry... patches) {
        return Problem.on(Domain.of(List.of(patches)));
    }

    private static Spectrum coarse(Problem problem) {
        return Iga.solve(problem, COARSE, Modes.lowest(1));
    }

    @ParameterizedTest
    @CsvSource({"2, 2, 8, 1e-6", "2, 3, 3, 1e-6", "3, 3, 3, 1e-3"})
    void aBoxKeepsItsModesHoweverItIsCut(int dimension, int physicalDimension, int seeds, double tolerance) {
        for (int seed = 1; seed <= seeds; seed++) {
            CutBox box = new CutBox(seed, dimension, physicalDimension);
            Eigenfunction ground =
                    assertMeets(box.problem(), tolerance, box.eigenvalues(4)).eigenfunction(1);
            for (int sample = 0; sample < 5; sample++) {
                double[] point = box.anyPoint();
                double value = Math.abs(ground.atPosition(box.inSpace(point)));
                assertEquals(box.groundMode(point), value, Math.sqrt(tolerance), "seed " + seed);
            }
        }
    }

    @Test
    void iterationFindsWhatFactoringDoesInEveryOrientation() {
        for (int seed = 1; seed <= 4; seed++) {
            Problem problem = new CutBox(seed, 2 + seed % 2, 3).problem();
            Spectrum iterated = Iga.solve(problem, COARSE.withSolver("lobpcg"), Modes.lowest(3));
            Spectrum factored = Iga.solve(problem, COARSE.withSolver("lanczos"), Modes.lowest(3));
            assertArrayEquals(factored.eigenvalues(), iterated.eigenvalues(), 1e-10, "seed " + seed);
            assertTrue(iterated.iterations().orElseThrow() <= 25, "seed " + seed + ": " + iterated.iterations());
        }
    }

    @Test
    void iterationsHardlyGrowOnAThickL() {
        Problem problem = on(box(0, 1, 0, 1, 0, 1), box(-1, 0, 0, 1, 0, 1), box(-1, 0, -1, 0, 0, 1));
        Method method = COARSE.withSolver("lobpcg");
        int coarse = Iga.solve(problem, method.withElements(3), Modes.lowest(2))
                .iterations()
                .orElseThrow();
        int fine = Iga.solve(problem, method.withElements(12), Modes.lowest(2))
                .iterations()
                .orElseThrow();
        assertTrue(fine <= coarse + 3 && fine <= 20, coarse + " and then " + fine);
    }

    @Test
    void aPrismIsIteratedOnAsExactlyAsItIsFactored() {
        // The first is extruded, the second along an oblique line, the third unevenly; the last two have a seam.
        double[][] upright = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {2, 3, 0}, {0, 0, 1}, {1, 0, 1}, {0, 1, 1}, {2, 3, 1}};
        double[][] leaning = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {2, 3, 0}, {1, 0, 1}, {2, 0, 1}, {1, 1, 1}, {3, 3, 1}};
        Geometry uneven = Geometry.nurbs(
                Collections.nCopies(3, Knots.of(1, 0, 0, 1, 1)), upright, new double[] {1, 1, 1, 1, 2, 2, 2, 2});
        Problem cylinder = Problem.on(Domain.cylinder(1, 2));
        Problem periodic =
                cylinder.withBoundary(Face.Z0, Boundary.periodic()).withBoundary(Face.Z1, Boundary.periodic());
        for (Problem problem : List.of(
                on(multilinear(upright)),
                on(multilinear(leaning)),
                on(uneven),
                cylinder.withBoundary(3, Boundary.robin(2)),
                periodic)) {
            Method method = COARSE.withElements(4);
            assertArrayEquals(
                    Iga.solve(problem, method.withSolver("lanczos"), Modes.lowest(3))
                            .eigenvalues(),
                    Iga.solve(problem, method.withSolver("lobpcg"), Modes.lowest(3))
                            .eigenvalues(),
                    1e-10);
        }
    }

    @Test
    void iterationOnGradedMeshesMeetsATolerance() {
        Method method = Method.defaults().withSolver("lobpcg").withTolerance(1e-10);
        Spectrum spectrum = Iga.solve(Problem.on(Domain.lShape()), method, Modes.lowest(1));
        assertEquals(9.639723844021946, spectrum.eigenvalue(1), 1e-9); // Betcke and Trefethen
    }

    @Test
    void aClosedTubeOfFlatPatchesIsAPeriodicStrip() {
        double[][] ring = {{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0, 0}};
        Geometry[] walls = new Geometry[4];
        for (int k = 0; k < 4; k++) {
            double[] a = ring[k];
            double[] b = ring[k + 1];
            walls[k] = multilinear(new double[][] {{a[0], a[1], 0}, {b[0], b[1], 0}, {a[0], a[1], 1}, {b[0], b[1], 1}});
        }
        assertMeets(on(walls), 1e-8, PI_SQUARED, 1.25 * PI_SQUARED, 1.25 * PI_SQUARED, 2 * PI_SQUARED);
    }

    @Test
    void facesThatAreBothBoundariesMakeASlit() {
        // The square from -1 to 1, cut from its centre to the right. Modes that are odd in y do not feel the cut.
        Domain square = Domain.of(List.of(SQUARE, box(-1, 0, 0, 1), box(-1, 0, -1, 0), box(0, 1, -1, 0)));
        List<Side> banks = List.of(new Side(0, Face.Y0), new Side(3, Face.Y1));
        // The first is the published value for the slit square, as the fem4m package quotes it.
        assertMeets(Problem.on(square.withBoundaries(List.of(banks))), 1e-4, 8.3713297112, 1.25 * PI_SQUARED);
        Problem half = Problem.on(square.withBoundaries(List.of(banks.subList(0, 1))));
        assertRefused(() -> coarse(half), "only one is listed as a boundary");
    }

    @Test
    void aPointWhereTrianglesMeetIsLeftFreeAndSaidToBe() {
        double[][] corners = {{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0, 0}};
        double[] centre = {0.4, 0.5};
        List<Geometry> fan = new ArrayList<>();
        List<Side> tips = new ArrayList<>();
        for (int k = 0; k < 4; k++) {
            fan.add(multilinear(centre, corners[k], centre, corners[k + 1]));
            tips.add(new Side(k, Face.X0));
        }
        Problem problem = Problem.on(Domain.of(fan).withBoundaries(List.of(tips)));
        assertEquals(
                Boundary.neumann(),
                assertMeets(problem, 1e-6, 2 * PI_SQUARED).problem().boundary(tips.get(0)));
    }

    @Test
    void robinConditionGoesByTheBoundarysNumber() {
        Domain strip = Domain.of(List.of(box(0, 0.3, 0, 1), box(0.3, 1, 0, 1)))
                .withBoundaries(List.of(List.of(new Side(1, Face.X1))));
        // sin(k x) meets u' + beta u = 0 at x = 1.
        double k = 2;
        Problem problem = Problem.on(strip).withBoundary(1, Boundary.robin(-k / Math.tan(k)));
        assertMeets(problem, 1e-9, k * k + PI_SQUARED);
        assertRefused(() -> problem.withBoundary(2, Boundary.neumann()), "2");
    }

    @Test
    void gapsOverlapsAndTJunctionsAreRefusedWithTheirPlace() {
        assertRefused(() -> coarse(on(SQUARE, box(1.001, 2, 0, 1))), "gap of 0.001", "patch 2", "x = 1.0");
        assertRefused(() -> coarse(on(SQUARE, box(3, 4, 0, 1))), "falls into pieces", "x = 3.0, y = 0.5");
        assertRefused(() -> coarse(on(SQUARE, box(0.9, 2, 0, 1))), "patches 1 and 2 overlap", "x = 1.0");
        assertRefused(() -> coarse(on(SQUARE, SQUARE)), "patches 1 and 2 overlap");
        assertRefused(() -> coarse(on(SQUARE, box(1, 2, 0, 0.5), box(1, 2, 0.5, 1))), "T-junction", "x = 1.0");
        assertRefused(() -> coarse(on(box(0, 1, 0, 1, 0, 1), box(1, 2, 0, 1, 0, 2))), "T-junction", "x = 1.0");
    }

    @Test
    void sidesThatRunAtDifferentSpeedsAreRefused() {
        Knots linear = Knots.of(1, 0, 0, 1, 1);
        double[][] corners = {{1, 0}, {2, 0}, {1, 1}, {2, 1}};
        Geometry uneven = Geometry.nurbs(List.of(linear, linear), corners, new double[] {1, 1, 2, 2});
        assertRefused(() -> coarse(on(SQUARE, uneven)), "different speeds");
    }

    @Test
    void aJointThatIsOffByRoundingIsClosedWithAWarning() {
        Spectrum spectrum = coarse(on(SQUARE, box(1 + 3e-7, 2, 0, 1)));
        assertEquals(coarse(on(SQUARE, box(1, 2, 0, 1))).eigenvalue(1), spectrum.eigenvalue(1), 1e-5);
        assertTrue(spectrum.warnings().toString().contains("3.0E-7 apart"), spectrum.warnings()::toString);
    }

    @Test
    void aPointOutsideTheDomainHasNoValue() {
        Eigenfunction mode = coarse(Problem.on(Domain.lShape())).eigenfunction(1);
        assertEquals(0, mode.atPosition(0.5, 0), 1e-14);
        assertRefused(() -> mode.atPosition(0.5, -0.5), "outside");
    }
}
