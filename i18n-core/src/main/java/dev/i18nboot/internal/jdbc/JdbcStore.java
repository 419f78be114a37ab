package dev.i18nboot.internal.jdbc;

import dev.i18nboot.CatalogException;
import dev.i18nboot.internal.catalog.CatalogBuilder;
import dev.i18nboot.internal.catalog.CatalogStore;
import dev.i18nboot.internal.catalog.CategoryScope;
import dev.i18nboot.internal.catalog.Entry;
import dev.i18nboot.internal.catalog.StoredCatalog;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.language.LanguageTags;
import dev.i18nboot.internal.names.CategoryNames;
import dev.i18nboot.internal.support.Excerpt;
import dev.i18nboot.internal.support.OnceLog;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The database as a store. It is read whole, off the request path. */
public final class JdbcStore extends CatalogStore {

    public static final String KIND = "jdbc";

    private record Shelf(String category, String language) {}

    private record Loaded(Object fingerprint, List<StoredCatalog> catalogs) {}

    private final MessageRows rows;
    private final OnceLog log = new OnceLog(100);

    /** Runs before the first query that gets through. */
    private volatile @Nullable Runnable preparation;

    private volatile Object fingerprint = "";
    private volatile @Nullable Loaded loaded;

    public JdbcStore(MessageRows rows, @Nullable Runnable preparation) {
        this.rows = rows;
        this.preparation = preparation;
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public boolean isRemote() {
        return true;
    }

    @Override
    public Object fingerprint() {
        prepare();
        Object current = rows.checksum();
        if (!current.equals(fingerprint)) {
            loaded = null;
        }
        fingerprint = current;
        return current;
    }

    public void prepare() {
        Runnable pending = preparation;
        if (pending != null) {
            pending.run();
            preparation = null;
        }
    }

    /** Several sources share the store, and so what it read under the last fingerprint. */
    @Override
    public List<StoredCatalog> load(CategoryScope scope) {
        Object current = fingerprint;
        Loaded known = loaded;
        if (known == null || !known.fingerprint.equals(current)) {
            prepare();
            known = new Loaded(current, read());
            loaded = known;
        }
        return known.catalogs.stream()
                .filter(catalog -> scope.includes().test(catalog.category()))
                .toList();
    }

    private List<StoredCatalog> read() {
        Map<Shelf, CatalogBuilder> builders = new LinkedHashMap<>();
        Set<Shelf> translated = new HashSet<>();
        rows.read(row -> {
            if (row.language() != null) {
                Shelf shelf = new Shelf(row.category(), row.language());
                builders.computeIfAbsent(
                                shelf,
                                key -> new CatalogBuilder(
                                        rows.name() + " (" + key.category + ", " + key.language + ")"))
                        .add(new Entry(row.id(), row.text(), 0)
                                .status(row.text().isEmpty() ? Entry.Status.PENDING : Entry.Status.ACTIVE));
                if (!row.text().isEmpty()) {
                    translated.add(shelf);
                }
            }
        });
        List<StoredCatalog> catalogs = new ArrayList<>();
        builders.forEach((shelf, builder) -> {
            Language language = LanguageTags.parse(shelf.language);
            if (language == null) {
                log.warn(
                        shelf.language,
                        () -> "In " + rows.name() + ", " + Excerpt.of(shelf.language)
                                + " is not a language, so its rows are not served. Use a tag such as pt-BR.");
            } else if (translated.contains(shelf)) { // empty rows alone must not hide a closer language
                catalogs.add(new StoredCatalog(shelf.category, language, builder.build(), true));
            }
        });
        return catalogs;
    }

    @Override
    public void write(String category, Locale locale, Map<String, String> messages) {
        CategoryNames.require(category);
        messages.forEach((id, text) -> {
            String problem = problemWith(category, id, text);
            if (problem != null) {
                throw new CatalogException(
                        rows.name(),
                        0,
                        "the text for " + Excerpt.of(id) + " is refused: " + problem,
                        "Correct it; nothing was written",
                        null);
            }
        });
        prepare();
        rows.write(category, Language.of(locale), messages, Set.of());
        loaded = null;
        written();
    }
}
