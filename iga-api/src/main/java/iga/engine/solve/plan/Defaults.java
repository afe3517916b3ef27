package iga.engine.solve.plan;

import iga.api.method.Choice;
import iga.api.method.Method;
import iga.api.method.Plugins;
import iga.api.spi.BasisFamily;
import iga.api.spi.MassTreatment;
import iga.api.spi.Plugin;
import iga.engine.solve.plan.Plan.Configured;
import org.jspecify.annotations.Nullable;

/**
 * The plugins that the engine may choose by itself. No other class of the engine holds a plugin's name to choose by.
 * {@link RuleAndPenalty}, {@link SolverChoice} and {@link OutlierRemoval} decide which of these {@code auto} stands for.
 */
public final class Defaults {
    public static final String GAUSS = "gauss";
    public static final String NO_PENALTY = "none";
    static final String BLEND = "optimal";
    static final String END_PENALTY = "scale-free";
    static final String LINE_PENALTY = "knot-mass";
    static final String BASIS = "bspline";
    static final String OUTLIER_FREE_BASIS = "outlier-free";
    static final String BANDED_SOLVER = "banded";
    static final String FACTORING_SOLVER = "lanczos";
    static final String ITERATIVE_SOLVER = "lobpcg";

    /** The mass treatment that changes nothing, and so needs no assembled matrices. */
    static final String CONSISTENT = "consistent";

    private Defaults() {}

    /** The plugin of a choice, or the one with some name if the choice is {@code auto}. */
    static <P extends Plugin> Configured<P> find(Plugins plugins, Class<P> kind, Choice<P> choice, String automatic) {
        return new Configured<>(
                plugins.find(kind, choice.isAuto() ? Choice.parse(automatic) : choice), choice.parameters());
    }

    static Configured<BasisFamily> basis(Method method, Plugins plugins) {
        return find(plugins, BasisFamily.class, method.basis(), BASIS);
    }

    static boolean treatsMass(Method method) {
        return !method.mass().isAuto()
                && (method.mass().instance().isPresent()
                        || !method.mass().toString().equals(CONSISTENT));
    }

    static @Nullable Configured<MassTreatment> mass(Method method, Plugins plugins) {
        return treatsMass(method) ? find(plugins, MassTreatment.class, method.mass(), CONSISTENT) : null;
    }
}
