package iga.engine.discrete.penalty;

import iga.api.problem.Boundary;
import iga.api.spi.KnotLine;
import iga.api.spi.LineTerm;
import iga.engine.form.Functional;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A line as a penalty sees it. A face has nothing behind it, and has a condition.
 *
 * @param directions those on which the penalty's terms will act
 */
record MeshLine(
        FaceSide ahead,
        @Nullable FaceSide behind,
        boolean isSmooth,
        int equationOrder,
        Optional<String> condition,
        Directions directions)
        implements KnotLine {
    /** This face for some directions alone, which have a scalar's condition. */
    MeshLine forDirections(Directions some, Boundary scalar) {
        return new MeshLine(ahead, behind, isSmooth, equationOrder, Optional.of(scalar.name()), some);
    }

    @Override
    public int degree() {
        return ahead.axis().degree();
    }

    @Override
    public boolean isUpperFace() {
        return behind == null && ahead.direction() < 0;
    }

    @Override
    public int continuity() {
        return behind == null ? -1 : Math.max(0, ahead.axis().continuity(ahead.point()));
    }

    @Override
    public int elementsAhead() {
        return ahead.elements();
    }

    @Override
    public int elementsBehind() {
        return behind == null ? 0 : behind.elements();
    }

    @Override
    public double width(int element) {
        if (element >= elementsAhead() || element < -elementsBehind()) {
            throw new IndexOutOfBoundsException("element " + element + " lies beyond the spans beside " + this);
        }
        return element >= 0 ? ahead.width(element) : flanks().get(1).width(-1 - element);
    }

    /** The side ahead, and then any behind. */
    List<FaceSide> flanks() {
        return behind == null ? List.of(ahead) : List.of(ahead, behind);
    }

    /** The parts of a term's jumps that are counted along one of the {@link #flanks}. */
    List<Functional.Part> jumps(LineTerm term, int flank) {
        List<Functional.Part> parts = new ArrayList<>();
        for (LineTerm.Jump jump : term.jumps()) {
            if ((jump.line() < 0) == (flank == 1)) {
                parts.addAll(flanks().get(flank).jump(Math.abs(jump.line()), jump.order(), jump.weight()));
            }
        }
        return parts;
    }

    /** What is wrong with a term on this line, if anything. */
    Optional<String> fault(LineTerm term) {
        for (LineTerm.Jump jump : term.jumps()) {
            int line = jump.line();
            if (jump.order() < 1 || jump.order() > degree()) {
                return Optional.of("the order of a jump must be from 1 to " + degree() + ", got " + jump.order());
            }
            if (line == 0 ? !isSmooth : line >= elementsAhead() || line <= -elementsBehind()) {
                return Optional.of(
                        "a jump must lie on a smooth line short of the next face or break, got line " + line);
            }
        }
        boolean hasFlux = equationOrder == 2 && !condition().equals(Optional.of("dirichlet"));
        return term.flux() == 0 || hasFlux ? Optional.empty() : Optional.of("there is no flux condition");
    }

    @Override
    public String toString() {
        return behind == null
                ? "a " + condition().orElseThrow() + " face with " + elementsAhead() + " elements ahead"
                : (isSmooth ? "a smooth line" : "a break") + " with " + elementsAhead() + " elements ahead and "
                        + elementsBehind() + " behind";
    }
}
