package iga.engine.coefficient;

import iga.api.problem.Interval;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * Where the coefficients of an axis are smooth. The axis is bisected until polynomials give them to rounding on every
 * piece. Pieces shrink towards a jump, a kink or a singularity, which is how one is found.
 */
public final class SmoothnessAnalysis {
    /** Off centre, so that a kink at a round number never hides on the border between two pieces. */
    private static final double SPLIT = 0.4871203597;

    /** Pieces narrower than this share of the axis point at roughness. */
    private static final double NARROW = 0x1p-16;

    /** Points closer than this, relative to their distance from 0, are one point: a mesh could not subdivide them. */
    private static final double DISTINCT = 1e-10;

    private static final int MAX_PIECES = 20_000;
    private static final int MAX_ROUNDS = 3;
    private static final int SERIES_SAMPLES = 256;
    private static final int SERIES_TERMS = 64;

    private final Interval interval;
    private final List<Profile> varying = new ArrayList<>();
    private final List<Samples> samples = new ArrayList<>();
    private final NavigableSet<Double> roughPoints = new TreeSet<>();
    private final NavigableSet<Double> borders = new TreeSet<>();
    private final double energyUnit;

    /**
     * Surveys the profiles of an axis, given as diffusion, potential and density.
     *
     * @param breaks points already known to be rough
     * @param sampleCount a multiple of 64; a feature narrower than the spacing of so many points may be missed
     */
    public SmoothnessAnalysis(Interval interval, List<Profile> profiles, List<Double> breaks, int sampleCount) {
        this.interval = interval;
        for (Profile profile : profiles) {
            if (!profile.isConstant()) {
                varying.add(profile);
                samples.add(new Samples(profile, interval, sampleCount));
            }
        }
        Profile diffusion = profiles.get(0);
        double typicalDiffusion =
                diffusion.isConstant() ? diffusion.at(0) : samples.get(0).typicalSize();
        energyUnit = typicalDiffusion / interval.length() / interval.length();
        NavigableSet<Double> cuts = new TreeSet<>(breaks);
        cuts.add(interval.start());
        cuts.add(interval.end());
        for (int round = 1; partition(cuts, round < MAX_ROUNDS); round++) {
            cuts.addAll(roughPoints);
        }
    }

    /** Cuts each stretch into smooth pieces, and tells whether that turned up new rough points. */
    private boolean partition(NavigableSet<Double> cuts, boolean seek) {
        int known = roughPoints.size();
        List<Double> points = new ArrayList<>(cuts);
        borders.clear();
        borders.addAll(cuts);
        for (int s = 1; s < points.size(); s++) {
            double from = points.get(s - 1);
            double to = points.get(s);
            // The value at a cut belongs to one side at most, so each stretch is sampled from just inside.
            List<Double> found = new ArrayList<>(List.of(from + resolution(from) / 100));
            bisect(found.get(0), to - resolution(to) / 100, found);
            if (seek && found.size() < MAX_PIECES) {
                collectRoughPoints(found, from, to);
            }
            double previous = from;
            for (double border : found) {
                if (border - previous > resolution(border) && to - border > resolution(border)) {
                    borders.add(border);
                    previous = border;
                }
            }
        }
        return roughPoints.size() > known;
    }

    /** The least distance from a point at which a mesh can have another. */
    public double resolution(double x) {
        return Math.min(1e-3 * interval.length(), Math.max(DISTINCT * Math.abs(x), 1e-14 * interval.length()));
    }

    private void bisect(double from, double to, List<Double> found) {
        boolean atomic = to - from <= Math.max(4 * Math.ulp(to), 1e-17 * interval.length());
        if (atomic || found.size() >= MAX_PIECES || isSmoothBetween(from, to)) {
            found.add(to);
        } else {
            double middle = from + SPLIT * (to - from);
            bisect(from, middle, found);
            bisect(middle, to, found);
        }
    }

    private boolean isSmoothBetween(double from, double to) {
        for (int i = 0; i < samples.size(); i++) {
            double floor = varying.get(i).role() == Role.POTENTIAL ? energyUnit : 0;
            if (!samples.get(i).isSmoothBetween(from, to, floor)) {
                return false;
            }
        }
        return true;
    }

