package dev.i18nboot.internal.files;

import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.internal.formats.FileFormat;
import dev.i18nboot.internal.formats.FileFormats;
import dev.i18nboot.internal.names.CategoryNames;
import dev.i18nboot.internal.support.Excerpt;
import dev.i18nboot.internal.support.Log;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Says which files below a base path hold which category in which language. Immutable. */
public final class FileLayout {

    final FileFormats formats;

    /** New files follow the first; the last that fits names an existing one. */
    private final List<FilePattern> patterns;

    private final Map<String, FilePattern> fileMap;

    /** The name of the one gettext file that holds all categories of a language, or null. */
    private final @Nullable String singleFile;

    private FileLayout(
            FileFormats formats,
            List<FilePattern> patterns,
            Map<String, FilePattern> fileMap,
            @Nullable String singleFile) {
        this.formats = formats;
        this.patterns = patterns;
        this.fileMap = fileMap;
        this.singleFile = singleFile;
    }

    /** A folder for each language, and in it a file for each category. */
    public static FileLayout usual(ClassLoader loader) {
        FileFormats formats = FileFormats.of(loader);
        return new FileLayout(
                formats,
                List.of(
                        new FilePattern("{language}/{category}", formats),
                        new FilePattern("{language}/LC_MESSAGES/{category}", formats)),
                Map.of(),
                null);
    }

    /** With the formats that this loader adds. */
    public FileLayout withFormatsOf(ClassLoader loader) {
        return new FileLayout(FileFormats.of(loader), patterns, fileMap, singleFile);
    }

    public FileLayout withPattern(String pattern) {
        return new FileLayout(formats, List.of(new FilePattern(pattern, formats)), fileMap, singleFile);
    }

    /** The name takes the category's place in the pattern. */
    public FileLayout withSingleFile(String name) {
        return new FileLayout(
                formats, patterns, fileMap, CategoryNames.require(name.replaceFirst("(?i)\\.[pm]o$", "")));
    }

    /** The file lies in the language's folder, unless its name holds {@code {language}}. */
    public FileLayout withMapping(String category, String file) {
        Map<String, FilePattern> map = new LinkedHashMap<>(fileMap);
        map.put(
                CategoryNames.normalize(CategoryNames.require(category)),
                new FilePattern(
                        file.contains(FilePattern.LANGUAGE) ? file : FilePattern.LANGUAGE + "/" + file, formats));
        return new FileLayout(formats, patterns, map, singleFile);
    }

    boolean isSingleFile(String category) {
        return singleFile != null && !fileMap.containsKey(category);
    }

    /** The catalog files of one root, the top layer first. */
    List<CatalogFile> select(ListedFolder root, CategoryScope scope) {
        List<FileFormat> order = formats.all();
        List<CatalogFile> selected = new ArrayList<>();
        for (FoundFile file : root.files()) {
            FileFormat format = formats.ofFile(file.relativePath());
            if (format != null) {
                claims(file, format, scope, root.own()).stream()
                        .filter(claim ->
                                claim.holdsAllCategories() || scope.includes().test(claim.category()))
                        .forEach(selected::add);
            }
        }
        // An MO is compiled from the PO beside it, and may be stale.
        Set<String> inPo = selected.stream()
                .filter(file -> file.format() == FileFormat.PO)
                .map(FileLayout::shelf)
                .collect(Collectors.toSet());
        selected.removeIf(file -> file.format() == FileFormat.MO && inPo.contains(shelf(file)));
        selected.sort(Comparator.comparing(CatalogFile::holdsAllCategories)
                .thenComparing(file -> order.indexOf(file.format())));
        return selected;
    }

    static String shelf(CatalogFile file) {
        return file.language() + "/" + file.category();
    }

    private List<CatalogFile> claims(FoundFile file, FileFormat format, CategoryScope scope, boolean report) {
        List<CatalogFile> claims = new ArrayList<>();
        fileMap.forEach((category, pattern) -> {
            FilePattern.Match match = pattern.match(file.relativePath());
            if (match != null) {
                claims.add(new CatalogFile(file, format, category, match.language()));
            }
        });
        if (!claims.isEmpty()) {
            return claims;
        }
        FilePattern.Match match = patterns.stream()
                .map(pattern -> pattern.match(file.relativePath()))
                .filter(Objects::nonNull)
                .reduce((first, last) -> last)
                .orElse(null);
        if (match == null) {
            return List.of();
        }
        if (singleFile != null
                && format.isGettext()
                && singleFile.equals(requireNonNullElse(match.category(), singleFile))) {
            return List.of(new CatalogFile(file, format, CatalogFile.ALL_CATEGORIES, match.language()));
        }
        String category = requireNonNullElse(match.category(), scope.unnamed());
        if (match.category() != null && (fileMap.containsKey(category) || !CategoryNames.isValid(category))) {
            if (report && scope.includes().test(category)) {
                Log.warn(file.name() + " is not read: "
                        + (fileMap.containsKey(category)
                                ? "the file map names another file for " + category
                                : Excerpt.of(category) + " is not a category's name")
                        + ". Rename or remove it.");
            }
            return List.of();
        }
        return List.of(new CatalogFile(file, format, category, match.language()));
    }

    /** The path, below the base path, for a catalog that has no file yet. */
    public String newFile(String category, String language, String defaultExtension) {
        if (singleFile != null && isSingleFile(category)) {
            return patterns.get(0).fileName(language, singleFile, "po");
        }
        return fileMap.getOrDefault(category, patterns.get(0)).fileName(language, category, defaultExtension);
    }
}
