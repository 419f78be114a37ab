package dev.i18nboot.internal.catalog;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.names.CategoryNames;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Messages that a program hands over. */
public final class MemoryStore extends CatalogStore {

    private record Shelf(String category, Language language) {}

    private final Map<Shelf, StoredCatalog> catalogs = new ConcurrentHashMap<>();

    @Override
    public void write(String category, Locale locale, Map<String, String> messages) {
        Shelf shelf = new Shelf(CategoryNames.normalize(CategoryNames.require(category)), Language.of(locale));
        catalogs.compute(
                shelf,
                (key, old) -> new StoredCatalog(shelf.category(), shelf.language(), merge(shelf, old, messages), true));
        written();
    }

    private static Catalog merge(Shelf shelf, @Nullable StoredCatalog old, Map<String, String> messages) {
        Map<String, String> texts = new LinkedHashMap<>();
        for (int i = 0; old != null && i < old.catalog().size(); i++) {
            texts.put(
                    old.catalog().key(i), (String) requireNonNull(old.catalog().text(i)));
        }
        texts.putAll(messages);
        CatalogBuilder builder = new CatalogBuilder("memory (" + shelf.language() + "/" + shelf.category() + ")");
        texts.forEach((id, text) -> builder.add(new Entry(id, text, 0)));
        return builder.build();
    }

    @Override
    public String kind() {
        return "memory";
    }

    @Override
    public Object fingerprint() {
        return Set.copyOf(catalogs.values());
    }

    @Override
    public List<StoredCatalog> load(CategoryScope scope) {
        return catalogs.values().stream()
                .filter(stored -> scope.includes().test(stored.category()))
                .toList();
    }
}
