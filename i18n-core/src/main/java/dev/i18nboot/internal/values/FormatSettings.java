package dev.i18nboot.internal.values;

import dev.i18nboot.internal.support.BoundedCache;
import java.time.ZoneId;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A translator's currency and zone, and its formats for each locale. */
public final class FormatSettings {

    private static final int MAX_LOCALES = 256;

    /** For formatters that are called without a translator. */
    public static final FormatSettings DEFAULTS = new FormatSettings(null, ZoneId::systemDefault);

    private final @Nullable String currency;
    private final Supplier<ZoneId> zone;
    private final BoundedCache<Locale, LocaleFormats> byLocale = new BoundedCache<>(MAX_LOCALES);

    public FormatSettings(@Nullable String currency, Supplier<ZoneId> zone) {
        this.currency = currency;
        this.zone = zone;
    }

    public LocaleFormats formats(Locale locale) {
        return byLocale.get(locale, key -> new LocaleFormats(key, this));
    }

    @Nullable
    String currency() {
        return currency;
    }

    Supplier<ZoneId> zone() {
        return zone;
    }
}
