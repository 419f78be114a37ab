package dev.i18nboot;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Hears of each message that has no translation. Under Spring, listen for the event instead. */
@FunctionalInterface
public interface MissingTranslationHandler {

    /**
     * Runs on the translating thread. What it throws reaches the caller, and its own misses are not reported to it.
     *
     * @return a text to format in the translation's place, or null to fall back to the source language
     */
    @Nullable
    String onMissing(String category, String id, @Nullable String context, Locale locale);
}
