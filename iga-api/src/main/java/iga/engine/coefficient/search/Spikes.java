package iga.engine.coefficient.search;

import iga.api.problem.Bounds;
import iga.engine.coefficient.search.Features.Detail;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * Looks between two switches that are so close together that they count as one. No mesh can have what lies there. The
 * bounds across them prove nothing, since those of floor(2 x) - 2 floor(x) or (x &lt; 1) + (x &gt; 1) are too wide at a
 * single switch, so only values count.
 */
final class Spikes {
    /** Near 0 so many bisections reach the least double. */
    private static final int MAX_BOXES = 5000;

    /** On fewer doubles than this, a value that is too low may come from switches that differ only by rounding. */
    private static final int LEAST_ULPS = 8;

    /** The trend beside the line is taken over so many times its length, in which even a low power doubles. */
    private static final double FURTHER = 1e3;

    private Spikes() {}

    /** The part of a short line across a switch that departs most from the values beside it, as a slab of the domain. */
    static Optional<Detail> on(BoxFunction function, Box line, int axis, Box domain) {
        // At an end of the domain there is only one side.
        double below = function.at(line.lower()[axis] > domain.lower()[axis] ? line.lower() : line.upper());
        double above = function.at(line.upper()[axis] < domain.upper()[axis] ? line.upper() : line.lower());
        // A function that falls like a power towards the switch changes more just outside the line than on it.
        Box longer = line.widened(FURTHER, domain);
        double trend = Math.max(
                longer.lower()[axis] < line.lower()[axis] ? Math.abs(function.at(longer.lower()) - below) : 0,
                longer.upper()[axis] > line.upper()[axis] ? Math.abs(function.at(longer.upper()) - above) : 0);
        trend = Double.isFinite(trend) ? trend : 0;
        Bounds sides = Bounds.of(below, above);
        Detail worst = null;
        double greatest = 0;
        Deque<Box> boxes = new ArrayDeque<>(List.of(line));
        for (int count = 0; count < MAX_BOXES && !boxes.isEmpty(); count++) {
            Box box = boxes.remove();
            Bounds bounds = function.estimate(box);
            if (Math.max(excess(bounds.low(), sides), excess(bounds.high(), sides)) <= trend) {
                continue;
            }
            double value = function.at(box.centre());
            double excess = excess(value, sides);
            if (bounds.detail() > excess / 2 && box.canSplit(axis)) {
                boxes.addAll(box.halves(axis));
            } else if (excess > trend && excess * box.width(axis) > greatest) {
                greatest = excess * box.width(axis);
                boolean certain = box.width(axis) > LEAST_ULPS * Math.ulp(box.middle(axis));
                double low = certain ? Math.min(value, sides.low()) : sides.low();
                worst = new Detail(
                        domain.with(axis, box.lower()[axis], box.upper()[axis]).widened(2, domain),
                        -1,
                        new Bounds(low, low + 2 * excess, excess, false),
                        false);
            }
        }
        return Optional.ofNullable(worst);
    }

    private static double excess(double value, Bounds sides) {
        return Math.max(0, Math.max(sides.low() - value, value - sides.high()));
    }
}
