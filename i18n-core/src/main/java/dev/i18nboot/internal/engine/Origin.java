package dev.i18nboot.internal.engine;

import dev.i18nboot.internal.catalog.Catalog;
import dev.i18nboot.internal.support.Excerpt;
import org.jspecify.annotations.Nullable;

/** Where a text comes from: an entry of a catalog, or (without one) an id, a listener or the user's own reader. */
record Origin(@Nullable Catalog catalog, int index) {

    static final Origin CALLER = new Origin(null, 0);

    @Override
    public String toString() {
        return catalog == null ? "A message" : catalog.place(index) + ": the message " + Excerpt.of(catalog.key(index));
    }

    /** The same after a reload, so that a fault is not logged again. */
    @Override
    public int hashCode() {
        return catalog == null
                ? 0
                : catalog.origin().hashCode() * 31 + catalog.key(index).hashCode();
    }
}
