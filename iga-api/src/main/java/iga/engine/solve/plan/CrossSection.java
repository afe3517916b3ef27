package iga.engine.solve.plan;

import iga.api.problem.Boundary;
import iga.api.problem.Coefficient;
import iga.api.problem.Face;
import iga.api.problem.Geometry;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.spi.Mesh;
import iga.engine.axis.AxisProblem;
import iga.engine.axis.Support;
import iga.engine.coefficient.AxisCoefficient;
import iga.engine.coefficient.BadValueException;
import iga.engine.coefficient.CoefficientEntry;
import iga.engine.coefficient.Role;
import iga.engine.geometry.Pullback;
import iga.engine.geometry.Sides;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * A problem along one line in the direction of an axis. The analysis that finds the jumps and the thin layers of a
 * single axis then finds them in 2D and 3D too.
 *
 * @param place names a point of the line in a user's terms
 */
public record CrossSection(AxisProblem problem, DoubleFunction<String> place) {
    /** Steps of a sequence that covers a square evenly and meets no round number (the powers of 1 / 1.3247). */
    private static final double[] STEPS = {0.7548776662466927, 0.5698402909980532};

    /** The points at which a line is sampled. On a mapped patch each costs an evaluation of the map. */
    private static final int SAMPLES_ON_BOX = 1 << 10;

    private static final int SAMPLES_ON_MAP = 1 << 7;

    static CrossSection of(AxisProblem axis) {
        return new CrossSection(axis, axis.potential()::point);
    }

    /** So many lines through a patch. The breaks are points where the coefficients are known to be rough. */
    static List<CrossSection> through(Problem patch, int axis, List<Double> breaks, int lines) {
        List<CrossSection> sections = new ArrayList<>();
        for (int line = 1; line <= lines; line++) {
            double[] point = new double[3];
            for (int other = 0, step = 0; other < patch.dimension(); other++) {
                Interval extent = patch.box().get(other);
                point[other] = other == axis ? 0 : extent.start() + extent.length() * (line * STEPS[step++] % 1);
            }
            if (patch.geometry().isEmpty()) {
                List<AxisCoefficient> profiles = profiles(patch, axis, point);
                AxisProblem along = AxisProblem.of(patch, axis, profiles, breaks, SAMPLES_ON_BOX);
                sections.add(new CrossSection(along, along.potential()::point));
            } else {
                sections.addAll(mapped(patch, patch.geometry().get(), axis, point, breaks));
            }
        }
        return sections;
    }

    /**
     * The coefficients of a patch along an axis, on the line through a point of its box that has three coordinates. The
     * first three are one for the highest derivatives, a potential and a mass, with a constant in place of any that the
     * equation lacks. All other entries follow.
     */
    public static List<AxisCoefficient> profiles(Problem patch, int axis, double[] point) {
        List<AxisCoefficient> rest = new ArrayList<>();
        for (CoefficientEntry entry : CoefficientEntry.allIn(patch)) {
            Coefficient values = entry.values();
            rest.add(
                    values.isConstant()
                            ? new AxisCoefficient(entry, axis, values.constantPart(), null)
                            : AxisCoefficient.alongLine(
                                    new CoefficientEntry(entry.name(), entry.role(), pulledBack(values, patch)),
                                    patch.dimension(),
                                    axis,
                                    point));
        }
        Role leading = Role.of(false, patch.declaration().order());
        List<AxisCoefficient> profiles = new ArrayList<>();
        for (List<Role> place :
                List.of(List.of(leading), List.of(Role.POTENTIAL), List.of(Role.MASS, Role.SLOPE_MASS))) {
            int index = 0;
            while (index < rest.size() && !place.contains(rest.get(index).role())) {
                index++;
            }
            double usual = place.get(0) == Role.POTENTIAL ? 0 : 1;
            profiles.add(
                    index < rest.size() ? rest.remove(index) : AxisCoefficient.constant(place.get(0), axis, usual));
        }
        profiles.addAll(rest);
        return profiles;
    }

    private static Coefficient pulledBack(Coefficient coefficient, Problem patch) {
        Geometry map = patch.geometry().orElse(null);
        return map == null
                ? coefficient
                : Coefficient.of((u, v, w) -> {
                    double[] x = map.dimension() == 2 ? map.position(u, v) : map.position(u, v, w);
                    return coefficient.at(x[0], x[1], x.length > 2 ? x[2] : 0);
                });
    }

    /** The line is measured by the parameter, so a Robin coefficient is scaled by the speed of the map at its end. */
    private static List<CrossSection> mapped(
            Problem patch, Geometry map, int axis, double[] point, List<Double> breaks) {
        DoubleFunction<double[]> parameters = t -> {
            double[] moved = Arrays.copyOf(point, patch.dimension());
            moved[axis] = t;
            return moved;
        };
        Problem scaled = patch;
        Interval extent = patch.box().get(axis);
        for (Face face : List.of(Face.lower(axis), Face.upper(axis))) {
            if (patch.boundary(face).beta() != 0) {
                double speed = 0;
                for (double[] row :
                        map.jacobian(parameters.apply(face == Face.lower(axis) ? extent.start() : extent.end()))) {
                    speed = Math.hypot(speed, row[axis]);
                }
                scaled = scaled.withBoundary(
                        face, Boundary.robin(speed * patch.boundary(face).beta()));
            }
        }
        List<AxisCoefficient> profiles = profiles(patch, axis, point);
        List<Double> rough = new ArrayList<>(breaks);
        for (int knot = 1; knot < map.spans(axis).elements(); knot++) {
            rough.add(map.spans(axis).point(knot));
        }
        DoubleFunction<String> place = t -> Pullback.describe(map.position(parameters.apply(t)));
        try {
            return List.of(new CrossSection(AxisProblem.of(scaled, axis, profiles, rough, SAMPLES_ON_MAP), place));
        } catch (BadValueException placedByParameters) {
            return List.of(); // the quadrature refuses such a value, and names its physical place
        }
    }

    /** What is wrong at a face of a beam or plate, if the rigidity vanishes too fast on all lines that end there. */
    static Optional<String> faultOfTip(List<CrossSection> sections, Face face) {
        Optional<String> fault = Optional.empty();
        for (CrossSection section : sections) {
            Support asked = Support.of(section.problem.boundary(Sides.isUpper(face)));
            fault = section.problem.tip(Sides.isUpper(face)).flatMap(tip -> tip.fault(asked));
            if (fault.isEmpty()) {
                break;
            }
        }
        return fault.map(text -> "the rigidity vanishes so fast at face " + face + " that " + text);
    }

    /** Whether a mesh lets the highest derivative in K jump at a point: the slope, or the curvature of a beam. */
    boolean breaksAt(Mesh mesh, double point) {
        int element = mesh.elementAt(point);
        int nearest = element + (point - mesh.point(element) > mesh.width(element) / 2 ? 1 : 0);
        return Math.abs(point - mesh.point(nearest)) <= 1e-9 * mesh.width(element) + 4 * Math.ulp(point)
                && mesh.continuity(nearest) <= (problem.stiffness().role() == Role.CURVATURE_STIFFNESS ? 1 : 0);
    }
}
