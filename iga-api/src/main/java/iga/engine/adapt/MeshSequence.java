package iga.engine.adapt;

import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.spi.Mesh;
import iga.engine.axis.AxisProblem;
import iga.engine.coefficient.SmoothnessAnalysis;
import iga.engine.plan.Breakpoints;
import iga.engine.plan.CrossSection;
import iga.engine.plan.Planner;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The meshes that refinement climbs: a first one that has every rough point and resolves the coefficients, and then
 * the same with each element cut into ever more parts.
 */
final class MeshSequence {
    /** A uniform mesh lets the blend be used, and is kept unless it needs more elements than this to resolve. */
    private static final int MAX_UNIFORM_START = 256;

    private static final int MIN_SEPARABLE_ELEMENTS = 8;
    private static final int MIN_COUPLED_ELEMENTS = 2;

    /** Limits that keep a hopeless refinement to about a minute. */
    private static final double MAX_AXIS_ELEMENTS = 1 << 18;

    private static final double MAX_AXIS_ELEMENTS_TIMES_MODES = 4e9;
    private static final double MAX_COUPLED_UNKNOWNS = 300_000;
    private static final double MAX_COUPLED_POINTS = 2.5e7;

    /** Quadrature points times modes times iterations. */
    private static final double MAX_COUPLED_WORK = 4e9;

    private final Problem problem;
    private final long modes;
    private final List<Integer> degrees;
    private final List<Mesh> first = new ArrayList<>();

    MeshSequence(Planner planner, long modes, double tolerance) {
        problem = planner.problem();
        this.modes = modes;
        degrees = planner.method().degrees().isEmpty()
                ? Collections.nCopies(problem.dimension(), degreeFor(tolerance))
                : planner.givenDegrees();
        for (int axis = 0; axis < problem.dimension(); axis++) {
            List<Double> breaks = planner.method().breaks(axis);
            Breakpoints breakpoints = new Breakpoints(problem, axis, breaks);
            first.add(
                    problem.isSeparable()
                            ? separableMesh(breakpoints, planner.axes().get(axis), halfWaves(axis))
                            : coupledMesh(breakpoints, axis, planner.sections(axis)));
        }
    }

    private MeshSequence(MeshSequence other) {
        problem = other.problem;
        modes = other.modes;
        degrees = other.degrees;
    }

    /** A sequence whose level 2 is about a level of this one, with so many layers of elements towards each corner. */
    MeshSequence graded(int level, int layers) {
        MeshSequence graded = new MeshSequence(this);
        for (Mesh mesh : first) {
            graded.first.add(Corners.graded(mesh.subdivided(parts(level) / parts(2)), layers));
        }
        return graded;
    }

    /** Degree 5 is the highest at which variable coefficients can be blended; coupled work grows fast with degree. */
    private int degreeFor(double tolerance) {
        return problem.isSeparable() || tolerance < 1e-7 ? 5 : tolerance < 1e-4 ? 4 : 3;
    }

    /** About how many half waves the highest mode has along an axis, by Weyl's law. */
    private double halfWaves(int axis) {
        double share = 1;
        for (Interval other : problem.box()) {
            share *=
                    problem.geometry().isPresent() ? 1 : problem.box().get(axis).length() / other.length();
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

    /** Follows the rough points that two lines share, and resolves the coefficients on the lines that are smooth. */
    private Mesh coupledMesh(Breakpoints breakpoints, int axis, List<CrossSection> sections) {
        double elements = Math.max(MIN_COUPLED_ELEMENTS, halfWaves(axis) / 2);
        Map<Double, Integer> sightings = new TreeMap<>();
        for (CrossSection section : sections) {
            SmoothnessAnalysis smoothness = section.problem().smoothness();
            Interval interval = section.problem().interval();
            for (double point : smoothness.roughPoints()) {
                if (sightings.merge(point, 1, Integer::sum) == 2) {
                    breakpoints.add(point, 0);
                }
            }
            if (smoothness.roughPoints().isEmpty() && problem.geometry().isEmpty()) {
                elements = Math.max(elements, Math.min(8, interval.length() / smoothness.finestPiece() / 4));
            }
            breakpoints.add(interval.start(), smoothness.joinsSmoothly() ? Mesh.SMOOTH : 0);
        }
        return breakpoints.withShare(1 / Math.min(Math.ceil(elements), MAX_COUPLED_UNKNOWNS));
    }

    boolean isCoupled() {
        return !problem.isSeparable();
    }

    List<Integer> degrees() {
        return degrees;
    }

    /** Into how many parts a level cuts each element: 1, 2, 4, ... on an axis, and 2, 3, 4, 6, ... when coupled. */
    int parts(int level) {
        return problem.isSeparable() ? 1 << level : (2 + level % 2) << (level / 2);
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
        return allows(level, 0);
    }

    /** The same, given how many iterations the level before it took. */
    boolean allows(int level, int iterations) {
        double unknowns = 1;
        double points = 1;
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
            unknowns *= elements + degrees.get(axis);
            points *= elements * (degrees.get(axis) + 1);
        }
        return problem.isSeparable()
                || (unknowns <= MAX_COUPLED_UNKNOWNS
                        && points <= MAX_COUPLED_POINTS
                        && points * (modes + 4.0) * iterations <= MAX_COUPLED_WORK);
    }
}
