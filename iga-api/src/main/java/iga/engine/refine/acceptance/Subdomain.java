package iga.engine.refine.acceptance;

import iga.api.problem.Bounds;
import iga.api.problem.Geometry;
import iga.api.problem.Problem;
import iga.engine.axis.AxisProblem;
import iga.engine.coefficient.AxisCoefficient;
import iga.engine.coefficient.CoefficientEntry;
import iga.engine.coefficient.Role;
import iga.engine.coefficient.search.Box;
import iga.engine.coefficient.search.BoxFunction;
import iga.engine.coefficient.search.FeatureSearch;
import iga.engine.coefficient.search.Features;
import iga.engine.geometry.PatchFunction;
import iga.engine.geometry.Pullback;
import iga.engine.geometry.Sides;
import iga.linalg.Vectors;
import iga.linalg.arithmetic.Decimals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A patch, or one axis of a problem that separates, as the acceptance check sees it: a box of parameters, and on it the
 * coefficients of the stiffness, the potential and the mass. Nothing else in this package reads a problem.
 */
public final class Subdomain {
    /** What a coefficient multiplies. */
    public enum Kind {
        /** Derivatives, in K. */
        STIFFNESS,
        /** The field itself, in K. */
        POTENTIAL,
        MASS,
        /** Anything else, of either sign: an entry off the diagonal, a ratio, or a weight on the faces alone. */
        OTHER;

        static Kind of(Role role) {
            return switch (role) {
                case SLOPE_STIFFNESS, CURVATURE_STIFFNESS -> STIFFNESS;
                case POTENTIAL -> POTENTIAL;
                case MASS, SLOPE_MASS -> MASS;
                case OTHER -> OTHER;
            };
        }

        /** Whether a mode may follow every ripple of such a coefficient, and have a kink where it jumps. */
        public boolean isPrincipal() {
            return this == STIFFNESS || this == OTHER;
        }
    }

    /**
     * A coefficient, or an entry of one, with all that a mesh could miss of it.
     *
     * @param size the mean of its absolute value, or of that of the coefficient's greatest entry
     */
    public record Part(
            Kind kind, String name, boolean constant, BoxFunction function, Features features, double size) {}

    /** A mean is taken over so many points along each axis. */
    private static final int MEAN_POINTS = 16;

    /** Modes are negligible where they have decayed by this power of e. */
    private static final double FOLDS = 16;

    /** Detail below this share of a coefficient is rounding. */
    private static final double PLAIN = 1e-13;

    final Box box;

    /** The number of the first axis among a plan's meshes. */
    final int firstAxis;

    /** Whether a face may bind a mode where the potential allows none. */
    final boolean bindsAtFaces;

    private final @Nullable Geometry map;
    private final Function<double[], String> place;
    private final List<Part> parts = new ArrayList<>();

    /** The eigenvalue of a wave grows like its wave number to this power. */
    private final int dispersion;

    private Subdomain(
            Box box,
            int firstAxis,
            boolean bindsAtFaces,
            @Nullable Geometry map,
            Function<double[], String> place,
            int dispersion) {
        this.box = box;
        this.firstAxis = firstAxis;
        this.bindsAtFaces = bindsAtFaces;
        this.map = map;
        this.place = place;
        this.dispersion = dispersion;
    }

    static Subdomain of(AxisProblem axis, int index, int dispersion) {
        Subdomain line = new Subdomain(
                Box.of(List.of(axis.interval())),
                index,
                axis.lower().beta() < 0 || axis.upper().beta() < 0,
                null,
                point -> axis.potential().point(point[0]),
                dispersion);
        for (AxisCoefficient profile : List.of(axis.stiffness(), axis.potential(), axis.mass())) {
            Features features = axis.smoothness().features(profile);
            line.parts.add(new Part(
                    Kind.of(profile.role()),
                    profile.toString(),
                    profile.isConstant(),
                    profile,
                    features,
                    line.mean(profile)));
        }
        return line;
    }

