package iga.engine.refine.acceptance;

import iga.api.spi.Mesh;
import iga.engine.coefficient.search.Box;
import iga.engine.geometry.Corner;
import iga.engine.geometry.SharedAxis;
import iga.engine.geometry.Topology;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/**
 * The second question: could a lower mode hide? Wherever the bounds of the coefficients allow a wave of the highest
 * energy listed, the mesh must hold such a wave. Branch and bound sets aside each box on which it does, and bisects the
 * others. A Robin corner that binds a mode must have elements as small as that mode.
 */
final class HiddenModes {
    /** A box in which a wave turns by less than this holds no mode. What it does to others is the first question's. */
    private static final double LEAST_PHASE = 0.25;

    /** A demand asks for this share of the greatest phase, since the eigenvalues will move. */
    private static final double MARGIN = 0.7;

    /**
     * On a mesh that misses a well the eigenvalues are far too high. If their energy allows so many times more hidden modes
     * than are listed, the demands are made for a lower one, whose height above the bottom is less by this ratio.
     */
    private static final double TOO_MANY = 8;

    private static final double LOWER = 3;

    /** By Weyl's law, a unit of volume in 1D to 3D holds one mode for so much of the wave number to that power. */
    private static final double[] WEYL = {Math.PI, 4 * Math.PI, 6 * Math.PI * Math.PI};

    /** The search of one subdomain ends after so many boxes for each element along its axes, and so many more. */
    private static final int BOXES_PER_ELEMENT = 16;

    private static final int SPARE_BOXES = 200_000;

    /** Samples stand in for bounds only on boxes below this share of the subdomain. */
    private static final double SAMPLED_SHARE = 1.0 / 32;

    /** A strip stands out if its wave number is so many times that beside it. */
    private static final double STRIP = 4;

    /** From this ratio of a well's depth to the spread of the eigenvalues, up to the next, its elements get narrower. */
    private static final double DEEP = 4;

    private static final double DEEPEST = 1e4;

    /** They hold this phase at first, and the error is taken to fall like this power of it, as that of cubics does. */
    private static final double PHASE_IN_DEEP_WELL = 1.5;

    private static final int ORDER = 6;

    /** An element at a Robin corner may be so many times as wide as the mode that it binds. */
    private static final double WIDEST_AT_CORNER = 2;

    private final Subdomain subdomain;
    private final List<Mesh> meshes;
    private final double energy;
    private final double greatestPhase;
    private final double spread;
    private final boolean sampled;
    private final List<Demand> demands = new ArrayList<>();
    private String cause = "";

    /** About how many modes fit where the demands lie, and the least potential over the mass there. */
    private double hidden;

    private double bottom = Double.POSITIVE_INFINITY;

    private HiddenModes(Subdomain subdomain, List<Mesh> meshes, double energy, double greatestPhase, double spread) {
        this.subdomain = subdomain;
        this.meshes = meshes;
        this.energy = energy;
        this.greatestPhase = greatestPhase;
        this.spread = spread;
        sampled = subdomain.isSampled();
    }

    /**
     * Seeks the places at which a wave of some energy would turn by more than some phase across an element.
     *
     * @param spread the range of the eigenvalues that are watched, into which a hidden mode must fall to be noticed
     */
    static Verdict inWells(
            Subdomain subdomain, List<Mesh> meshes, double energy, double greatestPhase, double spread, long modes) {
        HiddenModes search = new HiddenModes(subdomain, meshes, energy, greatestPhase, spread);
        Verdict verdict = search.run();
        while (search.hidden > TOO_MANY * modes && search.bottom < search.energy && Double.isFinite(search.bottom)) {
            double lower = search.bottom + (search.energy - search.bottom) / LOWER;
            search = new HiddenModes(subdomain, meshes, lower, greatestPhase, spread);
            Verdict milder = search.run();
            verdict = milder.demands().isEmpty() ? verdict : milder;
        }
        return verdict;
    }

