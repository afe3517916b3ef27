package iga.engine.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A hierarchy of bounding boxes, which finds the patches near a position in logarithmic time. */
final class BoundingBoxTree {
    private static final int LEAF_SIZE = 8;

    private final List<Locator> locators;
    private final List<Integer> patches;
    private final List<BoundingBoxTree> children = new ArrayList<>();
    private final double[] least;
    private final double[] most;

    BoundingBoxTree(List<Locator> locators) {
        this(
                locators,
                new ArrayList<>(IntStream.range(0, locators.size()).boxed().toList()));
    }

    private BoundingBoxTree(List<Locator> locators, List<Integer> patches) {
        this.locators = locators;
        this.patches = patches;
        least = locators.get(patches.get(0)).least().clone();
        most = least.clone();
        int longest = 0;
        for (int i = 0; i < least.length; i++) {
            for (int patch : patches) {
                least[i] = Math.min(least[i], locators.get(patch).least()[i]);
                most[i] = Math.max(most[i], locators.get(patch).most()[i]);
            }
            longest = most[i] - least[i] > most[longest] - least[longest] ? i : longest;
        }
        if (patches.size() > LEAF_SIZE) {
            int axis = longest;
            int half = patches.size() / 2;
            patches.sort(Comparator.comparingDouble(patch -> locators.get(patch).least()[axis]));
            children.add(new BoundingBoxTree(locators, new ArrayList<>(patches.subList(0, half))));
            children.add(new BoundingBoxTree(locators, new ArrayList<>(patches.subList(half, patches.size()))));
        }
    }

    /** In ascending order, the patches that may come within some distance of a position. */
    List<Integer> near(double[] position, double distance) {
        List<Integer> found = new ArrayList<>();
        collect(position, distance, found);
        found.sort(null);
        return found;
    }

    private void collect(double[] position, double distance, List<Integer> found) {
        for (int i = 0; i < position.length; i++) {
            if (position[i] < least[i] - distance || position[i] > most[i] + distance) {
                return;
            }
        }
        for (BoundingBoxTree child : children) {
            child.collect(position, distance, found);
        }
        for (int patch : children.isEmpty() ? patches : List.<Integer>of()) {
            if (locators.get(patch).mayReach(position, distance)) {
                found.add(patch);
            }
        }
    }
}
