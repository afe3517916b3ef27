package iga.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/** The problem files in examples/ against their closed forms. */
class ExampleProblemsTest {
    @Test
    void theRoomHasRayleighsFrequencies() {
        double[] squares = new double[6 * 6 * 6];
        for (int i = 0; i < squares.length; i++) {
            int l = i % 6;
            int m = i / 6 % 6;
            int n = i / 36;
            squares[i] = Math.pow(343.0 / 2, 2) * (Math.pow(l / 5.2, 2) + Math.pow(m / 3.9, 2) + Math.pow(n / 2.6, 2));
        }
        Arrays.sort(squares);
        double[] hertz = Run.of(Path.of("../examples"), "solve", "room.toml", "--format", "csv")
                .column("frequency");
        assertEquals(12, hertz.length);
        for (int i = 0; i < hertz.length; i++) {
            assertEquals(Math.sqrt(squares[i]), hertz[i], 1e-8 * Math.sqrt(squares[i]));
        }
    }

    /** Linear elements with a consistent mass are stable up to h / (c sqrt 3) along each axis. */
    @Test
    void theRoomsTimeStepIsInSeconds() {
        String table = Run.of(
                        Path.of("../examples"),
                        "solve",
                        "room.toml",
                        "--degree",
                        "1",
                        "--elements",
                        "8x6x4",
                        "--quadrature",
                        "gauss")
                .succeeded();
        double step = Double.parseDouble(table.substring(table.lastIndexOf(' ')).strip());
        assertEquals(0.65 / 343 / 3, step, 1e-12);
    }

    /** A level is where the phase across the well, with u and u'/mass continuous at its walls, is a multiple of pi. */
    @Test
    void theWellsLevelsMatchAtItsWalls() {
        double[] computed = solve("quantum-well.toml", 3);
        for (int i = 0; i < computed.length; i++) {
            int nodes = i;
            DoubleUnaryOperator mismatch = energy -> {
                double inside = Math.sqrt(energy * 0.067 / 38.0998);
                double decay = Math.sqrt((300 - energy) * 0.092 / 38.0998);
                double slope = decay / Math.tanh(55 * decay);
                return 10 * inside - 2 * Math.atan2(slope / 0.092, inside / 0.067) - nodes * Math.PI;
            };
            double level = root(mismatch, 0, 300);
            assertEquals(level, computed[i], 1e-9 * level);
        }
    }

    /** The modes are sin(k x) / (2 - x), whose slope vanishes at 1 when tan k = -k. */
    @Test
    void theRodsModesAreSphericalWaves() {
        double[] computed = solve("tapered-rod.toml", 5);
        for (int i = 0; i < computed.length; i++) {
            int mode = i + 1;
            double k = root(t -> t + Math.atan(t) - mode * Math.PI, 0, 20);
            assertEquals(210e9 / 7850 * k * k, computed[i], 1e-10 * computed[i]);
        }
    }

    private static double[] solve(String file, int modes) {
        double[] values =
                Run.of(Path.of("../examples"), "solve", file, "--format", "csv").column("eigenvalue");
        assertEquals(modes, values.length);
        return values;
    }

    private static double root(DoubleUnaryOperator rising, double low, double high) {
        double middle = (low + high) / 2;
        if (middle == low || middle == high) {
            return middle;
        }
        return rising.applyAsDouble(middle) < 0 ? root(rising, middle, high) : root(rising, low, middle);
    }
}
