package iga.api.problem;

import iga.api.spi.Mesh;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The eigenproblem -div(diffusion grad u) + potential u = &lambda; density u on a domain. It starts as the Dirichlet
 * Laplacian, and each {@code with} method gives a changed copy.
 */
public final class Problem {
    private final List<Interval> box;
    private final @Nullable Geometry geometry;
    private final List<Boundary> boundaries;
    private final Coefficient diffusion;
    private final Coefficient potential;
    private final Coefficient density;

    private Problem(
            List<Interval> box,
            @Nullable Geometry geometry,
            List<Boundary> boundaries,
            Coefficient diffusion,
            Coefficient potential,
            Coefficient density) {
        this.box = List.copyOf(box);
        this.geometry = geometry;
        this.boundaries = List.copyOf(boundaries);
        this.diffusion = diffusion;
        this.potential = potential;
        this.density = density;
    }

    /**
     * {@return the Dirichlet Laplacian on a box}
     *
     * @param axes the extent in x, and perhaps in y and z
     */
    public static Problem on(Interval... axes) {
        return laplacian(List.of(axes), null);
    }

    /**
     * {@return the Dirichlet Laplacian on a mapped domain} Coefficients are functions of the physical position. A
     * seam, where two faces of the geometry meet, starts as periodic.
     *
     * @param geometry the map
     * @throws IllegalArgumentException if its Jacobian or its seams do not follow from its positions
     */
    public static Problem on(Geometry geometry) {
        if (!(geometry instanceof Nurbs)) {
            Maps.requireConsistent(geometry);
        }
        List<Interval> box = new ArrayList<>();
        for (int axis = 0; axis < geometry.dimension(); axis++) {
            Mesh spans = geometry.spans(axis);
            box.add(Interval.of(spans.point(0), spans.point(spans.elements())));
        }
        return laplacian(box, geometry);
    }

    private static Problem laplacian(List<Interval> box, @Nullable Geometry geometry) {
        if (box.isEmpty() || box.size() > 3) {
            throw new IllegalArgumentException("the dimension must be 1, 2 or 3, got " + box.size());
        }
        Coefficient one = Coefficient.constant(1);
        List<Boundary> walls = onEveryFace(Boundary.dirichlet(), box.size(), geometry);
        return new Problem(box, geometry, walls, one, Coefficient.constant(0), one);
    }

    private static List<Boundary> onEveryFace(Boundary boundary, int dimension, @Nullable Geometry geometry) {
        List<Boundary> boundaries = new ArrayList<>();
        for (int axis = 0; axis < dimension; axis++) {
            boolean seam = geometry != null && geometry.spans(axis).isPeriodic();
            boundaries.addAll(Collections.nCopies(2, seam ? Boundary.periodic() : boundary));
        }
        return boundaries;
    }

    /**
     * {@return this problem with one condition on every face} A geometry's seam is no boundary, and is joined; a
     * condition on each of its two faces makes it a slit.
     *
     * @param boundary the condition
     */
    public Problem withBoundary(Boundary boundary) {
        return new Problem(box, geometry, onEveryFace(boundary, dimension(), geometry), diffusion, potential, density);
    }

    /**
     * {@return this problem with a condition on one face} By the time it is solved, opposite faces must be both
     * periodic or neither.
     *
     * @param face a face that the domain has
     * @param boundary the condition
     */
    public Problem withBoundary(Face face, Boundary boundary) {
        List<Boundary> changed = new ArrayList<>(boundaries);
        changed.set(indexOf(face), boundary);
        return new Problem(box, geometry, changed, diffusion, potential, density);
    }

    /**
     * {@return this problem with another diffusion}
     *
     * @param diffusion positive inside the domain
     */
    public Problem withDiffusion(Coefficient diffusion) {
        return new Problem(box, geometry, boundaries, positive("diffusion", diffusion), potential, density);
    }

    /**
     * {@return this problem with a diffusion that depends on x}
     *
     * @param diffusion positive inside the domain
     */
    public Problem withDiffusion(DoubleUnaryOperator diffusion) {
        return withDiffusion(Coefficient.along(0, diffusion));
    }

    /**
     * {@return this problem with another potential}
     *
     * @param potential of either sign
     */
    public Problem withPotential(Coefficient potential) {
        return new Problem(box, geometry, boundaries, diffusion, fitting("potential", potential), density);
    }

    /**
     * {@return this problem with a potential that depends on x}
     *
     * @param potential of either sign
     */
    public Problem withPotential(DoubleUnaryOperator potential) {
        return withPotential(Coefficient.along(0, potential));
    }

    /**
     * {@return this problem with another density}
     *
     * @param density positive inside the domain
     */
    public Problem withDensity(Coefficient density) {
        return new Problem(box, geometry, boundaries, diffusion, potential, positive("density", density));
    }

    /**
     * {@return this problem with a density that depends on x}
     *
     * @param density positive inside the domain
     */
    public Problem withDensity(DoubleUnaryOperator density) {
        return withDensity(Coefficient.along(0, density));
    }

    private Coefficient positive(String role, Coefficient coefficient) {
        if (coefficient.isConstant() && coefficient.constantPart() <= 0) {
            throw new IllegalArgumentException(role + " must be positive, got " + coefficient);
        }
        return fitting(role, coefficient);
    }

    private Coefficient fitting(String role, Coefficient coefficient) {
        for (int axis = dimension(); axis < 3; axis++) {
            if (coefficient.partAlong(axis).isPresent()) {
                throw new IllegalArgumentException(role + " " + coefficient + " depends on " + "xyz".charAt(axis)
                        + ", but the problem is " + dimension() + "D");
            }
        }
        return coefficient;
    }

    private int indexOf(Face face) {
        if (face.axis() >= dimension()) {
            throw new IllegalArgumentException("a " + dimension() + "D problem has no face " + face);
        }
        return 2 * face.axis() + (face == Face.lower(face.axis()) ? 0 : 1);
    }

    /** {@return 1, 2 or 3} */
    public int dimension() {
        return box.size();
    }

    /** {@return the extent along each axis; with a geometry, that of its parametric box} */
    public List<Interval> box() {
        return box;
    }

    /** {@return the map from the box onto the domain, unless the box is the domain} */
    public Optional<Geometry> geometry() {
        return Optional.ofNullable(geometry);
    }

    /**
     * {@return the condition on a face}
     *
     * @param face a face that the domain has
     */
    public Boundary boundary(Face face) {
        return boundaries.get(indexOf(face));
    }

    /** {@return the diffusion} */
    public Coefficient diffusion() {
        return diffusion;
    }

    /** {@return the potential} */
    public Coefficient potential() {
        return potential;
    }

    /** {@return the density} */
    public Coefficient density() {
        return density;
    }

    /** {@return whether the problem is solved one axis at a time, which makes every part of its spectrum cheap} */
    public boolean isSeparable() {
        return geometry == null
                && (dimension() == 1 || (diffusion.isConstant() && density.isConstant() && potential.isSeparable()));
    }

    /** {@return a summary for logs, whose form may change} */
    @Override
    public String toString() {
        return (geometry == null ? "box " : "geometry on ") + box + ", boundary " + boundaries + ", diffusion "
                + diffusion + ", potential " + potential + ", density " + density;
    }
}
