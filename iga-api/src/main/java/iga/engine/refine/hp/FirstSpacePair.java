package iga.engine.refine.hp;

import iga.api.problem.Face;
import iga.api.problem.Problem;
import iga.api.spi.Mesh;
import iga.engine.axis.AxisProblem;
import iga.engine.coefficient.SmoothnessAnalysis;
import iga.engine.coefficient.search.Features;
import iga.engine.discrete.space.Poles;
import iga.engine.geometry.Corner;
import iga.engine.geometry.Patch;
import iga.engine.geometry.SharedAxis;
import iga.engine.geometry.Topology;
import iga.engine.refine.MeshLimit;
import iga.engine.refine.Spacing;
import iga.engine.refine.acceptance.ErrorEstimate;
import iga.engine.refine.acceptance.Subdomain;
import iga.engine.solve.plan.Breakpoints;
import iga.engine.solve.plan.CrossSection;
import iga.engine.solve.plan.Planner;
import iga.linalg.Lazy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The first mesh and degree, from what can be known without a solve: the wavelength of the highest mode, the corners,
 * and the jumps, layers and poles of the coefficients. A graded mesh is costly at any accuracy, so it aims at the
 * tolerance at once, as does a mesh for many modes under constant coefficients. Any other is a cheap pilot, from whose errors the next one is chosen.
 */
final class FirstSpacePair {
    /** The degree is lowered until the knots of a geometry alone make no more unknowns than this. */
    private static final double MAX_FORCED_UNKNOWNS = 10_000;

    /** The smoothness of the coefficients asks for at most so many elements. The errors then ask for more. */
    private static final int MAX_ELEMENTS_FOR_COEFFICIENTS = 8;

    /** A corner whose error falls at least at this rate is only graded once its error shows. */
    private static final double MILD_RATE = 6;

    /** The phase of the highest mode across an element of a mesh that is just fine enough to show its errors. */
    private static final double PILOT_PHASE = 2.4;

    /** The elements at a corner hold about a tenth of what the rule for their width predicts. */
    private static final double CORNER_ALLOWANCE = 10;

    /** At a pole the quadrature's error adds to the rule's, and is trusted less. */
    private static final double POLE_ALLOWANCE = 0.1;

    /** The rate at a pole is derived only if its exponent is above this. */
    private static final double STRONGEST_POLE = -1.6;

    /** So many modes have waves in every direction, so Weyl's law tells what each axis needs. */
    private static final int MANY_MODES = 30;

    /** The share of an axis within which a point that samples have found is taken to lie on a joint. */
    private static final double PRECISION = 1e-9;

    /** Along a curve, a change by this share of a coefficient within rounding of it is a jump. */
    private static final double JUMP = 1e-6;

    /** With more patches than this, so many of them tell first whether the mesh is far too large. */
    private static final int MANY_PATCHES = 500;

    private static final int SAMPLED_PATCHES = 64;

    /** Its multiples spread evenly, and in no step with a pattern among the patches. */
    private static final double GOLDEN = 0.6180339887498949;

    private final Planner planner;
    private final Topology topology;
    private final Strategy strategy;
    private final List<Spacing> spacings = new ArrayList<>();
    private final List<Subdomain> patches;

    /** By shared axis: whether a coefficient is unbounded at one of its joints. */
    private final boolean[] hasPole;

    /** By shared axis: the rate at each singular joint, by its position. */
    private final List<Map<Double, Singularity>> singular = new ArrayList<>();

    private final Map<Long, double[]> phasesByMode = new TreeMap<>();

    /** Whether a coefficient is rough along a curve that no mesh line can follow. */
    private boolean rough;

    FirstSpacePair(Planner planner, Strategy strategy, List<Subdomain> patches) {
        this.planner = planner;
        this.strategy = strategy;
        topology = planner.topology();
        this.patches = patches;
        hasPole = new boolean[topology.sharedAxes().size()];
        for (int axis = 0; axis < topology.sharedAxes().size(); axis++) {
            singular.add(new TreeMap<>());
            spacings.add(followingCoefficients(axis));
        }
        for (Corner corner : topology.corners()) {
            corner.places().forEach(place -> addCorner(corner, place));
        }
    }

