import iga.api.Iga;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Problem;
import iga.cli.read.Inputs;
import java.nio.file.Path;
import java.util.Map;

/** Reads what the command reads. Run it from the folder above, as in: java -cp iga.jar examples/ReadInputs.java */
public final class ReadInputs {
    private ReadInputs() {}

    /** Prints the lowest eigenvalues of a room and of a drum. */
    public static void main(String[] arguments) {
        Inputs.Task room = Inputs.problemFile(Path.of("examples/room.toml"));
        System.out.println(Iga.solve(room.problem(), room.method(), room.modes()));

        Problem drum = Problem.on(Inputs.geometry(Path.of("examples/geometry/disk.txt")))
                .withDensity(Inputs.formula("1 + k*x*y", 2, Map.of("k", 0.5)));
        System.out.println(Iga.solve(drum, Method.defaults().withElements(8), Modes.lowest(3)));
    }
}
