package iga.engine.study;

import iga.api.method.Method;
import iga.api.result.Spectrum;
import iga.api.spi.Mesh;
import iga.engine.solve.plan.Defaults;
import java.util.List;

/** The methods that give a solution finer than those under study. */
final class FinerMethod {
    private static final int EXTRA_DEGREES = 2;
    private static final int MAX_DEGREE = 10;

    private FinerMethod() {}

    /**
     * A method two degrees above the highest, on the finest mesh with each element cut into parts. It uses B-splines and the default
     * solver, as the methods under study may, but plain Gauss quadrature and no penalty. So it shares no fault of a rule
     * or a penalty, and no mode that a penalty has moved lies among its true ones.
     */
    static Method of(List<Spectrum> spectra, int parts) {
        Mesh[] meshes = spectra.get(0).method().meshes().toArray(new Mesh[0]);
        int[] degrees = new int[meshes.length];
        for (int axis = 0; axis < meshes.length; axis++) {
            for (Spectrum spectrum : spectra) {
                Method method = spectrum.method();
                int raised = Math.min(MAX_DEGREE, method.degrees().get(axis) + EXTRA_DEGREES);
                degrees[axis] = Math.max(degrees[axis], raised);
                if (method.meshes().get(axis).elements() > meshes[axis].elements()) {
                    meshes[axis] = method.meshes().get(axis);
                }
            }
            meshes[axis] = meshes[axis].subdivided(parts);
        }
        return Method.defaults()
                .withDegree(degrees)
                .withMeshes(meshes)
                .withQuadrature(Defaults.GAUSS)
                .withPenalty(Defaults.NO_PENALTY);
    }

    /** Into how many parts to cut: a problem that does not separate pays for them on all axes at once. */
    static int parts(List<Spectrum> spectra) {
        return spectra.get(0).problem().isSeparable() ? 4 : 2;
    }

    /** The fewest unknowns that such a method can have, whatever the end conditions. */
    static double leastUnknowns(Method refined, int dimension) {
        double unknowns = 0;
        for (int first = 0; first < refined.meshes().size(); first += dimension) {
            unknowns += refined.meshes().subList(first, first + dimension).stream()
                    .mapToDouble(Mesh::elements)
                    .reduce(1, (a, b) -> a * b);
        }
        return unknowns;
    }
}
