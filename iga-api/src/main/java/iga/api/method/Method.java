package iga.api.method;

import static java.util.Objects.requireNonNull;

import iga.api.form.Declaration;
import iga.api.spi.BasisFamily;
import iga.api.spi.BoundaryPenalty;
import iga.api.spi.Eigensolver;
import iga.api.spi.MassTreatment;
import iga.api.spi.Mesh;
import iga.api.spi.Parameters;
import iga.api.spi.QuadratureRule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeSet;

/**
 * How to discretise and solve. Each {@code with} method gives a changed copy.
 *
 * <p>The resolution is set by one of {@link #withTolerance}, {@link #withElements} and {@link #withMeshes}; each
 * replaces the others. A list takes one value for all axes, or one for each. An explicit choice is obeyed or refused,
 * never replaced.
 */
public final class Method {
    private static final int MAX_DEGREE = 10;
    private static final double DEFAULT_TOLERANCE = 1e-8;
    private static final double MIN_TOLERANCE = 1e-16;

    private record Resolution(
            OptionalDouble tolerance, List<Integer> elements, List<Mesh> meshes, boolean chosen, boolean bestEffort) {
        Resolution(OptionalDouble tolerance, List<Integer> elements, List<Mesh> meshes) {
            this(tolerance, elements, meshes, true, false);
        }
    }

    private record Choices(
            Choice<BasisFamily> basis,
            Choice<QuadratureRule> quadrature,
            Choice<BoundaryPenalty> penalty,
            Choice<MassTreatment> mass,
            Choice<Eigensolver> solver) {
        Choices {
            requireNonNull(basis, "basis");
            requireNonNull(quadrature, "quadrature");
            requireNonNull(penalty, "penalty");
            requireNonNull(mass, "mass");
            requireNonNull(solver, "solver");
        }
    }

    private final List<Integer> degrees;
    private final Resolution resolution;
    private final Map<Integer, List<Double>> breaks;
    private final Choices choices;

    private Method(List<Integer> degrees, Resolution resolution, Map<Integer, List<Double>> breaks, Choices choices) {
        this.degrees = degrees;
        this.resolution = resolution;
        this.breaks = breaks;
        this.choices = choices;
    }

    /** {@return a tolerance of 1e-8, with the degree, the mesh and every plugin left to the library} */
    public static Method defaults() {
        return new Method(
                List.of(),
                new Resolution(OptionalDouble.of(DEFAULT_TOLERANCE), List.of(), List.of(), false, false),
                Map.of(),
                new Choices(
                        Choice.parse("auto"),
                        Choice.parse("auto"),
                        Choice.parse("auto"),
                        Choice.parse("auto"),
                        Choice.parse("auto")));
    }

    /**
     * {@return this method with a polynomial degree} Without one it is 3 on a given mesh, and chosen under a tolerance.
     *
     * @param degrees from 1 to 10
     */
    public Method withDegree(int... degrees) {
        return new Method(perAxis("degree", degrees, MAX_DEGREE), resolution, breaks, choices);
    }

    /**
     * {@return this method with the mesh refined until every mode wanted is accurate enough}
     *
     * @param tolerance the relative error allowed, as {@code Spectrum.errorEstimate} defines it
     */
    public Method withTolerance(double tolerance) {
        if (!(tolerance >= MIN_TOLERANCE && tolerance < 1)) {
            throw new IllegalArgumentException("tolerance must be at least 1e-16 and below 1, got " + tolerance);
        }
        return with(new Resolution(OptionalDouble.of(tolerance), List.of(), List.of(), true, resolution.bestEffort));
    }

    /**
     * {@return this method, content with the best result that can be reached if the tolerance cannot} That result has a
     * warning which says so, and its estimates exceed the tolerance. Otherwise a {@code ToleranceException} holds it.
     *
     * @throws IllegalArgumentException if the method has a given mesh, and so no tolerance
     */
    public Method withBestEffort() {
        if (resolution.tolerance.isEmpty()) {
            throw new IllegalArgumentException(
                    "a best effort is for a tolerance that cannot be met, but the mesh is given");
        }
        return with(new Resolution(resolution.tolerance, List.of(), List.of(), resolution.chosen, true));
    }

    /** {@return whether a tolerance that cannot be met gives the best result instead of an exception} */
    public boolean isBestEffort() {
        return resolution.bestEffort;
    }