    /** The same survey of the problem for another tolerance. */
    private FirstSpacePair(FirstSpacePair survey, double tolerance) {
        planner = survey.planner;
        strategy = survey.strategy.withTolerance(tolerance);
        topology = survey.topology;
        spacings.addAll(survey.spacings);
        patches = survey.patches;
        hasPole = survey.hasPole;
        singular.addAll(survey.singular);
        phasesByMode.putAll(survey.phasesByMode);
        rough = survey.rough;
    }

    FirstSpacePair withTolerance(double tolerance) {
        return new FirstSpacePair(this, tolerance);
    }

    private Spacing followingCoefficients(int axis) {
        SharedAxis shared = topology.sharedAxes().get(axis);
        Breakpoints breakpoints = planner.breakpoints(axis);
        for (SharedAxis.Member member : shared.members()) {
            patches.get(member.patch()).parts().forEach(part -> addFeatures(axis, member, part, breakpoints));
        }
        for (SharedAxis.Member member : shared.members()) {
            addRoughPoints(shared, member, breakpoints);
        }
        Spacing spacing = new Spacing(breakpoints.withShare(1), strategy.leastShare(hasOnlyEdges(axis, breakpoints)));
        for (SharedAxis.Member member : shared.members()) {
            for (CrossSection section : sections(member)) {
                spacing = resolving(section.problem(), spacing, shared, member);
            }
        }
        // Two elements in each segment let the one at a singular joint stand out.
        Mesh joints = spacing.joints();
        for (int segment = 0; segment < joints.elements() && !strategy.regular(); segment++) {
            spacing = spacing.atMost(joints.width(segment) / 2, joints.point(segment), joints.point(segment + 1));
        }
        return spacing;
    }

    /** Gives each switch and each singular point of a coefficient a mesh line. */
    private void addFeatures(int axis, SharedAxis.Member member, Subdomain.Part part, Breakpoints breakpoints) {
        SharedAxis shared = topology.sharedAxes().get(axis);
        double length =
                shared.spans().point(shared.spans().elements()) - shared.spans().point(0);
        double stretch = length
                / topology.patches()
                        .get(member.patch())
                        .problem()
                        .box()
                        .get(member.axis())
                        .length();
        for (Features.Switch line : part.features().switches()) {
            if (line.axis() == member.axis()) {
                for (double point : shared.images(member, line.position())) {
                    breakpoints.add(breakpoints.nearest(point, stretch * line.margin() / 2), 0);
                }
            }
        }
        for (Features.SingularPoint pole : part.features().points()) {
            for (double point : shared.images(member, pole.position()[member.axis()])) {
                double joint = breakpoints.nearest(point, PRECISION * length);
                breakpoints.add(joint, 0);
                singular.get(axis).merge(joint, at(part.kind(), pole.exponent()), Singularity::slower);
            }
            hasPole[axis] |= pole.exponent() < 0;
        }
        rough |= part.features().curves().stream()
                .anyMatch(
                        curve -> curve.across().detail() > JUMP * curve.across().magnitude());
    }

    /** Whether the only joints of a plate's axis are its ends, and neither is a pole that can move. */
    private boolean hasOnlyEdges(int axis, Breakpoints breakpoints) {
        Mesh joints = breakpoints.withShare(1);
        Patch patch = topology.patches().get(0);
        return strategy.order() > 1
                && joints.elements() == 1
                && !joints.isPeriodic()
                && Stream.of(Face.lower(axis), Face.upper(axis))
                        .allMatch(face -> !patch.map().isCollapsed(face) || Poles.isHeld(patch.problem(), face));
    }

    /**
     * At a pole of a potential or a density, the slowest error is the quadrature's. It goes like the coefficient's
     * integral over the cells that touch the pole. Near the inverse square the modes' own exponent decides instead.
     */
    private Singularity at(Subdomain.Kind kind, double exponent) {
        return kind != Subdomain.Kind.STIFFNESS && exponent > STRONGEST_POLE
                ? new Singularity(topology.dimension() + exponent, Singularity.Source.DERIVED)
                : Singularities.UNKNOWN;
    }

    /** None for an axis of one span along which nothing varies, and whose ends bind no mode. */
    private List<CrossSection> sections(SharedAxis.Member member) {
        Problem patch = topology.patches().get(member.patch()).problem();
        int along = member.axis();
        if (strategy.regular()
                && SharedAxis.spans(patch, along).elements() == 1
                && planner.method().breaks(along).isEmpty()
                && patch.boundary(Face.lower(along)).beta() >= 0
                && patch.boundary(Face.upper(along)).beta() >= 0) {
            return List.of();
        }
        return planner.sections(member.patch() * topology.dimension() + member.axis());
    }

