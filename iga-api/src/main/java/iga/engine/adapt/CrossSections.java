package iga.engine.adapt;

import iga.api.problem.Coefficient;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.spi.Mesh;
import iga.engine.coefficient.Profile;
import iga.engine.coefficient.Role;
import iga.engine.coefficient.SmoothnessAnalysis;
import iga.engine.plan.Breakpoints;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Looks at the coefficients of a coupled box along lines, for jumps and kinks that a tensor mesh can follow. */
final class CrossSections {
    private static final int LINES = 16;
    private static final int SAMPLES = 1 << 10;
    private static final int MAX_ELEMENTS = 8;

    /** Steps of a sequence that covers a square evenly and meets no round number. */
    private static final double[] STEPS = {0.7548776662466927, 0.5698402909980532};

    private CrossSections() {}

    /** Adds the rough points that two lines share, and gives the elements that the smooth lines need. */
    static double addJumps(Problem problem, int axis, List<Double> breaks, Breakpoints breakpoints) {
        Interval interval = problem.box().get(axis);
        Map<Double, Integer> sightings = new TreeMap<>();
        double elements = 1;
        for (int line = 1; line <= LINES; line++) {
            List<Profile> profiles = new ArrayList<>();
            profiles.add(along(problem, axis, line, Role.DIFFUSION, problem.diffusion()));
            profiles.add(along(problem, axis, line, Role.POTENTIAL, problem.potential()));
            profiles.add(along(problem, axis, line, Role.DENSITY, problem.density()));
            SmoothnessAnalysis smoothness = new SmoothnessAnalysis(interval, profiles, breaks, SAMPLES);
            for (double point : smoothness.roughPoints()) {
                if (sightings.merge(point, 1, Integer::sum) == 2) {
                    breakpoints.add(point, 0);
                }
            }
            if (smoothness.roughPoints().isEmpty()) {
                elements = Math.max(elements, Math.min(MAX_ELEMENTS, interval.length() / smoothness.finestPiece() / 4));
            }
            breakpoints.add(interval.start(), smoothness.joinsSmoothly() ? Mesh.SMOOTH : 0);
        }
        return elements;
    }

    private static Profile along(Problem problem, int axis, int line, Role role, Coefficient coefficient) {
        if (coefficient.isConstant()) {
            return Profile.constant(role, coefficient.constantPart());
        }
        double[] point = new double[3];
        for (int other = 0, step = 0; other < problem.dimension(); other++) {
            if (other != axis) {
                Interval extent = problem.box().get(other);
                point[other] = extent.start() + extent.length() * (line * STEPS[step++] % 1);
            }
        }
        return Profile.alongLine(role, coefficient, problem.dimension(), axis, point);
    }
}
