package iga.engine.unbounded;

import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Boundary;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.result.Spectrum;
import iga.api.result.ToleranceException;
import iga.api.spi.ComputationException;
import iga.engine.refine.acceptance.ErrorEstimate;
import iga.engine.refine.acceptance.EstimatedSpectrum;
import iga.engine.unbounded.endpoint.Continuum;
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

    /** By then, their squares must have decayed by this power of e, which is enough for twelve digits. */
    private static final double MAX_FOLDS = 32;

    /** The box of a rough solve is cut after so many folds. */
    private static final double SURVEY_FOLDS = 8;

    /** Its degree in 2D and in 3D. No Gauss point of an odd one lies in the middle of an element, where a pole may be. */
    private static final int[] SURVEY_DEGREE = {5, 3};

    /** Its elements each hold so many radians of a wave, and there are a few more. */
    private static final double RADIANS = 1.5;

    private static final int SPARE_ELEMENTS = 4;

    /** Modes are counted on meshes that are each so many times finer than the one before, and on so many at most. */
    private static final double FINER = 1.3;

    private static final int MAX_COUNTING_STEPS = 3;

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

    /** How far below the ceiling a mode may lie that the count has missed. */
    private double countingError;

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
            double own = face.ceiling(MAX_FOLDS, maxReach(face.axis));
            limiting = own < ceiling ? face : limiting;
            ceiling = Math.min(ceiling, own);
        }
        continuum = limiting.settles() ? continuum : Double.POSITIVE_INFINITY;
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
        if (!Double.isFinite(continuum)) {
            OpenSolve.requireFewEnough(modes);
        }
        long wanted = Double.isFinite(continuum) ? Math.min(modes.last(), FIRST_MODES) : modes.last();
        // The box for half the well's depth is small, and often holds all the modes wanted.
        Survey survey = survey(wanted, Math.min(guess(wanted), Math.min(ceiling, lowestLevel() / 2 + ceiling / 2)), 1);
        if (core.dimension == 2) {
            // A small mesh is factored, and so must larger ones be: iterations crawl among the modes of a wide box.
            roughMethod = roughMethod.withSolver(survey.solved.method().solver());
        }
        while (survey.bound() < modes.last() && (survey.bound() >= wanted || survey.energy < ceiling)) {
            boolean more = survey.bound() >= wanted;
            OpenSolve.requireFewEnough(more && wanted > FIRST_MODES * FIRST_MODES ? modes : Modes.lowest(1));
            wanted = more ? Math.min(modes.last(), 2 * wanted) : wanted;
            survey = survey(wanted, more ? guess(wanted) : ceiling, 1);
        }
        survey = survey.bound() < modes.last() ? recount(survey) : survey;
        int bound = (int) Math.min(modes.last(), survey.bound());
        if (bound < modes.last()) {
            if (!limiting.isSlow()) {
                throw new IllegalArgumentException("towards " + limiting.place() + " it is the diffusion or the density"
                        + " that confines the modes, and not the potential; an infinite axis then needs a problem that"
                        + " separates, so give a finite interval");
            }
            if (!modes.equals(Modes.atMost(modes.last()))) {
                throw new IllegalArgumentException("modes " + modes + " go past the last: " + shortage(bound));
            }
            notes.add(shortage(bound));
        }
        if (core.searched < (bound < modes.last() ? ceiling : survey.values[bound - 1])) {
            notes.add(OpenSolve.unsearched(core.searched));
        }
        return bound == 0 ? restate(survey.solved, survey.box, 0) : refine(Modes.range(modes.first(), bound), survey);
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
            double edge = face.position(Math.min(face.reach(energy, folds), 2 * maxReach(face.axis)));
            Interval extent = extents.get(face.axis);
            extents.set(
                    face.axis, face.side == 0 ? Interval.of(edge, extent.end()) : Interval.of(extent.start(), edge));
        }
        return new CutBox(core, extents, axis -> faces.stream().anyMatch(face -> face.axis == axis && face.settles()));
    }

    /** A rough solve on the box for some energy. Its values are upper bounds, and so many of them lie below the ceiling. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Survey(double energy, CutBox box, Spectrum solved, double[] values, long bound) {}

    /** One solve on a mesh that follows the waves of some energy, or is so many times finer. */
    private Survey survey(long modes, double energy, double finer) {
        CutBox box = cut(energy, SURVEY_FOLDS);
        double[] phases = phases(energy);
        int[] elements = new int[phases.length];
        Method rough = box.adapted(roughMethod);
        double waveNumber = Math.sqrt(Math.max(0, energy - lowestLevel())
                / core.mobility(core.centre().position()));
        for (int axis = 0; axis < phases.length; axis++) {
            double phase = core.isInfinite(axis)
                    ? phases[axis]
                    : waveNumber * problem.box().get(axis).length();
            double count = box.leastElements(axis) + Math.min(phase, Math.PI * modes) / RADIANS;
            elements[axis] = (int)
                    (finer * (count + SPARE_ELEMENTS * (1 + rough.breaks(axis).size())));
        }
        Problem held = box.holding(problem, Boundary.dirichlet());
        Spectrum solved = regular.solve(held, rough.withElements(elements), Modes.lowest(modes + 1));
        double[] values = solved.eigenvalues();
        return new Survey(
                energy,
                box,
                solved,
                values,
                Arrays.stream(values).filter(value -> value < ceiling).count());
    }

    /** Repeats a survey that ran out of modes on finer meshes, until two agree on their number. */
    private Survey recount(Survey first) {
        Survey survey = first;
        for (int step = 1; step <= MAX_COUNTING_STEPS; step++) {
            Survey finer = survey(survey.values.length - 1, survey.energy, Math.pow(FINER, step));
            if (finer.bound() == survey.bound()) {
                int last = (int) Math.max(0, finer.bound() - 1);
                countingError = ErrorEstimate.SAFETY * Math.abs(finer.values[last] - survey.values[last]);
                return finer;
            }
            survey = finer;
        }
        throw new ComputationException("the number of eigenvalues below the continuous spectrum changes with the mesh");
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
        return Double.isFinite(continuum)
                ? OpenSolve.counted(bound) + " below the continuous spectrum, which begins at "
                        + Continuum.text(continuum)
                        + String.format(
                                Locale.ROOT, ", but for any within %.0e of it", continuum - ceiling + countingError)
                : OpenSolve.counted(bound) + " below " + Continuum.text(ceiling - countingError)
                        + ", and higher ones cannot be told from the continuous spectrum, since the coefficients do not"
                        + " settle towards " + limiting.place();
    }

    private ToleranceException restate(ToleranceException shortfall, Spectrum best, CutBox box) {
        return new ToleranceException(String.valueOf(shortfall.getMessage()), restate(best, box, best.last()));
    }

    private Spectrum restate(Spectrum solved, CutBox box, long last) {
        Method used = solved.method().withMeshes(box.inX(solved.method().meshes()));
        return new RestatedSpectrum(solved, problem, used, notes, box::onWhole, last, continuum);
    }
}
