package dev.i18nboot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.i18nboot.catalog.Catalog;
import dev.i18nboot.catalog.CatalogFormat;
import dev.i18nboot.catalog.CatalogStore;
import dev.i18nboot.catalog.Message;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

public class ExtensionsTest {
    private static final String SERVICES = "META-INF/services/dev.i18nboot.catalog.";

    @TempDir
    Path folder;

    public static class Lines implements CatalogFormat {
        @Override
        public List<String> extensions() {
            return List.of("lines");
        }

        @Override
        public List<Message> read(String file, byte[] content) {
            List<String> lines = new String(content, UTF_8).lines().toList();
            return IntStream.range(0, lines.size())
                    .mapToObj(i -> Message.of(
                                    lines.get(i).split(":", 2)[0], lines.get(i).split(":", 2)[1])
                            .withLine(i + 1))
                    .toList();
        }
    }

    public static final class WritableLines extends Lines implements CatalogFormat.Writable {
        @Override
        public byte[] write(List<Message> messages, byte[] before) {
            return messages.stream()
                    .map(message -> message.id() + ":" + requireNonNullElse(message.text(), "") + "\n")
                    .collect(Collectors.joining())
                    .getBytes(UTF_8);
        }
    }

    public static final class Bucket implements CatalogStore {
        @Override
        public String name() {
            return "bucket";
        }

        @Override
        public List<Catalog> load() {
            return List.of(Catalog.of("app", Locale.GERMAN, "bucket://de", Map.of("Hello, {name}", "Hallo, {nmae}")));
        }
    }

    private TestProject withFormat(Class<?> format) {
        return new TestProject(folder)
                .file("classes/" + SERVICES + "CatalogFormat", format.getName())
                .file("src/main/resources/" + SERVICES + "CatalogFormat", "# Ours\n" + format.getName())
                .file(TestProject.MESSAGES + "de/app.lines", "a:eins\nb:{zwei\n")
                .java("t.translate(\"a\"); t.translate(\"b\"); t.translate(\"c\");");
    }

    private TestProject withStore() {
        return new TestProject(folder)
                .file("classes/" + SERVICES + "CatalogStore", Bucket.class.getName())
                .file(
                        "src/main/resources/application.properties",
                        "i18n.translations.*.store=bucket\ni18n.languages=de")
                .java("t.translate(\"Hello, {name}\", Map.of(\"name\", x));");
    }

    @Test
    void aFormatOnTheClassPathIsCheckedExtractedToAndConverted() {
        TestProject project = withFormat(WritableLines.class).file("i18n-tools.properties", "class-path=classes");
        assertThat(project.run("check").out()).contains("de/app.lines:2: error [syntax]");
        project.run("extract");
        assertThat(project.read(TestProject.MESSAGES + "de/app.lines")).isEqualTo("a:eins\nb:{zwei\nc:\n");
        assertThat(project.run("convert @/" + TestProject.MESSAGES
                                + "de/app.lines --to properties --class-path classes")
                        .out())
                .isEqualTo("a=eins\nb={zwei\nc=\n");
    }

    @Test
    void aFormatThatOnlyReadsIsLeftAloneAndThatIsSaid() {
        assertThat(withFormat(Lines.class).run("extract --class-path classes").out())
                .contains("app.lines: skipped", "Written: 0");
    }

    @Test
    void aDeclaredFormatThatIsNotOnTheClassPathStopsTheRun() {
        TestProject.Result result = withFormat(Lines.class).run("check");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("Lines", "--class-path");
    }

    @Test
    void aStoreOnTheClassPathIsCheckedAndNeverWritten() {
        assertThat(withStore().run("check --class-path classes").out())
                .contains("bucket://de: error [unknown-placeholder]", "de 100%");
        assertThat(withStore().run("extract --class-path classes").out()).contains("app is skipped", "Written: 0");
    }

    @Test
    void aStoreThatCannotBeFoundIsNamedAndFailsAMinimumCoverage() {
        assertThat(withStore().run("check").out())
                .contains("warning [store]", "\"bucket\" is not checked")
                .doesNotContain("[missing]");
        assertThat(withStore().run("check --min-coverage 1").status()).isOne();
    }
}
