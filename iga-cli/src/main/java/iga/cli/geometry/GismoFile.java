package iga.cli.geometry;

import iga.api.problem.Domain;
import iga.api.problem.Geometry;
import iga.api.problem.Knots;
import iga.cli.text.Messages;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Reads the tensor-product patches of a G+Smo XML file: those of its MultiPatch, or else all of them. */
final class GismoFile {
    private static final List<String> TYPES =
            List.of("TensorBSpline2", "TensorBSpline3", "TensorNurbs2", "TensorNurbs3");

    private final DomainBuilder domain = new DomainBuilder();

    private int dimension;

    private GismoFile() {}

    static Domain read(XmlElement root) {
        GismoFile reader = new GismoFile();
        List<XmlElement> multipatches = root.all("MultiPatch");
        if (multipatches.size() > 1) {
            throw multipatches.get(1).refusal("a second MultiPatch starts here; keep the one that is the domain");
        }
        if (!multipatches.isEmpty()) {
            return reader.multipatch(multipatches.get(0), root.all("Geometry"));
        }
        if (root.all("Geometry").isEmpty()) {
            List<String> found = root.children().stream()
                    .map(XmlElement::name)
                    .distinct()
                    .limit(5)
                    .toList();
            throw root.refusal("the file holds no geometry: G+Smo's XML has Geometry elements directly inside its root"
                    + (found.isEmpty() ? "" : ", but here are " + Messages.quote(String.join(", ", found))));
        }
        root.all("Geometry").forEach(reader::patch);
        return root.placed(() -> reader.domain.build(List.of()));
    }

    private Domain multipatch(XmlElement multipatch, List<XmlElement> geometries) {
        Map<Integer, List<XmlElement>> byId = geometries.stream()
                .filter(geometry -> geometry.attributes().containsKey("id"))
                .collect(Collectors.groupingBy(geometry -> geometry.wholeAttribute("id")));
        XmlElement list = multipatch.one("patches");
        int[] ids = ids(list);
        Set<Integer> listed = new HashSet<>();
        for (int id : ids) {
            List<XmlElement> found = byId.getOrDefault(id, List.of());
            if (found.size() != 1) {
                throw list.refusal("one Geometry must have the id " + id + ", got " + found.size());
            }
            if (!listed.add(id)) {
                throw list.refusal("the patch with id " + id + " is listed twice");
            }
            patch(found.get(0));
        }
        return GismoTopology.read(multipatch, ids, domain, dimension);
    }

    private static int[] ids(XmlElement list) {
        String type = list.attribute("type");
        if (type.equals("id_index")) {
            return GismoNumbers.integers(list, 1, DomainBuilder.MAX_PATCHES);
        }
        if (!type.equals("id_range")) {
            throw list.refusal(Messages.unknown("type of list", type, List.of("id_range", "id_index")));
        }
        int[] ends = GismoNumbers.integers(list, 2, 2);
        if (ends[1] < ends[0] || (long) ends[1] - ends[0] >= DomainBuilder.MAX_PATCHES) {
            throw list.refusal("a range must hold between 1 and " + DomainBuilder.MAX_PATCHES + " patches, got "
                    + ends[0] + " to " + ends[1]);
        }
        return IntStream.rangeClosed(ends[0], ends[1]).toArray();
    }

    private void patch(XmlElement geometry) {
        String type = geometry.attribute("type");
        if (!TYPES.contains(type)) {
            throw geometry.refusal("a Geometry of type " + Messages.quote(type) + " cannot be read; the types are "
                    + String.join(", ", TYPES));
        }
        if (!geometry.all("transform").isEmpty()) {
            throw geometry.all("transform")
                    .get(0)
                    .refusal("a transform is not applied; give the control points where they lie");
        }
        dimension = type.endsWith("2") ? 2 : 3;
        boolean rational = type.startsWith("TensorNurbs");
        XmlElement basis = geometry.one("Basis");
        XmlElement tensor = rational ? basis.one("Basis") : basis;
        if (!rational && !basis.all("weights").isEmpty()) {
            throw basis.refusal("a " + type + " has no weights; with them its type is TensorNurbs" + dimension);
        }
        int[] counts = new int[dimension];
        List<Knots> axes = axes(tensor, counts);
        int total = tensor.placed(() -> domain.reserve(counts));
        double[] weights = rational
                ? GismoNumbers.reals(basis.one("weights"), total, total)
                : DoubleStream.generate(() -> 1).limit(total).toArray();
        double[][] points = points(geometry.one("coefs"), total);
        domain.addPatch(geometry.placed(() -> Geometry.nurbs(axes, points, weights)));
    }

    /** Returns the knots of each direction, and fills in its number of control points. */
    private static List<Knots> axes(XmlElement tensor, int[] counts) {
        requireType(tensor, "TensorBSplineBasis" + counts.length);
        List<XmlElement> lines = tensor.all("Basis");
        if (lines.size() != counts.length) {
            throw tensor.refusal("this basis must hold one Basis for each of its " + counts.length + " directions, got "
                    + lines.size());
        }
        List<Knots> axes = new ArrayList<>();
        for (XmlElement line : lines) {
            requireType(line, "BSplineBasis");
            if (line.attributes().containsKey("index") && line.wholeAttribute("index") != axes.size()) {
                throw line.refusal("the directions must be listed in order, but index " + line.attribute("index")
                        + " stands where " + axes.size() + " belongs");
            }
            XmlElement vector = line.one("KnotVector");
            int degree = vector.wholeAttribute("degree");
            double[] knots = GismoNumbers.knots(vector, degree);
            counts[axes.size()] = knots.length - degree - 1;
            axes.add(vector.placed(() -> Knots.of(degree, knots)));
        }
        return axes;
    }

    private static void requireType(XmlElement basis, String type) {
        if (!basis.attribute("type").equals(type)) {
            throw basis.refusal(
                    "a Basis of type " + type + " belongs here, got " + Messages.quote(basis.attribute("type")));
        }
    }

    /** Unlike those of GeoPDEs, the control points are not multiplied by their weights. */
    private double[][] points(XmlElement coefs, int total) {
        int coordinates = coefs.wholeAttribute("geoDim");
        if (coordinates < dimension || coordinates > 3) {
            throw coefs.refusal(
                    "geoDim must be " + (dimension == 2 ? "2 or 3" : "3") + " in this patch, got " + coordinates);
        }
        double[] numbers = GismoNumbers.reals(coefs, total * coordinates, total * coordinates);
        boolean byCoordinate = "coordinates".equals(coefs.attributes().get("order"));
        double[][] points = new double[total][coordinates];
        for (int n = 0; n < total; n++) {
            for (int i = 0; i < coordinates; i++) {
                points[n][i] = numbers[byCoordinate ? i * total + n : n * coordinates + i];
            }
        }
        return points;
    }
}
