package dev.i18nboot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.i18nboot.catalog.CatalogFormat;
import dev.i18nboot.catalog.Message;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

public class OwnFormatTest {
    @TempDir
    Path folder;

    /** Lines of "id -> text". Other lines stay as they are. */
    public static class Arrows implements CatalogFormat.Writable {
        @Override
        public List<String> extensions() {
            return List.of("arrows");
        }

        @Override
        public List<Message> read(String file, byte[] content) {
            List<String> lines = new String(content, UTF_8).lines().toList();
            return IntStream.range(0, lines.size())
                    .filter(i -> !lines.get(i).startsWith("#"))
                    .mapToObj(i -> Message.of(
                                    lines.get(i).split(" -> ", 2)[0],
                                    lines.get(i).split(" -> ", 2)[1])
                            .withLine(i + 1))
                    .toList();
        }

        @Override
        public byte[] write(List<Message> messages, byte[] before) {
            return Stream.concat(
                            new String(before, UTF_8).lines().filter(line -> line.startsWith("#")),
                            messages.stream().map(message -> message.id() + " -> " + message.text()))
                    .collect(Collectors.joining("\n"))
                    .getBytes(UTF_8);
        }
    }

    public static final class Greedy extends Arrows {
        @Override
        public List<String> extensions() {
            return List.of("JSON");
        }
    }

    private MessageStoreInterface store(String service) throws IOException {
        Fixtures.write(folder, "jar/META-INF/services/" + CatalogFormat.class.getName(), service);
        return Fixtures.files(folder.resolve("messages"))
                .withClassLoader(new URLClassLoader(
                        new URL[] {folder.resolve("jar").toUri().toURL()}))
                .open();
    }

    @Test
    void itsFilesAreServedAndWritten() throws IOException {
        Path file = Fixtures.write(folder, "messages/de/app.arrows", "# Köpfchen\na -> eins");
        MessageStoreInterface store = store(Arrows.class.getName());
        TranslatorInterface translator = Fixtures.translatorOn(store).build();
        store.write("app", Locale.GERMAN, Map.of("b", "zwei"));
        store.write("app", Locale.FRENCH, Map.of("b", "deux"));

        assertThat(Fixtures.text(translator, "de", "app", "a") + Fixtures.text(translator, "de", "app", "b"))
                .isEqualTo("einszwei");
        assertThat(file).content(UTF_8).isEqualTo("# Köpfchen\na -> eins\nb -> zwei");
        assertThat(folder.resolve("messages/fr/app.arrows")).hasContent("b -> deux");
    }

    @Test
    void whatItThrowsNamesTheFile() throws IOException {
        Fixtures.write(folder, "messages/de/app.arrows", "no arrow");
        assertThatThrownBy(Fixtures.translatorOn(store(Arrows.class.getName()))::build)
                .isInstanceOf(CatalogException.class)
                .hasMessageContainingAll("app.arrows", "Arrows");
    }

    @Test
    void itIsHeldToTheLimitOfAMessage() throws IOException {
        Fixtures.write(folder, "messages/de/app.arrows", "a -> " + "x".repeat(300_000));
        assertThatThrownBy(Fixtures.translatorOn(store(Arrows.class.getName()))::build)
                .hasMessageContainingAll("line 1", "256 KB");
    }

    @Test
    void aTakenExtensionOrAMissingClassIsRefused() throws IOException {
        Fixtures.write(folder, "messages/de/app.json", "{}");
        assertThatThrownBy(Fixtures.translatorOn(store(Greedy.class.getName()))::build)
                .hasMessageContainingAll("Greedy", "json");
        assertThatThrownBy(Fixtures.translatorOn(store("no.Such"))::build)
                .hasMessageContainingAll("no.Such", "META-INF/services");
    }

    @Test
    void whatItCouldNotReadBackIsNotWritten() throws IOException {
        Path file = Fixtures.write(folder, "messages/de/app.arrows", "Open -> Offen");
        MessageStoreInterface store = store(Arrows.class.getName());

        assertThatThrownBy(() -> store.write("app", Locale.GERMAN, Map.of("verb\u0004Open", "Öffnen")))
                .isInstanceOf(CatalogException.class)
                .hasMessageContainingAll("app.arrows", "would not be read back");
        assertThat(file).hasContent("Open -> Offen");
    }

    @Test
    void androidsFoldersAreServedAndNewFilesJoinThem() {
        Fixtures.write(folder, "values-pt-rBR/app.json", "{\"a\": \"um\"}");
        Fixtures.write(folder, "values-b+sr+Latn/app.json", "{\"a\": \"jedan\"}");
        MessageStoreInterface store = Fixtures.files(folder)
                .withFilePattern("values-{language}/{category}.json")
                .open();

        store.write("shop", Fixtures.locale("pt-BR"), Map.of("b", "dois"));

        assertThat(store.getMessage("a", "app", Fixtures.locale("pt-BR"))).isEqualTo("um");
        assertThat(store.getMessage("a", "app", Fixtures.locale("sr-Latn"))).isEqualTo("jedan");
        assertThat(folder.resolve("values-pt-rBR/shop.json")).exists();
    }
}
