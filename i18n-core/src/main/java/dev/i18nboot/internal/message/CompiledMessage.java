package dev.i18nboot.internal.message;

import org.jspecify.annotations.Nullable;

/** A parsed message. Immutable, so threads share it without a lock. */
public abstract class CompiledMessage {

    /** Throws {@link BrokenMessageException} if the scope is strict and a value has the wrong type. */
    public abstract String format(Scope scope);

    /** The text, if it is the same for all parameters; else null. */
    public @Nullable String constant() {
        return null;
    }

    /** Null if a value has the wrong type or is missing. */
    public final @Nullable String formatIfSound(Scope scope) {
        try {
            String text = format(scope);
            return scope.missingParameter() == null ? text : null;
        } catch (RuntimeException leftToTheCaller) {
            return null;
        }
    }
}
