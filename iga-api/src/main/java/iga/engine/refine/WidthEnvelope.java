package iga.engine.refine;

import iga.engine.refine.Spacing.Bound;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.DoubleStream;

/** The least of any number of bounds that grow at one slope, at the cost of a binary search. */
final class WidthEnvelope {
    /** The ends of the bounds' stretches, ascending. Cell i lies below end i, and the last cell above them all. */
    private final double[] ends;

    /** For each cell: the least of the bounds that cover it, of those that lie below it, and of those above. */
    private final Bound[][] candidates;

    /** The bounds must have the same slope, so that one which is the least at a point stays so further out. */
    WidthEnvelope(List<Bound> bounds, Bound none) {
        ends = bounds.stream()
                .flatMapToDouble(bound -> DoubleStream.of(bound.from(), bound.to()))
                .sorted()
                .toArray();
        candidates = new Bound[ends.length + 1][3];
        List<Bound> byStart =
                bounds.stream().sorted(Comparator.comparingDouble(Bound::from)).toList();
        List<Bound> byEnd =
                bounds.stream().sorted(Comparator.comparingDouble(Bound::to)).toList();
        PriorityQueue<Bound> covering = new PriorityQueue<>(Comparator.comparingDouble(Bound::width));
        Bound below = none;
        Arrays.fill(candidates[0], none);
        for (int cell = 1, started = 0, ended = 0; cell <= ends.length; cell++) {
            double x = ends[cell - 1];
            for (; started < bounds.size() && byStart.get(started).from() <= x; started++) {
                covering.add(byStart.get(started));
            }
            for (; ended < bounds.size() && byEnd.get(ended).to() <= x; ended++) {
                below = ended == 0 || byEnd.get(ended).at(x) < below.at(x) ? byEnd.get(ended) : below;
            }
            while (!covering.isEmpty() && covering.element().to() <= x) {
                covering.remove();
            }
            candidates[cell] = new Bound[] {covering.isEmpty() ? none : covering.element(), below, none};
        }
        Bound above = none;
        for (int cell = ends.length - 1, next = bounds.size() - 1; cell >= 0; cell--) {
            for (; next >= 0 && byStart.get(next).from() >= ends[cell]; next--) {
                boolean first = next == bounds.size() - 1;
                above = first || byStart.get(next).at(ends[cell]) < above.at(ends[cell]) ? byStart.get(next) : above;
            }
            candidates[cell][2] = above;
        }
    }

    double at(double x) {
        int found = Arrays.binarySearch(ends, x);
        Bound[] three = candidates[found < 0 ? -found - 1 : found];
        return Math.min(three[0].at(x), Math.min(three[1].at(x), three[2].at(x)));
    }
}
