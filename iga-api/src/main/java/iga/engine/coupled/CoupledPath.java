package iga.engine.coupled;

import iga.api.method.Modes;
import iga.api.problem.Problem;
import iga.api.result.Spectrum;
import iga.api.spi.EigenRequest;
import iga.api.spi.MatrixFreePencil;
import iga.engine.domain.MapSurvey;
import iga.engine.operator.CoupledOperator;
import iga.engine.operator.Discretisation;
import iga.engine.plan.Plan;
import iga.engine.space.AxisSpace;
import java.util.List;

/** Solves a problem that does not separate, on one mesh. */
public final class CoupledPath {
    /** About how many vectors an iterative solver and the pencil hold for each mode, spare modes included. */
    private static final int VECTORS_PER_MODE = 15;

    private static final int SPARE_MODES = 4;

    /** The share of the heap that can be filled without the collector giving up. */
    private static final double USABLE_HEAP = 0.85;

    private CoupledPath() {}

    /** The modes of a problem in 2D or 3D. Whatever is refused is refused before the coefficients are sampled. */
    public static Spectrum solve(Problem problem, Plan plan, Modes modes) {
        double elements = 1;
        double points = 1;
        for (int axis = 0; axis < problem.dimension(); axis++) {
            elements *= plan.meshes().get(axis).elements();
            points *= (double) plan.meshes().get(axis).elements()
                    * plan.rule(axis).size();
        }
        double numbers = points * CoupledOperator.Sampled.by(problem).numbers(problem);
        requireMemory(numbers, elements, 1);
        MapSurvey survey = new MapSurvey(problem);
        Problem imposed = survey.withCollapsedFacesFreed(problem);
        List<AxisSpace> spaces = Discretisation.spaces(imposed, plan);
        long unknowns = 1;
        for (AxisSpace space : spaces) {
            unknowns *= space.size();
        }
        Modes range = modes.within(unknowns);
        // A second eigenvalue is the scale on which the first may be zero.
        int count = (int) Math.min(Math.max(2, range.last()), Math.min(unknowns, Integer.MAX_VALUE));
        EigenRequest request = plan.request(0, count);
        plan.solver().plugin().admit(MatrixFreePencil.class, unknowns, request);
        requireMemory(numbers, (double) unknowns, count);
        CoupledOperator operator = CoupledOperator.of(Discretisation.of(imposed, survey, spaces, plan));
        return new CoupledSpectrum(problem, plan, range, operator, request);
    }

    private static void requireMemory(double coefficients, double unknowns, int modes) {
        double vectors = Math.min(VECTORS_PER_MODE * (modes + (double) SPARE_MODES), 10 * unknowns);
        double megabytes = Double.BYTES * (coefficients + vectors * unknowns) / USABLE_HEAP / (1 << 20);
        long heap = Runtime.getRuntime().maxMemory() >> 20;
        if (megabytes > heap || unknowns > Integer.MAX_VALUE / 2.0) {
            throw new IllegalArgumentException("this problem does not separate, and on this mesh needs a heap of at"
                    + " least " + (long) megabytes + " MB, but the heap has " + heap
                    + " MB; use fewer elements or modes, or a larger -Xmx");
        }
    }
}
