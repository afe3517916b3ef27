package iga.cli.geometry;

import iga.api.problem.Domain;
import iga.api.problem.Domain.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the interfaces and boundaries of a G+Smo MultiPatch, whose patches have been read. */
final class GismoTopology {
    /** A side as the file writes it: a patch's id, and a number from 1 for the faces x0, x1, y0, y1, z0, z1. */
    private record Reference(XmlElement element, int patch, int side) {}

    private final DomainBuilder domain;
    private final int dimension;

    /** The index of each patch, by the number that stands for it in a side. */
    private final Map<Integer, Integer> indices = new HashMap<>();

    private GismoTopology(DomainBuilder domain, int dimension) {
        this.domain = domain;
        this.dimension = dimension;
    }

    /** Returns the domain of some patches, which have these ids. */
    static Domain read(XmlElement multipatch, int[] ids, DomainBuilder patches, int dimension) {
        return new GismoTopology(patches, dimension).read(multipatch, ids);
    }

    private Domain read(XmlElement multipatch, int[] ids) {
        List<Reference> joined = multipatch.all("interfaces").stream()
                .flatMap(element -> interfaces(element).stream())
                .toList();
        List<XmlElement> elements = multipatch.all("boundary");
        List<List<Reference>> boundaries = elements.stream()
                .map(element -> rows(element, GismoNumbers.integers(element, 0, GismoNumbers.ANY), 1, 2))
                .toList();
        numberPatches(
                ids,
                Stream.concat(joined.stream(), boundaries.stream().flatMap(List::stream))
                        .toList());
        for (int k = 0; k < joined.size(); k += 2) {
            domain.addInterface(side(joined.get(k)), side(joined.get(k + 1)));
        }
        boolean unnamed = elements.size() == 1 && name(elements.get(0)).isEmpty();
        return unnamed ? sideBySide(multipatch, boundaries.get(0)) : grouped(multipatch, elements, boundaries);
    }

    /**
     * Sides name patches by their ids. Some versions of G+Smo write their positions from 0 instead, which shows where
     * all the numbers are positions and some are no ids.
     */
    private void numberPatches(int[] ids, List<Reference> sides) {
        IntStream.range(0, ids.length).forEach(index -> indices.put(ids[index], index));
        if (!sides.stream().allMatch(side -> indices.containsKey(side.patch))
                && sides.stream().allMatch(side -> side.patch >= 0 && side.patch < ids.length)) {
            indices.clear();
            IntStream.range(0, ids.length).forEach(index -> indices.put(index, index));
        }
    }

    /**
     * The two sides of each interface in turn. In a row they are followed by a direction and a flag for each axis, or in
     * older files by a flag for each axis along the interface. The geometry tells the same, so those are skipped.
     */
    private List<Reference> interfaces(XmlElement element) {
        int[] numbers = GismoNumbers.integers(element, 0, GismoNumbers.ANY);
        int length = 4 + 2 * dimension;
        int oldLength = 4 + dimension - 1;
        boolean old = numbers.length % oldLength == 0 && !(numbers.length % length == 0 && hasDirections(numbers));
        return rows(element, numbers, 2, old ? oldLength : length);
    }

    /** Whether each row of today's length holds a permutation of the axes after its sides. */
    private boolean hasDirections(int[] numbers) {
        int[] axes = IntStream.range(0, dimension).toArray();
        for (int start = 4; start < numbers.length; start += 4 + 2 * dimension) {
            if (!Arrays.equals(
                    Arrays.stream(numbers, start, start + dimension).sorted().toArray(), axes)) {
                return false;
            }
        }
        return true;
    }

    /** The sides at the start of each row. */
    private static List<Reference> rows(XmlElement element, int[] numbers, int sides, int length) {
        if (numbers.length % length != 0) {
            throw element.refusal("each entry of " + element.name() + " must be " + length + " numbers, got "
                    + numbers.length + " in all");
        }
        List<Reference> references = new ArrayList<>();
        for (int start = 0; start < numbers.length; start += length) {
            for (int k = start; k < start + 2 * sides; k += 2) {
                references.add(new Reference(element, numbers[k], numbers[k + 1]));
            }
        }
        return references;
    }

    /**
     * Most files have one list of all outer sides, in no particular order. Each is then a boundary, and is named as it
     * is written, PATCH:SIDE. On a single patch its number is that of the side, and otherwise its position in the list.
     */
    private Domain sideBySide(XmlElement multipatch, List<Reference> listed) {
        boolean single = domain.patches() == 1 && !listed.isEmpty();
        List<List<Side>> boundaries = new ArrayList<>();
        IntStream.range(0, single ? 2 * dimension : listed.size()).forEach(index -> boundaries.add(List.of()));
        Map<String, List<Integer>> names = new LinkedHashMap<>();
        for (int position = 0; position < listed.size(); position++) {
            Reference reference = listed.get(position);
            int number = single ? reference.side : position + 1;
            List<Side> sides = List.of(side(reference));
            boundaries.set(number - 1, sides);
            names.putIfAbsent(reference.patch + ":" + reference.side, List.of(number));
        }
        return multipatch.placed(() -> domain.build(boundaries).withBoundaryNames(names));
    }

    /** Each element is a boundary, and those with the same name are named together. */
    private Domain grouped(XmlElement multipatch, List<XmlElement> elements, List<List<Reference>> listed) {
        List<List<Side>> boundaries = listed.stream()
                .map(references -> references.stream().map(this::side).toList())
                .toList();
        Map<String, List<Integer>> names = new LinkedHashMap<>();
        for (int index = 0; index < elements.size(); index++) {
            if (!name(elements.get(index)).isEmpty()) {
                names.computeIfAbsent(name(elements.get(index)), name -> new ArrayList<>())
                        .add(index + 1);
            }
        }
        return multipatch.placed(() -> domain.build(boundaries).withBoundaryNames(names));
    }

    private static String name(XmlElement boundary) {
        return boundary.attributes().getOrDefault("name", "");
    }

    private Side side(Reference reference) {
        Integer patch = indices.get(reference.patch);
        if (patch == null) {
            throw reference.element.refusal("the MultiPatch has no patch with the id " + reference.patch);
        }
        return reference.element.placed(() -> domain.side(patch, reference.side));
    }
}
