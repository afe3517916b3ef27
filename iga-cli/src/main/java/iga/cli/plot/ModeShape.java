package iga.cli.plot;

import iga.api.result.Eigenfunction;
import iga.cli.export.Sampling;
import iga.cli.report.Component;
import iga.cli.report.Listing;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;

/** What one panel shows: one component of one mode. */
record ModeShape(String label, Eigenfunction mode, Component component, List<Component> all) {
    /** A field this much smaller than another of its mode is the error of the mesh, which is not worth magnifying. */
    private static final double NEGLIGIBLE = 1e-3;

    /** Each component of each mode in turn. */
    static List<ModeShape> of(Listing listing, long[] modes, LongFunction<String> label) {
        List<Component> all = Component.allOf(listing.spectrum().problem());
        List<ModeShape> shapes = new ArrayList<>();
        for (long mode : modes) {
            Eigenfunction function = listing.eigenfunction(mode);
            all.forEach(component ->
                    shapes.add(new ModeShape(component.after(label.apply(mode), ": "), function, component, all)));
        }
        return shapes;
    }

    Eigenfunction function() {
        return mode.component(component.index());
    }

    /** The value that gets the strongest colour, given this component's at some points. A field's components share it. */
    double peak(Sampling points, double[] values) {
        double peak = Curves.peak(values);
        for (Component other : all) {
            if (other.index() != component.index()) {
                double share = other.field().equals(component.field()) ? 1 : NEGLIGIBLE;
                peak = Math.max(peak, share * Curves.peak(points.values(mode.component(other.index()))));
            }
        }
        return peak;
    }
}
