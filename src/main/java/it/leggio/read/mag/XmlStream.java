package it.leggio.read.mag;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.exc.WstxEOFException;
import com.ctc.wstx.stax.WstxInputFactory;
import it.leggio.normalize.Spelling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLResolver;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;

/** Woodstox over one file. Names lose their prefix and their case; no DTD or external entity is ever loaded. */
final class XmlStream {
    private static final int DEEPEST = 100;
    private static final int LONGEST_TEXT = 1 << 22;
    private static final XMLInputFactory FACTORY = factory();

    private final XMLStreamReader xml;
    private final int linesSkipped;
    private final Map<String, String> localNames = new HashMap<>();

    XmlStream(XmlText text) throws IOException, MagException {
        linesSkipped = text.linesSkipped();
        try {
            xml = FACTORY.createXMLStreamReader(text.reader());
        } catch (XMLStreamException e) {
            throw failure(e, 1 + linesSkipped);
        }
    }

    int line() {
        return xml.getLocation().getLineNumber() + linesSkipped;
    }

    /** Moves to the next start tag at any depth and gives its name, or null at the end of the file. */
    @Nullable
    String nextStart() throws IOException, MagException {
        for (int event = next(); event != XMLStreamConstants.END_DOCUMENT; event = next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                return local(xml.getLocalName());
            }
        }
        return null;
    }

    /** Reads the next child of the current element whole, or gives null at that element's end. */
    @Nullable
    Element nextChild() throws IOException, MagException {
        for (int event = next(); event != XMLStreamConstants.END_ELEMENT; event = next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                return element();
            }
        }
        return null;
    }

    /** The attributes of the current start tag that have a value. */
    Map<String, String> attributes() {
        int count = xml.getAttributeCount();
        Map<String, String> attributes = count == 0 ? Map.of() : new HashMap<>();
        for (int i = 0; i < count; i++) {
            String value = Spelling.clean(xml.getAttributeValue(i));
            if (!value.isEmpty()) {
                attributes.put(local(xml.getAttributeLocalName(i)), value);
            }
        }
        return attributes;
    }

    private Element element() throws IOException, MagException {
        String name = local(xml.getLocalName());
        int line = line();
        Map<String, String> attributes = attributes();
        List<Element> children = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        boolean mixed = name.equals("nomenclature") || Element.isDublinCore(name);
        for (int event = next(); event != XMLStreamConstants.END_ELEMENT; event = next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                Element child = element();
                children.add(child);
                if (mixed) {
                    // Markup pasted into a description, such as <i> or <br/>, keeps its words.
                    text.append(child.text().isEmpty() ? " " : child.text());
                }
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
            }
            if (text.length() > LONGEST_TEXT) {
                throw new MagException(
                        line,
                        "the text of <" + name + "> is longer than the limit of " + LONGEST_TEXT + " characters",
                        null);
            }
        }
        return new Element(name, line, attributes, Spelling.clean(text), children);
    }

    private int next() throws IOException, MagException {
        try {
            return xml.next();
        } catch (XMLStreamException e) {
            throw failure(e, e.getLocation() == null ? line() : e.getLocation().getLineNumber() + linesSkipped);
        }
    }

    private String local(String name) {
        return localNames.computeIfAbsent(
                name, written -> written.substring(written.indexOf(':') + 1).toLowerCase(Locale.ROOT));
    }

    private static MagException failure(XMLStreamException e, int line) throws IOException {
        if (e.getCause() instanceof IOException cause) {
            throw cause;
        }
        String detail = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
        String cause = e instanceof WstxEOFException ? "the file ends too early" : "the XML cannot be read";
        return new MagException(line, cause + ": " + detail, e);
    }

    private static XMLInputFactory factory() {
        XMLInputFactory factory = new WstxInputFactory();
        // Real files use prefixes that they never declare.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(WstxInputFactory.P_LAZY_PARSING, false);
        factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, DEEPEST);
        factory.setProperty(WstxInputProperties.P_MAX_ENTITY_COUNT, Long.MAX_VALUE);
        factory.setProperty(WstxInputProperties.P_UNDECLARED_ENTITY_RESOLVER, (XMLResolver)
                (publicId, systemId, base, name) -> htmlEntity(name));
        return factory;
    }

    private static String htmlEntity(String name) throws XMLStreamException {
        String reference = "&" + name + ";";
        String text = StringEscapeUtils.unescapeHtml4(reference);
        if (text.equals(reference)) {
            throw new XMLStreamException(
                    "the entity " + reference + " is not one of XML's or HTML's, and DTDs are never loaded");
        }
        return text;
    }
}
