package iga.engine.refine.acceptance;

import iga.api.result.Spectrum;
import iga.api.spi.Mesh;
import iga.engine.declaration.DeclaredTerm;
import iga.engine.refine.acceptance.Subdomain.Kind;
import iga.engine.solve.plan.Planner;
import iga.engine.solve.separable.SeparableSpectrum;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleSupplier;

/**
 * The check that every answer to a tolerance must pass. Two meshes that agree show nothing about what both are blind
 * to, so it asks three questions, and refines wherever the answer is no:
 *
 * <ol>
 *   <li>Does the mesh see every coefficient? ({@link UnseenCoefficients})
 *   <li>Could a lower mode hide? ({@link HiddenModes})
 *   <li>Has it converged? (the {@link Trial}'s own estimates, and {@link Convergence} for when to give up)
 * </ol>
 */
public final class Acceptance {
    /** A given mesh gets a warning if what it misses may cost more than this. */
    private static final double NOTABLE = 1e-4;

    /** It is asked to hold the waves of no more than this share of its modes, and each to half a wave an element. */
    private static final double TRUSTED_SHARE = 0.25;

    /** So many rounds of demands are far more than a well at the spacing of doubles needs. */
    private static final int MAX_DEMANDS = 24;

    private final Planner planner;
    private final List<Subdomain> subdomains = new ArrayList<>();

    /** Searches the coefficients of a problem once, for all the meshes that are to be checked. */
    public Acceptance(Planner planner) {
        this.planner = planner;
        int inMass = planner.equation().form().terms().stream()
                .filter(DeclaredTerm::inMass)
                .mapToInt(term -> term.quantity().order())
                .max()
                .orElse(0);
        int dispersion = Math.max(1, 2 * (planner.equation().order() - inMass));
        for (int axis = 0; axis < planner.axes().size(); axis++) {
            subdomains.add(Subdomain.of(planner.axes().get(axis), axis, dispersion));
        }
        int patches = planner.patches().size();
        for (int patch = 0; patch < patches; patch++) {
            subdomains.add(Subdomain.of(planner.patches().get(patch).problem(), patch, patches, dispersion));
        }
    }

    /** One for each patch, or for each axis of a problem that separates. */
    public List<Subdomain> subdomains() {
        return subdomains;
    }

    /** Refines from a first trial until one passes. Otherwise the exception holds the best that was reached. */
    public EstimatedSpectrum refine(Trial first, double tolerance) {
        Convergence convergence = new Convergence(tolerance);
        Trial trial = first;
        for (int demands = 0; ; ) {
            Verdict verdict =
                    verdict(trial.solved(), trial.meshes(), trial.greatestPhase(), tolerance, trial::leastScale);
            if (!verdict.demands().isEmpty()) {
                try {
                    if (++demands > MAX_DEMANDS) {
                        throw new LimitException("finer meshes gain nothing");
                    }
                    if (verdict.error() == Double.POSITIVE_INFINITY) {
                        planner.noteHiddenModes();
                    }
                    trial = trial.meeting(verdict.demands());
                    convergence = new Convergence(tolerance);
                    continue;
                } catch (LimitException limit) {
                    throw trial.result(verdict.error())
                            .shortfall(tolerance, verdict.cause() + ", and " + limit.reason());
                }
            }
            if (trial.excess(verdict.error()) <= 1) {
                return trial.result(verdict.error());
            }
            try {
                convergence.requireProgress(trial, verdict.error());
                if (verdict.error() == Double.POSITIVE_INFINITY) {
                    throw new LimitException("no mesh is known to be fine enough");
                }
                trial = trial.finer(verdict.error());
            } catch (LimitException limit) {
                EstimatedSpectrum best = convergence.best();
                boolean unseen = verdict.error() >= best.worstEstimate() / 4;
                throw best.shortfall(tolerance, (unseen ? verdict.cause() + ", and " : "") + limit.reason());
            }
        }
    }

    /** The answers to the first two questions for a solve, none of whose elements may hold more than some phase. */
    public Verdict verdict(Spectrum solved, double greatestPhase, double tolerance) {
        return verdict(
                solved, solved.method().meshes(), greatestPhase, tolerance, () -> ErrorEstimate.leastScale(solved));
    }

