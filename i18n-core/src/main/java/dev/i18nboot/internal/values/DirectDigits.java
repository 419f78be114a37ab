package dev.i18nboot.internal.values;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.Format;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * The fast path for everyday numbers in a locale's standard decimal and currency styles. It takes its signs from a
 * format, and is used only if it gives that format's text for a set of probes.
 */
final class DirectDigits {

    private static final long[] POWERS =
            LongStream.iterate(1, power -> power * 10).limit(19).toArray();
    private static final List<Number> PROBES =
            List.of(0, 1, -1, 12, 999, 1234, -12345, 123456, 1234567890123L, 0.25, -1234.5, 0.001, -0.0);

    /** Below this a double, scaled to whole units, is off by far less than {@link #TIE_MARGIN}. */
    private static final double MAX_SCALED_DOUBLE = 1e12;

    private static final double TIE_MARGIN = 0.01;
    private static final int MAX_FRACTION = 4;

    private final char[] digits;
    private final char groupSign;
    private final char decimalSign;
    private final int firstGroup;
    private final int laterGroups;
    private final int minFraction;
    private final int maxFraction;
    private final String[] positive;
    private final String[] negative;

    /** The texts of the counts that most plurals show. Threads may race to fill a cell. */
    private final @Nullable String[] small = new String[256];

    /** What a format of ICU or of the JDK says of itself. A group's size is 0 if there is none. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Signs(
            char[] digits,
            char group,
            char decimal,
            int firstGroup,
            int laterGroups,
            int minFraction,
            int maxFraction) {}

    private DirectDigits(Format format, Signs signs) {
        this.digits = signs.digits;
        this.groupSign = signs.group;
        this.decimalSign = signs.decimal;
        this.firstGroup = signs.firstGroup > 0 ? signs.firstGroup : POWERS.length;
        this.laterGroups = signs.laterGroups > 0 ? signs.laterGroups : firstGroup;
        this.minFraction = signs.minFraction;
        this.maxFraction = signs.maxFraction;
        String one = digits[1]
                + (minFraction == 0
                        ? ""
                        : decimalSign + String.valueOf(digits[0]).repeat(minFraction));
        this.positive = format.format(1).split(Pattern.quote(one), -1);
        this.negative = format.format(-1).split(Pattern.quote(one), -1);
    }

    /** Null if this format does something that the fast path does not. */
    static @Nullable DirectDigits of(Format format, Signs signs) {
        DirectDigits direct = new DirectDigits(format, signs);
        if (direct.positive.length != 2 || direct.negative.length != 2 || direct.maxFraction > MAX_FRACTION) {
            return null;
        }
        for (Number probe : PROBES) {
            String text = direct.format(probe);
            if (text != null && !text.equals(format.format(probe))) {
                return null;
            }
        }
        return direct;
    }

    /** Null for a number that the format itself has to write. */
    @Nullable
    String format(Number value) {
        if (value instanceof Integer
                || value instanceof Long
                || (value instanceof BigInteger big && big.bitLength() < Long.SIZE)) {
            long whole = value.longValue();
            if (whole >= 0 && whole < small.length) {
                return small((int) whole);
            }
            return whole == Long.MIN_VALUE ? null : write(whole < 0, Math.abs(whole), 0);
        }
        if (value instanceof Double real) {
            double scaled = Math.abs(real) * (double) POWERS[maxFraction];
            double rounded = Math.rint(scaled);
            // Near a tie, the rounding depends on the double's shortest decimal form.
            return scaled < MAX_SCALED_DOUBLE && Math.abs(scaled - rounded) < 0.5 - TIE_MARGIN
                    ? writeScaled(Math.copySign(1, real) < 0, (long) rounded)
                    : null;
        }
        return value instanceof BigDecimal decimal
                        && decimal.scale() >= 0
                        && decimal.scale() <= maxFraction
                        && decimal.precision() < 15
                ? writeScaled(
                        decimal.signum() < 0,
                        Math.abs(decimal.scaleByPowerOfTen(maxFraction).longValue()))
                : null;
    }

    private String small(int value) {
        String text = small[value];
        if (text == null) {
            text = write(false, value, 0);
            small[value] = text;
        }
        return text;
    }

    private String writeScaled(boolean isNegative, long scaled) {
        return write(isNegative, scaled / POWERS[maxFraction], scaled % POWERS[maxFraction]);
    }

    private String write(boolean isNegative, long whole, long fraction) {
        TextBuilder out = new TextBuilder(16);
        String[] around = isNegative ? negative : positive;
        if (!around[0].isEmpty()) {
            out.append(around[0]);
        }
        writeGroups(out, whole, TextBuilder.digitCount(whole), firstGroup);
        int shown = fraction == 0 ? minFraction : maxFraction;
        long rest = fraction;
        for (; shown > minFraction && rest % 10 == 0; shown--) {
            rest /= 10;
        }
        if (shown > 0) {
            out.append(decimalSign).appendDigits(rest, shown, digits);
        }
        if (!around[1].isEmpty()) {
            out.append(around[1]);
        }
        return out.toString();
    }

    private void writeGroups(TextBuilder out, long value, int count, int group) {
        if (count > group) {
            writeGroups(out, value / POWERS[group], count - group, laterGroups);
            out.append(groupSign);
        }
        out.appendDigits(value, Math.min(count, group), digits);
    }
}
