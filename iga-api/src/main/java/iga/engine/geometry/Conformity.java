package iga.engine.geometry;

import iga.api.problem.Domain;
import iga.api.problem.Domain.Side;
import iga.engine.geometry.FaceImage.Mismatch;
import iga.engine.geometry.Locator.Nearest;
import iga.engine.geometry.build.Polygon;
import iga.engine.geometry.build.Tile;
import iga.linalg.Lazy;
import iga.linalg.Partition;
import iga.linalg.Tensors;
import iga.linalg.Vectors;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Finds the faces of a domain that coincide, and refuses patches that meet in any other way. */
final class Conformity {
    /** A joint that is off by more than this share of its size changes digits that a tolerance may promise. */
    private static final double NOTICEABLE = 1e-8;

    /** Free faces that confront each other this closely, for their size, were meant to be joined. */
    private static final double NARROW_GAP = 2e-2;

    /** The cosine of the angle within which a direction counts as a face's normal. */
    private static final double AHEAD = 0.9;

    /** Outward normals nearer than this angle put two patches on the same side of the face that they share. */
    private static final double SAME_SIDE = 1e-2;

    /** Where a free face is searched for other patches. Its ends touch its neighbours in any domain. */
    private static final double[] TOUCH_SHARES = {0.48, 0.27, 0.71, 0.02, 0.98};

    /** Near its ends a face is close to its neighbours at any re-entrant corner, so gaps are sought in the middle. */
    private static final double[] GAP_SHARES = {0.48};

    private final Domain domain;
    private final Lazy<List<Locator>> locators;

    /** The polygon that all the patches were cut from. They then touch only where their faces coincide to rounding. */
    private final @Nullable Polygon polygon;

    private final Map<Side, FaceImage> images = new LinkedHashMap<>();
    private final Set<Side> numbered = new HashSet<>();
    private final Set<Side> joined = new HashSet<>();
    private final Set<Side> banks = new HashSet<>();
    private final List<Interface> interfaces = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    /** Looks at the given faces, which are those that have an area. */
    Conformity(Domain domain, List<Side> sides, Lazy<List<Locator>> locators) {
        this.domain = domain;
        this.locators = locators;
        polygon = commonPolygon(domain);
        domain.boundaries().forEach(numbered::addAll);
        for (Side side : sides) {
            images.put(side, new FaceImage(side, domain.patches().get(side.patch())));
        }
        domain.interfaces().forEach(pair -> requireJoined(pair.get(0), pair.get(1)));
        findInterfaces();
        if (domain.patches().size() > 1) {
            if (polygon == null) {
                BoundingBoxTree tree = new BoundingBoxTree(locators.get());
                for (FaceImage face : images.values()) {
                    if (!joined.contains(face.side()) && !banks.contains(face.side())) {
                        requireClear(face, tree);
                    }
                }
            }
            requireConnected();
        }
    }

    private static @Nullable Polygon commonPolygon(Domain domain) {
        List<Optional<Polygon>> polygons = domain.patches().stream()
                .map(patch -> patch instanceof Tile tile ? tile.polygon() : Optional.<Polygon>empty())
                .distinct()
                .toList();
        return polygons.size() == 1 ? polygons.get(0).orElse(null) : null;
    }

    List<Interface> interfaces() {
        return interfaces;
    }

    List<String> warnings() {
        return warnings;
    }

    /** Faces that coincide have the same centre, so they are neighbours when sorted along any direction. */
    private void findInterfaces() {
        List<FaceImage> sorted = new ArrayList<>(images.values());
        sorted.sort(Comparator.comparingDouble(Conformity::height));
        for (int n = 0; n < sorted.size(); n++) {
            FaceImage face = sorted.get(n);
            for (int m = n + 1; m < sorted.size() && height(sorted.get(m)) - height(face) <= face.tolerance(); m++) {
                FaceImage other = sorted.get(m);
                if (Vectors.distance(face.centre(), other.centre()) <= tolerance(face, other)) {
                    boolean inOrder = number(face.side()) < number(other.side());
                    compare(inOrder ? face : other, inOrder ? other : face);
                }
            }
        }
        interfaces.sort(Comparator.comparingInt(joint -> number(joint.first())));
    }

