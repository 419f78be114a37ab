package dev.i18nboot.internal.values;

import com.ibm.icu.text.DateFormat;
import com.ibm.icu.text.SimpleDateFormat;
import com.ibm.icu.util.GregorianCalendar;
import com.ibm.icu.util.ULocale;
import java.time.Instant;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/** One way to write dates and times in one locale. */
public final class DateStyle {

    /** The style of a date and time in a bare {@code {name}}. Messages cannot name its type. */
    public static final Style DATE_AND_TIME = new Style("date-and-time", "short");

    private static final long FIRST_GREGORIAN_YEAR =
            Instant.parse("1584-01-01T00:00:00Z").toEpochMilli();

    private final FormatPool<DateFormat> formats;

    private final @Nullable DirectDate direct;

    DateStyle(Style style, ULocale locale) {
        this.formats = new FormatPool<>(() -> create(style, locale));
        this.direct = create(style, locale) instanceof SimpleDateFormat simple ? DirectDate.of(simple) : null;
    }

    public String format(Moment moment) {
        String text = direct == null ? null : direct.format(moment.wallClock());
        return text != null ? text : formatWithIcu(moment);
    }

    @SuppressWarnings("JavaUtilDate")
    private String formatWithIcu(Moment moment) {
        return formats.use(format -> {
            format.setTimeZone(moment.zone());
            if (moment.proleptic()
                    && moment.epochMillis() < FIRST_GREGORIAN_YEAR
                    && format.getCalendar().clone() instanceof GregorianCalendar calendar) {
                calendar.setGregorianChange(new Date(Long.MIN_VALUE));
                calendar.setTimeInMillis(moment.epochMillis());
                return format.format(calendar);
            }
            return format.format(new Date(moment.epochMillis()));
        });
    }

    private static DateFormat create(Style style, ULocale locale) {
        int length = switch (style.keyword()) {
            case "", "medium" -> DateFormat.MEDIUM;
            case "short" -> DateFormat.SHORT;
            case "long" -> DateFormat.LONG;
            case "full" -> DateFormat.FULL;
            default -> DateFormat.NONE;
        };
        if (length == DateFormat.NONE) {
            String skeleton = style.skeleton();
            return skeleton != null
                    ? DateFormat.getInstanceForSkeleton(skeleton, locale)
                    : new SimpleDateFormat(style.detail(), locale);
        }
        return switch (style.type()) {
            case "date" -> DateFormat.getDateInstance(length, locale);
            case "time" -> DateFormat.getTimeInstance(length, locale);
            default -> DateFormat.getDateTimeInstance(length, length, locale);
        };
    }
}
