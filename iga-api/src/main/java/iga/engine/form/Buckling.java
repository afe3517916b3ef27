package iga.engine.form;

import iga.api.problem.Boundary;
import iga.api.problem.Face;
import iga.api.spi.Mesh;
import iga.engine.axis.Support;
import iga.engine.coefficient.Role;
import java.util.ArrayList;
import java.util.List;

/** A beam or plate under compression. K is that of bending, and M(u, v) is the integral of load grad u . grad v. */
record Buckling(Bending bending) implements Equation {
    @Override
    public int order() {
        return bending.order();
    }

    @Override
    public List<Term> cellTerms() {
        List<Term> terms = new ArrayList<>(bending.cellTerms());
        terms.set(terms.indexOf(bending.mass()), Term.overCells(Matrix.MASS, Role.LOAD, new Integrand.Gradients()));
        return terms;
    }

    @Override
    public void requireWellPosed() {
        if (new RigidMotions(bending.problem()).includeTranslation()) {
            throw new IllegalArgumentException("the structure is not held against buckling: no face holds the"
                    + " deflection; make one clamped or simply-supported");
        }
        if (bending.rigidMotions() > 0) {
            throw new IllegalArgumentException("the structure is not held against buckling: it can turn about its"
                    + " support without bending, under any load; clamp that face, or support another");
        }
    }

    @Override
    public List<Term> faceTerms(Boundary condition, Face face, Mesh mesh, int degree) {
        return bending.faceTerms(condition, face, mesh, degree);
    }

    @Override
    public List<double[]> essentialConditions(Boundary condition, Face face) {
        return bending.essentialConditions(condition, face);
    }

    /**
     * A uniform column is odd about a simply supported end and even about a sliding one, as a beam is. Elsewhere the
     * identities hold the eigenvalue itself, except that the moment vanishes.
     */
    @Override
    public List<double[]> identities(AxisEnd end) {
        Support support = Support.of(end.condition());
        boolean mirrors = support.isMirror() && end.hasConstantCoefficients();
        List<double[]> identities = new ArrayList<>();
        for (int order = 2; order < end.degree(); order++) {
            if (support.cancels(order % 4) && (mirrors || order == 2)) {
                double[] derivative = new double[order + 1];
                derivative[order] = 1;
                identities.add(derivative);
            }
        }
        return identities;
    }
}