    /** The distance along a direction that no row of patches is likely to be perpendicular to. */
    private static double height(FaceImage face) {
        double[] x = face.centre();
        return 0.7549 * x[0] + 0.5698 * x[1] + (x.length > 2 ? 0.3247 * x[2] : 0);
    }

    private static int number(Side side) {
        return 6 * side.patch() + Sides.number(side.face());
    }

    private double tolerance(FaceImage face, FaceImage other) {
        double tolerance = Math.min(face.tolerance(), other.tolerance());
        return polygon == null ? tolerance : Math.min(tolerance, polygon.rounding());
    }

    private void compare(FaceImage face, FaceImage other) {
        Side first = face.side();
        Side second = other.side();
        Mismatch mismatch = face.mismatch(other);
        if (mismatch.distance() > tolerance(face, other) || isSeamOfOnlyPatch(first, second)) {
            return;
        }
        double[] middle = {0.5};
        double[] normal = Vectors.column(face.outwardNormals(middle), 0);
        if (Vectors.length(normal) > 0
                && Vectors.angle(normal, Vectors.column(other.outwardNormals(middle), 0)) < SAME_SIDE) {
            throw new IllegalArgumentException(patches(first.patch(), second.patch()) + " overlap: " + first + " and "
                    + second + " coincide, with both patches on the same side, at " + place(face.centre()));
        }
        if (numbered.contains(first) && numbered.contains(second)) {
            banks.addAll(List.of(first, second));
            return;
        }
        if (numbered.contains(first) || numbered.contains(second)) {
            throw new IllegalArgumentException(first + " and " + second + " coincide at " + place(face.centre())
                    + ", but only one is listed as a boundary; list both for a slit, or neither to join them");
        }
        interfaces.add(mismatch.orientation());
        joined.addAll(List.of(first, second));
        if (mismatch.distance() > NOTICEABLE * face.size() && warnings.isEmpty()) {
            warnings.add(first + " and " + second + " were joined although they are " + rounded(mismatch.distance(), 2)
                    + " apart at " + place(mismatch.position()) + ", so the domain is known only that well");
        }
    }

    /** The conditions of the problem say whether that is joined, and a periodic axis then does it. */
    private boolean isSeamOfOnlyPatch(Side first, Side second) {
        int axis = first.face().axis();
        return domain.patches().size() == 1
                && axis == second.face().axis()
                && domain.patches().get(0).spans(axis).isPeriodic();
    }

    private void requireJoined(Side first, Side second) {
        FaceImage face = images.get(first);
        FaceImage other = images.get(second);
        if (face == null && other == null) {
            return; // two collapsed faces have nothing to join
        }
        String listed = first + " and " + second + " are listed as an interface, but ";
        if (face == null || other == null) {
            throw new IllegalArgumentException(listed + "only one of them is collapsed");
        }
        Mismatch mismatch = face.mismatch(other);
        if (mismatch.distance() > tolerance(face, other)) {
            String gap = listed + "there is a gap of " + rounded(mismatch.distance(), 2)
                    + " between points that should be one, at " + place(mismatch.position());
            try {
                if (first.patch() != second.patch()) {
                    requireNoTouch(face, second.patch());
                    requireNoTouch(other, first.patch());
                }
            } catch (IllegalArgumentException reason) {
                throw new IllegalArgumentException(gap + ": " + reason.getMessage(), reason);
            }
            throw new IllegalArgumentException(gap);
        }
    }

    private void requireClear(FaceImage face, BoundingBoxTree tree) {
        for (int patch : tree.near(face.centre(), face.size())) {
            if (patch != face.side().patch()) {
                requireNoTouch(face, patch);
                requireNoGap(face, patch);
            }
        }
    }

    private void requireNoTouch(FaceImage face, int patch) {
        Locator locator = locators.get().get(patch);
        double[][] positions = face.positions(TOUCH_SHARES);
        List<double[]> touching = new ArrayList<>();
        for (int n = 0; n < positions[0].length; n++) {
            double[] position = Vectors.column(positions, n);
            if (locator.mayReach(position, 0)) {
                Nearest nearest = locator.nearest(position, face.tolerance());
                if (nearest.distance() <= face.tolerance() && locator.depth(nearest) > face.tolerance()) {
                    throw new IllegalArgumentException(patches(face.side().patch(), patch) + " overlap: " + face.side()
                            + " runs through the inside of patch " + (patch + 1) + " at " + place(position));
                }
                if (nearest.distance() <= face.tolerance()) {
                    touching.add(position);
                }
            }
        }
        if (!touching.isEmpty()) {
            throw nonConforming(face, patch, touching.get(0), touching.size() == positions[0].length);
        }
    }

