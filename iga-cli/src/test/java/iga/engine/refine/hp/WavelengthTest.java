package iga.engine.refine.hp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import iga.api.Iga;
import iga.api.method.Modes;
import iga.api.problem.Boundary;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.engine.Discretised;
import iga.engine.geometry.Topology;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules by which the first mesh follows the wavelength, against exact spectra. */
class WavelengthTest {
    /** A phase is the wave number times the length of an axis. It may be too large, but hardly too small. */
    @ParameterizedTest
    @CsvSource({"1, 1, 50", "3, 1, 200", "0.002, 0.001, 1000"})
    void weylsLawGivesTheWaveNumberOfARectanglesMode(double width, double height, int mode) {
        double[] squares = new double[100 * 100];
        Arrays.setAll(
                squares, n -> Math.pow((1 + n % 100) / width, 2) + Math.pow(Math.floorDiv(n + 100, 100) / height, 2));
        Arrays.sort(squares);
        double waveNumber = Math.PI * Math.sqrt(squares[mode - 1]);
        double[] phases = WeylLaw.phases(Topology.of(Discretised.rectangle(width, height)), mode);
        assertEquals(1.04, phases[0] / (waveNumber * width), 0.06);
        assertEquals(1.04, phases[1] / (waveNumber * height), 0.06);
    }

    /** Mode 21 of a periodic string has ten waves, and its error is that of the dispersion relation. */
    @ParameterizedTest
    @CsvSource({"3, 1e-4", "5, 1e-8", "8, 1e-6"})
    void thePhaseForAnErrorGivesAboutThatError(int degree, double error) {
        double waveNumber = 20 * Math.PI;
        int elements = (int) Math.ceil(waveNumber / Strategy.phase(error, 2 * degree));
        Problem ring = Problem.on(Interval.of(0, 1)).withBoundary(Boundary.periodic());
        double found = Iga.solve(ring, Discretised.method(degree, elements), Modes.range(21, 21))
                .eigenvalue(21);
        assertEquals(Math.log10(error), Math.log10(found / (waveNumber * waveNumber) - 1), 0.6);
    }
}
