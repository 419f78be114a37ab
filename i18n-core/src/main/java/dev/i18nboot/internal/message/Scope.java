package dev.i18nboot.internal.message;

import dev.i18nboot.internal.names.Arguments;
import dev.i18nboot.internal.values.LocaleFormats;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The state of one formatting call. */
public final class Scope {

    /** One of the two is null. */
    private final @Nullable Map<String, ?> named;

    private final @Nullable Object @Nullable [] positional;

    final LocaleFormats formats;
    final boolean lenient;

    /** What {@code #} stands for in the innermost plural. */
    @Nullable
    Number pluralNumber;

    private @Nullable String missing;

    /** A lenient scope shows a value of the wrong type as plain text, where a strict one throws. */
    public Scope(Map<String, ?> parameters, LocaleFormats formats, boolean lenient) {
        this.positional = parameters instanceof Arguments arguments ? arguments.positional() : null;
        this.named = positional == null ? parameters : null;
        this.formats = formats;
        this.lenient = lenient;
    }

    /** A strict scope on named parameters, or else on positional ones. */
    Scope(@Nullable Map<String, ?> named, @Nullable Object @Nullable [] positional, LocaleFormats formats) {
        this.named = named;
        this.positional = positional;
        this.formats = formats;
        this.lenient = false;
    }

    /** The position is what the name stands for, or -1. */
    @Nullable
    Object value(String name, int position) {
        if (named != null) {
            return named.get(name);
        }
        return positional != null && position >= 0 && position < positional.length ? positional[position] : null;
    }

    boolean has(String name, int position) {
        return named != null
                ? named.containsKey(name)
                : (positional != null && position >= 0 && position < positional.length);
    }

    /** The name of a parameter that the message used and the caller did not give, or null. */
    public @Nullable String missingParameter() {
        return missing;
    }

    void noteMissing(String name) {
        missing = name;
    }

    @Nullable
    Map<String, ?> named() {
        return named;
    }

    @Nullable
    Object @Nullable [] positional() {
        return positional;
    }
}
