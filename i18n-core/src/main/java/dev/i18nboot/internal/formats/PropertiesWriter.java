package dev.i18nboot.internal.formats;

import dev.i18nboot.internal.catalog.CatalogDocument;
import dev.i18nboot.internal.catalog.Entry;

/** Writes {@code .properties} in UTF-8. */
final class PropertiesWriter {

    private PropertiesWriter() {}

    static byte[] write(CatalogDocument document, CatalogTarget target) {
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
