package iga.bending;

import static iga.bending.Structures.assertModes;
import static iga.bending.Structures.eigenvalues;
import static iga.bending.Structures.numbers;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlateTest {
    private static final double POISSON = 0.3;

    /**
     * The clamped square's values are published ones. The free square's are from a Ritz method with 40 x 40 Legendre
     * polynomials, to the digits shown. Simply supported, a square has (j^2 + k^2)^2 pi^4, and its half those with j < k.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --dim 2                               | 1294.93397959 5386.65658 5386.65658 11710.811238
            --dim 2 --equation buckling           | 52.3446911684165
            --dim 2 --boundary free               | 0 0 0 181.39234 384.008599 589.042651 1211.10202 1211.10202
            --dim 2 --boundary simply-supported   | 389.6363641360097 2435.227275850061 2435.227275850061
            --shape disk                          | 104.363105558844 452.004510133174 452.004510133174
            --shape disk --equation buckling      | 14.6819706421239
            --polygon 0,0_1,0_0,1 --boundary simply-supported | 2435.227275850061 9740.909103400243
            --dim 2 --boundary free --potential 0.001         | 0.001 0.001 0.001
            """)
    void knownValuesNeedNoMethod(String options, String values) {
        assertModes(options, 1e-8, numbers(values));
    }

    /** The curvature of the rim brings Poisson's ratio into a simply supported plate. */
    @ParameterizedTest
    @CsvSource({"0.3", "-0.5"})
    void aSimplySupportedRimMatchesBessel(double poisson) {
        double round = Exact.disk("simply-supported", poisson, 0, 1);
        double tilted = Exact.disk("simply-supported", poisson, 1, 1);
        assertModes("--shape disk --boundary simply-supported --poisson " + poisson, 1e-8, round, tilted, tilted);
    }

    @Test
    void aFreeRimMatchesBessel() {
        double saddle = Exact.disk("free", POISSON, 2, 1);
        double bowl = Exact.disk("free", POISSON, 0, 1);
        double triple = Exact.disk("free", POISSON, 3, 1);
        assertModes("--shape disk --boundary free", 1e-8, 0, 0, 0, saddle, saddle, bowl, triple, triple);
    }

    @Test
    void aSlidingRimMatchesBessel() {
        assertModes("--shape disk --boundary sliding", 1e-8, 0, Exact.disk("sliding", POISSON, 1, 1));
    }

    /** The modes go like r^(pi / angle) at the apex. */
    @Test
    void anObtuseCornerIsGraded() {
        double exact = Exact.disk("simply-supported", POISSON, Math.PI / 2, 1);
        assertModes("--shape sector:angle=2 --boundary simply-supported --tolerance 1e-6", 1e-6, exact);
    }

    @ParameterizedTest
    @CsvSource({"clamped, 1, 2", "simply-supported, 1, 2", "free, 2, 4", "sliding, 1, 2"})
    void theOrderOnAMappedPatchIsTwiceTheDegreeLessTwo(String rim, int waves, int mode) {
        double exact = Exact.disk(rim, POISSON, waves, 1);
        for (int degree = 3; degree <= 4; degree++) {
            String options = "--shape disk --boundary " + rim + " --degree " + degree;
            assertEquals(2 * degree - 2, Structures.order(options, 8, mode, exact), 0.5, options);
        }
    }

    /** With Poisson's ratio 0, a cantilever plate has the modes of a beam, whatever its width. */
    @Test
    void aCantileverPlateHoldsABeam() {
        String options = "--domain 0:1,0:0.3 --boundary free --boundary x0=clamped --poisson 0";
        assertModes(options, 1e-8, 12.36236336832619);
    }

    /** Between sliding edges the lowest mode is a beam's, for any Poisson's ratio. */
    @Test
    void aSteppedStripHoldsASteppedBeam() {
        double exact = Exact.beam("clamped", "clamped", 1, new Exact.Section(0.4, 1, 1), new Exact.Section(0.6, 8, 1));
        assertModes("--domain 0:1,0:0.2 --boundary y=sliding --rigidity 1+7*step(x-0.4)", 1e-8, exact);
    }

    @ParameterizedTest
    @CsvSource({"free", "simply-supported", "sliding"})
    void aVeryThinElementAtAnEdgeCostsNoDigits(String edge) {
        assertModes(
                "--domain 0:1,0:0.2 --boundary y=sliding --boundary x1=" + edge
                        + " --degree 6 --elements 20,2 --breaks x=0.999,0.9999999",
                1e-9,
                Exact.beam("clamped", edge, 1, new Exact.Section(1, 1, 1)));
    }

    @Test
    void aFineMeshCostsNoDigitsAtTheCentre() {
        assertModes("--shape disk --degree 5 --elements 64,4", 1e-12, Exact.disk("clamped", POISSON, 0, 1));
    }

    /** The mesh is graded along the arc, and so is very fine around the apex, which is free to move. */
    @Test
    void aFreeSectorAgreesWithACoarseMesh() {
        String sector = "--shape sector:angle=1 --boundary free --modes 4";
        assertArrayEquals(eigenvalues(sector + " --degree 6 --elements 10"), eigenvalues(sector), 1e-4);
    }

    /** The second plate is the mirror image of the first. Both are graded deeply towards their obtuse corners. */
    @Test
    void aSkewPlateAgreesWithItsMirrorImage() {
        String options = " --boundary simply-supported --tolerance 1e-5";
        assertModes(
                "--polygon 0,0_1,0_1.5,1_0.5,1" + options,
                2e-5,
                eigenvalues("--polygon 0,0_1,0.5_1,1.5_0,1 --modes 1" + options));
    }
}
