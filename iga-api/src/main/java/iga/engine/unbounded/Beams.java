package iga.engine.unbounded;

import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Boundary;
import iga.api.problem.Coefficient;
import iga.api.problem.Face;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.result.Spectrum;
import iga.engine.axis.AxisProblem;
import iga.engine.axis.Support;
import iga.engine.axis.Tip;
import iga.engine.coefficient.AxisCoefficient;
import iga.engine.coefficient.search.Box;
import iga.engine.equation.scalar.ScalarModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Meets a tolerance for a beam that may end in a {@link Tip}, or have no mass or no load on a part. */
final class Beams {
    private static final int MEAN_SAMPLES = 1024;

    private Beams() {}

    static Spectrum solve(Problem asked, Method method, Modes modes, Ends.Solver regular) {
        List<AxisCoefficient> profiles = AxisProblem.profiles(asked, 0);
        Interval interval = asked.box().get(0);
        if (Ends.vanishesOnAPart(profiles.get(0), interval)) {
            throw new IllegalArgumentException(profiles.get(0) + " is 0 on a part of " + interval
                    + ", which would bend at no cost; let the domain end where the beam does");
        }
        List<String> notes = new ArrayList<>();
        Problem problem = withTip(withTip(asked, false, notes), true, notes);
        boolean massless = Ends.vanishesOnAPart(profiles.get(2), interval);
        if (notes.isEmpty() && !massless) {
            return regular.solve(problem, method, modes);
        }
        try {
            Problem solved = massless ? withTraceOfMass(problem, profiles.get(2)) : problem;
            return RestatedSpectrum.of(
                    () -> regular.solve(solved, method, modes),
                    spectrum -> new RestatedSpectrum(
                            spectrum,
                            problem,
                            spectrum.method(),
                            notes,
                            UnaryOperator.identity(),
                            spectrum.last(),
                            Double.POSITIVE_INFINITY));
        } catch (IllegalArgumentException refusal) {
            throw notes.isEmpty()
                    ? refusal
                    : new IllegalArgumentException(
                            refusal.getMessage() + " (" + String.join("; ", notes) + ")", refusal);
        }
    }

    /** The problem with the support that is left at an end, and a note if that is not the one asked for. */
    private static Problem withTip(Problem problem, boolean upper, List<String> notes) {
        List<AxisCoefficient> profiles = AxisProblem.profiles(problem, 0);
        Interval interval = problem.box().get(0);
        Face face = upper ? Face.upper(0) : Face.lower(0);
        Tip tip = Tip.at(profiles, interval, upper).orElse(null);
        if (tip == null || problem.boundary(face).kind() == Boundary.Kind.PERIODIC) {
            return problem;
        }
        String vanishes = String.format(
                Locale.ROOT,
                "the rigidity vanishes at %s like the distance to the power %.3g",
                profiles.get(0).point(upper ? interval.end() : interval.start()),
                tip.rigidity());
        if (tip.swallowsWaves()) {
            throw new IllegalArgumentException(vanishes + ", which exceeds that of the "
                    + profiles.get(2).name() + " by " + tip.allowance()
                    + " or more, so the spectrum is not discrete; cut the tip off");
        }
        Support asked = Support.of(problem.boundary(face));
        Support left = tip.effective(asked);
        if (left == asked) {
            return problem;
        }
        notes.add(vanishes + ", so that end cannot be " + asked.condition() + " and is " + left.condition());
        return problem.withBoundary(face, left.condition());
    }

    private static Problem withTraceOfMass(Problem problem, AxisCoefficient inertia) {
        Interval interval = problem.box().get(0);
        double mean = IntStream.range(0, MEAN_SAMPLES)
                .mapToDouble(i -> inertia.at(interval.start() + interval.length() * (i + 0.5) / MEAN_SAMPLES))
                .average()
                .orElseThrow();
        // The samples may all miss a mass that lies on a short section.
        double size =
                mean > 0 ? mean : inertia.estimate(Box.of(List.of(interval))).high();
        Coefficient definite = ScalarModel.mass(problem)
                .plus(Coefficient.constant(CutAxis.TRACE_OF_MASS * size))
                .named(ScalarModel.mass(problem).toString());
        return ScalarModel.with(problem, ScalarModel.stiffness(problem), ScalarModel.potential(problem), definite);
    }
}
