package iga.engine.unbounded;

import iga.api.method.Method;
import iga.api.method.Modes;
import iga.api.problem.Boundary;
import iga.api.problem.Domain.Side;
import iga.api.problem.Face;
import iga.api.problem.Interval;
import iga.api.problem.Problem;
import iga.api.result.Spectrum;
import iga.engine.coefficient.AxisCoefficient;
import iga.engine.coefficient.BadValueException;
import iga.engine.coefficient.CoefficientEntry;
import iga.engine.equation.scalar.ScalarModel;
import iga.engine.geometry.Pullback;
import iga.engine.geometry.Topology;
import iga.engine.solve.plan.CrossSection;
import iga.engine.unbounded.endpoint.Continuum;
import iga.engine.unbounded.endpoint.Core;
import iga.engine.unbounded.endpoint.OpenEnd;
import iga.linalg.Lazy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The singular faces of a problem whose mesh runs up to them: one on a given mesh, or one that does not separate. Each
 * face is studied along some lines across it, and gets the condition that can hold there.
 */
public final class SingularFaces {
    /** Where the lines cross the other axes, as shares of them. No round number is among these. */
    private static final double[][] CROSSINGS = {{0.2548776662, 0.5698402910}, {0.7097553325, 0.1396805820}};

    /** A tolerance makes no element of a problem that does not separate narrower than this share of its axis. */
    private static final double NARROWEST = 1e-12;

    /** The degree of a mesh for which none is given. */
    private static final int USUAL_DEGREE = 3;

    private final Problem asked;
    private final Method method;
    private final Lazy<Topology> topology;
    private final Set<String> notes = new LinkedHashSet<>();
    private Problem problem;
    private boolean smooth = true;

    private SingularFaces(Problem asked, Method method) {
        this.asked = asked;
        this.method = method;
        topology = new Lazy<>(() -> Topology.of(asked));
        problem = asked;
    }

    /** Studies every face. Refuses an operator that is unbounded below, and a tolerance that no mesh could meet. */
    public static SingularFaces of(Problem problem, Method method) {
        SingularFaces faces = new SingularFaces(problem, method);
        if (!ScalarModel.isSturmLiouville(problem) || CoefficientEntry.allConstantIn(problem)) {
            return faces;
        }
        if (problem.patches() > 1) {
            List<List<Side>> boundaries = problem.domain().orElseThrow().boundaries();
            for (int index = 0; index < boundaries.size(); index++) {
                int number = index + 1;
                faces.condition(boundaries.get(index), "boundary " + number)
                        .ifPresent(condition -> faces.problem = faces.problem.withBoundary(number, condition));
            }
            return faces;
        }
        for (int index = 0; index < 2 * problem.dimension(); index++) {
            Face face = Boxes.face(index / 2, index % 2);
            faces.condition(List.of(new Side(0, face)), place(problem, face))
                    .ifPresent(condition -> faces.problem = faces.problem.withBoundary(face, condition));
        }
        return faces;
    }

    /** A face of a box or of a single patch, in a user's terms. */
    private static String place(Problem problem, Face face) {
        if (problem.domain().isEmpty()) {
            Interval extent = problem.box().get(face.axis());
            return "xyz".charAt(face.axis()) + " = "
                    + (face == Face.lower(face.axis()) ? extent.start() : extent.end());
        }
        int index = problem.domain().get().boundaries().indexOf(List.of(new Side(0, face)));
        return index < 0 ? "face " + face : "boundary " + (index + 1);
    }

    /** The problem with the conditions that can hold. */
    public Problem problem() {
        return problem;
    }

    /** Whether a mesh that runs up to the faces converges as it should. */
    boolean areSmooth() {
        return smooth;
    }

