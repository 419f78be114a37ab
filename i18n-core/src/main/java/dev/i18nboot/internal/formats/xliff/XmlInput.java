package dev.i18nboot.internal.formats.xliff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.internal.formats.shared.CatalogInput;
import dev.i18nboot.internal.formats.shared.Encodings;
import dev.i18nboot.internal.formats.shared.GuardedReader;
import dev.i18nboot.internal.support.Excerpt;
import dev.i18nboot.internal.support.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.MissingResourceException;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Parses XML with no DTD, so nothing is fetched and no entity is expanded. */
final class XmlInput {

    private static final Pattern DECLARED_ENCODING =
            Pattern.compile("\\s*<\\?xml[^>]*?encoding\\s*=\\s*[\"']([^\"']*)");
    private static final int MAX_TOKEN = 12 * Limits.MESSAGE_BYTES;

    /** Sees each element when it ends. */
    interface Listener {
        /** Returns whether the element is kept in its parent. The path starts at the root and ends at that parent. */
        boolean ended(XmlElement element, List<XmlElement> path);
    }

    private final CatalogInput input;
    private final boolean whole;
    private final Listener listener;
    private final XmlElement document = new XmlElement("", 0);
    private final List<XmlElement> path = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private int skippedLines;
    private int line = 1;

    private XmlInput(CatalogInput input, boolean whole, Listener listener) {
        this.input = input;
        this.whole = whole;
        this.listener = listener;
    }

    /** The file as UTF-8, whatever its declaration says. */
    static byte[] utf8(CatalogInput input) {
        Matcher declared = DECLARED_ENCODING.matcher(
                new String(input.bytes(), 0, Math.min(200, input.bytes().length), ISO_8859_1));
        // A declaration that can be read as ASCII is not in UTF-16, whatever it says.
        boolean named = declared.lookingAt() && !declared.group(1).matches("(?i)utf-?(8|16.*)|(us-)?ascii");
        return Encodings.utf8(input, named ? Encodings.named(input, declared.group(1), 1) : UTF_8);
    }

    /** A nameless element that holds the root, if there is one. Unless the whole is wanted, comments are left out. */
    static XmlElement parse(CatalogInput input, byte[] utf8, boolean whole, Listener listener) {
        XmlInput xml = new XmlInput(input, whole, listener);
        int start = 0;
        while (start < utf8.length && utf8[start] > 0 && utf8[start] <= ' ') {
            start++;
        }
        if (start < utf8.length) {
            xml.skippedLines = Encodings.lineAt(utf8, start) - 1;
            xml.parse(new GuardedReader(start == 0 ? utf8 : Arrays.copyOfRange(utf8, start, utf8.length), MAX_TOKEN));
        }
        return xml.document;
    }

    private void parse(GuardedReader reader) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        // Newer JDKs count each &amp; against these. With no DTD there is nothing for them to guard.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(reader);
            while (xml.hasNext()) {
                int event = xml.next();
                reader.progress();
                line = xml.getLocation().getLineNumber() + skippedLines;
                handle(event, xml);
            }
        } catch (GuardedReader.TokenTooLong e) {
            throw input.tooLong(line);
        } catch (XMLStreamException | MissingResourceException e) {
            int at = e instanceof XMLStreamException parsing && parsing.getLocation() != null
                    ? parsing.getLocation().getLineNumber() + skippedLines
                    : line;
            String cause = requireNonNullElse(e.getMessage(), "")
                    .replaceFirst("(?s).*Message: ", "")
                    .replaceFirst("\\.$", "");
            throw input.error(
                    at,
                    "this is not valid XML: " + Excerpt.oneLine(cause),
                    "Close each tag, and write & as &amp; and < as &lt; (no other entities are read)",
                    e);
        }
    }

    private void handle(int event, XMLStreamReader xml) {
        switch (event) {
            case XMLStreamConstants.START_ELEMENT -> start(xml);
            case XMLStreamConstants.END_ELEMENT -> {
                flushText();
                XmlElement element = path.remove(path.size() - 1);
                if (listener.ended(element, path)) {
                    current().with(element);
                } else {
                    current().content.removeIf(String.class::isInstance);
                }
            }
            case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE -> {
                text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
                if (text.length() > MAX_TOKEN) {
                    throw input.tooLong(current().line);
                }
            }
            case XMLStreamConstants.COMMENT -> markup(() -> "<!--" + xml.getText() + "-->");
            case XMLStreamConstants.PROCESSING_INSTRUCTION ->
                markup(() -> "<?" + xml.getPITarget() + " " + xml.getPIData() + "?>");
            case XMLStreamConstants.ENTITY_REFERENCE ->
                throw input.error(
                        line, "the entity &" + xml.getLocalName() + "; is not read", "Write its text in its place");
            default -> {}
        }
    }

    private void start(XMLStreamReader xml) {
        flushText();
        if (path.size() >= Limits.NESTING) {
            throw input.tooDeep(line);
        }
        XmlElement element = new XmlElement(xml.getLocalName(), line);
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            String prefix = requireNonNullElse(xml.getAttributePrefix(i), "");
            element.attributes.put(
                    (prefix.isEmpty() ? "" : prefix + ":") + xml.getAttributeLocalName(i), xml.getAttributeValue(i));
        }
        path.add(element);
    }

    private void markup(Supplier<String> markup) {
        if (whole) {
            flushText();
            current().with(new XmlElement.Markup(markup.get()));
        }
    }

    private void flushText() {
        if (!text.isEmpty() && !path.isEmpty()) {
            current().with(text.toString());
        }
        text.setLength(0);
    }

    private XmlElement current() {
        return path.isEmpty() ? document : path.get(path.size() - 1);
    }
}
