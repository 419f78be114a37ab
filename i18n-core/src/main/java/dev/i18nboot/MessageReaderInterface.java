package dev.i18nboot;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Gives stored texts. A reader of your own is asked at each look-up, once for each language of the chain
 * ({@code es-CO}, {@code es-419}, {@code es}), so it needs no fallback logic and should be quick.
 */
@FunctionalInterface
public interface MessageReaderInterface {

    /**
     * The unformatted text in exactly this locale, or null.
     *
     * @param id the message id; under a context, the context, U+0004 and the id, as in gettext
     */
    @Nullable
    String getMessage(String id, String category, Locale locale);
}
