package iga.engine.refine.acceptance;

import iga.api.problem.Bounds;
import iga.api.spi.Mesh;
import iga.engine.coefficient.search.Box;
import iga.engine.coefficient.search.Features;
import iga.engine.refine.acceptance.Subdomain.Kind;
import iga.engine.refine.acceptance.Subdomain.Part;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The first question: does the mesh see every coefficient? Each of its {@link Features} must lie on a mesh line or have
 * elements as narrow as itself. One that does not is charged what it could do to an eigenvalue, to first order: its
 * height times the share of a mode that fits in it.
 */
final class UnseenCoefficients {
    /** The share of the tolerance that unseen features may take. */
    private static final double ALLOWED = 0.1;

    /**
     * An element may be so many times as wide as a plain box, which holds up to half a wave. Its quadrature then sees a
     * potential or a mass. A mode follows every ripple of a stiffness, so the splines themselves must hold that.
     */
    private static final double WIDEST = 3;

    private static final double WIDEST_IN_STIFFNESS = 1.2;

    /** Detail below this share of an axis may be a ripple, of which a mesh may have to hold so many harmonics. */
    private static final double RIPPLE = 1.0 / 20;

    private static final int MAX_HARMONICS = 3;

    /** A demand asks for this share of that width, since a mesh meets it only about. */
    private static final double MARGIN = 0.8;

    /** Detail that is wider than this share of an axis shows on any mesh. */
    private static final double WIDE = 1.0 / 8;

    /** In 2D and 3D, detail this slight and this wide is measured by a denser quadrature, which is far sharper. */
    private static final double SLIGHT = 1e-4;

    private static final double[] MEASURED = {Double.POSITIVE_INFINITY, 1.0 / 1400, 1.0 / 125};

    /** A jump of the stiffness through an element costs about this share of the first-order bound. */
    private static final double KINK = 0.4;

    /**
     * An eigenvalue so many times further below zero than the longest wave lies above it may come from a
     * spike, unless it is also so many times deeper than the spike.
     */
    private static final double SPOILT = 1e3;

    /** An eigenvalue's scale is at least this share of a mode's kinetic energy. */
    private static final double LEAST_SCALE = ErrorEstimate.SHARE_OF_GAP;

    /** What a feature may cost, and the elements that would see it; none if no mesh would. */
    private record Charge(double error, Box box, List<Demand> demands, String what) {}

    private final Subdomain subdomain;
    private final List<Mesh> meshes;
    private final double lowest;
    private final double energy;
    private final double scale;

    /** The meshes are those of the subdomain's axes. Modes lie between two energies, and errors are relative to a scale. */
    UnseenCoefficients(Subdomain subdomain, List<Mesh> meshes, double lowest, double energy, double scale) {
        this.lowest = lowest;
        this.subdomain = subdomain;
        this.meshes = meshes;
        this.energy = energy;
        this.scale = scale;
    }

    Verdict verdict(Part part, double tolerance) {
        List<Charge> charges = new ArrayList<>();
        chargeSwitches(part, charges);
        part.features().details().forEach(detail -> chargeDetail(part, detail, tolerance, charges));
        if (part.kind().isPrincipal()) {
            part.features().curves().forEach(curve -> chargeCurve(part, curve, charges));
        }
        if (charges.isEmpty()) {
            return Verdict.NOTHING_MISSED;
        }
        charges.sort(Comparator.comparingDouble(Charge::error));
        double error = 0;
        double avoidable = 0;
        List<Demand> demands = new ArrayList<>();
        for (Charge charge : charges) {
            error += charge.error;
            avoidable += charge.demands.isEmpty() ? 0 : charge.error;
            if (avoidable > ALLOWED * tolerance) {
                demands.addAll(charge.demands);
            }
        }
        Charge worst = charges.get(charges.size() - 1);
        return new Verdict(
                error, demands, "the " + part.name() + " " + worst.what + " near " + subdomain.place(worst.box));
    }

