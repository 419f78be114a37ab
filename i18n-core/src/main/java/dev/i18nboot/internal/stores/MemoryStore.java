package dev.i18nboot.internal.stores;

import dev.i18nboot.catalog.Catalog;
import dev.i18nboot.catalog.Message;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.names.CategoryNames;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Messages that a program hands over. */
public final class MemoryStore extends WritableStore {
    private record Key(String category, Language language) {}

    private final Map<Key, Catalog> catalogs = new ConcurrentHashMap<>();

    @Override
    public void write(String category, Locale locale, Map<String, String> messages) {
        Key key = new Key(CategoryNames.normalize(CategoryNames.require(category)), Language.of(locale));
        List<Message> changes = messages.entrySet().stream()
                .map(text -> Message.of(text.getKey(), text.getValue()))
                .toList();
        catalogs.compute(
                key,
                (unused, old) -> (old != null
                                ? old
                                : Catalog.of(
                                        key.category,
                                        key.language.toExactLocale(),
                                        "memory (" + key.language + "/" + key.category + ")",
                                        Map.of()))
                        .with(changes));
        afterWrite();
    }

    @Override
    public String name() {
        return "memory";
    }

    @Override
    public List<Catalog> load() {
        return List.copyOf(catalogs.values());
    }
}
