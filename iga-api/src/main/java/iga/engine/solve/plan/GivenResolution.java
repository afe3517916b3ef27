package iga.engine.solve.plan;

import iga.api.method.Method;
import iga.api.problem.Problem;
import iga.api.spi.Mesh;
import iga.engine.geometry.Topology;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The degrees and the meshes that a method gives, for each axis of each patch in turn. */
public final class GivenResolution {
    private static final int DEFAULT_DEGREE = 3;

    private final Planner planner;
    private final Problem problem;
    private final Method method;
    private final @Nullable Topology topology;

    GivenResolution(Planner planner) {
        this.planner = planner;
        problem = planner.problem();
        method = planner.method();
        topology = planner.separates() ? null : planner.topology();
    }

    /** The degree of each axis of each patch: as given, or the default for a given mesh. */
    public List<Integer> degrees() {
        List<Integer> degrees =
                perAxis("degree", method.degrees().isEmpty() ? List.of(DEFAULT_DEGREE) : method.degrees());
        return topology == null ? degrees : topology.degrees(perSharedAxis("degree", degrees));
    }

    /** The mesh of each axis of each patch, for a method that has no tolerance. */
    public List<Mesh> meshes() {
        List<Mesh> meshes = new ArrayList<>();
        if (method.meshes().isEmpty()) {
            List<Integer> elements = perSharedAxis("elements", perAxis("elements", method.elements()));
            for (int axis = 0; axis < elements.size(); axis++) {
                meshes.add(planner.breakpoints(axis).withElements(elements.get(axis)));
            }
            return topology == null ? meshes : topology.meshes(meshes);
        }
        List<Mesh> given = perAxis("meshes", method.meshes());
        for (int axis = 0; axis < given.size(); axis++) {
            int along = axis % problem.dimension();
            Problem patch = planner.separates()
                    ? problem
                    : planner.patches().get(axis / problem.dimension()).problem();
            meshes.add(new Breakpoints(patch, along, method.breaks(along)).imposedOn(given.get(axis)));
        }
        if (topology != null) {
            topology.requireShared(meshes);
        }
        return meshes;
    }

    private <T> List<T> perAxis(String what, List<T> values) {
        int all = problem.dimension() * problem.patches();
        if (values.size() != 1 && values.size() != problem.dimension() && values.size() != all) {
            throw new IllegalArgumentException(what + " takes one value or one for each axis, got " + values.size()
                    + " for a " + problem.dimension() + "D problem");
        }
        return IntStream.range(0, all)
                .mapToObj(axis -> values.get(axis % values.size()))
                .toList();
    }

    private List<Integer> perSharedAxis(String what, List<Integer> perAxis) {
        return topology == null ? perAxis : topology.perSharedAxis(what, perAxis);
    }
}
