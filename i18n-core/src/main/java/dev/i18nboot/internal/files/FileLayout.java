package dev.i18nboot.internal.files;

import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.internal.catalog.CategoryScope;
import dev.i18nboot.internal.formats.CatalogFormat;
import dev.i18nboot.internal.support.CategoryNames;
import dev.i18nboot.internal.support.Excerpt;
import dev.i18nboot.internal.support.Log;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Says which files below a base path hold which category in which language. Immutable. */
public final class FileLayout {

    public static final FileLayout DEFAULT =
            new FileLayout(List.of(new FilePattern("{language}/{category}")), Map.of());

    /** New files follow the first; the last that fits names an existing one. */
    private final List<FilePattern> patterns;

    private final Map<String, FilePattern> fileMap;

    private FileLayout(List<FilePattern> patterns, Map<String, FilePattern> fileMap) {
        this.patterns = patterns;
        this.fileMap = fileMap;
    }

    public FileLayout withPattern(String pattern) {
        return new FileLayout(List.of(new FilePattern(pattern)), fileMap);
    }

    /** The file lies in the language's folder, unless its name holds {@code {language}}. */
    public FileLayout withMapping(String category, String file) {
        Map<String, FilePattern> map = new LinkedHashMap<>(fileMap);
        map.put(
                CategoryNames.normalize(CategoryNames.require(category)),
                new FilePattern(file.contains(FilePattern.LANGUAGE) ? file : FilePattern.LANGUAGE + "/" + file));
        return new FileLayout(patterns, map);
    }

    /** The catalog files of one root, the top layer first. */
    public List<CatalogFile> select(Root root, CategoryScope scope) {
        List<CatalogFile> selected = new ArrayList<>();
        for (FoundFile file : root.files()) {
            CatalogFormat format = CatalogFormat.ofFile(file.relativePath());
            if (format != null) {
                claims(file, format, scope, root.own()).stream()
                        .filter(claim -> scope.includes().test(claim.category()))
                        .forEach(selected::add);
            }
        }
        selected.sort(Comparator.comparing(CatalogFile::format));
        return selected;
    }

    private List<CatalogFile> claims(FoundFile file, CatalogFormat format, CategoryScope scope, boolean report) {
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
        return fileMap.getOrDefault(category, patterns.get(0)).fileName(language, category, defaultExtension);
    }
}
