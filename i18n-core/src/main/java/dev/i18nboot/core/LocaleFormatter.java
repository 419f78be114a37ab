package dev.i18nboot.core;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.ibm.icu.text.ListFormatter;
import dev.i18nboot.TranslatorDefaults;
import dev.i18nboot.TranslatorInterface;
import dev.i18nboot.internal.message.SingleValue;
import dev.i18nboot.internal.support.BoundedCache;
import dev.i18nboot.internal.values.FormatSettings;
import dev.i18nboot.internal.values.LocaleFormats;
import dev.i18nboot.internal.values.Moment;
import dev.i18nboot.internal.values.Style;
import dev.i18nboot.internal.values.TimeSpans;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Formats single values as messages do: in the translator's current locale, zone and currency. A null value gives empty
 * text. Immutable.
 */
public final class LocaleFormatter {

    private static final List<String> SIZE_UNITS =
            List.of("byte", "kilobyte", "megabyte", "gigabyte", "terabyte", "petabyte");

    /** Formats are slow to make and a formatter may be made for each request, so all formatters share them. */
    private static final BoundedCache<SharedFormats, FormatSettings> SHARED = new BoundedCache<>(256);

    private record SharedFormats(@Nullable Currency currency, ZoneId zone) {}

    private final TranslatorInterface translator;
    private final @Nullable Locale locale;

    private LocaleFormatter(TranslatorInterface translator, @Nullable Locale locale) {
        this.translator = translator;
        this.locale = locale;
    }

    /** A formatter that follows a translator. One that does not say its {@linkplain TranslatorInterface#currentDefaults() defaults} needs {@link #withLocale}. */
    public static LocaleFormatter of(TranslatorInterface translator) {
        return new LocaleFormatter(translator, null);
    }

    /** A copy for a fixed locale. */
    public LocaleFormatter withLocale(Locale locale) {
        return new LocaleFormatter(translator, requireNonNull(locale, "locale"));
    }

    /** 1,234.5 */
    public String decimal(@Nullable Number value) {
        return format("number", "", value);
    }

    /** 25% for 0.25 */
    public String percent(@Nullable Number value) {
        return format("number", "percent", value);
    }

    /** In the configured currency, else the locale's. */
    public String currency(@Nullable Number value) {
        return format("number", "currency", value);
    }

    /** In a currency such as {@code EUR}. */
    public String currency(@Nullable Number value, String currency) {
        return format("number", "::currency/" + Currency.getInstance(currency).getCurrencyCode(), value);
    }

    /** 12K */
    public String compact(@Nullable Number value) {
        return format("number", "::compact-short", value);
    }

    /** A date in the medium style. The value is anything that {@code {d, date}} takes. */
    public String date(@Nullable Object value) {
        return date(value, "medium");
    }

    /** A date in a style: {@code short} to {@code full}, a {@code ::skeleton} or a pattern. */
    public String date(@Nullable Object value, String style) {
        return format("date", style, value);
    }

    /** A time in the short style. */
    public String time(@Nullable Object value) {
        return time(value, "short");
    }

    /** A time in a style, as for {@link #date(Object, String)}. */
    public String time(@Nullable Object value, String style) {
        return format("time", style, value);
    }

    /** "3 hours ago" or "in 2 days", seen from now. */
    public String relativeTime(@Nullable Object value) {
        return relativeTime(value, Instant.now());
    }

    /** The same, seen from another moment. Two dates without a time are whole days apart. */
    public String relativeTime(@Nullable Object value, Instant now) {
        if (value == null) {
            return "";
        }
        LocaleFormats formats = formats();
        Moment moment = Moment.of(value, formats.zone());
        if (moment == null) {
            throw new IllegalArgumentException("A relative time needs a date or time, not a "
                    + value.getClass().getName());
        }
        Duration distance = value instanceof LocalDate day
                ? Duration.ofDays(ChronoUnit.DAYS.between(
                        LocalDate.ofInstant(now, formats.zone().get()), day))
                : Duration.between(now, Instant.ofEpochMilli(moment.epochMillis()));
        return TimeSpans.relative(distance, value instanceof LocalDate, formats.icuLocale());
    }

    /** "2 hours, 5 minutes" */
    public String duration(@Nullable Duration value) {
        return value == null ? "" : TimeSpans.format(value, formats().icuLocale());
    }

    /** "1.5 MB", in powers of 1,000. */
    public String size(@Nullable Number bytes) {
        double size = bytes == null ? 0 : bytes.doubleValue();
        int unit = 0;
        for (; Math.abs(size) >= 999.95 && unit < SIZE_UNITS.size() - 1; unit++) {
            size /= 1000;
        }
        return bytes == null
                ? ""
                : format(
                        "number",
                        "::.# unit/" + SIZE_UNITS.get(unit) + (unit == 0 ? " unit-width-full-name" : ""),
                        size);
    }

    /** "a, b, and c" */
    public String list(@Nullable Collection<?> items) {
        return items == null
                ? ""
                : ListFormatter.getInstance(formats().icuLocale())
                        .format(items.stream().map(String::valueOf).toList());
    }

    private String format(String type, String style, @Nullable Object value) {
        return SingleValue.format(new Style(type, style), value, formats());
    }

    private LocaleFormats formats() {
        TranslatorDefaults defaults = CurrentDefaults.of(translator, locale == null);
        return SHARED.get(
                        new SharedFormats(defaults.currency(), defaults.timeZone()),
                        key -> new FormatSettings(key.currency(), key::zone))
                .formats(requireNonNullElse(locale, defaults.locale()));
    }
}
