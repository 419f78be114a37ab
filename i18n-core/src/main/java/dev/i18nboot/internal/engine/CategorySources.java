package dev.i18nboot.internal.engine;

import dev.i18nboot.internal.text.TextPreparer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The sources that serve one category.
 *
 * @param all the top layer first
 * @param leading those with the closest pattern of all, which decide the source language and how ids are formatted
 */
record CategorySources(List<OpenSource> all, List<OpenSource> leading) {
    /** Among the application's sources, and again among the libraries', a category takes its exact pattern, else the longest {@code prefix*}, else {@code *}. */
    static CategorySources of(String category, List<OpenSource> sources) {
        List<OpenSource> all = Stream.of(false, true)
                .flatMap(library ->
                        closest(
                                category,
                                sources.stream()
                                        .filter(source -> source.fromLibrary == library)
                                        .toList())
                                .stream())
                .toList();
        return new CategorySources(all, closest(category, all));
    }

    private static List<OpenSource> closest(String category, List<OpenSource> sources) {
        int best = sources.stream()
                .mapToInt(source -> source.specificity(category))
                .max()
                .orElse(-1);
        return best < 0
                ? List.of()
                : sources.stream()
                        .filter(source -> source.specificity(category) == best)
                        .toList();
    }

    Locale sourceLanguage(Locale otherwise) {
        return leading.stream()
                .map(source -> source.definition.getSourceLanguage())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(otherwise);
    }

    /** That of the first leading source to name a formatter. */
    TextPreparer idPreparer(TextPreparer otherwise) {
        return leading.stream()
                .filter(source -> source.definition.getFormatter() != null)
                .map(source -> source.preparer)
                .findFirst()
                .orElse(otherwise);
    }

    boolean forcesTranslation() {
        return all.stream().anyMatch(source -> source.definition.isForceTranslation());
    }

    /** Whether all that they hold is listed in catalogs, and so stays the same until a reload. */
    boolean areListed() {
        return all.stream().noneMatch(OpenSource::isAskedEachTime);
    }
}
