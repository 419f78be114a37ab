package dev.i18nboot;

import dev.i18nboot.internal.names.Arguments;
import dev.i18nboot.internal.names.CategoryNames;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Translates messages. Implementations are safe to share between threads. */
public interface TranslatorInterface {

    /**
     * Finds the text for an id and formats it. Without a translation, the source language's text or the id is used.
     *
     * @param parameters values by name; positional ones are named {@code "0"}, {@code "1"} and so on
     * @param category null for the default category
     * @param locale null for the current request's locale, else the configured language
     */
    String translate(String id, Map<String, ?> parameters, @Nullable String category, @Nullable Locale locale);

    /** Translates in the default category and the current locale. */
    default String translate(String id, Map<String, ?> parameters) {
        return translate(id, parameters, null, null);
    }

    /** Translates a message without parameters, in the default category and the current locale. */
    default String translate(String id) {
        return translate(id, Map.of(), null, null);
    }

    /**
     * Translates with positional arguments, or with one {@link Map} of named ones.
     *
     * @throws IllegalArgumentException if the category cannot be a category's name, as when it is swapped with the id
     */
    default String t(String category, String id, @Nullable Object... arguments) {
        return translate(id, Arguments.asParameters(arguments), CategoryNames.require(category), null);
    }

    /** A copy that uses this category wherever a call names none. */
    TranslatorInterface withCategory(String category);

    /** A copy that uses this locale wherever a call names none. */
    TranslatorInterface withLocale(Locale locale);

    /** A copy that finds only the entries stored under this context (gettext's {@code msgctxt}). */
    TranslatorInterface withContext(String context);

    /** The stored, unformatted texts of one category in one language. */
    DomainTranslator domain(String category, Locale locale);

    /**
     * What stands in for a call's nulls right now, or null if the translator does not say. {@code Gettext} and {@code LocaleFormatter} follow it, so a translator that wraps another passes this call on.
     */
    default @Nullable TranslatorDefaults currentDefaults() {
        return null;
    }
}
