package dev.i18nboot.internal.message;

import org.jspecify.annotations.Nullable;

/** A message's syntax is wrong, or it asks of a value what the value cannot give. */
public final class BrokenMessageException extends IllegalArgumentException {

    private static final long serialVersionUID = 1L;

    BrokenMessageException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
