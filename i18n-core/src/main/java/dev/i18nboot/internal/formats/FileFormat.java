package dev.i18nboot.internal.formats;

import dev.i18nboot.CatalogException;
import dev.i18nboot.internal.document.CatalogDocument;
import dev.i18nboot.internal.document.CatalogSink;
import dev.i18nboot.internal.formats.shared.CatalogInput;
import dev.i18nboot.internal.formats.shared.CatalogTarget;
import dev.i18nboot.internal.language.Language;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A catalog file's format: a built-in one, or one that the application adds. */
public sealed interface FileFormat permits BuiltInFormat, AddedFormat {
    FileFormat JSON = BuiltInFormat.JSON;
    FileFormat PROPERTIES = BuiltInFormat.PROPERTIES;
    FileFormat PO = BuiltInFormat.PO;
    FileFormat MO = BuiltInFormat.MO;
    FileFormat XLIFF = BuiltInFormat.XLIFF;
    FileFormat ARB = BuiltInFormat.ARB;

    /** The format that a file's extension shows, among those of the thread's class loader; else null. */
    static @Nullable FileFormat ofFile(String name) {
        return FileFormats.current().ofFile(name);
    }

    static String allExtensions() {
        return FileFormats.current().allExtensions();
    }

    /** The usual extension first. */
    List<String> extensions();

    /** Gives the sink every entry, or throws {@link CatalogException}. */
    void read(CatalogInput input, CatalogSink sink);

    /** The file's content, or {@link CatalogException} for a text that the format has no way to hold. */
    byte[] write(CatalogDocument document, CatalogTarget target);

    /** As {@link #write}, for a file that is not part of a folder of catalogs. The name is for errors. */
    static byte[] write(
            FileFormat format,
            CatalogDocument document,
            String name,
            String category,
            @Nullable Language language,
            Language sourceLanguage) {
        return format.write(document, new CatalogTarget(name, category, language, sourceLanguage));
    }

    boolean isWritable();

    /** False if the application has added it: what it cannot hold is then not known. */
    static boolean isBuiltIn(FileFormat format) {
        return format instanceof BuiltInFormat;
    }

    boolean holdsNotes();

    /** Whether it holds source positions, and texts that are not to be served. */
    boolean holdsDetails();

    boolean isGettext();
}
