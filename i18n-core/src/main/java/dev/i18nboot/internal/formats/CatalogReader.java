package dev.i18nboot.internal.formats;

import dev.i18nboot.CatalogException;
import dev.i18nboot.internal.document.CatalogSink;
import dev.i18nboot.internal.formats.shared.CatalogInput;

/** Reads one file format. */
interface CatalogReader {

    /** Gives the sink every entry, or throws {@link CatalogException}. */
    void read(CatalogInput input, CatalogSink sink);
}
