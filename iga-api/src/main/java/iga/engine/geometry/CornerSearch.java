package iga.engine.geometry;

import iga.api.problem.Domain.Side;
import iga.api.problem.Face;
import iga.api.problem.Geometry;
import iga.api.problem.Problem;
import iga.api.spi.Mesh;
import iga.engine.geometry.Corner.Place;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Finds the {@link Corner}s of a domain. The ends of the shared axes, and the knots at which a map's slope or curvature
 * may jump, cut the patches into cells. Each corner of a cell on a patch's face is a {@link Wedge}, and the wedges that
 * meet add up to an angle. In 3D that is done for the edges of the cells, at several stations along each.
 */
final class CornerSearch {
    /** At a tip in 3D the exponent is not known. Any tip is at least as mild as an edge with this one. */
    private static final double TIP_EXPONENT = 0.5;

    /** A face that is narrower than this share of its patch is a pinhole. */
    private static final double PINHOLE = 0.05;

    private final Topology topology;
    private final int dimension;

    /** The grid has so many steps from one knot to the next. */
    private final int steps;

    /** The knots of each shared axis at which a corner can lie. */
    private final List<double[]> knots = new ArrayList<>();

    private final GridPoints grid;
    private final Map<Integer, CornerExponent> meetings = new LinkedHashMap<>();

    private CornerSearch(Topology topology) {
        this.topology = topology;
        dimension = topology.dimension();
        steps = dimension == 2 ? 1 : 4;
        for (SharedAxis axis : topology.sharedAxes()) {
            Mesh spans = axis.spans();
            IntPredicate rough = knot -> knot == 0 || knot == spans.elements() || spans.continuity(knot) <= 1;
            knots.add(IntStream.rangeClosed(0, spans.elements())
                    .filter(rough)
                    .mapToDouble(spans::point)
                    .toArray());
        }
        List<Interface> joints = new ArrayList<>(topology.interfaces());
        for (int axis = 0; axis < dimension; axis++) {
            if (topology.sharedAxes().get(topology.axis(0, axis)).spans().isPeriodic()) {
                List<Interface.Pairing> along = Arrays.stream(Sides.along(Face.lower(axis), dimension))
                        .mapToObj(other -> new Interface.Pairing(other, other, false))
                        .toList();
                joints.add(new Interface(new Side(0, Face.lower(axis)), new Side(0, Face.upper(axis)), along));
            }
        }
        grid = new GridPoints(topology.patches(), joints, (patch, axis) -> last(patch, axis) + 1);
    }

    static List<Corner> in(Topology topology) {
        CornerSearch search = new CornerSearch(topology);
        List<Side> sides = Sides.all(topology.patches().size(), topology.dimension());
        Set<List<Integer>> seen = new HashSet<>();
        for (Side side : sides) {
            search.grid.onFace(side, index -> {
                if (seen.add(List.of(side.patch(), index[0], index[1], index[index.length - 1]))) {
                    search.visit(side.patch(), index);
                }
            });
        }
        Map<List<Place>, Corner> corners = new LinkedHashMap<>();
        for (CornerExponent meeting : search.meetings.values()) {
            Corner corner = new Corner(
                    meeting.angle(), meeting.exponent(), 0, meeting.robinDepth(), List.copyOf(meeting.places));

            if (corner.isSingular() || !meeting.isFlat()) {
                corners.merge(corner.places(), corner, Corner::worse);
            }
        }
        List<Corner> all = new ArrayList<>(corners.values());
        sides.forEach(side -> search.addPinhole(side, all));
        search.addTips(sides, all);
        return List.copyOf(all);
    }

    private int last(int patch, int axis) {
        return steps * (knots.get(topology.axis(patch, axis)).length - 1);
    }

    private double common(int patch, int axis, int index) {
        double[] points = knots.get(topology.axis(patch, axis));
        int k = topology.member(patch, axis).reversed() ? last(patch, axis) - index : index;
        int knot = k / steps;
        return k % steps == 0 ? points[knot] : points[knot] + (points[knot + 1] - points[knot]) * (k % steps) / steps;
    }

    private double own(int patch, int axis, int index) {
        SharedAxis shared = topology.sharedAxes().get(topology.axis(patch, axis));
        return shared.toOwn(topology.member(patch, axis), common(patch, axis, index));
    }

    private void addPlace(int patch, int axis, int index, Set<Place> places) {
        int shared = topology.axis(patch, axis);
        places.add(new Place(shared, common(patch, axis, index)));
        if (topology.sharedAxes().get(shared).isMirrored()) {
            places.add(new Place(shared, common(patch, axis, last(patch, axis) - index)));
        }
    }

