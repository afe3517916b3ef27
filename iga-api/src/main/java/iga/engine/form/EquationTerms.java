package iga.engine.form;

import iga.api.problem.Boundary;
import iga.api.problem.Face;
import iga.api.problem.Problem;
import iga.api.spi.Mesh;
import iga.engine.declaration.Condition;
import iga.engine.declaration.DeclaredTerm;
import iga.engine.declaration.Expression;
import iga.engine.declaration.Formulation;
import iga.engine.declaration.Rows;
import iga.engine.geometry.Sides;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A problem's declaration, turned into the terms and the essential conditions of a discretisation. In a condition, an
 * array a stands for the sum of a[k] h^k u^(k) across a face, with h the width of the element there.
 */
public final class EquationTerms {
    /** The conditions whose meaning a penalty on the faces takes from their names. */
    private static final Set<String> KNOWN_TO_PENALTIES =
            Set.of("dirichlet", "neumann", "robin:BETA", "clamped", "simply-supported", "free", "sliding");

    private final Problem problem;
    private final Formulation form;
    private final List<Term> cellTerms;

    private EquationTerms(Problem problem, List<Term> cellTerms) {
        this.problem = problem;
        this.cellTerms = cellTerms;
        form = Formulation.of(problem.declaration());
    }

    public static EquationTerms of(Problem problem) {
        List<Term> terms = new ArrayList<>();
        for (DeclaredTerm declared : Formulation.of(problem.declaration()).terms()) {
            terms.add(overCells(declared, problem));
        }
        return new EquationTerms(problem, List.copyOf(terms));
    }

    /** A scalar factor of the weight becomes the term's coefficient. The two commonest integrands have shorter code. */
    private static Term overCells(DeclaredTerm declared, Problem problem) {
        Rows quantity = declared.quantity();
        Expression weight = declared.weight();
        Expression scalar = weight.isScalar() ? weight : Expression.Constant.ONE;
        Expression rest = weight.isScalar() ? Expression.Constant.ONE : weight;
        if (rest instanceof Expression.Product) {
            scalar = weight.arguments().get(0);
            rest = weight.arguments().get(1);
        }
        Integrand integrand = weight.isScalar() && quantity.isValue()
                ? new Integrand.Values()
                : weight.isScalar() && quantity.isGradient(problem.physicalDimension())
                        ? new Integrand.Gradients()
                        : new QuadraticForm(quantity, rest, null, problem);
        return Term.overCells(matrixOf(declared), scalar, integrand);
    }

    private static Matrix matrixOf(DeclaredTerm term) {
        return term.inMass() ? Matrix.MASS : Matrix.STIFFNESS;
    }

    /** The same terms over the cells, with the faces of one patch of the problem. */
    public EquationTerms onPatch(Problem patch) {
        return new EquationTerms(patch, cellTerms);
    }

    public Problem problem() {
        return problem;
    }

    public Formulation form() {
        return form;
    }

    /**
     * The highest derivative in K: 1, or 2 for beams and plates. The space must have one continuous derivative fewer, and
     * at degree p an eigenvalue's error falls like h^(2 (p + 1 - order)).
     */
    public int order() {
        return form.order();
    }

    /** The integrals over the domain. */
    public List<Term> cellTerms() {
        return cellTerms;
    }

    /**
     * Whether there is one component, one term in K with derivatives, one term in M, and only the usual conditions. Row
     * sums need that. Terms on knot lines and waves need it or {@link #isSystem}.
     */
    public boolean isScalar() {
        int principal = 0;
        int masses = 0;
        boolean plain = true;
        for (DeclaredTerm term : form.terms()) {
            masses += term.inMass() ? 1 : 0;
            principal += !term.inMass() && term.quantity().order() > 0 ? 1 : 0;
            plain &=
                    order() > 1 || term.quantity().isValue() || term.quantity().isGradient(problem.physicalDimension());
        }
        return form.components() == 1
                && principal == 1
                && masses == 1
                && plain
                && !form.hasMassOnFaces()
                && KNOWN_TO_PENALTIES.containsAll(form.conditions());
    }

    /**
     * Whether several components have one scalar density inside the domain, and K has one term with derivatives, which
     * is made of first derivatives alone. So it is for a solid, unless that is one of revolution.
     */
    public boolean isSystem() {
        List<DeclaredTerm> masses = new ArrayList<>();
        List<DeclaredTerm> principal = new ArrayList<>();
        for (DeclaredTerm term : form.terms()) {
            if (term.inMass() || term.quantity().order() > 0) {
                (term.inMass() ? masses : principal).add(term);
            }
        }
        return form.components() > 1
                && !form.revolves()
                && !form.hasMassOnFaces()
                && masses.size() == 1
                && masses.get(0).weight().isScalar()
                && masses.get(0).quantity().rows() == form.components()
                && masses.get(0)
                        .quantity()
                        .summands()
                        .equals(form.allComponents(false).summands())
                && principal.size() == 1
                && principal.get(0).quantity().summands().stream()
                        .allMatch(summand -> summand.axes().size() == 1);
    }

