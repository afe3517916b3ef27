package iga.engine.coefficient;

import iga.api.problem.Bounds;
import iga.api.problem.Interval;
import iga.engine.coefficient.search.Box;
import iga.engine.coefficient.search.FeatureSearch;
import iga.engine.coefficient.search.Features;
import iga.linalg.arithmetic.Decimals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.DoubleStream;

/**
 * Where the coefficients of an axis are smooth. The axis is bisected until polynomials give them to rounding on every
 * piece. Pieces shrink towards a jump, a kink or a singularity, which is how one is found in a
 * function that can only be sampled. One that knows its bounds is first searched for its {@link Features}.
 */
public final class SmoothnessAnalysis {
    /** Off centre, so that a kink at a round number never hides on the border between two pieces. */
    private static final double SPLIT = 0.4871203597;

    /** Pieces narrower than this share of the axis point at roughness. */
    private static final double NARROW = 0x1p-16;

    /** Points closer than this, relative to their distance from 0, are one point: a mesh could not subdivide them. */
    private static final double DISTINCT = 1e-10;

    /** Near 0 the same holds for this share of the axis, so that grading ends after some fifty halvings. */
    private static final double DISTINCT_NEAR_ZERO = 1e-14;

    /** An axis far from 0 must still have room for a mesh, so the resolution is at most this share of it. */
    private static final double COARSEST_RESOLUTION = 1e-3;

    /** One-sided values are taken this share of the resolution from a cut. */
    private static final double JUST_INSIDE = 0.01;

    /** Bisection stops at this share of the axis, which is below its rounding, or at a few ulps. */
    private static final double ATOMIC = 1e-17;

    /** A coefficient that needs more pieces is noise. The mesh is then left to find its features. */
    private static final int MAX_PIECES = 20_000;

    /** A rough point can hide another beside it, which the next round finds. More than two that close are rare. */
    private static final int MAX_ROUNDS = 3;

    /** A diffusion or density this small beside its typical size is zero but for rounding, as cos(pi / 2) is. */
    private static final double VANISHING = 1e-12;

    /** A value at an end that differs by this share from the one just inside is a jump or a singularity. */
    private static final double DISCONTINUOUS = 1e-6;

    /** A diffusion or density whose logarithm could change by more than this across a piece has a zero nearby. */
    private static final double STEEP = 30;

    /** A series at an end is a least-squares fit of so many terms to four times as many samples. */
    private static final int SERIES_TERMS = 64;

    private static final int SERIES_SAMPLES = 4 * SERIES_TERMS;

    /** With four times the terms of a piece's polynomial, that fit may reach four times as far. */
    private static final double SERIES_REACH = 4;

    /** A fit that is not resolved is tried again on this share of its width. */
    private static final double SERIES_SHRINK = 0.7;

    /** That fit stays clear of the far end of its piece, where the value may belong to the other side of a jump. */
    private static final double SHORT_OF_BORDER = 1 - 1e-6;

    /** So many derivatives are compared where a periodic axis closes. Higher ones drown in the fit's rounding. */
    private static final int JOINED_DERIVATIVES = 4;

    /** They are scaled to this share of the end pieces, and must then agree to the digits that the fit keeps. */
    private static final double JOINED_WIDTH = 1.0 / 8;

    private static final double JOINED = 1e-9;

    private final Interval interval;
    private final List<AxisCoefficient> varying = new ArrayList<>();
    private final List<Samples> samples = new ArrayList<>();
    private final List<Features> features = new ArrayList<>();
    private final NavigableSet<Double> roughPoints = new TreeSet<>();
    private final NavigableSet<Double> borders = new TreeSet<>();
    private final List<Double> knots = new ArrayList<>();
    private boolean knotsInDiffusion;
    private final AxisCoefficient diffusion;
    private final double typicalDiffusion;

    /** Whether each coefficient is judged by its size on a piece alone, and not by its typical size too. */
    private final boolean local;

    /**
     * Surveys the profiles of an axis, given as diffusion, potential and density.
     *
     * @param breaks points already known to be rough
     * @param sampleCount a multiple of 64; without bounds, a feature narrower than the spacing of so many points may be
     *     missed
     */
    public SmoothnessAnalysis(Interval interval, List<AxisCoefficient> profiles, List<Double> breaks, int sampleCount) {
        this(interval, profiles, breaks, sampleCount, false);
    }

    /** The same for coefficients that span many orders of magnitude, so that their small values matter too. */
    public static SmoothnessAnalysis ofWideRange(
            Interval interval, List<AxisCoefficient> profiles, List<Double> breaks, int sampleCount) {
        return new SmoothnessAnalysis(interval, profiles, breaks, sampleCount, true);
    }

