package dev.i18nboot.internal.chain;

import dev.i18nboot.catalog.Catalog;
import dev.i18nboot.catalog.Message;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.text.PreparedText;
import dev.i18nboot.internal.text.TextPreparer;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A catalog, whose messages are compiled at their first use. It outlives the reloads that leave its catalog alone. */
public final class CatalogLayer implements TextLayer {
    private final Catalog catalog;
    private final Language language;
    private final TextPreparer preparer;

    /** Only keys of the catalog, so callers cannot make it grow. */
    private final Map<String, PreparedText> compiled = new ConcurrentHashMap<>();

    public CatalogLayer(Catalog catalog, TextPreparer preparer) {
        this.catalog = catalog;
        this.language = Language.of(catalog.language());
        this.preparer = preparer;
    }

    public Catalog catalog() {
        return catalog;
    }

    public Language language() {
        return language;
    }

    @Override
    public Locale locale() {
        return catalog.language();
    }

    @Override
    public String location() {
        return catalog.location();
    }

    @Override
    public @Nullable PreparedText prepared(String category, String key) {
        PreparedText known = compiled.get(key);
        Message message = known == null ? catalog.find(key) : null;
        if (message == null) {
            return known;
        }
        String text = message.pluralId() == null ? message.text() : null;
        if (text != null && !text.isEmpty() && preparer.isPlain(text)) {
            return new PreparedText.Constant(text);
        }
        PreparedText prepared = preparer.prepare(message, catalog.location());
        if (prepared != null) {
            compiled.put(message.key(), prepared);
        }
        return prepared;
    }

    @Override
    public @Nullable Message stored(String category, String key) {
        return catalog.find(key);
    }
}
