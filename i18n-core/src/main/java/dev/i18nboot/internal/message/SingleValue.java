package dev.i18nboot.internal.message;

import dev.i18nboot.internal.values.LocaleFormats;
import dev.i18nboot.internal.values.Style;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Formats one value as an argument of a message would. */
public final class SingleValue {

    private SingleValue() {}

    public static String format(Style style, @Nullable Object value, LocaleFormats formats) {
        Argument argument = style.type().equals("number")
                ? new NumberArgument("value", style)
                : new DateArgument("value", style, 1);
        return value == null ? "" : argument.formatValue(value, new Scope(Map.of(), formats, false));
    }
}
