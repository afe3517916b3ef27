package iga.cli.read;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.Iga;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Coefficient;
import iga.api.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputsTest {
    private static final Path EXAMPLES = Path.of("../examples");

    @Test
    void aFormulaKeepsItsConstantsAndItsSeparation() {
        Coefficient sum = Inputs.formula("k*x^2 + y", 2, Map.of("k", 3.0));
        assertEquals(17, sum.at(2, 5, 0));
        assertTrue(sum.isSeparable());
        assertFalse(Inputs.formula("x*y", 2).isSeparable());
        assertThrows(IllegalArgumentException.class, () -> Inputs.formula("x*y", 1));
    }

    @Test
    void aGeometryFileGivesTheDisk() {
        Problem disk = Problem.on(Inputs.geometry(EXAMPLES.resolve("geometry/disk.txt")));
        Method method = Method.defaults().withDegree(5).withElements(4);
        assertEquals(
                Math.pow(2.404825557695773, 2),
                Iga.solve(disk, method, Modes.lowest(1)).eigenvalue(1),
                1e-7);
    }

    @Test
    void aProblemFileFindsItsTableAndWritesNothing(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("v.csv"), "0,7\n4,7\n");
        Path file = Files.writeString(folder.resolve("p.toml"), """
                domain = "0:L"
                potential = "v(x)"
                modes = "2..3"
                output = "out.csv"
                vtk = "out.vtu"
                set.L = "pi"
                table.v = "v.csv"
                """);
        Inputs.Task task = Inputs.problemFile(file);
        assertArrayEquals(
                new double[] {11, 16},
                Iga.solve(task.problem(), task.method(), task.modes()).eigenvalues(),
                1e-7);
        assertFalse(Files.exists(folder.resolve("out.csv")));
        Files.writeString(file, "dim = 2\ndegre = 3\n");
        String message = assertThrows(IllegalArgumentException.class, () -> Inputs.problemFile(file))
                .getMessage();
        assertTrue(message.contains("p.toml:2: no key"), message);
    }
}
