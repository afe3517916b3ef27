package iga.cli.geometry;

import iga.cli.text.Messages;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;

/** The numbers in an element of a G+Smo file, as text or in Base64. */
final class GismoNumbers {
    /** More numbers than this fit in no file. */
    static final int ANY = 1 << 24;

    private GismoNumbers() {}

    static int[] integers(XmlElement element, int least, int most) {
        double[] numbers = reals(element, least, most);
        return element.placed(() -> Numerals.whole(numbers, element.name()));
    }

    static double[] reals(XmlElement element, int least, int most) {
        String format = element.attributes().getOrDefault("format", "ASCII");
        String text = element.text().toString();
        if (format.equalsIgnoreCase("ASCII")) {
            return element.placed(() -> Numerals.read(text, element.name(), least, most, ""));
        }
        if (!format.equalsIgnoreCase("B64Float64")) {
            throw element.refusal("numbers in the format " + Messages.quote(format)
                    + " cannot be read; the formats are ASCII and B64Float64");
        }
        byte[] bytes = element.placed(() -> Base64.getDecoder().decode(text.replaceAll("\\s", "")));
        double[] numbers = new double[bytes.length / Double.BYTES];
        if (bytes.length % Double.BYTES != 0 || numbers.length < least || numbers.length > most) {
            throw element.refusal(element.name() + " must be " + (least == most ? least + " " : "")
                    + "numbers of 8 bytes each, got " + bytes.length + " bytes");
        }
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().get(numbers);
        return numbers;
    }

    /** The knots of a vector: those listed, or with {@code mode="uniform"} the open ones on [0, 1] for csize functions. */
    static double[] knots(XmlElement vector, int degree) {
        if (!"uniform".equals(vector.attributes().get("mode"))) {
            return reals(vector, 0, ANY);
        }
        int functions = vector.wholeAttribute("csize");
        if (degree < 1 || degree > DomainBuilder.MAX_DEGREE) {
            throw vector.refusal("a degree must be between 1 and " + DomainBuilder.MAX_DEGREE + ", got " + degree);
        }
        if (functions <= degree || functions > DomainBuilder.MAX_CONTROL_POINTS) {
            throw vector.refusal("csize counts the control points, and at degree " + degree + " must be between "
                    + (degree + 1) + " and " + DomainBuilder.MAX_CONTROL_POINTS + ", got " + functions);
        }
        double[] knots = new double[functions + degree + 1];
        Arrays.setAll(knots, k -> Math.max(0, Math.min(1, (k - degree) / (double) (functions - degree))));
        return knots;
    }
}