    private void chargeSwitches(Part part, List<Charge> charges) {
        Features.Switch before = null;
        for (Features.Switch line : part.features().switches()) {
            int axis = line.axis();
            double position = line.position();
            Mesh mesh = meshes.get(axis);
            int element = mesh.elementAt(position);
            double nearest = mesh.point(element + (position - mesh.point(element) > mesh.width(element) / 2 ? 1 : 0));
            if (Double.isFinite(line.across().detail()) && Math.abs(nearest - position) > line.margin()) {
                Box between = subdomain.box.with(axis, Math.min(nearest, position), Math.max(nearest, position));
                double error = effect(part, between, line.across());
                charges.add(new Charge(error, between, List.of(), "jumps inside an element"));
            }
            if (before != null
                    && before.axis() == axis
                    && Double.isFinite(line.across().detail())) {
                // The edges of a short section are known only to the spacing of doubles.
                Box section = subdomain.box.with(axis, before.position(), position);
                double doubt = 2 * Math.ulp(position) / section.width(axis);
                if (doubt > ErrorEstimate.NOISE / 10) {
                    double error = doubt * Math.min(1, effect(part, section, line.across()));
                    charges.add(new Charge(error, section, List.of(), "has a section too short for doubles"));
                }
            }
            before = line;
        }
    }

    private void chargeDetail(Part part, Features.Detail detail, double tolerance, List<Charge> charges) {
        Box box = detail.box();
        List<Demand> demands = new ArrayList<>();
        boolean measured = true;
        int harmonics =
                part.kind().isPrincipal() && box.dimension() > 1 ? harmonics(part, detail.bounds(), tolerance) : 1;
        for (int axis = 0; axis < box.dimension() && detail.plain(); axis++) {
            double share = box.width(axis) / subdomain.box.width(axis);
            double widest = (part.kind().isPrincipal() ? WIDEST_IN_STIFFNESS : WIDEST)
                    * box.width(axis)
                    / (share < RIPPLE ? harmonics : 1);
            Mesh mesh = meshes.get(axis);
            if ((detail.axes() >> axis & 1) == 1
                    && share < WIDE
                    && mesh.width(mesh.elementAt(box.middle(axis))) > widest) {
                demands.add(
                        new Demand(subdomain.firstAxis + axis, box.lower()[axis], box.upper()[axis], MARGIN * widest));
                measured &= share >= MEASURED[box.dimension() - 1];
            }
        }
        if (detail.plain() && demands.isEmpty()) {
            return;
        }
        double error = effect(part, box, detail.bounds());
        double height = relativeHeight(part, box, detail.bounds());
        if (detail.plain() && measured && height < SLIGHT) {
            // However well it is integrated, a stiffness that swings by d costs d^2 / 2: modes follow its harmonic
            // mean.
            error *= part.kind().isPrincipal() ? height : 0;
        }
        if (!detail.plain()
                && part.kind() == Kind.POTENTIAL
                && error > 0
                && lowest < -SPOILT * subdomain.longestWaveEnergy() / subdomain.meanMass()
                && lowest > -SPOILT * detail.bounds().detail() / subdomain.meanMass()) {
            // A quadrature point may have hit the spike, and spoilt the eigenvalues that it is measured against.
            error = Math.max(
                    error,
                    detail.bounds().detail()
                            * shareOfMode(0, box, subdomain.box.lower())
                            / subdomain.longestWaveEnergy());
        }
        if (error > 0) {
            charges.add(new Charge(error, box, demands, "varies too finely for the mesh"));
        }
    }

    /**
     * How many harmonics of a ripple in a stiffness matter. A mode's slope follows 1 / stiffness, whose n-th harmonic costs
     * about 2 (d / 2)^(2 n) for a swing of d. Two meshes can both lie between one of the first few and the next.
     */
    private static int harmonics(Part part, Bounds bounds, double tolerance) {
        double half = bounds.detail() / Math.max(part.kind() == Kind.OTHER ? part.size() : 0, bounds.magnitude()) / 2;
        int count = 1;
        while (count < MAX_HARMONICS && 2 * Math.pow(half, 2 * (count + 1)) > ALLOWED * tolerance) {
            count++;
        }
        return count;
    }

