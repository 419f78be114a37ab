package dev.i18nboot.cli.internal.proof;

import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.cli.internal.build.BuildFiles;
import dev.i18nboot.internal.formats.FileFormat;
import dev.i18nboot.internal.language.Language;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Recognises files that list ids without using them: catalogs that no setting names, and the tools' own reports. */
final class CatalogCopies {

    private static final Set<String> ONLY_CATALOGS = Set.of("po", "pot", "xlf", "xliff", "arb", "merged", "sarif");
    private static final Pattern FOLDER =
            Pattern.compile("(?i).*/(?:messages|i18n|l10n|locales?|_locales|lang|translations)/.*");
    private static final Pattern LANGUAGE =
            Pattern.compile("(?<=[/_.-])[a-z]{2,3}(?:[-_][A-Z][a-z]{3})?(?:[-_][A-Z]{2})?(?=/|\\.\\w+$)");
    private static final Pattern REPORT = Pattern.compile(
            "\\A(?:\\{\"findings\": \\[|\\{\"\\$schema\": \"[^\"]*sarif|\"?id\"?,\"?context\"?,\"?source|<!DOCTYPE html>\\n.*\\n<title>Translation report<)|(?m:^Sources read: (?:none|\\d++ \\w))");

    /** A key of JSON, PHP, YAML or properties, with a text that only repeats it. */
    private static final Pattern KEY = Pattern.compile(
            "(?m)(\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]++|\\\\.)*+')\\s*+(?::|=>)\\s*+\\1?|^[ \\t#!]*+((?:[^\\\\\"'=:\\n]++|\\\\.)++)[=:][ \\t]*+\\2?");

    private final Set<Path> copies = new HashSet<>();

    /**
     * A file with a language in its path is a catalog if it lies in a folder for them, is named as a bundle or a known
     * catalog is, or has a twin in another language.
     */
    CatalogCopies(Path root, Collection<Path> files, Set<Path> catalogs) {
        Set<String> known = catalogs.stream().map(CatalogCopies::folderAndName).collect(Collectors.toSet());
        Map<String, List<Path>> twins = new HashMap<>();
        for (Path file : files) {
            String path = "/"
                    + (file.startsWith(root) ? root.relativize(file) : file)
                            .toString()
                            .replace('\\', '/');
            if (ONLY_CATALOGS.contains(BuildFiles.extension(file))) {
                copies.add(file);
            } else if (FileFormat.ofFile(path) != null && !path.matches(".*/(?:application|bootstrap)[^/]*")) {
                String family = withoutLanguage(path);
                twins.computeIfAbsent(
                                requireNonNullElse(family, path).replaceFirst("_(?=\\.properties$)", ""),
                                name -> new ArrayList<>())
                        .add(file);
                if (family != null
                        && (FOLDER.matcher(path).matches()
                                || family.endsWith("_.properties")
                                || known.contains(folderAndName(file)))) {
                    copies.add(file);
                }
            }
        }
        twins.values().stream().filter(family -> family.size() > 1).forEach(copies::addAll);
    }

    private static String folderAndName(Path file) {
        return file.subpath(Math.max(0, file.getNameCount() - 2), file.getNameCount())
                .toString()
                .replaceFirst("\\.\\w+$", "");
    }

    /** Null if the path names no language. */
    private static @Nullable String withoutLanguage(String path) {
        return LANGUAGE.matcher(path)
                .results()
                .filter(tag -> Optional.ofNullable(Language.parse(tag.group()))
                        .filter(Language::isKnown)
                        .isPresent())
                .reduce((first, last) -> last)
                .map(tag -> path.substring(0, tag.start()) + path.substring(tag.end()))
                .orElse(null);
    }

    static boolean isReport(String text) {
        return REPORT.matcher(text)
                .region(0, text.contains("Sources read: ") ? text.length() : Math.min(text.length(), 400))
                .find();
    }

    /** What may name an id in a file: all of it, or of a catalog its texts, in case it is none after all. */
    String searchable(Path file, String text) {
        if (!copies.contains(file)) {
            return text;
        }
        return ONLY_CATALOGS.contains(BuildFiles.extension(file))
                ? ""
                : KEY.matcher(text).replaceAll(" ");
    }
}
