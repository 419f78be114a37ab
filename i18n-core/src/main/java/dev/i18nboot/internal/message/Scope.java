package dev.i18nboot.internal.message;

import dev.i18nboot.internal.values.LocaleFormats;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The state of one formatting call. */
public final class Scope {

    final Map<String, ?> parameters;
    final LocaleFormats formats;
    final boolean lenient;

    /** What {@code #} stands for in the innermost plural. */
    @Nullable
    Number pluralNumber;

    private @Nullable String missing;

    /** A lenient scope shows a value of the wrong type as plain text, where a strict one throws. */
    public Scope(Map<String, ?> parameters, LocaleFormats formats, boolean lenient) {
        this.parameters = parameters;
        this.formats = formats;
        this.lenient = lenient;
    }

    /** The name of a parameter that the message used and the caller did not give, or null. */
    public @Nullable String missingParameter() {
        return missing;
    }

    void noteMissing(String name) {
        missing = name;
    }
}
