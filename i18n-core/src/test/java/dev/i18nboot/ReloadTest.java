package dev.i18nboot;

import static dev.i18nboot.Fixtures.text;
import static dev.i18nboot.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import dev.i18nboot.catalog.Catalogs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class ReloadTest {

    @RegisterExtension
    final LogCapture log = new LogCapture();

    @TempDir
    Path folder;

    private Catalogs catalogs;

    private String afterPolls(int polls, String language) {
        IntStream.range(0, polls).forEach(i -> catalogs.stores().forEach(store -> catalogs.poll(store.name())));
        return text(catalogs.translator(), language, "app", "a");
    }

    @Test
    void aChangeIsTakenOnceItHasSettledAndAHalfWrittenFileNever() {
        write(folder, "de/app.json", "{\"a\": \"1\"}");
        catalogs = Fixtures.translatorOn(Fixtures.files(folder).open()).buildCatalogs();
        write(folder, "de/app.json", "{\"a\": ");
        assertThat(afterPolls(4, "de")).isEqualTo("1");
        assertThat(log.lines()).singleElement().asString().contains("app.json, line 1");
        write(folder, "de/app.json", "");
        assertThat(afterPolls(4, "de")).isEqualTo("1");
        write(folder, "de/app.json", "{\"a\": \"22\"}");
        write(folder, "fr/app.json", "{\"a\": \"3\"}");
        assertThat(List.of(afterPolls(1, "de"), afterPolls(1, "de"), afterPolls(0, "fr")))
                .containsExactly("1", "22", "3");
    }

    @Test
    @DisabledOnOs(org.junit.jupiter.api.condition.OS.WINDOWS)
    void aConfigMapsSwapIsSeen() throws IOException {
        FileTime time = Files.getLastModifiedTime(write(folder, "..1/app.de.json", "{\"a\": \"1\"}"));
        Files.setLastModifiedTime(write(folder, "..2/app.de.json", "{\"a\": \"2\"}"), time);
        Files.createSymbolicLink(folder.resolve("..data"), Path.of("..1"));
        Files.createSymbolicLink(folder.resolve("app.de.json"), Path.of("..data/app.de.json"));
        catalogs = Fixtures.translatorOn(Fixtures.files(folder)
                        .withFilePattern("{category}.{language}")
                        .open())
                .buildCatalogs();
        Files.move(
                Files.createSymbolicLink(folder.resolve("..next"), Path.of("..2")),
                folder.resolve("..data"),
                StandardCopyOption.ATOMIC_MOVE);
        assertThat(afterPolls(2, "de")).isEqualTo("2");
    }

    @Test
    void aFailedLoadHealsEvenIfTheFileLooksUnchanged() throws IOException {
        write(folder, "de/app.json", "{\"a\": \"1\"}");
        catalogs = Fixtures.translatorOn(Fixtures.files(folder).open()).buildCatalogs();
        FileTime time = Files.getLastModifiedTime(write(folder, "de/app.json", "{\"a\": \"22\"]"));
        assertThat(afterPolls(3, "de")).isEqualTo("1");
        Files.setLastModifiedTime(write(folder, "de/app.json", "{\"a\": \"22\"}"), time);
        assertThat(afterPolls(2, "de")).isEqualTo("22");
    }

    @Test
    void readersNeverMissDuringReloads() {
        MessageStoreInterface store = Fixtures.store("de|app|a|0");
        catalogs = Fixtures.translatorOn(store).buildCatalogs();
        CompletableFuture<Void> writes = CompletableFuture.runAsync(() ->
                IntStream.rangeClosed(1, 300).forEach(i -> store.write("app", Locale.GERMAN, Map.of("a", "" + i))));
        while (!writes.isDone()) {
            assertThat(afterPolls(0, "de")).containsOnlyDigits();
        }
        assertThat(afterPolls(0, "de")).isEqualTo("300");
    }

    @Test
    @org.junit.jupiter.api.condition.DisabledOnOs(org.junit.jupiter.api.condition.OS.WINDOWS)
    void aChangeThatKeepsTheSizeAndTheTimeIsSeen() throws IOException {
        Path file = Fixtures.write(folder, "de/app.properties", "a=10");
        java.nio.file.attribute.FileTime time = Files.getLastModifiedTime(file);
        Object changed = Files.getAttribute(file, "unix:ctime");
        catalogs = Fixtures.translatorOn(Fixtures.files(folder).open()).buildCatalogs();

        do { // until the file system's coarse clock has moved
            Files.setLastModifiedTime(Fixtures.write(folder, "de/app.properties", "a=20"), time);
        } while (changed.equals(Files.getAttribute(file, "unix:ctime")));

        assertThat(afterPolls(2, "de")).isEqualTo("20");
    }

    @Test
    void aFileThatWasDeletedMayComeBackEmpty() throws IOException {
        Path file = Fixtures.write(folder, "de/app.properties", "a=eins");
        catalogs = Fixtures.translatorOn(Fixtures.files(folder).open()).buildCatalogs();
        Files.delete(file);
        catalogs.reload();

        Fixtures.write(folder, "de/app.properties", "");

        assertThat(catalogs.reload()).isTrue();
    }
}
