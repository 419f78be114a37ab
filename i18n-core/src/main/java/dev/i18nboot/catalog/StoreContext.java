package dev.i18nboot.catalog;

import java.util.List;

/** What a {@link CatalogStore} may know of, and tell to, the translator that it serves. Applications do not implement this. */
public interface StoreContext {
    /** Whether a category is routed to this store. The catalogs of others are ignored, so they need not be loaded. */
    boolean includes(String category);

    /** The category for a catalog that names none, such as {@code de.json}. */
    String defaultCategory();

    /** The faults in texts that are about to be stored, each beside the source text that the catalog's tenant gets. It takes what {@link #written} does. */
    List<Finding> check(Catalog changes);

    /**
     * Puts texts that have just been stored to use, without loading the store or waiting for another thread's load. Only if the last load failed is it tried again first, on this thread.
     *
     * @param changes only the messages that changed, under the category, language, tenant and location of their catalog. If that is new beside others of its language, the store is loaded after all. An {@linkplain Message#untranslated untranslated} one takes a text away.
     */
    void written(Catalog changes);

    /** Loads the store now if it has changed. A failure is logged, and the last good catalogs stay. It waits for a load under way, so hold no lock that {@code load()} takes. */
    void reload();
}
