package dev.i18nboot.internal.formats.xliff;

import dev.i18nboot.internal.document.Entry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the message in XLIFF 1.2's {@code trans-unit} or 2.x's {@code unit}. */
final class XliffUnit {

    /** Where converters from gettext put msgctxt. */
    static final String CONTEXT_TYPE = "x-gettext-msgctxt";

    static final String DEVELOPER = "developer";
    static final String LOCATION = "location";
    static final String NEEDS_TRANSLATION = "needs-translation";

    private static final Set<String> PLACEHOLDERS = Set.of("x", "bx", "ex", "ph", "sc", "ec");

    final XmlElement element;
    final boolean version1;

    /** Whether a placeholder had no text to stand for it. */
    boolean droppedPlaceholder;

    XliffUnit(XmlElement element) {
        this.element = element;
        this.version1 = element.name.equals("trans-unit");
    }

    static boolean isUnit(XmlElement element, List<XmlElement> path) {
        return (element.name.equals("trans-unit") || element.name.equals("unit"))
                && !path.isEmpty()
                && Set.of("body", "file", "group", "bin-unit").contains(path.get(path.size() - 1).name);
    }

    /** The elements that hold a source and a target. */
    List<XmlElement> parts() {
        return version1
                ? List.of(element)
                : element.children().stream()
                        .filter(part -> part.name.equals("segment") || part.name.equals("ignorable"))
                        .toList();
    }

    /** In a file of the source language, a named unit without a target has its source as its text. */
    Entry read(boolean inSourceLanguage) {
        List<XmlElement> parts = parts();
        String source = parts.stream().map(part -> text(part.child("source"))).collect(Collectors.joining());
        String name = element.attribute(version1 ? "resname" : "name");
        String id = name.isEmpty() ? source : name;
        boolean sourceServes =
                inSourceLanguage && !id.equals(source) && parts.stream().allMatch(part -> part.child("target") == null);
        StringBuilder target = new StringBuilder();
        boolean pending = parts.isEmpty();
        for (XmlElement part : inTargetOrder(parts)) {
            XmlElement given = part.child("target");
            String text = text(
                    given == null && (sourceServes || part.name.equals("ignorable")) ? part.child("source") : given);
            pending |= (text.isEmpty() && !part.name.equals("ignorable"))
                    || (given != null && given.attribute("state").equals(NEEDS_TRANSLATION));
            target.append(text);
        }
        Entry entry = new Entry(id, target.toString(), element.line)
                .source(source)
                .status(pending ? Entry.Status.PENDING : Entry.Status.ACTIVE);
        return version1 ? withVersion1Notes(entry) : withVersion2Notes(entry);
    }

    private static List<XmlElement> inTargetOrder(List<XmlElement> parts) {
        if (parts.size() < 2) {
            return parts;
        }
        return IntStream.range(0, parts.size())
                .boxed()
                .sorted(Comparator.comparing(i -> {
                    XmlElement target = parts.get(i).child("target");
                    return target != null && target.attribute("order").matches("[0-9]{1,6}")
                            ? Integer.parseInt(target.attribute("order"))
                            : i + 1;
                }))
                .map(parts::get)
                .toList();
    }

    private Entry withVersion1Notes(Entry entry) {
        List<String> references = new ArrayList<>();
        for (XmlElement group : element.children("context-group")) {
            Map<String, String> values = new HashMap<>();
            group.children("context").forEach(context -> values.put(context.attribute("context-type"), context.text()));
            entry.context(values.containsKey(CONTEXT_TYPE) ? values.get(CONTEXT_TYPE) : entry.context());
            if (values.containsKey("sourcefile")) {
                references.add(values.get("sourcefile")
                        + (values.containsKey("linenumber") ? ":" + values.get("linenumber") : ""));
            }
        }
        return entry.references(references).notes(notes("")).developerNotes(notes(DEVELOPER));
    }

    private Entry withVersion2Notes(Entry entry) {
        return entry.context(notes(CONTEXT_TYPE).stream().findFirst().orElse(null))
                .references(notes(LOCATION))
                .notes(notes(""))
                .developerNotes(notes(DEVELOPER));
    }

    private List<String> notes(String kind) {
        XmlElement holder = version1 ? element : element.child("notes");
        List<XmlElement> notes = holder == null ? List.of() : holder.children("note");
        return notes.isEmpty()
                ? List.of()
                : notes.stream()
                        .filter(note -> kindOf(note).equals(kind))
                        .map(XmlElement::text)
                        .toList();
    }

    /** One of our kinds of note, or empty for a translator's. */
    String kindOf(XmlElement note) {
        String kind = note.attribute(version1 ? "from" : "category");
        return kind.equals(DEVELOPER) || (!version1 && (kind.equals(LOCATION) || kind.equals(CONTEXT_TYPE)))
                ? kind
                : "";
    }

    /** The text, in which an inline tag gives its content and the original code that it stands for. */
    private String text(@Nullable XmlElement holder) {
        StringBuilder out = new StringBuilder();
        for (Object child : holder == null ? List.of() : holder.content) {
            out.append(child instanceof XmlElement inline ? inline(inline) : child instanceof String text ? text : "");
        }
        return out.toString();
    }

    private String inline(XmlElement tag) {
        if (tag.name.equals("cp") && tag.attribute("hex").matches("(10|0*[0-9A-Fa-f])?[0-9A-Fa-f]{1,4}")) {
            return Character.toString(Integer.parseInt(tag.attribute("hex"), 16));
        }
        String text = code(tag, "dataRefStart", "equivStart") + text(tag) + code(tag, "dataRefEnd", "equivEnd");
        if (text.isEmpty() && PLACEHOLDERS.contains(tag.name)) {
            text = code(tag, "dataRef", version1 ? "equiv-text" : "equiv");
            droppedPlaceholder |= text.isEmpty() && (tag.name.equals("x") || tag.name.equals("ph"));
        }
        return text;
    }

    private String code(XmlElement tag, String reference, String equivalent) {
        XmlElement original = tag.attribute(reference).isEmpty() ? null : element.child("originalData");
        for (XmlElement data : original == null ? List.<XmlElement>of() : original.children("data")) {
            if (data.attribute("id").equals(tag.attribute(reference))) {
                return data.text();
            }
        }
        return tag.attribute(equivalent);
    }
}
