package dev.i18nboot.internal.message;

import com.ibm.icu.util.Measure;
import dev.i18nboot.internal.locale.LocaleFormats;
import dev.i18nboot.internal.locale.NumberStyle;
import dev.i18nboot.internal.locale.Style;
import java.time.Duration;

/** {@code {n, number}}, and {@code spellout}, {@code ordinal} and {@code duration}. */
final class NumberArgument extends Argument {

    private final Style style;
    private final boolean plain;

    NumberArgument(String name, Style style) {
        super(name);
        this.style = style;
        this.plain = style.equals(Style.NUMBER);
    }

    NumberStyle styleIn(LocaleFormats formats) {
        return plain ? formats.number() : formats.number(style);
    }

    @Override
    void appendValue(StringBuilder out, Object value, Scope scope) {
        if (value instanceof Measure measure) {
            out.append(styleIn(scope.formats).format(measure));
            return;
        }
        Number number = value instanceof Duration duration ? (Number) duration.toSeconds() : Numbers.of(value);
        if (number == null) {
            appendMismatch(out, value, scope, "a number");
        } else {
            styleIn(scope.formats).append(out, number);
        }
    }
}
