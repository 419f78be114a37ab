package dev.i18nboot.internal.files;

import dev.i18nboot.CatalogException;
import dev.i18nboot.catalog.Catalog;
import dev.i18nboot.catalog.CatalogStore;
import dev.i18nboot.internal.formats.BuiltInFormat;
import dev.i18nboot.internal.formats.FileFormat;
import dev.i18nboot.internal.support.Log;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Loads the files below a base path for one source. It reads again only those that have changed. */
final class FolderLoader implements CatalogStore {
    private final BasePath basePath;
    private final FileLayout layout;
    private final ClassPath classPath;
    private final boolean required;
    private final long maxBytes;
    private final CategoryScope scope;
    private final Set<String> seenReadable = ConcurrentHashMap.newKeySet();
    private final Set<String> seenWithContent = ConcurrentHashMap.newKeySet();

    /** By the file's name and its category. */
    private final Map<String, Read> lastRead = new ConcurrentHashMap<>();

    private record Read(String stamp, List<Catalog> catalogs) {}

    FolderLoader(
            BasePath basePath,
            FileLayout layout,
            ClassPath classPath,
            boolean required,
            long maxBytes,
            CategoryScope scope) {
        this.basePath = basePath;
        this.layout = layout;
        this.classPath = classPath;
        this.required = required;
        this.maxBytes = maxBytes;
        this.scope = scope;
    }

    @Override
    public Object version() {
        return roots().stream()
                .flatMap(root -> root.files().stream())
                .filter(file -> layout.formats.ofFile(file.relativePath()) != null)
                .map(FoundFile::stamp)
                .toList();
    }

    @Override
    public List<Catalog> load() {
        List<Catalog> catalogs = new ArrayList<>();
        Set<String> present = new HashSet<>();
        List<ListedFolder> roots = roots();
        seenWithContent.retainAll(roots.stream()
                .flatMap(root -> root.files().stream())
                .map(FoundFile::name)
                .collect(Collectors.toSet()));
        for (ListedFolder root : roots) {
            List<CatalogFile> files = layout.select(root, scope);
            reportRivals(files);
            Map<CatalogFile, CatalogException> unreadable = new LinkedHashMap<>();
            for (CatalogFile file : files) {
                refuseIfEmptied(file.file());
                try {
                    String key = file.file().name() + " " + file.category();
                    present.add(key);
                    read(key, file)
                            .forEach(catalog -> catalogs.add(isOwn(root, file, files) ? catalog : catalog.asLibrary()));
                    seenReadable.add(file.file().name());
                } catch (CatalogException e) {
                    unreadable.put(file, e);
                }
            }
            unreadable.forEach((file, problem) -> {
                if (!basePath.isDefault() || (isOwn(root, file, files) && isSurelyACatalog(file, files))) {
                    throw problem;
                }
                Log.warn("Skipped a catalog that is not the application's, or a file that is no catalog. "
                        + problem.getMessage());
            });
        }
        lastRead.keySet().retainAll(present);
        return catalogs;
    }

    private List<Catalog> read(String key, CatalogFile file) {
        String stamp = file.file().stamp();
        Read known = lastRead.get(key);
        if (known == null || !known.stamp.equals(stamp)) {
            known = new Read(stamp, file.read(scope, maxBytes));
            lastRead.put(key, known);
        }
        return known.catalogs;
    }

    /** Anything may lie under the default path, such as messages/app/errors.json. */
    private boolean isOwn(ListedFolder root, CatalogFile file, List<CatalogFile> all) {
        if (!root.own() || !basePath.isDefault()) {
            return root.own();
        }
        return file.language().isKnown()
                && (!liesUnderAWord(file.file().relativePath())
                        || file.category().equals(scope.unnamed())
                        || all.stream()
                                .anyMatch(other -> other.category().equals(file.category())
                                        && !liesUnderAWord(other.file().relativePath())));
    }

    /** Whether its folder has a name that is a language's code, but below {@code messages} far more likely a word. */
    static boolean liesUnderAWord(String relativePath) {
        return Stream.of("in/", "io/", "sms/", "to/").anyMatch(relativePath::startsWith);
    }

    /**
     * The application may keep other data under the default path, such as messages/in/order.json. A catalog is in a format
     * made for translations, holds the default category, or shares its language or category with one that could be read.
     */
    private boolean isSurelyACatalog(CatalogFile file, List<CatalogFile> all) {
        return required
                || !Set.of(FileFormat.JSON, BuiltInFormat.YAML, BuiltInFormat.PHP)
                        .contains(file.format())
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
}
