package dev.i18nboot.internal.chain;

import dev.i18nboot.internal.names.MessageIds;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What one look-up asks for, and which of the chain's optional steps it takes.
 *
 * @param bundles gives the text in the application's bundles; null if they have no part in this look-up
 * @param reportsMiss whether listeners hear of a miss
 * @param acceptsId whether the id stands in for a text
 */
public record Question(
        String category,
        String id,
        @Nullable String context,
        Map<String, ?> parameters,
        Locale locale,
        @Nullable Supplier<@Nullable String> bundles,
        boolean reportsMiss,
        boolean acceptsId) {
    /** As a translator asks. */
    public static Question of(
            String category, String id, @Nullable String context, Map<String, ?> parameters, Locale locale) {
        return new Question(category, id, context, parameters, locale, null, true, true);
    }

    String key() {
        return MessageIds.key(context, id);
    }
}
