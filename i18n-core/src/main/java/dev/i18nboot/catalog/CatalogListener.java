package dev.i18nboot.catalog;

import java.util.Locale;

/** Hears what catalogs and their translator do, for counters and caches. It is called on the thread that does the work, and what it throws reaches that thread. */
public interface CatalogListener {
    /** A message had no translation. */
    default void missed(String category, String id, Locale locale) {}

    /** A broken text was passed over. */
    default void broken() {}

    /** A store's changed catalogs are now in use, or it has failed to load. */
    default void reloaded(Catalogs.StoreStatus store) {}
}