    /** What a user should know of the faces. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    Spectrum solve(Modes modes, Ends.Solver regular) {
        return notes.isEmpty()
                ? regular.solve(problem, method, modes)
                : RestatedSpectrum.of(
                        () -> regular.solve(problem, method, modes),
                        solved -> RestatedSpectrum.noting(solved, notes()));
    }

    /** The condition for some sides that share one, if it is not the one asked for. */
    private Optional<Boundary> condition(List<Side> sides, String place) {
        Set<Boundary> conditions = new LinkedHashSet<>();
        List<OpenEnd> ends = new ArrayList<>();
        for (Side side : sides) {
            for (int line = 0; line < (asked.dimension() == 1 ? 1 : CROSSINGS.length); line++) {
                Optional<OpenEnd> end = study(side, CROSSINGS[line], place);
                end.ifPresent(ends::add);
                conditions.add(end.map(OpenEnd::condition).orElse(asked.boundary(side)));
            }
        }
        if (conditions.size() > 1) {
            refuseOrNote(
                    "the coefficients are singular on a part of " + place + ", where "
                            + ends.get(0).asked() + " cannot hold",
                    "eigenvalues converge very slowly");
            return Optional.empty();
        }
        ends.stream().limit(1).forEach(this::judge);
        return ends.stream()
                .filter(end -> !end.condition().equals(end.asked()))
                .map(OpenEnd::condition)
                .findFirst();
    }

    private void judge(OpenEnd end) {
        end.note().ifPresent(notes::add);
        int degree = method.degrees().stream().min(Integer::compare).orElse(USUAL_DEGREE);
        if (Double.isFinite(end.tail().continuum().start())) {
            refuseOrNote(
                    "the singularity at " + end.place() + " brings a continuous spectrum"
                            + (asked.dimension() == 1
                                    ? " from "
                                            + Continuum.text(
                                                    end.tail().continuum().start())
                                    : ""),
                    "the values in it belong to the mesh, and are no eigenvalues");
        } else if (method.tolerance().isEmpty()
                ? !end.suits(degree)
                : end.errorOfElement(NARROWEST) > method.tolerance().getAsDouble()) {
            refuseOrNote(
                    "the modes or the coefficients are not smooth at " + end.place(),
                    "eigenvalues converge slowly on a given mesh"
                            + (asked.isSeparable() ? "; a tolerance resolves such an end" : ""));
        }
    }

    /** A tolerance is a promise, which a given mesh is not. */
    private void refuseOrNote(String fact, String onGivenMesh) {
        if (method.tolerance().isPresent()) {
            throw new IllegalArgumentException(fact + ", so that a problem that does not separate cannot be solved to"
                    + " this tolerance; give the number of elements");
        }
        smooth = false;
        notes.add(fact + ": " + onGivenMesh);
    }

    /** The end of a line across a side, if it is singular. */
    private Optional<OpenEnd> study(Side side, double[] crossing, String place) {
        Problem patch = asked.onPatch(side.patch());
        int axis = side.face().axis();
        boolean upper = side.face() != Face.lower(axis);
        Interval extent = patch.box().get(axis);
        double[] point = new double[3];
        for (int other = 0, next = 0; other < patch.dimension(); other++) {
            Interval across = patch.box().get(other);
            point[other] = other != axis
                    ? across.start() + crossing[next++] * across.length()
                    : upper ? extent.end() : extent.start();
        }
        List<AxisCoefficient> profiles = new ArrayList<>(CrossSection.profiles(patch, axis, point));
        int inwards = upper ? -1 : 1;
        if (asked.boundary(side).kind() == Boundary.Kind.PERIODIC
                || !OpenEnd.isSingular(profiles, point[axis], inwards, extent.length())
                || Core.isDistant(profiles, extent, upper)
                || (patch.geometry().isPresent() && !topology.get().isWall(side))) {
            return Optional.empty();
        }
        if (patch.geometry().isPresent()) {
            // Distances along the line are in the parameter, and the face recedes by this length for each unit of it.
            Pullback onFace = new Pullback(
                    patch,
                    Arrays.stream(point, 0, patch.dimension())
                            .mapToObj(t -> new double[] {t})
                            .toArray(double[][]::new));
            double speed = onFace.volume()[0] / onFace.surface(axis)[0];
            AxisCoefficient diffusion = profiles.get(0);
            profiles.set(
                    0,
                    diffusion.with(
                            t -> diffusion.unchecked(t) / (speed * speed),
                            new double[0],
                            (from, to) -> Optional.empty()));
        }
        try {
            return Optional.of(
                    OpenEnd.finite(profiles, asked.boundary(side), point[axis], inwards, extent.length(), place));
        } catch (BadValueException nearTheFace) {
            return Optional.empty(); // the quadrature refuses such a value if it meets one
        }
    }
}
