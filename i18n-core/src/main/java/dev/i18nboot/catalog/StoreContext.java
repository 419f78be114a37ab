package dev.i18nboot.catalog;

import java.util.List;
import java.util.Locale;

/** What a {@link CatalogStore} may know of, and tell to, the translator that it serves. Applications do not implement this. */
public interface StoreContext {
    /** Whether a category is routed to this store. The catalogs of others are ignored, so they need not be loaded. */
    boolean includes(String category);

    /** The category for a catalog that names none, such as {@code de.json}. */
    String defaultCategory();

    /** As {@link Catalogs#check(String, String, Locale, String)}, for a text that is about to be stored. */
    List<Finding> check(String category, String id, Locale language, String text);

    /**
     * Puts texts that have just been stored to use, without loading the store.
     *
     * @param changes only the messages that changed, under the category, language, tenant and location of their catalog. If that is new beside others of its language, the store is loaded after all. An {@linkplain Message#untranslated untranslated} one takes a text away.
     */
    void written(Catalog changes);

    /** Loads the store now if it has changed. A failure is logged, and the last good catalogs stay. */
    void reload();
}
