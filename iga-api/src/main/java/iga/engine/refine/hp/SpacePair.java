package iga.engine.refine.hp;

import iga.api.method.Modes;
import iga.api.spi.Mesh;
import iga.engine.declaration.Formulation;
import iga.engine.geometry.SharedAxis;
import iga.engine.geometry.Topology;
import iga.engine.refine.MeshLimit;
import iga.engine.refine.Spacing;
import iga.engine.refine.acceptance.Demand;
import iga.engine.refine.acceptance.LimitException;
import iga.engine.solve.plan.Plan;
import iga.engine.solve.plan.Planner;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A coarse and a fine space on the whole domain: the meshes and the degrees of every shared axis. */
final class SpacePair {
    private final Topology topology;
    private final Strategy strategy;
    private final List<AxisMeshes> axes;
    private final List<Integer> degrees;
    private final List<Mesh> fine = new ArrayList<>();

    /** The degrees are those of the coarse space. */
    SpacePair(Topology topology, Strategy strategy, List<AxisMeshes> axes, List<Integer> degrees) {
        this.topology = topology;
        this.strategy = strategy;
        this.axes = axes;
        this.degrees = degrees;
        for (int axis = 0; axis < axes.size(); axis++) {
            fine.add(fine(axes.get(axis), degrees.get(axis), strategy));
        }
    }

    private static Mesh fine(AxisMeshes meshes, int degree, Strategy strategy) {
        return meshes.fine(strategy.finer(degree), strategy.moreElements(), strategy.convergenceOrder(degree));
    }

    /** The functions that the fine space would have along one axis. */
    static double fineFunctions(AxisMeshes meshes, int degree, Strategy strategy) {
        return functions(fine(meshes, degree, strategy), strategy.fineDegree(degree));
    }

    SpacePair with(List<AxisMeshes> otherAxes, List<Integer> otherDegrees) {
        return new SpacePair(topology, strategy, otherAxes, otherDegrees);
    }

    /** The same spaces with finer meshes where some demands lie. */
    SpacePair meeting(List<Demand> demands) throws LimitException {
        List<Spacing> spacings =
                new ArrayList<>(axes.stream().map(AxisMeshes::spacing).toList());
        for (Demand demand : demands) {
            int patch = demand.axis() / topology.dimension();
            int own = demand.axis() % topology.dimension();
            int axis = topology.axis(patch, own);
            SharedAxis shared = topology.sharedAxes().get(axis);
            double[] from = shared.images(topology.member(patch, own), demand.from());
            double[] to = shared.images(topology.member(patch, own), demand.to());
            double stretch = spacings.get(axis).length()
                    / topology.patches().get(patch).problem().box().get(own).length();
            if (demand.elements() > MeshLimit.MAX_AXIS_ELEMENTS) {
                throw LimitException.tooLarge();
            }
            for (int i = 0; i < from.length; i++) {
                double width = demand.elements() > 1
                        ? Math.abs(to[i] - from[i]) / demand.elements()
                        : stretch * demand.width();
                spacings.set(
                        axis, spacings.get(axis).atMost(width, Math.min(from[i], to[i]), Math.max(from[i], to[i])));
            }
        }
        List<AxisMeshes> finer = IntStream.range(0, axes.size())
                .mapToObj(axis ->
                        new AxisMeshes(spacings.get(axis), axes.get(axis).singularities()))
                .toList();
        SpacePair next = with(finer, degrees);
        if (next.coarseMeshes().equals(coarseMeshes())) {
            throw new LimitException("elements can be no narrower");
        }
        return next;
    }

    Strategy strategy() {
        return strategy;
    }

    List<AxisMeshes> axes() {
        return axes;
    }

    List<Integer> degrees() {
        return degrees;
    }

    int convergenceOrder(int axis) {
        return strategy.convergenceOrder(degrees.get(axis));
    }

    Mesh fine(int axis) {
        return fine.get(axis);
    }

    /** The coarse element of the shared axis in which each of some points of a patch's axis lies. */
    int[] elementsOf(double[] points, int patch, int axis) {
        SharedAxis shared = topology.sharedAxes().get(topology.axis(patch, axis));
        Mesh mesh = axes.get(topology.axis(patch, axis)).coarse();
        int[] elements = new int[points.length];
        for (int q = 0; q < points.length; q++) {
            double common = shared.toCommon(topology.member(patch, axis), points[q]);
            // The upper half of a mirrored axis is a copy of the lower.
            double image = Math.max(mesh.point(0), mesh.point(0) + mesh.point(mesh.elements()) - common);
            elements[q] = mesh.elementAt(shared.isMirrored() ? Math.min(common, image) : common);
        }
        return elements;
    }

    Plan coarsePlan(Planner planner, Modes modes) {
        return planner.plan(topology.degrees(degrees), topology.meshes(coarseMeshes()), modes);
    }

    Plan finePlan(Planner planner, Modes modes) {
        return planner.plan(topology.degrees(fineDegrees()), topology.meshes(fine), modes);
    }

    private List<Mesh> coarseMeshes() {
        return axes.stream().map(AxisMeshes::coarse).toList();
    }

    private List<Integer> fineDegrees() {
        return degrees.stream().map(strategy::fineDegree).toList();
    }

    /** At least so many unknowns are in the coarse space, whatever the boundary conditions. */
    double coarseUnknowns() {
        return components()
                * total(axis ->
                        Math.max(0, functions(axes.get(axis).coarse(), degrees.get(axis)) - 2 * strategy.order()));
    }

    double fineUnknowns() {
        return components() * total(axis -> functions(fine.get(axis), strategy.fineDegree(degrees.get(axis))));
    }

    private int components() {
        return Formulation.of(topology.patches().get(0).problem().declaration()).components();
    }

    /** Whether the fine space is small enough to try. */
    boolean isAffordable(long modes) {
        return size(modes) <= 1 && fine.stream().allMatch(mesh -> mesh.elements() <= MeshLimit.MAX_AXIS_ELEMENTS);
    }

    /** The cost of the fine space, as a share of the greatest that is allowed. */
    double size(long modes) {
        return MeshLimit.share(fineUnknowns(), total(this::finePoints), modes);
    }

    /** An axis along which every patch is a prism has a point for each function. */
    private double finePoints(int axis) {
        int degree = strategy.fineDegree(degrees.get(axis));
        boolean condensed = topology.sharedAxes().get(axis).members().stream()
                .allMatch(member -> topology.patches().get(member.patch()).isUniformAlong(member.axis()));
        return condensed ? functions(fine.get(axis), degree) : fine.get(axis).elements() * (degree + 1.0);
    }

    private static double functions(Mesh mesh, int degree) {
        double functions = mesh.isPeriodic() ? 0 : degree + 1;
        for (int point = mesh.isPeriodic() ? 0 : 1; point < mesh.elements(); point++) {
            functions += Math.max(1, degree - mesh.continuity(point));
        }
        return functions;
    }

    /** The sum over the patches of the product over their axes of a number for each shared axis. */
    private double total(IntToDoubleFunction perSharedAxis) {
        double[] numbers =
                IntStream.range(0, axes.size()).mapToDouble(perSharedAxis).toArray();
        double total = 0;
        for (int patch = 0; patch < topology.patches().size(); patch++) {
            double product = 1;
            for (int axis = 0; axis < topology.dimension(); axis++) {
                product *= numbers[topology.axis(patch, axis)];
            }
            total += product;
        }
        return total;
    }
}
