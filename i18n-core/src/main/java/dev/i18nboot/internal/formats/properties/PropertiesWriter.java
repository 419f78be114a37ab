package dev.i18nboot.internal.formats.properties;

import dev.i18nboot.internal.document.CatalogDocument;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.formats.shared.CatalogTarget;
import dev.i18nboot.internal.formats.shared.Comments;
import dev.i18nboot.internal.formats.shared.TextOutput;

/** Writes {@code .properties} in UTF-8. */
public final class PropertiesWriter {

    private PropertiesWriter() {}

    public static byte[] write(CatalogDocument document, CatalogTarget target) {
        StringBuilder out = new StringBuilder();
        for (Entry entry : document.entries()) {
            if (entry.status() != Entry.Status.OBSOLETE) {
                Comments.write(out, "#", entry.allNotes());
                String text = TextOutput.escape(entry.servedText(), "");
                out.append(TextOutput.escape(entry.key(), " =:#!"))
                        .append(text.startsWith(" ") ? "=\\" : "=")
                        .append(text)
                        .append('\n');
            }
        }
        Comments.write(out, "#", Comments.trailing(document));
        return TextOutput.bytes(out, document);
    }
}
