package iga.engine.refine.acceptance;

import iga.api.result.Spectrum;
import iga.api.spi.Mesh;
import java.util.List;

/**
 * A solve that is put to the {@link Acceptance} check, and its way to the next. The parameter {@code unseen} is the
 * relative error that the check has found beyond the trial's own estimates.
 */
public interface Trial {
    /** The modes wanted and their neighbours. */
    Spectrum solved();

    /** The meshes, of each axis of each patch, that must see what the estimates rest on. */
    List<Mesh> meshes();

    /** The most of a wave that one of their elements may hold. */
    double greatestPhase();

    /** The least of the sizes that the errors of the modes wanted are relative to. */
    double leastScale();

    /** The size of the solve, as a share of the greatest that is allowed. */
    double size();

    /** The greatest error, in units of what is allowed. */
    double excess(double unseen);

    /** The modes wanted, with their estimates. */
    EstimatedSpectrum result(double unseen);

    /** The trial that should meet the tolerance, or a step towards it. */
    Trial finer(double unseen) throws LimitException;

    /** The same trial on meshes that meet some demands. */
    Trial meeting(List<Demand> demands) throws LimitException;
}
