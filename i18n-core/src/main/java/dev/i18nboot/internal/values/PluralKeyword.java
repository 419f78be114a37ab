package dev.i18nboot.internal.values;

import java.util.Locale;

/** CLDR's plural categories. */
public enum PluralKeyword {
    ZERO,
    ONE,
    TWO,
    FEW,
    MANY,
    OTHER;

    static PluralKeyword of(String keyword) {
        return switch (keyword) {
            case "zero" -> ZERO;
            case "one" -> ONE;
            case "two" -> TWO;
            case "few" -> FEW;
            case "many" -> MANY;
            default -> OTHER;
        };
    }

    /** As messages spell it. */
    public String selector() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Its place among {@link #values()}. */
    @SuppressWarnings("EnumOrdinal")
    public int index() {
        return ordinal();
    }
}
