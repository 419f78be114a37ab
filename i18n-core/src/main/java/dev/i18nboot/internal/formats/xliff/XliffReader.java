package dev.i18nboot.internal.formats.xliff;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.i18nboot.internal.document.CatalogSink;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.formats.shared.CatalogInput;
import dev.i18nboot.internal.language.Language;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads XLIFF 1.2 and 2.x, one unit at a time. */
public final class XliffReader implements XmlInput.Listener {

    /** The header that holds the whole file, which the writer edits. */
    static final String ORIGINAL = "xliff.original";

    /** The extra that holds a unit's number in that file. */
    static final String UNIT = "xliff.unit";

    private final CatalogInput input;
    private final CatalogSink sink;
    private final Map<String, Boolean> sourceLanguages = new HashMap<>();
    private int units;
    private boolean warned;

    private XliffReader(CatalogInput input, CatalogSink sink) {
        this.input = input;
        this.sink = sink;
    }

    public static void read(CatalogInput input, CatalogSink sink) {
        byte[] utf8 = XmlInput.utf8(input);
        boolean hasRoot = !XmlInput.parse(input, utf8, false, new XliffReader(input, sink))
                .children()
                .isEmpty();
        if (hasRoot && sink.keepsDetails()) {
            sink.header(ORIGINAL, new String(utf8, UTF_8));
        }
    }

    @Override
    public boolean ended(XmlElement element, List<XmlElement> path) {
        XmlElement root = path.isEmpty() ? element : path.get(0);
        if (!root.name.equals("xliff")) {
            throw input.error(
                    root.line,
                    "the root element is <" + root.name + ">, not <xliff>",
                    "Export the file as XLIFF 1.2 or 2");
        }
        if (!XliffUnit.isUnit(element, path)) {
            return !element.name.equals("group") && !element.name.equals("file");
        }
        XliffUnit unit = new XliffUnit(element);
        if (unit.parts().stream().anyMatch(part -> part.child("source") == null)
                && element.attribute(unit.version1 ? "resname" : "name").isEmpty()) {
            throw input.error(
                    element.line, "this unit has neither a name nor a <source>", "Add the one that is its id");
        }
        Entry entry = unit.read(
                sourceLanguages.computeIfAbsent(sourceLanguage(path), tag -> isSourceLanguage(tag, input.language())));
        if (unit.droppedPlaceholder && !warned) {
            warned = true;
            input.warn(
                    element.line,
                    "an inline placeholder has no equiv-text or original data, so it shows as nothing. Add one, or write the placeholder as text.");
        }
        sink.add(
                sink.keepsDetails()
                        ? entry.extra(UNIT, Integer.toString(units++)).extra(Entry.UNIT_ID, element.attribute("id"))
                        : entry);
        return false;
    }

    static String sourceLanguage(List<XmlElement> path) {
        return path.get(0).attribute("srcLang")
                + path.get(Math.min(1, path.size() - 1)).attribute("source-language");
    }

    static boolean isSourceLanguage(String tag, @Nullable Language own) {
        Language source = Language.parse(tag);
        return source != null && own != null && source.isSameLanguage(own);
    }
}
