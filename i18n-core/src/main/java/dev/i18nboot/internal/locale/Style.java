package dev.i18nboot.internal.locale;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What follows an argument's name, as in {@code {n, number, integer}}. */
public record Style(String type, String detail) {

    public static final Style NUMBER = new Style("number", "");
    public static final Style CURRENCY = new Style("number", "currency");

    /** The detail as ICU compares it with {@code integer}, {@code long} and their like. */
    public String keyword() {
        return detail.strip().toLowerCase(Locale.ROOT);
    }

    /** What follows {@code ::}, or null if the detail is no skeleton. */
    public @Nullable String skeleton() {
        String text = detail.stripLeading();
        return text.startsWith("::") ? text.substring(2) : null;
    }
}