    static Subdomain of(Problem patch, int index, int patches, int dispersion) {
        Geometry map = patch.geometry().orElse(null);
        int dimension = patch.dimension();
        Subdomain mapped = new Subdomain(
                Box.of(patch.box()),
                index * dimension,
                Sides.faces(dimension).stream()
                        .anyMatch(face -> patch.boundary(face).beta() < 0),
                map,
                point -> Pullback.describe(map == null ? point : map.position(point)),
                dispersion);
        List<CoefficientEntry> entries = CoefficientEntry.allIn(patch);
        Map<String, Double> sizes = new HashMap<>();
        for (CoefficientEntry entry : entries) {
            double size = entry.values().isConstant()
                    ? Math.abs(entry.values().constantPart())
                    : mapped.mean(new PatchFunction(patch, entry.values()));
            sizes.merge(entry.name(), size, Math::max);
        }
        for (CoefficientEntry entry : entries) {
            Kind kind = Kind.of(entry.role());
            PatchFunction function = new PatchFunction(patch, entry.values());
            double size = sizes.getOrDefault(entry.name(), 0.0);
            // A potential matters only beside the energy of the longest wave, and a stiffness however small it is.
            Features features = entry.values().isConstant()
                    ? Features.NONE
                    : FeatureSearch.in(
                            function,
                            mapped.box,
                            IntStream.range(0, dimension)
                                    .mapToObj(function::breaks)
                                    .toList(),
                            kind == Kind.POTENTIAL ? mapped.longestWaveEnergy() : kind == Kind.STIFFNESS ? 0 : size,
                            patches);
            mapped.parts.add(new Part(
                    kind, entry.name() + " " + entry.values(), entry.values().isConstant(), function, features, size));
        }
        return mapped;
    }

    /** The potential that matters beside the stiffness on the longest wave. It is 0 before the stiffness is known. */
    double longestWaveEnergy() {
        double length = IntStream.range(0, box.dimension())
                .mapToDouble(axis -> speed(box.centre(), axis) * box.width(axis))
                .max()
                .orElseThrow();
        return ofKind(Kind.STIFFNESS).mapToDouble(Part::size).min().orElse(0) / Math.pow(length, dispersion);
    }

    private double mean(BoxFunction function) {
        return Arrays.stream(function.on(box.widened(-0.382 / MEAN_POINTS, box).grid(MEAN_POINTS)))
                .filter(Double::isFinite)
                .map(Math::abs)
                .average()
                .orElse(0);
    }

    double meanMass() {
        return ofKind(Kind.MASS).mapToDouble(Part::size).max().orElse(1);
    }

    public List<Part> parts() {
        return parts;
    }

    private Stream<Part> ofKind(Kind kind) {
        return parts.stream().filter(part -> part.kind == kind);
    }

    boolean isConstant(Kind kind) {
        return ofKind(kind).allMatch(Part::constant);
    }

    /** Whether some coefficient knows no bounds. */
    boolean isSampled() {
        return parts.stream().anyMatch(part -> part.function.bounds(box).isEmpty());
    }

    boolean isHomogeneous() {
        return parts.stream().allMatch(Part::constant);
    }

    /** Of several coefficients of a kind, the value that allows the shortest wave. */
    double at(Kind kind, double[] point) {
        double extreme = Double.NaN;
        for (Part part : parts) {
            double value = part.kind == kind ? part.function.at(point) : extreme;
            extreme = Double.isNaN(extreme) || (kind == Kind.MASS) == (value > extreme) ? value : extreme;
        }
        return parts.stream().anyMatch(part -> part.kind == kind) ? extreme : usual(kind);
    }

    /** Bounds on all the coefficients of a kind. */
    Bounds on(Kind kind, Box within) {
        Bounds all = null;
        for (Part part : parts) {
            if (part.kind == kind) {
                Bounds own = part.function.estimate(within);
                all = all == null ? own : Bounds.of(Math.min(all.low(), own.low()), Math.max(all.high(), own.high()));
            }
        }
        return all == null ? Bounds.of(usual(kind), usual(kind)) : all;
    }

