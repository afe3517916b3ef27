package iga.engine.tolerance;

import iga.api.problem.Coefficient;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.spi.Mesh;
import iga.engine.coefficient.Profile;
import iga.engine.coefficient.Role;
import iga.engine.coefficient.Survey;
import iga.engine.plan.Skeleton;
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
    static double addJumps(Problem problem, int axis, List<Double> breaks, Skeleton skeleton) {
        Interval interval = problem.box().get(axis);
        Map<Double, Integer> sightings = new TreeMap<>();
        double elements = 1;
        for (int line = 1; line <= LINES; line++) {
            List<Profile> profiles = new ArrayList<>();
            profiles.add(along(problem, axis, line, Role.DIFFUSION, problem.diffusion()));
            profiles.add(along(problem, axis, line, Role.POTENTIAL, problem.potential()));
            profiles.add(along(problem, axis, line, Role.DENSITY, problem.density()));
            Survey survey = new Survey(interval, profiles, breaks, SAMPLES);
            for (double point : survey.roughPoints()) {
                if (sightings.merge(point, 1, Integer::sum) == 2) {
                    skeleton.add(point, 0);
                }
            }
            if (survey.roughPoints().isEmpty()) {
                elements = Math.max(elements, Math.min(MAX_ELEMENTS, interval.length() / survey.finestPiece() / 4));
            }
            skeleton.add(interval.start(), survey.joinsSmoothly() ? Mesh.SMOOTH : 0);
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
