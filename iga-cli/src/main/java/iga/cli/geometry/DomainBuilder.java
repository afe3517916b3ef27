package iga.cli.geometry;

import iga.api.problem.Domain;
import iga.api.problem.Domain.Side;
import iga.api.problem.Face;
import iga.api.problem.Geometry;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Collects what a geometry file lists, within the limits that hold for every format. */
final class DomainBuilder {
    static final int MAX_DEGREE = 30;
    static final int MAX_PATCHES = 20_000;
    static final int MAX_CONTROL_POINTS = 1_000_000;

    private final List<Geometry> patches = new ArrayList<>();
    private final List<List<Side>> interfaces = new ArrayList<>();
    private long controlPoints;

    /** Counts the control points of the next patch before they are read, and returns their number. */
    int reserve(int[] counts) {
        long total = 1;
        for (int count : counts) {
            total *= count;
            if (controlPoints + total > MAX_CONTROL_POINTS) {
                throw new IllegalArgumentException("a file may have at most " + MAX_CONTROL_POINTS
                        + " control points, got at least " + (controlPoints + total));
            }
        }
        controlPoints += total;
        return (int) total;
    }

    void addPatch(Geometry patch) {
        patches.add(patch);
    }

    int patches() {
        return patches.size();
    }

    void addInterface(Side first, Side second) {
        interfaces.add(List.of(first, second));
    }

    int interfaces() {
        return interfaces.size();
    }

    /** Both formats number the sides of a patch from 1, in the order x0, x1, y0, y1, z0, z1. */
    Side side(int patch, int number) {
        int sides = 2 * patches.get(patch).dimension();
        if (number < 1 || number > sides) {
            throw new IllegalArgumentException("a side must be between 1 and " + sides + ", got " + number);
        }
        return new Side(patch, number % 2 == 1 ? Face.lower(number / 2) : Face.upper(number / 2 - 1));
    }

    /**
     * Returns the domain. The boundaries of a single patch are its sides unless others are listed, and its seam is none of
     * them: programs list all sides as a matter of course, so that does not ask for a slit.
     */
    Domain build(List<List<Side>> listed) {
        List<List<Side>> boundaries = listed;
        if (patches.size() == 1) {
            Geometry patch = patches.get(0);
            Stream<List<Side>> all = listed.isEmpty()
                    ? IntStream.rangeClosed(1, 2 * patch.dimension()).mapToObj(number -> List.of(side(0, number)))
                    : listed.stream();
            Predicate<Side> joined = side -> patch.spans(side.face().axis()).isPeriodic()
                    || (listed.isEmpty() && interfaces.stream().anyMatch(pair -> pair.contains(side)));
            boundaries = all.map(sides -> sides.stream().filter(joined.negate()).toList())
                    .toList();
        }
        return Domain.of(patches).withBoundaries(boundaries).withInterfaces(interfaces);
    }
}