    /** Samples along lines show slighter kinks than those on boxes do. A rough point that two lines share lies on a mesh line, which the mesh then follows. */
    private void addRoughPoints(SharedAxis shared, SharedAxis.Member member, Breakpoints breakpoints) {
        Map<Double, Integer> sightings = new TreeMap<>();
        for (CrossSection section : sections(member)) {
            SmoothnessAnalysis smoothness = section.problem().smoothness();
            smoothness.roughPoints().forEach(point -> sightings.merge(point, 1, Integer::sum));
            if (shared.spans().isPeriodic() && !smoothness.joinsSmoothly()) {
                breakpoints.add(shared.spans().point(0), 0);
            }
        }
        double distance = PRECISION
                * (shared.spans().point(shared.spans().elements())
                        - shared.spans().point(0));
        int strays = 0;
        for (Map.Entry<Double, Integer> sighting : sightings.entrySet()) {
            double point = breakpoints.nearest(shared.toCommon(member, sighting.getKey()), distance);
            if (sighting.getValue() > 1) {
                breakpoints.add(point, 0);
            }
            strays += breakpoints.has(point) ? 0 : 1;
        }
        rough |= strays > 1;
    }

    /** Fine enough for the coefficients on a line, and for the layers at its ends. */
    private Spacing resolving(AxisProblem line, Spacing spacing, SharedAxis shared, SharedAxis.Member member) {
        double toCommon = spacing.length() / line.interval().length();
        Spacing finer = spacing;
        double width = Math.max(
                4 * toCommon * line.smoothness().finestPiece(), spacing.length() / MAX_ELEMENTS_FOR_COEFFICIENTS);
        if (line.smoothness().roughPoints().isEmpty() && width < spacing.length()) {
            finer = finer.atMost(width);
        }
        for (boolean upper : new boolean[] {false, true}) {
            double end = shared.toCommon(member, line.end(upper));
            if (line.layerDepth(upper) < line.interval().length() / 2) {
                finer = finer.atMost(toCommon * line.layerDepth(upper), end, end);
            }
        }
        return finer;
    }

    private void addCorner(Corner corner, Corner.Place place) {
        Spacing spacing = spacings.get(place.axis());
        if (corner.radius() > 0) {
            spacings.set(
                    place.axis(), spacing.atMost(corner.radius() * spacing.length() / 2, place.point(), place.point()));
        } else if (corner.isUnknown()) {
            singular.get(place.axis()).put(place.point(), Singularities.UNKNOWN);
        } else if (2 * corner.exponent() < MILD_RATE) {
            Singularity derived = new Singularity(2 * corner.exponent(), Singularity.Source.DERIVED);
            singular.get(place.axis()).merge(place.point(), derived, Singularity::slower);
        }
    }

    private boolean isGraded() {
        return singular.stream().anyMatch(joints -> !joints.isEmpty());
    }

    /** By shared axis: the degree that the refinement should end with, if the modes reach some energy. */
    List<Integer> bestDegrees(double energy) {
        boolean matters = patches.stream().noneMatch(patch -> patch.hasCurveWithinReach(Double.POSITIVE_INFINITY))
                || patches.stream().anyMatch(patch -> patch.hasCurveWithinReach(energy));
        int most = rough && matters && strategy.freeDegree() ? Strategy.ROUGH_DEGREE : Integer.MAX_VALUE;
        return singular.stream()
                .map(joints -> Math.min(most, strategy.bestDegree(!joints.isEmpty() || planner.hasHiddenModes())))
                .toList();
    }

    /** The spaces with room for the modes up to some index, unless they are too large to solve for so many modes. */
    Optional<SpacePair> forModes(long last, long count) {
        List<Integer> degrees = degrees();
        double[] phases = phasesByMode.computeIfAbsent(last, mode -> WeylLaw.phases(topology, mode));
        boolean pilot = !isGraded() && !(strategy.regular() && last >= MANY_MODES);
        if (patches.size() > MANY_PATCHES && MeshLimit.share(sampledUnknowns(degrees, phases, pilot), 0, count) > 1) {
            return Optional.empty();
        }
        for (double finer = 1; ; finer *= 1.25) {
            List<AxisMeshes> axes = new ArrayList<>();
            for (int axis = 0; axis < spacings.size(); axis++) {
                axes.add(meshes(axis, degrees.get(axis), phases[axis], pilot, finer));
            }
            SpacePair resolution = new SpacePair(topology, strategy, axes, degrees);
            if (resolution.coarseUnknowns() >= 1.5 * last || !resolution.isAffordable(last)) {
                return Optional.of(resolution).filter(spaces -> spaces.isAffordable(count));
            }
        }
    }