    private IllegalArgumentException nonConforming(FaceImage face, int patch, double[] position, boolean throughout) {
        for (FaceImage other : images.values()) {
            if (throughout && other.side().patch() == patch && face.hasCornersOf(other)) {
                return new IllegalArgumentException(face.side() + " and " + other.side() + " cover the same points, as"
                        + " at " + place(position) + ", but run through them at different speeds; their knots and"
                        + " degrees may differ, but their parameters must be proportional");
            }
        }
        return new IllegalArgumentException(patches(face.side().patch(), patch) + " meet in a T-junction: "
                + face.side()
                + " touches patch " + (patch + 1) + " at " + place(position) + ", but is not a whole face of it;"
                + " split the patches so that they meet face to face");
    }

    /** A narrow notch is as it was meant if its walls are numbered boundaries. */
    private void requireNoGap(FaceImage face, int patch) {
        Locator locator = locators.get().get(patch);
        double[] position = Vectors.column(face.positions(GAP_SHARES), 0);
        double narrow = NARROW_GAP * Math.min(face.size(), locator.size());
        if (numbered.contains(face.side()) || !locator.mayReach(position, narrow)) {
            return;
        }
        Nearest nearest = locator.nearest(position, 0);
        double[] offset = Vectors.plus(nearest.position(), -1, position);
        double ahead = Tensors.dot(offset, Vectors.column(face.outwardNormals(GAP_SHARES), 0));
        if (nearest.distance() < narrow && ahead > AHEAD * nearest.distance()) {
            throw new IllegalArgumentException("there is a gap of " + rounded(nearest.distance(), 2) + " between "
                    + face.side() + " and patch " + (patch + 1) + " at " + place(position)
                    + "; close it, or list the faces on both sides as boundaries if it is meant");
        }
    }

    private void requireConnected() {
        Partition pieces = new Partition(domain.patches().size());
        interfaces.forEach(
                joint -> pieces.merge(joint.first().patch(), joint.second().patch()));
        for (int patch = 1; patch < domain.patches().size(); patch++) {
            if (pieces.least(patch) != 0) {
                throw apart(patch, pieces);
            }
        }
    }

    /** Names the face of a patch's piece that comes nearest to a face of the first patch's piece. */
    private IllegalArgumentException apart(int patch, Partition pieces) {
        String where = "";
        double least = Double.POSITIVE_INFINITY;
        List<FaceImage> others = freeFaces(0, pieces);
        for (FaceImage face : freeFaces(patch, pieces)) {
            for (FaceImage other : others) {
                double distance = Vectors.distance(face.centre(), other.centre());
                if (distance < least) {
                    least = distance;
                    where = banks.contains(face.side()) && banks.contains(other.side())
                            ? other.side() + " and " + face.side() + " coincide but are listed as boundaries, at "
                            : "there is a gap of " + rounded(distance, 2) + " between the middles of " + other.side()
                                    + " and " + face.side() + ", at ";
                    where += place(face.centre());
                }
            }
        }
        return new IllegalArgumentException(
                "the domain falls into pieces, since no interface leads from patch 1 to patch " + (patch + 1)
                        + (where.isEmpty() ? "" : ": " + where));
    }

    /** The faces that are not joined, in the piece that starts with a patch. */
    private List<FaceImage> freeFaces(int first, Partition pieces) {
        return images.values().stream()
                .filter(face -> !joined.contains(face.side())
                        && pieces.least(face.side().patch()) == first)
                .toList();
    }

    private static String patches(int one, int other) {
        return "patches " + (Math.min(one, other) + 1) + " and " + (Math.max(one, other) + 1);
    }

    /** A position with the digits that help to find it. */
    private static String place(double[] position) {
        StringJoiner place = new StringJoiner(", ");
        double noise = 1e-12 * Tensors.largestSize(position);
        for (int i = 0; i < position.length; i++) {
            place.add("xyz".charAt(i) + " = " + rounded(Math.abs(position[i]) < noise ? 0 : position[i], 7));
        }
        return place.toString();
    }

    private static double rounded(double value, int digits) {
        return new BigDecimal(value, new MathContext(digits)).doubleValue();
    }
}