    private SmoothnessAnalysis(
            Interval interval, List<AxisCoefficient> profiles, List<Double> breaks, int sampleCount, boolean local) {
        this.local = local;
        this.interval = interval;
        for (AxisCoefficient profile : profiles) {
            if (!profile.isConstant()) {
                varying.add(profile);
                samples.add(new Samples(profile, interval, sampleCount));
            }
        }
        diffusion = profiles.get(0);
        typicalDiffusion =
                diffusion.isConstant() ? diffusion.at(0) : samples.get(0).typicalSize();
        NavigableSet<Double> cuts = new TreeSet<>(breaks);
        cuts.add(interval.start());
        cuts.add(interval.end());
        cutAtSwitches(cuts);
        for (AxisCoefficient profile : varying) {
            for (double knot : profile.knots(interval.start(), interval.end())) {
                boolean inside = knot > interval.start() && knot < interval.end();
                if (inside
                        && cuts.subSet(knot - resolution(knot), knot + resolution(knot))
                                .isEmpty()) {
                    cuts.add(knot + 0.0);
                    knots.add(knot + 0.0);
                    knotsInDiffusion |= profile.equals(diffusion);
                }
            }
        }
        for (int round = 1; partition(cuts, round < MAX_ROUNDS); round++) {
            cuts.addAll(roughPoints);
        }
    }

    /** Adds the declared breaks and the switches to some cuts, unless the coefficients are smooth there after all. */
    private void cutAtSwitches(NavigableSet<Double> cuts) {
        Box whole = Box.of(List.of(interval));
        NavigableSet<Double> suspects = new TreeSet<>(cuts);
        for (int i = 0; i < varying.size(); i++) {
            AxisCoefficient profile = varying.get(i);
            double floor = local || profile.role() != Role.POTENTIAL ? 0 : longestWaveEnergy(typicalDiffusion);
            Features found = profile.bounds(whole).isEmpty()
                    ? Features.NONE
                    : FeatureSearch.in(profile, whole, List.of(profile.breaks()), floor, 1);
            features.add(found);
            samples.get(i).probe(found);
            found.switches().forEach(line -> suspects.add(line.position()));
            Arrays.stream(profile.breaks())
                    .filter(point -> whole.distance(0, point) == 0)
                    .forEach(suspects::add);
        }
        List<Double> points = List.copyOf(suspects);
        for (int i = 1; i < points.size() - 1; i++) {
            double point = points.get(i);
            double reach = Math.min(point - points.get(i - 1), points.get(i + 1) - point) / 2;
            if (cuts.subSet(point - resolution(point), point + resolution(point))
                            .isEmpty()
                    && (standsOut(point) || !isSmoothBetween(point - SPLIT * reach, point + reach))) {
                cuts.add(point);
                roughPoints.add(point);
            }
        }
    }

    /** Whether a value at one point differs from those beside it, as that of sign(x)^2 does. No rule may sample it. */
    private boolean standsOut(double point) {
        double step = JUST_INSIDE * resolution(point);
        return varying.stream().anyMatch(profile -> {
            Bounds beside = Bounds.of(profile.unchecked(point - step), profile.unchecked(point + step));
            return DoubleStream.of(Math.nextDown(point), point, Math.nextUp(point))
                    .map(profile::unchecked)
                    .anyMatch(value -> Double.isFinite(value)
                            && Math.max(beside.low() - value, value - beside.high()) > VANISHING * beside.magnitude());
        });
    }

    /** A potential matters only beside this. */
    private double longestWaveEnergy(double stiffness) {
        return stiffness / interval.length() / interval.length();
    }

