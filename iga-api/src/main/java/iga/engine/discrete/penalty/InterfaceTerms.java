package iga.engine.discrete.penalty;

import iga.api.problem.Domain;
import iga.api.problem.Face;
import iga.api.spi.LineTerm;
import iga.api.spi.Quadrature;
import iga.engine.discrete.space.AxisSpace;
import iga.engine.discrete.space.AxisTable;
import iga.engine.discrete.space.DiscretePatch;
import iga.engine.discrete.space.Discretisation;
import iga.engine.form.Functional;
import iga.engine.form.Region;
import iga.engine.form.Term;
import iga.engine.geometry.Interface;
import iga.engine.geometry.Sides;
import iga.linalg.SparseRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A penalty's terms on one interface. Each couples two patches, and becomes a strip: a patch that has the first one's
 * functions along the interface, and across it one coefficient for each functional that the term reads. So the back
 * ends sum it like any other patch.
 */
public final class InterfaceTerms {
    private final Discretisation space;
    private final List<Domain.Side> sides;
    private final DiscretePatch first;
    private final NeighbourFrame frame;
    private final int normal;

    private InterfaceTerms(Discretisation space, Interface joint) {
        this.space = space;
        sides = List.of(joint.first(), joint.second());
        first = patch(0);
        frame = new NeighbourFrame(joint, first, patch(1));
        normal = joint.first().face().axis();
    }

    /**
     * A discretisation with the strips of one more interface.
     *
     * @param axes those of each patch in turn
     */
    public static Discretisation add(
            Discretisation space, Interface joint, List<PlannedAxis> axes, LinePenalty penalty) {
        InterfaceTerms terms = new InterfaceTerms(space, joint);
        FaceSide behind = terms.flank(1, axes);
        MeshLine line = penalty.line(terms.flank(0, axes), behind, false);
        Discretisation result = space;
        for (LineTerm term : penalty.ask(line)) {
            if (behind.axis().degree() != line.degree()) {
                throw new IllegalArgumentException("a penalty on an interface needs one degree across it, but "
                        + joint.first() + " has " + line.degree() + " and " + joint.second() + " has "
                        + behind.axis().degree() + "; give one degree");
            }
            List<List<Functional>> read =
                    List.of(LineResidual.functionals(line, term, 0), LineResidual.functionals(line, term, 1));
            List<AxisTable> tables =
                    terms.tables(line.ahead().position(1), read.get(0).size());
            List<Term> onStrip = penalty.residuals(line, term, Region.CELLS, terms.normal, terms.frame, 0);
            result = result.withStrip(
                    new DiscretePatch(terms.first.patch(), onStrip, tables, tables, space.workers()),
                    terms.coefficients(tables, read));
        }
        return result;
    }

    private DiscretePatch patch(int side) {
        return space.patches().get(sides.get(side).patch());
    }

    private FaceSide flank(int side, List<PlannedAxis> axes) {
        Face face = sides.get(side).face();
        return FaceSide.atEnd(axes.get(sides.get(side).patch() * first.dimension() + face.axis()), Sides.isUpper(face));
    }

    /** The two patches can have different conditions at the interface's rim, so the strip imposes none. */
    private List<AxisTable> tables(double position, int functionals) {
        List<AxisTable> tables = new ArrayList<>();
        for (int axis = 0; axis < first.dimension(); axis++) {
            AxisSpace own = first.space(axis);
            Quadrature gauss = Quadrature.gaussLegendre(own.degree() + 1);
            tables.add(
                    axis == normal
                            ? AxisTable.ofFunctionals(own, position, functionals)
                            : AxisTable.of(own.unconstrained(), gauss, AxisTable.SLOPES));
        }
        return tables;
    }

    /** Each coefficient of a strip in terms of the unknowns, given the functionals on each side. */
    private SparseRow[] coefficients(List<AxisTable> tables, List<List<Functional>> read) {
        int size = tables.stream().mapToInt(AxisTable::size).reduce(1, Math::multiplyExact);
        SparseRow[] coefficients = new SparseRow[size * first.components()];
        Arrays.fill(coefficients, SparseRow.EMPTY);
        for (int side = 0; side < 2; side++) {
            SparseRow[][] factors = new SparseRow[tables.size()][];
            for (int axis = 0; axis < factors.length; axis++) {
                factors[axis] = factors(side, axis, tables.get(axis), read.get(side));
            }
            for (int n = 0; n < size; n++) {
                SparseRow[] product = new SparseRow[factors.length];
                for (int axis = 0, rest = n; axis < factors.length; rest /= factors[axis++].length) {
                    product[side == 0 ? axis : frame.axis(axis)] = factors[axis][rest % factors[axis].length];
                }
                for (int component = 0; component < first.components(); component++) {
                    int index = n * first.components() + component;
                    coefficients[index] = coefficients[index].plus(
                            1, space.product(sides.get(side).patch(), component, product));
                }
            }
        }
        return coefficients;
    }

    /** What each index of a strip's axis stands for on the matching axis of one side. */
    private SparseRow[] factors(int side, int axis, AxisTable table, List<Functional> read) {
        AxisSpace own = patch(side).space(side == 0 ? axis : frame.axis(axis));
        if (axis == normal) {
            return read.stream().map(own::combination).toArray(SparseRow[]::new);
        }
        SparseRow[] factors = new SparseRow[table.size()];
        for (int function = 0; function < own.functions(); function++) {
            factors[table.space().coefficient(function).unknown(0)] =
                    own.coefficient(side == 0 ? function : frame.counterpart(axis, function, own.functions()));
        }
        return factors;
    }
}
