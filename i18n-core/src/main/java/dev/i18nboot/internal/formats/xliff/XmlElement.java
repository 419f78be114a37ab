package dev.i18nboot.internal.formats.xliff;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An XML element that writes itself back with its attributes in their order, which the JDK's DOM does not. */
final class XmlElement {

    /** A comment, processing instruction or doctype, as it is written. */
    record Markup(String text) {}

    final String qualifiedName;
    final String name;
    final int line;
    final Map<String, String> attributes = new LinkedHashMap<>();

    /** Each a {@code String}, an element or markup. */
    final List<Object> content = new ArrayList<>();

    XmlElement(String qualifiedName, int line) {
        this.qualifiedName = qualifiedName;
        this.name = qualifiedName.substring(qualifiedName.indexOf(':') + 1);
        this.line = line;
    }

    /** A new element in this one's namespace, with attributes given as name, value, name, value. */
    XmlElement create(String localName, String... namesAndValues) {
        XmlElement element =
                new XmlElement(qualifiedName.substring(0, qualifiedName.length() - name.length()) + localName, 0);
        for (int i = 0; i < namesAndValues.length; i += 2) {
            element.attributes.put(namesAndValues[i], namesAndValues[i + 1]);
        }
        return element;
    }

    XmlElement with(Object child) {
        content.add(child);
        return this;
    }

    String attribute(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    List<XmlElement> children() {
        return content.stream()
                .filter(XmlElement.class::isInstance)
                .map(XmlElement.class::cast)
                .toList();
    }

    List<XmlElement> children(String localName) {
        List<XmlElement> found = new ArrayList<>();
        for (Object child : content) {
            if (child instanceof XmlElement element && element.name.equals(localName)) {
                found.add(element);
            }
        }
        return found;
    }

    @Nullable
    XmlElement child(String localName) {
        List<XmlElement> found = children(localName);
        return found.isEmpty() ? null : found.get(0);
    }

    String text() {
        return content.stream()
                .map(child ->
                        child instanceof XmlElement element ? element.text() : child instanceof String text ? text : "")
                .collect(Collectors.joining());
    }

    /** Removes child elements, each with the indentation before it. */
    void remove(Predicate<XmlElement> unwanted) {
        List<Object> kept = new ArrayList<>();
        for (Object child : content) {
            if (!(child instanceof XmlElement element && unwanted.test(element))) {
                kept.add(child);
            } else if (!kept.isEmpty() && kept.get(kept.size() - 1) instanceof String space && space.isBlank()) {
                kept.remove(kept.size() - 1);
            }
        }
        content.clear();
        content.addAll(kept);
    }

    /** Adds a child on a line of its own, after a sibling or, without one, first. The margin is this element's. */
    void insert(XmlElement child, @Nullable XmlElement after, String margin, String indent) {
        if (content.isEmpty()) {
            content.add("\n" + margin);
        }
        content.addAll(after == null ? 0 : content.lastIndexOf(after) + 1, List.of("\n" + margin + indent, child));
    }

    void append(XmlElement child, String margin, String indent) {
        int last = content.size() - 1;
        while (last >= 0 && !(content.get(last) instanceof XmlElement)) {
            last--;
        }
        insert(child, last < 0 ? null : (XmlElement) content.get(last), margin, indent);
    }

    void write(StringBuilder out) {
        out.append('<').append(qualifiedName);
        attributes.forEach((attribute, value) -> out.append(' ')
                .append(attribute)
                .append("=\"")
                .append(escape(value)
                        .replace("\"", "&quot;")
                        .replace("\n", "&#10;")
                        .replace("\t", "&#9;"))
                .append('"'));
        if (content.stream().allMatch(""::equals)) {
            out.append("/>");
            return;
        }
        out.append('>');
        content.forEach(child -> write(child, out));
        out.append("</").append(qualifiedName).append('>');
    }

    static void write(Object node, StringBuilder out) {
        if (node instanceof XmlElement element) {
            element.write(out);
        } else {
            out.append(node instanceof Markup markup ? markup.text() : escape((String) node));
        }
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\r", "&#13;");
    }

    static boolean isXmlCharacter(int c) {
        return (c >= ' ' || c == '\t' || c == '\n' || c == '\r')
                && c != 0xFFFE
                && c != 0xFFFF
                && Character.getType(c) != Character.SURROGATE;
    }
}
