package dev.i18nboot;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.internal.names.CategoryNames;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Says where the messages of some categories come from. Immutable. Under Boot, every bean of this type joins the
 * configured sources, below them.
 */
public final class CategorySource {

    private final String pattern;
    private final MessageReaderInterface reader;
    private final @Nullable MessageFormatterInterface formatter;
    private final @Nullable Locale sourceLanguage;
    private final boolean forceTranslation;

    private CategorySource(
            String pattern,
            MessageReaderInterface reader,
            @Nullable MessageFormatterInterface formatter,
            @Nullable Locale sourceLanguage,
            boolean forceTranslation) {
        this.pattern = pattern;
        this.reader = reader;
        this.formatter = formatter;
        this.sourceLanguage = sourceLanguage;
        this.forceTranslation = forceTranslation;
    }

    /**
     * A source of ICU messages in the translator's source language.
     *
     * @param pattern a category's name, {@code prefix*} or {@code *}
     */
    public static CategorySource of(String pattern, MessageReaderInterface reader) {
        return new CategorySource(
                CategoryNames.requirePattern(pattern), requireNonNull(reader, "reader"), null, null, false);
    }

    /** A copy whose messages go through this formatter. */
    public CategorySource withFormatter(MessageFormatterInterface formatter) {
        return new CategorySource(
                pattern, reader, requireNonNull(formatter, "formatter"), sourceLanguage, forceTranslation);
    }

    /** A copy whose ids and last fallback are in this language. */
    public CategorySource withSourceLanguage(Locale sourceLanguage) {
        return new CategorySource(
                pattern, reader, formatter, requireNonNull(sourceLanguage, "sourceLanguage"), forceTranslation);
    }

    /** A copy for which a miss in the source language is, or is not, reported too. */
    public CategorySource withForceTranslation(boolean forceTranslation) {
        return new CategorySource(pattern, reader, formatter, sourceLanguage, forceTranslation);
    }

    /** The categories served. */
    public String getPattern() {
        return pattern;
    }

    /** Where the texts come from. */
    public MessageReaderInterface getReader() {
        return reader;
    }

    /** The formatter, or null for ICU. */
    public @Nullable MessageFormatterInterface getFormatter() {
        return formatter;
    }

    /** The source language, or null for the translator's. */
    public @Nullable Locale getSourceLanguage() {
        return sourceLanguage;
    }

    /** Whether a miss in the source language is reported too. */
    public boolean isForceTranslation() {
        return forceTranslation;
    }
}
