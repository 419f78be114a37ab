package dev.i18nboot.internal.formats.xliff;

import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.message.UnusedMarks;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Changes a unit only where its entry differs from it, so that its inline tags, segments and states stay. */
final class XliffUnitEditor {

    private static final Pattern PLACE = Pattern.compile("(?s)(.*):(\\d+)");

    private final XliffUnit unit;
    private final XmlElement element;
    private final String margin;
    private final String indent;

    XliffUnitEditor(XmlElement element, String margin, String indent) {
        this.unit = new XliffUnit(element);
        this.element = element;
        this.margin = margin;
        this.indent = indent;
    }

    /** Fills an empty unit. */
    void create(Entry entry) {
        String source = requireNonNullElse(entry.source(), entry.id());
        element.attributes.put(unit.version1 ? "resname" : "name", entry.id());
        if (!source.equals(source.strip())
                || !entry.text().equals(entry.text().strip())
                || entry.text().contains("\n")) {
            element.attributes.put("xml:space", "preserve");
        }
        XmlElement part = unit.version1 ? element : element.create("segment");
        part.append(element.create("source").with(source), unit.version1 ? margin : margin + indent, indent);
        if (!unit.version1) {
            element.append(part, margin, indent);
        }
        setText(entry);
        if (entry.context() != null && unit.version1) {
            element.append(
                    element.create("context-group", "purpose", "match information")
                            .with(context(XliffUnit.CONTEXT_TYPE, entry.context())),
                    margin,
                    indent);
        } else if (entry.context() != null) {
            setNotes(XliffUnit.CONTEXT_TYPE, List.of(entry.context()));
        }
        update(entry, unit.read(false), false);
    }

    void update(Entry entry, boolean inSourceLanguage) {
        update(entry, unit.read(inSourceLanguage), true);
    }

    private void update(Entry entry, Entry stored, boolean withText) {
        if (withText
                && !changedMarks(entry, stored)
                && (!entry.text().equals(stored.text())
                        || entry.servedText().isEmpty() != stored.servedText().isEmpty())) {
            setText(entry);
        }
        if (!entry.references().equals(stored.references())) {
            setReferences(entry.references());
        }
        if (!entry.notes().equals(stored.notes())) {
            setNotes("", entry.notes());
        }
        if (!entry.developerNotes().equals(stored.developerNotes())) {
            setNotes(XliffUnit.DEVELOPER, entry.developerNotes());
        }
    }

    /** Puts Yii's marks for an unused text on or takes them off, around the inline tags and segments. */
    private boolean changedMarks(Entry entry, Entry stored) {
        List<XmlElement> targets = unit.parts().stream()
                .flatMap(part -> part.children("target").stream())
                .toList();
        if (targets.isEmpty()
                || entry.text().equals(stored.text())
                || !UnusedMarks.strip(entry.text()).equals(UnusedMarks.strip(stored.text()))) {
            return false;
        }
        List<Object> first = targets.get(0).content;
        List<Object> last = targets.get(targets.size() - 1).content;
        if (UnusedMarks.isMarked(entry.text())) {
            first.add(0, UnusedMarks.MARK);
            last.add(UnusedMarks.MARK);
        } else if (!first.isEmpty() && !last.isEmpty() && first.get(0) instanceof String start) {
            first.set(0, start.replaceFirst("^" + UnusedMarks.MARK, ""));
            last.set(
                    last.size() - 1,
                    last.get(last.size() - 1) instanceof String end
                            ? end.replaceFirst(UnusedMarks.MARK + "\\z", "")
                            : last.get(last.size() - 1));
        }
        return unit.read(false).text().equals(entry.text());
    }

    private void setText(Entry entry) {
        List<XmlElement> parts = unit.parts();
        XmlElement part = parts.size() == 1 ? parts.get(0) : mergeSegments(parts);
        XmlElement target = part.child("target");
        if (target == null) {
            target = element.create("target");
            XmlElement segmented = part.child("seg-source");
            part.insert(
                    target,
                    segmented != null ? segmented : part.child("source"),
                    unit.version1 ? margin : margin + indent,
                    indent);
        }
        target.content.clear();
        // Only 1.2 can hold a text that is not to be served.
        target.with(unit.version1 ? entry.text() : entry.servedText());
        boolean translated = !entry.servedText().isEmpty();
        if (unit.version1) {
            target.attributes.put("state", translated ? "translated" : XliffUnit.NEEDS_TRANSLATION);
        } else {
            part.attributes.put("state", translated ? "translated" : "initial");
        }
    }

    /** A new text cannot be split as the old one was. */
    private XmlElement mergeSegments(List<XmlElement> parts) {
        XmlElement source = element.create("source");
        parts.stream()
                .flatMap(part -> part.children("source").stream())
                .forEach(old -> source.content.addAll(old.content));
        XmlElement segment = element.create("segment");
        segment.append(source, margin + indent, indent);
        element.remove(parts::contains);
        element.append(segment, margin, indent);
        return segment;
    }

    private void setReferences(List<String> references) {
        if (!unit.version1) {
            setNotes(XliffUnit.LOCATION, references);
            return;
        }
        element.remove(group -> group.name.equals("context-group")
                && group.children("context").stream()
                        .anyMatch(context -> context.attribute("context-type").equals("sourcefile")));
        for (String reference : references) {
            Matcher place = PLACE.matcher(reference);
            XmlElement group = element.create("context-group", "purpose", XliffUnit.LOCATION)
                    .with(context("sourcefile", place.matches() ? place.group(1) : reference));
            element.append(place.matches() ? group.with(context("linenumber", place.group(2))) : group, margin, indent);
        }
    }

    private XmlElement context(String type, String value) {
        return element.create("context", "context-type", type).with(clean(value));
    }

    private void setNotes(String kind, List<String> notes) {
        XmlElement holder = unit.version1 ? element : element.child("notes");
        if (holder == null) {
            holder = element.create("notes");
            element.insert(holder, null, margin, indent);
        }
        holder.remove(note -> note.name.equals("note") && unit.kindOf(note).equals(kind));
        for (String text : notes) {
            XmlElement note = kind.isEmpty()
                    ? element.create("note")
                    : element.create("note", unit.version1 ? "from" : "category", kind);
            holder.append(note.with(clean(text)), unit.version1 ? margin : margin + indent, indent);
        }
        element.remove(child -> child.name.equals("notes") && child.children().isEmpty());
    }

    private static String clean(String note) {
        return note.codePoints()
                .map(c -> XmlElement.isXmlCharacter(c) ? c : ' ')
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }
}