    /**
     * {@return this method on a mesh of so many elements} They are equal, or as nearly so as the breaks allow.
     *
     * @param elements the count on an axis of a box, or in each knot span of a geometry
     */
    public Method withElements(int... elements) {
        return with(
                new Resolution(OptionalDouble.empty(), perAxis("elements", elements, Integer.MAX_VALUE), List.of()));
    }

    /**
     * {@return this method on the given meshes}
     *
     * @param meshes each from one end of its axis to the other; any breaks must be points of it
     */
    public Method withMeshes(Mesh... meshes) {
        requirePerAxis("meshes", meshes.length);
        return with(new Resolution(OptionalDouble.empty(), List.of(), List.of(meshes)));
    }

    /**
     * {@return this method with points that must be mesh points} The slope may jump there, as it does where a
     * coefficient jumps.
     *
     * @param axis 0, 1 or 2 for x, y or z
     * @param points strictly inside the axis, in any order; they replace that axis's earlier breaks
     */
    public Method withBreaks(int axis, double... points) {
        if (axis < 0 || axis > 2) {
            throw new IllegalArgumentException("an axis must be 0, 1 or 2, got " + axis);
        }
        TreeSet<Double> sorted = new TreeSet<>();
        for (double point : points) {
            if (!Double.isFinite(point)) {
                throw new IllegalArgumentException("a break must be finite, got " + point);
            }
            sorted.add(point + 0.0); // so that -0.0 and 0.0 are one point
        }
        Map<Integer, List<Double>> changed = new HashMap<>(breaks);
        changed.put(axis, List.copyOf(sorted));
        return new Method(degrees, resolution, Map.copyOf(changed), choices);
    }

    /**
     * {@return this method with the basis family that a text names}
     *
     * @param basis such as {@code bspline:continuity=1}, or {@code auto}
     */
    public Method withBasis(String basis) {
        return withBasis(Choice.<BasisFamily>parse(basis));
    }

    /**
     * {@return this method with the given basis family}
     *
     * @param basis an instance, which need not be installed
     */
    public Method withBasis(BasisFamily basis) {
        return withBasis(Choice.of(basis, Parameters.none()));
    }

    /**
     * {@return this method with the chosen basis family}
     *
     * @param basis the plugin and its parameters
     */
    public Method withBasis(Choice<BasisFamily> basis) {
        return with(new Choices(basis, choices.quadrature, choices.penalty, choices.mass, choices.solver));
    }

    /**
     * {@return this method with the quadrature rule that a text names}
     *
     * @param quadrature such as {@code blend:eta=-3/2}, or {@code auto}
     */
    public Method withQuadrature(String quadrature) {
        return withQuadrature(Choice.<QuadratureRule>parse(quadrature));
    }

    /**
     * {@return this method with the given quadrature rule}
     *
     * @param quadrature an instance, which need not be installed
     */
    public Method withQuadrature(QuadratureRule quadrature) {
        return withQuadrature(Choice.of(quadrature, Parameters.none()));
    }

    /**
     * {@return this method with the chosen quadrature rule}
     *
     * @param quadrature the plugin and its parameters
     */
    public Method withQuadrature(Choice<QuadratureRule> quadrature) {
        return with(new Choices(choices.basis, quadrature, choices.penalty, choices.mass, choices.solver));
    }

    /**
     * {@return this method with the boundary penalty that a text names}
     *
     * @param penalty such as {@code deng-calo:terms=1}, {@code soft+knot-mass}, or {@code auto}
     */
    public Method withPenalty(String penalty) {
        return withPenalty(Choice.<BoundaryPenalty>parse(penalty));
    }

    /**
     * {@return this method with the given boundary penalty}
     *
     * @param penalty an instance, which need not be installed
     */
    public Method withPenalty(BoundaryPenalty penalty) {
        return withPenalty(Choice.of(penalty, Parameters.none()));
    }

    /**
     * {@return this method with the chosen boundary penalty}
     *
     * @param penalty the plugin and its parameters
     */
    public Method withPenalty(Choice<BoundaryPenalty> penalty) {
        return with(new Choices(choices.basis, choices.quadrature, penalty, choices.mass, choices.solver));
    }

    /**
     * {@return this method with the treatment of the mass matrix that a text names} Any but {@code consistent} needs a
     * given mesh.
     *
     * @param mass such as {@code lumped}; {@code auto} is {@code consistent}
     */
    public Method withMass(String mass) {
        return withMass(Choice.<MassTreatment>parse(mass));
    }