    /** Refuses something that holds only if the equation {@link #isScalar}. */
    public void requireScalar(String what) {
        if (!isScalar()) {
            throw new IllegalArgumentException(what + " needs one scalar field with its mass inside the domain and the"
                    + " usual boundary conditions, which equation " + form.name() + " does not have"
                    + (form.revolves() ? " on a body of revolution" : ""));
        }
    }

    /** The integral in K that has derivatives, if the equation {@link #isScalar} or {@link #isSystem}. */
    public Term stiffness() {
        return first(Matrix.STIFFNESS, 1);
    }

    /** The integral in M, if the equation {@link #isScalar} or {@link #isSystem}. */
    public Term mass() {
        return first(Matrix.MASS, 0);
    }

    private Term first(Matrix matrix, int leastOrder) {
        for (Term term : cellTerms) {
            if (term.matrix() == matrix && term.orderOnAxis() >= leastOrder) {
                return term;
            }
        }
        throw new IllegalStateException("equation " + form.name() + " has no such term over the cells");
    }

    /** The integrals that a condition adds on its face. The mesh and the degree are those of the axis across it. */
    public List<Term> faceTerms(Boundary boundary, Face face, Mesh mesh, int degree) {
        Condition condition = form.condition(boundary.name(), boundary.number());
        List<Term> terms = new ArrayList<>();
        for (DeclaredTerm declared : condition.terms()) {
            terms.add(overFace(declared, face, mesh));
        }
        Rows fixed = condition.partlyFixed().orElse(null);
        if (holdsSlopeWeakly(condition, face)
                || (fixed != null && FixedDirections.uniform(problem, face).isEmpty())) {
            double width = mesh.width(Sides.isUpper(face) ? mesh.elements() - 1 : 0);
            Integrand nitsche = new Nitsche(problem, face, fixed, degree, width);
            terms.add(new Term(Matrix.STIFFNESS, region(face, mesh, order()), nitsche, null, 1));
        }
        return terms;
    }

    private Term overFace(DeclaredTerm declared, Face face, Mesh mesh) {
        Rows quantity = declared.quantity();
        Expression weight = declared.weight();
        Region region = region(face, mesh, quantity.order());
        if (!quantity.isValue() || weight.isGeometric() || form.components() > 1) {
            return new Term(matrixOf(declared), region, new QuadraticForm(quantity, weight, face, problem), null, 1);
        }
        return weight instanceof Expression.Constant constant
                ? Term.overFace(matrixOf(declared), constant.value(), region)
                : new Term(matrixOf(declared), region, new Integrand.Traces(face.axis()), weight, 1);
    }

    /** Functional k is the derivative of order k across the face, so that orders mean what they do on the cells. */
    private static Region region(Face face, Mesh mesh, int highestOrder) {
        boolean upper = Sides.isUpper(face);
        double h = mesh.width(upper ? mesh.elements() - 1 : 0);
        Functional[] functionals = new Functional[highestOrder + 1];
        for (int order = 0; order <= highestOrder; order++) {
            double[] weights = new double[order + 1];
            weights[order] = 1 / Math.pow(h, order);
            functionals[order] = Functional.atEnd(mesh, upper, weights);
        }
        return Region.face(face, mesh, functionals);
    }

    /** Where the value is held too, the slope along any grid line that crosses the face serves as well as the normal one. */
    private boolean holdsSlopeWeakly(Condition condition, Face face) {
        return condition.holdsSlope() && !condition.holdsValue() && Nitsche.isOblique(problem, face);
    }

    /** What every component of every function of the space must satisfy on a face. */
    public List<double[]> essentialConditions(Boundary boundary, Face face) {
        Condition condition = form.condition(boundary.name(), boundary.number());
        List<double[]> conditions = new ArrayList<>();
        if (condition.holdsValue()) {
            conditions.add(new double[] {1});
        }
        if (condition.holdsSlope() && !holdsSlopeWeakly(condition, face)) {
            conditions.add(new double[] {0, 1});
        }
        return conditions;
    }

    /** The integrals of M on one patch, which has these meshes. An eigenfunction has norm 1 in their sum. */
    public List<Term> massTerms(Problem patch, List<Mesh> meshes) {
        List<Term> terms = new ArrayList<>(cellTerms);
        for (Face face : Sides.faces(patch.dimension())) {
            for (DeclaredTerm declared : Sides.condition(patch, face).terms()) {
                terms.add(overFace(declared, face, meshes.get(face.axis())));
            }
        }
        return terms.stream().filter(term -> term.matrix() == Matrix.MASS).toList();
    }
}
