package dev.i18nboot.internal.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.i18nboot.CatalogException;
import dev.i18nboot.internal.document.CatalogDocument;
import dev.i18nboot.internal.formats.po.PoString;
import java.util.Set;
import java.util.stream.LongStream;

/** Jazzer's target. Its argument is a format, or PLURAL_FORMS. docs/contributing.md has the command. */
public final class ParserFuzzer {

    private static String target = "";

    private ParserFuzzer() {}

    public static void fuzzerInitialize(String[] arguments) {
        target = arguments[0];
        java.util.logging.LogManager.getLogManager().reset();
    }

    public static void fuzzerTestOneInput(byte[] data) {
        if (target.equals("PLURAL_FORMS")) {
            String expression = PoString.quote("Plural-Forms: plural=" + new String(data, ISO_8859_1));
            check(BuiltInFormat.PO, ("msgid \"\"\nmsgstr " + expression).getBytes(UTF_8));
        } else {
            check(BuiltInFormat.valueOf(target), data);
        }
    }

    /** A file is refused with the one exception, or read; and what is written from it is read to the same texts. */
    private static void check(BuiltInFormat format, byte[] data) {
        CatalogDocument document;
        byte[] written;
        try {
            Documents.serve(format, data);
            document = Documents.read(format, data);
            LongStream.of(0, 1, 2, Long.MAX_VALUE).map(document.pluralRule()).forEach(form -> {});
            written = Documents.write(format, document);
        } catch (CatalogException refused) {
            return;
        }
        if (format != BuiltInFormat.MO
                && !Set.copyOf(Documents.texts(Documents.read(format, written)))
                        .equals(Set.copyOf(Documents.texts(document)))) {
            throw new AssertionError("The texts changed in a round trip");
        }
    }
}
