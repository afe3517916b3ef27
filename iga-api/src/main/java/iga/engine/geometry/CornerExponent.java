package iga.engine.geometry;

import iga.api.problem.Boundary;
import iga.api.problem.Problem;
import iga.engine.axis.Support;
import iga.engine.declaration.Condition;
import iga.engine.declaration.DeclaredTerm;
import iga.engine.declaration.Expression;
import iga.engine.declaration.Formulation;
import iga.engine.equation.scalar.ScalarModel;
import iga.engine.geometry.Corner.Place;
import iga.linalg.SmallMatrices;
import iga.linalg.Tensors;
import iga.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The cells and the walls that meet at one point, and the exponent of the modes there. There is a closed form for one
 * scalar field with grad v . C grad u in K, and for a plate. For any other equation the exponent is unknown wherever it
 * may be singular: at a turn of the boundary, at a change of the condition, and where materials meet.
 */
final class CornerExponent {
    /** An exponent this near to a whole number is one, in a geometry that is given with seven digits. */
    private static final double WHOLE = 1e-5;

    /** Curvatures that differ by less than this, over the size of a cell, are equal as far as they can be measured. */
    private static final double SAME_CURVATURE = 1e-2;

    /** Where the curvature of a boundary jumps, the modes go like r^2 log r. */
    private static final double CURVATURE_EXPONENT = 2;

    /** Weights that differ by more than this share at one point belong to different materials. */
    private static final double SAME_MATERIAL = 1e-3;

    final Set<Place> places = new LinkedHashSet<>();

    private final Problem problem;
    private final Formulation form;
    private final List<Boundary> walls = new ArrayList<>();

    /** For each cell, the entries of the weights of the highest derivatives just inside it. */
    private final List<double[]> materials = new ArrayList<>();

    private double angle;
    private double size;

    /** The sum of the walls' curvatures into the domain, with the second one's sign turned. */
    private double curvatureJump;

    /** The least product of the weight of the derivatives and the share of an axis that a unit of length takes. */
    private double robinLength = Double.POSITIVE_INFINITY;

    /** The problem is that on any of the patches. */
    CornerExponent(Problem problem) {
        this.problem = problem;
        form = Formulation.of(problem.declaration());
    }

    /** Adds a cell, whose rays have some lengths along two axes. A cell of a box has no wedge. */
    void addCell(Problem patch, @Nullable Wedge wedge, double[] apex, int[] axes, double[] reach) {
        double[] inside = wedge == null ? apex.clone() : wedge.inside();
        for (int ray = 0; ray < 2 && wedge == null; ray++) {
            inside[axes[ray]] += Wedge.INSIDE * reach[ray];
        }
        double[] material = material(patch, inside);
        materials.add(material);
        double weight = material[0];
        for (int i = 1; i < patch.dimension() && isAnisotropic(); i++) {
            weight = Math.min(weight, material[i * (patch.dimension() + 1)]);
        }
        for (int ray = 0; ray < 2; ray++) {
            double speed = wedge == null ? 1 : wedge.size() / Math.abs(reach[ray]);
            robinLength = Math.min(
                    robinLength, weight / speed / patch.box().get(axes[ray]).length());
        }
        // With C = L L', the coordinates inv(L) x make the equation isotropic, and the angle counts in those.
        double[] factor = material.clone();
        boolean stretched = isAnisotropic() && SmallMatrices.factor(factor, patch.dimension());
        UnaryOperator<double[]> stretch = vector -> stretched ? SmallMatrices.divided(factor, vector) : vector;
        angle += wedge == null ? angleInBox(axes, reach, stretch) : wedge.angle(stretch);
    }

    private double[] material(Problem patch, double[] parameters) {
        Pullback point = new Pullback(patch, Tensors.split(parameters, parameters.length));
        double radius = form.revolves() ? point.positions()[0][0] : 1; // it is in every weight, but is no material
        DoubleStream.Builder entries = DoubleStream.builder();
        for (DeclaredTerm term : form.terms()) {
            if (!term.inMass() && term.quantity().order() == form.order()) {
                Arrays.stream(point.values(term.weight(), null)).forEach(entry -> entries.add(entry[0] / radius));
            }
        }
        return entries.build().toArray();
    }

    /** Whether the equation is grad v . C grad u with a matrix C, on a domain that is no surface. */
    private boolean isAnisotropic() {
        return form.gradientWeight().filter(weight -> !weight.isScalar()).isPresent()
                && problem.physicalDimension() == problem.dimension();
    }

    private double angleInBox(int[] axes, double[] reach, UnaryOperator<double[]> stretch) {
        double[][] vectors = Tensors.zeros(3, problem.dimension());
        vectors[0][axes[0]] = Math.signum(reach[0]);
        vectors[1][axes[1]] = Math.signum(reach[1]);
        if (problem.dimension() == 3) {
            vectors[2][3 - axes[0] - axes[1]] = 1;
        }
        double[] edge = stretch.apply(vectors[2]);
        return Vectors.angle(
                Vectors.perpendicular(stretch.apply(vectors[0]), edge),
                Vectors.perpendicular(stretch.apply(vectors[1]), edge));
    }

