package dev.i18nboot.internal.engine;

import dev.i18nboot.MessageReaderInterface;
import dev.i18nboot.internal.catalog.Catalog;
import dev.i18nboot.internal.catalog.StoredCatalog;
import dev.i18nboot.internal.language.Language;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One place that may hold a text in one language. */
abstract class Layer {

    final Language language;

    Layer(Language language) {
        this.language = language;
    }

    /** A {@code String} or a {@link PreparedText}; null if the message is untranslated here. */
    abstract @Nullable Object prepared(String category, String key);

    /** The stored text for a count, or null. */
    abstract @Nullable String stored(String category, String key, long count);

    /** A catalog, whose messages are compiled at their first use. */
    static final class OfCatalog extends Layer {

        final Catalog catalog;
        final boolean own;

        private final TextPreparer preparer;

        // Threads may race to fill a slot: the values are interchangeable, and their fields are final.
        private final @Nullable Object[] slots;

        OfCatalog(StoredCatalog stored, TextPreparer preparer) {
            super(stored.language());
            this.catalog = stored.catalog();
            this.own = stored.own();
            this.preparer = preparer;
            this.slots = new Object[catalog.size()];
        }

        @Override
        @Nullable
        Object prepared(String category, String key) {
            int index = catalog.indexOf(key);
            if (index < 0) {
                return null;
            }
            Object text = slots[index];
            return text != null ? text : prepare(index);
        }

        private @Nullable Object prepare(int index) {
            Object text = preparer.prepare(catalog, index);
            if (text != null) {
                slots[index] = text;
            }
            return text;
        }

        @Override
        @Nullable
        String stored(String category, String key, long count) {
            return catalog.find(key, count);
        }
    }

    /** The user's own reader, which is asked each time. */
    static final class OfReader extends Layer {

        private final MessageReaderInterface reader;
        private final Locale locale;
        private final TextPreparer preparer;

        OfReader(MessageReaderInterface reader, Language language, TextPreparer preparer) {
            super(language);
            this.reader = reader;
            this.locale = language.toLocale();
            this.preparer = preparer;
        }

        @Override
        @Nullable
        Object prepared(String category, String key) {
            String text = reader.getMessage(key, category, locale);
            return text == null || text.isEmpty() ? null : preparer.prepare(text);
        }

        @Override
        @Nullable
        String stored(String category, String key, long count) {
            return reader.getMessage(key, category, locale);
        }
    }
}
