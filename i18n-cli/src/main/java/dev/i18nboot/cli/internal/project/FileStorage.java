package dev.i18nboot.cli.internal.project;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.files.CatalogFolder;
import dev.i18nboot.internal.files.LocalFiles;
import dev.i18nboot.internal.formats.FileFormat;
import dev.i18nboot.internal.language.Language;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Catalog files in one folder. */
public final class FileStorage implements Storage {

    private final CatalogFolder folder;

    FileStorage(CatalogFolder folder) {
        this.folder = folder;
    }

    Path folder() {
        return folder.path();
    }

    Stream<Path> paths() {
        return folder.files().stream();
    }

    @Override
    public List<Listed> list() {
        List<Listed> listed = new ArrayList<>();
        folder.forEach((file, category, language, entries, rule) ->
                listed.add(new Listed(file, category, language, entries, rule)));
        return listed;
    }

    @Override
    public FileDraft open(String category, @Nullable Language language, FileFormat newFormat) {
        return new FileDraft(folder.open(category, language, newFormat));
    }

    /** One category of one file, open for changes. */
    public record FileDraft(CatalogFolder.Draft file) implements Draft {
        @Override
        public String name() {
            return file.path().toString();
        }

        @Override
        public FileFormat format() {
            return file.format();
        }

        @Override
        public Map<String, Entry> entries() {
            return file.entries();
        }

        @Override
        public Entry add(String key, @Nullable String pluralId) {
            return file.add(key, pluralId);
        }

        @Override
        public void remove(Set<String> keys) {
            Map<String, Entry> entries = entries();
            Set<String> stored = keys.stream()
                    .map(key -> requireNonNull(entries.get(key)).key())
                    .collect(Collectors.toSet());
            file.document().entries().removeIf(entry -> stored.contains(entry.key()));
        }

        @Override
        public boolean sort() {
            List<Entry> before = List.copyOf(file.document().entries());
            // By steps, so that groups stay together and lists keep their order.
            Map<Entry, String[]> steps = before.stream()
                    .collect(Collectors.toMap(
                            entry -> entry,
                            entry -> Stream.of(entry.key().split("\\.", -1))
                                    .map(step -> step.matches("\\d{1,9}") ? "0".repeat(9 - step.length()) + step : step)
                                    .toArray(String[]::new)));
            file.document().entries().sort(Comparator.comparing(steps::get, Arrays::compare));
            return !before.equals(file.document().entries());
        }

        @Override
        public Runnable saver(boolean beside) {
            byte[] content = file.content();
            return () -> LocalFiles.write(beside ? Path.of(file.path() + ".merged") : file.path(), content);
        }
    }
}
