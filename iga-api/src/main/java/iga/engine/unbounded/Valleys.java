package iga.engine.unbounded;

import iga.engine.unbounded.BoxCore.Basin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Finds a valley that runs to infinity where the grid of the {@link Slices} is too coarse for it, as an oblique one does.
 * It crosses a distant slice in a well, and the level of that well bounds the continuous spectrum from below.
 */
final class Valleys {
    /** A level from a coarse grid may be off by this share of the energy with which the valley binds. */
    private static final double GRID_ERROR = 0.05;

    /** Modes below the level decay along it. The width is that across it. */
    record Valley(double level, double width) {}

    private Valleys() {}

    /** The lowest such valley on the slice at a position of an axis, if its level is below some energy. */
    static Optional<Valley> lowest(BoxCore core, Slices slices, int axis, double position, double energy) {
        List<Valley> valleys = new ArrayList<>();
        for (Basin well : core.wellsAcross(axis, position, energy)) {
            if (!slices.resolves(axis, well)) {
                double level = slices.around(well).level(axis, well.position());
                double width = Arrays.stream(well.widths()).min().orElseThrow();
                double binding = Math.min(
                        core.mobility(well.position()) / (width * width),
                        Math.abs(slices.level(axis, well.position()) - level));
                double error = GRID_ERROR * binding;
                if (level + error < energy) {
                    valleys.add(new Valley(level - error, width));
                }
            }
        }
        return valleys.stream().min(Comparator.comparingDouble(Valley::level));
    }
}
