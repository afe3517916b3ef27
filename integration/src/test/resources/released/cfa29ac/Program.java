package released;

import iga.api.Iga;
import iga.api.method.Context;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Boundary;
import iga.api.problem.Coefficient;
import iga.api.problem.Domain;
import iga.api.problem.EquationKind;
import iga.api.problem.Interpolant;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.result.Motion;
import iga.api.result.Spectrum;
import iga.api.study.Projection;
import iga.api.study.Wave;
import iga.cli.read.Inputs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * A program written against release cfa29ac, which prints numbers that are known in closed form. Never change it to suit
 * a later version.
 */
public final class Program {
    private Program() {}

    /** The constant 3, with only the methods that the release asked of a piecewise function. */
    private static final class Three implements Coefficient.Piecewise {
        @Override
        public double applyAsDouble(double x) {
            return 3;
        }

        @Override
        public double[] knots(double from, double to) {
            return new double[0];
        }
    }

    public static void main(String[] arguments) throws IOException {
        Problem string = Problem.on(Interval.of(0, Math.PI));
        Problem beam = string.withEquation(EquationKind.BENDING)
                .withBoundary(Boundary.simplySupported())
                .withRigidity(Coefficient.constant(5));
        System.out.println(lowest(beam));
        System.out.println(lowest(beam.withEquation(EquationKind.BUCKLING).withLoad(Coefficient.constant(2))));
        System.out.println(number(beam.equation()) + beam.poisson());

        System.out.println(lowest(Problem.on(Domain.disk(1))));
        Domain triangle = Domain.polygon(new double[] {0, 0}, new double[] {Math.PI, 0}, new double[] {0, Math.PI});
        System.out.println(lowest(Problem.on(triangle)));

        Problem atom = Problem.on(Interval.of(0, Double.POSITIVE_INFINITY)).withPotential(x -> -1 / x);
        System.out.println(lowest(atom));
        System.out.println(lowest(string.withPotential(new Three())));
        System.out.println(lowest(string.withPotential(Interpolant.linear(new double[] {0, 4}, new double[] {6, 6}))));

        Coefficient sine = Inputs.formula("a*sin(x)", 1, Map.of("a", 2.0));
        Spectrum modes = Iga.solve(string, Method.defaults(), Modes.lowest(2));
        System.out.println(Projection.of(modes, sine).coefficients()[0]);
        Motion motion = Wave.of(string, 1)
                .withInitial(sine)
                .withSource(sine, time -> 2)
                .withStep(1e-3)
                .withProbe(Math.PI / 2)
                .start(Method.defaults().withDegree(5).withElements(20), Context.defaults());
        while (motion.advance()) {
            continue;
        }
        System.out.println(motion.probes()[0]);

        Inputs.Task task = Inputs.problemFile(Files.writeString(Path.of("p.toml"), "domain = \"0:pi\"\nmodes = 3\n"));
        System.out.println(
                Iga.solve(task.problem(), task.method(), task.modes()).eigenvalue(3));
    }

    private static double lowest(Problem problem) {
        return Iga.solve(problem, Method.defaults(), Modes.lowest(1)).eigenvalue(1);
    }

    /** A new constant would keep this from compiling. */
    private static int number(EquationKind kind) {
        return switch (kind) {
            case SECOND_ORDER -> 1;
            case BENDING -> 2;
            case BUCKLING -> 3;
        };
    }
}
