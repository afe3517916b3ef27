package iga.equation;

import static iga.equation.Solids.as;
import static iga.equation.Solids.unit;
import static iga.equation.Spectra.SQUARE;
import static iga.equation.Spectra.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.method.Context;
import iga.api.method.Method;
import iga.api.problem.Boundary;
import iga.api.problem.Coefficient;
import iga.api.problem.Problem;
import iga.api.result.Motion;
import iga.api.study.Wave;
import iga.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Waves in solids, against d'Alembert's solution and a forced mode. */
class SolidWaveTest {
    /** With no lateral contraction a pulse runs down a free bar at sqrt(young / density) = 2, half of it each way. */
    @Test
    void aPulseRunsDownABarAndKeepsItsEnergy(@TempDir Path folder) throws IOException {
        Run run = Run.of(
                folder,
                ("wave --equation plane-stress --domain 0:1,0:0.05 --poisson 0 --young 12 --density 3 --boundary free"
                                + " --initial [exp(-400*(x-0.3)^2),0] --time 0.2 --step 5e-4 --elements 64,6 --probe 0.7,0.02"
                                + " --format csv --vtk bar.pvd --frames 2")
                        .split(" "));
        assertEquals(0, run.code(), run.err());
        double[] times = run.column("time");
        double[] energy = run.column("energy");
        double[] along = run.column("probe_1_displacement_x");
        double[] across = run.column("probe_1_displacement_y");
        for (int step = 0; step < times.length; step++) {
            assertEquals(Math.exp(-400 * Math.pow(0.4 - 2 * times[step], 2)) / 2, along[step], 1e-3);
            assertEquals(0, across[step], 1e-12);
            assertEquals(1, energy[step] / energy[0], 1e-11);
        }
        assertTrue(Files.readString(folder.resolve("bar_0001.vtu")).contains("Vectors=\"displacement\""));
    }

    /** Between sliding faces, the force sin(pi y) along y drives the pressure wave of that shape, as does a push. */
    @Test
    void aSourceAndAVelocityActOnTheirOwnComponents() {
        Problem square = unit(as("plane-strain", SQUARE)).withBoundary(Boundary.sliding());
        Motion motion = Wave.of(square, 0.4)
                .withVelocity(0, Coefficient.along(0, x -> Math.sin(Math.PI * x)))
                .withSource(1, Coefficient.along(1, y -> Math.sin(Math.PI * y)), time -> 1)
                .withProbe(0.5, 0.5)
                .withStep(2e-3)
                .start(Method.defaults().withDegree(4).withElements(8), Context.defaults());
        while (motion.advance()) {
            double omega = Math.PI * Math.sqrt(3.5);
            assertEquals(Math.sin(omega * motion.time()) / omega, motion.probes()[0], 1e-5);
            assertEquals((1 - Math.cos(omega * motion.time())) / (omega * omega), motion.probes()[1], 1e-5);
        }
        assertEquals(0.4, motion.time());
    }

    @Test
    void scalarDataAreRefused() {
        assertRefused(
                "2 components", () -> Wave.of(as("plane-strain", SQUARE), 1).withInitial(Coefficient.constant(1)));
        Run run = Run.of(Path.of(""), "wave --equation plane-strain --dim 2 --initial x".split(" "));
        assertEquals(2, run.code());
        assertTrue(run.err().contains("a vector of 2 formulas"), run.err());
    }
}
