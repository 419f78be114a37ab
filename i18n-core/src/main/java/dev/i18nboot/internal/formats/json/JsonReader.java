package dev.i18nboot.internal.formats.json;

import dev.i18nboot.internal.document.CatalogSink;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.formats.shared.CatalogInput;
import dev.i18nboot.internal.formats.shared.KeyPath;
import tools.jackson.core.JsonToken;

/** Reads flat and nested JSON. List items get their index as their key. */
public final class JsonReader {

    /** The extra that holds a number, boolean or null as it was written. */
    static final String LITERAL = "json.literal";

    private final JsonInput json;
    private final CatalogSink sink;
    private final KeyPath path = new KeyPath();

    private JsonReader(JsonInput json, CatalogSink sink) {
        this.json = json;
        this.sink = sink;
    }

    public static void read(CatalogInput input, CatalogSink sink) {
        JsonInput.read(input, sink, json -> new JsonReader(json, sink).object());
    }

    private void object() {
        while (json.next() == JsonToken.PROPERTY_NAME) {
            String name = json.parser.currentName();
            int line = json.line();
            json.next();
            value(name, line);
        }
    }

    private void value(Object step, int line) {
        path.push(step);
        JsonToken token = json.parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            object();
        } else if (token == JsonToken.START_ARRAY) {
            for (int index = 0; json.next() != JsonToken.END_ARRAY; index++) {
                value(index, json.line());
            }
        } else {
            String text = json.parser.getString();
            Entry entry = path.entry(token == JsonToken.VALUE_NULL ? "" : text, line, sink.keepsDetails());
            if (sink.keepsDetails()) {
                json.comments.giveTo(entry);
                if (token != JsonToken.VALUE_STRING) {
                    entry.extra(LITERAL, text);
                }
            }
            sink.add(entry);
        }
        path.pop();
    }
}
