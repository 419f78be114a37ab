package dev.i18nboot.internal.message;

import dev.i18nboot.internal.values.LocaleFormats;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A parsed message. Immutable, so threads share it without a lock. */
public abstract class CompiledMessage {

    /** Throws {@link BrokenMessageException} if the scope is strict and a value has the wrong type. */
    public abstract String format(Scope scope);

    /**
     * What {@link #formatCount} needs, if the message is one plural on its first positional argument; else null. A caller that keeps this beside its key is spared a load from memory.
     */
    public @Nullable String @Nullable [] aroundFirstCount() {
        return null;
    }

    /** Null unless the value is a small count and its branch is simple. */
    public static @Nullable String formatCount(
            @Nullable String[] aroundCount, @Nullable Object value, LocaleFormats formats) {
        long whole = value instanceof Integer small
                ? small.longValue()
                : value instanceof Long large ? large.longValue() : -1;
        if (whole < 0 || whole >= LocaleFormats.COUNTS) {
            return null;
        }
        LocaleFormats.Count count = formats.count((int) whole);
        String start = aroundCount[2 * count.keywordIndex()];
        String end = aroundCount[2 * count.keywordIndex() + 1];
        return start == null || end == null ? start : start + count.text() + end;
    }

    /** The text, if it is the same for all parameters; else null. */
    public @Nullable String constant() {
        return null;
    }

    /** From named parameters, or else positional ones. Null if a value has the wrong type or is missing. */
    public final @Nullable String formatIfSound(
            @Nullable Map<String, ?> named, @Nullable Object @Nullable [] positional, LocaleFormats formats) {
        try {
            Scope scope = new Scope(named, positional, formats);
            String text = format(scope);
            return scope.missingParameter() == null ? text : null;
        } catch (RuntimeException leftToTheCaller) {
            return null;
        }
    }
}
