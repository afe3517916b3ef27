package iga.engine.plugin;

import iga.api.spi.BasisFamily;
import iga.api.spi.BoundaryPenalty;
import iga.api.spi.Eigensolver;
import iga.api.spi.Equation;
import iga.api.spi.MassTreatment;
import iga.api.spi.Plugin;
import iga.api.spi.QuadratureRule;
import java.util.List;

/** The six kinds of plugin, each with the module that ships some. The shipped names serve messages only. */
public enum Kind {
    EQUATION(Equation.class, "equation", "equations", "steklov"),
    BASIS(BasisFamily.class, "basis family", "basis", "bspline lagrange outlier-free"),
    QUADRATURE(QuadratureRule.class, "quadrature rule", "quadrature", "blend gauss lobatto optimal"),
    PENALTY(BoundaryPenalty.class, "boundary penalty", "penalty", "deng-calo knot-mass none scale-free soft"),
    MASS(MassTreatment.class, "mass treatment", "penalty", "consistent lumped"),
    SOLVER(Eigensolver.class, "eigensolver", "solvers", "banded commons-math ejml lanczos lobpcg ojalgo");

    private final Class<? extends Plugin> type;
    private final String label;
    private final String module;
    private final String shippedNames;

    Kind(Class<? extends Plugin> type, String label, String module, String shippedNames) {
        this.type = type;
        this.label = label;
        this.module = module;
        this.shippedNames = shippedNames;
    }

    public static Kind of(Class<?> type) {
        for (Kind kind : values()) {
            if (kind.type == type) {
                return kind;
            }
        }
        throw new IllegalArgumentException("a kind of plugin is Equation, BasisFamily, QuadratureRule, BoundaryPenalty,"
                + " MassTreatment or Eigensolver, got " + type.getName());
    }

    public Class<? extends Plugin> type() {
        return type;
    }

    public String label() {
        return label;
    }

    String servicesFile() {
        return "META-INF/services/" + type.getName();
    }

    String artifact() {
        return "iga:iga-" + module;
    }

    boolean ships(String name) {
        return List.of(shippedNames.split(" ")).contains(name);
    }

    boolean ships(Plugin plugin) {
        String origin = plugin.getClass().getName();
        return origin.startsWith("iga.engine.") || (origin.startsWith("iga." + module + ".") && ships(plugin.name()));
    }
}
