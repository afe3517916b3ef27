package iga.engine.geometry;

import iga.api.problem.Boundary;
import iga.api.problem.Domain;
import iga.api.problem.Domain.Side;
import iga.api.problem.Face;
import iga.api.problem.Problem;
import iga.api.spi.Mesh;
import iga.linalg.Lazy;
import iga.linalg.Tensors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * How the patches of a problem hang together, whatever the mesh. A box is one patch.
 *
 * <p>A single patch closes on itself by a periodic axis, which keeps it a tensor product. Among several patches a seam is
 * an interface like any other.
 */
public final class Topology {
    /** A position this near to a patch, for the patch's size, lies on it: a boundary point may be typed with 7 digits. */
    private static final double ON_PATCH = 1e-7;

    /** Elements of a user's meshes whose widths differ by less than this share are the same. */
    private static final double SAME_WIDTH = 1e-9;

    /** A patch, and the point of it that was sought. */
    public record Location(int patch, Locator.Nearest point) {}

    private final int dimension;
    private final List<Patch> patches = new ArrayList<>();
    private final List<Interface> interfaces = new ArrayList<>();
    private final Set<Side> joined = new HashSet<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<SharedAxis> sharedAxes;

    /** For each axis of each patch in turn, the index of its shared axis, and its place among the members. */
    private final int[] sharedIndex;

    private final int[] memberIndex;
    private final Lazy<List<Locator>> locators;
    private final Lazy<List<Corner>> corners = new Lazy<>(() -> dimension() == 1 ? List.of() : CornerSearch.in(this));

    private Topology(Problem problem) {
        dimension = problem.dimension();
        Domain domain = problem.domain().orElse(null);
        int count = domain == null ? 1 : domain.patches().size();
        locators = new Lazy<>(() -> domain == null
                ? List.of()
                : domain.patches().stream().map(Locator::new).toList());
        List<MapSurvey> maps = new ArrayList<>();
        for (int patch = 0; patch < count; patch++) {
            maps.add(survey(problem, patch, count));
        }
        if (domain != null) {
            List<Side> sides = Sides.all(count, dimension).stream()
                    .filter(side -> !maps.get(side.patch()).isCollapsed(side.face()))
                    .toList();
            Conformity conformity = new Conformity(domain, sides, locators);
            interfaces.addAll(conformity.interfaces());
            interfaces.forEach(joint -> joined.addAll(List.of(joint.first(), joint.second())));
            warnings.addAll(conformity.warnings());
        }
        for (int patch = 0; patch < count; patch++) {
            MapSurvey map = maps.get(patch);
            patches.add(new Patch(map.withCollapsedFacesFreed(withJoinedFacesFreed(problem, patch, count)), map));
        }
        sharedAxes = SharedAxis.of(patches, interfaces);
        sharedIndex = new int[count * dimension];
        memberIndex = new int[count * dimension];
        for (int shared = 0; shared < sharedAxes.size(); shared++) {
            List<SharedAxis.Member> members = sharedAxes.get(shared).members();
            for (int m = 0; m < members.size(); m++) {
                sharedIndex[members.get(m).patch() * dimension + members.get(m).axis()] = shared;
                memberIndex[members.get(m).patch() * dimension + members.get(m).axis()] = m;
            }
        }
    }

    /** Refuses a patch that folds over, and patches that leave a gap, overlap or meet in a T-junction. */
    public static Topology of(Problem problem) {
        return new Topology(problem);
    }

    private static MapSurvey survey(Problem problem, int patch, int count) {
        try {
            return new MapSurvey(problem.onPatch(patch));
        } catch (IllegalArgumentException fault) {
            throw count == 1
                    ? fault
                    : new IllegalArgumentException("in patch " + (patch + 1) + ", " + fault.getMessage(), fault);
        }
    }

    private Problem withJoinedFacesFreed(Problem whole, int patch, int count) {
        Problem problem = whole.onPatch(patch);
        for (Face face : Sides.faces(dimension)) {
            boolean seam = count > 1 && problem.boundary(face).kind() == Boundary.Kind.PERIODIC;
            if (seam || joined.contains(new Side(patch, face))) {
                problem = problem.withBoundary(face, Sides.natural(problem));
            }
        }
        return problem;
    }

    /** A problem with the conditions that really hold: none on a collapsed face, and joined where it is. */
    public Problem imposed(Problem problem) {
        if (patches.size() > 1) {
            return withCollapsedBoundariesFreed(problem);
        }
        Problem imposed = patches.get(0).problem();
        for (Interface joint : interfaces) {
            if (joint.first().face().axis() == joint.second().face().axis()) {
                imposed = imposed.withBoundary(joint.first().face(), Boundary.periodic())
                        .withBoundary(joint.second().face(), Boundary.periodic());
            }
        }
        return imposed;
    }

    private Problem withCollapsedBoundariesFreed(Problem problem) {
        Problem freed = problem;
        List<List<Side>> boundaries = problem.domain().orElseThrow().boundaries();
        for (int index = 0; index < boundaries.size(); index++) {
            List<Side> sides = boundaries.get(index);
            if (!sides.isEmpty()
                    && sides.stream()
                            .allMatch(side -> !isWall(side)
                                    && patches.get(side.patch())
                                            .problem()
                                            .boundary(side.face())
                                            .equals(Sides.natural(problem)))) {
                freed = freed.withBoundary(index + 1, Sides.natural(problem));
            }
        }
        return freed;
    }

