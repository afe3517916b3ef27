package iga.api.problem;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A domain or a surface made of patches, with numbered boundaries. Each {@code with} method gives a changed copy.
 *
 * <p>Faces that coincide point for point are joined, in any relative orientation and whatever their knots and degrees.
 * Two such faces that both belong to numbered boundaries stay apart, as the banks of a slit. A gap, an overlap or a
 * T-junction is refused when a problem is solved on the domain.
 */
public final class Domain {
    private static final int MAX_PATCHES = 20_000;

    /**
     * A face of a patch.
     *
     * @param patch an index into {@link #patches}, from 0
     * @param face a face of that patch's parametric box
     */
    public record Side(int patch, Face face) {
        /**
         * Refuses a missing face.
         *
         * @param patch the patch's index
         * @param face its face
         */
        public Side {
            requireNonNull(face, "face");
        }

        // The generated equals and hashCode would cost every run some 30 ms, on their first call.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Side side && patch == side.patch && face == side.face;
        }

        @Override
        public int hashCode() {
            return 31 * patch + face.name().hashCode();
        }

        /** {@return the side as messages name it, with patches counted from 1} */
        @Override
        public String toString() {
            return "face " + face + " of patch " + (patch + 1);
        }
    }

    private final List<Geometry> patches;
    private final List<List<Side>> boundaries;
    private final List<List<Side>> interfaces;
    private final Map<String, List<Integer>> names = new LinkedHashMap<>();
    private final Set<Side> numbered = new HashSet<>();

    private Domain(
            List<Geometry> patches,
            List<List<Side>> boundaries,
            List<List<Side>> interfaces,
            Map<String, List<Integer>> names) {
        this.patches = List.copyOf(patches);
        this.boundaries = checkedCopy(boundaries);
        this.interfaces = checkedCopy(interfaces);
        this.boundaries.forEach(numbered::addAll);
        names.forEach((name, numbers) -> {
            if (name.isBlank() || numbers.isEmpty() || numbers.stream().anyMatch(n -> n < 1 || n > boundaries.size())) {
                throw new IllegalArgumentException("a name must stand for some of the " + boundaries.size()
                        + " numbered boundaries, got \"" + name + "\" for " + numbers);
            }
            this.names.put(name, List.copyOf(numbers));
        });
        for (List<Side> pair : this.interfaces) {
            if (pair.size() != 2 || pair.get(0).equals(pair.get(1))) {
                throw new IllegalArgumentException("an interface joins two different faces, got " + pair);
            }
            for (Side side : pair) {
                if (numbered.contains(side)) {
                    throw new IllegalArgumentException(side + " is listed both in an interface and in a boundary");
                }
            }
        }
    }

    private List<List<Side>> checkedCopy(List<List<Side>> groups) {
        List<List<Side>> copy = new ArrayList<>();
        for (List<Side> group : groups) {
            for (Side side : group) {
                if (side.patch() < 0
                        || side.patch() >= patches.size()
                        || side.face().axis() >= dimension()) {
                    throw new IllegalArgumentException("there is no " + side + " in " + this);
                }
            }
            copy.add(List.copyOf(group));
        }
        return List.copyOf(copy);
    }

    /**
     * {@return the domain that some patches cover}
     *
     * @param patches up to 20,000, all with the same dimensions
     * @throws IllegalArgumentException if a patch's Jacobian or seams do not follow from its positions
     */
    public static Domain of(List<? extends Geometry> patches) {
        if (patches.isEmpty() || patches.size() > MAX_PATCHES) {
            throw new IllegalArgumentException(
                    "a domain must have between 1 and " + MAX_PATCHES + " patches, got " + patches.size());
        }
        Geometry first = patches.get(0);
        for (int n = 0; n < patches.size(); n++) {
            Geometry patch = patches.get(n);
            if (!(patch instanceof Nurbs)) {
                Maps.requireConsistent(patch);
            }
            if (patch.dimension() != first.dimension() || patch.physicalDimension() != first.physicalDimension()) {
                throw new IllegalArgumentException("all patches must have the same dimensions, but patch 1 is "
                        + kind(first) + " and patch " + (n + 1) + " is " + kind(patch));
            }
        }
        return new Domain(List.copyOf(patches), List.of(), List.of(), Map.of());
    }

    private static String kind(Geometry patch) {
        return patch.physicalDimension() > patch.dimension() ? "a surface in 3D" : patch.dimension() + "D";
    }

    /**
     * {@return the disk about the origin} Boundary 1 is its rim. It is one patch, whose axes are radius and angle.
     *
     * @param radius positive
     */
    public static Domain disk(double radius) {
        return Shapes.ellipse(Shapes.length("radius", radius), radius);
    }

    /**
     * {@return the ellipse about the origin} Boundary 1 is its rim. It is a stretched {@link #disk}.
     *
     * @param a the half-axis along x
     * @param b the half-axis along y
     */
    public static Domain ellipse(double a, double b) {
        return Shapes.ellipse(Shapes.length("a", a), Shapes.length("b", b));
    }

    /**
     * {@return the ring about the origin} Boundary 1 is the inner circle, and 2 the outer.
     *
     * @param inner the radius of the hole
     * @param outer a larger radius
     */
    public static Domain annulus(double inner, double outer) {
        return Shapes.annulus(Shapes.length("inner", inner), Shapes.length("outer", outer));
    }

    /**
     * {@return the sector that opens anticlockwise from the x axis} Boundary 1 is its side on that axis, 2 the arc and
     * 3 the other side.
     *
     * @param radius positive
     * @param angle in radians, up to 2 pi, which gives a disk with a slit
     */
    public static Domain sector(double radius, double angle) {
        return Shapes.sector(Shapes.length("radius", radius), angle);
    }

    /**
     * {@return the solid cylinder that stands on a disk about the origin} Boundary 1 is its wall, 2 the bottom and 3
     * the top.
     *
     * @param radius positive
     * @param height the extent along z
     */
    public static Domain cylinder(double radius, double height) {
        return Shapes.cylinder(Shapes.length("radius", radius), Shapes.length("height", height));
    }

    /**
     * {@return the solid ball about the origin} Boundary 1 is its surface.
     *
     * @param radius positive
     */
    public static Domain ball(double radius) {
        return Shapes.ball(Shapes.length("radius", radius));
    }

    /**
     * {@return the surface of the ball about the origin, which has no boundary}
     *
     * @param radius positive
     */
    public static Domain sphere(double radius) {
        return Shapes.sphere(Shapes.length("radius", radius));
    }

    /**
     * {@return the square from -1 to 1 without the quadrant x &gt; 0, y &lt; 0} Its six sides are numbered
     * anticlockwise from the one that runs from the origin to (1, 0).
     */
    public static Domain lShape() {
        return Shapes.lShape();
    }

    /**
     * {@return the inside of a polygon} Boundary k is the side from the k-th vertex to the next.
     *
     * @param vertices from 3 to 1000 pairs of x and y, in order, either way round; the first may be repeated at the end
     * @throws IllegalArgumentException if the polygon crosses or touches itself
     */
    public static Domain polygon(double[]... vertices) {
        return Shapes.polygon(vertices);
    }

    /**
     * {@return this domain with numbered boundaries, in place of any that it had and of their names}
     *
     * @param boundaries the faces of boundary 1, of boundary 2, and so on; they need not cover the whole boundary
     */
    public Domain withBoundaries(List<List<Side>> boundaries) {
        return new Domain(patches, boundaries, interfaces, Map.of());
    }

    /**
     * {@return this domain with names for its numbered boundaries, in place of any that it had}
     *
     * @param names for each name, the numbers from 1 of the boundaries that it stands for
     */
    public Domain withBoundaryNames(Map<String, List<Integer>> names) {
        return new Domain(patches, boundaries, interfaces, names);
    }

    /**
     * {@return this domain with faces that are meant to be joined} They would be joined anyway if they coincide. Listing
     * them makes a gap between them a refusal however wide it is.
     *
     * @param interfaces pairs of faces
     */
    public Domain withInterfaces(List<List<Side>> interfaces) {
        return new Domain(patches, boundaries, interfaces, names);
    }

    /** {@return the patches} */
    public List<Geometry> patches() {
        return patches;
    }

    /** {@return the faces of boundary 1, of boundary 2, and so on} */
    public List<List<Side>> boundaries() {
        return boundaries;
    }

    /** {@return for each name, the numbers from 1 of the boundaries that it stands for} */
    public Map<String, List<Integer>> boundaryNames() {
        return Collections.unmodifiableMap(names);
    }

    /** {@return the pairs of faces that were given to {@link #withInterfaces}} */
    public List<List<Side>> interfaces() {
        return interfaces;
    }

    int dimension() {
        return patches.get(0).dimension();
    }

    int physicalDimension() {
        return patches.get(0).physicalDimension();
    }

    /** The same domain in x and y, if it is a surface of NURBS patches that all lie in one plane z = constant. */
    Optional<Domain> inPlane() {
        List<Geometry> flat = new ArrayList<>();
        for (Geometry patch : patches) {
            if (!(patch instanceof Nurbs nurbs && patches.get(0) instanceof Nurbs first && nurbs.isLevelWith(first))) {
                return Optional.empty();
            }
            flat.add(nurbs.withoutZ());
        }
        return Optional.of(new Domain(flat, boundaries, interfaces, names));
    }

    /** Whether a patch closes on itself along an axis, and is not slit there. */
    boolean hasSeam(int patch, int axis) {
        return patches.get(patch).spans(axis).isPeriodic()
                && !(numbered.contains(new Side(patch, Face.lower(axis)))
                        && numbered.contains(new Side(patch, Face.upper(axis))));
    }

    /** {@return a summary for logs, whose form may change} */
    @Override
    public String toString() {
        return "a " + dimension() + "D domain of " + patches.size() + (patches.size() == 1 ? " patch" : " patches");
    }
}
