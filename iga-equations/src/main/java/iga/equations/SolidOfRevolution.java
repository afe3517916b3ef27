package iga.equations;

import iga.api.form.FaceForm;
import iga.api.form.Field;
import iga.api.form.Form;
import iga.api.form.NamedCoefficient;
import iga.api.form.Quantity;
import iga.api.form.Weight;

/**
 * A solid of revolution, on its section: x is the radius r, and y runs along the axis. A mode moves by U cos(m theta)
 * outwards, by W cos(m theta) along the axis, and by V sin(m theta) round it; if m is 0, by V itself. With z for the
 * direction round the axis, the amplitudes of the strain are
 *
 * <pre>
 * xx = dU/dr    yy = dW/dy    zz = (U + m V) / r
 * yz = dV/dy - m W / r    xz = dV/dr - (V + m U) / r    xy = dU/dy + dW/dr
 * </pre>
 */
final class SolidOfRevolution {
    static final NamedCoefficient AZIMUTHAL = NamedCoefficient.optional(
                    "azimuthal",
                    "M: the 2D domain is the section of a body of revolution, with x the radius and y the axis, and the"
                            + " modes vary as cos(M theta).")
            .asNumber();

    private final Form form;
    private final double m;
    private final Field inSection;
    private final Field around;

    SolidOfRevolution(Form form) {
        this.form = form;
        m = form.number(AZIMUTHAL);
        if (form.coordinates() != 2) {
            throw new IllegalArgumentException(
                    "the section of a body of revolution must be a flat domain in 2D, got " + Solid.describe(form));
        }
        if (m < 0 || m != Math.rint(m)) {
            throw new IllegalArgumentException("azimuthal must be a whole number, 0 or more, got " + m);
        }
        if (m > 0 && form.isGiven(Material.STIFFNESS)) {
            throw new IllegalArgumentException("a stiffness may couple cos(M theta) with sin(M theta), so it needs"
                    + " azimuthal 0; give young and poisson, or solve in 3D");
        }
        inSection = form.field("displacement", 2);
        around = form.field("circumferential", 1);
    }

    void define() {
        new Solid(inSection.value().append(around.value()), strain(), Material.inSpace(form), form.coordinate(0))
                .define(form);
        form.revolve(this::holdOnAxis);
    }

    private Quantity strain() {
        Weight perRadius = form.scalar(radius -> 1 / radius[0], form.coordinate(0));
        Quantity u = inSection.value().row(0).times(perRadius);
        Quantity w = inSection.value().row(1).times(perRadius);
        Quantity v = around.value().times(perRadius);
        Weight waves = form.constant(m);
        Quantity plane = inSection.symmetricGradient();
        return plane.row(0)
                .append(plane.row(1))
                .append(u.plus(v.times(waves)))
                .append(around.gradient().row(1).minus(w.times(waves)))
                .append(around.gradient().row(0).minus(v.plus(u.times(waves))))
                .append(plane.row(2));
    }

    /** The energy is finite only if all that the strain divides by the radius vanishes on the axis. */
    private void holdOnAxis(FaceForm axis) {
        Quantity u = inSection.value().row(0);
        Quantity w = inSection.value().row(1);
        Quantity v = around.value();
        axis.fix(
                m == 0
                        ? u.append(v)
                        : m == 1 ? u.plus(v).append(w) : u.append(v).append(w));
    }
}
