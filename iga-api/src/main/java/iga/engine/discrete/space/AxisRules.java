package iga.engine.discrete.space;

import iga.api.spi.Mesh;
import iga.api.spi.Quadrature;
import iga.engine.form.Matrix;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The quadrature rule of each element of an axis, for K and for M. The two lists are one unless the rules differ. */
public record AxisRules(List<Quadrature> stiffness, List<Quadrature> mass) {
    /** One rule for every element and both matrices. */
    public static AxisRules of(Quadrature rule, Mesh mesh) {
        List<Quadrature> rules = Collections.nCopies(mesh.elements(), rule);
        return new AxisRules(rules, rules);
    }

    public List<Quadrature> of(Matrix matrix) {
        return matrix == Matrix.STIFFNESS ? stiffness : mass;
    }

    @SuppressWarnings("ReferenceEquality") // a comparison of the elements would cost as much as the mesh is long
    public boolean differ() {
        return stiffness != mass;
    }

    /** Whether both rules of an element are those of the one before. */
    public boolean repeatsPrevious(int element) {
        return stiffness.get(element).equals(stiffness.get(element - 1))
                && mass.get(element).equals(mass.get(element - 1));
    }

    /** Each rule once. */
    public Set<Quadrature> distinct() {
        Set<Quadrature> rules = new LinkedHashSet<>(stiffness);
        rules.addAll(mass);
        return rules;
    }
}
