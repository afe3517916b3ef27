package iga.api.problem;

import iga.api.form.Declaration;
import iga.api.spi.Equation;
import iga.api.spi.Mesh;
import iga.engine.equation.Bending;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The eigenproblem -div(diffusion grad u) + potential u = &lambda; density u on a domain. It starts as the Dirichlet
 * Laplacian, and each {@code with} method gives a changed copy. {@link #withEquation} poses another equation.
 */
public final class Problem {
    private final List<Interval> box;
    private final @Nullable Domain domain;

    /** The conditions on the faces of the first patch, then on those of the second, and so on. */
    private final List<Boundary> boundaries;

    private final Operator operator;

    private Problem(List<Interval> box, @Nullable Domain domain, List<Boundary> boundaries, Operator operator) {
        this.box = List.copyOf(box);
        this.domain = domain;
        this.boundaries = List.copyOf(boundaries);
        this.operator = operator;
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
        return on(Domain.of(List.of(geometry)));
    }

    /**
     * {@return the Dirichlet Laplacian on a domain of one or more patches} On a surface it is the Laplace-Beltrami
     * operator. Coefficients are functions of the physical position.
     *
     * @param domain the patches and their numbered boundaries
     */
    public static Problem on(Domain domain) {
        return laplacian(boxOf(domain.patches().get(0)), domain);
    }

    private static List<Interval> boxOf(Geometry patch) {
        List<Interval> box = new ArrayList<>();
        for (int axis = 0; axis < patch.dimension(); axis++) {
            Mesh spans = patch.spans(axis);
            box.add(Interval.of(spans.point(0), spans.point(spans.elements())));
        }
        return box;
    }

    private static Problem laplacian(List<Interval> box, @Nullable Domain domain) {
        if (box.isEmpty() || box.size() > 3) {
            throw new IllegalArgumentException("the dimension must be 1, 2 or 3, got " + box.size());
        }
        Operator operator = Operator.laplacian(box.size(), domain == null ? box.size() : domain.physicalDimension());
        return new Problem(box, domain, onEveryFace(operator.wall(), operator, box.size(), domain), operator);
    }

    private static List<Boundary> onEveryFace(
            Boundary boundary, Operator operator, int dimension, @Nullable Domain domain) {
        List<Boundary> boundaries = new ArrayList<>();
        for (int patch = 0; patch < (domain == null ? 1 : domain.patches().size()); patch++) {
            for (int axis = 0; axis < dimension; axis++) {
                boolean seam = domain != null && domain.hasSeam(patch, axis);
                for (Face face : List.of(Face.lower(axis), Face.upper(axis))) {
                    boolean pole = operator.form().order() > 1
                            && boundary.kind() != Boundary.Kind.PERIODIC
                            && domain != null
                            && Maps.isPoint(domain.patches().get(patch), face);
                    boundaries.add(seam ? Boundary.periodic() : pole ? operator.natural() : boundary);
                }
            }
        }
        return boundaries;
    }

    /**
     * {@return this problem with another equation} Choose it first: a coefficient or a condition that the equation does
     * not have is refused. Dirichlet faces, with which a problem starts, become clamped.
     *
     * @param equation the equation; bending and buckling need an interval, a rectangle or one flat patch, and
     *     take a NURBS surface in a plane z = constant as a patch in x and y
     */
    public Problem withEquation(EquationKind equation) {
        return withEquation(Operator.equation(Objects.requireNonNull(equation, "equation")));
    }

    /**
     * {@return this problem with an equation that is a plugin} Choose it first: a coefficient or a condition that the
     * equation does not have is refused. Faces that have the old equation's default condition get the new one's. An
     * equation that refuses surfaces takes a NURBS surface in a plane z = constant as a patch in x and y.
     *
     * @param equation such as {@code Plugins.installed().find(Equation.class, "steklov")}
     */
    public Problem withEquation(Equation equation) {
        Operator changed;
        try {
            changed = operator.as(Objects.requireNonNull(equation, "equation"));
        } catch (IllegalArgumentException refusal) {
            Optional<Domain> flat =
                    domain == null || !operator.hasConstantScalars() ? Optional.empty() : domain.inPlane();
            return new Problem(box, flat.orElseThrow(() -> refusal), boundaries, operator.inPlane())
                    .withEquation(equation);
        }
        changed.requirePatches(patches());
        List<Boundary> walls = onEveryFace(changed.wall(), changed, dimension(), domain);
        List<Boundary> before = onEveryFace(operator.wall(), operator, dimension(), domain);
        List<Boundary> conditions = new ArrayList<>(boundaries);
        for (int face = 0; face < conditions.size(); face++) {
            if (conditions.get(face).equals(before.get(face))
                    || operator.form().isAxis(conditions.get(face).name())) {
                conditions.set(face, walls.get(face));
            } else if (conditions.get(face).equals(operator.wall())
                    && !changed.wall().equals(operator.wall())) {
                conditions.set(face, changed.wall());
            }
            changed.requireTakes(conditions.get(face));
        }
        return withAxis(conditions, changed);
    }

    private Problem withAxis(List<Boundary> conditions, Operator changed) {
        return new Problem(box, domain, Revolution.withAxis(conditions, changed, box, domain), changed);
    }

    /**
     * {@return this problem with one condition on every face} A geometry's seam is no boundary, and is joined; a
     * condition on each of its two faces makes it a slit. A face of a plate that is a single point, as the centre of a
     * disk is, stays free; making that face simply supported props the plate there. A face on the axis of a body of
     * revolution keeps the condition {@code axis}.
     *
     * @param boundary the condition
     */
    public Problem withBoundary(Boundary boundary) {
        requireApplicable(boundary);
        if (operator.form().isAxis(boundary.name())) {
            throw new IllegalArgumentException("axis is only for the faces on x = 0, which have it already");
        }
        return withAxis(onEveryFace(boundary, operator, dimension(), domain), operator);
    }

    /**
     * {@return this problem with a condition on one face} By the time it is solved, opposite faces must be both
     * periodic or neither.
     *
     * @param face a face of the box, or of the only patch
     * @param boundary the condition
     */
    public Problem withBoundary(Face face, Boundary boundary) {
        if (patches() > 1) {
            throw new IllegalArgumentException(
                    "a domain of " + patches() + " patches has no face " + face + "; name a boundary by its number");
        }
        return withBoundary(List.of(new Domain.Side(0, face)), boundary);
    }

    /**
     * {@return this problem with a condition on a numbered boundary of its domain}
     *
     * @param number from 1 to the number of {@link Domain#boundaries}
     * @param boundary the condition
     */
    public Problem withBoundary(int number, Boundary boundary) {
        List<List<Domain.Side>> numbered = domain == null ? List.of() : domain.boundaries();
        if (number < 1 || number > numbered.size()) {
            throw new IllegalArgumentException("there is no boundary " + number + ": the domain has "
                    + (numbered.isEmpty() ? "no numbered boundaries" : "boundaries 1 to " + numbered.size()));
        }
        if (numbered.get(number - 1).isEmpty()) {
            throw new IllegalArgumentException("boundary " + number + " has no face on the outside of the domain");
        }
        return withBoundary(numbered.get(number - 1), boundary);
    }

    private Problem withBoundary(List<Domain.Side> sides, Boundary boundary) {
        requireApplicable(boundary);
        List<Boundary> changed = new ArrayList<>(boundaries);
        for (Domain.Side side : offAxis(sides, boundary)) {
            changed.set(indexOf(side), boundary);
            if (operator.holdsSlope(boundary)
                    && domain != null
                    && Maps.isPoint(domain.patches().get(side.patch()), side.face())) {
                throw new IllegalArgumentException("face " + side.face() + " is a single point, which cannot hold the"
                        + " slope of a plate as " + boundary + " would; leave it free, or make it simply-supported");
            }
        }
        return new Problem(box, domain, changed, operator);
    }

    /** Those of some sides that a condition is for. The axis of a body of revolution takes no other than its own. */
    private List<Domain.Side> offAxis(List<Domain.Side> sides, Boundary boundary) {
        List<Domain.Side> walls = new ArrayList<>(sides);
        walls.removeIf(side -> operator.form().isAxis(boundary(side).name()));
        if (walls.isEmpty() != operator.form().isAxis(boundary.name())) {
            String place = patches() == 1 ? "face " + sides.get(0).face() : "this boundary";
            throw new IllegalArgumentException(
                    walls.isEmpty()
                            ? place + " lies on the axis, which is inside the body, so it cannot be " + boundary
                            : place + " does not lie on the axis x = 0");
        }
        return walls;
    }

    private void requireApplicable(Boundary boundary) {
        operator.requireTakes(boundary);
        if (patches() > 1 && boundary.kind() == Boundary.Kind.PERIODIC) {
            throw new IllegalArgumentException("periodic joins opposite faces of a box or of a single patch, but this"
                    + " domain has " + patches() + " patches");
        }
    }

    /**
     * {@return this problem with another {@link #diffusion}} For a beam or plate that is the rigidity.
     *
     * @param diffusion positive inside the domain; or a positive definite matrix, with a row for each coordinate
     */
    public Problem withDiffusion(Coefficient diffusion) {
        return with(leadingName(), diffusion);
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
        return with("potential", potential);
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
     * {@return this problem with another {@link #density}} In buckling that is the load.
     *
     * @param density positive inside the domain
     */
    public Problem withDensity(Coefficient density) {
        return with(weightName(), density);
    }

    /**
     * {@return this problem with a density that depends on x}
     *
     * @param density positive inside the domain
     */
    public Problem withDensity(DoubleUnaryOperator density) {
        return withDensity(Coefficient.along(0, density));
    }

    /**
     * {@return this beam or plate with another rigidity, which starts as 1}
     *
     * @param rigidity E I for a beam, and E t^3 / (12 (1 - poisson^2)) for a plate of thickness t; positive inside
     */
    public Problem withRigidity(Coefficient rigidity) {
        return with("rigidity", rigidity);
    }

    /**
     * {@return this buckling problem with another load, which starts as 1}
     *
     * @param load the compressive force in a beam, or that for each unit of length in a plate; positive inside
     */
    public Problem withLoad(Coefficient load) {
        return with("load", load);
    }

    /**
     * {@return this plate with another Poisson's ratio, which starts as 0.3}
     *
     * @param ratio above -1 and at most 0.5
     */
    public Problem withPoisson(double ratio) {
        return with("poisson", Coefficient.constant(ratio + 0.0));
    }

    /**
     * {@return this problem with values for one of its equation's coefficients}
     *
     * @param name one that the equation declares
     * @param coefficient of the shape and in the range that the equation declares
     */
    public Problem with(String name, Coefficient coefficient) {
        if (coefficient.patches() > 1 && coefficient.patches() != patches()) {
            throw new IllegalArgumentException(
                    name + " is given for " + coefficient.patches() + " patches, but the domain has " + patches());
        }
        for (Coefficient scalar : coefficient.scalars()) {
            for (int axis = physicalDimension(); axis < 3; axis++) {
                if (scalar.partAlong(axis).isPresent()) {
                    throw new IllegalArgumentException(name + " " + coefficient + " depends on " + "xyz".charAt(axis)
                            + ", but the problem is " + dimension() + "D");
                }
            }
        }
        Operator changed = operator.with(name, coefficient);
        for (Boundary condition : new HashSet<>(boundaries)) {
            changed.requireTakes(condition); // the conditions that an equation offers may depend on its coefficients
        }
        return withAxis(boundaries, changed);
    }

    private String leadingName() {
        return operator.kind().orElse(EquationKind.SECOND_ORDER) == EquationKind.SECOND_ORDER
                ? "diffusion"
                : "rigidity";
    }

    private String weightName() {
        return operator.kind().equals(Optional.of(EquationKind.BUCKLING)) ? "load" : "density";
    }

    /** {@return the number of patches; a box is one} */
    public int patches() {
        return domain == null ? 1 : domain.patches().size();
    }

    /**
     * {@return this problem on one of its patches alone, which has a {@link #box} and a {@link #geometry}} A face that
     * was joined to another patch has the condition that was given for every face.
     *
     * @param patch from 0 to {@link #patches}, exclusive
     */
    public Problem onPatch(int patch) {
        Objects.checkIndex(patch, patches());
        if (domain == null || patches() == 1) {
            return this;
        }
        Geometry geometry = domain.patches().get(patch);
        List<Boundary> own = boundaries.subList(2 * dimension() * patch, 2 * dimension() * (patch + 1));
        return new Problem(boxOf(geometry), Domain.of(List.of(geometry)), own, operator.onPatch(patch));
    }

    private void requireOnePatch(String thing) {
        if (patches() > 1) {
            throw new IllegalStateException("each of this problem's " + patches() + " patches has its own " + thing);
        }
    }

    private int indexOf(Domain.Side side) {
        Face face = side.face();
        Objects.checkIndex(side.patch(), patches());
        if (face.axis() >= dimension()) {
            throw new IllegalArgumentException("a " + dimension() + "D problem has no face " + face);
        }
        return 2 * (side.patch() * dimension() + face.axis()) + (face == Face.lower(face.axis()) ? 0 : 1);
    }

    /** {@return 1, 2 or 3} */
    public int dimension() {
        return box.size();
    }

    /** {@return the number of coordinates of a position, which exceeds the dimension only on a surface in 3D} */
    public int physicalDimension() {
        return domain == null ? dimension() : domain.physicalDimension();
    }

    /** {@return the patches and their boundaries, unless the problem is on a box} */
    public Optional<Domain> domain() {
        return Optional.ofNullable(domain);
    }

    /**
     * {@return the extent along each axis; with a geometry, that of its parametric box}
     *
     * @throws IllegalStateException if the domain has several patches
     */
    public List<Interval> box() {
        requireOnePatch("box");
        return box;
    }

    /**
     * {@return the map from the box onto the domain, unless the box is the domain}
     *
     * @throws IllegalStateException if the domain has several patches
     */
    public Optional<Geometry> geometry() {
        requireOnePatch("geometry");
        return domain == null ? Optional.empty() : Optional.of(domain.patches().get(0));
    }

    /**
     * {@return the condition on a face}
     *
     * @param face a face of the box, or of the only patch
     * @throws IllegalStateException if the domain has several patches
     */
    public Boundary boundary(Face face) {
        requireOnePatch("faces");
        return boundary(new Domain.Side(0, face));
    }

    /**
     * {@return the condition on a face of a patch} It has no effect on a face that is joined to another.
     *
     * @param side a face of one of the patches; a box is patch 0
     */
    public Boundary boundary(Domain.Side side) {
        return boundaries.get(indexOf(side));
    }

    /**
     * {@return the equation}
     *
     * @throws IllegalStateException if it is a plugin that has no kind; {@link #declaration} serves every equation
     */
    public EquationKind equation() {
        Optional<EquationKind> kind = operator.kind();
        if (kind.isEmpty()) {
            throw new IllegalStateException(
                    "equation " + declaration().name() + " has no EquationKind; use declaration()");
        }
        return kind.get();
    }

    /** {@return the name, fields, coefficients and conditions of the equation} */
    public Declaration declaration() {
        return operator.form();
    }

    /**
     * {@return the values of one of the equation's coefficients: as given, or its default}
     *
     * @param name one that the equation declares
     */
    public Coefficient coefficient(String name) {
        return operator.coefficient(name);
    }

    /** {@return the coefficient of the highest derivatives: the diffusion, or the rigidity of a beam or plate} */
    public Coefficient diffusion() {
        return coefficient(leadingName());
    }

    /** {@return the potential} */
    public Coefficient potential() {
        return coefficient("potential");
    }

    /** {@return the coefficient beside the eigenvalue: the density, or the load of a buckling problem} */
    public Coefficient density() {
        return coefficient(weightName());
    }

    /** {@return Poisson's ratio, which only a plate uses} */
    public double poisson() {
        boolean membrane = operator.kind().equals(Optional.of(EquationKind.SECOND_ORDER));
        return membrane
                ? Bending.POISSON.defaultValue().orElseThrow()
                : coefficient("poisson").constantPart();
    }

    /** {@return whether the problem is solved one axis at a time, which makes every part of its spectrum cheap} */
    public boolean isSeparable() {
        if (operator.kind().isEmpty() || operator.form().revolves()) {
            return false;
        }
        boolean sumOverAxes = equation() == EquationKind.SECOND_ORDER
                && diffusion().isConstant()
                && density().isConstant()
                && potential().isSeparable();
        return domain == null && (dimension() == 1 || sumOverAxes);
    }

    /** {@return a summary for logs, whose form may change} */
    @Override
    public String toString() {
        return (patches() > 1 ? domain : (domain == null ? "box " : "geometry on ") + box + ", boundary " + boundaries)
                + ", " + operator;
    }
}
