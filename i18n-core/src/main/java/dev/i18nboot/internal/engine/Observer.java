package dev.i18nboot.internal.engine;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Hears what a translator does, for events, counters and statistics. */
public interface Observer {

    default void missed(String category, String id, Locale locale) {}

    /** A broken message was asked for. */
    default void broken() {}

    /** The stores of a kind were read again, or failed to be. */
    default void reloaded(String kind, @Nullable String error) {}
}
