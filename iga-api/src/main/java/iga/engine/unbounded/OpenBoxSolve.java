package iga.engine.unbounded;

import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Boundary;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.result.Spectrum;
import iga.api.result.ToleranceException;
import iga.api.spi.Mesh;
import iga.engine.refine.MeshLimit;
import iga.engine.refine.Spacing;
import iga.engine.refine.acceptance.ErrorEstimate;
import iga.engine.refine.acceptance.EstimatedSpectrum;
import iga.engine.solve.plan.Breakpoints;
import iga.linalg.Bisection;
import iga.linalg.Tensors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Meets a tolerance on an infinite box for a problem that does not separate. A rough solve shows how high the modes
 * wanted lie, and the box is cut where they have died away. Holding the cuts at zero raises every eigenvalue, and
 * leaving them free lowers it, so the difference between the two bounds what the cuts cost.
 */
final class OpenBoxSolve {
    /** In 2D and in 3D, modes that reach further than so many widths of the well are not sought. */
    private static final double[] MAX_REACH = {1e4, 300};

    /** Valleys are sought so many times further out, where the tail of a well has faded. */
    private static final double BEYOND_REACH = 100;

    /** By then, their squares must have decayed by this power of e, which is enough for twelve digits. */
    private static final double MAX_FOLDS = 32;

    /** The box of a rough solve is cut after so many folds. */
    private static final double SURVEY_FOLDS = 8;

    /** Its degree in 2D and in 3D. No Gauss point of an odd one lies in the middle of an element, where a pole may be. */
    private static final int[] SURVEY_DEGREE = {5, 3};

    /** Its elements each hold so many radians of a wave, and there are a few more. */
    private static final double RADIANS = 1.5;

    private static final int SPARE_ELEMENTS = 4;

    /** Modes are counted on meshes that are each so many times finer than the one before. */
    private static final double FINER = 1.3;

    /** A rough mesh may have this share of the greatest size, since several are solved before the refinement. */
    private static final double SURVEY_SHARE = 0.25;

    /** Its matrices are factored, for which each unknown counts so many times in 2D and in 3D. */
    private static final double[] FACTORING_WEIGHT = {1, 2};

    /** A mesh that is too large is made coarser in steps of this ratio, down to this share of its elements on each axis. */
    private static final double COARSER = 0.95;

    private static final double COARSEST = 0.5;

    /** The cuts aim at this share of the tolerance. The decay is a guess, which a narrow oblique valley can spoil. */
    private static final double SHARE_FOR_CUTS = 1e-3;

    /** If they cost too much, the folds are doubled, in so many tries at most. */
    private static final int MAX_TRIES = 3;

    /** Below a continuum, the rough solve works up from so many modes, since there may be few. */
    private static final int FIRST_MODES = 12;

    private final Method method;
    private final Ends.Solver regular;
    private final double tolerance;
    private final BoxCore core;
    private final Problem problem;
    private final List<String> notes = new ArrayList<>();
    private final List<OpenFace> faces = new ArrayList<>();

    /** The method of the rough solves, but for its mesh. */
    private Method roughMethod;

    /** The energy above which modes are not sought, and the face that sets it. */
    private double ceiling = Double.POSITIVE_INFINITY;

    private OpenFace limiting;

    /** Where the continuous spectrum begins, if that is known. */
    private double continuum = Double.POSITIVE_INFINITY;

    /** Whether a valley that the slices miss runs to infinity below the ceiling that they give. */
    private boolean valley;

    /** How far below the ceiling a mode may lie that the count has missed. */
    private double countingError;

    /** So many eigenvalues are known to lie below the ceiling. */
    private long found;

