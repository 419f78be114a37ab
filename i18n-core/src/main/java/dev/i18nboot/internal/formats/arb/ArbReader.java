package dev.i18nboot.internal.formats.arb;

import dev.i18nboot.internal.document.CatalogSink;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.formats.json.JsonInput;
import dev.i18nboot.internal.formats.shared.CatalogInput;
import dev.i18nboot.internal.support.Excerpt;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.core.JsonToken;

/** Reads Flutter's ARB: flat JSON in which {@code @id} describes the message {@code id}. */
public final class ArbReader {

    /** The extra that holds an entry's metadata, and the header that holds the file's, as JSON. */
    static final String METADATA = "arb.metadata";

    static final String DESCRIPTION = "description";

    private ArbReader() {}

    public static void read(CatalogInput input, CatalogSink sink) {
        JsonInput.read(input, sink, json -> read(json, input, sink));
    }

    private static void read(JsonInput json, CatalogInput input, CatalogSink sink) {
        JsonValue metadata = JsonValue.emptyObject();
        Map<String, Entry> entries = new HashMap<>();
        while (json.next() == JsonToken.PROPERTY_NAME) {
            String key = json.parser.currentName();
            int line = json.line();
            JsonToken token = json.next();
            if (key.startsWith("@") && sink.keepsDetails()) {
                metadata.children().put(key, JsonValue.read(json.parser));
            } else if (key.startsWith("@")) {
                json.parser.skipChildren();
            } else if (token != null && token.isScalarValue()) {
                Entry entry = Entry.ofKey(key, token == JsonToken.VALUE_NULL ? "" : json.parser.getString(), line);
                if (sink.keepsDetails()) {
                    json.comments.giveTo(entry);
                    entries.put(key, entry);
                }
                sink.add(entry);
            } else {
                throw input.error(
                        line,
                        "the message " + Excerpt.of(key) + " is not a string",
                        "ARB does not nest. If this is metadata, start its key with @");
            }
        }
        entries.forEach((key, entry) -> {
            JsonValue own = metadata.children().remove("@" + key);
            if (own != null) {
                entry.extra(METADATA, own.format("", ""))
                        .developerNotes(Stream.ofNullable(own.text(DESCRIPTION)).toList());
            }
        });
        sink.header(METADATA, metadata.format("", ""));
    }
}
