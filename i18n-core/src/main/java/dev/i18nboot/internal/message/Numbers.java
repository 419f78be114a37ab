package dev.i18nboot.internal.message;

import com.ibm.icu.util.Measure;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads parameter values as numbers, and writes numbers as plain digits. */
public final class Numbers {

    // No exponent: "1e999999999" from a form would be written out in full.
    private static final Pattern NUMERIC = Pattern.compile("[-+]?(?:[0-9]{1,400}(?:\\.[0-9]{0,400})?|\\.[0-9]{1,400})");
    private static final int MAX_PLAIN_SCALE = 1000;

    private Numbers() {}

    /** Null if the value is no number. */
    public static @Nullable Number of(@Nullable Object value) {
        if (value instanceof Number number) {
            return number;
        }
        if (value instanceof CharSequence text) {
            String digits = text.toString().strip();
            return NUMERIC.matcher(digits).matches() ? new BigDecimal(digits) : null;
        }
        return value instanceof Measure measure ? measure.getNumber() : null;
    }

    static String plain(Number number) {
        if (number instanceof BigDecimal decimal) {
            return Math.abs((long) decimal.scale()) > MAX_PLAIN_SCALE ? decimal.toString() : decimal.toPlainString();
        }
        if ((number instanceof Double || number instanceof Float) && Double.isFinite(number.doubleValue())) {
            return new BigDecimal(number.toString()).stripTrailingZeros().toPlainString();
        }
        return number.toString();
    }
}