    /** A mode has a kink there that splines cannot follow. The error is erratic, and can stay the same on several meshes. */
    private void chargeCurve(Part part, Features.Curve curve, List<Charge> charges) {
        Box box = curve.box();
        Bounds across = curve.across();
        // A jump costs no more than a stiffness as high as the higher side would gain.
        Bounds jump = new Bounds(across.magnitude(), 3 * across.magnitude(), across.detail(), false);
        double band = IntStream.range(0, box.dimension())
                .mapToDouble(axis -> 1 / elementsAcross(box, axis))
                .average()
                .orElseThrow();
        if (across.detail() > SLIGHT * SLIGHT * across.magnitude()
                && Double.isFinite(across.magnitude())
                && !subdomain.isOutOfReach(energy, box)) {
            // No mode crowds on a whole curve more than the lowest does.
            double error = KINK * band * relativeHeight(part, box, jump) * shareOfMode(lowest, box, box.centre());
            charges.add(new Charge(error, box, List.of(), "jumps along a curve that no mesh line follows"));
        }
    }

    /** How many elements a box covers along an axis, with fractions of the first and the last. */
    private double elementsAcross(Box box, int axis) {
        Mesh mesh = meshes.get(axis);
        int first = mesh.elementAt(box.lower()[axis]);
        int last = mesh.elementAt(box.upper()[axis]);
        return last
                - first
                + (box.upper()[axis] - mesh.point(last)) / mesh.width(last)
                - (box.lower()[axis] - mesh.point(first)) / mesh.width(first);
    }

    /** How far an eigenvalue may move if a coefficient is wrong on a box by the detail of some bounds. */
    private double effect(Part part, Box box, Bounds bounds) {
        if (bounds.detail() == 0 || subdomain.isOutOfReach(energy, box)) {
            return 0;
        }
        // A mode varies no faster on a narrow feature than it does beside it.
        double[] beside =
                box.widened(4, subdomain.box.widened(-1e-6, subdomain.box)).lower();
        return relativeHeight(part, box, bounds) * shareOfMode(energy, box, beside);
    }

    /** How far an eigenvalue would move if all of its mode lay on a feature. */
    private double relativeHeight(Part part, Box box, Bounds bounds) {
        double[] centre = box.centre();
        double mass = Math.max(
                subdomain.meanMass(), part.kind() == Kind.MASS ? bounds.low() : subdomain.at(Kind.MASS, centre));
        double height = switch (part.kind()) {
            case STIFFNESS -> {
                double level = subdomain.at(Kind.POTENTIAL, centre) / mass;
                double kinetic = Math.max(
                        Math.abs(lowest - level) / Math.max(scale, Math.abs(lowest)),
                        Math.abs(energy - level) / Math.max(scale, Math.abs(energy)));
                yield bounds.detail() / Math.max(0, bounds.low()) * Math.min(1 / LEAST_SCALE, Math.max(1, kinetic));
            }
            case POTENTIAL -> bounds.detail() / mass / scale;
            case MASS -> bounds.detail() / mass;
            case OTHER -> bounds.detail() / Math.max(part.size(), bounds.magnitude() * SLIGHT);
        };
        return Double.isNaN(height) ? 0 : height;
    }

    /** The greatest share of a mode that a box can hold, given the wave number at some point. */
    private double shareOfMode(double ofMode, Box box, double[] point) {
        double waveNumber = Math.abs(subdomain.waveNumber(ofMode, point));
        double share = 1;
        for (int axis = 0; axis < box.dimension(); axis++) {
            double waves = Double.isFinite(waveNumber) ? waveNumber * subdomain.speed(box.centre(), axis) / Math.PI : 0;
            share *= Math.min(1, box.width(axis) * Math.max(waves, 1 / subdomain.box.width(axis)));
        }
        return share;
    }
}
