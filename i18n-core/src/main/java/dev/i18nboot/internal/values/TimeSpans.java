package dev.i18nboot.internal.values;

import com.ibm.icu.text.MeasureFormat;
import com.ibm.icu.text.RelativeDateTimeFormatter;
import com.ibm.icu.util.Measure;
import com.ibm.icu.util.MeasureUnit;
import com.ibm.icu.util.ULocale;
import java.time.Duration;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;

/** Writes a {@link Duration} or a {@link Period} in words: "2 hours, 5 minutes". */
public final class TimeSpans {

    private TimeSpans() {}

    public static String format(Duration duration, ULocale locale) {
        Duration length = duration.abs();
        return join(
                locale,
                duration.isNegative() ? -1 : 1,
                new Measure(length.toDays(), MeasureUnit.DAY),
                new Measure(length.toHoursPart(), MeasureUnit.HOUR),
                new Measure(length.toMinutesPart(), MeasureUnit.MINUTE),
                new Measure(length.toSecondsPart() + length.toMillisPart() / 1000.0, MeasureUnit.SECOND));
    }

    public static String format(Period period, ULocale locale) {
        return join(
                locale,
                1,
                new Measure(period.getYears(), MeasureUnit.YEAR),
                new Measure(period.getMonths(), MeasureUnit.MONTH),
                new Measure(period.getDays(), MeasureUnit.DAY));
    }

    /** In the largest unit that fits: "in 2 days", "yesterday". */
    public static String relative(Duration distance, boolean wholeDays, ULocale locale) {
        List<ChronoUnit> units = List.of(
                ChronoUnit.YEARS,
                ChronoUnit.MONTHS,
                ChronoUnit.WEEKS,
                ChronoUnit.DAYS,
                ChronoUnit.HOURS,
                ChronoUnit.MINUTES,
                ChronoUnit.SECONDS);
        ChronoUnit unit = units.stream()
                .filter(each -> distance.abs().compareTo(each.getDuration()) >= 0)
                .findFirst()
                .orElse(wholeDays ? ChronoUnit.DAYS : ChronoUnit.SECONDS);
        RelativeDateTimeFormatter formatter = RelativeDateTimeFormatter.getInstance(locale);
        RelativeDateTimeFormatter.RelativeDateTimeUnit named = RelativeDateTimeFormatter.RelativeDateTimeUnit.valueOf(
                unit.name().replaceFirst("S$", ""));
        double count = (double) distance.dividedBy(unit.getDuration());
        // "Yesterday" and "last month" speak of the calendar, which a mere distance does not know.
        return count == 0 || (wholeDays && unit == ChronoUnit.DAYS)
                ? formatter.format(count, named)
                : formatter.formatNumeric(count, named);
    }

    private static String join(ULocale locale, int sign, Measure... parts) {
        Measure[] shown = Stream.of(parts)
                .filter(part -> part.getNumber().doubleValue() != 0)
                .toArray(Measure[]::new);
        if (shown.length == 0) {
            shown = new Measure[] {parts[parts.length - 1]};
        }
        shown[0] = new Measure(sign * shown[0].getNumber().doubleValue(), shown[0].getUnit());
        return MeasureFormat.getInstance(locale, MeasureFormat.FormatWidth.WIDE).formatMeasures(shown);
    }
}
