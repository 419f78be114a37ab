package dev.i18nboot;

import java.time.ZoneId;
import java.util.Currency;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a translator uses, at this moment, for all that a call leaves out.
 *
 * @param category the default category
 * @param locale the request's locale, else the configured language
 * @param timeZone the zone of values that have none
 * @param currency the configured currency, or null if the locale's region picks it
 */
public record TranslatorDefaults(
        String category,
        Locale locale,
        ZoneId timeZone,
        @Nullable Currency currency) {}
