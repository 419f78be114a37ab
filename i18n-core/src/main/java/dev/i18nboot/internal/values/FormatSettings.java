package dev.i18nboot.internal.values;

import dev.i18nboot.internal.support.BoundedCache;
import java.time.ZoneId;
import java.util.Currency;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A translator's currency and zone, and its formats for each locale. */
public final class FormatSettings {

    private static final int MAX_LOCALES = 256;

    /** For formatters that are called without a translator. */
    public static final FormatSettings DEFAULTS = new FormatSettings(null, ZoneId::systemDefault);

    private final @Nullable Currency currency;
    private final Supplier<ZoneId> zone;
    private final BoundedCache<Locale, LocaleFormats> byLocale = new BoundedCache<>(MAX_LOCALES);

    public FormatSettings(@Nullable Currency currency, Supplier<ZoneId> zone) {
        this.currency = currency;
        this.zone = zone;
    }

    public LocaleFormats formats(Locale locale) {
        return byLocale.get(locale, key -> new LocaleFormats(key, this));
    }

    public @Nullable Currency currency() {
        return currency;
    }

    public Supplier<ZoneId> zone() {
        return zone;
    }
}
