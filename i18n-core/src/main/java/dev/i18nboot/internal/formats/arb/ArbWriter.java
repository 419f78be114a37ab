package dev.i18nboot.internal.formats.arb;

import dev.i18nboot.internal.document.CatalogDocument;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.formats.shared.CatalogTarget;
import dev.i18nboot.internal.formats.shared.Comments;
import dev.i18nboot.internal.formats.shared.TextOutput;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Writes ARB. An entry's notes become its description. */
public final class ArbWriter {

    private ArbWriter() {}

    public static byte[] write(CatalogDocument document, CatalogTarget target) {
        String read = document.header(ArbReader.METADATA);
        JsonValue file = read != null ? JsonValue.parse(read) : JsonValue.emptyObject();
        if (read == null && target.language() != null) {
            file.children()
                    .put("@@locale", JsonValue.ofText(target.language().tag().replace('-', '_')));
        }
        List<Map.Entry<String, JsonValue>> members =
                new ArrayList<>(file.children().entrySet());
        for (Entry entry : document.entries()) {
            if (entry.key().startsWith("@")) {
                throw target.cannotHold(entry, "an id that starts with @");
            }
            if (entry.status() != Entry.Status.OBSOLETE) {
                members.add(Map.entry(entry.key(), JsonValue.ofText(entry.servedText())));
                metadata(entry).ifPresent(metadata -> members.add(Map.entry("@" + entry.key(), metadata)));
            }
        }
        String indent = TextOutput.indent(document, "  ");
        StringBuilder out = new StringBuilder(members.stream()
                .map(member -> "\n" + indent + TextOutput.quote(member.getKey()) + ": "
                        + member.getValue().format(indent, indent))
                .collect(Collectors.joining(",", "{", "\n}\n")));
        Comments.write(out, "//", read != null ? Comments.trailing(document) : List.of());
        return TextOutput.bytes(out, document);
    }

    private static Optional<JsonValue> metadata(Entry entry) {
        String read = entry.extra(ArbReader.METADATA);
        JsonValue metadata = read != null ? JsonValue.parse(read) : JsonValue.emptyObject();
        if (!entry.allNotes().isEmpty() && metadata.isObject()) {
            metadata.children().put(ArbReader.DESCRIPTION, JsonValue.ofText(String.join("\n", entry.allNotes())));
        }
        return read != null || !metadata.children().isEmpty() ? Optional.of(metadata) : Optional.empty();
    }
}