    /**
     * {@return this method with the given treatment of the mass matrix}
     *
     * @param mass an instance, which need not be installed
     */
    public Method withMass(MassTreatment mass) {
        return withMass(Choice.of(mass, Parameters.none()));
    }

    /**
     * {@return this method with the chosen treatment of the mass matrix}
     *
     * @param mass the plugin and its parameters
     */
    public Method withMass(Choice<MassTreatment> mass) {
        return with(new Choices(choices.basis, choices.quadrature, choices.penalty, mass, choices.solver));
    }

    /**
     * {@return this method with the eigensolver that a text names}
     *
     * @param solver such as {@code ojalgo}, or {@code auto}
     */
    public Method withSolver(String solver) {
        return withSolver(Choice.<Eigensolver>parse(solver));
    }

    /**
     * {@return this method with the given eigensolver}
     *
     * @param solver an instance, which need not be installed
     */
    public Method withSolver(Eigensolver solver) {
        return withSolver(Choice.of(solver, Parameters.none()));
    }

    /**
     * {@return this method with the chosen eigensolver}
     *
     * @param solver the plugin and its parameters
     */
    public Method withSolver(Choice<Eigensolver> solver) {
        return with(new Choices(choices.basis, choices.quadrature, choices.penalty, choices.mass, solver));
    }

    private Method with(Resolution changed) {
        return new Method(degrees, changed, breaks, choices);
    }

    private Method with(Choices changed) {
        return new Method(degrees, resolution, breaks, changed);
    }

    private static List<Integer> perAxis(String what, int[] values, int most) {
        requirePerAxis(what, values.length);
        List<Integer> list = new ArrayList<>();
        for (int value : values) {
            if (value < 1 || value > most) {
                String rule = most == Integer.MAX_VALUE ? "at least 1" : "between 1 and " + most;
                throw new IllegalArgumentException(what + " must be " + rule + ", got " + value);
            }
            list.add(value);
        }
        return List.copyOf(list);
    }

    private static void requirePerAxis(String what, int count) {
        // A result on several patches lists every axis of every patch.
        if (count < 1 || (count > 3 && count % 2 != 0 && count % 3 != 0)) {
            throw new IllegalArgumentException(what + " takes one value, or one for each axis, got " + count);
        }
    }

    /** {@return the degrees given; none if the library chooses} */
    public List<Integer> degrees() {
        return degrees;
    }

    /**
     * {@return this method with the default tolerance of an equation, unless a tolerance or a mesh has been chosen} Each
     * solve does this by itself.
     *
     * @param equation a problem's declaration
     */
    public Method withDefaultsOf(Declaration equation) {
        OptionalDouble usual = equation.defaultTolerance();
        return resolution.chosen || usual.isEmpty() ? this : withTolerance(usual.getAsDouble());
    }

    /** {@return the tolerance, unless a mesh is given} */
    public OptionalDouble tolerance() {
        return resolution.tolerance;
    }

    /** {@return the element counts, if they set the resolution} */
    public List<Integer> elements() {
        return resolution.elements;
    }

    /** {@return the meshes, if they set the resolution} */
    public List<Mesh> meshes() {
        return resolution.meshes;
    }

    /**
     * {@return the breaks on an axis, ascending}
     *
     * @param axis 0, 1 or 2 for x, y or z
     */
    public List<Double> breaks(int axis) {
        return breaks.getOrDefault(axis, List.of());
    }

    /** {@return the basis family} */
    public Choice<BasisFamily> basis() {
        return choices.basis;
    }

    /** {@return the quadrature rule} */
    public Choice<QuadratureRule> quadrature() {
        return choices.quadrature;
    }

    /** {@return the boundary penalty} */
    public Choice<BoundaryPenalty> penalty() {
        return choices.penalty;
    }

    /** {@return the treatment of the mass matrix} */
    public Choice<MassTreatment> mass() {
        return choices.mass;
    }

    /** {@return the eigensolver} */
    public Choice<Eigensolver> solver() {
        return choices.solver;
    }

    /** {@return a summary for logs, whose form may change} */
    @Override
    public String toString() {
        String size = tolerance().isPresent()
                ? "tolerance " + tolerance().getAsDouble()
                : meshes().isEmpty() ? "elements " + elements() : "meshes " + meshes();
        return (degrees.isEmpty() ? "" : "degree " + degrees + ", ") + size + ", basis " + basis() + ", quadrature "
                + quadrature() + ", penalty " + penalty() + ", mass " + mass() + ", solver " + solver();
    }
}