    /** What stands for a kind of coefficient that the equation lacks. */
    private static double usual(Kind kind) {
        return kind == Kind.POTENTIAL ? 0 : 1;
    }

    /** Bounds on the potential over the mass. */
    Bounds levels(Box within) {
        return on(Kind.POTENTIAL, within).times(on(Kind.MASS, within).reciprocal());
    }

    /** The physical length of a unit of one parameter. */
    double speed(double[] point, int axis) {
        return map == null ? 1 : Vectors.length(Vectors.column(map.jacobian(point), axis));
    }

    /** The place of a box in a user's terms, with no more digits than its size deserves. */
    String place(Box part) {
        double[] point = new double[part.dimension()];
        Arrays.setAll(point, axis -> Decimals.roundest(part.middle(axis), part.width(axis) / 2));
        return place.apply(point);
    }

    /** The wave number of a mode of some energy at a point. It is negative where the mode decays, at that rate. */
    double waveNumber(double energy, double[] point) {
        return root(power(energy, point));
    }

    /** The greatest {@link #waveNumber} that the bounds allow on a box. */
    double greatestWaveNumber(double energy, Box part) {
        Bounds mass = on(Kind.MASS, part);
        Bounds stiffness = on(Kind.STIFFNESS, part);
        double excess = beyondRounding(
                energy * (energy > 0 ? mass.high() : Math.max(0, mass.low())),
                on(Kind.POTENTIAL, part).low());
        return root(excess / (excess > 0 ? Math.max(0, stiffness.low()) : stiffness.high()));
    }

    /**
     * The same from samples if the coefficients are plain on the box, and else infinite. Bounds on the potential and the
     * mass apart are far too wide where the two nearly cancel.
     */
    double sampledWaveNumber(double energy, Box part) {
        if (!parts.stream()
                .map(each -> each.function.estimate(part))
                .allMatch(b -> b.detail() <= PLAIN * b.magnitude() && b.smooth())) {
            return Double.POSITIVE_INFINITY;
        }
        double most = BoxFunction.of(point -> power(energy, point), any -> Optional.empty())
                .estimate(part)
                .high();
        return Double.isNaN(most) ? Double.POSITIVE_INFINITY : root(most);
    }

    /** Whether a box lies so deep under a barrier that every mode up to some energy has died away before it. */
    boolean isOutOfReach(double energy, Box part) {
        if (bindsAtFaces || isConstant(Kind.POTENTIAL)) {
            return false;
        }
        double[] centre = part.centre();
        double decay = -greatestWaveNumber(energy, part);
        // The further the barrier must reach, the lower it may be.
        for (double reach = FOLDS / decay; decay > 0 && reach < Double.POSITIVE_INFINITY; reach *= 2) {
            Box around = part;
            for (int axis = 0; axis < part.dimension(); axis++) {
                double step = reach / speed(centre, axis);
                around = around.with(axis, part.lower()[axis] - step, part.upper()[axis] + step);
            }
            decay = -greatestWaveNumber(energy, around.widened(0, box));
            if (decay * reach >= FOLDS) {
                return true;
            }
        }
        return false;
    }

    /** Whether a coefficient is rough along a curve that modes up to some energy reach. */
    public boolean hasCurveWithinReach(double energy) {
        return parts.stream()
                .flatMap(part -> part.features.curves().stream())
                .anyMatch(curve -> !isOutOfReach(energy, curve.box()));
    }

    private double power(double energy, double[] point) {
        return beyondRounding(energy * at(Kind.MASS, point), at(Kind.POTENTIAL, point)) / at(Kind.STIFFNESS, point);
    }

    /** An energy less a potential. Far out on a level potential, their rounding alone would make waves. */
    private static double beyondRounding(double energy, double potential) {
        return energy - potential - (Double.isFinite(energy) ? PLAIN * Math.abs(energy) : 0);
    }

    private double root(double power) {
        return Math.copySign(Math.pow(Math.abs(power), 1.0 / dispersion), power);
    }
}
