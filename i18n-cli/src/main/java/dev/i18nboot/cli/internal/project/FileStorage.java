package dev.i18nboot.cli.internal.project;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.internal.catalog.CatalogDocument;
import dev.i18nboot.internal.catalog.CategoryScope;
import dev.i18nboot.internal.catalog.Entry;
import dev.i18nboot.internal.files.AtomicFiles;
import dev.i18nboot.internal.files.BasePath;
import dev.i18nboot.internal.files.CatalogFile;
import dev.i18nboot.internal.files.ClassPath;
import dev.i18nboot.internal.files.EditedFile;
import dev.i18nboot.internal.files.FileLayout;
import dev.i18nboot.internal.formats.FileFormat;
import dev.i18nboot.internal.formats.gettext.CldrPluralForms;
import dev.i18nboot.internal.formats.shared.CatalogTarget;
import dev.i18nboot.internal.language.Language;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Catalog files in one folder. */
final class FileStorage implements Storage {

    private final Path folder;
    private final FileLayout layout;
    private final CategoryScope scope;
    private final Language sourceLanguage;
    private final long maxBytes;
    private final List<CatalogFile> files;

    /** Several categories may share a file, so they must share its document. */
    private final Map<Path, EditedFile> shared;

    FileStorage(
            Path folder,
            FileLayout layout,
            CategoryScope scope,
            Language sourceLanguage,
            long maxBytes,
            Map<Path, EditedFile> shared) {
        this.shared = shared;
        this.folder = folder;
        this.layout = layout;
        this.scope = scope;
        this.sourceLanguage = sourceLanguage;
        this.maxBytes = maxBytes;
        this.files = new BasePath(folder.toAbsolutePath().toString())
                .roots(ClassPath.current()).stream()
                        .flatMap(root -> layout.select(root, scope).stream())
                        .toList();
    }

    Path folder() {
        return folder.toAbsolutePath().normalize();
    }

    Stream<Path> paths() {
        return files.stream()
                .flatMap(file -> Stream.ofNullable(file.file().path()))
                .map(Path::normalize);
    }

    @Override
    public List<Listed> list() {
        List<Listed> listed = new ArrayList<>();
        for (CatalogFile file : files) {
            CatalogDocument document = file.readDocument(maxBytes);
            Map<String, List<Entry>> byCategory =
                    new TreeMap<>(file.holdsAllCategories() ? Map.of() : Map.of(file.category(), new ArrayList<>()));
            for (Entry entry : document.entries()) {
                byCategory
                        .computeIfAbsent(file.categoryOf(entry, scope.unnamed()), category -> new ArrayList<>())
                        .add(file.holdsAllCategories() ? entry.context(null) : entry);
            }
            byCategory.keySet().removeIf(scope.includes().negate());
            byCategory.forEach((category, entries) -> listed.add(
                    new Listed(file.file().name(), category, file.language(), entries, document.pluralRule())));
        }
        return listed;
    }

    @Override
    public Draft open(String category, @Nullable Language language, FileFormat newFormat) {
        if (language == null) {
            Path path = folder.resolve(category.replaceAll("(^|/)\\.+", "$1_").replaceFirst("^/+", "") + ".pot");
            return new FileDraft(
                    new EditedFile(
                            path,
                            FileFormat.PO,
                            sourceLanguage,
                            false,
                            Files.exists(path) ? CatalogFiles.read(path, FileFormat.PO, null) : new CatalogDocument()),
                    category,
                    null);
        }
        EditedFile file = EditedFile.open(folder, layout, files, category, language, newFormat, maxBytes);
        return new FileDraft(shared.computeIfAbsent(file.path(), path -> file), category, language);
    }

    private final class FileDraft implements Draft {

        private final EditedFile file;
        private final String category;
        private final CatalogTarget target;

        FileDraft(EditedFile file, String category, @Nullable Language language) {
            this.file = file;
            this.category = category;
            this.target = new CatalogTarget(file.path().toString(), category, language, sourceLanguage);
        }

        @Override
        public String name() {
            return target.name();
        }

        @Override
        public FileFormat format() {
            return file.format();
        }

        @Override
        public Map<String, Entry> entries() {
            return file.entries(category, scope.unnamed());
        }

        @Override
        public Entry add(String key, @Nullable String pluralId) {
            Entry entry = file.newEntry(category, key).status(Entry.Status.PENDING);
            if (pluralId != null && file.format().isGettext()) {
                entry.texts(Collections.nCopies(CldrPluralForms.prepare(file.document(), target), ""))
                        .pluralId(pluralId);
            }
            file.document().add(entry);
            return entry;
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
            byte[] content = file.content(target, maxBytes);
            return () -> AtomicFiles.write(beside ? Path.of(file.path() + ".merged") : file.path(), content);
        }
    }
}
