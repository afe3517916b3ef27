package iga.engine.adapt;

import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.spi.Mesh;
import iga.engine.axis.AxisProblem;
import iga.engine.coefficient.SmoothnessAnalysis;
import iga.engine.plan.Breakpoints;
import iga.engine.plan.Planner;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The meshes that refinement climbs: a first one that has every rough point and resolves the coefficients, and then
 * the same with each element cut into ever more parts.
 */
final class MeshSequence {
    /** A uniform mesh lets the blend be used, and is kept unless it needs more elements than this to resolve. */
    private static final int MAX_UNIFORM_START = 256;

    private static final int MIN_SEPARABLE_ELEMENTS = 8;

    /** The highest degree at which variable coefficients can be blended. */
    private static final int DEGREE = 5;

    /** Limits that keep a hopeless refinement to about a minute. */
    private static final double MAX_AXIS_ELEMENTS = 1 << 18;

    private static final double MAX_AXIS_ELEMENTS_TIMES_MODES = 4e9;
    private final Problem problem;
    private final long modes;
    private final List<Integer> degrees;
    private final List<Mesh> first = new ArrayList<>();

    MeshSequence(Planner planner, long modes) {
        problem = planner.problem();
        this.modes = modes;
        degrees = planner.method().degrees().isEmpty()
                ? Collections.nCopies(problem.dimension(), DEGREE)
                : planner.givenDegrees();
        for (int axis = 0; axis < problem.dimension(); axis++) {
            List<Double> breaks = planner.method().breaks(axis);
            Breakpoints breakpoints = new Breakpoints(problem, axis, breaks);
            first.add(separableMesh(breakpoints, planner.axes().get(axis), halfWaves(axis)));
        }
    }

    /** About how many half waves the highest mode has along an axis, by Weyl's law. */
    private double halfWaves(int axis) {
        double share = 1;
        for (Interval other : problem.box()) {
            share *= problem.box().get(axis).length() / other.length();
        }
        return Math.min((double) modes, Math.pow(share * modes, 1.0 / problem.dimension())) + 1;
    }

    private static Mesh separableMesh(Breakpoints breakpoints, AxisProblem axis, double halfWaves) {
        SmoothnessAnalysis smoothness = axis.smoothness();
        for (double point : smoothness.roughPoints()) {
            breakpoints.add(point, 0);
        }
        if (axis.isPeriodic() && !smoothness.joinsSmoothly()) {
            breakpoints.add(axis.interval().start(), 0);
        }
        double elements = Math.max(MIN_SEPARABLE_ELEMENTS, 1.5 * halfWaves);
        double toResolve = axis.interval().length() / smoothness.finestPiece();
        if (toResolve <= Math.max(elements, MAX_UNIFORM_START)) {
            elements = Math.max(elements, toResolve);
        } else {
            for (double border : smoothness.borders()) {
                breakpoints.add(border, Mesh.SMOOTH);
            }
        }
        double share = 1 / Math.min(Math.ceil(elements), 4 * MAX_AXIS_ELEMENTS);
        for (boolean upper : new boolean[] {false, true}) {
            double width = share * axis.interval().length();
            for (double depth = axis.layerDepth(upper); depth < width / 2; depth *= 2) {
                breakpoints.addUnlessNear(axis.inside(upper, depth), depth / 8);
            }
        }
        return breakpoints.withShare(share);
    }

    List<Integer> degrees() {
        return degrees;
    }

    /** Into how many parts a level cuts each element. */
    int parts(int level) {
        return 1 << level;
    }

    List<Mesh> meshes(int level) {
        List<Mesh> meshes = new ArrayList<>();
        for (Mesh mesh : first) {
            meshes.add(mesh.subdivided(parts(level)));
        }
        return meshes;
    }

    /** Whether a level is small enough to try. */
    boolean allows(int level) {
        for (int axis = 0; axis < first.size(); axis++) {
            Mesh mesh = first.get(axis);
            double elements = (double) mesh.elements() * parts(level);
            double shortest = Double.POSITIVE_INFINITY;
            for (int e = 0; e < mesh.elements(); e++) {
                shortest = Math.min(shortest, mesh.width(e) / Math.ulp(Math.max(-mesh.point(e), mesh.point(e + 1))));
            }
            double bytes = 256 * elements * (degrees.get(axis) + 1);
            if (elements > MAX_AXIS_ELEMENTS
                    || bytes > Runtime.getRuntime().maxMemory()
                    || shortest < 4.0 * parts(level)) {
                return false;
            }
            if (elements * halfWaves(axis) > MAX_AXIS_ELEMENTS_TIMES_MODES) {
                return false;
            }
        }
        return true;
    }
}
