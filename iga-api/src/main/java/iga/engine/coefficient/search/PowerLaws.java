package iga.engine.coefficient.search;

import iga.engine.coefficient.search.Features.Detail;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Near a pole or a branch point a function has detail at every scale. While that follows one power of the distance, a
 * graded mesh sees it at its own scale and needs no help. Only the scale at which the power law ends, as that of
 * exp(-r / a) / r does at a, is a feature.
 */
final class PowerLaws {
    /** Details are sorted by their distance into shells of this ratio, from the size of the domain down to rounding. */
    private static final double SHELL = 8;

    private static final int SHELLS = 20;

    /** A detail belongs to a singular place if it is wider than this share of its distance from it. */
    private static final double BELONGS = 1.0 / 16;

    /** The law ends where the integral of the detail over a shell falls outwards by this factor, and did not before. */
    private static final double FALL = 16;

    /** A switch with no detail below this share of an axis has no power law. So many such details are looked at. */
    private static final double TINY = 1e-4;

    private static final int MAX_TINY = 10_000;

    private PowerLaws() {}

    /** The details that are not part of a power law at one of the switches or singular points. */
    static List<Detail> without(Features found, Box domain) {
        List<Detail> details = new ArrayList<>(found.details());
        List<Box> tiny = details.stream()
                .map(Detail::box)
                .filter(box -> IntStream.range(0, box.dimension())
                        .anyMatch(axis -> box.width(axis) < TINY * domain.width(axis)))
                .limit(MAX_TINY)
                .toList();
        for (Features.Switch line : found.switches()) {
            int axis = line.axis();
            ToDoubleFunction<Box> distance = box -> box.distance(axis, line.position()) / domain.width(axis);
            if (tiny.stream().anyMatch(box -> distance.applyAsDouble(box) < TINY)) {
                remove(details, domain, 1 << axis, distance);
            }
        }
        for (Features.SingularPoint point : found.points()) {
            remove(details, domain, -1, box -> {
                double most = 0;
                for (int axis = 0; axis < box.dimension(); axis++) {
                    most = Math.max(most, box.distance(axis, point.position()[axis]) / domain.width(axis));
                }
                return most;
            });
        }
        return details;
    }

    private static void remove(List<Detail> details, Box domain, int axes, ToDoubleFunction<Box> distance) {
        double[] weights = new double[SHELLS + 1];
        int[] shells = new int[details.size()];
        Arrays.fill(shells, -1);
        for (int i = 0; i < shells.length; i++) {
            Box box = details.get(i).box();
            double weight = details.get(i).bounds().detail();
            double size = 0;
            for (int axis = 0; axis < box.dimension(); axis++) {
                weight *= box.width(axis) / domain.width(axis);
                size = Math.max(size, (axes >> axis & 1) * box.width(axis) / domain.width(axis));
            }
            double apart = distance.applyAsDouble(box);
            if (size >= BELONGS * apart) {
                shells[i] = (int) Math.min(SHELLS - 1, Math.max(0, -Math.log(apart + size) / Math.log(SHELL)));
                weights[shells[i]] += weight;
            }
        }
        int end = SHELLS - 1;
        while (end > 0 && weights[end] == 0) {
            end--;
        }
        // The innermost shells are cut short by rounding, so a law that ends in them has no scale that matters.
        int innermost = end;
        while (end > 0
                && (end >= innermost - 1
                        || !(weights[end - 1] < weights[end] / FALL && weights[end] >= weights[end + 1] / 4))) {
            end--;
        }
        if (innermost < 4) {
            return;
        }
        int kept = 0;
        for (int i = 0; i < shells.length; i++) {
            if (shells[i] <= end) {
                details.set(kept++, details.get(i));
            }
        }
        details.subList(kept, shells.length).clear();
    }
}
