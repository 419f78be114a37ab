package dev.i18nboot.cli.internal.project;

import dev.i18nboot.internal.catalog.CatalogDocument;
import dev.i18nboot.internal.files.FoundFile;
import dev.i18nboot.internal.formats.CatalogFormat;
import dev.i18nboot.internal.formats.CatalogInput;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.support.Limits;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads single files. */
public final class CatalogFiles {

    private CatalogFiles() {}

    public static CatalogInput input(Path file, @Nullable Language language) {
        return FoundFile.of(file, file.toString(), file.toFile().length()).read(language, Limits.FILE_BYTES);
    }

    public static CatalogDocument read(Path file, CatalogFormat format, @Nullable Language language) {
        CatalogDocument document = new CatalogDocument();
        format.read(input(file, language), document);
        return document;
    }
}
