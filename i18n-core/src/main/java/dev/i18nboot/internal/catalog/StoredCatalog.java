package dev.i18nboot.internal.catalog;

import dev.i18nboot.internal.language.Language;

/**
 * A catalog and what it is filed under.
 *
 * @param category with {@code /} for {@code \}
 * @param own whether it is the application's, not a library's
 */
public record StoredCatalog(String category, Language language, Catalog catalog, boolean own) {}
