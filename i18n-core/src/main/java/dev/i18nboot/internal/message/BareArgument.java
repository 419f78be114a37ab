package dev.i18nboot.internal.message;

import com.ibm.icu.util.CurrencyAmount;
import dev.i18nboot.internal.values.DateStyle;
import dev.i18nboot.internal.values.LocaleFormats;
import dev.i18nboot.internal.values.Moment;
import dev.i18nboot.internal.values.Style;
import dev.i18nboot.internal.values.TimeSpans;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.chrono.ChronoLocalDate;
import java.time.chrono.Era;
import java.util.Arrays;
import java.util.Map;

/** {@code {name}}: text as it is, a number as plain digits, and a date in the locale's short form. */
final class BareArgument extends Argument {

    private static final Style DATE = new Style("date", "short");
    private static final Style TIME = new Style("time", "short");
    private static final Map<Class<?>, Style> PARTIAL_DATES = Map.of(
            LocalTime.class, TIME,
            OffsetTime.class, TIME,
            Year.class, new Style("date", "::y"),
            YearMonth.class, new Style("date", "::yMMMM"),
            MonthDay.class, new Style("date", "::MMMMd"),
            Month.class, new Style("date", "LLLL"),
            DayOfWeek.class, new Style("date", "cccc"));

    private BareArgument(String name) {
        super(name);
    }

    static Argument named(String name) {
        return shared(name, () -> new BareArgument(name.intern()));
    }

    @Override
    String formatValue(Object value, Scope scope) {
        return value instanceof String text ? text : text(value, scope.formats);
    }

    private static String text(Object value, LocaleFormats formats) {
        if (value instanceof Number number) {
            return Numbers.plain(number);
        }
        if (value.getClass().isArray()) {
            String wrapped = Arrays.deepToString(new Object[] {value});
            return wrapped.substring(1, wrapped.length() - 1);
        }
        if (value instanceof CurrencyAmount amount) {
            return formats.number(Style.CURRENCY).format(amount);
        }
        if (value instanceof Duration duration) {
            return TimeSpans.format(duration, formats.icuLocale());
        }
        if (value instanceof Period period) {
            return TimeSpans.format(period, formats.icuLocale());
        }
        Moment moment = value instanceof ZoneOffset || value instanceof Era ? null : Moment.of(value, formats.zone());
        if (moment == null) {
            return String.valueOf(value);
        }
        Style style = value instanceof ChronoLocalDate
                ? DATE
                : PARTIAL_DATES.getOrDefault(value.getClass(), DateStyle.DATE_AND_TIME);
        return formats.date(style).format(moment);
    }
}
