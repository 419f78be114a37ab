package dev.i18nboot.internal.values;

import static java.util.Objects.requireNonNullElse;

import com.ibm.icu.util.TimeZone;
import dev.i18nboot.internal.support.BoundedCache;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Calendar;
import java.util.Date;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A date or time value, ready for ICU.
 *
 * @param proleptic whether days before 1582 are counted as in {@code java.time}, not in the Julian calendar
 */
public record Moment(long epochMillis, TimeZone zone, boolean proleptic) {

    private static final int LEAP_YEAR = 1972;
    private static final BoundedCache<ZoneId, TimeZone> ZONES = new BoundedCache<>(1024);

    /**
     * Null if the value is no date or time.
     *
     * @param fallback the zone of values that have none
     */
    public static @Nullable Moment of(Object value, Supplier<ZoneId> fallback) {
        if (value instanceof Instant instant) {
            return new Moment(instant.toEpochMilli(), icuZone(fallback.get()), true);
        }
        if (value instanceof Date date) {
            return ofEpochMillis(millisOf(date), fallback.get());
        }
        if (value instanceof TemporalAccessor temporal) {
            return ofTemporal(temporal, fallback);
        }
        if (value instanceof Calendar calendar) {
            return ofEpochMillis(
                    calendar.getTimeInMillis(), calendar.getTimeZone().toZoneId());
        }
        if (value instanceof com.ibm.icu.util.Calendar calendar) {
            return new Moment(calendar.getTimeInMillis(), calendar.getTimeZone(), false);
        }
        return null;
    }

    /** What a clock in the zone shows, as milliseconds since it showed 1970. */
    long wallClock() {
        return epochMillis + zone.getOffset(epochMillis);
    }

    public static Moment ofEpochMillis(long millis, ZoneId zone) {
        return new Moment(millis, icuZone(zone), false);
    }

    @SuppressWarnings("JavaUtilDate") // java.sql.Date has no toInstant()
    private static long millisOf(Date date) {
        return date.getTime();
    }

    private static Moment ofTemporal(TemporalAccessor value, Supplier<ZoneId> fallback) {
        LocalTime time = requireNonNullElse(value.query(TemporalQueries.localTime()), LocalTime.MIDNIGHT);
        long wallClock = Math.addExact(
                Math.multiplyExact(dateOf(value).toEpochDay(), 86_400_000L), time.toNanoOfDay() / 1_000_000);
        ZoneId own = value.query(TemporalQueries.zone());
        TimeZone zone = icuZone(own != null ? own : fallback.get());
        int offset = value.isSupported(ChronoField.OFFSET_SECONDS)
                ? value.get(ChronoField.OFFSET_SECONDS) * 1000
                : offsetAtWallClock(zone, wallClock);
        long millis = wallClock - offset;
        // The clock shows what the value says, also in a skipped hour or where ICU's zone rules and the JDK's differ.
        return new Moment(millis, zone.getOffset(millis) == offset ? zone : fixed(offset), true);
    }

    private static int offsetAtWallClock(TimeZone zone, long wallClock) {
        int[] offsets = new int[2];
        zone.getOffset(wallClock, true, offsets);
        return offsets[0] + offsets[1];
    }

    /** Values such as {@link MonthDay} lack some fields, which their patterns do not show. */
    private static LocalDate dateOf(TemporalAccessor value) {
        LocalDate date = value.query(TemporalQueries.localDate());
        if (date != null) {
            return date;
        }
        date = LocalDate.of(
                field(value, ChronoField.YEAR, LEAP_YEAR),
                field(value, ChronoField.MONTH_OF_YEAR, 1),
                field(value, ChronoField.DAY_OF_MONTH, 1));
        return value instanceof DayOfWeek day ? date.with(day) : date;
    }

    private static int field(TemporalAccessor value, ChronoField field, int otherwise) {
        return value.isSupported(field) ? value.get(field) : otherwise;
    }

    private static TimeZone icuZone(ZoneId id) {
        return ZONES.get(id, key -> {
            TimeZone zone = key instanceof ZoneOffset ? TimeZone.UNKNOWN_ZONE : TimeZone.getFrozenTimeZone(key.getId());
            return zone.getID().equals(TimeZone.UNKNOWN_ZONE_ID)
                    ? fixed(key.getRules().getOffset(Instant.now()).getTotalSeconds() * 1000)
                    : zone;
        });
    }

    private static TimeZone fixed(int offsetMillis) {
        return TimeZone.getFrozenTimeZone(
                offsetMillis == 0
                        ? "GMT"
                        : "GMT" + ZoneOffset.ofTotalSeconds(offsetMillis / 1000).getId());
    }
}