    /** Each run of narrow pieces holds a rough point, in or beside its narrowest piece. */
    private void collectRoughPoints(List<Double> found, double from, double to) {
        double narrow = NARROW * interval.length();
        double least = narrow;
        double centre = 0;
        for (int i = 1; i <= found.size(); i++) {
            double width = i < found.size() ? found.get(i) - found.get(i - 1) : narrow;
            if (width < least) {
                least = width;
                centre = found.get(i) - width / 2;
            } else if (width >= narrow && least < narrow) {
                double margin = Math.max(4 * least, resolution(centre));
                if (centre - from > margin && to - centre > margin) {
                    roughPoints.add(roundest(centre, 2 * least));
                }
                least = narrow;
            }
        }
    }

    /** The number with the fewest decimal digits within a distance: a jump found near 0.3 is at 0.3. */
    private static double roundest(double x, double distance) {
        double candidate = 0;
        for (int digits = 1; Math.abs(candidate - x) > distance; digits++) {
            candidate = new BigDecimal(x).round(new MathContext(digits)).doubleValue();
        }
        return candidate;
    }

    /** The jumps, kinks and singularities inside the axis, other than the given breaks. */
    public NavigableSet<Double> roughPoints() {
        return Collections.unmodifiableNavigableSet(roughPoints);
    }

    /** The borders of the smooth pieces: the ends, breaks and rough points among them. */
    public NavigableSet<Double> borders() {
        return Collections.unmodifiableNavigableSet(borders);
    }

    /** The width of the narrowest smooth piece. */
    public double finestPiece() {
        double least = interval.length();
        double previous = Double.NEGATIVE_INFINITY;
        for (double border : borders) {
            least = Math.min(least, border - previous);
            previous = border;
        }
        return least;
    }

    /** The largest |f' / f| of the diffusion and the density. */
    public double relativeSlope() {
        double most = 0;
        for (int i = 0; i < samples.size(); i++) {
            if (varying.get(i).role() != Role.POTENTIAL) {
                most = Math.max(most, samples.get(i).relativeSlope());
            }
        }
        return most;
    }

    /** How far from an end the operator is smooth and regular; 0 if it is not so at the end itself. */
    public double smoothReach(boolean upper) {
        double end = upper ? interval.end() : interval.start();
        Double next = upper ? borders.lower(end) : borders.higher(end);
        double reach = next == null ? 0 : Math.abs(next - end);
        for (int i = 0; i < samples.size(); i++) {
            Profile profile = varying.get(i);
            double value = profile.unchecked(end);
            double inside = profile.unchecked(end + (upper ? -1 : 1) * resolution(end) / 100);
            double size = Math.max(Math.abs(inside), samples.get(i).typicalSize());
            boolean degenerate = profile.role() != Role.POTENTIAL && !(value > 1e-12 * size);
            if (degenerate || !(Math.abs(value - inside) <= 1e-6 * Math.max(size, 1e-300))) {
                return 0;
            }
        }
        return reach;
    }

    /** The terms h^m f^(m) / m! of a profile at an end whose {@link #smoothReach} is positive. */
    public double[] series(Profile profile, boolean upper, double h, int order) {
        double end = upper ? interval.end() : interval.start();
        double[] series = new double[order + 1];
        if (!profile.isConstant()) {
            // The wider the fit, the less differentiation magnifies its rounding. It stops short of any jump.
            double least = smoothReach(upper) * (1 - 1e-6);
            double reach = Math.min(interval.length() * (1 - 1e-6), 4 * least);
            Chebyshev fit = fitFrom(profile, end, upper ? -reach : reach);
            while (reach > least && !fit.isResolvedByHalf()) {
                reach = Math.max(least, 0.7 * reach);
                fit = fitFrom(profile, end, upper ? -reach : reach);
            }
            series = fit.taylor(upper, h, order);
        }
        series[0] = profile.at(end);

        return series;
    }

    private static Chebyshev fitFrom(Profile profile, double end, double reach) {
        return new Chebyshev(
                profile, Math.min(end, end + reach), Math.max(end, end + reach), SERIES_SAMPLES, SERIES_TERMS);
    }

    /** Whether the coefficients continue smoothly from the upper end into the lower. */
    public boolean joinsSmoothly() {
        double h = Math.min(smoothReach(false), smoothReach(true)) / 8;
        for (int i = 0; i < samples.size() && h > 0; i++) {
            double[] lower = series(varying.get(i), false, h, 4);
            double[] upper = series(varying.get(i), true, h, 4);
            double size = Math.max(Math.abs(lower[0]), samples.get(i).typicalSize());
            for (int m = 0; m < lower.length; m++) {
                if (Math.abs(lower[m] - upper[m]) > 1e-9 * Math.max(size, 1e-300)) {
                    return false;
                }
            }
        }
        return h > 0;
    }
}
