package dev.i18nboot.internal.values;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What follows an argument's name, as in {@code {n, number, integer}}. It keys a cache at every call, so it keeps its hash. */
public final class Style {

    public static final Style NUMBER = new Style("number", "");
    public static final Style CURRENCY = new Style("number", "currency");

    private final String type;
    private final String detail;
    private final String key;

    public Style(String type, String detail) {
        this.type = type;
        this.detail = detail;
        this.key = (type + ',' + detail).intern();
    }

    public String type() {
        return type;
    }

    public String detail() {
        return detail;
    }

    /** The same for equal styles. */
    public String key() {
        return key;
    }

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
