package dev.i18nboot.internal.locale;

import com.ibm.icu.text.MeasureFormat;
import com.ibm.icu.util.Measure;
import com.ibm.icu.util.MeasureUnit;
import com.ibm.icu.util.ULocale;
import java.time.Duration;
import java.time.Period;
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