    /** The first solver takes finite boxes, and the second takes any problem. */
    OpenBoxSolve(Problem asked, Method method, Ends.Solver regular, Ends.Solver any) {
        this.method = method;
        this.regular = regular;
        tolerance = method.tolerance().orElseThrow();
        core = new BoxCore(asked);
        SingularFaces finite = SingularFaces.of(Boxes.moved(asked, core.finitePart(), Boxes.conditions(asked)), method);
        notes.addAll(finite.notes());
        List<Boundary> conditions = Boxes.conditions(finite.problem());
        Slices slices = new Slices(core, Boxes.moved(asked, asked.box(), conditions));
        for (int index = 0; index < conditions.size(); index++) {
            Interval extent = asked.box().get(index / 2);
            if (Double.isInfinite(index % 2 == 0 ? extent.start() : extent.end())) {
                OpenFace face = new OpenFace(core, slices, index / 2, index % 2);
                faces.add(face);
                if (conditions.get(index).kind() != Boundary.Kind.DIRICHLET) {
                    notes.add("the operator is singular at " + face.place() + ": " + conditions.get(index)
                            + " cannot hold there, so the solution of finite energy (Friedrichs) was taken");
                }
                conditions.set(index, Boundary.dirichlet());
            }
        }
        problem = Boxes.moved(asked, asked.box(), conditions);
        roughMethod = core.withJumps(
                Method.defaults()
                        .withDegree(SURVEY_DEGREE[asked.dimension() - 2])
                        .withSolver(method.solver()),
                method);
        limiting = faces.get(0);
        for (OpenFace face : faces) {
            continuum = face.settles() ? Math.min(continuum, face.limit(any)) : continuum;
        }
        findCeiling();
        double withoutValleys = ceiling;
        for (OpenFace face : faces) {
            double far = face.position(BEYOND_REACH * maxReach(face.axis));
            Valleys.lowest(core, slices, face.axis, far, withoutValleys).ifPresent(lowest -> {
                valley = true;
                face.follow(lowest, maxReach(face.axis));
            });
        }
        if (valley) {
            findCeiling();
        }
        continuum = limiting.settles() && !valley ? continuum : Double.POSITIVE_INFINITY;
    }

    private void findCeiling() {
        ceiling = Double.POSITIVE_INFINITY;
        for (OpenFace face : faces) {
            double own = face.ceiling(MAX_FOLDS, maxReach(face.axis));
            limiting = own < ceiling ? face : limiting;
            ceiling = Math.min(ceiling, own);
        }
    }

    private double maxReach(int axis) {
        double centre = core.centre().position()[axis];
        return MAX_REACH[core.dimension - 2] * core.centre().widths()[axis]
                + core.basins.stream()
                        .mapToDouble(basin -> Math.abs(basin.position()[axis] - centre))
                        .max()
                        .orElseThrow();
    }

    Spectrum solve(Modes modes) {
        boolean maybeFew = Double.isFinite(continuum) || valley;
        if (!maybeFew) {
            ModeCount.requireFewEnough(modes);
        }
        long wanted = maybeFew ? Math.min(modes.last(), FIRST_MODES) : modes.last();
        // The box for half the well's depth is small, and often holds all the modes wanted.
        Survey survey =
                survey(modes, wanted, Math.min(guess(wanted), Math.min(ceiling, lowestLevel() / 2 + ceiling / 2)));
        if (core.dimension == 2) {
            // A small mesh is factored, and so must larger ones be: iterations crawl among the modes of a wide box.
            roughMethod = roughMethod.withSolver(survey.solved.method().solver());
        }
        while (survey.bound() < modes.last() && (survey.bound() >= wanted || survey.energy < ceiling)) {
            boolean more = survey.bound() >= wanted;
            if (!canFinish(modes)) {
                throw tooLarge(modes);
            }
            if (more) {
                // Once the mesh can grow no more, only the number that was asked for is worth a try.
                wanted = survey.coarsened ? modes.last() : Math.min(modes.last(), 2 * wanted);
            }
            survey = survey(modes, wanted, more ? guess(wanted) : ceiling);
        }
        survey = survey.bound() < modes.last() ? recount(modes, survey) : survey;
        int bound = (int) Math.min(modes.last(), survey.bound());
        if (bound < modes.last()) {
            if (!limiting.isSlow()) {
                throw new IllegalArgumentException("towards " + limiting.place() + " it is the diffusion or the density"
                        + " that confines the modes, and not the potential; an infinite axis then needs a problem that"
                        + " separates, so give a finite interval");
            }
            notes.add(ModeCount.warningOrRefusal(modes, shortage(bound)));
        }
        if (core.searched < (bound < modes.last() ? ceiling : survey.values[bound - 1])) {
            notes.add(ModeCount.unsearched(core.searched));
        }
        return bound == 0 ? restate(survey.solved, survey.box, 0) : refine(Modes.range(modes.first(), bound), survey);
    }

    /** Whether a mesh within the limit could either hold the modes, or show that there are no more than were found. */
    private boolean canFinish(Modes modes) {
        return grid(modes.last(), guess(modes.last())).fits(COARSEST, modes.last())
                || grid(found + 1, ceiling).fits(FINER, found + 1);
    }

    /** The energy at which an infinite axis holds as many half waves as a bowl needs for so many modes. */
    private double guess(long modes) {
        double halfWaves = OpenSolve.halfWaves(modes, core.dimension);
        return Bisection.least(
                energy -> energy >= ceiling || Tensors.largestSize(phases(energy)) >= Math.PI * halfWaves);
    }

