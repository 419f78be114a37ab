package dev.i18nboot.internal.values;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.Format;
import java.text.NumberFormat;
import org.jspecify.annotations.Nullable;

/** Writes numbers as one of the JDK's formats does, but sooner and for any number of threads. */
public final class JdkNumberStyle {
    private final FormatPool<Format> formats;
    private final @Nullable DirectDigits direct;

    /** It keeps the format, which nobody else may use. */
    public JdkNumberStyle(NumberFormat format) {
        this.direct = format instanceof DecimalFormat decimal ? DirectDigits.of(decimal, signs(decimal)) : null;
        this.formats = new FormatPool<>(() -> (Format) format.clone());
    }

    private static DirectDigits.Signs signs(DecimalFormat format) {
        DecimalFormatSymbols symbols = format.getDecimalFormatSymbols();
        boolean money = format.toPattern().contains("¤");
        char[] digits = new char[10];
        for (int i = 0; i < digits.length; i++) {
            digits[i] = (char) (symbols.getZeroDigit() + i);
        }
        return new DirectDigits.Signs(
                digits,
                money ? symbols.getMonetaryGroupingSeparator() : symbols.getGroupingSeparator(),
                money ? symbols.getMonetaryDecimalSeparator() : symbols.getDecimalSeparator(),
                format.isGroupingUsed() ? format.getGroupingSize() : 0,
                0,
                format.getMinimumFractionDigits(),
                format.getMaximumFractionDigits());
    }

    /** Throws what the format does for a value that is no number. */
    public String format(Object value) {
        String text = direct != null && value instanceof Number number ? direct.format(number) : null;
        return text != null ? text : formats.use(format -> format.format(value));
    }
}