    public int dimension() {
        return dimension;
    }

    public List<Patch> patches() {
        return patches;
    }

    public List<Interface> interfaces() {
        return interfaces;
    }

    /** Whether a face is a side of one of the {@link #interfaces}. */
    public boolean isJoined(Side side) {
        return joined.contains(side);
    }

    /** Whether a face is part of the domain's boundary: it is neither joined, nor periodic, nor collapsed. */
    public boolean isWall(Side side) {
        Patch patch = patches.get(side.patch());
        return !joined.contains(side)
                && !patch.map().isCollapsed(side.face())
                && patch.problem().boundary(side.face()).kind() != Boundary.Kind.PERIODIC;
    }

    /** In the order of their first members, so those of a single patch are its axes. */
    public List<SharedAxis> sharedAxes() {
        return sharedAxes;
    }

    /** The index of the shared axis that an axis of a patch belongs to. */
    public int axis(int patch, int axis) {
        return sharedIndex[patch * dimension + axis];
    }

    public SharedAxis.Member member(int patch, int axis) {
        return sharedAxes.get(axis(patch, axis)).members().get(memberIndex[patch * dimension + axis]);
    }

    /** The mesh of each axis of each patch in turn, given one for each shared axis in its common parameter. */
    public List<Mesh> meshes(List<Mesh> shared) {
        List<Mesh> meshes = new ArrayList<>();
        for (int n = 0; n < sharedIndex.length; n++) {
            meshes.add(sharedAxes
                    .get(sharedIndex[n])
                    .meshOf(member(n / dimension, n % dimension), shared.get(sharedIndex[n])));
        }
        return meshes;
    }

    /** The degree of each axis of each patch in turn, given one for each shared axis. */
    public List<Integer> degrees(List<Integer> shared) {
        return Arrays.stream(sharedIndex).mapToObj(shared::get).toList();
    }

    /** The value of each shared axis, given those of each axis of each patch, which are refused unless they agree. */
    public List<Integer> perSharedAxis(String what, List<Integer> values) {
        List<Integer> shared = new ArrayList<>();
        for (SharedAxis axis : sharedAxes) {
            SharedAxis.Member first = axis.members().get(0);
            int value = values.get(first.patch() * dimension + first.axis());
            for (SharedAxis.Member member : axis.members()) {
                int other = values.get(member.patch() * dimension + member.axis());
                if (other != value) {
                    throw unshared(first, member, what + ", got " + value + " and " + other + "; give one value");
                }
            }
            shared.add(value);
        }
        return shared;
    }

    /** Refuses the meshes of each axis of each patch unless those of a shared axis are the same. */
    public void requireShared(List<Mesh> meshes) {
        for (SharedAxis axis : sharedAxes) {
            SharedAxis.Member first = axis.members().get(0);
            Mesh common = meshes.get(first.patch() * dimension + first.axis());
            for (SharedAxis.Member member : axis.members()) {
                Mesh given = meshes.get(member.patch() * dimension + member.axis());
                Mesh copy = axis.meshOf(member, common);
                double rounding = 4 * Math.ulp(Math.max(-copy.point(0), copy.point(copy.elements())));
                boolean same = given.elements() == copy.elements();
                for (int e = 0; e < copy.elements() && same && !copy.equals(given); e++) {
                    same = Math.abs(given.width(e) - copy.width(e)) <= SAME_WIDTH * copy.width(e) + rounding
                            && (e == 0 || given.continuity(e) == copy.continuity(e));
                }
                if (!same) {
                    throw unshared(first, member, "mesh, got " + common + " and " + given + ", which differ");
                }
            }
        }
    }

    private static IllegalArgumentException unshared(SharedAxis.Member one, SharedAxis.Member other, String what) {
        return new IllegalArgumentException(
                one + " and " + other + " run along the same interfaces, so they need the same " + what);
    }

    /** The corners; in 3D, the edges and tips. */
    public List<Corner> corners() {
        return corners.get();
    }

    /** What a user should know about the joints. */
    public List<String> warnings() {
        return warnings;
    }

    /** Where a position lies on a mapped domain, unless it is outside. On an interface either patch may be named. */
    public Optional<Location> locate(double[] position) {
        Location best = null;
        List<Locator> all = locators.get();
        for (int patch = 0; patch < all.size(); patch++) {
            Locator locator = all.get(patch);
            double rounding = 16 * Math.ulp(Math.max(locator.size(), Tensors.largestSize(position)));
            double slack = ON_PATCH * locator.size() + rounding;
            if (locator.mayReach(position, slack)) {
                Locator.Nearest nearest = locator.nearest(position, rounding);
                if (nearest.distance() <= (best == null ? slack : best.point.distance())) {
                    best = new Location(patch, nearest);
                }
                if (nearest.distance() <= rounding) {
                    break;
                }
            }
        }
        return Optional.ofNullable(best);
    }
}
