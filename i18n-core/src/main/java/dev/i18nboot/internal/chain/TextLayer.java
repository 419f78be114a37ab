package dev.i18nboot.internal.chain;

import dev.i18nboot.catalog.Message;
import dev.i18nboot.internal.text.PreparedText;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One place that may hold texts in one language. Layers lie above one another, key by key. */
public sealed interface TextLayer permits CatalogLayer, ReaderLayer, PseudoLayer {
    Locale locale();

    String location();

    /** Null if the message is untranslated here. */
    @Nullable
    PreparedText prepared(String category, String key);

    /** Null if it is not listed here. */
    @Nullable
    Message stored(String category, String key);
}
