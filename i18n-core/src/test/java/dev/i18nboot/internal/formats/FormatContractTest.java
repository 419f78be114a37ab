package dev.i18nboot.internal.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.i18nboot.Fixtures;
import dev.i18nboot.LogCapture;
import dev.i18nboot.MessageStoreInterface;
import dev.i18nboot.TranslatorInterface;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.support.Limits;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What every format must do. */
class FormatContractTest {

    @RegisterExtension
    final LogCapture log = new LogCapture();

    private static byte[] sample(BuiltInFormat format) {
        return Documents.write(
                format, Documents.of(new Entry("door", "Tür 🚪", 0), new Entry("lines", "eins\nzwei", 0)));
    }

    @ParameterizedTest
    @EnumSource(value = BuiltInFormat.class, mode = EnumSource.Mode.EXCLUDE, names = "MO")
    void everyWayOfSavingGivesTheCleanFilesResult(BuiltInFormat format) {
        String clean = new String(sample(format), UTF_8);
        for (String text :
                List.of(clean, "\uFEFF" + clean, clean.replace("\n", "\r\n"), clean.strip(), "\n" + clean + "\n\n")) {
            for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
                assertThat(Documents.texts(Documents.read(format, text.getBytes(Charset.forName(charset)))))
                        .as(charset)
                        .containsExactly("door=Tür 🚪", "lines=eins\nzwei");
            }
        }
        assertThat(log.lines()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(
            value = BuiltInFormat.class,
            mode = EnumSource.Mode.EXCLUDE,
            names = {"MO", "PROPERTIES"})
    void anUndeclaredCodePageIsRefusedWithItsLine(BuiltInFormat format) {
        String clean = new String(sample(format), UTF_8);
        long line = clean.substring(0, clean.indexOf('ü')).lines().count();
        assertThatThrownBy(() -> Documents.read(format, clean.getBytes(ISO_8859_1)))
                .hasMessageContainingAll("the-file, line " + line + ":", "0xFC", "Save the file as UTF-8");
    }

    @ParameterizedTest
    @EnumSource
    void anEmptyFileIsAnEmptyCatalog(BuiltInFormat format) {
        assertThat(Documents.read(format, "").entries()).isEmpty();
        assertThat(Documents.read(format, Documents.write(format, Documents.read(format, "")))
                        .entries())
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource(value = BuiltInFormat.class, mode = EnumSource.Mode.EXCLUDE, names = "MO")
    void aDuplicateIsLoggedWithBothLinesAndTheLaterWins(BuiltInFormat format) {
        byte[] file = Documents.write(format, Documents.of(new Entry("a", "first", 0), new Entry("a", "second", 0)));
        List<Entry> entries = Documents.read(format, file).entries();
        assertThat(Documents.serve(format, file).find("a").text(1)).isEqualTo("second");
        assertThat(entries.get(1).line()).isGreaterThan(entries.get(0).line());
        assertThat(log.lines())
                .singleElement()
                .asString()
                .contains(
                        "the-file",
                        "line " + entries.get(0).line() + " and again on line "
                                + entries.get(1).line());
    }

    @ParameterizedTest
    @EnumSource
    void aMessageMayHave256Kilobytes(BuiltInFormat format) {
        String longest = "ä".repeat(Limits.MESSAGE_BYTES / 2);
        assertThat(Documents.serve(format, Documents.write(format, Documents.of(new Entry("a", longest, 0))))
                        .find("a")
                        .text(1))
                .isEqualTo(longest);
        byte[] tooLong = Documents.write(format, Documents.of(new Entry("a", longest + "x", 0)));
        assertThatThrownBy(() -> Documents.serve(format, tooLong)).hasMessageContainingAll("the-file", "256 KB");
    }

    @ParameterizedTest
    @EnumSource
    void aStoreWritesIntoTheFileThatIsThere(BuiltInFormat format, @TempDir Path folder) throws IOException {
        Path file = Fixtures.write(
                folder, "de_AT/app." + format.extensions().get(0).toUpperCase(Locale.ROOT), sample(format));
        MessageStoreInterface store = Fixtures.files(folder).open();
        TranslatorInterface translator =
                Fixtures.translatorOn(store).language(Fixtures.locale("de-AT")).build();
        store.write("app", Fixtures.locale("de-AT"), Map.of("door", "Tor", "new", "neu"));
        assertThat(Stream.of("door", "lines", "new").map(translator::translate))
                .containsExactly("Tor", "eins\nzwei", "neu");
        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(files.filter(Files::isRegularFile)).containsExactly(file);
        }
    }
}
