package dev.i18nboot.internal.formats.shared;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.i18nboot.CatalogException;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.support.Limits;
import dev.i18nboot.internal.support.Log;
import org.jspecify.annotations.Nullable;

/** A catalog file's bytes, and how to speak of them in errors. */
public final class CatalogInput {

    private final String name;
    private final byte[] bytes;
    private final @Nullable Language language;
    private final long maxBytes;

    /** The language is the one that the file's place gives it, if any. */
    public CatalogInput(String name, byte[] bytes, @Nullable Language language, long maxBytes) {
        this.name = name;
        this.bytes = bytes;
        this.language = language;
        this.maxBytes = maxBytes;
        if (bytes.length > maxBytes) {
            throw tooLarge(name, "the file is larger", maxBytes);
        }
    }

    public static CatalogException tooLarge(String name, String what, long maxBytes) {
        return new CatalogException(
                name,
                0,
                what + " than the limit of " + Limits.describe(maxBytes),
                "Split it, or raise i18n.max-file-size",
                null);
    }

    /** The file as text, or {@link CatalogException} if it is in no Unicode encoding. */
    public String text() {
        return new String(Encodings.utf8(this), UTF_8);
    }

    public String name() {
        return name;
    }

    public byte[] bytes() {
        return bytes;
    }

    @Nullable
    public Language language() {
        return language;
    }

    public long maxBytes() {
        return maxBytes;
    }

    public CatalogException error(int line, String problem, String remedy) {
        return error(line, problem, remedy, null);
    }

    public CatalogException error(int line, String problem, String remedy, @Nullable Throwable cause) {
        return new CatalogException(name, line, problem, remedy, cause);
    }

    public CatalogException tooDeep(int line) {
        return error(line, "nesting is deeper than the limit of " + Limits.NESTING, "Flatten it");
    }

    public CatalogException tooLong(int line) {
        return error(
                line,
                "a message is longer than the limit of " + Limits.describe(Limits.MESSAGE_BYTES),
                "Split the message, or close the quote that is left open");
    }

    public void warn(int line, String message) {
        Log.warn(name + (line > 0 ? ", line " + line : "") + ": " + message);
    }
}
