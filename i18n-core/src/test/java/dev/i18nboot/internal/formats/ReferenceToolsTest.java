package dev.i18nboot.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.i18nboot.Fixtures;
import dev.i18nboot.internal.document.CatalogDocument;
import dev.i18nboot.internal.document.Entry;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** GNU gettext and PHP accept what the writers give. It needs both installed, so only CI runs it. */
@EnabledIfSystemProperty(named = "external", matches = "true")
class ReferenceToolsTest {

    private static final String HARD = "'ä' \"$x\" \\ {n} ?> 🚪\t\1";

    @TempDir
    Path folder;

    private String run(String... command) throws Exception {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectError(folder.resolve("errors").toFile())
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor())
                .as(() -> output
                        + org.assertj.core.api.Assertions.contentOf(
                                folder.resolve("errors").toFile()))
                .isZero();
        return output;
    }

    private static CatalogDocument fresh() {
        return Documents.of(
                new Entry(HARD, HARD + "\nx", 0).notes(List.of("?> a\nb")).references(List.of("My File.java:1")),
                new Entry("plain", "it's \\", 0));
    }

    @Test
    void msgfmtAndMsgunfmtAgreeWithUs() throws Exception {
        for (CatalogDocument document : List.of(fresh(), Documents.read(BuiltInFormat.PO, FormatsTest.FULL_PO))) {
            Fixtures.write(folder, "ours.po", Documents.write(BuiltInFormat.PO, document));
            Path ours = Fixtures.write(folder, "ours.mo", Documents.write(BuiltInFormat.MO, document));
            run("msgfmt", "--check", "--endianness=big", "-o", "theirs.mo", "ours.po");
            List<String> expected = Documents.texts(Documents.read(BuiltInFormat.MO, Files.readAllBytes(ours)));
            assertThat(Documents.texts(
                            Documents.read(BuiltInFormat.MO, Files.readAllBytes(folder.resolve("theirs.mo")))))
                    .hasSize(2)
                    .isEqualTo(expected);
            assertThat(Documents.texts(Documents.read(BuiltInFormat.PO, run("msgunfmt", "ours.mo"))))
                    .isEqualTo(expected);
        }
    }

    @Test
    void phpReadsTheSameTexts() throws Exception {
        Fixtures.write(folder, "ours.php", Documents.write(BuiltInFormat.PHP, fresh()));
        assertThat(run("php", "-l", "ours.php")).contains("No syntax errors");
        assertThat(Documents.texts(
                        Documents.read(BuiltInFormat.JSON, run("php", "-r", "echo json_encode(require 'ours.php');"))))
                .isEqualTo(Documents.texts(fresh()));
    }
}
