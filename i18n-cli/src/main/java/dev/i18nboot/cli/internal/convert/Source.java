package dev.i18nboot.cli.internal.convert;

import dev.i18nboot.internal.document.CatalogDocument;
import dev.i18nboot.internal.formats.FileFormat;
import dev.i18nboot.internal.language.Language;
import org.jspecify.annotations.Nullable;

/**
 * A catalog that was read.
 *
 * @param stem its path in the category layout, without an extension
 * @param format null for a sheet or a database
 */
record Source(
        String name,
        String stem,
        @Nullable Language language,
        CatalogDocument document,
        @Nullable FileFormat format) {}
