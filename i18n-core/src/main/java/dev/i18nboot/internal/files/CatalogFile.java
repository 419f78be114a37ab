package dev.i18nboot.internal.files;

import dev.i18nboot.internal.formats.CatalogFormat;
import dev.i18nboot.internal.language.Language;

/** A file, and the category and language that its name gives it. */
public record CatalogFile(FoundFile file, CatalogFormat format, String category, Language language) {}
