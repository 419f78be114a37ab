package dev.i18nboot.core;

import dev.i18nboot.TranslatorDefaults;
import dev.i18nboot.TranslatorInterface;
import dev.i18nboot.internal.support.OnceLog;
import java.time.ZoneId;
import java.util.Locale;

/** Asks a translator for its locale, zone and currency. */
final class CurrentDefaults {
    private static final OnceLog LOG = new OnceLog(100);

    private CurrentDefaults() {}

    /** @param needsLocale whether the caller has no locale of its own, and so would go wrong in silence */
    static TranslatorDefaults of(TranslatorInterface translator, boolean needsLocale) {
        TranslatorDefaults defaults = translator.currentDefaults();
        if (defaults != null) {
            return defaults;
        }
        if (needsLocale) {
            LOG.warn(
                    translator.getClass(),
                    () -> translator.getClass().getName()
                            + " does not say its locale, so Gettext and LocaleFormatter use none. Implement currentDefaults(), or call withLocale on those two.");
        }
        return new TranslatorDefaults("app", Locale.ROOT, ZoneId.systemDefault(), null);
    }
}
