package dev.i18nboot.internal.formats.json;

import dev.i18nboot.internal.document.CatalogDocument;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.formats.shared.CatalogTarget;
import dev.i18nboot.internal.formats.shared.Comments;
import dev.i18nboot.internal.formats.shared.EntryTree;
import dev.i18nboot.internal.formats.shared.TextOutput;
import java.util.List;

/** Writes JSON. Standard JSON has no comments, so only those that were read from JSON are written. */
public final class JsonWriter {

    private final StringBuilder out = new StringBuilder();
    private final String indent;
    private final boolean withComments;

    private JsonWriter(CatalogDocument document) {
        this.indent = TextOutput.indent(document, "  ");
        this.withComments = document.header(JsonInput.IS_JSON) != null;
    }

    public static byte[] write(CatalogDocument document, CatalogTarget target) {
        JsonWriter writer = new JsonWriter(document);
        writer.group(EntryTree.of(document), "");
        writer.out.append('\n');
        writer.comments("", Comments.trailing(document));
        return TextOutput.bytes(writer.out, document);
    }

    private void group(EntryTree group, String margin) {
        boolean list = !margin.isEmpty() && group.isList();
        out.append(list ? '[' : '{');
        String separator = "\n";
        for (EntryTree child : group.children) {
            out.append(separator);
            separator = ",\n";
            Entry entry = child.entry;
            comments(margin + indent, entry == null ? List.of() : entry.notes());
            out.append(margin).append(indent).append(list ? "" : TextOutput.quote(child.step.toString()) + ": ");
            if (entry == null) {
                group(child, margin + indent);
            } else {
                out.append(value(entry));
            }
        }
        out.append(group.children.isEmpty() ? "" : "\n" + margin).append(list ? ']' : '}');
    }

    private static String value(Entry entry) {
        String literal = entry.extra(JsonReader.LITERAL);
        String text = entry.servedText();
        return literal != null && text.equals(literal.equals("null") ? "" : literal) ? literal : TextOutput.quote(text);
    }

    private void comments(String margin, List<String> notes) {
        Comments.write(out, margin + "//", withComments ? notes : List.of());
    }
}
