package dev.i18nboot.catalog;

import dev.i18nboot.CatalogException;
import dev.i18nboot.CategorySource;
import dev.i18nboot.MessageReaderInterface;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.names.CategoryNames;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A place that lists its catalogs, such as a bucket or a server. They are loaded off the request path, and so get closest-language
 * matching, coverage, reloading and front-end bundles. Pass it to {@link CategorySource#of}, or name its bean in the setting {@code store}.
 *
 * <pre>{@code
 * CatalogStore store = () -> List.of(Catalog.of("app", Locale.GERMAN, "constants", Map.of("Save", "Speichern")));
 * }</pre>
 */
@FunctionalInterface
public interface CatalogStore extends MessageReaderInterface {
    /**
     * All catalogs as they are now. Of several for one category and language, the first wins, key by key. Returning the same object for one that has not changed keeps a reload cheap.
     *
     * @throws RuntimeException if they cannot all be read, ideally a {@link CatalogException}. The last good ones then stay in use.
     */
    List<Catalog> load();

    /** A value that differs after any change and is cheaper to get than the catalogs, such as an ETag. While it stays equal, nothing is loaded. With null, each reload loads. */
    default @Nullable Object version() {
        return null;
    }

    /** Whether it may be down for a while. If so, a failure at the start is logged and the other stores serve. If not, it stops the start. */
    default boolean isRemote() {
        return false;
    }

    /** Its name in logs, metrics and {@link Catalogs#stores()}. Stores of one name are reloaded together. Under Spring, the bean's name takes its place. */
    default String name() {
        return getClass().isSynthetic() || getClass().isAnonymousClass()
                ? "store"
                : getClass().getSimpleName();
    }

    /**
     * Called once for each source that names this store, before anything is loaded. A store that is written to, or that hears of changes, keeps the context.
     *
     * @return the store to load that source's catalogs from
     */
    default CatalogStore open(StoreContext context) {
        return this;
    }

    /** Loads the store to find one text of no tenant. Translators never call this. */
    @Override
    @SuppressWarnings("FunctionalInterfaceMethodChanged") // so that a store fits wherever a reader does
    default @Nullable String getMessage(String id, String category, Locale locale) {
        Language language = Language.of(locale);
        String found = null;
        for (Catalog catalog : load()) {
            Message message = catalog.tenant() == null
                            && catalog.category().equals(CategoryNames.normalize(category))
                            && Language.of(catalog.language()).equals(language)
                    ? catalog.find(id)
                    : null;
            if (message != null && message.text() != null && (found == null || found.isEmpty())) {
                found = message.text();
            }
        }
        return found;
    }
}