    /** A low estimate of the unknowns, from the meshes of a few patches without the largest. It saves making all of them. */
    private double sampledUnknowns(List<Integer> degrees, double[] phases, boolean pilot) {
        double[] sizes = new double[SAMPLED_PATCHES];
        for (int i = 0; i < sizes.length; i++) {
            int patch = (int) (patches.size() * (i * GOLDEN % 1));
            sizes[i] = 1;
            for (int own = 0; own < topology.dimension(); own++) {
                int axis = topology.axis(patch, own);
                AxisMeshes meshes = meshes(axis, degrees.get(axis), phases[axis], pilot, 1);
                sizes[i] *= SpacePair.fineFunctions(meshes, degrees.get(axis), strategy);
            }
        }
        return Arrays.stream(sizes)
                        .sorted()
                        .limit(sizes.length - sizes.length / 8)
                        .sum()
                / sizes.length
                * patches.size();
    }

    private List<Integer> degrees() {
        if (!planner.method().degrees().isEmpty()) {
            return topology.perSharedAxis("degree", planner.given().degrees());
        }
        Lazy<List<AxisMeshes>> forced = new Lazy<>(() -> spacings.stream()
                .map(spacing -> new AxisMeshes(new Spacing(spacing.joints(), 0), Map.of()))
                .toList());
        for (int degree = Collections.max(bestDegrees(Double.POSITIVE_INFINITY)); ; degree--) {
            int most = degree;
            List<Integer> degrees = bestDegrees(Double.POSITIVE_INFINITY).stream()
                    .map(best -> Math.min(most, best))
                    .toList();
            if (!strategy.freeDegree()
                    || degree <= strategy.order() + 1
                    || (Math.pow(Collections.min(degrees), topology.dimension()) * patches.size() <= MAX_FORCED_UNKNOWNS
                            && new SpacePair(topology, strategy, forced.get(), degrees).fineUnknowns()
                                    <= MAX_FORCED_UNKNOWNS)) {
                return degrees;
            }
        }
    }

    /** The meshes of an axis along which the highest mode has some phase. */
    private AxisMeshes meshes(int axis, int degree, double phase, boolean pilot, double finer) {
        Spacing spacing = spacings.get(axis);
        int order = strategy.convergenceOrder(degree);
        double error = Math.max(strategy.tolerance(), ErrorEstimate.ROUNDING) / strategy.safetyFactor();
        double perElement = pilot ? PILOT_PHASE : Math.min(PILOT_PHASE, Strategy.phase(error, order));
        for (int segment = 0; segment < spacing.joints().elements(); segment++) {
            double from = spacing.joints().point(segment);
            double to = spacing.joints().point(segment + 1);
            double elements = Strategy.elementsFor(phase * (to - from) / spacing.length() / perElement, degree);
            // A penalty that the user names may have terms on the knot lines near both ends.
            elements = Math.max(finer * elements, planner.method().penalty().isAuto() ? 1 : 2 * degree);
            spacing = spacing.atMost((to - from) / Math.min(elements, MeshLimit.MAX_AXIS_ELEMENTS), from, to);
        }
        Mesh joints = spacing.joints();
        double allowance = hasPole[axis] ? POLE_ALLOWANCE : CORNER_ALLOWANCE;
        Map<Integer, Singularity> atJoints = new TreeMap<>();
        for (int joint = 0; joint <= joints.elements(); joint++) {
            Singularity singularity = singular.get(axis).get(joints.point(joint) + 0.0);
            if (singularity != null) {
                atJoints.put(joint, singularity);
                // An element of width h leaves about (h k / degree^2)^rate of a corner's energy, at wave number k.
                double share =
                        degree * degree / Math.max(phase, 1) * Math.pow(error * allowance, 1 / singularity.rate());
                spacing = spacing.gradedTo(
                        joints.point(joint),
                        Math.max(AxisMeshes.leastWidth(spacing, singularity), share * spacing.length()),
                        singularity.rate(),
                        order);
            }
        }
        return new AxisMeshes(spacing, atJoints);
    }
}
