package example.embedding;

import iga.api.Iga;
import iga.api.method.Context;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.method.Plugins;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.result.Spectrum;
import java.nio.file.Path;

/** Solves with the plugins in a jar or folder, on two threads, with progress. Arguments: that place, and a rule. */
public final class Controlled {
    private Controlled() {}

    public static void main(String[] arguments) {
        Problem rod = Problem.on(Interval.of(0, Math.PI));
        Method method = Method.defaults().withQuadrature(arguments[1]).withTolerance(1e-10);
        Context context = Context.defaults()
                .withPlugins(Plugins.installed().with(Path.of(arguments[0])))
                .withThreads(2)
                .withListener((stage, fraction) -> System.err.println(stage + " " + fraction));
        Spectrum spectrum = Iga.solve(rod, method, Modes.lowest(3), context);
        System.out.println(spectrum.eigenvalue(3));
    }
}
