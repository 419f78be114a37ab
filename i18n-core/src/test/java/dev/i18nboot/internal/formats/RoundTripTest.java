package dev.i18nboot.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.i18nboot.CatalogException;
import dev.i18nboot.internal.document.CatalogDocument;
import dev.i18nboot.internal.document.Entry;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class RoundTripTest {

    private static final List<String> PIECES = List.of(
            "a", "Bc", "de", "No", "010", "1.10", "null", " ", "  ", "\n", "\r", "\t", "'", "\"", "\\", "$x", "{n}",
            "#", ": ", "- ", "=", "!", "&amp;", "<b>", "]]>", "?>", "*/", "//", "%", ".", "<<", "~", "ä", "日", "🚪",
            "\u00a0", "\u0085", "\u2028", "\uFEFF", "\u007f");

    private static Arbitrary<String> text() {
        return Arbitraries.of(PIECES).list().ofMinSize(1).ofMaxSize(5).map(pieces -> String.join("", pieces));
    }

    @Provide
    Arbitrary<List<Entry>> entries() {
        Arbitrary<List<String>> notes =
                Arbitraries.of("note", "ä # \"x\" <y> //", "*/ z").list().ofMaxSize(2);
        Arbitrary<List<String>> path = Arbitraries.oneOf(Arbitraries.of("a", "de", "0"), text())
                .list()
                .ofMinSize(1)
                .ofMaxSize(3);
        return Combinators.combine(path, text(), text().injectNull(0.8), notes)
                .as((steps, text, context, note) -> {
                    Entry entry = new Entry(String.join(".", steps), text, 0)
                            .context(context)
                            .notes(note);
                    return context == null ? entry.path(List.copyOf(steps)) : entry;
                })
                .list()
                .ofMaxSize(8)
                .uniqueElements(Entry::key);
    }

    @Property(tries = 1500, seed = "20260301")
    void whatIsWrittenIsReadBackAndWrittenAgainUnchanged(
            @ForAll BuiltInFormat format, @ForAll("entries") List<Entry> entries) {
        CatalogDocument original = Documents.of(entries.toArray(Entry[]::new));
        byte[] written = Documents.write(format, original);
        CatalogDocument read = Documents.read(format, written);

        assertThat(Documents.texts(read)).containsExactlyInAnyOrderElementsOf(Documents.texts(original));
        if (Set.of(BuiltInFormat.PROPERTIES, BuiltInFormat.PO, BuiltInFormat.XLIFF, BuiltInFormat.ARB)
                .contains(format)) {
            assertThat(Documents.texts(read)).isEqualTo(Documents.texts(original));
        }
        if (format != BuiltInFormat.MO && format != BuiltInFormat.JSON) {
            entries.forEach(entry -> assertThat(
                            String.join("\n", read.byKey().get(entry.key()).allNotes()))
                    .isEqualTo(String.join("\n", entry.notes())));
        }
        assertThat(new String(Documents.write(format, read), UTF_8)).isEqualTo(new String(written, UTF_8));
    }

    @Property(tries = 3000, seed = "20260302")
    void aDamagedFileGivesACatalogOrTheOneException(
            @ForAll BuiltInFormat format, @ForAll("entries") List<Entry> entries, @ForAll long seed) {
        byte[] file = Documents.write(format, Documents.of(entries.toArray(Entry[]::new)));
        Random random = new Random(seed);
        for (int i = 0; i < 2 && file.length > 0; i++) {
            file[random.nextInt(file.length)] =
                    random.nextBoolean() ? file[random.nextInt(file.length)] : (byte) random.nextInt(128);
        }
        Throwable thrown = org.assertj.core.api.Assertions.catchThrowable(() -> Documents.read(format, file));
        assertThat(thrown)
                .satisfiesAnyOf(
                        none -> assertThat(none).isNull(),
                        refusal -> assertThat(refusal).isInstanceOf(CatalogException.class));
    }
}
