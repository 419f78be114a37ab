package dev.i18nboot.internal.engine;

import dev.i18nboot.MissingTranslationHandler;
import dev.i18nboot.internal.values.FormatSettings;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What holds for all of a translator's categories.
 *
 * @param currentLocale the locale of a call that names none
 * @param currentTenant null if there are no tenants
 */
public record TranslatorSettings(
        Locale sourceLanguage,
        String defaultCategory,
        Supplier<Locale> currentLocale,
        @Nullable Supplier<@Nullable String> currentTenant,
        FormatSettings formats,
        boolean pseudoLocales,
        @Nullable MissingTranslationHandler missingHandler) {}
