package dev.i18nboot;

import org.jspecify.annotations.Nullable;

/**
 * Stored text of one category in one language and its parents: unformatted, and null if untranslated. It raises no
 * event and never falls back to the source language.
 */
public interface DomainTranslator {

    /** The text of a message that has no context. */
    default @Nullable String translate(String message) {
        return translate(message, null);
    }

    /** The text of a message in a context. Of an entry with plural forms, the form for one. */
    @Nullable
    String translate(String message, @Nullable String context);

    /** The form for a count of a message that has no context. */
    default @Nullable String translatePlural(long count, String message) {
        return translatePlural(count, message, null);
    }

    /** The form that the catalog's {@code Plural-Forms} picks. An entry without forms serves every count. */
    @Nullable
    String translatePlural(long count, String message, @Nullable String context);
}
