package dev.i18nboot.internal.formats;

import dev.i18nboot.internal.catalog.CatalogSink;

/** Reads one file format. */
interface CatalogReader {

    /** Gives the sink every entry, or throws {@link CatalogException}. */
    void read(CatalogInput input, CatalogSink sink);
}
