package dev.i18nboot.internal.message;

import com.ibm.icu.util.Measure;
import dev.i18nboot.internal.values.LocaleFormats;
import dev.i18nboot.internal.values.NumberStyle;
import dev.i18nboot.internal.values.Style;
import java.time.Duration;

/** {@code {n, number}}, and {@code spellout}, {@code ordinal} and {@code duration}. */
final class NumberArgument extends Argument {

    private final Style style;
    final boolean plain;

    NumberArgument(String name, Style style) {
        super(name);
        this.style = style;
        this.plain = style.key().equals(Style.NUMBER.key());
    }

    NumberStyle styleIn(LocaleFormats formats) {
        return plain ? formats.number() : formats.number(style);
    }

    @Override
    String formatValue(Object value, Scope scope) {
        if (value instanceof Measure measure) {
            return styleIn(scope.formats).format(measure);
        }
        Number number = value instanceof Duration duration ? (Number) duration.toSeconds() : Numbers.of(value);
        return number == null
                ? mismatch(value, scope, "a number")
                : styleIn(scope.formats).format(number);
    }
}
