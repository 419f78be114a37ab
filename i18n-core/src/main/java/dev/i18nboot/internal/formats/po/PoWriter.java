package dev.i18nboot.internal.formats.po;

import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.internal.document.CatalogDocument;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.formats.gettext.GettextHeader;
import dev.i18nboot.internal.formats.shared.CatalogTarget;
import dev.i18nboot.internal.formats.shared.TextOutput;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes gettext's PO in UTF-8. Long texts are broken after their line ends only. */
public final class PoWriter {

    private PoWriter() {}

    public static byte[] write(CatalogDocument document, CatalogTarget target) {
        StringBuilder out = new StringBuilder(requireNonNullElse(document.header(PoReader.HEADER_COMMENTS), ""));
        fields(out, new Entry("", GettextHeader.forWriting(document, target), 0));
        for (Entry entry : document.entries()) {
            GettextHeader.requireWritable(entry, target);
            fields(out.append('\n').append(PoComments.format(entry)), entry);
        }
        String trailing = requireNonNullElse(document.header(PoReader.TRAILING_COMMENTS), "");
        return TextOutput.bytes(out.append(trailing.isEmpty() ? "" : "\n").append(trailing), document);
    }

    private static void fields(StringBuilder out, Entry entry) {
        String prefix = entry.status() == Entry.Status.OBSOLETE ? "#~ " : "";
        field(out, prefix, "msgctxt", entry.context());
        field(out, prefix, "msgid", entry.id());
        field(out, prefix, "msgid_plural", entry.pluralId());
        for (int i = 0; i < entry.texts().size(); i++) {
            field(
                    out,
                    prefix,
                    entry.pluralId() == null ? "msgstr" : "msgstr[" + i + "]",
                    entry.texts().get(i));
        }
    }

    private static void field(StringBuilder out, String prefix, String keyword, @Nullable String text) {
        if (text == null) {
            return;
        }
        String[] lines = text.split("(?<=\n)(?!\\z)", -1);
        out.append(prefix).append(keyword).append(lines.length == 1 ? " " : " \"\"\n" + prefix);
        out.append(Stream.of(lines).map(PoString::quote).collect(Collectors.joining("\n" + prefix)))
                .append('\n');
    }
}
