package iga.engine.solve.plan;

import iga.api.method.Method;
import iga.api.problem.Face;
import iga.api.spi.Mesh;
import iga.api.spi.Quadrature;
import iga.api.spi.QuadratureRule;
import iga.engine.axis.AxisProblem;
import iga.engine.axis.BeamRounding;
import iga.engine.equation.scalar.ScalarModel;
import iga.engine.geometry.Sides;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Where a given mesh, or an explicit choice of rule, costs digits. Each kind is reported for its first place only. */
final class Warnings {
    /** Weights that add up to 1 have sizes that add up to more than this only if some are negative. */
    private static final double NEGATIVE_WEIGHTS = 1.001;

    /** The sum of |weights| from which the magnified rounding of a coefficient is worth a warning. */
    private static final double LARGE_WEIGHTS = 1000;

    /** A beam's rounding is mentioned from here on. Equal elements reach it at about 300,000. */
    private static final double NOTABLE_ROUNDING = 1e-10;

    private final Map<String, String> byKind = new LinkedHashMap<>();

    /** By how much a rule magnifies errors in its integrand. */
    static double amplification(Quadrature rule) {
        double total = 0;
        for (double weight : rule.weights()) {
            total += Math.abs(weight);
        }
        return total;
    }

    void add(String warning) {
        byKind.put(warning, warning);
    }

    /** Adds what holds whatever the meshes. */
    void checkSetup(Planner planner, List<Integer> degrees) {
        if (!planner.separates()) {
            planner.topology().warnings().forEach(this::add);
        }
        if (Defaults.treatsMass(planner.method()) && degrees.stream().anyMatch(degree -> degree > 1)) {
            add("mass " + planner.method().mass() + " replaces M, which above degree 1 can put spurious modes among the"
                    + " lowest; compare with the consistent mass");
        }
    }

    /** Checks some meshes and a rule against the coefficients. The test tells the axes whose basis suits a blend. */
    void checkMeshes(
            Planner planner,
            List<Integer> degrees,
            List<Mesh> meshes,
            Plan.Configured<QuadratureRule> rule,
            IntPredicate smoothestSplines) {
        Method method = planner.method();
        if (planner.equation().order() > 1 && ScalarModel.describes(planner.problem())) {
            checkTips(planner);
            if (planner.separates() && method.tolerance().isEmpty()) {
                checkRounding(planner.axes().get(0), meshes.get(0), degrees.get(0));
            }
        }
        for (int axis = 0; axis < meshes.size(); axis++) {
            for (CrossSection section : planner.sections(axis)) {
                if (method.tolerance().isEmpty()) {
                    checkRoughPoints(section, meshes.get(axis));
                }
                checkRobinLayers(section, meshes.get(axis));
                if (!method.quadrature().isAuto()) {
                    checkRule(
                            rule.choice().toString(),
                            rule.plugin().quadrature(degrees.get(axis), rule.parameters()),
                            degrees.get(axis),
                            smoothestSplines.test(axis),
                            section.problem(),
                            meshes.get(axis));
                }
            }
        }
    }

    /** A mesh obeys any support. On ever finer ones, one that a vanishing rigidity cannot bear fades away too slowly. */
    private void checkTips(Planner planner) {
        for (Face face : Sides.faces(planner.problem().dimension())) {
            boolean isPole =
                    !planner.separates() && planner.patches().get(0).map().isCollapsed(face);
            Optional<String> fault =
                    isPole ? Optional.empty() : CrossSection.faultOfTip(planner.sections(face.axis()), face);
            if (fault.isPresent() && planner.method().tolerance().isPresent()) {
                throw new IllegalArgumentException(fault.get());
            }
            fault.ifPresent(text -> add(text + "; these values depend on the mesh"));
        }
    }

    private void checkRoughPoints(CrossSection section, Mesh mesh) {
        int knots = section.problem().smoothness().knots().size();
        if (knots >= mesh.elements()) {
            byKind.putIfAbsent(
                    "table",
                    "a table has " + (knots + 1) + " pieces, more than the mesh has elements, so"
                            + " the quadrature may miss detail; a tolerance follows every row");
        }
        for (double point : section.problem().smoothness().roughPoints()) {
            if (!section.breaksAt(mesh, point)) {
                byKind.putIfAbsent(
                        "rough",
                        "a coefficient is not smooth at " + section.place().apply(point)
                                + ", which costs accuracy unless that point is one of the breaks");
            }
        }
    }

    private void checkRobinLayers(CrossSection section, Mesh mesh) {
        AxisProblem axis = section.problem();
        for (boolean upper : new boolean[] {false, true}) {
            double width = mesh.width(upper ? mesh.elements() - 1 : 0);
            if (width > 2 * axis.robinDepth(upper)) {
                byKind.putIfAbsent(
                        "layer",
                        "the Robin end at " + section.place().apply(axis.end(upper))
                                + " binds a mode of depth " + (float) axis.robinDepth(upper)
                                + ", which elements of width "
                                + (float) width + " get wrong or miss");
            }
        }
    }

    private void checkRounding(AxisProblem beam, Mesh mesh, int degree) {
        double rounding = new BeamRounding(beam, degree).on(mesh);
        if (rounding > NOTABLE_ROUNDING) {
            add(String.format(
                    Locale.ROOT,
                    "rounding in the narrowest elements may leave the lowest eigenvalues a relative error of %.0e",
                    rounding));
        }
    }

    private void checkRule(
            String name, Quadrature rule, int degree, boolean smoothestBasis, AxisProblem axis, Mesh mesh) {
        double total = amplification(rule);
        if (total > NEGATIVE_WEIGHTS && !smoothestBasis) {
            add("quadrature " + name + " has negative weights, which can give spurious modes unless"
                    + " the basis has maximal continuity; gauss cannot");
        } else if (total > LARGE_WEIGHTS && !axis.hasConstantCoefficients()) {
            add("quadrature " + name + " at degree " + degree
                    + " magnifies the rounding of variable coefficients about " + Math.round(total)
                    + " times; gauss does not");
        } else if (total > NEGATIVE_WEIGHTS && !RuleAndPenalty.isSmooth(axis, mesh.width(0))) {
            add("quadrature " + name + " magnifies the error from coefficients that are not smooth; gauss does not");
        }
    }

    List<String> all() {
        return List.copyOf(byKind.values());
    }
}
