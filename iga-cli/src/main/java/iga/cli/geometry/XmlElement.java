package iga.cli.geometry;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** An element of an XML file, with its line. A DOCTYPE is refused, so no entity is expanded and nothing else is opened. */
record XmlElement(
        Path file,
        int line,
        String name,
        Map<String, String> attributes,
        StringBuilder text,
        List<XmlElement> children) {
    /** A NURBS volume takes eleven elements, so this is ample for the most patches, and bounds the memory. */
    private static final int MAX_ELEMENTS = 20 * DomainBuilder.MAX_PATCHES;

    /** Returns the root. */
    static XmlElement parse(Path file, String text) {
        Tree tree = new Tree(file);
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            SAXParser parser = factory.newSAXParser();
            // The root locale has the English messages. Asking for English would fall back on the JVM's language.
            parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
            parser.parse(new InputSource(new StringReader(withoutRemarks(text))), tree);
        } catch (SAXParseException fault) {
            String cause = String.valueOf(fault.getMessage());
            throw new IllegalArgumentException(
                    file + ":" + fault.getLineNumber() + ": "
                            + (cause.contains("DOCTYPE")
                                    ? "a geometry file may have no DOCTYPE, since entities and outside references are never resolved"
                                    : "not well-formed XML: " + cause),
                    fault);
        } catch (SAXException | IOException | ParserConfigurationException fault) {
            throw new IllegalArgumentException(file + ": cannot read the XML: " + fault.getMessage(), fault);
        }
        return tree.open.getLast().children.get(0);
    }

    /**
     * Blanks comments and declarations, and keeps their line ends. The parser of G+Smo lets a comment hold "--" and a
     * declaration stand anywhere, and its users' files do both.
     */
    private static String withoutRemarks(String text) {
        char[] characters = text.toCharArray();
        for (int start = text.indexOf('<'); start >= 0; start = text.indexOf('<', start + 1)) {
            String closing = text.startsWith("<!--", start) ? "-->" : text.startsWith("<?", start) ? "?>" : "";
            int end = text.indexOf(closing, start + 2);
            if (end < 0) {
                break;
            }
            for (int i = start; i < end + closing.length() && !closing.isEmpty(); start = i++) {
                characters[i] = characters[i] == '\n' ? '\n' : ' ';
            }
        }
        return new String(characters);
    }

    private static final class Tree extends DefaultHandler {
        private final Path file;
        private final Deque<XmlElement> open = new ArrayDeque<>();
        private @Nullable Locator locator;
        private int elements;

        Tree(Path file) {
            this.file = file;
            open.push(new XmlElement(file, 0, "", Map.of(), new StringBuilder(), new ArrayList<>()));
        }

        @Override
        public void setDocumentLocator(Locator locator) {
            this.locator = locator;
        }

        @Override
        public void startElement(String uri, String localName, String name, Attributes given) {
            Map<String, String> attributes = new HashMap<>();
            for (int i = 0; i < given.getLength(); i++) {
                attributes.put(given.getQName(i), given.getValue(i).strip());
            }
            XmlElement element = new XmlElement(
                    file,
                    locator == null ? 0 : locator.getLineNumber(),
                    name,
                    Map.copyOf(attributes),
                    new StringBuilder(0),
                    new ArrayList<>());
            if (++elements > MAX_ELEMENTS) {
                throw element.refusal("a file may have at most " + MAX_ELEMENTS + " XML elements");
            }
            open.getFirst().children.add(element);
            open.push(element);
        }

        @Override
        public void characters(char[] characters, int start, int length) {
            open.getFirst().text.append(characters, start, length);
        }

        @Override
        public void endElement(String uri, String localName, String name) {
            open.pop();
        }
    }

    List<XmlElement> all(String tag) {
        return children.stream().filter(child -> child.name.equals(tag)).toList();
    }

    /** The only child with a name. */
    XmlElement one(String tag) {
        List<XmlElement> found = all(tag);
        if (found.size() != 1) {
            throw refusal(name + " must hold one " + tag + " element, got " + found.size());
        }
        return found.get(0);
    }

    String attribute(String key) {
        String value = attributes.get(key);
        if (value == null) {
            throw refusal(name + " needs the attribute " + key);
        }
        return value;
    }

    int wholeAttribute(String key) {
        String value = attribute(key);
        return placed(() -> Numerals.whole(Numerals.read(value, key, 1, 1, ""), key)[0]);
    }

    /** Runs a step that knows no lines, and gives its refusal this element's. */
    <T> T placed(Supplier<T> step) {
        try {
            return step.get();
        } catch (IllegalArgumentException fault) {
            throw refusal(String.valueOf(fault.getMessage()));
        }
    }

    IllegalArgumentException refusal(String cause) {
        return new IllegalArgumentException(file + ":" + line + ": " + cause);
    }
}
