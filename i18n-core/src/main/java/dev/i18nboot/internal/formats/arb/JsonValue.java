package dev.i18nboot.internal.formats.arb;

import dev.i18nboot.internal.formats.json.JsonInput;
import dev.i18nboot.internal.formats.shared.TextOutput;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;

/** A piece of JSON that is only passed through, such as ARB's metadata. It has a scalar's JSON text, or children. */
record JsonValue(String scalar, boolean isList, Map<String, JsonValue> children) {

    static JsonValue ofText(String text) {
        return new JsonValue(TextOutput.quote(text), false, Map.of());
    }

    static JsonValue emptyObject() {
        return new JsonValue("", false, new LinkedHashMap<>());
    }

    static JsonValue parse(String json) {
        try (JsonParser parser = JsonInput.FACTORY.createParser(ObjectReadContext.empty(), json)) {
            parser.nextToken();
            return read(parser);
        }
    }

    /** Reads the value at the parser's current token. */
    static JsonValue read(JsonParser parser) {
        JsonToken start = parser.currentToken();
        if (start.isScalarValue()) {
            return start == JsonToken.VALUE_STRING
                    ? ofText(parser.getString())
                    : new JsonValue(parser.getString(), false, Map.of());
        }
        JsonValue value = new JsonValue("", start == JsonToken.START_ARRAY, new LinkedHashMap<>());
        while (!parser.nextToken().isStructEnd()) {
            String name = value.isList ? Integer.toString(value.children.size()) : parser.currentName();
            if (!value.isList) {
                parser.nextToken();
            }
            value.children.put(name, read(parser));
        }
        return value;
    }

    boolean isObject() {
        return scalar.isEmpty() && !isList;
    }

    /** The string under a key, or null. */
    @Nullable
    String text(String key) {
        JsonValue child = children.get(key);
        if (child == null || !child.scalar.startsWith("\"")) {
            return null;
        }
        try (JsonParser parser = JsonInput.FACTORY.createParser(ObjectReadContext.empty(), child.scalar)) {
            parser.nextToken();
            return parser.getString();
        }
    }

    String format(String margin, String indent) {
        if (!scalar.isEmpty()) {
            return scalar;
        }
        String inner = margin + indent;
        String body = children.entrySet().stream()
                .map(child -> "\n" + inner + (isList ? "" : TextOutput.quote(child.getKey()) + ": ")
                        + child.getValue().format(inner, indent))
                .collect(Collectors.joining(",", "", children.isEmpty() ? "" : "\n" + margin));
        return isList ? "[" + body + "]" : "{" + body + "}";
    }
}
