package iga.equations;

import iga.api.form.Form;
import iga.api.form.Quantity;
import iga.api.form.Weight;
import java.util.List;

/**
 * The weak form of a vibrating solid, -div(stress) = lambda density u, with lambda the square of the angular frequency:
 *
 * <pre>
 * K(u, v) = integral of strain(v) . law strain(u),  plus that of K (n . u) (n . v) over each face on a spring
 * M(u, v) = integral of density u . v
 * </pre>
 *
 * @param displacement its first rows are along the coordinates
 * @param measure the volume of the body for each unit of the domain, such as the thickness of a sheet
 */
record Solid(Quantity displacement, Quantity strain, Weight law, Weight measure) {
    private static final List<String> PLANE_ROWS = List.of("xx", "yy", "xy");
    private static final List<String> SPACE_ROWS = List.of("xx", "yy", "zz", "yz", "xz", "xy");

    void define(Form form) {
        form.stiffness(strain, measure.times(law));
        form.mass(displacement, measure.times(form.coefficient(Material.DENSITY)));
        form.output("stress", strain.rows() == 3 ? PLANE_ROWS : SPACE_ROWS, strain, law);
        Quantity inDomain = alongCoordinates(form);
        form.condition("clamped", face -> face.fix(displacement));
        form.condition("free", face -> {});
        form.condition("sliding", face -> face.fix(face.normalComponent(inDomain)));
        form.condition("spring", "K", (face, spring) -> {
            if (spring < 0) {
                throw new IllegalArgumentException("the stiffness of a spring must not be negative, got " + spring);
            }
            if (spring > 0) {
                face.stiffness(face.normalComponent(inDomain), measure.times(form.constant(spring)));
            }
        });
    }

    private Quantity alongCoordinates(Form form) {
        Quantity rows = displacement.row(0);
        for (int axis = 1; axis < form.coordinates(); axis++) {
            rows = rows.append(displacement.row(axis));
        }
        return rows;
    }

    /** Refuses a domain that does not lie in the plane of x and y. */
    static void requirePlane(Form form, String equation) {
        if (form.coordinates() != 2) {
            throw new IllegalArgumentException("equation " + equation + " needs a flat domain in 2D, got "
                    + describe(form) + (form.dimension() == 3 ? "; use elasticity" : ""));
        }
    }

    static String describe(Form form) {
        return form.dimension() < form.coordinates() ? "a surface in 3D" : "a " + form.dimension() + "D problem";
    }
}
