package dev.i18nboot.internal.values;

import com.ibm.icu.text.SimpleDateFormat;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The fast path for Gregorian date patterns that have only numbers and the names of months, days and half-days. It takes
 * the names from ICU's format, and is used only if it gives ICU's text for a set of probes.
 */
final class DirectDate {

    private static final long DAY = 86_400_000;
    private static final long FIRST_DAY = LocalDate.of(1600, 1, 1).toEpochDay();
    private static final long LAST_DAY = LocalDate.of(9999, 12, 31).toEpochDay();
    private static final Pattern TOKEN = Pattern.compile("([a-zA-Z])\\1*+|''|'(?:[^']|'')*+'|[^a-zA-Z']++");
    private static final List<String> PROBES =
            List.of("2001-02-03T04:05:06", "1999-11-28T23:59:58", "2030-12-31T00:00:00", "2024-07-10T12:30:00");

    /** Literal text has no letter. A field has either names or a least number of digits. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Field(char letter, int width, char[][] names) {}

    private final Field[] fields;
    private final char[] digits;

    private DirectDate(List<Field> fields, char[] digits) {
        this.fields = fields.toArray(Field[]::new);
        this.digits = digits;
    }

    /** Null if this format does something that the fast path does not. The format is used up. */
    static @Nullable DirectDate of(SimpleDateFormat format) {
        if (!format.getCalendar().getType().equals("gregorian")) {
            return null;
        }
        format.setTimeZone(com.ibm.icu.util.TimeZone.GMT_ZONE);
        List<String> expected = PROBES.stream()
                .map(probe -> format(format, LocalDateTime.parse(probe)))
                .toList();
        List<String> tokens = TOKEN.matcher(format.toPattern())
                .results()
                .map(MatchResult::group)
                .toList();
        format.applyPattern("s");
        char[] digits = IntStream.range(0, 10)
                .mapToObj(second -> format(format, LocalDate.EPOCH.atTime(0, 0, second)))
                .collect(Collectors.joining())
                .toCharArray();
        List<Field> fields = new ArrayList<>();
        for (String token : tokens) {
            Field field = field(token, format);
            if (field == null || digits.length != 10) {
                return null;
            }
            fields.add(field);
        }
        DirectDate direct = new DirectDate(fields, digits);
        return expected.equals(PROBES.stream().map(direct::formatProbe).toList()) ? direct : null;
    }

    private @Nullable String formatProbe(String probe) {
        return format(LocalDateTime.parse(probe).toInstant(ZoneOffset.UTC).toEpochMilli());
    }

    private static @Nullable Field field(String token, SimpleDateFormat format) {
        char letter = token.charAt(0);
        if (letter > 'z' || !Character.isLetter(letter)) {
            String text = letter != '\''
                    ? token
                    : token.equals("''")
                            ? "'"
                            : token.substring(1, token.length() - 1).replace("''", "'");
            return new Field('\0', 0, new char[][] {text.toCharArray()});
        }
        LocalDateTime monday = LocalDateTime.of(2024, 1, 1, 6, 0);
        return switch (letter) {
            case 'M', 'L' ->
                token.length() < 3 ? number('M', token) : named('M', token, format, 12, i -> monday.plusMonths(i));
            case 'E', 'c' -> named('E', token, format, 7, i -> monday.plusDays(i));
            case 'a' -> named('a', token, format, 2, i -> monday.plusHours(12L * i));
            case 'y', 'd', 'H', 'h', 'K', 'm', 's' -> number(letter, token);
            default -> null;
        };
    }

    private static @Nullable Field number(char letter, String token) {
        return token.length() > 4 ? null : new Field(letter, token.length(), new char[0][]);
    }

    private static Field named(
            char letter, String token, SimpleDateFormat format, int count, IntFunction<LocalDateTime> sample) {
        format.applyPattern(token);
        return new Field(
                letter,
                0,
                IntStream.range(0, count)
                        .mapToObj(i -> format(format, sample.apply(i)).toCharArray())
                        .toArray(char[][]::new));
    }

    private static String format(SimpleDateFormat format, LocalDateTime time) {
        return format.format(Date.from(time.toInstant(ZoneOffset.UTC)));
    }

    /** Takes the wall clock's reading as milliseconds. Null for a far-off year. */
    @Nullable
    String format(long wallClock) {
        long day = Math.floorDiv(wallClock, DAY);
        if (day < FIRST_DAY || day > LAST_DAY) {
            return null;
        }
        TextBuilder out = new TextBuilder(24);
        LocalDate date = LocalDate.ofEpochDay(day);
        int second = (int) (wallClock - day * DAY) / 1000;
        for (Field field : fields) {
            int value = switch (field.letter) {
                case 'y' -> field.width == 2 ? date.getYear() % 100 : date.getYear();
                case 'M' -> field.width == 0 ? date.getMonthValue() - 1 : date.getMonthValue();
                case 'd' -> date.getDayOfMonth();
                case 'E' -> Math.floorMod(day + 3, 7);
                case 'a' -> second / 43_200;
                case 'H' -> second / 3600;
                case 'h' -> (second / 3600 + 11) % 12 + 1;
                case 'K' -> second / 3600 % 12;
                case 'm' -> second / 60 % 60;
                case 's' -> second % 60;
                default -> 0;
            };
            if (field.width == 0) {
                out.append(field.names[value]);
            } else {
                out.appendDigits(value, Math.max(field.width, TextBuilder.digitCount(value)), digits);
            }
        }
        return out.toString();
    }
}