    private Verdict run() {
        long allowed = SPARE_BOXES
                + (long) BOXES_PER_ELEMENT
                        * meshes.stream().mapToInt(Mesh::elements).sum();
        Deque<Box> boxes = new ArrayDeque<>(List.of(subdomain.box));
        for (long count = 0; !boxes.isEmpty(); count++) {
            if (count > allowed && demands.isEmpty()) {
                return new Verdict(
                        Double.POSITIVE_INFINITY,
                        List.of(),
                        "the bounds of the coefficients cannot rule out a well near "
                                + subdomain.place(boxes.element()));
            }
            if (count > allowed) {
                break;
            }
            boxes.addAll(visit(boxes.remove()));
        }
        return demands.isEmpty() ? Verdict.NOTHING_MISSED : new Verdict(Double.POSITIVE_INFINITY, demands, cause);
    }

    /** Looks at a box, and returns the parts of it that must be looked at too. */
    private List<Box> visit(Box box) {
        double[] centre = box.centre();
        double greatest = subdomain.greatestWaveNumber(energy, box);
        double limit = phaseAbove(subdomain.levels(box).low());
        double[] speeds = new double[box.dimension()];
        Box cell = box;
        int longest = -1;
        boolean coarse = false;
        boolean withinCell = true;
        boolean known = true;
        for (int axis = 0; axis < speeds.length; axis++) {
            Mesh mesh = meshes.get(axis);
            int element = mesh.elementAt(centre[axis]);
            speeds[axis] = Math.max(subdomain.speed(box.lower(), axis), subdomain.speed(box.upper(), axis));
            cell = cell.with(axis, mesh.point(element), mesh.point(element + 1));
            coarse |= greatest * speeds[axis] * widestElement(box, axis) > limit;
            withinCell &= box.width(axis) <= mesh.width(element);
            known &= !sampled || box.width(axis) <= SAMPLED_SHARE * subdomain.box.width(axis);
            if (box.canSplit(axis)
                    && (longest < 0 || speeds[axis] * box.width(axis) > speeds[longest] * box.width(longest))) {
                longest = axis;
            }
        }
        if (longest < 0 || (known && (!coarse || greatest * speeds[longest] * box.width(longest) < LEAST_PHASE))) {
            return List.of();
        }
        int across = known ? axisAcrossStrip(box, greatest) : -1;
        if (across >= 0) {
            return greatest * speeds[across] * box.width(across) < LEAST_PHASE ? List.of() : box.halves(across);
        }
        if (withinCell && known) {
            // Beside a pole the waves are as short as one likes, and the grading of the mesh answers for them.
            if (subdomain.greatestWaveNumber(energy, cell) == Double.POSITIVE_INFINITY) {
                return List.of();
            }
            double actual = subdomain.waveNumber(energy, centre);
            if (greatest <= 2 * actual) {
                demand(box, cell, actual);
                return List.of();
            }
            // In 2D and 3D samples cost more than the few boxes that they would save.
            if (box.dimension() == 1 && subdomain.sampledWaveNumber(energy, box) * cell.width(0) <= greatestPhase) {
                return List.of();
            }
        }
        return box.halves(withinCell || !known ? widestUnknown(box, longest, known) : mostElements(box, cell, longest));
    }

    /** The one axis across which lies a strip of short waves that misses the centre of a box; -1 if there is none. */
    private int axisAcrossStrip(Box box, double greatest) {
        boolean missed = box.dimension() > 1
                && Double.isFinite(greatest)
                && greatest > STRIP * Math.abs(subdomain.waveNumber(energy, box.centre()));
        for (int axis = 0; missed && axis < box.dimension(); axis++) {
            Box line = Box.at(box.centre()).with(axis, box.lower()[axis], box.upper()[axis]);
            if (box.canSplit(axis) && subdomain.greatestWaveNumber(energy, line) == greatest) {
                return axis;
            }
        }
        return -1;
    }

    /**
     * The most of a wave that an element may hold over some potential. A mesh gets a mode wrong by a share of its kinetic
     * energy, so in a well that is far deeper than the eigenvalues spread, the usual share would lift it past them all.
     */
    private double phaseAbove(double level) {
        double depth = Math.min(DEEPEST, (energy - level) / spread);
        return depth > DEEP
                ? Math.min(greatestPhase, PHASE_IN_DEEP_WELL * Math.pow(DEEP / depth, 1.0 / ORDER))
                : greatestPhase;
    }

