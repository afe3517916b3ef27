package iga.api.problem;

import static iga.api.problem.EquationKind.BENDING;
import static iga.api.problem.EquationKind.BUCKLING;
import static iga.api.problem.EquationKind.SECOND_ORDER;

/**
 * An equation with its coefficients, and the rules for which coefficients and conditions belong to which equation.
 *
 * @param leading the coefficient of the highest derivatives: the diffusion or the rigidity
 * @param weight the coefficient beside the eigenvalue: the density or the load
 */
record Operator(EquationKind kind, Coefficient leading, Coefficient potential, Coefficient weight, double poisson) {
    /** That of steel, and the usual value in tables of plates. */
    private static final double USUAL_POISSON = 0.3;

    static final Operator LAPLACIAN = new Operator(
            SECOND_ORDER, Coefficient.constant(1), Coefficient.constant(0), Coefficient.constant(1), USUAL_POISSON);

    /** The same coefficients in another equation, unless one was set that it does not have. */
    Operator as(EquationKind other) {
        Operator changed = new Operator(other, leading, potential, weight, poisson);
        if (!isOne(leading)) {
            changed.requireHas(leadingName());
        }
        if (!isOne(weight)) {
            changed.requireHas(weightName());
        }
        return poisson == USUAL_POISSON ? changed : changed.withPoisson(poisson);
    }

    private static boolean isOne(Coefficient coefficient) {
        return coefficient.isConstant() && coefficient.constantPart() == 1;
    }

    private String leadingName() {
        return kind == SECOND_ORDER ? "diffusion" : "rigidity";
    }

    private String weightName() {
        return kind == BUCKLING ? "load" : "density";
    }

    /** Sets the diffusion, rigidity, density or load, by its name. */
    Operator with(String name, Coefficient coefficient) {
        requireHas(name);
        if (coefficient.isConstant() && coefficient.constantPart() <= 0) {
            throw new IllegalArgumentException(name + " must be positive, got " + coefficient);
        }
        return name.equals(leadingName())
                ? new Operator(kind, coefficient, potential, weight, poisson)
                : new Operator(kind, leading, potential, coefficient, poisson);
    }

    private void requireHas(String name) {
        if (!name.equals(leadingName()) && !name.equals(weightName())) {
            String owners = switch (name) {
                case "diffusion" -> SECOND_ORDER.toString();
                case "rigidity" -> BENDING + " or " + BUCKLING;
                case "density" -> SECOND_ORDER + " or " + BENDING;
                default -> BUCKLING.toString();
            };
            throw new IllegalArgumentException(name + " belongs to equation " + owners + "; equation " + kind + " has "
                    + leadingName() + ", potential and " + weightName());
        }
    }

    Operator withPotential(Coefficient other) {
        return new Operator(kind, leading, other, weight, poisson);
    }

    Operator withPoisson(double ratio) {
        if (kind == SECOND_ORDER) {
            throw new IllegalArgumentException(
                    "Poisson's ratio belongs to equation " + BENDING + " or " + BUCKLING + ", not to " + kind);
        }
        if (!(ratio > -1 && ratio <= 0.5)) {
            throw new IllegalArgumentException("Poisson's ratio must be above -1 and at most 0.5, got " + ratio);
        }
        return new Operator(kind, leading, potential, weight, ratio + 0.0);
    }

    /** The condition with which every face starts. */
    Boundary wall() {
        return kind == SECOND_ORDER ? Boundary.dirichlet() : Boundary.clamped();
    }

    void requireTakes(Boundary condition) {
        if (condition.kind() == Boundary.Kind.PERIODIC || condition.isSupport() == (kind != SECOND_ORDER)) {
            return;
        }
        throw new IllegalArgumentException(
                kind == SECOND_ORDER
                        ? condition + " belongs to equation " + BENDING + " or " + BUCKLING + "; equation " + kind
                                + " takes dirichlet, neumann, robin or periodic"
                        : condition + " belongs to equation " + SECOND_ORDER + "; equation " + kind
                                + " takes clamped, simply-supported, free, sliding or periodic");
    }

    /** Refuses a domain on which a beam or plate has no space of functions with continuous slopes. */
    void requireFits(int dimension, int physicalDimension, int patches) {
        if (kind != SECOND_ORDER && physicalDimension == 3) {
            throw new IllegalArgumentException("equation " + kind + " is for beams in 1D and flat plates in 2D, got "
                    + (dimension == 3 ? "a 3D problem" : "a surface in 3D; a plate must lie in a plane z = constant"));
        }
        if (kind != SECOND_ORDER && patches > 1) {
            throw new IllegalArgumentException("equation " + kind + " needs a C1 space, but the " + patches
                    + " patches of this domain are joined only C0; a plate must be a rectangle or one smooth patch");
        }
    }

    @Override
    public String toString() {
        return (kind == SECOND_ORDER ? "" : kind + ", poisson " + poisson + ", ") + leadingName() + " " + leading
                + ", potential " + potential + ", " + weightName() + " " + weight;
    }
}