    /** Adds a wall that runs along one ray of a cell. */
    void addWall(Boundary condition, @Nullable Wedge wedge, int ray) {
        walls.add(condition);
        curvatureJump = (wedge == null ? 0 : wedge.curvature(ray)) - curvatureJump;
        size = Math.max(size, wedge == null ? 0 : wedge.size());
    }

    double angle() {
        return angle;
    }

    /** As {@link Corner#robinDepth} defines it. In an angle a, a beta below 0 binds exp(beta r / sin(a / 2)). */
    double robinDepth() {
        double beta = walls.stream().mapToDouble(Boundary::beta).min().orElse(0);
        return beta < 0 && robinLength > 0
                ? robinLength * Math.sin(Math.min(angle, Math.PI) / 2) / -beta
                : Double.POSITIVE_INFINITY;
    }

    /** Whether the cells fill a half turn between walls, or a whole one without any. */
    boolean isFlat() {
        return isWhole((walls.isEmpty() ? 2 : 1) * Math.PI / angle, 1);
    }

    private boolean bends() {
        return Math.abs(curvatureJump) * size > SAME_CURVATURE;
    }

    /** As {@link Corner#exponent} defines it. */
    double exponent() {
        if (walls.stream().anyMatch(wall -> form.isAxis(wall.name()))) {
            // The body is smooth where a wall meets its axis at a right angle, and else has the tip of a cone.
            boolean alongAxis = walls.stream().allMatch(wall -> form.isAxis(wall.name()));
            boolean smooth = (alongAxis || isWhole(Math.PI / angle, 2)) && isOneMaterial();
            return smooth ? Double.POSITIVE_INFINITY : Double.NaN;
        }
        boolean isotropic = form.gradientWeight().filter(Expression::isScalar).isPresent();
        if (isotropic || ScalarModel.describes(problem)) {
            return withContrast(form.order() > 1 && walls.size() == 2 ? ofPlate() : ofMembrane());
        }
        if (isAnisotropic() && isOneMaterial()) {
            return ofMembrane();
        }
        boolean smooth =
                isFlat() && !bends() && isOneMaterial() && Set.copyOf(walls).size() <= 1;
        return smooth ? Double.POSITIVE_INFINITY : Double.NaN;
    }

    private boolean isOneMaterial() {
        double[] first = materials.get(0);
        return materials.stream()
                .allMatch(other -> Tensors.largestSize(Vectors.plus(other, -1, first))
                        <= SAME_MATERIAL * Tensors.largestSize(first));
    }

    private Condition meaning(Boundary wall) {
        return form.condition(wall.name(), wall.number());
    }

    /**
     * Between walls of one kind at an angle w the modes go like r^(pi / w), between a held and a free one like
     * r^(pi / 2w), and round the tip of a cone like r^(2 pi / w).
     */
    private double power() {
        long held = walls.stream().filter(wall -> meaning(wall).holdsValue()).count();
        return (walls.isEmpty() ? 2 : held > 0 && held < walls.size() ? 0.5 : 1) * Math.PI / angle;
    }

    /** Whole powers are smooth. */
    private double ofMembrane() {
        double exponent = isWhole(power(), Math.rint(power())) ? Double.POSITIVE_INFINITY : power();
        if (walls.size() == 2 && isFlat()) {
            // A term on the faces that jumps along a smooth wall gives r log r.
            boolean jumps = !walls.get(0).equals(walls.get(1))
                    && walls.stream().anyMatch(wall -> !meaning(wall).terms().isEmpty());
            exponent = jumps ? Math.min(exponent, 1) : exponent;
            exponent = bends() ? Math.min(exponent, CURVATURE_EXPONENT) : exponent;
        }
        return exponent;
    }

    private double ofPlate() {
        Support first = Support.of(walls.get(0));
        double exponent = PlateWedge.exponent(first, Support.of(walls.get(1)), angle, ScalarModel.poisson(problem));
        // The curvature of an edge is part of every condition on the moment or the shear, and a clamped edge has none.
        double whereItJumps = first == Support.CLAMPED ? CURVATURE_EXPONENT : 1;
        return isFlat() && bends() ? Math.min(exponent, whereItJumps) : exponent;
    }

    /** Kellogg's chequerboard, the worst way for two isotropic materials to meet, lowers the power 1 to this. */
    private double withContrast(double exponent) {
        double[] weights =
                materials.stream().mapToDouble(material -> material[0]).sorted().toArray();
        double contrast = weights[0] / weights[weights.length - 1];
        return contrast > 0 && contrast < 1 - SAME_MATERIAL
                ? Math.min(exponent, Math.min(1, power()) * 4 / Math.PI * Math.atan(Math.sqrt(contrast)))
                : exponent;
    }

    private static boolean isWhole(double power, double whole) {
        return whole >= 1 && Math.abs(power - whole) < WHOLE;
    }
}
