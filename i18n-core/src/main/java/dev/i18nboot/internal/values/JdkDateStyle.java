package dev.i18nboot.internal.values;

import static java.util.Objects.requireNonNull;

import java.text.DateFormat;
import java.text.SimpleDateFormat;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.TimeZone;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes everyday dates as one of the JDK's formats does, but sooner and for any number of threads. The JDK writes each
 * value of a field once, such as March or the 9th, and that text is kept.
 */
public final class JdkDateStyle {
    private static final int FIRST_YEAR = 1900;
    private static final int YEARS = 256;
    private static final String FIELDS = "GyMLdEuaHkKhms";
    private static final Pattern PIECE = Pattern.compile("''|'(?:[^']|'')++'|([a-zA-Z])\\1*+|[^a-zA-Z']++");

    /** Fixed text if the letter is 0. Threads may race to fill a cell. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Piece(char letter, String text, @Nullable String[] written) {}

    private final Piece[] pieces;
    private final @Nullable SimpleDateFormat writer;

    public JdkDateStyle(DateFormat format) {
        SimpleDateFormat copy = format instanceof SimpleDateFormat simple
                        && simple.getCalendar().getClass() == GregorianCalendar.class
                ? (SimpleDateFormat) simple.clone()
                : null;
        this.pieces = copy == null
                ? new Piece[0]
                : PIECE.matcher(copy.toPattern())
                        .results()
                        .map(JdkDateStyle::piece)
                        .toArray(Piece[]::new);
        List<Piece> fields =
                Stream.of(pieces).filter(piece -> piece.letter != 0).toList();
        // A month without another field has a form of its own.
        this.writer =
                fields.size() > 1 && fields.stream().allMatch(field -> FIELDS.indexOf(field.letter) >= 0) ? copy : null;
        if (writer != null) {
            writer.setTimeZone(TimeZone.getTimeZone("UTC"));
        }
    }

    private static Piece piece(MatchResult found) {
        String text = found.group();
        if (found.group(1) != null) {
            return new Piece(text.charAt(0), text, new String[found.group(1).matches("[Gy]") ? YEARS : 60]);
        }
        String unquoted = text.startsWith("'") && text.length() > 2 ? text.substring(1, text.length() - 1) : text;
        return new Piece((char) 0, unquoted.replace("''", "'"), new String[0]);
    }

    /** Null for a date or a pattern that the format itself has to write. */
    public @Nullable String format(long epochMillis, TimeZone zone) {
        if (writer == null) {
            return null;
        }
        long wallClock = epochMillis + zone.getOffset(epochMillis);
        LocalDateTime time = LocalDateTime.ofEpochSecond(Math.floorDiv(wallClock, 1000), 0, ZoneOffset.UTC);
        if (time.getYear() <= FIRST_YEAR || time.getYear() >= FIRST_YEAR + YEARS) {
            return null;
        }
        TextBuilder out = new TextBuilder(32);
        for (Piece piece : pieces) {
            out.append(piece.letter == 0 ? piece.text : field(piece, value(piece.letter, time), wallClock));
        }
        return out.toString();
    }

    private static int value(char letter, LocalDateTime time) {
        return switch (letter) {
            case 'G', 'y' -> time.getYear() - FIRST_YEAR;
            case 'M', 'L' -> time.getMonthValue();
            case 'd' -> time.getDayOfMonth();
            case 'E', 'u' -> time.getDayOfWeek().getValue();
            case 'm' -> time.getMinute();
            case 's' -> time.getSecond();
            default -> time.getHour();
        };
    }

    private String field(Piece piece, int value, long wallClock) {
        String text = piece.written[value];
        if (text == null) {
            text = write(piece.text, wallClock);
            piece.written[value] = text;
        }
        return text;
    }

    /** Beside a second field, which is cut off again. */
    @SuppressWarnings("JavaUtilDate")
    private synchronized String write(String field, long wallClock) {
        requireNonNull(writer).applyPattern(field + "|S");
        String text = writer.format(new Date(wallClock));
        return text.substring(0, text.lastIndexOf('|'));
    }
}
