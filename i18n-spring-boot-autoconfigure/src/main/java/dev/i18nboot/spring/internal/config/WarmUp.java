package dev.i18nboot.spring.internal.config;

import dev.i18nboot.core.Formatters;
import dev.i18nboot.internal.language.Language;
import java.time.Instant;
import java.util.Collection;
import java.util.Map;

/** Loads ICU's data in the background. Its first use takes some tenths of a second, which no visitor should wait for. */
final class WarmUp {
    private static final String MESSAGE =
            "{n, plural, one{#} other{#}} {n, number, currency} {d, date, long} {d, time, short}";
    private static final int MAX_LANGUAGES = 12;

    private WarmUp() {}

    /** What formatting needs. Most of it is shared by all languages, so the first few are enough. */
    static void formats(Collection<Language> languages) {
        Thread thread = new Thread(() -> languages.stream().limit(MAX_LANGUAGES).forEach(WarmUp::load), "i18n-warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    private static void load(Language language) {
        Formatters.icu()
                .format(
                        MESSAGE,
                        Map.of("n", 1.5, "d", Instant.EPOCH),
                        language.withParents().get(0).toLocale());
    }
}
