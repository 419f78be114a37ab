package dev.i18nboot.internal.message;

import dev.i18nboot.internal.values.Moment;
import dev.i18nboot.internal.values.Style;

/** {@code {d, date}} and {@code {d, time}}. */
final class DateArgument extends Argument {

    private final Style style;
    private final int millisPerUnit;

    /** A number counts {@code millisPerUnit} since the epoch. */
    DateArgument(String name, Style style, int millisPerUnit) {
        super(name);
        this.style = style;
        this.millisPerUnit = millisPerUnit;
    }

    @Override
    String formatValue(Object value, Scope scope) {
        Moment moment = Moment.of(value, scope.formats.zone());
        if (moment == null) {
            Number number = Numbers.of(value);
            if (number == null) {
                return mismatch(value, scope, "a date or time");
            }
            moment = Moment.ofEpochMillis(
                    (long) (number.doubleValue() * millisPerUnit),
                    scope.formats.zone().get());
        }
        return scope.formats.date(style).format(moment);
    }
}
