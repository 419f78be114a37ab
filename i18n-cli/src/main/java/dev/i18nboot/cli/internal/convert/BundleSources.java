package dev.i18nboot.cli.internal.convert;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.MessageFormatterInterface;
import dev.i18nboot.catalog.Catalog;
import dev.i18nboot.cli.internal.bundles.BundleUses;
import dev.i18nboot.cli.internal.bundles.ProjectBundles;
import dev.i18nboot.cli.internal.migrate.Comparison;
import dev.i18nboot.cli.internal.migrate.Move;
import dev.i18nboot.cli.internal.migrate.Rewriter;
import dev.i18nboot.cli.internal.project.BundleFiles;
import dev.i18nboot.cli.internal.project.Project;
import dev.i18nboot.core.Formatters;
import dev.i18nboot.internal.bundles.Bundles;
import dev.i18nboot.internal.document.CatalogDocument;
import dev.i18nboot.internal.formats.FileFormat;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.support.Excerpt;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads Spring's bundles as catalogs, as {@code migrate} does, but without the sources to say which texts get arguments.
 *
 * @param given the base files' language, or null
 */
record BundleSources(Project project, @Nullable Language given, Consumer<String> report) {
    /** The names are those of the folder's files that are {@linkplain BundleNames#isBundle named like bundles}. */
    List<Source> inFolder(Path folder, List<String> names) {
        Map<String, List<String>> families = names.stream()
                .collect(Collectors.groupingBy(
                        name -> BundleNames.basename(stem(name)), LinkedHashMap::new, Collectors.toList()));
        Map<String, List<Bundles.File>> byCategory = new LinkedHashMap<>();
        families.keySet().stream()
                .sorted(Comparator.comparing(basename -> rank(folder.resolve(basename))))
                .forEach(basename -> {
                    List<String> family = requireNonNull(families.get(basename));
                    Path first = folder.resolve(family.get(0));
                    if (family.stream().anyMatch(name -> BundleNames.language(stem(name)) != null)
                            || isConfigured(folder.resolve(basename))
                            || basename.matches("(?i).*messages")) {
                        family.forEach(name -> byCategory
                                .computeIfAbsent(
                                        category(folder, basename, families.keySet()), category -> new ArrayList<>())
                                .add(file(folder.resolve(name), basename, BundleNames.language(stem(name)))));
                    } else if (basename.matches(".+_\\p{Alpha}{2,3}")
                            && families.containsKey(basename.substring(0, basename.lastIndexOf('_')))) {
                        report.accept(first + ": no language has the code "
                                + basename.substring(basename.lastIndexOf('_') + 1)
                                + ", so this is skipped. If it is a translation, rename it and convert again");
                    } else {
                        report.accept(
                                first
                                        + ": skipped, since it has no translation and no setting names it. If it is a bundle, convert it by its own name");
                    }
                });
        return byCategory.entrySet().stream()
                .flatMap(family -> convert(family.getKey(), family.getValue(), true).stream())
                .toList();
    }

    /** One file, whose language the caller may have given. */
    Source single(Path file, String name) {
        Language language = requireNonNullElse(
                given, requireNonNullElse(BundleNames.language(stem(name)), project.sourceLanguage()));
        String basename = BundleNames.basename(stem(name));
        String category = isConfigured(Path.of(BundleNames.basename(stem(file.toString()))))
                ? project.defaultCategory()
                : named(basename);
        return new BundleSources(project, language, report)
                .convert(category, List.of(file(file, basename, null)), false).stream()
                        .findFirst()
                        .orElseGet(() -> new Source(
                                file.toString(),
                                language + "/" + category,
                                language,
                                new CatalogDocument(),
                                FileFormat.PROPERTIES));
    }

    private static String stem(String name) {
        return name.replace('\\', '/').replaceFirst("\\.\\w+$", "");
    }

