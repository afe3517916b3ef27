package released;

import iga.api.Iga;
import iga.api.method.Context;
import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Boundary;
import iga.api.problem.Coefficient;
import iga.api.problem.Face;
import iga.api.problem.Geometry;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.result.Spectrum;
import iga.api.spi.Mesh;
import iga.api.study.Comparison;
import iga.api.study.Convergence;
import java.util.List;

/**
 * A program written against release 0.1.0, which prints numbers that are known in closed form. Never change it to suit a
 * later version.
 */
public final class Program010 {
    private Program010() {}

    /** The rectangle of 2 by 1, with only the methods that the release asked of a geometry. */
    private static final class Stretch implements Geometry {
        @Override
        public int dimension() {
            return 2;
        }

        @Override
        public Mesh spans(int axis) {
            return Mesh.uniform(0, 1, 1);
        }

        @Override
        public double[] position(double... parameters) {
            return new double[] {2 * parameters[0], parameters[1]};
        }

        @Override
        public double[][] jacobian(double... parameters) {
            return new double[][] {{2, 0}, {0, 1}};
        }
    }

    public static void main(String[] arguments) {
        Method fine = Method.defaults().withDegree(5).withElements(12);
        Problem well = Problem.on(Interval.of(-10, 10)).withPotential(x -> x * x);
        Spectrum levels = Iga.solve(well, Method.defaults().withTolerance(1e-10), Modes.range(1, 2));
        System.out.println(levels.eigenvalue(2));
        System.out.println(levels.eigenfunction(1).at(0));

        Problem rectangle = Problem.on(new Stretch())
                .withDensity(Coefficient.of((x, y, z) -> Math.PI * Math.PI))
                .withBoundary(Face.upper(0), Boundary.neumann());
        System.out.println(Iga.solve(rectangle, fine, Modes.lowest(1)).eigenvalue(1));
        System.out.println(number(rectangle.boundary(Face.upper(0)).kind()));

        Problem string = Problem.on(Interval.of(0, Math.PI));
        Context context = Context.defaults().withThreads(1).withListener((stage, fraction) -> {});
        Method linear = Method.defaults().withDegree(1).withQuadrature("gauss");
        List<Method> methods = List.of(linear.withElements(2), linear.withElements(4));
        Convergence.Row row =
                Convergence.of(string, methods, Modes.lowest(1), context).rows().get(0);
        System.out.println(row.eigenvalueError().error());
        System.out.println(number(row.eigenvalueError().level()));
        Spectrum coarse = Comparison.of(string, methods, Modes.lowest(1), context)
                .entries()
                .get(0)
                .spectrum();
        coarse.matrices().forEach((i, j, stiffness, mass) -> System.out.println(stiffness * mass));
    }

    /** A new constant would keep this from compiling. */
    private static int number(Boundary.Kind kind) {
        return switch (kind) {
            case DIRICHLET -> 1;
            case NEUMANN -> 2;
            case ROBIN -> 3;
            case PERIODIC -> 4;
        };
    }

    private static int number(Convergence.Level level) {
        return switch (level) {
            case RESOLVED -> 1;
            case ROUNDING -> 2;
            case REFERENCE -> 3;
        };
    }
}