    private double lowestLevel() {
        return faces.stream().mapToDouble(OpenFace::lowestLevel).min().orElseThrow();
    }

    private double[] phases(double energy) {
        double[] phases = new double[core.dimension];
        faces.forEach(face -> phases[face.axis] += face.phase(energy));
        return phases;
    }

    private CutBox cut(double energy, double folds) {
        List<Interval> extents = new ArrayList<>(problem.box());
        for (OpenFace face : faces) {
            double reach = face.reach(energy, folds);
            // The levels of the slices come from a coarse grid, so no well that is deep enough is left to them.
            for (BoxCore.Basin well : core.basins.subList(1, core.basins.size())) {
                double distance = (2 * face.side - 1)
                        * (well.position()[face.axis] - core.centre().position()[face.axis]);
                double past = distance + Math.sqrt(folds) * well.widths()[face.axis];
                reach = well.bottom() < energy && Double.isFinite(past) ? Math.max(reach, past) : reach;
            }
            double edge = face.position(Math.min(reach, 2 * maxReach(face.axis)));
            Interval extent = extents.get(face.axis);
            extents.set(
                    face.axis, face.side == 0 ? Interval.of(edge, extent.end()) : Interval.of(extent.start(), edge));
        }
        return new CutBox(core, extents, axis -> faces.stream().anyMatch(face -> face.axis == axis && face.settles()));
    }

    /**
     * A rough solve on the box for some energy. Its values are upper bounds, and so many of them lie below the ceiling. If
     * its mesh was coarsened to fit the limit, it cannot show that there are no more.
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Survey(double energy, CutBox box, Spectrum solved, double[] values, long bound, boolean coarsened) {}

    /** One solve for so many modes, on a mesh that follows the waves of some energy as far as the limit allows. */
    private Survey survey(Modes asked, long modes, double energy) {
        Grid grid = grid(modes, energy);
        for (double scale = 1; scale >= COARSEST; scale *= COARSER) {
            if (grid.fits(scale, modes)) {
                return solveOn(grid, scale, modes);
            }
        }
        throw tooLarge(asked);
    }

    /** The box for some energy, the method on it, and the elements that each axis needs. */
    private record Grid(double energy, CutBox box, Method method, List<Spacing> spacings) {
        Mesh[] meshes(double scale) {
            return spacings.stream()
                    .map(spacing -> spacing.mesh(scale, segment -> 1))
                    .toArray(Mesh[]::new);
        }

        /** Every survey passes this test, which is what ends the search for modes. */
        boolean fits(double scale, long modes) {
            int degree = SURVEY_DEGREE[spacings.size() - 2];
            double unknowns = FACTORING_WEIGHT[spacings.size() - 2];
            double points = 1;
            Mesh[] meshes = meshes(scale);
            for (int axis = 0; axis < meshes.length; axis++) {
                unknowns *= meshes[axis].elements()
                        + (degree - 1.0) * spacings.get(axis).joints().elements();
                points *= meshes[axis].elements() * (degree + 1.0);
            }
            return MeshLimit.share(unknowns, points, modes) <= SURVEY_SHARE;
        }
    }

    private Grid grid(long modes, double energy) {
        CutBox box = cut(energy, SURVEY_FOLDS);
        double[] phases = phases(energy);
        List<Spacing> spacings = new ArrayList<>();
        Problem held = box.holding(problem, Boundary.dirichlet());
        Method rough = box.adapted(roughMethod);
        double waveNumber = Math.sqrt(Math.max(0, energy - lowestLevel())
                / core.mobility(core.centre().position()));
        for (int axis = 0; axis < phases.length; axis++) {
            double phase = core.isInfinite(axis)
                    ? phases[axis]
                    : waveNumber * problem.box().get(axis).length();
            double count = box.leastElements(axis) + Math.min(phase, Math.PI * modes) / RADIANS;
            count += SPARE_ELEMENTS * (1 + roughMethod.breaks(axis).size());
            spacings.add(graded(new Breakpoints(held, axis, rough.breaks(axis)).withShare(1), count));
        }
        return new Grid(energy, box, rough, spacings);
    }

    /** At least so many elements, which grow gradually from those of a short segment: a mode reaches beyond its well. */
    private static Spacing graded(Mesh joints, double count) {
        Spacing spacing = new Spacing(joints, 0);
        spacing = spacing.atMost(spacing.length() / Math.min(Math.floor(count), MeshLimit.MAX_AXIS_ELEMENTS));
        for (int segment = 1; segment < joints.elements() - 1; segment++) {
            spacing = spacing.atMost(joints.width(segment) / 2, joints.point(segment), joints.point(segment + 1));
        }
        return spacing;
    }

