package dev.i18nboot.internal.formats.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.i18nboot.internal.document.CatalogSink;
import dev.i18nboot.internal.formats.shared.CatalogInput;
import dev.i18nboot.internal.formats.shared.Comments;
import dev.i18nboot.internal.formats.shared.Encodings;
import dev.i18nboot.internal.support.Excerpt;
import dev.i18nboot.internal.support.Limits;
import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Opens JSON as people save it, with comments and trailing commas, and turns Jackson's errors into ours. */
public final class JsonInput {

    /** The header that tells a writer that the document's comments come from JSON. */
    public static final String IS_JSON = "json";

    public static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .disable(TokenStreamFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING)
                    .maxNameLength(Limits.MESSAGE_BYTES)
                    .maxStringLength(Limits.MESSAGE_BYTES)
                    .build())
            .build();

    public final JsonParser parser;
    public final Comments comments = new Comments();

    private final @Nullable String text;
    private int scanned;

    private JsonInput(JsonParser parser, @Nullable String text) {
        this.parser = parser;
        this.text = text;
    }

    /** Runs the reader inside the file's top-level object. An empty file has none, and is not read. */
    public static void read(CatalogInput input, CatalogSink sink, Consumer<JsonInput> reader) {
        byte[] utf8 = Encodings.utf8(input);
        try (JsonParser parser = FACTORY.createParser(
                ObjectReadContext.empty(), new InputStreamReader(new ByteArrayInputStream(utf8), UTF_8))) {
            JsonInput json = new JsonInput(parser, sink.keepsDetails() ? new String(utf8, UTF_8) : null);
            try {
                json.readDocument(input, reader);
                json.comments.finish(sink);
                sink.header(IS_JSON, "");
            } catch (StreamConstraintsException e) {
                int line = parser.currentLocation().getLineNr();
                throw parser.streamReadContext().getNestingDepth() > Limits.NESTING
                        ? input.tooDeep(line)
                        : input.tooLong(line);
            } catch (JacksonException e) {
                String cause =
                        e.getOriginalMessage().replaceAll("(?s) \\((?:start marker|for \\w+ starting) at \\[.*", "");
                throw input.error(
                        parser.currentLocation().getLineNr(),
                        "this is not valid JSON: " + Excerpt.oneLine(cause),
                        "Look for a missing or stray comma, quote or brace here or on the line above",
                        e);
            }
        }
    }

    private void readDocument(CatalogInput input, Consumer<JsonInput> reader) {
        if (next() == null) {
            return;
        }
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            throw input.error(line(), "the file does not hold a JSON object", "Write it as {\"id\": \"text\", ...}");
        }
        reader.accept(this);
        if (next() != null) {
            throw input.error(
                    line(),
                    "more follows the end of the top-level object",
                    "Move it inside, or remove the brace that closes too early");
        }
    }

    @Nullable
    public JsonToken next() {
        JsonToken token = parser.nextToken();
        if (text != null) {
            collectComments(
                    text,
                    token == null
                            ? text.length()
                            : (int) parser.currentTokenLocation().getCharOffset());
        }
        return token;
    }

    /** Jackson skips comments, so they are picked from the text before the current token. */
    private void collectComments(String text, int upTo) {
        while (scanned < upTo) {
            char c = text.charAt(scanned++);
            if (c == '"') {
                while (scanned < text.length() && text.charAt(scanned) != '"') {
                    scanned += text.charAt(scanned) == '\\' ? 2 : 1;
                }
                scanned++;
            } else if (c == '\n' || c == '\r') {
                comments.newLine();
            } else if (c == '/') {
                int from = scanned - 1;
                if (text.startsWith("*", scanned)) {
                    scanned = Math.max(scanned, text.indexOf("*/", scanned + 1) + 2);
                } else {
                    while (scanned < text.length() && text.charAt(scanned) != '\n' && text.charAt(scanned) != '\r') {
                        scanned++;
                    }
                }
                comments.addFrom(text.substring(from, scanned));
            }
        }
    }

    public int line() {
        return parser.currentTokenLocation().getLineNr();
    }
}
