package iga.solvers.sparse;

import iga.api.spi.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The symbolic half of a multifrontal factorisation (Duff and Reid, 1983), which serves every shift: the fronts, where
 * each entry of K and M goes in them, and which of them can be eliminated side by side.
 */
public final class FrontTree {
    /** A branch with no more than this share of all the work is one task. */
    private static final double BRANCH_SHARE = 0.3;

    final PencilRows rows;

    /** In the order of their elimination. */
    final Front[] fronts;

    /** For each entry of a row, its place in the front where that row is a pivot, or -1 if it was used before. */
    final int[][] places;

    /** Whole subtrees, which do not depend on each other, the largest first. Children come before their parents. */
    final List<List<Front>> branches = new ArrayList<>();

    /** The fronts above the branches, children first. */
    final List<Front> trunk = new ArrayList<>();

    /** The unknowns in the order of their elimination, and the step at which each is eliminated. */
    private final int[] order;

    private final int[] steps;
    private final int[] parents;
    private double entries;
    private double work;

    public FrontTree(PencilRows rows, Workers workers) {
        this.rows = rows;
        List<int[]> groups = Dissection.groups(rows, workers);
        order = new int[rows.size()];
        steps = new int[rows.size()];
        int[] groupAtStep = new int[rows.size()];
        List<List<Front>> children = new ArrayList<>();
        int step = 0;
        for (int[] group : groups) {
            for (int unknown : group) {
                order[step] = unknown;
                steps[unknown] = step;
                groupAtStep[step++] = children.size();
            }
            children.add(new ArrayList<>());
        }
        fronts = new Front[groups.size()];
        parents = new int[fronts.length];
        places = new int[rows.size()][];
        Border border = new Border();
        for (int f = 0; f < fronts.length; f++) {
            workers.checkInterrupted();
            Front front = border.frontOf(f, groups.get(f), children.get(f));
            fronts[f] = front;
            parents[f] = front.border == 0 ? -1 : groupAtStep[steps[front.unknowns[front.border - 1]]];
            if (parents[f] >= 0) {
                children.get(parents[f]).add(front);
            }
            entries += front.entries();
            work += front.work();
        }
        findBranches();
    }

    /** Collects the border of one front after another. */
    private final class Border {
        /** The steps of the border's unknowns. */
        private final int[] found = new int[order.length];

        private int count;

        /** For each unknown, one more than the number of the last front that listed it. */
        private final int[] listedBy = new int[order.length];

        private final int[] placeOf = new int[order.length];

        Front frontOf(int number, int[] pivots, List<Front> children) {
            int lastStep = steps[pivots[pivots.length - 1]];
            count = 0;
            for (int pivot : pivots) {
                list(rows.columns[pivot], rows.columns[pivot].length, lastStep, number);
            }
            for (Front child : children) {
                list(child.unknowns, child.border, lastStep, number);
            }
            Arrays.sort(found, 0, count);
            Front front = new Front(number, count, pivots.length);
            Arrays.fill(front.unknowns, Front.PADDING);
            for (int i = 0; i < count; i++) {
                put(order[found[count - 1 - i]], front, i);
            }
            for (int i = 0; i < pivots.length; i++) {
                put(pivots[pivots.length - 1 - i], front, front.firstPivot + i);
            }
            for (int pivot : pivots) {
                places[pivot] = new int[rows.columns[pivot].length];
                locate(rows.columns[pivot], steps[pivot], places[pivot]);
            }
            for (Front child : children) {
                front.children.add(child);
                locate(child.unknowns, 0, child.placesInParent);
            }
            return front;
        }

        private void list(int[] unknowns, int length, int lastStep, int number) {
            for (int i = 0; i < length; i++) {
                int unknown = unknowns[i];
                if (listedBy[unknown] <= number && steps[unknown] > lastStep) {
                    listedBy[unknown] = number + 1;
                    found[count++] = steps[unknown];
                }
            }
        }

        private void put(int unknown, Front front, int place) {
            front.unknowns[place] = unknown;
            placeOf[unknown] = place;
        }

        private void locate(int[] unknowns, int firstStep, int[] located) {
            for (int i = 0; i < located.length; i++) {
                located[i] = steps[unknowns[i]] < firstStep ? -1 : placeOf[unknowns[i]];
            }
        }
    }

    private void findBranches() {
        double[] below = new double[fronts.length];
        for (Front front : fronts) {
            below[front.number] += front.work();
            if (parents[front.number] >= 0) {
                below[parents[front.number]] += below[front.number];
            }
        }
        int[] branchOf = new int[fronts.length];
        for (int f = fronts.length - 1; f >= 0; f--) {
            branchOf[f] = parents[f] < 0 ? -1 : branchOf[parents[f]];
            if (branchOf[f] < 0 && below[f] <= BRANCH_SHARE * work) {
                branchOf[f] = branches.size();
                branches.add(new ArrayList<>());
            }
        }
        for (Front front : fronts) {
            (branchOf[front.number] < 0 ? trunk : branches.get(branchOf[front.number])).add(front);
        }
        branches.sort((a, b) -> Double.compare(below[b.get(b.size() - 1).number], below[a.get(a.size() - 1).number]));
    }

    /** How many entries a factor has. */
    public double entries() {
        return entries;
    }

    /** How many multiplications a factorisation takes. */
    public double work() {
        return work;
    }
}