    private Survey solveOn(Grid grid, double scale, long modes) {
        Problem held = grid.box.holding(problem, Boundary.dirichlet());
        Spectrum solved = regular.solve(held, grid.method.withMeshes(grid.meshes(scale)), Modes.lowest(modes + 1));
        double[] values = solved.eigenvalues();
        long bound = Arrays.stream(values).filter(value -> value < ceiling).count();
        found = Math.max(found, bound);
        return new Survey(grid.energy, grid.box, solved, values, bound, scale < 1);
    }

    private IllegalArgumentException tooLarge(Modes asked) {
        return new IllegalArgumentException(
                "modes " + asked + ": to find so many eigenvalues, or to show that there are"
                        + " fewer, needs a larger mesh than a tolerance may choose; "
                        + (found > 0
                                ? "there are at least " + found + ", so name no more than those"
                                : "name fewer, or give a finite box"));
    }

    /** Repeats a survey that ran out of modes on finer meshes, until two agree on their number. */
    private Survey recount(Modes asked, Survey first) {
        Grid grid = grid(first.values.length - 1, first.energy);
        Survey survey = first;
        for (int step = 1; step <= ModeCount.MAX_STEPS; step++) {
            double scale = Math.pow(FINER, step);
            if (first.coarsened || !grid.fits(scale, survey.bound() + 1)) {
                throw tooLarge(asked);
            }
            Survey finer = solveOn(grid, scale, survey.bound());
            if (finer.bound() == survey.bound()) {
                int last = (int) Math.max(0, finer.bound() - 1);
                countingError = ErrorEstimate.SAFETY * Math.abs(finer.values[last] - survey.values[last]);
                return finer;
            }
            survey = finer;
        }
        throw ModeCount.unsteady();
    }

    private Spectrum refine(Modes modes, Survey survey) {
        double folds = -Math.log(SHARE_FOR_CUTS * tolerance);
        for (int tries = 1; ; tries++, folds *= 2) {
            CutBox box = cut(survey.values[(int) modes.last() - 1], folds);
            EstimatedSpectrum estimated;
            try {
                Spectrum held = regular.solve(box.holding(problem, Boundary.dirichlet()), box.adapted(method), modes);
                estimated = withCuts(held, box, survey);
            } catch (ToleranceException shortfall) {
                throw restate(shortfall, withCuts(shortfall.best(), box, survey), box);
            }
            if (estimated.worstEstimate() <= tolerance) {
                return restate(estimated, box, modes.last());
            }
            if (tries == MAX_TRIES) {
                String reason = "the modes do not die away towards infinity, as if they lay in a continuous spectrum";
                throw restate(estimated.shortfall(tolerance, reason), estimated, box);
            }
        }
    }

    /** Adds to each estimate how far the eigenvalue falls when the cuts are left free. */
    private EstimatedSpectrum withCuts(Spectrum held, CutBox box, Survey survey) {
        Modes modes = Modes.range(held.first(), held.last());
        Spectrum free = regular.solve(box.holding(problem, Boundary.neumann()), held.method(), modes);
        double[] estimates = new double[(int) held.count()];
        for (long mode = held.first(); mode <= held.last(); mode++) {
            double scale =
                    Math.max(Math.abs(held.eigenvalue(mode)), ErrorEstimate.scale(survey.values, (int) mode - 1) / 2);
            estimates[(int) (mode - held.first())] = held.errorEstimate(mode).orElseThrow()
                    + Math.abs(held.eigenvalue(mode) - free.eigenvalue(mode)) / scale;
        }
        return new EstimatedSpectrum(held, modes, estimates, false);
    }

    private String shortage(long bound) {
        if (Double.isFinite(continuum)) {
            return ModeCount.belowContinuum(bound, continuum)
                    + String.format(
                            Locale.ROOT, ", but for any within %.0e of it", continuum - ceiling + countingError);
        }
        String reason = valley ? "a valley of the potential runs" : "the coefficients do not settle";
        return ModeCount.belowLevel(bound, ceiling - countingError, reason + " towards " + limiting.place());
    }

    private ToleranceException restate(ToleranceException shortfall, Spectrum best, CutBox box) {
        return new ToleranceException(String.valueOf(shortfall.getMessage()), restate(best, box, best.last()));
    }

    private Spectrum restate(Spectrum solved, CutBox box, long last) {
        Method used = solved.method().withMeshes(box.inX(solved.method().meshes()));
        return new RestatedSpectrum(solved, problem, used, notes, box::onWhole, last, continuum);
    }
}
