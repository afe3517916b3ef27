package iga.engine.geometry;

import iga.api.problem.Boundary;
import iga.api.problem.Domain.Side;
import iga.api.problem.EquationKind;
import iga.api.problem.Face;
import iga.api.problem.Geometry;
import iga.api.problem.Problem;
import iga.api.spi.Mesh;
import iga.engine.axis.Support;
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
    /** An exponent this near to a whole number is one, in a geometry that is given with seven digits. */
    private static final double WHOLE = 1e-5;

    /** Curvatures that differ by less than this, over the size of a cell, are equal as far as they can be measured. */
    private static final double SAME_CURVATURE = 1e-2;

    /** Where the curvature of a boundary jumps, the modes go like r^2 log r. */
    private static final double CURVATURE_EXPONENT = 2;

    /** Diffusions that differ by more than this share at one point belong to different materials. */
    private static final double SAME_MATERIAL = 1e-3;

    /** At a tip in 3D the exponent is not known. Any tip is at least as mild as an edge with this one. */
    private static final double TIP_EXPONENT = 0.5;

    /** A face that is narrower than this share of its patch is a pinhole. */
    private static final double PINHOLE = 0.05;

    /** The wedges that meet at one point. */
    private static final class Meeting {
        final Set<Place> places = new LinkedHashSet<>();
        final List<Boundary> walls = new ArrayList<>();
        double angle;
        double size;

        /** The sum of the walls' curvatures into the domain, with the second one's sign turned. */
        double curvatureJump;

        double leastDiffusion = Double.POSITIVE_INFINITY;
        double mostDiffusion;

        boolean bends() {
            return Math.abs(curvatureJump) * size > SAME_CURVATURE;
        }
    }

    private final Topology topology;
    private final int dimension;

    /** The grid has so many steps from one knot to the next. */
    private final int steps;

    /** The knots of each shared axis at which a corner can lie. */
    private final List<double[]> knots = new ArrayList<>();

    private final GridPoints grid;
    private final Map<Integer, Meeting> meetings = new LinkedHashMap<>();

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
        for (Meeting meeting : search.meetings.values()) {
            Corner corner = new Corner(meeting.angle, search.exponent(meeting), 0, List.copyOf(meeting.places));
            boolean flat = isWhole((meeting.walls.isEmpty() ? 2 : 1) * Math.PI / meeting.angle, 1);
            if (corner.isSingular() || !flat) {
                corners.merge(corner.places(), corner, (a, b) -> b.exponent() < a.exponent() ? b : a);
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
        Meeting meeting = meetings.computeIfAbsent(grid.name(patch, index), name -> new Meeting());
        meeting.angle += wedge == null ? Math.PI / 2 : wedge.angle();
        for (int ray = 0; ray < 2; ray++) {
            if (ray == collapsed) {
                continue;
            }
            addPlace(patch, axes[ray], index[axes[ray]], meeting.places);
            for (Face face : facesAt(patch, index, axes[1 - ray])) {
                if (topology.isWall(new Side(patch, face))) {
                    meeting.walls.add(problem.boundary(face));
                    meeting.curvatureJump = (wedge == null ? 0 : wedge.curvature(ray)) - meeting.curvatureJump;
                    meeting.size = Math.max(meeting.size, wedge == null ? 0 : wedge.size());
                }
            }
        }
        if (wedge != null && !problem.diffusion().isConstant()) {
            double[] x = Arrays.copyOf(wedge.inside(), 3);
            double diffusion = problem.diffusion().at(x[0], x[1], x[2]);
            meeting.leastDiffusion = Math.min(meeting.leastDiffusion, diffusion);
            meeting.mostDiffusion = Math.max(meeting.mostDiffusion, diffusion);
        }
    }

    /**
     * Between walls of one kind at an angle w the modes go like r^(pi / w), between Dirichlet and Neumann like
     * r^(pi / 2w), and round the tip of a cone like r^(2 pi / w). Whole powers are smooth.
     */
    private double exponent(Meeting meeting) {
        List<Boundary> walls = meeting.walls;
        long held = walls.stream()
                .filter(wall -> wall.kind() == Boundary.Kind.DIRICHLET)
                .count();
        double power = (walls.isEmpty() ? 2 : held > 0 && held < walls.size() ? 0.5 : 1) * Math.PI / meeting.angle;
        double exponent = isWhole(power, Math.rint(power)) ? Double.POSITIVE_INFINITY : power;
        if (walls.size() == 2 && isWhole(Math.PI / meeting.angle, 1)) {
            // A Robin coefficient that jumps along a smooth wall gives r log r.
            exponent = walls.get(0).beta() != walls.get(1).beta() ? Math.min(exponent, 1) : exponent;
            exponent = meeting.bends() ? Math.min(exponent, CURVATURE_EXPONENT) : exponent;
        }
        if (isPlate() && walls.size() == 2) {
            exponent = plateExponent(meeting);
        }
        double contrast = meeting.leastDiffusion / meeting.mostDiffusion;
        if (contrast > 0 && contrast < 1 - SAME_MATERIAL) {
            // Kellogg's chequerboard, the worst way for two materials to meet, lowers the power 1 to this.
            exponent = Math.min(exponent, Math.min(1, power) * 4 / Math.PI * Math.atan(Math.sqrt(contrast)));
        }
        return exponent;
    }

    private boolean isPlate() {
        return topology.patches().get(0).problem().equation() != EquationKind.SECOND_ORDER;
    }

    private double plateExponent(Meeting meeting) {
        Support first = Support.of(meeting.walls.get(0));
        double poisson = topology.patches().get(0).problem().poisson();
        double exponent = PlateWedge.exponent(first, Support.of(meeting.walls.get(1)), meeting.angle, poisson);
        // The curvature of an edge is part of every condition on the moment or the shear, and a clamped edge has none.
        double whereItJumps = first == Support.CLAMPED ? CURVATURE_EXPONENT : 1;
        return isWhole(Math.PI / meeting.angle, 1) && meeting.bends() ? Math.min(exponent, whereItJumps) : exponent;
    }

    private static boolean isWhole(double power, double whole) {
        return whole >= 1 && Math.abs(power - whole) < WHOLE;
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
        Boundary condition = topology.patches().get(side.patch()).problem().boundary(side.face());
        if (map.isCollapsed(side.face()) && condition.equals(Boundary.simplySupported())) {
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