    /** What the bounds of one of the profiles show; nothing if it has none. */
    public Features features(AxisCoefficient profile) {
        int index = varying.indexOf(profile);
        return index < 0 ? Features.NONE : features.get(index);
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
            List<Double> found = new ArrayList<>(List.of(from + JUST_INSIDE * resolution(from)));
            // The many stretches of a table share one allowance of pieces.
            int most = MAX_PIECES - (knots.isEmpty() ? 0 : borders.size() - cuts.size());
            bisect(found.get(0), to - JUST_INSIDE * resolution(to), found, most);
            if (seek && found.size() < most) {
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
        return Math.min(
                COARSEST_RESOLUTION * interval.length(),
                Math.max(DISTINCT * Math.abs(x), DISTINCT_NEAR_ZERO * interval.length()));
    }

    private void bisect(double from, double to, List<Double> found, int most) {
        boolean atomic = to - from <= Math.max(4 * Math.ulp(to), ATOMIC * interval.length());
        if (atomic || found.size() >= most || isSmoothBetween(from, to)) {
            found.add(to);
        } else {
            double middle = from + SPLIT * (to - from);
            bisect(from, middle, found, most);
            bisect(middle, to, found, most);
        }
    }

    private boolean isSmoothBetween(double from, double to) {
        for (int i = 0; i < samples.size(); i++) {
            double floor = local ? 0 : samples.get(i).typicalSize();
            if (varying.get(i).role() == Role.POTENTIAL) {
                double stiffness = local ? diffusion.unchecked(from / 2 + to / 2) : typicalDiffusion;
                floor = Math.max(floor, longestWaveEnergy(stiffness));
            }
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
                    roughPoints.add(Decimals.roundest(centre, 2 * least));
                }
                least = narrow;
            }
        }
    }

    /** The jumps, kinks and singularities inside the axis, other than the given breaks. */
    public NavigableSet<Double> roughPoints() {
        return Collections.unmodifiableNavigableSet(roughPoints);
    }

    /** The points at which the pieces of tables meet, other than the given breaks. */
    public List<Double> knots() {
        return Collections.unmodifiableList(knots);
    }

    /** Whether the diffusion has some of the {@link #knots}. */
    public boolean hasKnotsInDiffusion() {
        return knotsInDiffusion;
    }

    /** The borders of the smooth pieces: the ends, breaks, knots and rough points among them. */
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

    /** Whether the operator is smooth between its rough points and up to them, with no singular point nearby. */
    public boolean isRegular() {
        // Judged by local sizes, a zero of the diffusion or density nearby makes the pieces narrow too.
        return finestPiece() >= NARROW * interval.length()
                && (local
                        || (smoothReach(false) > 0
                                && smoothReach(true) > 0
                                && relativeSlope() * finestPiece() <= STEEP));
    }

    /** How far from an end the operator is smooth and regular; 0 if it is not so at the end itself. */
    public double smoothReach(boolean upper) {
        double end = upper ? interval.end() : interval.start();
        Double next = upper ? borders.lower(end) : borders.higher(end);
        double reach = next == null ? 0 : Math.abs(next - end);
        for (int i = 0; i < samples.size(); i++) {
            AxisCoefficient profile = varying.get(i);
            double value = profile.unchecked(end);
            double inside = profile.unchecked(end + (upper ? -1 : 1) * JUST_INSIDE * resolution(end));
            double size = Math.max(Math.abs(inside), samples.get(i).typicalSize());
            boolean degenerate = profile.role() != Role.POTENTIAL && !(value > VANISHING * size);
            if (degenerate || !(Math.abs(value - inside) <= DISCONTINUOUS * size)) {
                return 0;
            }
        }
        return reach;
    }

    /** The terms h^m f^(m) / m! of a profile at an end whose {@link #smoothReach} is positive. */
    public double[] series(AxisCoefficient profile, boolean upper, double h, int order) {
        double end = upper ? interval.end() : interval.start();
        double[] series = new double[order + 1];
        if (!profile.isConstant()) {
            // The wider the fit, the less differentiation magnifies its rounding. It stops short of any jump.
            double least = SHORT_OF_BORDER * smoothReach(upper);
            double reach = Math.min(SHORT_OF_BORDER * interval.length(), SERIES_REACH * least);
            Chebyshev fit = fitFrom(profile, end, upper ? -reach : reach);
            while (reach > least && !fit.isResolvedByHalf()) {
                reach = Math.max(least, SERIES_SHRINK * reach);
                fit = fitFrom(profile, end, upper ? -reach : reach);
            }
            series = fit.taylor(upper, h, order);
        }
        series[0] = profile.at(end);

        return series;
    }

    private static Chebyshev fitFrom(AxisCoefficient profile, double end, double reach) {
        return new Chebyshev(
                profile, Math.min(end, end + reach), Math.max(end, end + reach), SERIES_SAMPLES, SERIES_TERMS);
    }

    /** Whether the coefficients continue smoothly from the upper end into the lower. */
    public boolean joinsSmoothly() {
        double h = JOINED_WIDTH * Math.min(smoothReach(false), smoothReach(true));
        for (int i = 0; i < samples.size() && h > 0; i++) {
            double[] lower = series(varying.get(i), false, h, JOINED_DERIVATIVES);
            double[] upper = series(varying.get(i), true, h, JOINED_DERIVATIVES);
            double size = Math.max(Math.abs(lower[0]), samples.get(i).typicalSize());
            for (int m = 0; m < lower.length; m++) {
                if (Math.abs(lower[m] - upper[m]) > JOINED * size) {
                    return false;
                }
            }
        }
        return h > 0;
    }
}
