package iga.engine.study.projection;

import iga.api.spi.Mesh;
import iga.api.spi.Quadrature;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** Halves the cells of a 1D mesh until a Gauss rule integrates a function on each, as it must towards a jump or a pole. */
final class CellBisection {
    /** What a cell's halves may differ from it by, as a share of the integral of the function's size. */
    private static final double TOLERANCE = 1e-14;

    /** Enough for a thousand jumps; the caller's estimate of the error tells if it was not. */
    private static final int MAX_CUTS = 100_000;

    /** A cell of fewer doubles could not be halved twice more with its Gauss points distinct from its ends. */
    private static final int LEAST_ULPS = 1 << 10;

    /** Towards a pole at zero the doubles do not run out. So many halvings leave 1e-15 of a pole x^(-1/2). */
    private static final int MAX_DEPTH = 100;

    /** The ratio of the parts that check a cell towards its ends. */
    private static final double SHRINK = 1e-3;

    private final DoubleUnaryOperator function;
    private final double[] nodes;
    private final double[] weights;
    private final DoubleStream.Builder points = DoubleStream.builder();
    private int cuts;

    private CellBisection(DoubleUnaryOperator function, int rulePoints) {
        Quadrature gauss = Quadrature.gaussLegendre(rulePoints);
        this.function = function;
        this.nodes = gauss.nodes();
        this.weights = gauss.weights();
    }

    static Mesh of(Mesh mesh, DoubleUnaryOperator function, int rulePoints) {
        CellBisection bisection = new CellBisection(function, rulePoints);
        double size = 0;
        for (int e = 0; e < mesh.elements(); e++) {
            size += Math.abs(bisection.integral(mesh.point(e), mesh.point(e + 1)));
        }
        bisection.points.add(mesh.point(0));
        for (int e = 0; e < mesh.elements(); e++) {
            bisection.cut(mesh.point(e), mesh.point(e + 1), TOLERANCE * size, 0);
        }
        return Mesh.of(bisection.points.build().toArray());
    }

    private void cut(double from, double to, double tolerance, int depth) {
        double middle = (from + to) / 2;
        boolean divisible = depth < MAX_DEPTH && cuts < MAX_CUTS && to - from > LEAST_ULPS * Math.ulp(middle);
        if (divisible && change(from, to) > tolerance) {
            cuts++;
            cut(from, middle, tolerance, depth + 1);
            cut(middle, to, tolerance, depth + 1);
        } else {
            points.add(to);
        }
    }

    /**
     * A jump between a cell's end and its first Gauss point would hide from the cell and from its halves. So the rule is
     * checked against parts that shrink towards both ends, the last of which is too thin to matter.
     */
    private double change(double from, double to) {
        double sum = 0;
        double outer = (to - from) / 2;
        double least = Math.max(TOLERANCE * outer, LEAST_ULPS * Math.ulp(Math.max(Math.abs(from), Math.abs(to))));
        while (outer > 0) {
            double inner = outer > least / SHRINK ? SHRINK * outer : 0;
            sum += integral(from + inner, from + outer) + integral(to - outer, to - inner);
            outer = inner;
        }
        return Math.abs(integral(from, to) - sum);
    }

    private double integral(double from, double to) {
        double sum = 0;
        for (int q = 0; q < nodes.length; q++) {
            sum += weights[q] * function.applyAsDouble(from + (to - from) * nodes[q]);
        }
        return sum * (to - from);
    }
}
