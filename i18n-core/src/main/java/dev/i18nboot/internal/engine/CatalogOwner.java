package dev.i18nboot.internal.engine;

import dev.i18nboot.catalog.Catalogs;
import org.jspecify.annotations.Nullable;

/**
 * Lets an application that declares a translator of its own, built by {@code TranslatorBuilder.build()}, keep reloading and the endpoint without also declaring its catalogs. It is an interface, so that a proxy passes it on.
 */
public interface CatalogOwner {
    /** Null for a copy that is bound to a category, locale or context. */
    @Nullable
    Catalogs ownCatalogs();
}
