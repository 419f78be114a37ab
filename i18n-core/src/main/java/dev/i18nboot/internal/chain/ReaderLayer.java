package dev.i18nboot.internal.chain;

import dev.i18nboot.MessageReaderInterface;
import dev.i18nboot.catalog.Message;
import dev.i18nboot.internal.text.PreparedText;
import dev.i18nboot.internal.text.TextPreparer;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The user's own reader, which is asked each time. */
public record ReaderLayer(MessageReaderInterface reader, Locale locale, TextPreparer preparer) implements TextLayer {
    @Override
    public String location() {
        return "a reader";
    }

    @Override
    public @Nullable PreparedText prepared(String category, String key) {
        String text = reader.getMessage(key, category, locale);
        return text == null || text.isEmpty() ? null : preparer.prepare(text);
    }

    @Override
    public @Nullable Message stored(String category, String key) {
        String text = reader.getMessage(key, category, locale);
        return text == null ? null : Message.of(key, text);
    }
}
