package dev.i18nboot.internal.formats;

import dev.i18nboot.CatalogException;
import dev.i18nboot.internal.document.CatalogDocument;
import dev.i18nboot.internal.formats.shared.CatalogTarget;

/** Writes one file format. */
interface CatalogWriter {

    /** Throws {@link CatalogException} for a text that the format has no way to hold. */
    byte[] write(CatalogDocument document, CatalogTarget target);
}