    private Bundles.File file(Path path, String basename, @Nullable Language language) {
        String stem = stem(String.valueOf(path.getFileName()));
        Locale locale = language == null
                ? Locale.ROOT
                : requireNonNullElse(
                        Bundles.localeOf(
                                stem.substring(BundleNames.basename(stem).length())),
                        language.toLocale());
        return ProjectBundles.file(
                basename,
                locale,
                path,
                basename.endsWith(BundleFiles.OF_VALIDATION) ? null : ProjectBundles.configuredEncoding(project));
    }

    /** Its place among the configured base names; the others come last. */
    private int rank(Path base) {
        int rank = project.basenames().stream()
                .map(name -> BundleFiles.base(project, name))
                .toList()
                .indexOf(base.toAbsolutePath().normalize());
        return rank < 0 ? Integer.MAX_VALUE : rank;
    }

    private boolean isConfigured(Path base) {
        return rank(base) < Integer.MAX_VALUE;
    }

    /** Beside the configured bundles, one that is only called {@code messages} must not join them. */
    private String category(Path folder, String basename, Set<String> all) {
        if (isConfigured(folder.resolve(basename))) {
            return project.defaultCategory();
        }
        return named(basename).equals(project.defaultCategory())
                        && all.stream().anyMatch(other -> isConfigured(folder.resolve(other)))
                ? basename
                : named(basename);
    }

    private String named(String basename) {
        String category = basename.replaceFirst("(^|/)messages$", "");
        return category.isEmpty() ? project.defaultCategory() : category;
    }

    private List<Source> convert(String category, List<Bundles.File> files, boolean inFolder) {
        Language source = requireNonNullElse(given, project.sourceLanguage());
        Bundles found = new Bundles(files, source);
        Bundles bundles = given != null || project.settings().isOverridden(ProjectBundles.SOURCE_LANGUAGE)
                ? found.withBaseInSourceLanguage()
                : found;
        Move.requireSound(bundles, source, "--language ");
        // Above the language's own catalog, one for en-US would hide it from most visitors.
        Language plain = Move.withoutLikelyRegion(source);
        boolean hasOwn = files.stream()
                .anyMatch(file -> !file.isBase()
                        && List.of(plain, source).contains(Language.of(file.locale()))
                        && !file.content().entries().isEmpty());
        MessageFormatterInterface formatter =
                requireNonNullElse(project.settingsOf(category).formatter(), Formatters.spring());
        Move move = new Move(
                bundles, hasOwn ? plain : source, new Rewriter(bundles, new BundleUses(project, null), formatter));
        Map<Language, CatalogDocument> catalogs = move.catalogs();
        catalogs.entrySet()
                .removeIf(catalog -> catalog.getValue().entries().isEmpty()
                        && catalog.getKey().isSameLanguage(source));
        files.stream()
                .filter(file -> inFolder
                        && file.content().entries().isEmpty()
                        && (file.isBase() || !catalogs.containsKey(Language.of(file.locale()))))
                .forEach(file -> report.accept(file.location() + ": skipped, since it is empty"));
        move.hidden()
                .forEach(hidden -> report.accept(
                        hidden.file().location() + ", line " + hidden.entry().line() + ": "
                                + Excerpt.of(hidden.entry().key()) + " is left out, since "
                                + hidden.by().location() + " comes first"));
        new Comparison(
                        move,
                        category,
                        source,
                        catalogs.entrySet().stream()
                                .map(catalog -> {
                                    Catalog.Builder builder = Catalog.builder(
                                            category,
                                            catalog.getKey().toExactLocale(),
                                            catalog.getKey() + "/" + category);
                                    catalog.getValue().messages().forEach(builder::add);
                                    return builder.build();
                                })
                                .toList())
                .run()
                .print(report);
        return catalogs.entrySet().stream()
                .map(catalog -> new Source(
                        bundles.chain(bundles.localeOf(catalog.getKey())).get(0).location(),
                        catalog.getKey() + "/" + category,
                        catalog.getKey(),
                        catalog.getValue(),
                        FileFormat.PROPERTIES))
                .toList();
    }
}
