package dev.i18nboot.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.i18nboot.catalog.Catalog;
import dev.i18nboot.internal.document.CatalogDocument;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.document.ServingSink;
import dev.i18nboot.internal.formats.shared.CatalogInput;
import dev.i18nboot.internal.formats.shared.CatalogTarget;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.support.Limits;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** Reads and writes catalogs in memory, as German files. */
final class Documents {

    private static final Language GERMAN = Language.of(Locale.GERMAN);

    private Documents() {}

    static CatalogInput input(byte[] bytes) {
        return new CatalogInput("the-file", bytes, GERMAN, Limits.FILE_BYTES);
    }

    static CatalogDocument read(BuiltInFormat format, byte[] bytes) {
        CatalogDocument document = new CatalogDocument();
        format.read(input(bytes), document);
        return document;
    }

    static CatalogDocument read(BuiltInFormat format, String text) {
        return read(format, text.getBytes(UTF_8));
    }

    static Catalog serve(BuiltInFormat format, byte[] bytes) {
        Catalog.Builder builder = Catalog.builder("app", Locale.GERMAN, "the-file");
        format.read(input(bytes), new ServingSink(entry -> builder));
        return builder.build();
    }

    static byte[] write(BuiltInFormat format, CatalogDocument document) {
        return format.write(document, new CatalogTarget("the-file", "app", GERMAN, Language.of(Locale.US)));
    }

    static String rewrite(BuiltInFormat format, String text, Consumer<List<Entry>> change) {
        CatalogDocument document = read(format, text);
        change.accept(document.entries());
        return new String(write(format, document), UTF_8);
    }

    static CatalogDocument of(Entry... entries) {
        CatalogDocument document = new CatalogDocument();
        document.entries().addAll(List.of(entries));
        return document;
    }

    /** Each entry as "key=served text". */
    static List<String> texts(CatalogDocument document) {
        return document.entries().stream()
                .map(entry -> entry.key() + "=" + entry.servedText())
                .toList();
    }
}
