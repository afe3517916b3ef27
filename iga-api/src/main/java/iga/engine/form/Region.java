package iga.engine.form;

import iga.api.problem.Face;
import iga.api.spi.Mesh;
import java.util.List;

/**
 * Where a term is integrated: over the cells of a patch, or over lines across one axis, such as a face or the knot
 * lines. A line is a point in 1D and a plane in 3D.
 *
 * @param axis the axis that the lines cross; -1 for the cells
 */
public record Region(int axis, List<Line> lines) {
    public static final Region CELLS = new Region(-1, List.of());

    /**
     * One line.
     *
     * @param position where on the axis the coefficients are taken
     * @param functionals what an integrand can read of u across the line; all lines of a region have equally many
     */
    public record Line(double position, double weight, List<Functional> functionals) {}

    /** A face, across which an integrand reads some functionals. */
    public static Region face(Face face, Mesh mesh, Functional... functionals) {
        double position = mesh.point(face == Face.lower(face.axis()) ? 0 : mesh.elements());
        return new Region(face.axis(), List.of(new Line(position, 1, List.of(functionals))));
    }

    public boolean isCells() {
        return axis < 0;
    }
}
