package iga.cli.wave;

import iga.api.result.Motion;
import java.util.ArrayList;
import java.util.List;

/**
 * The energy and the probes over time, for a picture. A long run is cut into stretches, of which each keeps only its
 * lowest and its highest value: taking every n-th step would show oscillations that are not there.
 */
public final class History implements WaveReport.Watcher {
    /** More than a picture has columns of pixels. */
    private static final int STRETCHES = 2000;

    /** A value at a time. */
    public record Point(double time, double value) {}

    /** The energy first. Each stretch has two places, for its extremes in the order of their times. */
    private final List<List<Point>> curves = new ArrayList<>();

    @Override
    public void see(long step, Motion motion) {
        double[] probes = motion.probes();
        int place = 2 * (int) (step / (motion.steps() / STRETCHES + 1));
        for (int quantity = 0; quantity <= probes.length; quantity++) {
            if (step == 0) {
                curves.add(new ArrayList<>());
            }
            keep(
                    curves.get(quantity),
                    place,
                    new Point(motion.time(), quantity == 0 ? motion.energy() : probes[quantity - 1]));
        }
    }

    private static void keep(List<Point> curve, int place, Point point) {
        if (curve.size() == place) {
            curve.addAll(List.of(point, point));
            return;
        }
        Point first = curve.get(place);
        Point second = curve.get(place + 1);
        Point low = first.value < second.value ? first : second;
        Point high = first.value < second.value ? second : first;
        if (point.value < low.value || point.value > high.value) {
            curve.set(place, point.value < low.value ? high : low);
            curve.set(place + 1, point);
        }
    }

    /** Returns the energy, in the order of time. */
    public List<Point> energy() {
        return curves.get(0);
    }

    /** Returns the same for the displacement at each probe. */
    public List<List<Point>> probes() {
        return curves.subList(1, curves.size());
    }
}
