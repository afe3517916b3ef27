package iga.engine.plugin;

import iga.api.spi.Axis;
import iga.api.spi.EigenRequest;
import iga.api.spi.Eigenpairs;
import iga.api.spi.MassTreatment;
import iga.api.spi.Mesh;
import iga.api.spi.Pencil;
import iga.api.spi.Quadrature;
import iga.api.spi.SparseMatrix;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What is wrong with a plugin's answer, as far as that can be seen cheaply enough to look at every answer. */
final class Answers {
    private Answers() {}

    static Optional<String> fault(Method method, Object[] arguments, @Nullable Object answer, int degree) {
        if (answer == null) {
            return method.getReturnType() == void.class ? Optional.empty() : Optional.of("returned null");
        }
        if (answer instanceof double[][] table) {
            return tableFault(table, (int) arguments[2], degree);
        }
        if (answer instanceof Quadrature rule) {
            return Moments.fault(rule);
        }
        if (answer instanceof Eigenpairs pairs) {
            return pairsFault(pairs, (Pencil) arguments[0], (EigenRequest) arguments[1]);
        }
        if (answer instanceof SparseMatrix mass) {
            return massFault(
                    mass, ((MassTreatment.Assembled) arguments[0]).mass().size());
        }
        if (answer instanceof Mesh mesh) {
            return knotsFault(mesh, ((Axis) arguments[0]).mesh());
        }
        if (answer instanceof List<?> list) {
            for (Object item : list) {
                if (item == null || (item instanceof double[] numbers && !isFinite(numbers))) {
                    return Optional.of("returned a list that holds null, NaN or an infinity");
                }
            }
            if (arguments.length > 0 && arguments[0] instanceof Axis axis) {
                return Moments.fault(list.stream().map(Quadrature.class::cast).toList(), axis.mesh());
            }
        }
        return Optional.empty();
    }

    private static Optional<String> massFault(SparseMatrix mass, int size) {
        if (mass.size() != size) {
            return Optional.of("returned a matrix of size " + mass.size() + " in place of one of size " + size);
        }
        for (int entry = 0; entry < mass.rowStart(size); entry++) {
            if (!Double.isFinite(mass.value(entry))) {
                return Optional.of("returned a matrix that holds " + mass.value(entry));
            }
        }
        return Optional.empty();
    }

    private static Optional<String> knotsFault(Mesh chosen, Mesh proposed) {
        if (chosen.point(0) != proposed.point(0)
                || chosen.point(chosen.elements()) != proposed.point(proposed.elements())
                || chosen.isPeriodic() != proposed.isPeriodic()) {
            return Optional.of("returned " + chosen + " in place of " + proposed + ", whose ends it must keep");
        }
        for (int point = proposed.isPeriodic() ? 0 : 1; point < proposed.elements(); point++) {
            if (proposed.continuity(point) != Mesh.SMOOTH) {
                int kept = chosen.elementAt(proposed.point(point));
                if (chosen.point(kept) != proposed.point(point)
                        || chosen.continuity(kept) > proposed.continuity(point)) {
                    return Optional.of("returned a mesh that lacks the break at " + proposed.point(point));
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<String> tableFault(double[][] table, int order, int degree) {
        for (int k = 0; k <= order; k++) {
            if (table.length <= order || table[k] == null || table[k].length != degree + 1) {
                return Optional.of("must return " + (order + 1) + " rows of " + (degree + 1) + " entries");
            }
            if (!isFinite(table[k])) {
                return Optional.of("returned " + Arrays.toString(table[k]) + " for derivative " + k);
            }
        }
        return Optional.empty();
    }

    private static Optional<String> pairsFault(Eigenpairs pairs, Pencil pencil, EigenRequest request) {
        int end = pairs.first() + pairs.count();
        int wantedEnd = request.first() + request.count();
        if (pairs.first() < 0 || pairs.first() > request.first() || end < wantedEnd || end > pencil.size()) {
            return Optional.of("returned indices " + pairs.first() + " to " + (end - 1) + " when asked for "
                    + request.first() + " to " + (wantedEnd - 1) + " of a pencil of size " + pencil.size());
        }
        if (request.vectors() && !pairs.hasVectors()) {
            return Optional.of("returned no vectors although they were asked for");
        }
        if (pairs.hasVectors() && pairs.vector(pairs.first()).length != pencil.size()) {
            return Optional.of("returned vectors whose length is not the pencil's size, " + pencil.size());
        }
        return Optional.empty();
    }

    private static boolean isFinite(double[] numbers) {
        for (double number : numbers) {
            if (!Double.isFinite(number)) {
                return false;
            }
        }
        return true;
    }
}
