package dev.i18nboot.internal.values;

import com.ibm.icu.util.Currency;
import com.ibm.icu.util.ULocale;
import dev.i18nboot.internal.language.IcuLocales;
import dev.i18nboot.internal.support.BoundedCache;
import java.time.ZoneId;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Everything that formats values in one locale. Each part is made at its first use. */
public final class LocaleFormats {

    public static final int COUNTS = 1000;
    private static final int MAX_STYLES = 256;

    private final Locale locale;
    private final FormatSettings settings;
    private final BoundedCache<String, NumberStyle> numbers = new BoundedCache<>(MAX_STYLES);
    private final BoundedCache<String, DateStyle> dates = new BoundedCache<>(MAX_STYLES);

    // Threads may race to fill these: the values are interchangeable, and their fields are final.
    private final @Nullable Count[] counts = new Count[COUNTS];
    private @Nullable NumberStyle plainNumber;
    private @Nullable Plurals cardinals;
    private @Nullable Plurals ordinals;

    LocaleFormats(Locale locale, FormatSettings settings) {
        this.locale = locale;
        this.settings = settings;
    }

    public Locale locale() {
        return locale;
    }

    /** The zone of values that have none. */
    public Supplier<ZoneId> zone() {
        return settings.zone();
    }

    /** A small count as a plural needs it: its cardinal keyword, and its text in the plain style. */
    public record Count(int keywordIndex, String text) {}

    /** For a count from 0 to below {@link #COUNTS}. */
    public Count count(int count) {
        Count known = counts[count];
        return known != null ? known : describe(count);
    }

    private Count describe(int count) {
        Count described = new Count(plurals(false).keyword(count, this).index(), number().format(count));
        counts[count] = described;
        return described;
    }

    public NumberStyle number() {
        NumberStyle style = plainNumber;
        if (style == null) {
            style = number(Style.NUMBER);
            plainNumber = style;
        }
        return style;
    }

    public NumberStyle number(Style style) {
        NumberStyle known = numbers.get(style.key());
        return known != null ? known : numbers.put(style.key(), new NumberStyle(style, this));
    }

    public DateStyle date(Style style) {
        DateStyle known = dates.get(style.key());
        return known != null ? known : dates.put(style.key(), new DateStyle(style, icuLocale()));
    }

    public Plurals plurals(boolean ordinal) {
        Plurals plurals = ordinal ? ordinals : cardinals;
        if (plurals == null) {
            plurals = new Plurals(IcuLocales.forPluralRules(locale), ordinal);
            if (ordinal) {
                ordinals = plurals;
            } else {
                cardinals = plurals;
            }
        }
        return plurals;
    }

    public ULocale icuLocale() {
        return IcuLocales.forFormatting(locale);
    }

    /** The locale with a currency that is never {@code XXX}: the configured one, else the (likely) region's. */
    ULocale currencyLocale() {
        ULocale icu = icuLocale();
        java.util.Currency configured = settings.currency();
        if (configured != null) {
            return icu.setKeywordValue("currency", configured.getCurrencyCode());
        }
        if (currencyOf(icu) != null) {
            return icu;
        }
        String likely = currencyOf(ULocale.addLikelySubtags(new ULocale(icu.getLanguage(), icu.getScript(), "")));
        return icu.setKeywordValue("currency", likely != null ? likely : "USD");
    }

    private static @Nullable String currencyOf(ULocale locale) {
        Currency currency = Currency.getInstance(locale);
        return currency == null || currency.getCurrencyCode().equals("XXX") ? null : currency.getCurrencyCode();
    }
}