    /** Adds the wedges of up to four cells at a point that lies on two knots, and on no third. */
    private void visit(int patch, int[] index) {
        int[] axes = IntStream.range(0, dimension)
                .filter(axis -> index[axis] % steps == 0)
                .toArray();
        if (axes.length != 2 || (dimension == 3 && collapsesAt(patch, index, 3 - axes[0] - axes[1]))) {
            return;
        }
        for (int cell = 0; cell < 4; cell++) {
            int[] ends = {
                index[axes[0]] + (cell % 2 == 0 ? -steps : steps), index[axes[1]] + (cell < 2 ? -steps : steps)
            };
            if (Math.min(ends[0], ends[1]) >= 0 && ends[0] <= last(patch, axes[0]) && ends[1] <= last(patch, axes[1])) {
                addWedge(patch, index, axes, ends);
            }
        }
    }

    /** The faces of a patch that an index lies on, across one axis: one or none. */
    private List<Face> facesAt(int patch, int[] index, int axis) {
        boolean onFace = index[axis] == 0 || index[axis] == last(patch, axis);
        return onFace ? List.of(Sides.face(axis, index[axis] > 0)) : List.of();
    }

    private boolean collapsesAt(int patch, int[] index, int along) {
        MapSurvey map = topology.patches().get(patch).map();
        return IntStream.range(0, dimension)
                .anyMatch(axis -> facesAt(patch, index, axis).stream().anyMatch(face -> map.collapses(face, along)));
    }

    private void addWedge(int patch, int[] index, int[] axes, int[] ends) {
        Problem problem = topology.patches().get(patch).problem();
        double[] apex = new double[dimension];
        Arrays.setAll(apex, axis -> own(patch, axis, index[axis]));
        double[] reach = new double[2];
        Arrays.setAll(reach, ray -> own(patch, axes[ray], ends[ray]) - apex[axes[ray]]);
        int collapsed = collapsesAt(patch, index, axes[0]) ? 0 : collapsesAt(patch, index, axes[1]) ? 1 : -1;
        Geometry geometry = problem.geometry().orElse(null);
        Wedge wedge = geometry == null ? null : new Wedge(geometry, apex, axes, reach, collapsed);
        CornerExponent meeting = meetings.computeIfAbsent(grid.name(patch, index), name -> new CornerExponent(problem));
        meeting.addCell(problem, wedge, apex, axes, reach);
        for (int ray = 0; ray < 2; ray++) {
            if (ray == collapsed) {
                continue;
            }
            addPlace(patch, axes[ray], index[axes[ray]], meeting.places);
            for (Face face : facesAt(patch, index, axes[1 - ray])) {
                if (topology.isWall(new Side(patch, face))) {
                    meeting.addWall(problem.boundary(face), wedge, ray);
                }
            }
        }
    }

    private Set<Place> placesOf(Side side) {
        Set<Place> places = new LinkedHashSet<>();
        int axis = side.face().axis();
        addPlace(side.patch(), axis, Sides.isUpper(side.face()) ? last(side.patch(), axis) : 0, places);
        return places;
    }

    private void addPinhole(Side side, List<Corner> corners) {
        MapSurvey map = topology.patches().get(side.patch()).map();
        double breadth = Arrays.stream(Sides.along(side.face(), dimension))
                .mapToDouble(along -> map.breadth(side.face(), along))
                .min()
                .orElse(1);
        if (breadth < PINHOLE && !map.isCollapsed(side.face())) {
            corners.add(new Corner(Double.NaN, 0, breadth, List.copyOf(placesOf(side))));
        }
        Problem problem = topology.patches().get(side.patch()).problem();
        if (map.isCollapsed(side.face())
                && problem.declaration().order() > 1
                && Sides.condition(problem, side.face()).holdsValue()) {
            // A plate that is propped at a point goes like r^2 log r there.
            corners.add(new Corner(Double.NaN, 1, 0, List.copyOf(placesOf(side))));
        }
    }

    /** A face that is collapsed to a point is the tip of a cone if a wall reaches it, and else as smooth as a ball's centre. */
    private void addTips(List<Side> sides, List<Corner> corners) {
        if (dimension == 2) {
            return;
        }
        Set<Integer> onWalls = new HashSet<>();
        for (Side side : sides) {
            if (topology.isWall(side)) {
                grid.onFace(side, index -> onWalls.add(grid.name(side.patch(), index)));
            }
        }
        for (Side side : sides) {
            Set<Integer> names = new HashSet<>();
            grid.onFace(side, index -> names.add(grid.name(side.patch(), index)));
            if (names.size() == 1 && onWalls.containsAll(names)) {
                corners.add(new Corner(Double.NaN, TIP_EXPONENT, 0, List.copyOf(placesOf(side))));
            }
        }
    }
}
