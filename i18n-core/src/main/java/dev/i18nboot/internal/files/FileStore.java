package dev.i18nboot.internal.files;

import dev.i18nboot.CatalogException;
import dev.i18nboot.internal.catalog.CatalogStore;
import dev.i18nboot.internal.catalog.CategoryScope;
import dev.i18nboot.internal.catalog.Entry;
import dev.i18nboot.internal.catalog.StoredCatalog;
import dev.i18nboot.internal.formats.FileFormat;
import dev.i18nboot.internal.formats.shared.CatalogTarget;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.names.CategoryNames;
import dev.i18nboot.internal.support.Log;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The catalog files below one base path. */
public final class FileStore extends CatalogStore {

    public static final String KIND = "files";

    /** For all stores, since two may name one file. */
    private static final ReentrantLock WRITING = new ReentrantLock();

    private final BasePath basePath;
    private final FileLayout layout;
    private final ClassPath classPath;
    private final boolean required;
    private final long maxBytes;
    private final Set<String> seenReadable = ConcurrentHashMap.newKeySet();
    private final Set<String> seenWithContent = ConcurrentHashMap.newKeySet();

    /** A required base path must exist. */
    public FileStore(BasePath basePath, FileLayout layout, ClassPath classPath, boolean required, long maxBytes) {
        this.basePath = basePath;
        this.layout = layout;
        this.classPath = classPath;
        this.required = required;
        this.maxBytes = Math.min(maxBytes, Integer.MAX_VALUE - 16);
    }

    @Override
    public String kind() {
        return KIND;
    }

    /** A file's identity is part of it, so that a swapped link shows even if sizes and times are the same. */
    @Override
    public Object fingerprint() {
        return roots().stream()
                .flatMap(root -> root.files().stream())
                .filter(file -> FileFormat.ofFile(file.relativePath()) != null)
                .map(file -> file.name() + " " + file.size() + " " + stamp(file.path()))
                .toList();
    }

    private static String stamp(@Nullable Path file) {
        try {
            BasicFileAttributes attributes =
                    file == null ? null : Files.readAttributes(file, BasicFileAttributes.class);
            return attributes == null ? "" : attributes.lastModifiedTime() + " " + attributes.fileKey();
        } catch (IOException justRemoved) {
            return "";
        }
    }

    @Override
    public List<StoredCatalog> load(CategoryScope scope) {
        List<StoredCatalog> catalogs = new ArrayList<>();
        for (ListedFolder root : roots()) {
            List<CatalogFile> files = layout.select(root, scope);
            reportRivals(files);
            Map<CatalogFile, CatalogException> unreadable = new LinkedHashMap<>();
            for (CatalogFile file : files) {
                refuseIfEmptied(file.file());
                try {
                    file.read(scope, maxBytes)
                            .forEach((category, catalog) -> catalogs.add(new StoredCatalog(
                                    category, file.language(), catalog, isOwn(root, file, files, scope))));
                    seenReadable.add(file.file().name());
                } catch (CatalogException e) {
                    unreadable.put(file, e);
                }
            }
            unreadable.forEach((file, problem) -> {
                if (!basePath.isDefault()
                        || (isOwn(root, file, files, scope) && isSurelyACatalog(file, files, scope))) {
                    throw problem;
                }
                Log.warn("Skipped a catalog that is not the application's, or a file that is no catalog. "
                        + problem.getMessage());
            });
        }
        return catalogs;
    }

    /** Anything may lie under the default path, such as messages/app/errors.json. */
    private boolean isOwn(ListedFolder root, CatalogFile file, List<CatalogFile> all, CategoryScope scope) {
        if (!root.own() || !basePath.isDefault()) {
            return root.own();
        }
        return file.language().isKnown()
                && (!liesUnderAWord(file.file())
                        || file.category().equals(scope.unnamed())
                        || all.stream()
                                .anyMatch(other ->
                                        other.category().equals(file.category()) && !liesUnderAWord(other.file())));
    }

    /** Whether its folder has a name that is a language's code, but below {@code messages} far more likely a word. */
    public static boolean liesUnderAWord(FoundFile file) {
        return Stream.of("in/", "io/", "sms/", "to/").anyMatch(file.relativePath()::startsWith);
    }

    /**
     * The application may keep other data under the default path, such as messages/in/order.json. A catalog is in a format
     * made for translations, holds the default category, or shares its language or category with one that could be read.
     */
    private boolean isSurelyACatalog(CatalogFile file, List<CatalogFile> all, CategoryScope scope) {
        return required
                || !Set.of(FileFormat.JSON, FileFormat.YAML, FileFormat.PHP).contains(file.format())
                || file.category().equals(scope.unnamed())
                || all.stream()
                        .filter(other -> seenReadable.contains(other.file().name()))
                        .anyMatch(other -> other.language().equals(file.language())
                                || other.category().equals(file.category()));
    }

    /** Saving starts by emptying a file, and an empty file is a valid catalog. */
    private void refuseIfEmptied(FoundFile file) {
        if (file.size() > 0) {
            seenWithContent.add(file.name());
        } else if (seenWithContent.contains(file.name())) {
            throw new CatalogException(
                    file.name(),
                    0,
                    "it has become empty, as a file does while it is being saved",
                    "Delete it if its messages are to go",
                    null);
        }
    }

    private List<ListedFolder> roots() {
        List<ListedFolder> roots = basePath.roots(classPath);
        if (roots.isEmpty() && required) {
            throw new CatalogException(
                    basePath.location(),
                    0,
                    "this base path does not exist",
                    "Create the folder, or correct the path",
                    null);
        }
        return roots;
    }

    private static void reportRivals(List<CatalogFile> files) {
        Map<String, CatalogFile> firstClaims = new HashMap<>();
        for (CatalogFile file : files) {
            CatalogFile first = firstClaims.putIfAbsent(FileLayout.shelf(file), file);
            if (first != null) {
                Log.warn(first.file().name() + " and " + file.file().name() + " both hold " + file.category() + " in "
                        + file.language() + ". Where they share a key, the first wins. Merge them.");
            }
        }
    }

    @Override
    public void write(String category, Locale locale, Map<String, String> messages) {
        if (basePath.classPathFolder() != null) {
            throw new CatalogException(
                    basePath.location(), 0, "the class path cannot be written to", "Use a file: base path", null);
        }
        String name = CategoryNames.normalize(CategoryNames.require(category));
        WRITING.lock();
        try {
            List<CatalogFile> existing = basePath.roots(classPath).stream()
                    .flatMap(root -> layout.select(root, new CategoryScope(any -> true, name)).stream())
                    .toList();
            // A new file takes the format of its siblings in other languages.
            FileFormat format = existing.stream()
                    .filter(file -> file.category().equals(name))
                    .map(CatalogFile::format)
                    .findFirst()
                    .orElse(FileFormat.JSON);
            EditedFile file =
                    EditedFile.open(basePath.folder(), layout, existing, name, Language.of(locale), format, maxBytes);
            Map<String, Entry> entries = file.entries(name, "");
            messages.forEach((key, text) -> {
                Entry entry = entries.get(key);
                if (entry == null) {
                    entry = file.newEntry(category, key);
                    file.document().add(entry);
                }
                entry.translate(text);
            });
            AtomicFiles.write(
                    file.path(),
                    file.content(
                            new CatalogTarget(file.path().toString(), name, file.language(), Language.of(Locale.US)),
                            maxBytes));
        } finally {
            WRITING.unlock();
        }
        written();
    }
}
