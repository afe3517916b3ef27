package iga.engine.refine.acceptance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A stretch of an axis on which the elements must be no wider than some width.
 *
 * @param axis counted through the patches in turn, as a plan's meshes are
 */
public record Demand(int axis, double from, double to, double width) {
    /** Widths within this ratio count as one. */
    private static final double SAME_WIDTH = 1.25;

    /** As few demands as ask for about the same: those of one width that touch are joined. */
    static List<Demand> merged(List<Demand> demands) {
        List<Demand> sorted = new ArrayList<>(demands);
        sorted.sort(Comparator.comparingInt(Demand::axis)
                .thenComparingDouble(Demand::widthClass)
                .thenComparingDouble(Demand::from));
        List<Demand> merged = new ArrayList<>();
        for (Demand next : sorted) {
            Demand last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
            if (last != null
                    && last.axis == next.axis
                    && last.widthClass() == next.widthClass()
                    && next.from <= last.to + 4 * last.width) {
                merged.set(
                        merged.size() - 1,
                        new Demand(last.axis, last.from, Math.max(last.to, next.to), Math.min(last.width, next.width)));
            } else {
                merged.add(next);
            }
        }
        return merged;
    }

    /** About how many elements it takes. */
    public double elements() {
        return (to - from) / width;
    }

    private double widthClass() {
        return Math.floor(Math.log(width) / Math.log(SAME_WIDTH));
    }
}
