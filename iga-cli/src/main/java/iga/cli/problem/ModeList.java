package iga.cli.problem;

import iga.api.method.Method;
import iga.api.method.Modes;
import iga.cli.output.Numbers;
import iga.cli.settings.Values;
import iga.cli.text.Messages;
import java.util.ArrayList;
import java.util.List;

/**
 * The modes that {@code --modes} names.
 *
 * @param ranges one range, or several in ascending order, or one choice by value
 */
public record ModeList(List<Modes> ranges) {
    /** The most modes that a run lists or draws. As CSV they fill a hundred gigabytes. */
    private static final long MAX_MODES = 2_000_000_000L;

    /** Parses {@code 10} (the lowest ten), {@code 6..9}, {@code all}, or a list of modes and ranges: {@code 1,6..9}. */
    public static ModeList parse(String text) {
        List<String> items = Values.split(text);
        if (items.size() == 1) {
            return new ModeList(List.of(text.equalsIgnoreCase("all") ? Modes.all() : range(text, false)));
        }
        List<Modes> ranges = new ArrayList<>();
        for (String item : items) {
            Modes range = range(item, true);
            long before = ranges.isEmpty() ? -1 : ranges.get(ranges.size() - 1).last();
            if (range.first() <= before) {
                throw new IllegalArgumentException("a list of modes must ascend, got " + Messages.quote(text));
            }
            boolean adjoins = range.first() == before + 1;
            ranges.add(adjoins ? Modes.range(ranges.remove(ranges.size() - 1).first(), range.last()) : range);
        }
        return new ModeList(List.copyOf(ranges));
    }

    /** Returns the one range from the lowest mode named to the highest. */
    public Modes span() {
        return ranges.size() == 1
                ? ranges.get(0)
                : Modes.range(
                        ranges.get(0).first(), ranges.get(ranges.size() - 1).last());
    }

    /** Returns how many modes are named. Where that depends on the mesh, it is a lower bound. */
    public double leastCount(Method method, int dimension) {
        return span().equals(Modes.all()) ? leastUnknowns(method, dimension) : (double) named();
    }

    /** Returns how many modes are named, if the mesh has them all. Those below a value count as none. */
    public long named() {
        return ranges.stream()
                .mapToLong(
                        range -> range.byValue().map(Modes.ByValue::nearest).orElse(range.last() - range.first() + 1))
                .sum();
    }

    /** Refuses a count of modes that no run could get through. */
    public static void requireListable(double count) {
        if (count > MAX_MODES) {
            throw new IllegalArgumentException("a run lists or draws at most " + MAX_MODES + " modes, and this one has "
                    + Numbers.scientific(count, 2) + "; ask for fewer modes or elements");
        }
    }

    /** A mesh has at least one unknown for each of its inner points, at any degree and under any end conditions. */
    public static double leastUnknowns(Method method, int dimension) {
        List<Integer> elements = method.elements();
        double unknowns = 1;
        for (int axis = 0; axis < dimension && !elements.isEmpty(); axis++) {
            unknowns *= elements.get(axis % elements.size()) - 1;
        }
        return unknowns;
    }

    private static Modes range(String text, boolean inList) {
        int dots = text.indexOf("..");
        long first;
        long last;
        try {
            last = Values.whole(dots < 0 ? text : text.substring(dots + 2));
            first = dots >= 0 ? Values.whole(text.substring(0, dots)) : inList ? last : 1;
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "expected a count such as 10, a range such as 6..9, a list such as 1,6, or all, got "
                            + Messages.quote(text),
                    e);
        }
        if (dots < 0 && !inList && last < 1) {
            throw new IllegalArgumentException("the number of modes must be at least 1, got " + last);
        }
        return Modes.range(first, last);
    }
}