    private Verdict verdict(
            Spectrum solved, List<Mesh> meshes, double greatestPhase, double tolerance, DoubleSupplier leastScale) {
        Verdict verdict = planner.separates()
                ? Verdict.NOTHING_MISSED
                : HiddenModes.inCorners(planner.topology(), subdomains, meshes);
        if (subdomains.stream().allMatch(Subdomain::isHomogeneous)) {
            return verdict;
        }
        double highest = highestEnergy(solved);
        double lowest = solved.eigenvalue(solved.first());
        // The meshes of a problem that separates hold every wave to about the tolerance, and a given one need not.
        double spread = planner.separates() || planner.method().tolerance().isEmpty()
                ? Double.POSITIVE_INFINITY
                : highest - lowest;
        double scale = leastScale.getAsDouble();
        for (Subdomain subdomain : subdomains) {
            List<Mesh> own = meshes.subList(subdomain.firstAxis, subdomain.firstAxis + subdomain.box.dimension());
            double elsewhere = spentElsewhere(solved, subdomain);
            double energy = highest - elsewhere;
            UnseenCoefficients unseen =
                    new UnseenCoefficients(subdomain, own, Math.min(energy, lowest - elsewhere), energy, scale);
            for (Subdomain.Part part : subdomain.parts()) {
                verdict = verdict.plus(unseen.verdict(part, tolerance));
            }
            if (planner.separates() ? !subdomain.isHomogeneous() : !subdomain.isConstant(Kind.POTENTIAL)) {
                verdict = verdict.plus(HiddenModes.inWells(
                        subdomain, own, energy - spentAcross(solved, subdomain), greatestPhase, spread, solved.last()));
            }
        }
        return new Verdict(verdict.error(), Demand.merged(verdict.demands()), verdict.cause());
    }

    /** A mesh that the user gives may be meant to show the whole discrete spectrum, most of which it cannot resolve. */
    private double highestEnergy(Spectrum solved) {
        long last = planner.method().tolerance().isPresent()
                ? solved.last()
                : (long) Math.min((double) solved.last(), Math.max(1, TRUSTED_SHARE * solved.unknowns()));
        return last < solved.first() ? solved.lambdaMin() : solved.eigenvalue(last);
    }

    /** Whether every term of K is positive or zero, so that no eigenvalue is small by cancellation. */
    public boolean isDefinite() {
        return subdomains.stream()
                .allMatch(part -> !part.bindsAtFaces
                        && !part.isSampled()
                        && part.on(Kind.POTENTIAL, part.box).low() >= 0);
    }

    /** The energy that every mode of a problem that separates spends on the other axes. */
    private double spentElsewhere(Spectrum solved, Subdomain axis) {
        return subdomains.size() > 1 && solved instanceof SeparableSpectrum box
                ? solved.lambdaMin() - box.lowestOn(axis.firstAxis)
                : 0;
    }

    /** The energy by which even the lowest mode lies above the whole potential, as it does in a thin domain. */
    private double spentAcross(Spectrum solved, Subdomain patch) {
        double rim = patch.levels(patch.box).high();
        return planner.separates() || !(rim < solved.eigenvalue(solved.first()))
                ? 0
                : Math.max(0, solved.lambdaMin() - rim);
    }

    /** What a mesh that the user gave is blind to, if that matters. */
    public Optional<String> warning(Spectrum solved) {
        Verdict verdict = verdict(solved, Math.PI, NOTABLE / 10);
        if (verdict.demands().isEmpty() || !(verdict.error() > NOTABLE)) {
            // A jump off the mesh lines has a warning of its own, which speaks only of accuracy.
            return verdict.error() > 1
                    ? Optional.of(verdict.cause() + ", so eigenvalues may be wrong or missing")
                    : Optional.empty();
        }
        double width =
                verdict.demands().stream().mapToDouble(Demand::width).min().orElseThrow();
        return Optional.of(String.format(
                Locale.ROOT,
                "%s, so eigenvalues may be wrong or missing; a tolerance would choose elements of width %.1e there",
                verdict.cause(),
                width));
    }
}