    private int widestUnknown(Box box, int longest, boolean known) {
        for (int axis = 0; axis < box.dimension() && !known; axis++) {
            if (box.width(axis) > SAMPLED_SHARE * subdomain.box.width(axis)) {
                return axis;
            }
        }
        return longest;
    }

    /** The axis on which a box covers most elements like those of a cell. */
    private static int mostElements(Box box, Box cell, int otherwise) {
        int most = otherwise;
        for (int axis = 0; axis < box.dimension(); axis++) {
            if (box.canSplit(axis) && box.width(axis) / cell.width(axis) > box.width(most) / cell.width(most)) {
                most = axis;
            }
        }
        return most;
    }

    private double widestElement(Box box, int axis) {
        Mesh mesh = meshes.get(axis);
        int first = mesh.elementAt(box.lower()[axis]);
        int last = mesh.isUniform() ? first : mesh.elementAt(box.upper()[axis]);
        double widest = 0;
        for (int element = first; element <= last; element++) {
            widest = Math.max(widest, mesh.width(element));
        }
        return widest;
    }

    private void demand(Box box, Box cell, double waveNumber) {
        for (int axis = 0; axis < box.dimension() && box.dimension() > 1; axis++) {
            if (!goesOn(box.centre(), axis, waveNumber, 1) && !goesOn(box.centre(), axis, waveNumber, -1)) {
                return; // a strip that is far thinner than its waves holds none
            }
        }
        int before = demands.size();
        double limit = phaseAbove(subdomain.levels(Box.at(box.centre())).low());
        double modes = 1 / WEYL[box.dimension() - 1];
        for (int axis = 0; axis < box.dimension(); axis++) {
            double perUnit = waveNumber * subdomain.speed(box.centre(), axis);
            modes *= perUnit * box.width(axis);
            if (perUnit * cell.width(axis) > limit) {
                double width = MARGIN * limit / perUnit;
                demands.add(new Demand(subdomain.firstAxis + axis, box.lower()[axis], box.upper()[axis], width));
                cause = cause.isEmpty() ? "the mesh is too coarse for a mode near " + subdomain.place(box) : cause;
            }
        }
        if (demands.size() > before) {
            hidden += modes;
            bottom = Math.min(bottom, subdomain.levels(box).low());
        }
    }

    /** Whether waves about as short as those at a point are allowed a little further along an axis. */
    private boolean goesOn(double[] point, int axis, double waveNumber, int direction) {
        double[] moved = point.clone();
        moved[axis] += direction * LEAST_PHASE / 2 / waveNumber / subdomain.speed(point, axis);
        return subdomain.box.distance(axis, moved[axis]) > 0
                || subdomain.waveNumber(energy, moved) > waveNumber / STRIP;
    }

    /** Seeks the corners whose Robin faces bind a mode that is too small for the meshes, of all patches in turn. */
    static Verdict inCorners(Topology topology, List<Subdomain> subdomains, List<Mesh> meshes) {
        Verdict verdict = Verdict.NOTHING_MISSED;
        // The smallest mode is the lowest, and the first cause is the one that is named.
        for (Corner corner : topology.corners().stream()
                .sorted(Comparator.comparingDouble(Corner::robinDepth))
                .toList()) {
            for (Corner.Place place : corner.robinDepth() < 1 ? corner.places() : List.<Corner.Place>of()) {
                SharedAxis shared = topology.sharedAxes().get(place.axis());
                SharedAxis.Member member = shared.members().get(0);
                int axis = member.patch() * topology.dimension() + member.axis();
                double point = shared.toOwn(member, place.point());
                double depth =
                        corner.robinDepth() * subdomains.get(member.patch()).box.width(member.axis());
                Mesh mesh = meshes.get(axis);
                double widest = Math.max(
                        mesh.width(mesh.elementAt(point)),
                        mesh.width(mesh.elementAt(Math.max(mesh.point(0), Math.nextDown(point)))));
                if (widest > WIDEST_AT_CORNER * depth) {
                    verdict = verdict.plus(new Verdict(
                            Double.POSITIVE_INFINITY,
                            List.of(new Demand(axis, point, point, depth)),
                            "the mesh is too coarse for the mode that Robin faces bind in a corner of "
                                    + Math.round(Math.toDegrees(corner.angle())) + " degrees"));
                }
            }
        }
        return verdict;
    }
}
