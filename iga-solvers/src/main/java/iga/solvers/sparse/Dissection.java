package iga.solvers.sparse;

import iga.api.spi.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Nested dissection (George, 1973): a separator splits the unknowns in two parts, which are eliminated before it.
 *
 * <p>A separator is found by growing a region from a corner, each time by the neighbour that has the fewest unseen
 * neighbours of its own (King, 1970), and taking the best of the frontiers on the way. On a spline mesh the frontier
 * is a straight strip as wide as the degree, and it shrinks to a single line where it meets an interface of patches.
 */
final class Dissection {
    /** A part that is not dissected is eliminated in groups of this many unknowns. */
    private static final int GROUP = 48;

    /** A part with fewer unknowns than this many rows have entries is too narrow for a separator to pay. */
    private static final double MIN_ROWS = 1.5;

    /** A separator leaves at least this share of the unknowns on each side, which bounds the depth. */
    private static final double MIN_SHARE = 0.125;

    /** The order in which a region grew, and its best frontier: the separator after the first so many unknowns. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Sweep(int[] order, int[] seenAt, int before, double cost) {}

    private final int[][] neighbours;
    private final Workers workers;
    private final int smallest;
    private final List<int[]> groups = new ArrayList<>();

    /** For each unknown, its place in the part that is being swept if it is still unseen there, or else -1. */
    private final int[] unseenPlace;

    private final int[] unseenNeighbours;

    private Dissection(PencilRows rows, Workers workers) {
        this.workers = workers;
        neighbours = rows.columns;
        smallest = (int) Math.max(GROUP, MIN_ROWS * rows.entries() / rows.size());
        unseenPlace = new int[rows.size()];
        unseenNeighbours = new int[rows.size()];
        Arrays.fill(unseenPlace, -1);
    }

    /** The unknowns in the order of their elimination, in groups that are eliminated together. */
    static List<int[]> groups(PencilRows rows, Workers workers) {
        int[] all = new int[rows.size()];
        for (int i = 0; i < all.length; i++) {
            all[i] = i;
        }
        Dissection dissection = new Dissection(rows, workers);
        dissection.dissect(all);
        return dissection.groups;
    }

    private void dissect(int[] part) {
        if (part.length <= smallest) {
            addInGroups(part);
            return;
        }
        workers.checkInterrupted();
        int[] degrees = degrees(part);
        int corner = 0;
        for (int i = 0; i < part.length; i++) {
            corner = degrees[i] < degrees[corner] ? i : corner;
        }
        // Ties go to the first unknown in a list. The second list is the first sweep backwards, so it sweeps across it.
        Sweep along = sweep(part, degrees, corner);
        int[] backwards = new int[part.length];
        int[] backwardsDegrees = new int[part.length];
        for (int i = 0; i < part.length; i++) {
            backwards[part.length - 1 - i] = part[along.order[i]];
            backwardsDegrees[part.length - 1 - i] = degrees[along.order[i]];
        }
        Sweep across = sweep(backwards, backwardsDegrees, part.length - 1);
        if (across.cost < along.cost) {
            split(backwards, across);
        } else {
            split(part, along);
        }
    }

    private void addInGroups(int[] part) {
        int count = (part.length + GROUP - 1) / GROUP;
        for (int group = 0; group < count; group++) {
            groups.add(Arrays.copyOfRange(
                    part, (int) ((long) group * part.length / count), (int) ((group + 1L) * part.length / count)));
        }
    }

    /** Both sides are listed from their far end towards the separator, which suits a side that is not split again. */
    private void split(int[] part, Sweep sweep) {
        int[] first = new int[sweep.before];
        for (int i = 0; i < first.length; i++) {
            first[i] = part[sweep.order[i]];
        }
        if (first.length == part.length) {
            addInGroups(first);
            return;
        }
        int[] second = new int[part.length - first.length];
        int[] separator = new int[second.length];
        int beyond = 0;
        int between = 0;
        for (int i = part.length - 1; i >= first.length; i--) {
            if (sweep.seenAt[sweep.order[i]] < first.length) {
                separator[between++] = part[sweep.order[i]];
            } else {
                second[beyond++] = part[sweep.order[i]];
            }
        }
        dissect(first);
        dissect(Arrays.copyOf(second, beyond));
        if (between > 0) {
            groups.add(Arrays.copyOf(separator, between));
        }
    }

    /** How many neighbours each unknown of a part has in it. */
    private int[] degrees(int[] part) {
        for (int unknown : part) {
            unseenNeighbours[unknown] = 0;
        }
        for (int unknown : part) {
            tellNeighbours(unknown, 1);
        }
        int[] degrees = new int[part.length];
        for (int i = 0; i < part.length; i++) {
            degrees[i] = unseenNeighbours[part[i]];
        }
        return degrees;
    }

    private void tellNeighbours(int unknown, int change) {
        for (int neighbour : neighbours[unknown]) {
            unseenNeighbours[neighbour] += change;
        }
    }

    /** The cost of a frontier is its size over the product of the two sides' sizes. */
    private Sweep sweep(int[] part, int[] degrees, int seed) {
        for (int i = 0; i < part.length; i++) {
            unseenPlace[part[i]] = i;
            unseenNeighbours[part[i]] = degrees[i];
        }
        Frontier frontier = new Frontier(part);
        int[] order = new int[part.length];
        int before = part.length;
        double lowest = Double.POSITIVE_INFINITY;
        double least = MIN_SHARE * part.length;
        frontier.add(seed, 0);
        for (int step = 0; step < part.length; step++) {
            order[step] = frontier.advance(step);
            int beyond = part.length - (step + 1) - frontier.size;
            double cost = (frontier.size + 1.0) / (step + 1) / beyond;
            if (step + 1 >= least && beyond >= least && cost < lowest) {
                lowest = cost;
                before = step + 1;
            }
        }
        return new Sweep(order, frontier.seenAt, before, lowest);
    }

    /** The unknowns that the growing region touches but does not hold, by their places in the part. */
    private final class Frontier {
        private final int[] part;
        private final int[] members;
        private final int[] seenAt;
        private int size;

        /** Every place before this one has been seen. */
        private int searched;

        Frontier(int[] part) {
            this.part = part;
            members = new int[part.length];
            seenAt = new int[part.length];
        }

        void add(int place, int step) {
            members[size++] = place;
            seenAt[place] = step;
            unseenPlace[part[place]] = -1;
            tellNeighbours(part[place], -1);
        }

        /** Moves one member into the region, and returns it. A region that has filled its component jumps on. */
        int advance(int step) {
            for (; size == 0; searched++) {
                if (unseenPlace[part[searched]] >= 0) {
                    add(searched, step);
                }
            }
            int chosen = cheapest();
            int place = members[chosen];
            members[chosen] = members[--size];
            if (unseenNeighbours[part[place]] > 0) {
                addNeighbours(part[place], step);
            }
            return place;
        }

        private int cheapest() {
            int chosen = 0;
            long lowest = Long.MAX_VALUE;
            for (int i = 0; i < size; i++) {
                long key = (long) unseenNeighbours[part[members[i]]] << Integer.SIZE | members[i];
                if (key < lowest) {
                    lowest = key;
                    chosen = i;
                }
            }
            return chosen;
        }

        private void addNeighbours(int unknown, int step) {
            for (int neighbour : neighbours[unknown]) {
                if (unseenPlace[neighbour] >= 0) {
                    add(unseenPlace[neighbour], step);
                }
            }
        }
    }
}
