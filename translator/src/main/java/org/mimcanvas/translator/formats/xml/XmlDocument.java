package org.mimcanvas.translator.formats.xml;

import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.file.TextFiles;

/** A parsed file. DTDs and external entities are off, so a file can make nothing else be read. */
public record XmlDocument(XmlElement root, String namespace, List<Problem> warnings) {
    private static final int MAX_PARTS = 40 * Limits.ELEMENTS;
    private static final int DECLARATION_BYTES = 200;
    private static final Pattern ENCODING = Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.:-]+)");
    private static final Pattern DECLARATION = Pattern.compile("\\s*<\\?xml\\s[^>]*\\?>");

    private static final class Open {
        final String name;
        final List<String> attributes = new ArrayList<>();
        final List<XmlElement> children = new ArrayList<>();
        final StringBuilder text = new StringBuilder();
        final int line;

        Open(XMLStreamReader reader) {
            name = reader.getLocalName();
            line = reader.getLocation().getLineNumber();
            for (int i = 0; i < reader.getAttributeCount(); i++) {
                attributes.add(reader.getAttributeLocalName(i));
                attributes.add(reader.getAttributeValue(i));
            }
        }

        XmlElement close() {
            return new XmlElement(
                    name,
                    List.copyOf(attributes),
                    List.copyOf(children),
                    text.toString().strip(),
                    line);
        }
    }

    public static XmlDocument parse(byte[] bytes, String sourceName) {
        TextFiles.Decoded decoded = TextFiles.decode(bytes, sourceName, declaredCharset(bytes));
        if (decoded.text().isBlank()) {
            throw new InputException(sourceName + " is empty.");
        }
        try {
            XMLStreamReader reader = factory().createXMLStreamReader(afterDeclaration(decoded.text()));
            while (reader.next() != XMLStreamConstants.START_ELEMENT) {
                // Comments and a document type may come first.
            }
            String namespace = Objects.requireNonNullElse(reader.getNamespaceURI(), "");
            XmlElement root = tree(reader, sourceName);
            while (reader.hasNext()) {
                reader.next();
            }
            return new XmlDocument(root, namespace, decoded.warnings());
        } catch (XMLStreamException | MissingResourceException e) {
            // The JDK lacks the text of some of its own complaints about a document type, and throws that instead.
            Location place = e instanceof XMLStreamException fault ? fault.getLocation() : null;
            throw new InputException(XmlSyntax.explain(sourceName, decoded.text(), place), e);
        }
    }

    private static XmlElement tree(XMLStreamReader reader, String sourceName) throws XMLStreamException {
        Deque<Open> open = new ArrayDeque<>(List.of(new Open(reader)));
        for (int count = 0; ; ) {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                open.push(new Open(reader));
                // The opening and the closing tag.
                count += 2 + reader.getAttributeCount();
                if (count > MAX_PARTS || open.size() > Limits.NESTING) {
                    throw new LimitException(sourceName + ":" + open.getFirst().line + ": the file passes the limit of "
                            + (count > MAX_PARTS
                                    ? "4,000,000 XML tags and attributes."
                                    : Limits.NESTING + " levels of nesting."));
                }
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                XmlElement closed = open.pop().close();
                if (open.isEmpty()) {
                    return closed;
                }
                open.getFirst().children.add(closed);
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                open.getFirst().text.append(reader.getText());
            }
        }
    }

    private static XMLInputFactory factory() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Later JDKs count each "&amp;" against these. Without a DTD, nothing can expand.
        factory.setProperty("http://www.oracle.com/xml/jaxp/properties/maxGeneralEntitySizeLimit", "0");
        factory.setProperty("http://www.oracle.com/xml/jaxp/properties/totalEntitySizeLimit", "0");
        factory.setProperty("http://www.oracle.com/xml/jaxp/properties/maxElementDepth", "0");
        return factory;
    }

    /** The text is decoded already, and a blank line before the declaration should not be fatal. */
    private static StringReader afterDeclaration(String text) {
        Matcher declaration = DECLARATION.matcher(text);
        if (!declaration.lookingAt() || text.startsWith("<")) {
            return new StringReader(text);
        }
        return new StringReader(declaration.group().replaceAll("\\S", " ") + text.substring(declaration.end()));
    }

    private static @Nullable Charset declaredCharset(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, DECLARATION_BYTES), StandardCharsets.ISO_8859_1);
        Matcher encoding = ENCODING.matcher(start);
        try {
            return encoding.find() ? Charset.forName(encoding.group(1)) : null;
        } catch (IllegalArgumentException unknownName) {
            return null;
        }
    }
}
