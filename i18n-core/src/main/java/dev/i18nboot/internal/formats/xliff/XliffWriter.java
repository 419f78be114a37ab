package dev.i18nboot.internal.formats.xliff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.internal.document.CatalogDocument;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.formats.shared.CatalogInput;
import dev.i18nboot.internal.formats.shared.CatalogTarget;
import dev.i18nboot.internal.formats.shared.TextOutput;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes XLIFF by editing the file that was read, which keeps all that entries do not model. New files are 1.2. */
public final class XliffWriter {

    /** A unit of the file that was read. */
    private record Slot(XmlElement unit, XmlElement parent, int depth, String sourceLanguage) {}

    private final CatalogTarget target;
    private final String indent;
    private final List<Slot> slots = new ArrayList<>();
    private final XmlElement file;

    private XliffWriter(CatalogDocument document, CatalogTarget target) {
        this.target = target;
        this.indent = TextOutput.indent(document, "  ");
        byte[] original = requireNonNullElse(
                        document.header(XliffReader.ORIGINAL),
                        "<xliff version=\"1.2\" xmlns=\"urn:oasis:names:tc:xliff:document:1.2\"/>")
                .getBytes(UTF_8);
        this.file = XmlInput.parse(
                new CatalogInput(target.name(), original, null, original.length), original, true, (element, path) -> {
                    if (XliffUnit.isUnit(element, path)) {
                        slots.add(new Slot(
                                element, path.get(path.size() - 1), path.size(), XliffReader.sourceLanguage(path)));
                    }
                    return true;
                });
    }

    public static byte[] write(CatalogDocument document, CatalogTarget target) {
        XliffWriter writer = new XliffWriter(document, target);
        writer.edit(document.entries().stream()
                .filter(entry -> entry.status() != Entry.Status.OBSOLETE)
                .toList());
        StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        for (Object node : writer.file.content) {
            XmlElement.write(node, out);
            out.append('\n');
        }
        return TextOutput.bytes(out, document);
    }

    private void edit(List<Entry> entries) {
        XmlElement root = file.children().get(0);
        boolean version1 = !root.attribute("version").startsWith("2");
        XmlElement body = body(root, version1);
        Set<String> ids = slots.stream().map(slot -> slot.unit.attribute("id")).collect(Collectors.toSet());
        Map<XmlElement, List<XmlElement>> unitsByParent = new HashMap<>();
        slots.forEach(slot -> unitsByParent.putIfAbsent(slot.parent, new ArrayList<>()));
        for (Entry entry : entries) {
            String number = entry.extra(XliffReader.UNIT);
            Slot slot = number != null
                    ? slots.get(Integer.parseInt(number))
                    : new Slot(
                            body.create(version1 ? "trans-unit" : "unit", "id", freeId(ids)),
                            body,
                            version1 ? 3 : 2,
                            "");
            XliffUnitEditor editor = new XliffUnitEditor(slot.unit, indent.repeat(slot.depth), indent);
            boolean inSourceLanguage = XliffReader.isSourceLanguage(slot.sourceLanguage, target.language());
            if (number == null
                    || !new XliffUnit(slot.unit).read(inSourceLanguage).text().equals(entry.text())) {
                target.requireCharacters(entry, XmlElement::isXmlCharacter);
            }
            if (number == null) {
                editor.create(entry);
            } else {
                editor.update(entry, inSourceLanguage);
            }
            unitsByParent
                    .computeIfAbsent(slot.parent, parent -> new ArrayList<>())
                    .add(slot.unit);
        }
        Set<XmlElement> old = slots.stream().map(Slot::unit).collect(Collectors.toSet());
        unitsByParent.forEach((parent, units) -> arrange(parent, units, old, indent.repeat(version1 ? 2 : 1)));
    }

    /** Units stay in their group. Within it they take the places of the old ones, in the entries' order. */
    private void arrange(XmlElement parent, List<XmlElement> units, Set<XmlElement> old, String margin) {
        Set<XmlElement> kept = new HashSet<>(units);
        parent.remove(child -> old.contains(child) && !kept.contains(child));
        Iterator<XmlElement> next = units.iterator();
        parent.content.replaceAll(
                child -> child instanceof XmlElement element && old.contains(element) ? next.next() : child);
        next.forEachRemaining(unit -> parent.append(unit, margin, indent));
    }

    private static String freeId(Set<String> ids) {
        int id = ids.size() + 1;
        while (!ids.add(Integer.toString(id))) {
            id++;
        }
        return Integer.toString(id);
    }

    /** The element that takes new units. */
    private XmlElement body(XmlElement root, boolean version1) {
        if (root.child("file") == null) {
            XmlElement created = version1
                    ? root.create(
                            "file",
                            "original",
                            target.category(),
                            "datatype",
                            "plaintext",
                            "source-language",
                            target.sourceLanguage().tag())
                    : root.create("file", "id", "f1");
            if (version1 && target.language() != null) {
                created.attributes.put("target-language", target.language().tag());
            }
            root.append(created, "", indent);
        }
        XmlElement last = root.children("file").get(root.children("file").size() - 1);
        if (version1 && last.child("body") == null) {
            last.append(last.create("body"), indent, indent);
        }
        return version1 ? requireNonNull(last.child("body")) : last;
    }
}
