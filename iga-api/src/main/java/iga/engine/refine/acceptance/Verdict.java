package iga.engine.refine.acceptance;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a mesh is blind to.
 *
 * @param error how far that may move an eigenvalue, relative to it; infinite if a mode may be missing
 * @param demands where the mesh must be finer before any estimate can be trusted
 * @param cause names what is missed most, and its place
 */
public record Verdict(double error, List<Demand> demands, String cause) {
    static final Verdict NOTHING_MISSED = new Verdict(0, List.of(), "");

    Verdict plus(Verdict other) {
        return new Verdict(
                error + other.error,
                Stream.concat(demands.stream(), other.demands.stream()).toList(),
                other.error > error ? other.cause : cause);
    }
}
